"""The pages of the sensitivity table."""

from collections.abc import Iterator, Sequence

from geomkit.formats.documents.model import Block, Paragraph, Table
from geomkit.publish.report.sensitivity import Change, Component, Effect, Sensitivity
from geomkit.publish.report.solution import Part, Solution
from geomkit.publish.report.wording import input_symbol, joined, listed, result_symbol
from geomkit.record.items import Calculated
from geomkit.text.numbers import fixed, printed_quantity, true_minus
from geomkit.text.sentences import report as say
from geomkit.text.spans import Text, phrased, plain
from geomkit.text.symbols import as_plain

_COLUMNS, _MOST_OTHERS = 6, 12  # results in one table, and in all the tables after the key results'
_NOTABLE = 0.05  # percent: less is not worth a sentence, or a second number in a cell
_NAMED = 3  # assumed inputs, in the sentence on a key result
_ONE_SIDED = {"forward": say.ONLY_MORE, "backward": say.ONLY_LESS, "impossible": say.NEITHER_WAY}


def sensitivity_blocks(found: Sensitivity, part: Part, solution: Solution) -> Iterator[Block]:
    pages = _Pages(found, part, solution)
    if found.varied:
        yield from pages.tables()
    yield from pages.exceptions()
    yield from (Paragraph(plain(caution), "warning") for caution in found.cautions)


class _Pages:
    def __init__(self, found: Sensitivity, part: Part, solution: Solution) -> None:
        self.found, self.part, self.solution = found, part, solution
        keys = solution.key_results if part is solution.parts[0] else []
        self.keys = [component for component in found.components if component.name in keys]

    def tables(self) -> Iterator[Block]:
        """After the key results come the last ones that move: a calculation ends in what it is for."""
        others = [key for key in self.found.components if key not in self.keys and self._moves(key)]
        # The lines on the way to a method's results would crowd out the results themselves.
        finals = [key for key in others if not self._is_used_later(key)] if others[_MOST_OTHERS:] else others
        shown = finals[-_MOST_OTHERS:]
        groups = [*_in_tables(self.keys), *_in_tables(shown)]
        if not groups:
            yield Paragraph(plain(say.NOTHING_MOVES()))
            return
        yield from self._conclusions()
        yield Paragraph(plain(self._legend([key for group in groups for key in group])))
        yield from map(self._table, groups)
        if left := len(self.found.components) - len(self.keys) - len(shown):
            phrase = say.MORE_IN_THE_DATA if len(others) > len(shown) else say.OTHERS_STAY
            yield Paragraph(plain(phrase(count=left)), "aside")
        idle = [effect for effect in self.found.varied if not self._acts(effect, [*self.keys, *shown])]
        if idle:
            yield Paragraph(phrased(say.NO_EFFECT, count=len(idle), inputs=self._inputs(idle)), "aside")

    def exceptions(self) -> Iterator[Block]:
        effects = self.found.effects
        for kind, phrase in (("zero", say.ZERO_INPUTS), ("discrete", say.DISCRETE_INPUTS)):
            if group := [effect for effect in effects if effect.difference == kind]:
                yield Paragraph(phrased(phrase, count=len(group), inputs=self._inputs(group)), "aside")
        for effect in effects:
            if effect.reasons:
                reason = joined(map(self.part.sentence, effect.reasons), say.SEMICOLON)
                words = phrased(_ONE_SIDED[effect.difference], input=self._inputs([effect]), reason=reason)
                yield Paragraph(words, "aside")

    def _conclusions(self) -> Iterator[Block]:
        """Which assumed inputs each key result depends on most."""
        assumed, sentences = [effect for effect in self.found.varied if effect.given.is_assumed], []
        for key in self.keys if assumed else ():
            shares = [(effect, effect.changes[key].percent) for effect in assumed]
            known = [(effect, share) for effect, share in shares if share is not None]
            ranked = sorted(known, key=lambda pair: -abs(pair[1]))[:_NAMED]
            named = [
                phrased(say.WITH_SHARE, input=self._inputs([effect]), share=_signed(share))
                for effect, share in ranked
                if abs(share) >= _NOTABLE
            ]
            if named:
                sentences.append(phrased(say.DEPENDS_MOST, result=self._result(key), inputs=listed(named)))
            elif known and not any(_is_bent(effect.changes[key]) for effect in assumed):
                sentences.append(phrased(say.HARDLY_DEPENDS, result=self._result(key), share=str(_NOTABLE)))
        if sentences:
            yield Paragraph(phrased(say.OF_THE_ASSUMED, findings=joined(sentences, say.SEMICOLON)))

    def _legend(self, shown: Sequence[Component]) -> str:
        effects = [effect for effect in self.found.varied if self._acts(effect, shown)]
        changes = [effect.changes[key] for effect in effects for key in shown]
        sentences = [
            (say.HOW_TO_READ, True),
            (say.ASSUMED_ARE_MARKED, any(effect.given.is_assumed for effect in effects)),
            (say.TWO_NUMBERS, any(map(_is_bent, changes))),
            (say.ZERO_RESULTS, any(not change.value for change in changes)),
            (say.UNDEFINED_CHANGES, any(change.amount is None for change in changes)),
            (say.SOME_ONE_SIDED, any((c.more is None) != (c.less is None) for c in changes)),
        ]
        return " ".join(phrase() for phrase, applies in sentences if applies)

    def _table(self, group: Sequence[Component]) -> Table:
        rows = []
        for effect in self.found.varied:
            if self._acts(effect, group) or (effect.given.is_assumed and group[0] in self.keys):
                name = self._inputs([effect])
                name = phrased(say.MARKED, input=name) if effect.given.is_assumed else name
                rows.append([name, *(self._cell(effect.changes[key], key) for key in group)])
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

    def _is_used_later(self, key: Component) -> bool:
        lines = self.part.result_lines
        if not isinstance(self.part.record.results[key.name], Calculated):
            return False
        return any(
            line.formula and lines[key.name].quantity in line.formula.quantities for line in lines.values()
        )

    def _inputs(self, effects: Sequence[Effect]) -> Text:
        return listed([input_symbol(effect.given, self.solution) for effect in effects])

    def _result(self, key: Component) -> Text:
        results = self.part.record.results
        name = result_symbol(results[key.name], self.part)
        if sum(as_plain(result_symbol(other, self.part)) == as_plain(name) for other in results.values()) > 1:
            name = plain(key.name)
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


def _signed(percent: float) -> str:
    size = fixed(abs(percent), 2) if abs(percent) < 1000 else printed_quantity(abs(percent), "", 3)
    return size if size == fixed(0, 2) else true_minus("-" if percent < 0 else "+") + size
