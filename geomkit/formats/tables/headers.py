"""Finding the header row of a table, and the columns that are wanted in it."""

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import chain, islice
from pathlib import Path

from geomkit.errors import InputError, RunWarning
from geomkit.formats.tables.cells import Cell, Row, Sheet, Unreadable, Worded
from geomkit.formats.tables.sheets import sheets
from geomkit.text.unit_algebra import is_mechanical
from geomkit.text.units import conversion, is_unit

_SEARCHED_ROWS = 100
_LONGEST_UNIT = 12
_COMMENT = re.compile(r"#(?![A-Z]{3}|N/A|#+$)")  # but not a spreadsheet's #REF! or ####
_NOTE = re.compile("note|comment|remark|description|примітк|примечан|комм?ентар", re.I)
_SUMMARY = re.compile(
    r"((grand |sub-?)?totals?|sum|average|mean|итого|всего|сумма|среднее|разом|всього|усього|сума|середнє)\b",
    re.I,
)


@dataclass(frozen=True)
class Wanted:
    """A column's names, the first being its own. `unit` is None unless it holds numbers."""

    names: Sequence[str]
    unit: str | None
    required: bool

    @property
    def name(self) -> str:
        return self.names[0]

    def may_be_in(self, text: str) -> bool:
        """Whether text beside its name is meant as its unit, even as one of the wrong kind."""
        return is_unit(text, self.unit) if self.unit else self.unit == "" and text in ("%", "percent")


@dataclass(frozen=True)
class Found:
    """A table's row numbers, its wanted columns by name, and the units that its header states.

    `summaries` has the places in `rows` of those that are labelled as a total or a mean. `above` has what may
    be units in the row above the header, and `unread` the texts in the first rows of each other column.
    """

    sheet: Sheet
    rows: list[int]
    columns: dict[str, list[Cell]]
    units: dict[str, str]
    ignored: list[str]
    summaries: list[int]
    above: list[str]
    unread: list[set[str]]

    def unread_units(self) -> list[str]:
        """The units in any unread column that holds nothing else."""
        short = (texts for texts in self.unread if all(len(text) <= _LONGEST_UNIT for text in texts))
        return sorted(unit for texts in short if all(map(is_mechanical, texts)) for unit in texts)


def find_table(path: Path, wanted: Sequence[Wanted]) -> Found:
    required = [column for column in wanted if column.required]
    headed: list[tuple[Sheet, list[Cell], Row, Iterator[Row]]] = []
    best: tuple[list[Wanted], str, Row] = ([], "", (0, []))  # the row most like a header
    unreadable: InputError | None = None
    for sheet in sheets(path):
        rows = sheet.rows()
        above: list[Cell] = []
        try:
            for row in islice(rows, _SEARCHED_ROWS):
                named = [column for column in required if _headings(column, row[1])]
                if len(named) == len(required):
                    headed.append((sheet, above, row, rows))
                    break
                above = row[1]
                if (len(named), len(row[1])) > (len(best[0]), len(best[2][1])):
                    best = named, sheet.place, row
        except InputError as error:  # perhaps only with this delimiter
            unreadable = unreadable or error
        if headed and sheet.delimiter:
            break
    if not headed or (unreadable and not headed[0][0].delimiter):
        raise unreadable or _no_header(path, required, *best)
    tables = [_table(*found, wanted) for found in headed]
    filled = [table for table in tables if table.rows]
    if len(filled) > 1:
        first, second = (table.sheet.place for table in filled[:2])
        raise InputError(f"{first} and {second} both hold the table. Keep one.")
    if not filled:
        raise InputError(f"{tables[0].sheet.place} has no rows under its header.")
    return filled[0]


