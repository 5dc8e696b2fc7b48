"""The parts of a mechanism: pins, links, supports and the ground."""

import cmath
import math

from geomkit.drawing.canvas.ink import Ink, bow, box_about, run, unit
from geomkit.drawing.look import WHITE
from geomkit.drawing.marks.pins import Pin
from geomkit.drawing.marks.stencil import Depth, Stencil, inked
from geomkit.drawing.page import Contour, Group, Path
from geomkit.record.marking import GROUND, LINK, PIN, SUPPORT

_PIN, _BAR = 1.1, 1.8  # mm: the radius of a pin, and of a link's end
_HATCH = 1.4  # mm between the strokes of a ground, and their depth


class Joint(Stencil, draws=[PIN]):
    depth = Depth.PINS

    def ink(self) -> Ink:
        at = self.spots[0]
        ring = Group((Path((bow(at, _PIN),), self.medium, WHITE),), "outline")
        return Ink([ring], solids=[box_about(at, _PIN)])


class Support(Joint, draws=[SUPPORT]):
    """Its second point only gives the direction of the ground."""

    anchored = slice(1)

    def ink(self) -> Ink:
        (at, ground), joint = self.spots, super().ink()
        down = unit(ground - at)
        triangle = run(at, at + down * (5 + 2.8j), at + down * (5 - 2.8j), closed=True)
        bracket = Group((Path((triangle,), self.medium, WHITE),), "outline")
        base = _ground(self, at + down * (5 - 5j), at + down * (5 + 5j))
        return Ink([bracket, base, *joint.groups], solids=[*joint.solids, box_about(at + down * 4.2, 2.4)])

    def pins(self, ink: Ink) -> list[Pin]:
        at, ground = self.mark.points
        return [Pin(at, ground - at)]


class Link(Stencil, draws=[LINK]):
    depth = Depth.BODIES

    def ink(self) -> Ink:
        a, b = self.spots
        across = cmath.phase(b - a) + math.pi / 2
        ends = (*bow(a, _BAR, across, math.pi).pieces, *bow(b, _BAR, across + math.pi, math.pi).pieces)
        return inked("outline", Path((Contour(ends, True),), self.medium, WHITE))


class Ground(Stencil, draws=[GROUND]):
    has_ticks = True

    def ink(self) -> Ink:
        return Ink([_ground(self, *self.spots)])

    def pins(self, ink: Ink) -> list[Pin]:
        """One at the foot of each stroke."""
        (a, b), count = self.mark.points, _stroke_count(*self.spots)
        return [Pin(a + (b - a) * index / count, b - a) for index in range(count + 1)]


def _ground(stencil: Stencil, a: complex, b: complex) -> Group:
    """A line, hatched on its right."""
    way, count = unit(b - a), _stroke_count(a, b)
    feet = (a + (b - a) * (index + 1) / count for index in range(count))
    strokes = tuple(run(foot, foot - way * complex(_HATCH, _HATCH)) for foot in feet)
    return Group((Path((run(a, b),), stencil.medium), Path(strokes, stencil.thin)), "outline")


def _stroke_count(a: complex, b: complex) -> int:
    return max(1, round(min(abs(b - a), 3000) / _HATCH))
