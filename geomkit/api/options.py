"""The options of everything that draws, and their checking."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypedDict

from geomkit.errors import InputError, UnknownNameError
from geomkit.exact import rough_float
from geomkit.record.style import checked_text
from geomkit.text.typed_numbers import read_quantity

if TYPE_CHECKING:
    from geomkit.drawing.look import Look

StrPath: TypeAlias = str | os.PathLike[str]

_SIZES, _CHOICES = ("width", "height", "lettering"), ("dimensions", "text", "dpi")


class LessonOptions(TypedDict, total=False):
    """All but the plate's height, since a lesson's `height` is that of its frame in a notebook."""

    width: float | str
    lettering: float | str
    mono: bool
    bare: bool
    style: StrPath | None
    drop: str | Sequence[str]
    keep: str | Sequence[str]
    lang: StrPath | None
    digits: int | None
    dimensions: Literal["plain", "iso"]
    text: Literal["outlines", "live"]
    dpi: int


class SaveOptions(LessonOptions, total=False):
    """The keywords of everything that draws.

    `width` is the plate's, `height` the most that it may take, and `lettering` the height of capitals. All
    are millimetres, or text such as "85mm". `mono` is black and white, `bare` has no caption, and `style`
    is a style file or the name of one that the method ships. `drop` and `keep` name panels and details.

    `lang` is a language such as "uk", or the path of a gettext catalogue. `digits` are the significant
    digits of the values shown, and `dimensions="iso"` writes dimensions as ISO 129 does. `text="live"` gives
    an SVG text that can be edited, and `dpi` is the resolution of a PNG or TIFF.
    """

    height: float | str | None


def check_option_names(options: SaveOptions) -> None:
    for option in options:
        if option not in SaveOptions.__annotations__:
            raise UnknownNameError.among("option", option, SaveOptions.__annotations__)


def look_of(options: SaveOptions) -> Look:
    from geomkit.drawing.look import Look

    check_option_names(options)
    given: dict[str, Any] = {name: value for name, value in options.items() if value is not None}
    chosen = {name: given[name] for name in _CHOICES if name in given}
    chosen |= {name: _millimetres(name, given[name]) for name in _SIZES if name in given}
    return Look(mono=bool(given.get("mono")), bare=bool(given.get("bare")), **chosen)


def files_in(options: SaveOptions) -> list[object]:
    """Those that the options may name, for `protecting`."""
    return [options.get("style"), options.get("lang")]


def parts_in(options: SaveOptions) -> list[str]:
    """The names to drop or to keep."""
    return [*names_in(options, "drop"), *names_in(options, "keep")]


def names_in(options: SaveOptions, option: Literal["drop", "keep"]) -> list[str]:
    """One name, or several."""
    given = options.get(option) or ()
    several = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    return [checked_text(f"name to {option}", name) for name in several]


def _millimetres(name: str, size: float | str) -> float:
    try:
        text = re.sub(r"pt$", "point", str(size).strip().removesuffix("mm"))  # to Pint, pt is a pint
        return rough_float(read_quantity(text, "mm"))
    except InputError:
        raise InputError(f"The {name} must be a length such as 85mm, not {size!r}.") from None
