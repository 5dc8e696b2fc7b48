"""The pages of the sensitivity table."""

from collections import Counter
from collections.abc import Iterator, Sequence

from geomkit.formats.documents.model import Block, Listing, Paragraph, Table
from geomkit.publish.report.sensitivity import Change, Component, Effect, Sensitivity
from geomkit.publish.report.solution import Part, Solution
from geomkit.publish.report.wording import headings, input_symbol, result_symbol
from geomkit.text.language import shown_name, translated
from geomkit.text.lists import SEMICOLON, chained_texts, listed_texts
from geomkit.text.numbers import fixed, printed_quantity, rounded, true_minus
from geomkit.text.sentences import report as say
from geomkit.text.sentences.publish import RESULT_COLUMN
from geomkit.text.spans import Text, phrased, plain
from geomkit.text.symbols import as_plain

_COLUMNS, _MOST_IN_FULL = 6, 12  # results in one table, and other results that get every input
_NOTABLE = 0.05  # percent: less is not worth a sentence, or a second number in a cell
_SHOWN = 0.005  # percent: less is written 0.00
_NAMED = 3  # inputs, where only the strongest are given
_NOT_VARIED = {"zero": say.ZERO_INPUTS, "discrete": say.DISCRETE_INPUTS, "fixed": say.FIXED_INPUTS}
_ONE_SIDED = {"forward": say.ONLY_MORE, "backward": say.ONLY_LESS, "impossible": say.NEITHER_WAY}


def sensitivity_blocks(found: Sensitivity, part: Part, solution: Solution) -> Iterator[Block]:
    pages = _Pages(found, part, solution)
    if found.varied:
        yield from pages.tables()
    yield from pages.exceptions()
    yield from (Paragraph(plain(translated(caution)), "warning") for caution in found.cautions)


