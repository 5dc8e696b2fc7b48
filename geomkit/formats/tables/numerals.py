"""Whether 10,500 in a table is ten thousand and more, or ten and a half."""

from collections.abc import Iterable
from contextlib import suppress

from geomkit.errors import InputError
from geomkit.formats.tables.cells import Cell, Shown
from geomkit.formats.tables.headers import Found
from geomkit.text.typed_numbers import readings, split_quantity


class Numerals:
    """Learns the decimal mark from the cells that leave no doubt: in the same column, or else in any."""

    def __init__(self, table: Found, columns: Iterable[str]) -> None:
        self._shown = {name: _marks(set(table.columns[name])) for name in columns}
        self._anywhere = set().union(*self._shown.values())
        self._comma_separated = table.sheet.delimiter == ","

    def plain(self, column: str, cell: Cell) -> tuple[str, str]:
        """The number with a decimal point and no grouping, and the unit that follows it."""
        if isinstance(cell, Shown):
            return cell.numeral, cell.unit
        if not isinstance(cell, str):
            return repr(cell), ""
        *numerals, unit = split_quantity(cell)
        return "/".join(self._plain(column, numeral) for numeral in numerals if numeral), unit

    def _plain(self, column: str, numeral: str) -> str:
        found = readings(numeral)
        if not found:
            raise InputError(f"{numeral!r} is not a number.")
        if len(meanings := set(found.values())) == 1:
            return meanings.pop()
        marks = self._shown[column] or self._anywhere
        if not marks and self._comma_separated and "." in numeral:
            return found["."]
        if len(marks) != 1:
            whole, decimal = sorted(meanings, key=len)
            raise InputError(
                f"{numeral!r} may mean {whole} or {decimal}, and the other numbers don't show which. "
                f"Write {whole} or {numeral}0."
            )
        return found[next(iter(marks))]


def _marks(cells: set[Cell]) -> set[str]:
    marks: set[str] = set()
    for cell in cells:
        with suppress(InputError):
            if isinstance(cell, str) and len(found := readings(split_quantity(cell)[0])) == 1:
                marks.update(found)
    return marks
