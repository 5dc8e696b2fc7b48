"""How an object should look, as plain data."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeAlias, TypedDict, get_args

from geomkit.errors import InputError, UnknownNameError

SIDES = {
    "right": 0, "above right": 45, "above": 90, "above left": 135,
    "left": 180, "below left": 225, "below": 270, "below right": 315,
}  # fmt: skip
Role: TypeAlias = Literal["construction", "outline", "result", "centre", "hidden"]
Colour: TypeAlias = Literal["black", "grey", "blue", "red", "green", "purple", "orange"]
Weight: TypeAlias = Literal["none", "thin", "medium", "thick"]
Dash: TypeAlias = Literal["solid", "dashed", "chain", "dotted", "phantom"]
Extent: TypeAlias = Literal["whole", "cropped", "marks"]
Fill: TypeAlias = Literal[Colour, "white"]
Visibility: TypeAlias = Literal[True, False, "steps", "step"]
ViewKind: TypeAlias = Literal["main", "details"]
Side: TypeAlias = Literal[
    "right", "above right", "above", "above left", "left", "below left", "below", "below right"
]
_CHOICES = {
    "role": Role, "colour": Colour, "fill": Fill, "weight": Weight, "dash": Dash, "visible": Visibility,
    "view": ViewKind, "extent": Extent, "push": Literal[True, False],
}  # fmt: skip


class StyleOptions(TypedDict, total=False):
    """The options of `Sketch.style`, which explains them. None leaves a choice to the drawing again.

    >>> from geomkit import Sketch, StyleOptions
    >>> faint: StyleOptions = {"colour": "grey", "weight": "thin"}
    >>> s = Sketch()
    >>> s.style(s.point("A", 0, 0), **faint)
    """

    role: Role | None
    colour: Colour | None
    weight: Weight | None
    dash: Dash | None
    fill: Fill | None
    hatch: bool | float | None
    extent: Extent | None
    visible: Visibility
    view: ViewKind | None
    label: str | None
    side: Side | float | None
    legend: str | None
    push: bool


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
        return replace(self, **{key: _checked(key, value) for key, value in options.items()})


def _checked(key: str, value: Any) -> Any:
    if key not in (known := StyleOptions.__annotations__):
        raise UnknownNameError.among("style option", key, known)
    if value is None and key not in ("visible", "push"):
        return None
    if key in _CHOICES:
        choices = get_args(_CHOICES[key])
        if not isinstance(value, str | bool) or value not in choices:
            raise InputError(f"{key} must be one of {', '.join(map(repr, choices))}, not {value!r}.")
        return value
    if key in ("label", "legend"):
        return checked_text(key, value)
    if key == "hatch" and isinstance(value, bool):
        return 45.0 if value else None
    return checked_side(value) if key == "side" else _angle(key, value)


def checked_side(side: str | float) -> float:
    """A label's side as degrees anticlockwise from the right."""
    if not isinstance(side, str):
        return _angle("side", side)
    if (words := side.replace("-", " ").replace("_", " ").lower()) not in SIDES:
        raise UnknownNameError.among("side", side, SIDES)
    return float(SIDES[words])


def _angle(key: str, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        raise InputError(f"{key} must be an angle in degrees, not {value!r}.")
    return float(value)


MAX_TEXT = 2000


def checked_text(what: str, text: object) -> str:
    if not isinstance(text, str):
        raise InputError(f"The {what} must be text, not {text!r}.")
    if len(text) > MAX_TEXT:
        raise InputError(f"The {what} has {len(text)} characters; the limit is {MAX_TEXT}.")
    return text
