"""The public reader of tables."""

import math
import os
import warnings
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from geomkit.errors import GeomkitWarning, InputError
from geomkit.exact import nearest_float
from geomkit.formats.tables.cells import Cell, Shown
from geomkit.formats.tables.headers import Found, Wanted, find_table
from geomkit.formats.tables.numerals import Numerals
from geomkit.text.typed_numbers import read_quantity, split_quantity
from geomkit.text.units import UnknownUnitError, conversion

_SUMMARIES_TRIED = 10


@dataclass(frozen=True)
class Table:
    """What `read_table` found.

    `columns` has the values of each column that was asked for and is in the file. `rows` has each row's
    number in the file, and `ignored` the headings of the other columns.
    """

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
    empty, no number or ambiguous is refused with its row, by an `InputError`. A header may state another
    unit, which is converted. The file may lack the `optional` columns, and `aliases` gives further headings
    that a column may have. A row that is labelled as a total, and is one, is read with a warning.

    >>> from geomkit import read_table, write_table
    >>> write_table("wear.csv", {"Shoe": ["A", "B"], "top (cm)": [6.5, 5.8], "note": ["new", ""]})
    >>> table = read_table("wear.csv", {"shoe": None, "top": "mm"})
    >>> table.columns, table.rows, table.ignored
    ({'shoe': ['A', 'B'], 'top': [65.0, 58.0]}, [2, 3], ['note'])
    """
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
        as_typed = cell if isinstance(cell, int | float) else str(cell)
        return _converted(as_typed, plain, own_unit or found.units[name], unit)

    for at, number in enumerate(found.rows):
        for name, cells in found.columns.items():
            try:
                table[name].append(value(name, cells[at]))
            except InputError as error:
                raise InputError(f"{found.sheet.place}, row {number}, {name}: {error}") from None
    varying = [data for name, data in table.items() if columns[name] is not None and len(set(data)) > 1]
    for at in found.summaries[:_SUMMARIES_TRIED]:
        if at > 1 and varying and all(_sums_up(data[at], data[:at]) for data in varying):
            place = f"{found.sheet.place}, row {found.rows[at]}"
            warning = f"{place} is a total or a mean of the rows above it, and is read as one more of them."
            warnings.warn(warning, GeomkitWarning, stacklevel=2)
    _warn_of_stray_unit(found, {name: unit for name in table if (unit := columns[name])})
    return Table(table, found.rows, found.ignored)


def _warn_of_stray_unit(found: Found, units: Mapping[str, str]) -> None:
    """A unit above the header, in an unread column or at a like column may be meant for one that has none."""
    bare = [name for name in units if not found.units[name] and not _has_unit(found.columns[name][0])]
    strays = [*found.above, *found.unread_units()] if bare else []
    strays = [text for text in strays if not any(_factor(text, unit) == 1 for unit in units.values())]
    doubts = [
        (max(factor, 1 / factor), name, text)
        for name in bare
        for text in (*strays, *(found.units[other] for other in units if units[other] == units[name]))
        if (factor := _factor(text, units[name])) and factor != 1
    ]
    if doubts:
        _, name, text = min(doubts)
        fact = f"{name} has no unit and is read in {units[name]}, but the table also states {text}"
        warning = f"{found.sheet.place}: {fact}. Give each column's unit in its heading."
        warnings.warn(warning, GeomkitWarning, stacklevel=3)


def _has_unit(cell: Cell) -> bool:
    return isinstance(cell, Shown) or (isinstance(cell, str) and bool(split_quantity(cell)[2]))


def _factor(written: str, unit: str) -> float | None:
    with suppress(InputError):
        return nearest_float(conversion(written, unit)) if written else None
    return None


def _sums_up(value: float, above: Sequence[float]) -> bool:
    """Whether it is their sum or their mean, to the few digits that a spreadsheet may have shown."""
    total = sum(above)
    return bool(value) and any(math.isclose(value, total / n, rel_tol=0.01) for n in (1, len(above)))


def _converted(cell: str | float, plain: str, written: str, unit: str) -> float:
    try:
        if "/" in plain:  # in a table of measurements it is a date or two readings, sooner than a fraction
            raise UnknownUnitError
        converted = read_quantity(plain, "") * conversion(written, unit) if written else None
        result = float(plain) if converted is None else nearest_float(converted)
    except UnknownUnitError:
        raise InputError(f"{cell!r} is not a number.") from None
    if not math.isfinite(result):
        raise InputError(f"{cell!r} is too large.")
    return result
