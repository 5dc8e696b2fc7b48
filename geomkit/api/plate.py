"""The public Plate: panels with a caption, which an author can edit and save."""

from __future__ import annotations

from pathlib import Path
from typing import Self, Unpack, cast

from geomkit.api import output
from geomkit.api.artwork import Artwork, views_of
from geomkit.api.lesson import Lesson, embedded
from geomkit.api.options import LessonOptions, SaveOptions, StrPath
from geomkit.api.sketch import Sketch
from geomkit.drawing.charts.chart import Chart
from geomkit.drawing.composition import Composition, View
from geomkit.errors import InputError, UnknownNameError
from geomkit.record.record import Recorded
from geomkit.record.style import checked_side, checked_text


class Plate:
    """A figure: views of sketches, plots and flowcharts, in panels (a), (b), … over a caption.

    A sketch stands for a view of each of its diagrams. The title is the first sketch's unless one is given,
    and `columns` is the number of panels in a row. Edits change the plate, and never its sketches.

    >>> from geomkit import Plate, Sketch
    >>> s = Sketch("A chord")
    >>> chord = s.segment(s.point("A", 0, 0), s.point("B", 40, 10))
    >>> plate = Plate(s, caption="AB is the chord.").label("B", "B_1").hide("A")
    >>> plate.title
    'A chord'
    >>> plate.save("chord.svg", width="85mm")
    """

    def __init__(
        self,
        *panels: Sketch | View | Chart,
        title: str | None = None,
        caption: str = "",
        columns: int | None = None,
    ) -> None:
        if not panels or not all(isinstance(panel, Recorded | View | Chart) for panel in panels):
            raise InputError("A plate takes one or more sketches, views, plots or flowcharts.")
        if columns is not None and (not isinstance(columns, int) or columns < 1):
            raise InputError(f"columns must be a whole number from 1 up, not {columns!r}.")
        expanded: list[View | Chart] = []
        for panel in panels:
            expanded += views_of(panel) if isinstance(panel, Recorded) else [panel]
        if title is None:
            title = next((panel.sketch.title for panel in expanded if isinstance(panel, View)), "")
        self._artwork = Artwork(
            Composition(expanded, checked_text("title", title), checked_text("caption", caption), columns)
        )

    def __copy__(self) -> Self:
        """A plate of its own, on the same sketches: editing either leaves the other as it is."""
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), _artwork=self._artwork.copy())
        return twin

    @property
    def title(self) -> str:
        """The heading of the caption. It can be set."""
        return self._artwork.composition.title

    @title.setter
    def title(self, text: str) -> None:
        self._artwork.composition.title = checked_text("title", text)

    @property
    def caption(self) -> str:
        """The text under the panels, after the title. It can be set."""
        return self._artwork.composition.caption

    @caption.setter
    def caption(self, text: str) -> None:
        self._artwork.composition.set_caption(checked_text("caption", text))

    @property
    def sketches(self) -> tuple[Sketch, ...]:
        """The sketches that its panels show, each once. A plate of charts has none."""
        return cast("tuple[Sketch, ...]", tuple(self._artwork.sketches))

    def label(self, name: str, text: str | None = None, *, side: str | float | None = None) -> Self:
        """Changes one label's text or side, and returns the plate. Nothing else moves."""
        edits = self._artwork.composition.edits
        self._check_name(name)
        if text is not None:
            edits.labels[name] = checked_text("label", text)
        if side is not None:
            edits.sides[name] = checked_side(side)
        return self

    def hide(self, *names: str) -> Self:
        """Leaves objects out, with their labels, and returns the plate. Nothing else moves."""
        for name in names:
            self._check_name(name)
        self._artwork.composition.edits.hidden.update(names)
        return self

    def hide_step(self, *numbers: int) -> Self:
        """Leaves out all that these steps drew, and their sheets. The other steps keep their numbers."""
        count = len(self._artwork.composition.steps)
        for number in numbers:
            if not isinstance(number, int) or not 1 <= number <= count:
                raise InputError(f"There is no step {number!r}: this plate has {count}.")
        self._artwork.composition.edits.hidden_steps.update(numbers)
        return self

    def save(self, path: StrPath, **options: Unpack[SaveOptions]) -> None:
        """Writes the plate in the format that the suffix names, making any folders that it needs.

        The options are those of `SaveOptions`. A .json or .ggb file holds the plate's one sketch, and not
        its drawing. If writing fails, an earlier file is left whole.
        """
        output.save(self._artwork, path, options)

    def save_steps(self, folder: StrPath, **options: Unpack[SaveOptions]) -> list[Path]:
        """Writes step-01.svg, step-02.svg, … into the folder, and returns their paths."""
        return output.save_steps(self._artwork, folder, options)

    def lesson(self, *, height: int = 640, **options: Unpack[LessonOptions]) -> Lesson:
        """The live lesson, for a notebook, `height` pixels high. To write it to a file, `save` as .html."""
        return embedded(self._artwork, height, options)

    def _repr_svg_(self) -> str:
        return output.svg_text(self._artwork)

    def _check_name(self, name: str) -> None:
        if name not in self._artwork.object_names:
            raise UnknownNameError.among("object", name, self._artwork.object_names)
