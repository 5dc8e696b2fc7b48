"""The parts of a mechanism: pins, links, supports and the ground."""

import cmath
import math

from geomkit.drawing.canvas.ink import Ink, bow, box_about, run, unit
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.look import WHITE
from geomkit.drawing.marks.pins import Pin
from geomkit.drawing.marks.stencil import Depth, Stencil, inked
from geomkit.drawing.marks.surroundings import LINK_RADIUS
from geomkit.drawing.page import Contour, Group, Path
from geomkit.record.marking import GROUND, LINK, PIN, SUPPORT
from geomkit.record.marks import Mark

_PIN, _BRACKET = 1.1, 5.0  # mm: the radius of a pin, and the height of a support
_HATCH = 1.4  # mm between the strokes of a ground, and their depth


class Joint(Stencil, draws=[PIN]):
    depth = Depth.PINS

    def ink(self) -> Ink:
        at = self.spots[0]
        ring = Group((Path((bow(at, _PIN),), self.medium, WHITE),), "outline")
        return Ink([ring], solids=[box_about(at, _PIN)])


class Support(Joint, draws=[SUPPORT]):
    """Its second point only gives the direction of the ground."""

    depth = Depth.SUPPORTS  # its white bracket would hide an arrow
    anchored = slice(1)

    def ink(self) -> Ink:
        (at, ground), joint = self.spots, super().ink()
        down = unit(ground - at)
        triangle = run(at, at + down * (_BRACKET + 2.8j), at + down * (_BRACKET - 2.8j), closed=True)
        bracket = Group((Path((triangle,), self.medium, WHITE),), "outline")
        base = _ground(self, at + down * (_BRACKET - 5j), at + down * (_BRACKET + 5j))
        return Ink([bracket, base, *joint.groups], solids=[*joint.solids, box_about(at + down * 4.2, 2.4)])

    def pins(self, ink: Ink) -> list[Pin]:
        at, ground = self.mark.points
        return [Pin(at, ground - at)]


class Link(Stencil, draws=[LINK]):
    depth = Depth.BODIES

    def ink(self) -> Ink:
        a, b = self.spots
        across = cmath.phase(b - a) + math.pi / 2
        ends = (
            *bow(a, LINK_RADIUS, across, math.pi).pieces,
            *bow(b, LINK_RADIUS, across + math.pi, math.pi).pieces,
        )
        return inked("outline", Path((Contour(ends, True),), self.medium, WHITE))


class Ground(Stencil, draws=[GROUND]):
    has_ticks = True

    def ink(self) -> Ink:
        return Ink([_ground(self, *self.spots)])

    def pins(self, ink: Ink) -> list[Pin]:
        """One at the foot of each stroke."""
        (a, b), count = self.mark.points, _stroke_count(*self.spots)
        return [Pin(a + (b - a) * index / count, b - a) for index in range(count + 1)]


def reach_of_joint(joint: Mark, way: complex, window: Window) -> float:
    """How far a pin or a support extends from its point in this direction."""
    at, *ground = map(window, joint.points)
    downward = (way / unit(ground[0] - at)).real if ground else 0
    return (_BRACKET + _HATCH) / downward if downward > 0.7 else _PIN


def _ground(stencil: Stencil, a: complex, b: complex) -> Group:
    """A line, hatched on its right."""
    way, count = unit(b - a), _stroke_count(a, b)
    feet = (a + (b - a) * (index + 1) / count for index in range(count))
    strokes = tuple(run(foot, foot - way * complex(_HATCH, _HATCH)) for foot in feet)
    return Group((Path((run(a, b),), stencil.medium), Path(strokes, stencil.thin)), "outline")


def _stroke_count(a: complex, b: complex) -> int:
    return max(1, round(min(abs(b - a), 3000) / _HATCH))
