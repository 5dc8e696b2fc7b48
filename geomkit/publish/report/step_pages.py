"""The pages of one step: its picture, reason, moves, lines and checks."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from geomkit.drawing.canvas.texts import sentence
from geomkit.drawing.instruments import tool_note
from geomkit.drawing.page import Page
from geomkit.formats.documents.model import Block, Equation, Heading, Listing, Paragraph, Picture, Table
from geomkit.publish.report.solution import Part, Stage
from geomkit.publish.report.wording import headings, joined, note, result_symbol, value_text
from geomkit.record.evidence import evidence_of
from geomkit.record.items import Claim
from geomkit.record.wording import outcome
from geomkit.record.working import Line, remark_on, set_equation, set_line
from geomkit.text.numbers import with_powers
from geomkit.text.sentences import report as say
from geomkit.text.sentences import views
from geomkit.text.sentences.publish import COMPARED_COLUMN, VERDICT_COLUMN
from geomkit.text.spans import Text, bold, phrased, plain
from geomkit.text.symbols import as_text


def step_blocks(stage: Stage, part: Part, picture: Page | None, *, is_alone: bool) -> Iterator[Block]:
    """A whole sketch that `is_alone` in the report needs no heading."""
    shown, step, words = stage.shown, stage.shown.step, part.notation.reworded
    caption = sentence(shown.caption, shown.scene)
    if stage.is_step or not is_alone:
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
    yield from _calculation(stage, part)
    yield from _checks(stage, part)


def _calculation(stage: Stage, part: Part) -> Iterator[Block]:
    def when(line: Line) -> str:
        if stage.owns(line):
            return ""
        is_before = part.record.place(line.before) < part.record.place(stage.shown.step)
        return say.BEFORE_THE_STEP() if is_before else say.AFTER_THE_STEP()

    for count, (lead, lines) in enumerate(groupby(stage.lines, when)):
        if lead or count:
            yield Paragraph(plain(lead or say.IN_THE_STEP()), "aside")
        yield from _lines(list(lines), part)
    for result in stage.lists:
        yield Equation([result_symbol(result, part), value_text(result.value, result.unit)])


def _lines(lines: Sequence[Line], part: Part) -> Iterator[Block]:
    """Results with nothing to show but their values share a paragraph."""
    notation = part.notation
    for is_worked, run in groupby(lines, lambda line: line.is_worked):
        if not is_worked:
            values = joined((set_line(line, notation).text for line in run), say.SEMICOLON)
            yield Paragraph(note(notation.reworded(views.RESULT()), phrased(say.SENTENCE, words=values)))
            continue
        for line in run:
            sides = set_line(line, notation)
            shown = [side for side in (sides.symbol, sides.formula, sides.numbers, sides.result) if side]
            yield Equation(shown, remark_on(line, notation))
            if equation := set_equation(line, notation):
                yield Paragraph(equation)


def _checks(stage: Stage, part: Part) -> Iterator[Block]:
    if findings := [claim for claim in stage.claims if not claim.by_construction]:
        header = headings(say.CHECK_COLUMN, COMPARED_COLUMN, VERDICT_COLUMN)
        yield Table(header, [_finding(claim, part) for claim in findings])
    if restated := [part.sentence(claim.text) for claim in stage.claims if claim.by_construction]:
        words = phrased(say.SENTENCE, words=joined(restated, say.SEMICOLON))
        yield Paragraph(note(part.notation.reworded(views.BY_CONSTRUCTION()), words), "aside")


def _finding(claim: Claim, part: Part) -> list[Text]:
    evidence, verdict = evidence_of(part.record, claim), with_powers(outcome(claim))
    return [
        part.sentence(claim.text),
        plain(evidence.text if evidence else ""),
        bold(verdict) if claim.verdict == "refuted" else plain(verdict),
    ]
