"""The tables of answers: blank for the student, filled in for the key, and all variants for the teacher."""

import math
from collections.abc import Sequence

from geomkit.drawing.edits import Edits, result_name, reworded
from geomkit.drawing.layout.column import Column
from geomkit.publish.worksheet.pencil import PENCIL, Answer
from geomkit.record.evidence import evidence_of
from geomkit.record.items import Step
from geomkit.record.record import Record
from geomkit.record.wording import outcome
from geomkit.text import numbers
from geomkit.text.numbers import several, unit_sign
from geomkit.text.sentences import publish as words
from geomkit.text.spans import Text, phrased, plain, symbol
from geomkit.text.symbols import as_text

_BLANK = ". " * 24
_PER_TABLE = 5  # columns of the teacher's tables


def add_blanks(column: Column, results: Sequence[Answer], edits: Edits) -> None:
    if results:
        column.heading(words.YOUR_ANSWERS())
        rows = [
            (result_name(answer.name, edits), plain(_BLANK), plain(unit_sign(answer.unit)))
            for answer in results
        ]
        column.table((words.FIND_COLUMN(), words.VALUE_COLUMN(), words.UNIT_COLUMN()), rows)


def add_answers(
    column: Column, results: Sequence[Answer], points: Sequence[Answer], origin: str, edits: Edits
) -> None:
    column.heading(words.ANSWERS())
    column.paragraph(plain(words.TOLERANCES(error=numbers.significant(PENCIL))))
    column.space()
    accuracy = (words.TOLERANCE_COLUMN(), words.UNIT_COLUMN(), words.BLAME_COLUMN())
    if results:
        rows = [(result_name(answer.name, edits), *_cells(answer)) for answer in results]
        column.table((words.RESULT_COLUMN(), words.VALUE_COLUMN(), *accuracy), rows, right=(1, 2))
        column.space()
    if points:
        column.paragraph(origin)
        column.keep_with_next()
        rows = [(symbol(reworded(answer.name, edits)), *_cells(answer)) for answer in points]
        column.table((words.POINT_COLUMN(), "x", "y", *accuracy), rows, right=(1, 2, 3))


def add_checks(column: Column, record: Record, edits: Edits) -> None:
    """What to measure on a student's drawing. A claim that holds by construction tests nothing."""
    rows = []
    for claim in (claim for claim in record.claims if claim.verdict):
        evidence = None if claim.by_construction else evidence_of(record, claim)
        verdict = words.BY_CONSTRUCTION() if claim.by_construction else numbers.with_powers(outcome(claim))
        text, values = as_text(reworded(claim.text, edits), column.names), evidence.text if evidence else ""
        rows.append((plain(str(claim.step or "")), text, plain(values), plain(verdict)))
    if rows:
        column.heading(reworded(words.CHECKS(), edits))
        header = (words.STEP_COLUMN, words.CLAIM_COLUMN, words.COMPARED_COLUMN, words.VERDICT_COLUMN)
        column.table([head() for head in header], rows, right=(0,))


def add_reasons(column: Column, steps: Sequence[Step], edits: Edits) -> None:
    """For the teacher, who can then ask the class for them."""
    if explained := [step for step in steps if step.why or step.cites]:
        column.heading(reworded(words.REASONS(), edits))
    for step in explained:
        why, source = (as_text(reworded(text, edits), column.names) for text in (step.why, step.cites))
        cited = (*plain(" " if why else ""), *phrased(words.CITED, source=source)) if source else ()
        column.paragraph((*why, *cited), number=f"{step.number}.", indent=3 * column.size)
        column.space(0.3)


def add_overview(column: Column, heading: str, names: Sequence[Text], rows: Sequence[Sequence[str]]) -> None:
    """A row for each variant, in as many tables as the columns need."""
    for first in range(0, len(names), _PER_TABLE):
        part = slice(first, first + _PER_TABLE)
        column.space() if first else column.heading(heading)
        cells = [[plain(cell) for cell in (str(number), *row[part])] for number, row in enumerate(rows, 1)]
        column.table((words.VARIANT_COLUMN(), *names[part]), cells, right=range(1, _PER_TABLE + 1))


def heading_of(answer: Answer, edits: Edits) -> Text:
    name = result_name(answer.name, edits)
    return (*name, *plain(f" ({unit_sign(answer.unit)})")) if answer.unit else name


def in_brief(answer: Answer | None) -> str:
    if answer is None:
        return words.NO_VALUE()
    *values, tolerance = _stated(answer)
    return f"{several(values)} {tolerance}" if _is_bounded(answer) else several(values)


def _cells(answer: Answer) -> list[Text]:
    return [plain(cell) for cell in (*_stated(answer), unit_sign(answer.unit), _blamed(answer))]


def _is_bounded(answer: Answer) -> bool:
    return 0 < answer.tolerance < math.inf


def _stated(answer: Answer) -> list[str]:
    """The values, and then the tolerance."""
    if _is_bounded(answer):
        return list(map(numbers.true_minus, numbers.with_tolerance(answer.values, answer.tolerance)))
    values = (numbers.true_minus(numbers.quantity(value, figures=5)) for value in answer.values)
    return [*values, words.NO_BOUND() if answer.tolerance else words.NO_VALUE()]


def _blamed(answer: Answer) -> str:
    if not math.isfinite(answer.tolerance):
        return words.TOUCHING_STEP(step=answer.step)
    if answer.tolerance:
        return words.BLAMED_STEP(step=answer.step, share=numbers.percent(answer.share))
    return words.CALCULATED()