def _no_header(path: Path, required: list[Wanted], named: list[Wanted], place: str, row: Row) -> InputError:
    if unreadable := next((cell for cell in row[1] if isinstance(cell, Unreadable)), None):
        return InputError(f"{place} has no header that can be read. In row {row[0]}, {unreadable.reason}")
    if not named:
        names = ", ".join(column.name for column in required)
        return InputError(f"{path} has no header row with the columns {names}.")
    missing = next(column.name for column in required if column not in named)
    close = get_close_matches(missing, [str(cell).lower() for cell in row[1]], n=1)
    hint = f" Should {close[0]!r} be that?" if close else ""
    return InputError(f"{place}, row {row[0]}: the header has no column {missing!r}.{hint}")


def _headings(column: Wanted, cells: Sequence[Cell]) -> dict[int, str]:
    """The cells that start with a name of the column, by place, with what follows it: perhaps a unit."""
    names = (re.escape(name).replace(r"\ ", "[ _-]?") for name in sorted(column.names, key=len, reverse=True))
    heading = re.compile(rf"(?:{'|'.join(names)})(?![^\W_])(.*)", re.IGNORECASE | re.DOTALL)
    matches = (heading.match(str(cell).lstrip("# '")) for cell in cells)
    return {at: _bare(match[1]) for at, match in enumerate(matches) if match}


def _bare(unit: str) -> str:
    unit = re.sub("^in (?=.)", "", unit.replace("_", " ").strip(" ,:;/-()[]*'"), flags=re.IGNORECASE)
    unit = re.sub(r"\b(Mm|Мм)(?![^\W\d²³])", lambda word: word[0].lower(), unit)  # a header in title case
    unclosed = unit.count("(") - unit.count(")")
    return "(" * -unclosed + unit + ")" * unclosed


def _table(sheet: Sheet, above: list[Cell], top: Row, rows: Iterator[Row], wanted: Sequence[Wanted]) -> Found:
    first = list(islice(rows, 1))
    header = _rejoined(top[1], first[0][1], wanted) if first and sheet.delimiter in (",", " ") else top[1]
    places, units = _columns(f"{sheet.place}, row {top[0]}", header, wanted)
    stated = _units_row(first[0][1], places, wanted) if first else {}
    if stated and all(units[name] in ("", unit) for name, unit in stated.items()):
        units, first = units | stated, []
    numbers: list[int] = []
    summaries = []
    columns: dict[str, list[Cell]] = {name: [] for name in places}
    spanning: dict[int, tuple[int, Cell]] = {}
    unread: dict[int, set[str]] = {}
    numeric = [places[column.name] for column in wanted if column.unit is not None and column.name in places]
    worded = {column.name for column in wanted if column.unit == ""}  # a word there names what is counted
    notes = [at for at, cell in enumerate(header) if sheet.delimiter == "," and _NOTE.match(str(cell))]
    before_notes = [at for at in places.values() if at + 1 in notes]
    for number, cells in chain(first, rows):
        filled = [
            cell
            for at, cell in enumerate(cells)
            if cell != "" and (at in places.values() or not isinstance(cell, Unreadable))
        ]
        is_comment = _COMMENT.match(str(cells[0])) and not _has_numbers(cells, filled, numeric)
        is_rule = all(isinstance(cell, str) and not cell.strip("-=") for cell in filled)
        if cells == top[1] or is_rule or is_comment:
            continue
        if sheet.delimiter and any(cells[len(header) :]):
            hint = " Put quotes round a number with a comma in it." if sheet.delimiter == "," else ""
            raise InputError(
                f"{sheet.place}, row {number} has {len(cells)} cells, but the header has {len(header)}.{hint}"
            )
        if sheet.delimiter == " " and len(cells) < len(header):  # there is no telling which one is missing
            raise InputError(f"{sheet.place}, row {number} has {len(cells)} cells of {len(header)}.")
        for at in before_notes:
            if re.fullmatch(r"[-+]?[0-9]+,[0-9]+", pair := ",".join(map(str, cells[at : at + 2]))):
                _warn(sheet, number, f"{pair} is read as a number and a note. If it is one number, quote it.")
        if _SUMMARY.match(str(filled[0])):
            summaries.append(len(numbers))
        numbers.append(number)
        for name, at in places.items():
            cell = cells[at] if at < len(cells) else ""
            if isinstance(cell, Unreadable):
                raise InputError(f"{sheet.place}, row {number}, {name}: {cell.reason}")
            if isinstance(cell, Worded):
                if name not in worded:
                    worded.add(name)
                    _warn(
                        sheet, number, f"the format of {name} adds {cell.word!r}, which isn't read as a unit."
                    )
                cell = cell.stored
            if (number, at) in sheet.merged:
                spanning[at] = sheet.merged[number, at], cell
            last, spanned = spanning.get(at, (0, ""))
            columns[name].append(spanned if number <= last else cell)
        for at, cell in enumerate(cells) if len(numbers) <= _SEARCHED_ROWS else ():
            if at not in places.values() and (text := str(cell).strip("[]-–—")):
                unread.setdefault(at, set()).add(text)
    ignored = [str(cell) for at, cell in enumerate(header) if cell != "" and at not in places.values()]
    endings = [_bare(re.split(r"[,([]| in ", cell)[-1]) for cell in above if isinstance(cell, str)]
    return Found(sheet, numbers, columns, units, ignored, summaries, endings, list(unread.values()))


