"""What a plate holds, as the engine reads and changes it. `Plate` and `Sketch` both draw through this."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from copy import deepcopy
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from geomkit.api.options import (
    SaveOptions,
    StrPath,  # noqa: F401 (released copies of the brake shoe's forecast import these two from here)
    check_option_names,  # noqa: F401
    look_of,
    names_in,
)
from geomkit.drawing.charts.chart import Chart
from geomkit.drawing.composition import Composition, View
from geomkit.formats.files import checked_path
from geomkit.geometry.shapes import rough_position
from geomkit.record.marking import AXIS
from geomkit.record.marks import Mark
from geomkit.record.record import Record, Recorded, record_of

if TYPE_CHECKING:
    from geomkit.drawing.layout.plate import Layout
    from geomkit.lesson.origin import Origin

_TALL_SHARE, _TALL_HEIGHT = 0.62, 185.0  # of the width, and in mm


@dataclass
class Artwork:
    """A composition, with what a method or a command knows about it."""

    composition: Composition
    name: str = ""  # as a style file knows it: "method/figure"
    styles: Mapping[str, Path] = field(default_factory=dict)  # those that its method ships
    origin: Origin | None = None
    presets: Mapping[str, Callable[[], HasArtwork]] = field(default_factory=dict)  # the figure for the others
    notation_of: str = ""  # a figure whose labels in a style it shares, though not its other edits
    languages: Mapping[str, Path] = field(default_factory=dict)  # the catalogues that its method ships
    other_texts: Callable[[], Iterable[str]] = tuple  # its method's, which a report or a gallery shows

    @classmethod
    def of(cls, sketch: Recorded) -> Artwork:
        return cls(Composition(views_of(sketch), sketch.title, "", None))

    def copy(self) -> Artwork:
        """On the same sketches, with edits of its own."""
        return replace(self, composition=replace(self.composition, edits=deepcopy(self.composition.edits)))

    @property
    def sketches(self) -> list[Recorded]:
        views = (panel for panel in self.composition.panels if isinstance(panel, View))
        return list(dict.fromkeys(view.sketch for view in views))

    @property
    def has_charts(self) -> bool:
        return not all(isinstance(panel, View) for panel in self.composition.panels)

    @property
    def object_names(self) -> list[str]:
        return [name for sketch in self.sketches for name in record_of(sketch).named]

    @property
    def all_languages(self) -> list[Mapping[str, Path]]:
        """With those of the methods that built its sketches."""
        builders = (record_of(sketch).builder for sketch in self.sketches)
        return [*(getattr(builder, "languages", {}) for builder in builders), self.languages]

    def style_path(self, style: object) -> Path:
        return self.styles.get(str(style), checked_path(style))

    def layout(self, options: SaveOptions) -> Layout:
        """With the options' style applied to a copy. Its language is the present one: see `worded`."""
        from geomkit.api.styles import apply_style, reword
        from geomkit.drawing.layout.plate import Layout
        from geomkit.text.language import is_translating

        look, composition = look_of(options), self.copy().composition
        if style := options.get("style"):
            apply_style(self.style_path(style), self.name, composition, self.styles, self.notation_of)
        edits = composition.edits
        edits.parts |= dict.fromkeys(names_in(options, "drop"), False)
        edits.parts |= dict.fromkeys(names_in(options, "keep"), True)
        if style or edits.labels or is_translating():
            reword(composition)
        return Layout(composition, look)


class HasArtwork(Protocol):
    """A `Plate`, as the modules beneath that class know it."""

    _artwork: Artwork


def artwork_of(plate: HasArtwork) -> Artwork:
    return plate._artwork


def views_of(sketch: Recorded) -> list[View | Chart]:
    """One for each diagram that shows something."""
    record = record_of(sketch)
    used = {entry.diagram for entry in record.visible_entries}
    names = [name for name in record.diagrams if name in used]
    if len(names) == 2 and _has_stacked_graphs(record, names[0]):
        tall = View(sketch, diagram=names[0], share=_TALL_SHARE, max_height=_TALL_HEIGHT)
        return [tall, View(sketch, diagram=names[1], share=1 - _TALL_SHARE, max_height=_TALL_HEIGHT * 0.7)]
    return [View(sketch, diagram=name) for name in names] or [View(sketch)]


def _has_stacked_graphs(record: Record, diagram: str) -> bool:
    """Whether two of its axes are upright, as under a beam. It is then tall, and leaves room beside it."""
    marks = (entry.value for entry in record.visible_entries if entry.diagram == diagram)
    axes = [mark.points for mark in marks if isinstance(mark, Mark) and mark.kind == AXIS.name]
    ways = [rough_position(end - start) for start, end, _ in axes]
    return sum(abs(way.imag) > abs(way.real) for way in ways) > 1
