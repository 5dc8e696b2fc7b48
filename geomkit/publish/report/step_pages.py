"""The pages of the steps: each one's picture, reason, moves, lines and checks."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from geomkit.drawing.canvas.texts import sentence
from geomkit.drawing.instruments import tool_note
from geomkit.drawing.page import Page
from geomkit.formats.documents.model import Block, Equation, Heading, Listing, Paragraph, Picture, Table
from geomkit.publish.report.solution import Item, Part, Stage
from geomkit.publish.report.wording import headings, note, result_symbol, value_text
from geomkit.record.evidence import evidence_of
from geomkit.record.items import Claim, Result
from geomkit.record.wording import outcome
from geomkit.record.working import Line, remark_on, set_equation, set_line
from geomkit.text.language import translated
from geomkit.text.lists import SEMICOLON, chained_texts
from geomkit.text.numbers import with_powers
from geomkit.text.phrase import ENGLISH, translating
from geomkit.text.sentences import report as say
from geomkit.text.sentences import views
from geomkit.text.sentences.publish import COMPARED_COLUMN, VERDICT_COLUMN
from geomkit.text.spans import Text, bold, phrased, plain
from geomkit.text.symbols import as_text


def part_blocks(part: Part, pictures: Mapping[int, Page], *, is_alone: bool) -> Iterator[Block]:
    """What was made outside the steps stands where it was made. A part that `is_alone` needs no title."""
    with translating(ENGLISH):  # they quote the record
        solutions = list(map(str, part.sketch.solutions))
    yield from (Paragraph(plain("\n".join(map(translated, solved.split("\n"))))) for solved in solutions)
    record, stages = part.record, part.stages
    starts = [record.place(stage.shown.step) for stage in stages if stage.is_step]
    between: dict[int, list[Item]] = defaultdict(list)
    for stage in stages:
        for item in (item for item in stage.items if not stage.owns(item)):
            between[bisect(starts, record.place(item.before if isinstance(item, Line) else item))].append(
                item
            )
    for place, stage in enumerate(stages):
        number = stage.shown.number
        yield from _outside(say.BEFORE_STEP(number=number), between[place], part)
        picture = pictures.get(number) if stage.has_sheet else None
        yield from _step(stage, part, picture, is_headed=stage.is_step or not is_alone)
    yield from _outside(say.AFTER_STEP(number=stages[-1].shown.number), between[len(stages)], part)


def _outside(heading: str, items: Sequence[Item], part: Part) -> Iterator[Block]:
    if items:
        yield Heading(plain(heading), level=2)
        yield from _items(items, part)


def _step(stage: Stage, part: Part, picture: Page | None, *, is_headed: bool) -> Iterator[Block]:
    shown, step, words = stage.shown, stage.shown.step, part.notation.reworded
    if is_headed:
        caption = sentence(shown.caption, shown.scene)
        yield Heading(phrased(views.STEP, number=shown.number, caption=caption), level=2)
    if picture:
        yield Picture(picture)
    if step.why:
        yield Paragraph(note(words(views.WHY()), part.sentence(step.why)))
    if step.cites:  # the a of Fig. 4a is no point
        yield Paragraph(note(words(views.SOURCE()), as_text(words(step.cites))))
    if stage.moves:
        yield Listing([move.words for move in stage.moves], is_numbered=len(stage.moves) > 1)
    if stage.is_step and (tools := tool_note(shown.scene, step)):
        yield Paragraph(plain(words(tools)), "aside")
    if step.formula:
        yield Paragraph(note(words(views.FORMULA()), part.sentence(step.formula)))
    yield from _items(list(filter(stage.owns, stage.items)), part)


def _items(items: Sequence[Item], part: Part) -> Iterator[Block]:
    yield from _lines([item for item in items if isinstance(item, Line)], part)
    for result in (item for item in items if isinstance(item, Result)):
        values = phrased(
            say.EQUALS, name=result_symbol(result, part), value=value_text(result.value, result.unit)
        )
        yield _results(values, part)
    yield from _checks([item for item in items if isinstance(item, Claim)], part)


def _results(values: Text, part: Part) -> Paragraph:
    return Paragraph(note(part.notation.reworded(views.RESULT()), phrased(say.SENTENCE, words=values)))


def _lines(lines: Sequence[Line], part: Part) -> Iterator[Block]:
    """Results with nothing to show but their values share a paragraph."""
    notation = part.notation
    for is_worked, run in groupby(lines, lambda line: line.is_worked):
        if not is_worked:
            yield _results(chained_texts((set_line(line, notation).text for line in run), SEMICOLON), part)
            continue
        for line in run:
            yield Equation(set_line(line, notation).shown, remark_on(line, notation))
            if equation := set_equation(line, notation):
                yield Paragraph(equation, is_attached=True)


def _checks(claims: Sequence[Claim], part: Part) -> Iterator[Block]:
    if findings := [claim for claim in claims if not claim.by_construction]:
        header = headings(say.CHECK_COLUMN, COMPARED_COLUMN, VERDICT_COLUMN)
        yield Table(header, [_finding(claim, part) for claim in findings])
    if restated := [part.sentence(claim.text) for claim in claims if claim.by_construction]:
        words = phrased(say.SENTENCE, words=chained_texts(restated, SEMICOLON))
        yield Paragraph(note(part.notation.reworded(views.BY_CONSTRUCTION()), words), "aside")


def _finding(claim: Claim, part: Part) -> list[Text]:
    evidence, verdict = evidence_of(part.record, claim), with_powers(outcome(claim))
    return [
        part.sentence(claim.text),
        plain(evidence.text if evidence else ""),
        bold(verdict) if claim.verdict == "refuted" else plain(verdict),
    ]
