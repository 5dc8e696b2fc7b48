"""How an object should look, as plain data."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, TypeAlias, TypedDict, get_args

from geomkit.errors import InputError, UnknownNameError
from geomkit.text.spans import Math

Colour: TypeAlias = Literal["black", "grey", "blue", "red", "green", "purple", "orange"]
Side: TypeAlias = Literal[
    "right", "above right", "above", "above left", "left", "below left", "below", "below right"
]
_SIDES = dict(zip(get_args(Side), range(0, 360, 45), strict=True))
MAX_TEXT = 2000


class StyleOptions(TypedDict, total=False):
    """The options of `Sketch.style`, which explains them. None leaves a choice to the drawing again.

    >>> from geomkit import Sketch, StyleOptions
    >>> faint: StyleOptions = {"colour": "grey", "weight": "thin"}
    >>> s = Sketch()
    >>> s.style(s.point("A", 0, 0), **faint)
    """

    role: Literal["construction", "outline", "result", "centre", "hidden"] | None
    colour: Colour | None
    weight: Literal["none", "thin", "medium", "thick"] | None
    dash: Literal["solid", "dashed", "chain", "dotted", "phantom"] | None
    fill: Literal[Colour, "white"] | None
    hatch: bool | float | None
    extent: Literal["whole", "cropped", "marks"] | None
    visible: Literal[True, False, "steps", "stage", "step"]
    view: Literal["main", "details"] | None
    label: str | None
    side: Side | float | None
    legend: str | None
    push: Literal[True, False]


@dataclass(frozen=True)
class Style:
    """None leaves a choice to the drawing. See `Sketch.style` for the meanings."""

    role: str | None = None
    colour: str | None = None
    weight: str | None = None
    dash: str | None = None
    fill: str | None = None
    hatch: float | None = None
    extent: str | None = None
    visible: bool | str = True
    view: str | None = None
    label: str | None = None
    side: float | None = None
    legend: str | None = None
    push: bool = False

    def changed(self, options: Mapping[str, Any]) -> "Style":
        style = object.__new__(Style)  # as `dataclasses.replace` does, at a fifth of its cost
        vars(style).update(vars(self), **{key: _checked(key, value) for key, value in options.items()})
        return style


def _checked(key: str, value: Any) -> Any:
    if key not in (known := StyleOptions.__annotations__):
        raise UnknownNameError.among("style option", key, known)
    if value is None and key not in ("visible", "push"):
        return None
    if key in ("label", "legend"):
        return checked_text(key, value)
    if key == "side":
        return checked_side(value)
    if key == "hatch":
        return (45.0 if value else None) if isinstance(value, bool) else _angle(key, value)
    if not isinstance(value, str | bool) or value not in _choices(key):
        raise InputError(f"{key} must be one of {', '.join(map(repr, _choices(key)))}, not {value!r}.")
    return value


@cache
def _choices(key: str) -> tuple[object, ...]:
    options = get_args(StyleOptions.__annotations__[key])
    return get_args(options[0]) or options  # with or without `| None`


def checked_side(side: str | float) -> float:
    """A label's side as degrees anticlockwise from the right."""
    if not isinstance(side, str):
        return _angle("side", side)
    if (words := side.replace("-", " ").replace("_", " ").lower()) not in _SIDES:
        raise UnknownNameError.among("side", side, _SIDES)
    return float(_SIDES[words])


def _angle(key: str, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        raise InputError(f"{key} must be an angle in degrees, not {value!r}.")
    return float(value)


def checked_text(what: str, text: object) -> str:
    if not isinstance(text, str):
        raise InputError(f"The {what} must be text, not {text!r}.")
    if len(text) > MAX_TEXT:
        raise InputError(f"The {what} has {len(text)} characters; the limit is {MAX_TEXT}.")
    return text


def checked_symbol(symbol: object) -> str:
    """For formulas, which are built from letters and their scripts, and can't hold TeX."""
    if isinstance(symbol, Math):
        raise InputError(
            f"A symbol can't be TeX. Type it as plain text, such as phi'1 or F_x, and not {symbol}."
        )
    return checked_text("symbol", symbol).strip()
