"""The geometry itself: points as dots, and every other shape as a stroked, filled or hatched curve."""

import cmath
import math
from collections.abc import Iterator, Sequence

from geomkit.drawing.canvas.clipping import area_within, clipped, hatching
from geomkit.drawing.canvas.ink import DOT, Ink, Tag, bow, box_about, fill_of, grown, inside, pen_of, xy
from geomkit.drawing.canvas.outlines import MIDWAY, contours_of, spots_along
from geomkit.drawing.look import WEIGHTS, WHITE, tint
from geomkit.drawing.marks.pins import ACROSS, Pin
from geomkit.drawing.marks.stencil import Depth, Stencil
from geomkit.drawing.page import Contour, Dot, Group, Hatch, Path, Pen
from geomkit.geometry.shapes import Arc, Circle, Conic, Line, Point, Ray, Round, Segment, Shape, find_all

HATCH_SPACING = 1.5  # mm
# Where a label may stand, as shares of a curve's length, best first.
# A line stops just past a point, so a label at its very end would be read as that point's.
_OFF_CENTRE = (0.72, 0.28, 0.6, 0.4, 0.92, 0.08)
_ROUND_ABOUT = (0.375, 0.125, 0.625, 0.875, 0.25, 0.5, 0.75, 0.05, 0.95)
_LABEL_SHARES = {"line": _OFF_CENTRE, "ray": _OFF_CENTRE, "segment": MIDWAY, "arc": MIDWAY}


class PointDot(Stencil, draws=[Point]):
    depth = Depth.POINTS
    anchored = None

    def ink(self) -> Ink:
        (at,) = self.spots
        if not inside(at, grown(self.window.clip, -1.5)):
            return Ink()
        marker = Path((bow(at, DOT),), Pen(WHITE, WEIGHTS["thin"]), self.colour)
        group = Group((marker,), "point", meaning=Dot(xy(at)))
        return Ink([group], Tag(self.thing.label, (at,), clearance=1.15), [box_about(at, DOT + 0.1)])


class Curve(Stencil, draws=[Shape]):
    depth = Depth.BODIES
    anchored = None

    def ink(self) -> Ink:
        thing, window = self.thing, self.window
        contours = contours_of(thing, window)
        ink = Ink(list(self._shading([contour for contour in contours if contour.closed])))
        if seen := clipped(contours, window.clip):
            pen = pen_of(thing, window.look)
            ink.groups.append(Group((Path(seen, pen),) if pen else (), thing.layer))
            is_whole = isinstance(self.shape, Segment) and window.holds(*thing.points)
            if thing.label and (not window.is_detail or is_whole or thing.style.view == "details"):
                shares = _LABEL_SHARES.get(self.shape.noun, _ROUND_ABOUT)
                ink.tag = Tag(thing.label, spots_along(seen, shares))
        return ink

    def pins(self, ink: Ink) -> list[Pin]:
        """None: the page draws a curve from its own numbers."""
        return []

    def label_pin(self, pins: Sequence[Pin], anchor: complex) -> Pin:
        """The point that makes a triangle of constant shape with two points of the curve."""
        window = self.window
        points = [point for point in self._landmarks(anchor) if cmath.isfinite(window(point))]
        a, *others = sorted(points, key=lambda point: abs(window(point) - anchor))
        b = next((point for point in others if abs(window(point) - window(a)) > 0.5), None)
        if b is None:
            return Pin(a).moved(anchor, window)
        share, aside = (round(part, 5) or 0 for part in xy((anchor - window(a)) / (window(b) - window(a))))
        return Pin(a + (b - a) * share + (b - a).turned() * aside)

    def _landmarks(self, near: complex) -> list[Point]:
        thing, window = self.thing, self.window
        match shape := self.shape:
            case Conic():
                return [shape.origin, shape.origin + shape.axis * shape.a]
            case Round():
                riders = window.scene.riders(thing) if thing.extent == "marks" else []
                points = riders or ([shape.start, shape.end] if isinstance(shape, Arc) else [])
                rim = min(points, key=lambda point: abs(window(point) - near), default=None)
                return [shape.centre, rim or shape.centre + ACROSS * shape.radius]
            case Line() | Ray():
                return [*window.scene.riders(thing), shape.start + shape.direction]
        rims = [circle.centre + ACROSS * circle.radius for circle in find_all(Circle, shape)]
        return [*thing.points, *rims]

    def _shading(self, boundary: Sequence[Contour]) -> Iterator[Group]:
        fill, angle = fill_of(self.thing, self.window.look), self.thing.style.hatch
        if angle is not None and self.window.is_detail:  # hatching would bury what a detail is there to show
            fill, angle = fill if fill not in (None, WHITE) else tint(self.colour, 0.07), None
        if (fill or angle is not None) and (area := area_within(boundary, self.window.clip)):
            if fill:
                yield Group((Path(area, None, fill),), "hatch")
            if angle is not None:
                meaning = Hatch(area, math.radians(angle), HATCH_SPACING)
                pen = Pen(tint(self.colour, 0.6), WEIGHTS["thin"])
                lines = Path(hatching(area, meaning.angle, meaning.spacing), pen)
                yield Group((lines,), "hatch", meaning=meaning)
