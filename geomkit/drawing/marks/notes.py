"""Marks that annotate the geometry: words at a point, right angles, equal lengths, remarks and details."""

from geomkit.drawing.canvas.ink import Ink, Tag, bow, run, unit
from geomkit.drawing.marks.pins import Pin, hand_of
from geomkit.drawing.marks.stencil import Stencil, inked, pairs
from geomkit.drawing.page import Path
from geomkit.record.marking import DETAIL, EQUAL, LEADER, REMARK, RIGHT_ANGLE, TEXT
from geomkit.record.tables import TABLE


class Leader(Stencil, draws=[LEADER]):
    def ink(self) -> Ink:
        (at,) = self.spots
        tag = Tag(self.thing.label, (at,), self.mark.value, self.mark.unit, 3.0, always_leader=True)
        return inked("text", Path((bow(at, 0.3),), None, self.colour), tag=tag)


class Words(Stencil, draws=[TEXT]):
    def ink(self) -> Ink:
        (at,) = self.spots
        way, reach = self.around.bar_at(at) or (0j, 0.0)
        clearance = 1.42 * reach + 0.8 if way else 0.4  # enough at 45° to the bar too
        stated, centred = (self.mark.value, self.mark.unit), self.mark.size == 0
        tag = Tag(self.thing.label, (at,), *stated, clearance, astride=way, centred=centred)
        return inked("text", tag=tag)


class RightAngle(Stencil, draws=[RIGHT_ANGLE]):
    anchored = slice(1, 2)  # the vertex

    def ink(self) -> Ink:
        a, vertex, b = self.spots
        size = min(2.2, 0.6 * abs(a - vertex), 0.6 * abs(b - vertex))
        u, v = unit(a - vertex) * size, unit(b - vertex) * size
        corner = Path((run(vertex + u, vertex + u + v, vertex + v),), self.thin)
        tag = Tag(self.thing.label, (vertex + u + v,), prefer=u + v)
        return inked("dimension", corner, tag=tag) if size > 0.2 else inked("dimension")

    def pins(self, ink: Ink) -> list[Pin]:
        a, vertex, b = self.mark.points
        return [Pin(vertex, a - vertex, hand_of((a - vertex).cross(b - vertex), self.window))]


class Equal(Stencil, draws=[EQUAL]):
    """Its points are the two ends of each segment in turn."""

    has_ticks = True

    def ink(self) -> Ink:
        count, strokes = int(self.mark.size or 1), []
        for a, b in pairs(self.spots):
            way = unit(b - a)
            for index in range(count) if abs(b - a) > 1 else ():
                middle = (a + b) / 2 + way * 0.7 * (index - (count - 1) / 2)
                strokes.append(run(middle - 1.1j * way, middle + 1.1j * way))
        return inked("dimension", Path(tuple(strokes), self.thin)) if self.mark.points else Ink()

    def pins(self, ink: Ink) -> list[Pin]:
        return [Pin(a + (b - a) / 2, b - a) for a, b in pairs(self.mark.points)]


class OutsideView(Stencil, draws=[REMARK, TABLE, DETAIL]):
    """The panel sets these: a remark or a table in its footer, and a detail as a view of its own."""

    anchored = None

    def ink(self) -> Ink:
        return Ink()
