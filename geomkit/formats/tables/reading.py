"""The public reader of tables."""

import math
import os
import warnings
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from geomkit.errors import GeomkitWarning, InputError
from geomkit.formats.tables.cells import Cell, Shown

_SUMMARIES_TRIED = 10


@dataclass(frozen=True)
class Table:
    """The `columns` that were asked for and found, each row's number in the file, and the other headings."""

    columns: dict[str, list[Any]]
    rows: list[int]
    ignored: list[str]


def read_table(
    path: str | os.PathLike[str],
    columns: Mapping[str, str | None],
    *,
    optional: Collection[str] = (),
    aliases: Mapping[str, Sequence[str]] | None = None,
) -> Table:
    """Reads named columns from a CSV or .xlsx file, however it was saved.

    `columns` gives the unit in which each is wanted, "" for plain numbers, or None for text. A cell that is
    empty, no number or ambiguous is refused with its row.
    """
    from geomkit.formats.tables.headers import Wanted, find_table
    from geomkit.formats.tables.numerals import Numerals

    wanted = [
        Wanted((name, *(aliases or {}).get(name, ())), unit, name not in optional)
        for name, unit in columns.items()
    ]
    found = find_table(Path(path), wanted)
    table: dict[str, list[Any]] = {name: [] for name in found.columns}
    numerals = Numerals(found, [name for name in table if columns[name] is not None])

    @lru_cache(maxsize=65536)
    def value(name: str, cell: Cell) -> str | float:
        if cell == "":
            raise InputError("the cell is empty.")
        if (unit := columns[name]) is None:
            return f"{cell:.15g}" if isinstance(cell, int | float) else str(cell)
        if isinstance(cell, Shown) and not (unit or cell.unit == "%"):
            return cell.stored  # the format's word, such as pcs, only names what is counted
        plain, own_unit = numerals.plain(name, cell)
        return _converted(
            cell if isinstance(cell, int | float) else str(cell), plain, own_unit or found.units[name], unit
        )

    for at, number in enumerate(found.rows):
        for name, cells in found.columns.items():
            try:
                table[name].append(value(name, cells[at]))
            except InputError as error:
                raise InputError(f"{found.sheet.place}, row {number}, {name}: {error}") from None
    varying = [each for name, each in table.items() if columns[name] is not None and len(set(each)) > 1]
    for at in found.summaries[:_SUMMARIES_TRIED]:
        if at > 1 and varying and all(_sums_up(each[at], each[:at]) for each in varying):
            place = f"{found.sheet.place}, row {found.rows[at]}"
            warning = f"{place} is a total or a mean of the rows above it, and is read as one more of them."
            warnings.warn(warning, GeomkitWarning, stacklevel=2)
    return Table(table, found.rows, found.ignored)


def _sums_up(value: float, above: Sequence[float]) -> bool:
    """To the few digits that a spreadsheet may have shown."""
    total = sum(above)
    return bool(value) and any(
        math.isclose(value, each, rel_tol=0.01) for each in (total, total / len(above))
    )


def _converted(cell: str | float, plain: str, written: str, unit: str) -> float:
    from geomkit.exact import nearest_float
    from geomkit.text.typed_numbers import read_quantity
    from geomkit.text.units import UnknownUnitError, conversion

    try:
        if "/" in plain:  # in a table of measurements it is a date or two readings, sooner than a fraction
            raise UnknownUnitError
        result = (
            nearest_float(read_quantity(plain, "") * conversion(written, unit)) if written else float(plain)
        )
    except UnknownUnitError:
        raise InputError(f"{cell!r} is not a number.") from None
    if not math.isfinite(result):
        raise InputError(f"{cell!r} is too large.")
    return result
