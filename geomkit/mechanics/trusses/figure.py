"""The truss itself as it is drawn: its bars, its supports, and the arrows of its loads."""

import cmath
import math
from collections.abc import Sequence

from geomkit import Force, Segment, Sketch, Vector
from geomkit.mechanics.board import Board
from geomkit.mechanics.present import present_place, present_value
from geomkit.mechanics.supports import Pin, Roller
from geomkit.mechanics.trusses.frame import Frame, Member
from geomkit.mechanics.trusses.spaces import Spaces

_DOWN, _UP, _LEFT, _RIGHT = -math.pi / 2, math.pi / 2, math.pi, 0.0


def wished_headings(frame: Frame) -> dict[Member, Sequence[float]]:
    """The ways from its joint in which each outer force would best be drawn. A load would rather push."""
    held = [frame.spots[support.joints[0]] for support in frame.supports]
    grounds = [_DOWN, _LEFT, _RIGHT, _UP]
    if len({spot.real for spot in held}) == 1:  # on a wall
        beside = sum(frame.spots[joint].real - held[0].real for joint in frame.at)
        grounds.insert(0, _LEFT if beside > 0 else _RIGHT)
    wishes: dict[Member, Sequence[float]] = {}
    for support in frame.supports:
        normal = present_place(support.ways[0])
        wishes[support] = grounds if support.ways[1:] else (cmath.phase(-normal), cmath.phase(normal))
    for load, force in frame.loads.items():
        way = present_place(force.direction) * (-1 if present_value(force.size) < 0 else 1)
        wishes[load] = cmath.phase(-way), cmath.phase(way)
    return wishes


def draw_truss(board: Board, frame: Frame, spaces: Spaces, unit: str) -> dict[Member, Segment]:
    """The bars are plain, and only on the sheets. On the plate, each has the look of its force."""
    s = board.s
    with s.styled(role="outline", visible="steps"):
        bars = {bar: s.segment(*(frame.points[joint] for joint in bar.joints)) for bar in frame.bars}
    for support in frame.supports:
        assert isinstance(support.given, Pin | Roller)
        if isinstance(support.given, Roller):
            board.draw_support(support.given)
        else:
            way = cmath.rect(1, spaces.headings[support])
            way = max((-1j, -1 + 0j, 1 + 0j, 1j), key=lambda axis: round((way / axis).real, 3))
            s.mark.support(support.given.point, toward=(round(way.real), round(way.imag)))
    for load, force in frame.loads.items():
        _keep_outside(s, force, spaces.headings[load])
        s.mark.remark(s.label_of(force), value=force.size, unit=unit)
    return bars


def show_reaction(s: Sketch, reaction: Force, vector: Vector, heading: float) -> None:
    """In a colour that no bar has. One that pulls is drawn from its joint, and so keeps off the truss."""
    way = cmath.rect(1, heading)
    s.style(reaction, colour="green")
    outward, across = (vector.dot(Vector(round(w.real, 2), round(w.imag, 2))) for w in (way, way * 1j))
    s.style(reaction, when=outward > abs(across) / 100, push=False)


def _keep_outside(s: Sketch, force: Force, heading: float) -> None:
    """The arrow stays on that side of its joint, whichever way it points."""
    is_ahead = (present_place(force.direction) / cmath.rect(1, heading)).real > 0
    s.style(force, when=force.size < 0 if is_ahead else force.size > 0, push=True)