def _warn(sheet: Sheet, row: int, doubt: str) -> None:
    warnings.warn(f"{sheet.place}, row {row}: {doubt}", RunWarning, stacklevel=2)


def _has_numbers(cells: list[Cell], filled: list[Cell], numeric: list[int]) -> bool:
    """What tells a row that is labelled #1 from a comment."""
    begun = [at < len(cells) and re.match(r"[-+−]?[.,]?[0-9]", str(cells[at])) for at in numeric]
    return any(map(_is_numeral, filled)) or (bool(begun) and all(begun))


def _is_numeral(cell: Cell) -> bool:
    if isinstance(cell, str):
        return bool(re.fullmatch(r"[-+0-9., ]+", cell))
    return not isinstance(cell, Unreadable)


def _rejoined(header: list[Cell], below: list[Cell], wanted: Sequence[Wanted]) -> list[Cell]:
    """A header such as "distance, km" that was typed without quotes has been cut in two."""
    if len(header) <= len(below):
        return header
    joined: list[Cell] = []
    for cell in header:
        owners = [column for column in wanted if _headings(column, joined[-1:]) == {0: ""}]
        if any(owner.may_be_in(_bare(str(cell))) for owner in owners):
            joined[-1] = f"{joined[-1]}, {cell}"
        else:
            joined.append(cell)
    return joined if len(joined) == len(below) else header


def _columns(
    place: str, header: list[Cell], wanted: Sequence[Wanted]
) -> tuple[dict[str, int], dict[str, str]]:
    places, units = {}, {}
    for column in wanted:
        name = column.name
        loose = _headings(column, header)
        firm = [at for at, rest in loose.items() if not rest or column.may_be_in(rest)]
        chosen = firm or list(loose)
        if len(chosen) > 1:
            raise InputError(f"{place}: both {header[chosen[0]]!r} and {header[chosen[1]]!r} may be {name}.")
        for at in chosen:
            places[name], units[name] = at, loose[at]
            try:
                if column.unit is not None and loose[at]:
                    conversion(loose[at], column.unit)
            except InputError as error:
                raise InputError(f"{place}, column {header[at]!r}: {error}") from None
    return places, units


def _units_row(cells: list[Cell], places: Mapping[str, int], wanted: Sequence[Wanted]) -> dict[str, str]:
    """The units that a second line of the header states, if this row is one."""
    texts = {name: _bare(str(cells[at])) for name, at in places.items() if at < len(cells)}
    said = ((column, texts[column.name]) for column in wanted if texts.get(column.name))
    stated = [(column, text) for column, text in said if column.unit or column.may_be_in(text)]
    if all(not _is_numeral(text) and column.may_be_in(text) for column, text in stated):
        return {column.name: text for column, text in stated}
    return {}
