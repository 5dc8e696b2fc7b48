"""The cells of an .xlsx file, as the spreadsheet shows them but with all their digits."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property, lru_cache, partial
from itertools import islice
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils import column_index_from_string

from geomkit.errors import InputError
from geomkit.formats.tables.cells import Cell, Row, Sheet, Shown, Unreadable, Worded, as_seen
from geomkit.text.units import is_unit

_MAX_UNPACKED = 250_000_000
_MAX_SHEET_ROWS = 1_048_576  # a spreadsheet's own limit
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})""")
# In a number format: quoted text, an escaped character, padding, a colour or a condition, or anything else.
_FORMAT_PIECE = re.compile(r'"[^"]*"|\\.|[_*].|\[[^]]*\]|.')
_CURRENCY = re.compile(r"\[\$([^]-]*)[^]]*\]")  # such as [$kN] or [$€-407]
_MULTIPLES = {"k": -3, "K": -3, "M": -6}
_UNCOMPUTED = Unreadable(
    "the cell has a formula with no stored value. Open the file in a spreadsheet, recalculate it and save it."
)
_SCALED = Unreadable(
    "the cell's format shows thousands or millions of what it holds, so either may be meant. "
    "Format it as a plain number."
)


def workbook_sheets(data: bytes, path: Path) -> list[Sheet]:
    try:
        return _Workbook(data, path).sheets()
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever its parsers raise
        raise InputError(f"{path} is damaged, or is no .xlsx workbook. Save it as .xlsx or CSV.") from None


class _Workbook:
    def __init__(self, data: bytes, path: Path) -> None:
        self._data, self._path, self._archive = data, path, zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in self._archive.infolist()) > _MAX_UNPACKED:
            raise InputError(f"{path} is too large: unpacked, the limit is {_MAX_UNPACKED // 10**6} MB.")
        self._formulas: dict[str, set[tuple[int, int]]] = {}

    def sheets(self) -> list[Sheet]:
        found = self._load(data_only=True).worksheets
        return [
            Sheet(
                f"{self._path}, sheet {sheet.title!r}" if len(found) > 1 else str(self._path),
                partial(self._rows, sheet),
                merged=self._merged(sheet),
            )
            for sheet in found
        ]

    def _load(self, *, data_only: bool) -> Any:
        with warnings.catch_warnings(action="ignore"):  # about styles, which aren't read
            book = openpyxl.load_workbook(io.BytesIO(self._data), read_only=True, data_only=data_only)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs state them wrongly, which would cut rows off
        return book

    def _merged(self, sheet: Any) -> dict[tuple[int, int], int]:
        """openpyxl gives these only for a workbook that it holds whole in memory."""
        return {
            (int(first), column_index_from_string(column.decode()) - 1): int(last)
            for column, first, last in _MERGED.findall(self._archive.read(sheet._worksheet_path))
        }

    def _rows(self, sheet: Any) -> Iterator[Row]:
        try:
            for number, row in enumerate(sheet.iter_rows(), 1):
                if number > _MAX_SHEET_ROWS:
                    raise ValueError(number)
                cells = [_UNCOMPUTED if self._is_uncomputed(sheet, cell) else _cell(cell) for cell in row]
                if any(cell != "" for cell in cells):
                    yield number, cells
        except Exception:
            raise InputError(f"{self._path} is damaged: its sheet {sheet.title!r} can't be read.") from None

    def _is_uncomputed(self, sheet: Any, cell: Any) -> bool:
        """A formula that gave empty text has the type "str"."""
        is_blank = cell.value is None and cell.data_type != "str" and hasattr(cell, "row")
        if not (is_blank or (cell.value == 0 and self._awaits_calculation)):
            return False
        if sheet.title not in self._formulas:
            rows = self._load(data_only=False)[sheet.title].iter_rows()
            self._formulas[sheet.title] = {
                (other.row, other.column)
                for row in islice(rows, _MAX_SHEET_ROWS)
                for other in row
                if other.data_type == "f"
            }
        return (cell.row, cell.column) in self._formulas[sheet.title]

    @cached_property
    def _awaits_calculation(self) -> bool:
        """A program that can't calculate may store 0 for every formula, and ask for a calculation."""
        parts = (name for name in self._archive.namelist() if name.endswith("workbook.xml"))
        return any(re.search(rb"fullCalcOnLoad=.(1|true)", self._archive.read(name)) for name in parts)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else " ".join(as_seen(str(value)).split())
    try:
        unit, word, shift = _format(cell.number_format, negative=value < 0)
    except IndexError:  # a style that the file doesn't define
        return value
    if _MULTIPLES.get(unit) == shift:  # 12000 shown as 12k
        return value
    if unit:
        return Shown(f"{Decimal(repr(value)).scaleb(shift):f}", unit, float(value))
    return _SCALED if shift else Worded(value, word) if word else value


@lru_cache(maxsize=256)
def _format(code: str, *, negative: bool) -> tuple[str, str, int]:
    """The unit that a number format shows, or else its other words, and how far it moves the point."""
    sections: list[list[str]] = [[]]
    for piece in _FORMAT_PIECE.findall(_CURRENCY.sub(r'"\1"', code or "")):
        if piece == ";":
            sections.append([])
        else:
            sections[-1].append(piece)
    pieces = [piece for piece in sections[negative and len(sections) > 1] if piece[0] not in "_*["]
    if "%" in pieces:
        return "%", "", 2
    pattern = "".join(piece if len(piece) == 1 else " " for piece in pieces).replace("General", "0000000")
    if not (digits := re.search(r"[0#?](\.?,*)[^0#?]*$", pattern)):
        return "", "", 0
    texts = [piece[1:-1] if piece[0] == '"' else piece.removeprefix("\\") for piece in pieces]
    unit = "".join(texts[digits.end(1) :]).strip(" -")
    unit = unit.removesuffix(")") if "(" not in unit else unit
    shift = -3 * digits[1].count(",")
    if unit and is_unit(unit):
        return unit, "", shift
    before = "".join(texts[: digits.start()]).strip(" 0#?.,-(")
    word = unit or (before if before and is_unit(before) else "")  # but M12 is a thread, so it isn't applied
    return "", word if re.search(r"[^\W\d_]|‰", word) else "", shift
