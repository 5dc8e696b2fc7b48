"""A saved sketch's JSON, checked: its syntax, its limits, its version and the types of its fields."""

import json
import math
from typing import Any

from geomkit.errors import InputError, UnknownNameError
from geomkit.formats import limits
from geomkit.formats.limits import LimitError, excerpt
from geomkit.formats.saved import FORMAT, VERSION
from geomkit.record.style import checked_text
from geomkit.text.spans import Math

_MAX_VALUES = 2_500_000
_REQUIRED: Any = object()
_NOUNS = {
    str: "text", bool: "true or false", int: "a whole number", float: "a number", list: "a list",
    dict: "an object",
}  # fmt: skip


class Fields:
    """One JSON object. Each field is taken once, so that `finish` finds those that nothing knows."""

    def __init__(self, data: object, what: str) -> None:
        if not isinstance(data, dict):
            raise InputError(f"{what} must be an object in braces, not {excerpt(data)}.")
        self.left: dict[str, Any] = dict(data)
        self.asked: list[str] = []

    def take(self, key: str, kind: type = object, default: Any = _REQUIRED) -> Any:
        self.asked.append(key)
        if (value := self.left.pop(key, None)) is None:
            if default is _REQUIRED:
                raise InputError(f'"{key}" is missing.')
            return default
        if kind is int and type(value) is float and value.is_integer():
            return int(value)
        if kind is not object and type(value) is not kind and (kind, type(value)) != (float, int):
            raise InputError(f'"{key}" must be {_NOUNS[kind]}, not {excerpt(value)}.')
        return value

    def text(self, key: str, default: Any = _REQUIRED) -> Any:
        value = plain(self.take(key, object, default))
        if not isinstance(value, str | None):
            raise InputError(f'"{key}" must be text, not {excerpt(value)}.')
        return value and checked_text(key, value)

    def finish(self) -> None:
        for key in self.left:
            raise UnknownNameError.among("field", key[:60], self.asked)


def plain(value: object) -> object:
    """Plain data, in which {"math": …} is a label in TeX's notation."""
    if isinstance(value, dict) and value.keys() == {"math"} and isinstance(value["math"], str):
        return Math(value["math"])
    return value


def read_document(data: bytes) -> tuple[Fields, int]:
    """The fields that are still to be read, and the format's version."""
    limits.check_count(data.count(b"{"), "JSON objects", 5 * limits.MAX_OBJECTS)
    limits.check_count(data.count(b",") + data.count(b"["), "JSON values", _MAX_VALUES)
    try:
        document = json.loads(
            data, object_pairs_hook=_object, parse_int=_whole, parse_float=_finite, parse_constant=_finite
        )
    except json.JSONDecodeError as error:
        cut = error.pos >= len(error.doc.rstrip()) or error.msg.startswith("Unterminated")
        problem = "It ends too early, and may have been cut short" if cut else "It is not valid JSON"
        raise InputError(f"{problem} (line {error.lineno}, column {error.colno}: {error.msg}).") from None
    except UnicodeDecodeError:
        raise InputError("It is not text in UTF-8, as a saved sketch is.") from None
    except RecursionError:
        limits.check_nesting(limits.MAX_NESTING + 1)
    _check_nesting(document)
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(f'It is JSON, but not a saved sketch, which has "format": "{FORMAT}".')
    fields = Fields(document, "A saved sketch")
    fields.take("format")
    version = fields.take("version", int)
    if version > VERSION:
        raise InputError(
            f"It has format version {version}, from a newer geomkit. This one reads up to version {VERSION}."
        )
    if version < 1:
        raise InputError(f"There is no format version {version}.")
    return fields, version


def _check_nesting(document: object) -> None:
    level, depth = [document], 0
    while level := [value for value in level if type(value) in (list, dict)]:
        depth += 1
        limits.check_nesting(depth)
        level = [part for value in level for part in (value.values() if isinstance(value, dict) else value)]  # type: ignore[attr-defined]


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    found: dict[str, object] = {}
    for key, value in pairs:
        if key in found:
            raise InputError(f"The field {excerpt(key)} is given twice in one object.")
        found[key] = value
    return found


def _whole(text: str) -> int:
    if len(text) > 18:
        raise LimitError(f"The number {excerpt(text)} is past the limit of 18 digits. Put it in quotes.")
    return int(text)


def _finite(text: str) -> float:
    if text.lstrip("-").isalpha():
        raise InputError(f"It has {text} where a finite number belongs.")
    if not math.isfinite(value := float(text)):
        raise LimitError(f"The number {excerpt(text)} is past the limit for a JSON number, 1e308.")
    return value
