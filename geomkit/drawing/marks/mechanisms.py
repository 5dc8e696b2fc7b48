"""The parts of a mechanism: pins, links, supports, sliders and the ground."""

import cmath
import math

from geomkit.drawing.canvas.ink import Ink, bow, box_about, run, unit
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.look import WHITE
from geomkit.drawing.marks.pins import Pin
from geomkit.drawing.marks.stencil import Depth, Stencil, inked
from geomkit.drawing.marks.surroundings import LINK_RADIUS
from geomkit.drawing.page import Contour, Group, Path
from geomkit.record.marking import CLAMP, GROUND, LINK, PIN, ROLLER, SLIDER, SLOT, SUPPORT
from geomkit.record.marks import Mark, traits_of

_PIN, _BRACKET = 1.1, 5.0  # mm: the radius of a pin, and the height of a support
_WHEEL = 0.75  # mm: a roller's radius
_BLOCK = (4 + 2.4j, -4 + 2.4j, -4 - 2.4j, 4 - 2.4j)  # mm: a slider's corners
_HATCH = 1.4  # mm between the strokes of a ground, and their depth


class Joint(Stencil, draws=[PIN]):
    depth = Depth.PINS

    def ink(self) -> Ink:
        at = self.spots[0]
        return Ink([_ring(self, at)], solids=[box_about(at, _PIN)])


class Facing(Stencil):
    """A symbol at its first point. The second only gives a direction."""

    depth = Depth.SUPPORTS  # its white ground would hide an arrow
    anchored = slice(1)

    @property
    def place(self) -> tuple[complex, complex]:
        at, toward = self.spots
        return at, unit(toward - at)

    def pins(self, ink: Ink) -> list[Pin]:
        at, toward = self.mark.points
        return [Pin(at, toward - at)]


class Support(Facing, draws=[SUPPORT]):
    def ink(self) -> Ink:
        at, down = self.place
        ground = _ground(self, at + down * (_BRACKET - 5j), at + down * (_BRACKET + 5j))
        solids = [box_about(at, _PIN), box_about(at + down * 4.2, 2.4)]
        return Ink([*self.base(at, down), ground, _ring(self, at)], solids=solids)

    def base(self, at: complex, down: complex) -> list[Group]:
        return [_bracket(self, at, down, _BRACKET)]


class Roller(Support, draws=[ROLLER]):
    def base(self, at: complex, down: complex) -> list[Group]:
        height = _BRACKET - 2 * _WHEEL
        wheels = tuple(bow(at + down * complex(height + _WHEEL, side), _WHEEL) for side in (-1.5, 1.5))
        return [_bracket(self, at, down, height), Group((Path(wheels, self.medium, WHITE),), "outline")]


class Clamp(Facing, draws=[CLAMP]):
    def ink(self) -> Ink:
        at, inward = self.place
        return Ink([_ground(self, at - inward * 5j, at + inward * 5j)], solids=[box_about(at + inward, 0.7)])


class Block(Facing, draws=[SLOT]):
    """A slider's block and its pin. The second point gives the direction in which it slides."""

    def ink(self) -> Ink:
        at, along = self.place
        outline = run(*(at + along * corner for corner in _BLOCK), closed=True)
        block = Group((Path((outline,), self.medium, WHITE),), "outline")
        return Ink([block, _ring(self, at)], solids=[box_about(at, _BLOCK[0].imag)])


class Slider(Block, draws=[SLIDER]):
    def ink(self) -> Ink:
        (at, along), ink = self.place, super().ink()
        under = at - along * 1j * _BLOCK[0].imag
        ink.groups.insert(0, _ground(self, under - 7 * along, under + 7 * along))
        return ink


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
    """How far a pin, a support or a slider extends from its point in this direction."""
    at, *toward = map(window, joint.points)
    local = way / unit(toward[0] - at) if toward else 0j
    if (kind := traits_of(joint)) in (SLIDER, SLOT):
        depth = _BLOCK[0].imag + (_HATCH if kind is SLIDER and local.imag < 0 else 0)
        return 1 / max(abs(local.real) / _BLOCK[0].real, abs(local.imag) / depth)
    if kind is CLAMP:
        return _HATCH / local.real if local.real > 0.3 else 0.4 if local.real < -0.3 else 5.0
    return (_BRACKET + _HATCH) / local.real if local.real > 0.7 else _PIN


def _ring(stencil: Stencil, at: complex) -> Group:
    return Group((Path((bow(at, _PIN),), stencil.medium, WHITE),), "outline")


def _bracket(stencil: Stencil, at: complex, down: complex, height: float) -> Group:
    triangle = run(at, at + down * (height + 2.8j), at + down * (height - 2.8j), closed=True)
    return Group((Path((triangle,), stencil.medium, WHITE),), "outline")


def _ground(stencil: Stencil, a: complex, b: complex) -> Group:
    """A line, hatched on its right."""
    way, count = unit(b - a), _stroke_count(a, b)
    feet = (a + (b - a) * (index + 1) / count for index in range(count))
    strokes = tuple(run(foot, foot - way * complex(_HATCH, _HATCH)) for foot in feet)
    return Group((Path((run(a, b),), stencil.medium), Path(strokes, stencil.thin)), "outline")


def _stroke_count(a: complex, b: complex) -> int:
    return max(1, round(min(abs(b - a), 3000) / _HATCH))
