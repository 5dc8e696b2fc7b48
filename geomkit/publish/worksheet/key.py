"""The tables of answers: blank for the student, filled in for the key, and all variants for the teacher."""

import math
from collections.abc import Iterator, Sequence

from geomkit.drawing.edits import reworded
from geomkit.formats.documents.model import Block, Equation, Heading, Numbered, Paragraph, Table
from geomkit.publish.worksheet.pencil import PENCIL, Answer
from geomkit.publish.worksheet.questions import Question, Questions
from geomkit.publish.worksheet.wording import Wording
from geomkit.record.evidence import evidence_of
from geomkit.record.items import Step
from geomkit.record.wording import outcome
from geomkit.record.working import remark_on, set_equation, set_line
from geomkit.text import numbers
from geomkit.text.numbers import several, unit_sign
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import publish as words
from geomkit.text.sentences.instruments import MEANING
from geomkit.text.spans import Text, phrased, plain, symbol
from geomkit.text.symbols import as_plain, as_text

_BLANK = ".\N{NO-BREAK SPACE}" * 14
_ACCURACY = (words.TOLERANCE_COLUMN, words.UNIT_COLUMN, words.BLAME_COLUMN)
_PER_TABLE = 5  # columns of the teacher's tables


def blanks(asked: Sequence[Question], wording: Wording) -> Iterator[Block]:
    yield wording.heading(words.YOUR_ANSWERS())
    if not asked:
        yield Paragraph(plain(words.DRAWING_ALONE()))
        return
    rows = [
        (wording.answer(q), plain(_BLANK), plain(unit_sign(q.quantity.unit)), wording.meaning(q))
        for q in asked
    ]
    meaning = plain(MEANING() if any(as_plain(row[-1]) for row in rows) else "")
    yield Table([*_heads(words.FIND_COLUMN, words.VALUE_COLUMN, words.UNIT_COLUMN), meaning], rows)


def answers(questions: Questions, origin: str, wording: Wording) -> Iterator[Block]:
    """Where no number is asked, the points are the answers."""
    yield wording.heading(words.ANSWERS())
    if not questions.asked:
        yield from _coordinates(questions.points, origin, wording)
    else:
        pairs = zip(questions.asked, questions.answers, strict=True)
        rows = [(wording.answer(question), *_cells(answer)) for question, answer in pairs]
        yield Table(_heads(words.RESULT_COLUMN, words.VALUE_COLUMN, *_ACCURACY), rows, right=(1, 2))
    yield Paragraph(plain(words.TOLERANCES(error=numbers.printed_quantity(PENCIL, "", numbers.FIGURES))))


def points(questions: Questions, origin: str, wording: Wording) -> Iterator[Block]:
    if questions.asked and questions.points:
        yield wording.heading(words.POINTS())
        yield from _coordinates(questions.points, origin, wording)


def _coordinates(marked: Sequence[Answer], origin: str, wording: Wording) -> Iterator[Block]:
    if marked:
        rows = [(symbol(reworded(answer.name, wording.edits)), *_cells(answer)) for answer in marked]
        header = [*_heads(words.POINT_COLUMN), symbol("x"), symbol("y"), *_heads(*_ACCURACY)]
        yield Paragraph(as_text(origin, wording.names))
        yield Table(header, rows, right=(1, 2, 3))


def calculation(questions: Questions, wording: Wording) -> Iterator[Block | Numbered]:
    """Each line as symbol = formula = numbers = result, under its step's number."""
    notation, steps = wording.notation, []
    for number, lines in sorted(questions.lines.items()):
        blocks: list[Block] = []
        for line in (line for line in lines if line.is_worked):
            blocks.append(
                Equation(list(filter(None, set_line(line, notation)[:4])), remark_on(line, notation))
            )
            if equation := set_equation(line, notation):
                blocks.append(Paragraph(equation, is_attached=True))
        if blocks:
            steps.append(Numbered(number, wording.caption(wording.record.steps[number - 1]), blocks))
    if steps:
        yield wording.heading(words.WORKING())
        yield from steps


