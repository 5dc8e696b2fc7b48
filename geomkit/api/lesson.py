"""A plate's live lesson, as a file and in a notebook."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING, cast

from geomkit.api.artwork import Artwork, HasArtwork, artwork_of
from geomkit.api.options import LessonOptions, SaveOptions, names_in
from geomkit.api.wording import worded
from geomkit.errors import GeomkitError, InputError
from geomkit.record.record import record_of

if TYPE_CHECKING:
    from geomkit.drawing.layout.plate import Layout
    from geomkit.lesson.origin import Origin
    from geomkit.text.markup import Link


def lesson_contents(
    artwork: Artwork, options: SaveOptions, laid_out: Layout | None = None, links: Sequence[Link] = ()
) -> bytes:
    """A preset gets the author's edits too. One for which this figure can't be drawn isn't offered."""
    from geomkit.lesson.writer import Source, to_lesson

    # A plot may take seconds to compute, and wouldn't follow the sliders afterwards.
    is_live = not artwork.has_charts

    def source(made: Artwork, layout: Layout) -> Source:
        origin = made.origin
        if origin is None:
            return Source(layout, None, all(record_of(sketch).builder for sketch in made.sketches))

        def changed(name: str, value: float) -> Source | None:
            return drawn(partial(origin.rebuild, **{name: repr(value)})) if origin.rebuild else None

        stated = as_drawn(origin, options, layout)
        return Source(layout, stated, origin.rebuild is not None, changed if is_live else None)

    def drawn(build: Callable[[], HasArtwork]) -> Source | None:
        try:
            other, own = artwork_of(build()), artwork.composition
            other.composition.edits, other.composition.title = own.edits, own.title
            layout = other.layout(options)
            layout.panels()
        except GeomkitError:
            return None
        return source(other, layout)

    presets = map(drawn, artwork.presets.values() if is_live else ())
    (laid_out := laid_out or artwork.layout(options)).check_parts()
    return to_lesson([source(artwork, laid_out), *filter(None, presets)], links)


def as_drawn(origin: Origin, options: SaveOptions, layout: Layout) -> Origin:
    """With the options for its command. In a gallery, a name to drop or keep may be another figure's."""
    drawing: dict[str, object] = {
        **options,
        "mono": bool(options.get("mono")),
        "bare": bool(options.get("bare")),
    }
    for option in ("drop", "keep"):
        drawing[option] = list(filter(layout.parts.called, names_in(options, option)))
    return replace(origin, drawing=drawing)


def embedded(artwork: Artwork, height: int, options: LessonOptions) -> Lesson:
    if isinstance(height, bool) or not isinstance(height, int) or height < 200:
        raise InputError(f"A lesson's height is a whole number of pixels from 200 up, not {height!r}.")
    with worded(artwork, drawing := cast(SaveOptions, options)):
        page = lesson_contents(artwork, drawing)
    return Lesson(page.decode(), artwork.composition.title, height)


@dataclass(frozen=True)
class Lesson:
    """What `Sketch.lesson` and `Plate.lesson` return: the live lesson, which shows itself in a notebook.

    It stands in a frame `height` pixels high, which can't reach the notebook's page.
    """

    _page: str = field(repr=False)
    title: str
    height: int

    def _repr_html_(self) -> str:
        from html import escape

        return (
            f'<iframe title="{escape(self.title)}" srcdoc="{escape(self._page)}" height="{self.height}" '
            'sandbox="allow-scripts allow-downloads allow-modals allow-forms" '
            'allow="fullscreen; clipboard-write" '
            'style="width:100%;border:1px solid #dde2e9;border-radius:6px;box-sizing:border-box"></iframe>'
        )
