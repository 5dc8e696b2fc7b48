"""From laid-out plates to the lesson's file."""

from collections.abc import Sequence
from importlib.metadata import version

from geomkit.drawing.layout import Layout
from geomkit.drawing.page import Page
from geomkit.drawing.sheets import ACCENT
from geomkit.formats.lesson.document import document
from geomkit.formats.lesson.labels import Glyphs
from geomkit.formats.lesson.origin import Origin
from geomkit.formats.lesson.scene import SceneData
from geomkit.formats.lesson.solvers import PRESET_STATES, STATES
from geomkit.formats.svg import to_svg


def to_lesson(plates: Sequence[tuple[Layout, Origin | None]]) -> bytes:
    """The first plate opens, and the others are its presets. The same plates give the same bytes."""
    glyphs, charts = Glyphs(), dict[str, int]()

    def chart(page: Page) -> int:
        return charts.setdefault(to_svg(page).decode(), len(charts))

    scenes = [
        SceneData(layout, origin, glyphs, chart).data(PRESET_STATES if place else STATES)
        for place, (layout, origin) in enumerate(plates)
    ]
    first = plates[0][0]
    data = {
        "version": version("geomkit-sketch"),
        "accent": first.look.ink(ACCENT),
        "lettering": first.look.lettering,
        "figures": glyphs.figures(),
        "glyphs": glyphs.outlines(),
        "charts": list(charts),
        "scenes": scenes,
    }
    return document(first.composition.title or "Construction", data)
