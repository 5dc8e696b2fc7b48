"""A plate's live lesson, as a file and in a notebook."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from html import escape

from geomkit.api.plate import Plate, SaveOptions
from geomkit.drawing.layout import Layout
from geomkit.drawing.view import View
from geomkit.errors import GeomkitError
from geomkit.lesson.writer import Source, to_lesson


def lesson_contents(plate: Plate, options: SaveOptions, laid_out: Layout | None = None) -> bytes:
    """A preset gets the author's edits too. One for which this figure can't be drawn isn't offered."""
    # A plot may take seconds to compute, and wouldn't follow the sliders afterwards.
    is_live = all(isinstance(each, View) for each in plate._composition.panels)
    builders = list(plate._presets.values()) if is_live else []

    def source(made: Plate, layout: Layout) -> Source:
        origin = made._origin
        if origin is None:
            return Source(layout, None, all(getattr(each, "_rebuild", None) for each in made.sketches))

        def changed(name: str, value: float) -> Source | None:
            return drawn(partial(origin.rebuild, **{name: repr(value)})) if origin.rebuild else None

        return Source(layout, origin, origin.rebuild is not None, changed if is_live else None)

    def drawn(build: Callable[[], Plate]) -> Source | None:
        try:
            other = build()
            other._composition.edits, other.title = plate._composition.edits, plate.title
            layout = other._layout(options)
            layout.panels()
        except GeomkitError:
            return None
        return source(other, layout)

    return to_lesson([source(plate, laid_out or plate._layout(options)), *filter(None, map(drawn, builders))])


@dataclass(frozen=True)
class Embedded:
    """A lesson that shows itself in a notebook, in a frame that can't reach the notebook's page."""

    _page: str = field(repr=False)
    title: str
    height: int

    def _repr_html_(self) -> str:
        return (
            f'<iframe title="{escape(self.title)}" srcdoc="{escape(self._page)}" height="{self.height}" '
            'sandbox="allow-scripts allow-downloads allow-modals allow-forms" '
            'allow="fullscreen; clipboard-write" '
            'style="width:100%;border:1px solid #dde2e9;border-radius:6px;box-sizing:border-box"></iframe>'
        )
