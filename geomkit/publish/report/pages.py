"""A report as a document, section by section."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from copy import copy
from dataclasses import replace
from functools import cached_property

from geomkit.drawing.canvas.texts import sentence
from geomkit.drawing.composition import View
from geomkit.drawing.layout.plate import Layout
from geomkit.drawing.page import Page
from geomkit.exact import Real
from geomkit.formats.documents.model import (
    Block,
    Document,
    Heading,
    Listing,
    Paragraph,
    Picture,
    Table,
    Verbatim,
)
from geomkit.methods.captions import caption_paragraphs, in_words
from geomkit.methods.errata import wording_of
from geomkit.methods.method import find_figure
from geomkit.publish.report.command import command_for, version
from geomkit.publish.report.contents import Contents
from geomkit.publish.report.inputs import Given, Standing
from geomkit.publish.report.paper_pages import errata_blocks, printed_blocks
from geomkit.publish.report.sensitivity_pages import sensitivity_blocks
from geomkit.publish.report.solution import Part, is_main
from geomkit.publish.report.step_pages import part_blocks
from geomkit.publish.report.wording import (
    headings,
    input_symbol,
    note,
    result_meaning,
    result_symbol,
    unit_text,
    value_text,
)
from geomkit.record.items import Result
from geomkit.text.language import as_field, shown_name, translated
from geomkit.text.lists import SEMICOLON, chained, listed_texts
from geomkit.text.numbers import with_powers
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import report as say
from geomkit.text.sentences import views
from geomkit.text.sentences.errata import AS_PRINTED_COLUMN
from geomkit.text.sentences.publish import INPUTS, RESULT_COLUMN, STEP_COLUMN, UNIT_COLUMN, VALUE_COLUMN
from geomkit.text.spans import Text, phrased, plain
from geomkit.text.symbols import as_plain, as_text

_INPUT_FIGURES = 10
_MANY = 12  # results: a table of more leaves out those that the solution has just worked
_MOST_GOALS = 3  # claims that can stand for the problem
_STANDINGS: dict[Standing, Phrase] = {
    "given": say.GIVEN,
    "preset": say.FROM_PRESET,
    "figure": say.FOR_THE_FIGURE,
    "printed": say.FROM_THE_PAPER,
    "inferred": say.INFERRED,
    "assumed": say.ASSUMED,
    "option": say.OPTION,
    "follows": say.FOLLOWS,
    "sketch": say.FROM_THE_SKETCH,
}


def document_of(contents: Contents, suffix: str) -> Document:
    """`suffix` is that of its file, for the command at its end."""
    pages = _Pages(contents)
    sections = [
        (say.PROBLEM, pages.problem()),
        (INPUTS, pages.inputs()),
        (say.SOLUTION, pages.steps()),
        (say.ONLY_ASSUMED, pages.assumptions()),
        (say.WARNINGS, pages.warnings()),
        (say.RESULTS, pages.results()),
        (say.SENSITIVITY, pages.sensitivity()),
        (say.PRINTED_VALUES, pages.printed()),
        (say.DEPARTURES, pages.departures()),
        (say.REPRODUCING, pages.origin(suffix)),
    ]
    blocks: list[Block] = []
    for heading, section in sections:
        if found := list(section):
            blocks += [Heading(plain(heading())), *found]
    return Document(pages.title or plain(say.UNTITLED()), blocks)


class _Pages:
    def __init__(self, contents: Contents) -> None:
        self.contents, self.solution = contents, contents.solution
        self.target, self.layout, self.parts = self.solution.target, self.solution.layout, self.solution.parts

    def sentence(self, words: str) -> Text:
        return self.parts[0].sentence(words) if self.parts else as_text(translated(words))

    @property
    def title(self) -> Text:
        """It has a style's symbols already."""
        return sentence(self.solution.title, next(iter(self.layout.scenes.values()), None))

    def problem(self) -> Iterator[Block]:
        if (method := self.target.method) and method.source:
            yield Paragraph(note(views.SOURCE(), plain(translated(method.source))))
        yield from self._statement()
        if erratum := self.target.erratum:
            words = phrased(
                say.FOLLOWS_THE_PRINT,
                followed=wording_of(erratum).followed(erratum=erratum.id),
                place=as_text(translated(erratum.place)),
                printed=as_text(translated(erratum.printed).removesuffix(".")),
            )
            yield Paragraph(words, "warning")
        if keys := self.solution.key_results:
            yield Paragraph(plain(say.TO_FIND()))
            yield Listing([self._sought(key, self.parts[0]) for key in keys], is_numbered=False)
        elif count := sum(len(part.record.results) for part in self.parts):
            yield Paragraph(plain(say.RESULT_COUNT(count=count)))
        if tally := self._tally():
            yield Paragraph(plain(tally), "warning" if self._is_refuted else "plain")
        if self.contents.warnings:
            yield Paragraph(plain(say.SEE_WARNINGS(count=len(self.contents.warnings))), "warning")

    def _statement(self) -> Iterator[Block]:
        """A method's own words, or else its main figure's. With no results, the claims are the problem."""
        method, records = self.target.method, [part.record for part in self.parts]
        if method and (method.about or is_main(self.target)):
            caption = as_field(method.about or find_figure(method, method.main_figure).caption)
            yield Paragraph(
                self.sentence(caption if method.about else say.SENTENCE(words=caption.removesuffix(".")))
            )
        goals = [part.sentence(claim.text) for part in self.parts for claim in part.record.claims]
        if 0 < len(goals) <= _MOST_GOALS and not any(record.results for record in records):
            yield Paragraph(plain(say.TO_DECIDE(count=len(goals))))
            yield Listing(goals, is_numbered=False)

    def _figure(self) -> Iterator[Block]:
        if plate := self._plate:
            yield Picture(plate)
        if (caption := caption_paragraphs(self.layout.composition.caption)[0]) and not self._is_bare:
            scene, symbols = next(iter(self.layout.scenes.values()), None), self.layout.composition.symbols
            yield Paragraph(sentence(caption, scene, symbols), "aside")

    def _sought(self, name: str, part: Part) -> Text:
        result = part.record.results[name]
        value = value_text(result.value, result.unit)
        found = phrased(say.EQUALS, name=result_symbol(result, part), value=value)
        about = result_meaning(result, part)
        return phrased(say.WITH_MEANING, value=found, meaning=about) if about else found

    def _tally(self) -> str:
        claims = [claim for part in self.parts for claim in part.record.claims]
        kinds = {"proved": say.PROVED, "agrees": say.AGREEING, "refuted": say.REFUTED, None: say.LEFT_OUT}
        counts = Counter(say.RESTATED if claim.by_construction else kinds[claim.verdict] for claim in claims)
        tally = [kind(count=counts[kind]) for kind in (*kinds.values(), say.RESTATED) if counts[kind]]
        return say.CHECK_COUNT(count=len(claims), tally=chained(tally, SEMICOLON)) if claims else ""

    @property
    def _is_refuted(self) -> bool:
        return any(claim.verdict == "refuted" for part in self.parts for claim in part.record.claims)

    @property
    def _is_bare(self) -> bool:
        return bool(self.contents.options.get("bare"))

    @cached_property
    def _pictures(self) -> dict[int, Page]:
        is_drawn = any(scene.things for scene in self.layout.scenes.values())
        return self.layout.pictures() if is_drawn else {}

    @cached_property
    def _plate(self) -> Page | None:
        """A sketch with no steps has its one picture in the solution."""
        has_steps = any(stage.is_step for part in self.parts for stage in part.stages)
        has_charts = not all(isinstance(panel, View) for panel in self.layout.composition.panels)
        return _uncaptioned(self.layout) if has_charts or (has_steps and self._pictures) else None

    def inputs(self) -> Iterator[Block]:
        givens = self.contents.givens
        used = [given for given in givens if given.is_used]
        header = headings(
            say.SYMBOL_COLUMN, say.NAME_COLUMN, say.MEANING_COLUMN, VALUE_COLUMN, UNIT_COLUMN, say.FROM_COLUMN
        )
        yield from _table(header, map(self._input, used), right=[3])
        standings = {"assumed" if given.is_assumed else given.standing for given in used}
        legend = [("assumed", say.ABOUT_ASSUMED), ("inferred", say.ABOUT_INFERRED)]
        if sentences := [phrase() for standing, phrase in legend if standing in standings]:
            yield Paragraph(plain(" ".join(sentences)), "aside")
        for phrase, is_set in ((say.UNUSED, True), (say.UNSET, False)) if self.parts else ():
            if names := [
                plain(shown_name(g.name)) for g in givens if not g.is_used and (g.value is not None) == is_set
            ]:
                yield Paragraph(phrased(phrase, inputs=listed_texts(names)), "aside")

    def _input(self, given: Given) -> list[Text]:
        value, symbol = given.value, input_symbol(given, self.solution)
        name, is_file = shown_name(given.name), given.standing == "given"
        origin = _STANDINGS[given.standing](name=given.place if is_file else shown_name(given.place))
        if is_file and given.place:
            origin = say.GIVEN_IN(name=given.place)
        elif given.standing == "follows" and given.is_assumed:
            origin = say.ASSUMED_TO_FOLLOW()
        return [
            symbol if given.symbol or given.parts else (),
            plain(name) if given.symbol or as_plain(symbol) != name or not given.parts else (),
            self.sentence(given.about),
            value_text(value, "", _INPUT_FIGURES)
            if isinstance(value, Real)
            else plain(translated(in_words(value))),
            unit_text(given.unit),
            plain(origin),
        ]

    def steps(self) -> Iterator[Block]:
        yield from self._figure()
        stages = [stage for part in self.parts for stage in part.stages]
        if any(line.formula and line.formula.quantities for stage in stages for line in stage.lines):
            yield Paragraph(plain(say.HOW_LINES_READ()), "aside")
        for part in self.parts:
            yield from part_blocks(part, self._pictures, is_alone=len(self.parts) == 1)

    def assumptions(self) -> Iterator[Block]:
        rows = (
            [_step_text(part, item.step), part.sentence(item.text), value_text(item.miss, item.unit)]
            for part in self.parts
            for item in part.record.approximations
        )
        yield from _table(headings(STEP_COLUMN, say.ASSUMES_COLUMN, say.MISS_COLUMN), rows, right=[2])

    def warnings(self) -> Iterator[Block]:
        for warning in self.contents.warnings:
            yield Paragraph(self.sentence(with_powers(warning)), "warning")

    def results(self) -> Iterator[Block]:
        for part in self.parts:
            results = self.solution.results_of(part)
            count = len(self.solution.key_results) if part is self.parts[0] else 0
            if results:
                yield from self._part_heading(part)
            others = results[count:]
            others = [r for r in others if len(others) <= _MANY or self._is_news(r, part)]
            for heading, group in ((say.KEY_RESULTS, results[:count]), (say.OTHER_RESULTS, others)):
                if group and count:
                    yield Heading(plain(heading()), level=2)
                yield from self._results(group, part)
            if left := len(results) - count - len(others):
                words = say.IN_THE_SOLUTION(count=left) if count or others else say.ALL_IN_THE_SOLUTION()
                yield Paragraph(plain(words), "aside")

    def _is_news(self, result: Result, part: Part) -> bool:
        """Whether the solution doesn't work it out, or an erratum changes it."""
        ours = self.contents.our_results if part is self.parts[0] else None
        if ours and (
            result.name not in ours or value_text(ours[result.name].value) != value_text(result.value)
        ):
            return True
        return not (result.name in part.result_lines and part.result_lines[result.name].is_worked)

    def _results(self, results: list[Result], part: Part) -> Iterator[Block]:
        erratum, ours = self.target.erratum, self.contents.our_results if part is self.parts[0] else None
        values = [AS_PRINTED_COLUMN, wording_of(erratum).column] if erratum and ours else [VALUE_COLUMN]
        rows = []
        for result in results:
            symbol, numbers = result_symbol(result, part), [value_text(result.value)]
            if ours:
                is_there = result.name in ours
                numbers.append(value_text(ours[result.name].value) if is_there else plain(say.NO_NUMBER()))
            called = shown_name(result.name)
            is_named = called in (as_plain(symbol), as_plain(symbol).replace(" ", "_"))
            name, step = () if is_named else plain(called), _step_text(part, result.step)
            rows.append([symbol, name, result_meaning(result, part), *numbers, unit_text(result.unit), step])
        header = headings(
            RESULT_COLUMN, say.NAME_COLUMN, say.MEANING_COLUMN, *values, UNIT_COLUMN, STEP_COLUMN
        )
        yield from _table(header, rows, right=[*range(3, 3 + len(values)), len(header) - 1])

    def sensitivity(self) -> Iterator[Block]:
        for part, found in self.contents.sensitivities.items():
            if blocks := list(sensitivity_blocks(found, part, self.solution)):
                yield from (*self._part_heading(part), *blocks)

    def _part_heading(self, part: Part) -> Iterator[Block]:
        if sum(bool(other.record.results) for other in self.parts) > 1:
            number = part.stages[0].shown.number
            title = part.sentence(part.sketch.title) or plain(views.UNTITLED())
            yield Heading(phrased(say.FROM_STEP, title=title, number=number), level=2)

    def printed(self) -> Iterator[Block]:
        if method := self.target.method:
            yield from printed_blocks(self.contents.cells, self.sentence(method.about_printed))

    def departures(self) -> Iterator[Block]:
        if errata := self.contents.errata:
            yield from errata_blocks(errata, self.target.erratum, self.layout.composition.edits)

    def origin(self, suffix: str) -> Iterator[Block]:
        command = command_for(self.target, self.contents.options, suffix)
        yield Paragraph(plain((say.MADE_BY_COMMAND if command else say.MADE_IN_PYTHON)(version=version())))
        if command:
            yield Verbatim(command)


def _uncaptioned(layout: Layout) -> Page:
    """The caption is set as text. The copy shares the panels that are laid out already."""
    bare = copy(layout)
    bare.look = replace(layout.look, bare=True)
    return bare.plate()


def _step_text(part: Part, step: int) -> Text:
    return plain(str(part.number_of(step) or ""))


def _table(header: list[Text], rows: Iterable[list[Text]], right: Collection[int]) -> Iterator[Table]:
    """Without its empty columns, and nothing if it has no rows."""
    if body := list(rows):
        kept = [column for column in range(len(header)) if any(as_plain(row[column]) for row in body)]
        flush = [place for place, column in enumerate(kept) if column in right]
        yield Table([header[column] for column in kept], [[row[c] for c in kept] for row in body], flush)
