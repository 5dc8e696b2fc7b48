"""The public Plate: panels with a caption, which an author can edit and save."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping
from copy import deepcopy
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Self, TypeAlias, TypedDict, Unpack, cast

from geomkit.drawing.look import Look
from geomkit.drawing.view import Chart, Composition, View
from geomkit.errors import InputError, UnknownNameError
from geomkit.exact import rough_float
from geomkit.formats import records, writers
from geomkit.formats.files import checked_path, write_atomically
from geomkit.record.items import Entry
from geomkit.record.record import Recorded, record_of
from geomkit.record.style import checked_side, checked_text
from geomkit.text.quantities import read_quantity

if TYPE_CHECKING:
    from geomkit.api.lesson import Embedded
    from geomkit.api.sketch import Sketch
    from geomkit.drawing.layout import Layout
    from geomkit.lesson.origin import Origin

StrPath: TypeAlias = str | os.PathLike[str]
SAVED_SUFFIXES = (*writers.SUFFIXES, ".html", *records.SUFFIXES)


class SaveOptions(TypedDict, total=False):
    width: float | str
    lettering: float | str
    mono: bool
    bare: bool
    style: StrPath | None


class Plate:
    """A figure: views of sketches, plots and flowcharts, in panels (a), (b), … over a caption.

    A sketch stands for a view of each of its diagrams.
    """

    def __init__(
        self,
        *panels: Recorded | View | Chart,
        title: str | None = None,
        caption: str = "",
        columns: int | None = None,
    ) -> None:
        if not panels or not all(
            isinstance(each, Recorded | View) or hasattr(each, "_draw") for each in panels
        ):
            raise InputError("A plate takes one or more sketches, views, plots or flowcharts.")
        if columns is not None and (not isinstance(columns, int) or columns < 1):
            raise InputError(f"columns must be a whole number from 1 up, not {columns!r}.")
        expanded = [
            view for each in panels for view in (_views(each) if isinstance(each, Recorded) else [each])
        ]
        if title is None:
            title = next((each.sketch.title for each in expanded if isinstance(each, View)), "")
        self._composition = Composition(
            expanded, checked_text("title", title), checked_text("caption", caption), columns
        )
        self._name = ""  # as a style file knows it
        self._styles: Mapping[str, Path] = {}
        self._origin: Origin | None = None
        self._presets: Mapping[
            str, Callable[[], Plate]
        ] = {}  # the same figure for the method's other presets

    def __copy__(self) -> Self:
        """A plate of its own, on the same sketches: editing either leaves the other as it is."""
        twin, own = object.__new__(type(self)), self._composition
        vars(twin).update(vars(self), _composition=replace(own, edits=deepcopy(own.edits)))
        return twin

    @property
    def title(self) -> str:
        return self._composition.title

    @title.setter
    def title(self, text: str) -> None:
        self._composition.title = checked_text("title", text)

    @property
    def caption(self) -> str:
        return self._composition.caption

    @caption.setter
    def caption(self, text: str) -> None:
        self._composition.caption = checked_text("caption", text)

    @property
    def sketches(self) -> tuple[Sketch, ...]:
        views = (each for each in self._composition.panels if isinstance(each, View))
        return tuple(dict.fromkeys(cast("Sketch", view.sketch) for view in views))

    def label(self, name: str, text: str | None = None, *, side: str | float | None = None) -> Self:
        """Changes one label's text or side. Nothing else moves."""
        edits = self._composition.edits
        self._check_name(name)
        if text is not None:
            edits.labels[name] = checked_text("label", text)
        if side is not None:
            edits.sides[name] = checked_side(side)
        return self

    def hide(self, *names: str) -> Self:
        """Leaves objects out, with their labels. Nothing else moves."""
        for name in names:
            self._check_name(name)
        self._composition.edits.hidden.update(names)
        return self

    def hide_step(self, *numbers: int) -> Self:
        """Leaves out all that these steps drew, and their sheets. The other steps keep their numbers."""
        count = len(self._composition.steps)
        for each in numbers:
            if not isinstance(each, int) or not 1 <= each <= count:
                raise InputError(f"There is no step {each!r}: this plate has {count}.")
        self._composition.edits.hidden_steps.update(numbers)
        return self

    def save(self, path: StrPath, **options: Unpack[SaveOptions]) -> None:
        """Writes the plate in the format that the suffix names.

        `width` and `lettering` are millimetres, or text such as "85mm". `mono` is black and white, `bare`
        has no caption, and `style` is a style file or the name of one that the method ships.
        A .json or .ggb file holds the plate's one sketch, and not its drawing.
        """
        file = checked_path(path)
        check_suffix(file)
        write_atomically(file, self._contents(file, options))

    def _contents(self, path: Path, options: SaveOptions) -> bytes:
        if path.suffix.lower() not in records.SUFFIXES:
            from geomkit.api.output import file_contents

            return file_contents(self, path.suffix, options)
        try:
            if len(self.sketches) != 1:
                raise InputError(f"Such a file holds one sketch, and this plate has {len(self.sketches)}.")
            return records.contents(record_of(self.sketches[0]), path.suffix)
        except InputError as error:
            raise InputError(f"Can't write {path}. {error}") from None

    def save_steps(self, folder: StrPath, **options: Unpack[SaveOptions]) -> list[Path]:
        """Writes step-01.svg, step-02.svg, … into the folder, and returns their paths."""
        from geomkit.api.output import step_files, write_steps

        return write_steps(checked_path(folder), step_files(self._layout(options).sheets()))

    def lesson(self, *, height: int = 640, **options: Unpack[SaveOptions]) -> Embedded:
        """The live lesson, for a notebook, `height` pixels high. To write it to a file, `save` as .html."""
        from geomkit.api.lesson import Embedded, lesson_contents

        if isinstance(height, bool) or not isinstance(height, int) or height < 200:
            raise InputError(f"A lesson's height is a whole number of pixels from 200 up, not {height!r}.")
        return Embedded(lesson_contents(self, options).decode(), self.title, height)

    def _repr_svg_(self) -> str:
        from geomkit.api.output import file_contents

        return file_contents(self, ".svg", {}).decode()

    def _layout(self, options: SaveOptions) -> Layout:
        from geomkit.drawing.layout import Layout

        for option in options:
            if option not in SaveOptions.__annotations__:
                raise UnknownNameError.among("option", option, SaveOptions.__annotations__)
        composition = replace(self._composition, edits=deepcopy(self._composition.edits))
        if style := options.get("style"):
            from geomkit.api.styles import apply_style

            apply_style(
                self._styles.get(str(style), checked_path(style)),
                self._name,
                composition,
                self._names(),
                self._styles,
            )
        look = Look(
            _millimetres("width", options.get("width", Look().width)),
            _millimetres("lettering", options.get("lettering", Look().lettering)),
            bool(options.get("mono")),
            bool(options.get("bare")),
        )
        return Layout(composition, look)

    def _names(self) -> list[str]:
        return [name for sketch in self.sketches for name in record_of(sketch).named]

    def _check_name(self, name: str) -> None:
        if name not in self._names():
            raise UnknownNameError.among("object", name, self._names())


def check_suffix(path: Path) -> None:
    if path.suffix.lower() not in SAVED_SUFFIXES:
        raise InputError(f"The suffix of {path} names no format. There are: {', '.join(SAVED_SUFFIXES)}.")


def _views(sketch: Recorded) -> list[View]:
    used = {entry.diagram for entry in record_of(sketch).all(Entry) if entry.style.visible}
    return [View(sketch, diagram=name) for name in record_of(sketch).diagrams if name in used] or [
        View(sketch)
    ]


def _millimetres(name: str, size: float | str) -> float:
    try:
        text = re.sub(r"pt$", "point", str(size).strip().removesuffix("mm"))  # to Pint, pt is a pint
        return rough_float(read_quantity(text, "mm"))
    except InputError:
        raise InputError(f"The {name} must be a length such as 85mm, not {size!r}.") from None
