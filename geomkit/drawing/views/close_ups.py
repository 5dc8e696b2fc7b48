"""The close-ups of a sheet: as few windows as will show each of its new things apart from its neighbours."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from geomkit.drawing.canvas.ink import diagonal_of, grown, inside, middle_of, xy
from geomkit.drawing.canvas.scene import Thing, marks_among
from geomkit.drawing.canvas.window import MILLIMETRES, Window, standard_scale
from geomkit.drawing.marks.stencil import standing_at
from geomkit.drawing.views.crowds import Detail
from geomkit.geometry.shapes import Point, Segment
from geomkit.record.marking import DETAIL, DIMENSION, RADIUS
from geomkit.record.marks import Mark, traits_of

# In millimetres of paper.
APART = 3.2  # a new point and its nearest neighbour
_SHORT, _LEGIBLE = 4.4, 6.0  # a stroke or a dimension that is too short, and the least that it is given
_AMPLE = 30.0  # no close-up spreads a point and its neighbour further
_NEARBY = 14.0  # in the whole view, the farthest that two things in one close-up stand apart
_SAME = 1e-10  # of the drawing's size and its distance from the origin: floats can't show less
_LEAST_GAIN, _MOST_CLOSE_UPS, _MOST_CONTEXT = 2.0, 11, 12


@dataclass(frozen=True, eq=False)
class Site:
    """A new `thing` that is only seen in a view that holds these `points`, at this `scale` or more."""

    thing: Thing
    points: tuple[Point, ...]
    scale: float
    largest: float = np.inf  # beyond which a close-up shows no more

    @property
    def is_asked(self) -> bool:
        return bool(marks_among([self.thing], DETAIL))

    def covers(self, new: Iterable[Thing]) -> list[Thing]:
        """Its own thing. An author's detail also stands for the strokes that start at its points."""
        held = set(map(id, self.points)) if self.is_asked else set()
        return [
            self.thing,
            *(thing for thing in new if held and thing.points and id(thing.points[0]) in held),
        ]


class Dots:
    """The points that a view has at the end of a step."""

    def __init__(self, things: Iterable[Thing], window: Window) -> None:
        self.things = [
            thing for thing in things if isinstance(thing.shape, Point) and window.holds(thing.shape)
        ]
        self.spots = np.array([window.scene.at(thing.points[0]) for thing in self.things], complex)
        self.same = _SAME * (abs(window.middle) + window.clip[2] / window.scale)

    def around(self, spot: complex) -> Iterator[tuple[Thing, float]]:
        """The others with their distances, nearest first. Those that coincide with the spot are left out."""
        distances = np.abs(self.spots - spot)
        return (
            (self.things[n], float(distances[n]))
            for n in np.argsort(distances, kind="stable")
            if distances[n] > self.same
        )


def sites_of(new: Iterable[Thing], strokes: Container[object], dots: Dots, window: Window) -> Iterator[Site]:
    """Crowded points, short `strokes` and dimensions, and what their author meant for a detail."""
    closer = _LEAST_GAIN * window.scale
    for thing in new:
        points = thing.points if isinstance(thing.shape, Segment | Mark) else standing_at(thing)
        if not points or not window.holds(*points):
            continue
        size = abs(diagonal_of(map(window.scene.at, points)))
        if isinstance(thing.shape, Point):
            neighbour, gap = next(dots.around(window.scene.at(thing.shape)), (thing, np.inf))
            if gap * window.scale < APART:
                yield Site(thing, (*points, *neighbour.points), 1.2 * APART / gap, _AMPLE / gap)
        elif asked := marks_among([thing], DETAIL):
            ratio = (asked[0][1].size or 0) * MILLIMETRES.get(window.diagram.unit, 1)
            yield Site(thing, points, closer, max(ratio or (np.inf if size > dots.same else 0), 2 * closer))
        elif size > dots.same and (thing.entry in strokes or _is_dimension(thing)):
            if size * window.scale < _SHORT:
                yield Site(thing, points, _LEGIBLE / size, 2 * _AMPLE / size)
            elif thing.style.view == "details" and isinstance(thing.shape, Mark):
                yield Site(thing, points, closer)


def close_ups(sites: Sequence[Site], dots: Dots, whole: Window, size: complex) -> list[Detail]:
    """Windows of this size, in the order of their sites. Each takes in what neighbours it can."""
    found: dict[int, Detail] = {}
    waiting = sorted(sites, key=lambda site: (not site.is_asked, site.scale))
    while waiting and len(found) < _MOST_CLOSE_UPS:
        window, points = _framed(waiting, dots, whole, size)
        shown = {site for site in waiting if site is waiting[0] or _shows(window, site)}
        waiting = [site for site in waiting if site not in shown]
        if window.scale > whole.scale:
            places = [place for place, site in enumerate(sites) if site in shown]
            asked = next((sites[place].thing for place in places if sites[place].is_asked), None)
            found[places[0]] = Detail(points, window, asked, is_close_up=True)
    return [found[place] for place in sorted(found)]


def _framed(
    sites: Sequence[Site], dots: Dots, whole: Window, size: complex
) -> tuple[Window, tuple[Point, ...]]:
    """About the first site."""
    first, at, margin = sites[0], whole.scene.at, 4 * whole.look.lettering
    if first.is_asked:  # it may be a tall group of points, which must be shown whole
        tall = abs(diagonal_of(map(at, first.points)).imag) * min(first.largest, 3 * first.scale)
        size = complex(size.real, min(max(size.imag, tall + 2 * margin), 2 * size.real))
    points, least = first.points, max(first.scale, _LEAST_GAIN * whole.scale)
    largest, spot = max(first.largest, 2 * least), at(first.points[0])

    def scale_for(held: Sequence[Point], most: float) -> float:
        extent = zip(xy(diagonal_of(map(at, held))), xy(size), strict=True)
        fitting = (max(room - 2 * margin, room / 3) / span for span, room in extent if span)
        return standard_scale(min(most, *fitting, 1e15 * whole.scale))

    nearby = (site for site in sites[1:] if abs(at(site.points[0]) - spot) * whole.scale < _NEARBY)
    for site in sorted(() if first.is_asked else nearby, key=lambda site: abs(at(site.points[0]) - spot))[
        : 4 * _MOST_CONTEXT
    ]:
        most = max(largest, 2 * site.scale)
        if scale_for((*points, *site.points), most) >= max(least, site.scale):
            points, least, largest = (*points, *site.points), max(least, site.scale), most
    for _, (thing, gap) in zip(range(_MOST_CONTEXT), dots.around(spot), strict=False):
        if gap * whole.scale < _NEARBY / 2 and scale_for((*points, *thing.points), largest) >= 1.8 * least:
            points += thing.points
    clip = (-size.real / 2, -size.imag / 2, size.real / 2, size.imag / 2)
    scale, middle = scale_for(points, largest), middle_of(map(at, points))
    return replace(whole, middle=middle, scale=scale, clip=clip, is_detail=True, slack=1.0), points


def _is_dimension(thing: Thing) -> bool:
    """Of the length between its two points. A diameter is legible however small its circle."""
    return isinstance(thing.shape, Mark) and traits_of(thing.shape) in (DIMENSION, RADIUS)


def _shows(window: Window, site: Site) -> bool:
    room = grown(window.clip, -3 * window.look.lettering)
    return window.scale >= site.scale and all(inside(window(point), room) for point in site.points)