class _Pages:
    def __init__(self, found: Sensitivity, part: Part, solution: Solution) -> None:
        self.found, self.part, self.solution = found, part, solution
        keys = solution.key_results if part is solution.parts[0] else []
        self.keys = [component for component in found.components if component.name in keys]
        self._symbols = {name: result_symbol(result, part) for name, result in part.record.results.items()}
        self._uses = Counter(map(as_plain, self._symbols.values()))

    def tables(self) -> Iterator[Block]:
        """The key results against every input, and so the others if they are few."""
        names = {result.name for result in self.solution.other_results(self.part)}
        names -= self.part.means if len(names) > _MOST_IN_FULL else set()
        listed_keys = [key for key in self.found.components if key.name in names]
        if len(listed_keys) > _MOST_IN_FULL:  # the members of lists would crowd out the rest
            listed_keys = [key for key in listed_keys if key.place is None] or listed_keys
        others = list(filter(self._moves, listed_keys))
        if not (shown := [*self.keys, *others]):
            yield Paragraph(plain(say.NOTHING_MOVES()))
            return
        yield Paragraph(plain(self._legend(shown, [*self.keys, *listed_keys])))
        yield from map(self._table, _in_tables(self.keys))
        yield from self._conclusions()
        if len(others) > _MOST_IN_FULL:
            yield Paragraph(plain(say.ONLY_THE_STRONGEST() if self.keys else say.EACH_WITH_THE_STRONGEST()))
            yield self._strongest(others)
        else:
            yield from map(self._table, _in_tables(others))
        if still := [self._result(key) for key in listed_keys if key not in others]:
            yield Paragraph(
                phrased(say.STILL_RESULTS, count=len(still), results=listed_texts(still)), "aside"
            )
        if idle := [effect for effect in self.found.varied if not self._acts(effect, shown)]:
            yield Paragraph(phrased(say.NO_EFFECT, count=len(idle), inputs=self._inputs(idle)), "aside")
        if len(others) > _MOST_IN_FULL or len(self.keys) + len(listed_keys) < len(self.found.components):
            yield Paragraph(plain(say.ALL_IN_THE_DATA()), "aside")

    def exceptions(self) -> Iterator[Block]:
        effects = self.found.effects
        for kind, phrase in _NOT_VARIED.items():
            if group := [effect for effect in effects if effect.difference == kind]:
                yield Paragraph(phrased(phrase, count=len(group), inputs=self._inputs(group)), "aside")
        for effect in effects:
            if effect.reasons:
                reason = chained_texts(map(self.part.sentence, effect.reasons), SEMICOLON)
                words = phrased(_ONE_SIDED[effect.difference], input=self._inputs([effect]), reason=reason)
                yield Paragraph(words, "aside")

    def _conclusions(self) -> Iterator[Block]:
        """Which assumed inputs each key result depends on most."""
        assumed, findings = [effect for effect in self.found.varied if effect.given.is_assumed], []
        for key in self.keys if assumed else ():
            ranked = self._ranked(assumed, key)
            if not ranked or ranked[0].changes[key].value:  # a result that is 0 has no percentages
                notable = [effect for effect in ranked if _is_notable(effect.changes[key], _NOTABLE)]
                named = [
                    phrased(
                        say.WITH_SHARE,
                        input=self._inputs([effect]),
                        share=self._cell(effect.changes[key], key),
                    )
                    for effect in notable
                ]
                phrase = say.DEPENDS_MOST if named else say.HARDLY_DEPENDS
                findings.append(
                    phrased(
                        phrase,
                        result=self._result(key),
                        inputs=listed_texts(named),
                        share=printed_quantity(_NOTABLE),
                    )
                )
        if findings:
            yield Paragraph(plain(say.OF_THE_ASSUMED()))
            yield Listing(findings, is_numbered=False)

    @staticmethod
    def _ranked(effects: Sequence[Effect], key: Component) -> list[Effect]:
        """The strongest few of those that move it."""
        moving = (effect for effect in effects if _size(effect.changes[key]))
        return sorted(moving, key=lambda effect: -rounded(_size(effect.changes[key]), 6))[:_NAMED]

    def _strongest(self, keys: Sequence[Component]) -> Table:
        rows = []
        for key in keys:
            ranked = self._ranked(self.found.varied, key)
            cells = [
                phrased(say.INPUT_AND_CHANGE, input=self._marked(e), change=self._cell(e.changes[key], key))
                for e in ranked
                if e is ranked[0] or _is_notable(e.changes[key], _SHOWN)
            ]
            rows.append([self._result(key), *cells, *[()] * (_NAMED - len(cells))])
        return Table(headings(RESULT_COLUMN, say.MOST_COLUMN, say.SECOND_COLUMN, say.THIRD_COLUMN), rows)

    def _marked(self, effect: Effect) -> Text:
        name = self._inputs([effect])
        return phrased(say.MARKED, input=name) if effect.given.is_assumed else name

    def _legend(self, shown: Sequence[Component], named: Sequence[Component]) -> str:
        """The `named` results include those that don't move."""
        effects = self.found.varied
        changes = [effect.changes[key] for effect in effects for key in shown]
        sentences = [
            (say.HOW_TO_READ, True),
            (say.ASSUMED_ARE_MARKED, any(effect.given.is_assumed for effect in effects)),
            (say.TWO_NUMBERS, any(map(_is_bent, changes))),
            (say.ZERO_RESULTS, any(not e.changes[key].value for e in effects for key in named)),
            (say.UNDEFINED_CHANGES, any(change.amount is None for change in changes)),
            (say.SOME_ONE_SIDED, any((c.more is None) != (c.less is None) for c in changes)),
        ]
        return " ".join(phrase() for phrase, applies in sentences if applies)

    def _table(self, group: Sequence[Component]) -> Table:
        rows = []
        for effect in self.found.varied:
            if self._acts(effect, group) or (effect.given.is_assumed and group[0] in self.keys):
                rows.append([self._marked(effect), *(self._cell(effect.changes[key], key) for key in group)])
        header = [plain(say.INPUT_COLUMN()), *map(self._result, group)]
        return Table(header, rows, right=range(1, len(header)))

    def _cell(self, change: Change, key: Component) -> Text:
        def shown(amount: float | None) -> str:
            if not amount:
                return say.NO_NUMBER() if amount is None else "0"
            if (share := change.in_percent(amount)) is not None:
                return _signed(share)
            return "+" * (amount > 0) + printed_quantity(amount, self.part.record.results[key.name].unit, 2)

        if _is_bent(change):
            return plain(say.BOTH_SIDES(more=shown(change.more), less=shown(change.less)))
        return plain(shown(change.amount))

    def _moves(self, key: Component) -> bool:
        return any(self._acts(effect, [key]) for effect in self.found.varied)

    @staticmethod
    def _acts(effect: Effect, keys: Sequence[Component]) -> bool:
        changes = (effect.changes[key] for key in keys)
        return any(change.more or change.less or change.amount is None for change in changes)

    def _inputs(self, effects: Sequence[Effect]) -> Text:
        return listed_texts([input_symbol(effect.given, self.solution) for effect in effects])

    def _result(self, key: Component) -> Text:
        name = self._symbols[key.name]
        name = name if self._uses[as_plain(name)] == 1 else plain(shown_name(key.name))
        return name if key.place is None else phrased(say.MEMBER, name=name, number=key.place + 1)


def _in_tables(keys: Sequence[Component]) -> list[Sequence[Component]]:
    """Of about equal widths."""
    count = -(-len(keys) // _COLUMNS)
    return [keys[len(keys) * place // count : len(keys) * (place + 1) // count] for place in range(count)]


def _is_bent(change: Change) -> bool:
    """Whether the two sides differ so much, as at a corner or a peak, that their mean would mislead."""
    if change.more is None or change.less is None:
        return False
    gap = abs(change.more - change.less)
    return gap > max(abs(change.more), abs(change.less)) / 2 and 100 * gap > _NOTABLE * abs(change.value)


def _size(change: Change) -> float:
    return max(abs(change.more or 0), abs(change.less or 0)) if _is_bent(change) else abs(change.amount or 0)


def _is_notable(change: Change, percent: float) -> bool:
    return 100 * _size(change) >= percent * abs(change.value)


def _signed(percent: float) -> str:
    size = (
        true_minus(fixed(abs(percent), 2)) if abs(percent) < 1000 else printed_quantity(abs(percent), "", 3)
    )
    return size if size == true_minus(fixed(0, 2)) else true_minus("-" if percent < 0 else "+") + size
