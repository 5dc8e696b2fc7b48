"""A table of live numbers, which stands under a view."""

from dataclasses import dataclass

from geomkit.errors import InputError
from geomkit.exact import Real
from geomkit.geometry.operation import operation
from geomkit.geometry.traits import Pencil
from geomkit.record.marks import Mark, MarkKind
from geomkit.record.style import checked_text
from geomkit.text.phrase import Phrase

TABLE = MarkKind("table", Phrase("table"), {0})
MAX_COLUMNS, MAX_ROWS = 12, 5000


@dataclass(frozen=True, eq=False)
class TableMark(Mark):
    columns: tuple[str, ...]
    rows: tuple[tuple[str | Real, ...], ...]


@operation(Phrase("a table"), instrument=Pencil(Phrase("Fill in the table.")))
def table(columns: tuple[str, ...], rows: tuple[tuple[str | Real, ...], ...]) -> TableMark:
    if not (0 < len(columns) <= MAX_COLUMNS and 0 < len(rows) <= MAX_ROWS):
        raise InputError(
            f"A table takes 1 to {MAX_COLUMNS} columns and 1 to {MAX_ROWS} rows, "
            f"not {len(columns)} and {len(rows)}."
        )
    for place, row in enumerate((columns, *rows)):
        if len(row) != len(columns):
            raise InputError(f"Row {place} of the table must have {len(columns)} cells, not {len(row)}.")
        for cell in row:
            if isinstance(cell, str):
                checked_text("table's cell", cell)
    return TableMark(TABLE.name, (), None, "", None, None, columns, rows)
