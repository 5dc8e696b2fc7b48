"""How an object should look, as plain data."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from geomkit.errors import InputError, UnknownNameError

SIDES = {
    "right": 0, "above right": 45, "above": 90, "above left": 135,
    "left": 180, "below left": 225, "below": 270, "below right": 315,
}  # fmt: skip
_COLOURS = ("black", "grey", "blue", "red", "green", "purple", "orange")
_CHOICES: dict[str, tuple[object, ...]] = {
    "role": ("construction", "outline", "result", "centre", "hidden"),
    "colour": _COLOURS,
    "fill": (*_COLOURS, "white"),
    "weight": ("none", "thin", "medium", "thick"),
    "dash": ("solid", "dashed", "chain", "dotted", "phantom"),
    "visible": (True, False, "steps", "step"),
    "view": ("main", "details"),
    "extent": ("whole", "cropped", "marks"),
    "push": (True, False),
}


class Math(str):
    """A label in TeX's notation for mathematics, such as `Math(r"\\frac{g}{2}")`. Other text is never TeX."""

    __slots__ = ()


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
    if key not in (known := [each.name for each in fields(Style)]):
        raise UnknownNameError.among("style option", key, known)
    if value is None and key not in ("visible", "push"):
        return None
    if key in _CHOICES:
        if not isinstance(value, str | bool) or value not in _CHOICES[key]:
            raise InputError(f"{key} must be one of {', '.join(map(repr, _CHOICES[key]))}, not {value!r}.")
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
