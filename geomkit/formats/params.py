"""Parameter files: TOML, JSON, or a table of name, value and unit."""

import json
import re
import tomllib
import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from geomkit.errors import InputError, RunWarning
from geomkit.formats.tables.headers import Wanted, find_table
from geomkit.formats.tables.numerals import Numerals
from geomkit.formats.tables.sheets import decoded, read_bytes
from geomkit.text.numbers import grouped
from geomkit.text.units import conversion

_COLUMNS = (
    Wanted(("name", "parameter", "param", "input"), None, required=True),
    Wanted(("value",), None, required=True),
    Wanted(("unit", "units"), None, required=False),
)
_WRAPPERS = ("inputs", "params", "parameters")
_MAX_SETTINGS = 100_000


@dataclass(frozen=True)
class Setting:
    """One input, with its value as it would be typed after --set, and where it was given."""

    name: str
    value: str
    place: str


class _Pairs(list[tuple[str, Any]]):
    """A JSON object, with any name that it repeats."""


def read_params(path: Path) -> list[Setting]:
    suffix = path.suffix.lower()
    if suffix not in (".toml", ".json"):
        return list(_from_table(path))
    text = re.sub(r"\r\n?", "\n", decoded(read_bytes(path), path)).replace("\u00a0", " ")
    if not text.strip():
        raise InputError(f"{path} is empty.")
    try:
        document = _toml(text, path) if suffix == ".toml" else _json(text, path)
    except RecursionError:
        raise InputError(f"{path} is nested too deeply to be a list of inputs.") from None
    if not isinstance(document, dict | _Pairs):
        raise InputError(f'{path} must hold names with their values, such as {{"friction": 0.3}}.')
    if len(document) > _MAX_SETTINGS:
        raise InputError(f"{path} has more than {grouped(_MAX_SETTINGS)} inputs.")
    return list(_Document(path, text).settings(document))


def by_name(settings: Iterable[Setting], known: Sequence[str]) -> dict[str, Setting]:
    """A known name may be in another letter case, and have spaces for its underscores."""
    spellings = list(map(_loosely, known))
    found: dict[str, Setting] = {}
    for setting in settings:
        name = setting.name
        if name not in known and spellings.count(_loosely(name)) == 1:
            name = known[spellings.index(_loosely(name))]
        if name in found:
            first = found[name].place.rpartition(", ")[2]
            raise InputError(f"{setting.place}: {name} is given twice. The first is at {first}.")
        found[name] = setting
    return found


def _loosely(name: str) -> str:
    return re.sub(r"[\s_-]+", "_", name.strip().casefold())


def _toml(text: str, path: Path) -> object:
    try:
        return tomllib.loads(text, parse_float=Decimal)
    except (ValueError, ArithmeticError) as error:
        problem, _, where = str(error).partition(" (at ")
        lines = text.rstrip("\n").split("\n")
        number = int(match[1]) if (match := re.match(r"line (\d+)", where)) else len(lines)
        name, equals, value = (part.strip() for part in lines[min(number, len(lines)) - 1].partition("="))
        if "overwrite" in problem:
            problem = f"{name} is given twice"
        elif equals and (value := value.partition("#")[0].strip()) and not set(value) & set("\"'[{"):
            problem = f'a value that isn\'t a plain number needs quotes: {name} = "{value}"'
        raise InputError(f"{path}, line {number}: {problem}.") from None


def _json(text: str, path: Path) -> object:
    try:
        return json.loads(text, object_pairs_hook=_Pairs, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: this isn't valid JSON. {error.msg}.") from None


class _Document:
    """The parsers keep no positions, so each name is looked up in the text, after the one before it."""

    def __init__(self, path: Path, text: str) -> None:
        self._path, self._text = path, re.sub(r"(?m)^\s*?#.*", lambda m: "\n" * m[0].count("\n"), text)
        self._reached = 0

    def settings(self, document: Any, prefix: str = "") -> Iterator[Setting]:
        for name, value in document.items() if isinstance(document, dict) else document:
            place = self._place(name)
            if not isinstance(value, dict | _Pairs):
                yield Setting(prefix + name, self._plain(name, value, place), place)
            elif len(fields := dict(value)) == len(value) and "value" in fields.keys() <= {"value", "unit"}:
                parts = (fields["value"], fields.get("unit") or "")
                typed = " ".join(self._plain(name, part, place) for part in parts)
                yield Setting(prefix + name, typed.strip(), place)
            elif prefix:
                raise InputError(f"{place}: {prefix}{name} must be one value.")
            else:
                yield from self.settings(value, "" if name.lower() in _WRAPPERS else f"{name}.")

    def _plain(self, name: str, value: object, place: str) -> str:
        if value is None:
            raise InputError(f"{place}: {name} has no value. Leave it out to keep its default.")
        if not isinstance(value, str | int | Decimal):
            raise InputError(f"{place}: {name} must be one number or word.")
        return str(value).lower() if isinstance(value, bool) else str(value)

    def _place(self, name: str) -> str:
        key = re.compile(rf"(?<![\w-]){re.escape(name)}[\"']?\s*[=:.\]]")
        match = key.search(self._text, self._reached) or key.search(self._text)
        if match is None:
            return str(self._path)
        self._reached = match.end()
        return f"{self._path}, line {self._text.count(chr(10), 0, match.start()) + 1}"


def _from_table(path: Path) -> Iterator[Setting]:
    table = find_table(path, _COLUMNS)
    if "unit" not in table.columns and not table.units["value"] and (units := table.unread_units()):
        fault = f"a column holds units, such as {units[0]}, but isn't read. Give it the heading 'unit'."
        warnings.warn(f"{table.sheet.place}: {fault}", RunWarning, stacklevel=2)
    numerals = Numerals(table, ["value"])
    for at, number in enumerate(table.rows):
        cells = {name: column[at] for name, column in table.columns.items()}
        place, name, value = f"{table.sheet.place}, row {number}", str(cells["name"]), cells["value"]
        unit = str(cells.get("unit", "")).strip("[]") or table.units["value"]
        if name.startswith("#"):
            continue
        if not name or value == "":
            raise InputError(f"{place}: the {f'value of {name}' if name else 'name'} is empty.")
        if isinstance(value, str) and not re.match(r"[-+−]?[.,]?[0-9]", value):
            yield Setting(name, value, place)  # a word, or something that the input will refuse
            continue
        try:
            plain, own_unit = numerals.plain("value", value)
        except InputError as error:
            raise InputError(f"{place}: {name}: {error}") from None
        if digits := re.match(r"(?!1 ?(/|$))[0-9]+", unit):
            hint = "Has a comma cut the value in two?"
            raise InputError(f"{place}: {name}: the unit {digits[0]!r} is a number. {hint}")
        if own_unit and unit.strip("-–—") and not _is_same_unit(own_unit, unit):
            raise InputError(f"{place}: {name} is given both in {own_unit} and in {unit}.")
        yield Setting(name, f"{plain} {own_unit or unit.strip('-–—')}".strip(), place)


def _is_same_unit(unit: str, other: str) -> bool:
    try:
        return bool(conversion(unit, other) == 1)
    except InputError:
        return False
