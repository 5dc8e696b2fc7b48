"""From laid-out plates to the lesson's file."""

import linecache
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from importlib.metadata import version
from itertools import islice
from pathlib import Path
from textwrap import shorten

from geomkit.drawing.layout.plate import Layout
from geomkit.drawing.look import ACCENT
from geomkit.drawing.page import Page
from geomkit.formats.svg import to_svg
from geomkit.lesson.courses import changes, departures, trials
from geomkit.lesson.document import document
from geomkit.lesson.labels import Glyphs
from geomkit.lesson.nodes import Json
from geomkit.lesson.notation import notation
from geomkit.lesson.origin import Origin
from geomkit.lesson.scene import SceneData
from geomkit.lesson.solvers import PRESET_STATES, STATES
from geomkit.text.markup import Link
from geomkit.text.sentences.record import SOURCE
from geomkit.text.sentences.views import UNTITLED
from geomkit.text.spans import printable

# A course is as slow to write as the scene itself.
_COURSES, _PRESET_COURSES, _ATTEMPTS = 6, 3, 12
_QUOTED = 120  # characters of a line of code


@dataclass(frozen=True)
class Source:
    """A plate for a lesson. It `rebuilds` if its command or its `at` runs the code that built it.

    `changed` does so for another value of one input, and gives None if that is impossible.
    """

    layout: Layout
    origin: Origin | None
    rebuilds: bool
    changed: "Callable[[str, float], Source | None] | None" = None


def to_lesson(plates: Sequence[Source], links: Sequence[Link] = ()) -> bytes:
    """The first plate opens, and the others are its presets. The same plates give the same bytes."""
    data = lesson_data(plates)
    return document(plates[0].layout.composition.title or UNTITLED(), data, links)


def lesson_data(plates: Sequence[Source], *, is_served: bool = False) -> Json:
    """With Python behind the page, no solver's state is precomputed, and each object tells its line."""
    glyphs, charts = Glyphs(), dict[str, int]()

    def chart(page: Page) -> int:
        return charts.setdefault(to_svg(page).decode(), len(charts))

    scene_of, scenes = partial(SceneData, glyphs=glyphs, chart=chart), []
    told: list[Json] = []
    for place, source in enumerate(plates):
        scene = scene_of(source.layout, source.origin, source.rebuilds)
        made = scene.data(0 if is_served else PRESET_STATES if place else STATES)
        for (_, thing), written in zip(scene.things, made["objects"], strict=True):
            if is_served and thing.entry.source:
                written["source"] = _quoted(*thing.entry.source)
        courses = _courses(source, scene, made["inputs"], scene_of)
        others = [
            (home, made | course) for home, course in islice(courses, _PRESET_COURSES if place else _COURSES)
        ]
        told += [made, *(course for _, course in others)]
        scenes.append(
            made | {"courses": [{"home": home, "changes": changes(made, course)} for home, course in others]}
        )
    first = plates[0].layout
    return {
        "version": version("geomkit-sketch"),
        "accent": first.look.ink(ACCENT),
        "lettering": first.look.lettering,
        "figures": glyphs.figures(),
        "glyphs": glyphs.outlines(),
        "charts": list(charts),
        "scenes": scenes,
        "notation": notation(told),
    }


def _quoted(file: str, line: int) -> str:
    """Where a line of code is, and under that the code."""
    code = shorten(linecache.getline(file, line), _QUOTED, placeholder=" …")
    return "\n".join(map(printable, [SOURCE(file=Path(file).name, line=line), code])).strip()


def _courses(
    source: Source, scene: SceneData, inputs: Sequence[Json], scene_of: Callable[..., SceneData]
) -> Iterator[tuple[tuple[int, float], Json]]:
    """The figure built anew for values at which its code takes another branch: see Course in web/types.d.ts.

    One course serves every slider position that takes the same branches.
    """
    if not (scene.guards and source.changed):
        return
    order = [control["name"] for control in inputs]
    controls = {control["name"]: control for control in inputs if not control["fixed"]}
    stops = trials(control for control in controls.values() if control["stops"])
    left = departures(scene.guards, trials(controls.values()), scene.nodes, scene.parameters, {})
    for _ in range(_ATTEMPTS):
        # Once set, an input that follows others has lost its formula, so that course would serve it alone.
        names = [name for name, values in left.items() if values and not controls[name]["follows"]]
        if not names:
            return
        name = max(names, key=lambda name: len(left[name]))
        value = left[name].pop(len(left[name]) // 2)
        if not (built := source.changed(name, value)):
            continue
        course = scene_of(built.layout, built.origin, built.rebuilds, base=scene)
        starts = {name: controls[name]["start"]}
        before, left = left, departures(course.guards, left, course.nodes, course.parameters, starts)
        served = {key: sorted(set(values) - set(left.get(key, ()))) for key, values in before.items()}
        served[name].append(value)
        wanted = {key: served.get(key, []) for key in stops} if name in stops else stops
        yield (order.index(name), value), course.course_data(inputs, wanted, starts)
