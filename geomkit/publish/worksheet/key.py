"""The tables of answers: blank for the student, filled in for the key, and all variants for the teacher."""

import math
from collections.abc import Sequence

from geomkit.drawing.column import Column, name_text
from geomkit.drawing.lettering import plain, symbol
from geomkit.drawing.page import Text
from geomkit.publish.worksheet.pencil import PENCIL, Answer
from geomkit.text.numbers import quantity

_BLANK = ". " * 24
_PER_TABLE = 5  # columns of the teacher's tables


def add_blanks(column: Column, results: Sequence[Answer]) -> None:
    if results:
        column.heading("Your answers")
        rows = [(name_text(each.name), plain(_BLANK), plain(_unit(each))) for each in results]
        column.table(("find", "value", "unit"), rows)


def add_answers(column: Column, results: Sequence[Answer], points: Sequence[Answer], origin: str) -> None:
    column.heading("Answers")
    column.paragraph(
        plain(
            f"Each tolerance is what a pencil's error of {PENCIL} mm in each line, arc and point comes to, "
            "as a root sum of squares. The step named is the one that magnifies that error most, "
            "with its share of the sum."
        )
    )
    column.space()
    if results:
        rows = [(name_text(a.name), *map(plain, (*_stated(a), _unit(a), _blamed(a)))) for a in results]
        column.table(("result", "value", "tolerance", "unit", "most from"), rows, right=(1, 2))
        column.space()
    if points:
        column.paragraph(origin)
        column.keep_with_next()
        rows = [(symbol(a.name), *map(plain, (*_stated(a), _unit(a), _blamed(a)))) for a in points]
        column.table(("point", "x", "y", "tolerance", "unit", "most from"), rows, right=(1, 2, 3))


def add_overview(column: Column, heading: str, names: Sequence[Text], rows: Sequence[Sequence[str]]) -> None:
    """A row for each variant, in as many tables as the columns need."""
    for first in range(0, len(names), _PER_TABLE):
        part = slice(first, first + _PER_TABLE)
        column.space() if first else column.heading(heading)
        cells = [[plain(cell) for cell in (str(number), *row[part])] for number, row in enumerate(rows, 1)]
        column.table(("variant", *names[part]), cells, right=range(1, _PER_TABLE + 1))


def heading_of(answer: Answer) -> Text:
    return (*name_text(answer.name), *plain(f" ({_unit(answer)})" * bool(answer.unit)))


def in_brief(answer: Answer) -> str:
    *values, tolerance = _stated(answer)
    return ", ".join(values) + f" {tolerance}" * tolerance.startswith("±")


def _stated(answer: Answer) -> list[str]:
    """The values, to the last digit of the tolerance, and the tolerance to two figures."""
    tolerance = answer.tolerance
    if not math.isfinite(tolerance) or not tolerance:
        texts = [*(quantity(each, figures=5) for each in answer.values), "no bound" if tolerance else "none"]
    else:
        places = max(0, 1 - math.floor(math.log10(tolerance)))
        texts = [
            *(f"{round(each, places) + 0.0:.{places}f}" for each in answer.values),
            f"± {tolerance:.{places}f}",
        ]
    return [each.replace("-", "−") for each in texts]


def _blamed(answer: Answer) -> str:
    if not math.isfinite(answer.tolerance):
        return f"step {answer.step}, where curves only touch"
    return f"step {answer.step} ({answer.share:.0%})" if answer.tolerance else "calculated, not drawn"


def _unit(answer: Answer) -> str:
    return "°" if answer.unit == "deg" else answer.unit