def checks(steps: Sequence[Step], wording: Wording) -> Iterator[Block]:
    """What to measure on a student's drawing. A claim that holds by construction tests nothing."""
    rows, kept = [], {0, *(step.number for step in steps)}
    for claim in (claim for claim in wording.record.claims if claim.step in kept and claim.verdict):
        evidence = None if claim.by_construction else evidence_of(wording.record, claim)
        verdict = words.BY_CONSTRUCTION() if claim.by_construction else numbers.with_powers(outcome(claim))
        text, values = wording.sentence(claim.text), evidence.text if evidence else ""
        rows.append((plain(str(claim.step or "")), text, plain(values), plain(verdict)))
    if rows:
        yield wording.heading(words.CHECKS())
        header = _heads(words.STEP_COLUMN, words.CLAIM_COLUMN, words.COMPARED_COLUMN, words.VERDICT_COLUMN)
        yield Table(header, rows, right=(0,))


def reasons(steps: Sequence[Step], wording: Wording) -> Iterator[Block | Numbered]:
    """For the teacher, who can then ask the class for them."""
    if explained := [step for step in steps if step.why or step.cites]:
        yield wording.heading(words.REASONS())
    for step in explained:
        why, source = map(wording.sentence, (step.why, step.cites))
        cited = (*plain(" " if why else ""), *phrased(words.CITED, source=source)) if source else ()
        yield Numbered(step.number, (*why, *cited))


def overview(heading: str, names: Sequence[Text], rows: Sequence[Sequence[str]]) -> Iterator[Block]:
    """A row for each variant, in as many tables as the columns need."""
    if names:
        yield Heading(plain(heading))
    for first in range(0, len(names), _PER_TABLE):
        part = slice(first, first + _PER_TABLE)
        cells = [[plain(cell) for cell in (str(number), *row[part])] for number, row in enumerate(rows, 1)]
        yield Table([*_heads(words.VARIANT_COLUMN), *names[part]], cells, right=range(1, _PER_TABLE + 1))


def columns(questions: Questions, wording: Wording) -> dict[str, tuple[Text, Answer]]:
    """A variant's answers by name, each with its heading in the teacher's table."""
    found = questions.answers or questions.points
    names = [*map(wording.answer, questions.asked)] or [
        symbol(reworded(p.name, wording.edits)) for p in found
    ]
    return {
        answer.name: ((*name, *plain(f" ({unit_sign(answer.unit)})")) if answer.unit else name, answer)
        for name, answer in zip(names, found, strict=True)
    }


def in_brief(answer: Answer | None) -> str:
    if answer is None:
        return words.NO_VALUE()
    *values, tolerance = _stated(answer)
    return f"{several(values)} {tolerance}" if _is_bounded(answer) else several(values)


def _heads(*phrases: Phrase) -> list[Text]:
    return [plain(phrase()) for phrase in phrases]


def _cells(answer: Answer) -> list[Text]:
    return [plain(cell) for cell in (*_stated(answer), unit_sign(answer.unit), _blamed(answer))]


def _is_bounded(answer: Answer) -> bool:
    return 0 < answer.tolerance < math.inf


def _stated(answer: Answer) -> list[str]:
    """The values, and then the tolerance."""
    if _is_bounded(answer):
        return list(map(numbers.true_minus, numbers.with_tolerance(answer.values, answer.tolerance)))
    values = (
        numbers.true_minus(numbers.with_powers(numbers.quantity(value, figures=numbers.figures_shown(5))))
        for value in answer.values
    )
    return [*values, words.NO_BOUND() if answer.tolerance else words.NO_VALUE()]


def _blamed(answer: Answer) -> str:
    if not math.isfinite(answer.tolerance):
        return words.TOUCHING_STEP(step=answer.step)
    if answer.tolerance:
        return words.BLAMED_STEP(step=answer.step, share=numbers.percent(answer.share))
    return words.CALCULATED()
