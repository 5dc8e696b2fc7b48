"""The new shoe on its hanger, a worn shoe reseated on the wheel, and how their bodies are drawn."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from geomkit import Arc, Circle, Point, Real, Shape, Sketch, Vector, distance

LEFT, DOWN = Vector(-1, 0), Vector(0, -1)
MM_PER_M = 1000

Motion = tuple[tuple[Point, Point], tuple[Point, Point]]


@dataclass(frozen=True)
class Pose:
    """Where a shoe is: the ends and middle of its face, its hinge and its centre of weight."""

    A: Point
    B: Point
    C: Point
    D: Point
    S: Point


@dataclass(frozen=True)
class Brake(Pose):
    """The new shoe, with the wheel about O and the hanger's pin E."""

    O: Point
    E: Point
    wheel: Circle

    def at(self, s: Sketch, radius: Real, turn: Real) -> Point:
        """The point at a radius from O, turned anticlockwise from OC."""
        return self.O + Vector.polar(radius, turn - s["drop_angle"])


def new_brake(s: Sketch) -> Brake:
    """The points of the new shoe. Forward, the wheel turns clockwise."""
    R, half, drop = s["wheel_radius"], s["wrap_angle"] / 2, s["drop_angle"]
    O = s.point("O", 0, 0, fixed=True)
    wheel = s.circle(O, radius=R, name="wheel")
    s.style(wheel, role="outline", extent="cropped", label="")
    C = s.polar("C", O, R, -drop)
    A, B = s.rotate("A", C, -half, about=O), s.rotate("B", C, half, about=O)
    outward = (C - O) / R
    D = s.point("D", C + outward * (s["thickness"] + s["holder_depth"]))
    E = s.point("E", D - outward.turned(-s["hanger_angle"]) * s["hanger_length"])
    S = s.point("S", D - outward * s["weight_offset"])
    return Brake(A, B, C, D, S, O, E, wheel)


def back(s: Sketch, brake: Brake) -> tuple[Arc, Shape]:
    """The arc of the new shoe's back, and the holder that joins it to the hinge. Neither is drawn."""
    O, D, radius, half = brake.O, brake.D, s["wheel_radius"] + s["thickness"], s["wrap_angle"] / 2
    boss = (brake.C - O).turned() * (s["wrap_angle"] / 22)
    with s.styled(visible=False):
        arc = s.arc(O, brake.at(s, radius, -half), brake.at(s, radius, half))
        seat = s.arc(O, brake.at(s, radius, -half * 3 / 5), brake.at(s, radius, half * 3 / 5))
        return arc, s.region(seat, s.arc(D, D - boss, D + boss))


def draw_shoe(
    s: Sketch,
    brake: Brake,
    face: Sequence[tuple[Point, Point, Point]] = (),
    motion: Motion | None = None,
    **style: Any,
) -> list[Shape]:
    """The holder and lining, where a `motion` takes them. An arc of a worn `face` is centre, start, end."""
    arc, holder = back(s, brake)
    with s.styled(visible=False):
        lining = s.region(*(s.arc(*each) for each in face or [(brake.O, brake.A, brake.B)]), arc)
        parts = [s.move(None, each, *motion) if motion else each for each in (holder, lining)]
    s.style(*parts, visible=True)
    s.style(parts[0], view="main")
    s.style(parts[1], weight="thick", **(style or {"fill": "grey"}))
    return parts


def draw_hanger(s: Sketch, brake: Brake, hinge: Point) -> list[Shape]:
    with s.styled(view="main"):
        return [s.mark.link(brake.E, hinge), s.mark.support(brake.E, toward=-DOWN), s.mark.pin(hinge)]


def draw_rotation(s: Sketch, brake: Brake) -> Shape:
    """The arrow of forward running, inside the rim."""
    at = brake.at(s, s["wheel_radius"] * 0.9, s["wrap_angle"] / 2 + 0.16)
    with s.styled(view="main"):
        return s.mark.rotation(brake.O, -1, "forward", at=at)


def load_moments(s: Sketch, E: Point, pose: Pose, hinge_sense: int) -> tuple[Real, Real]:
    """The loads' anticlockwise moments: on shoe and hanger about E, and on the shoe about its hinge."""
    P, G = LEFT * s["push"], DOWN * s["weight"]
    about_pin = (pose.D - E).cross(P) + (pose.S - E).cross(G)
    return about_pin, (pose.S - pose.D).cross(G) + hinge_sense * MM_PER_M * s["hinge_moment"]


def tipped_end(s: Sketch, name: str, A: Point, B: Point, depth: Real, what: str) -> Point:
    """Where the top of the face is once it has worn `depth` into the shoe, with A unworn."""
    chord = distance(A, B)
    s.require(depth < chord, f"{what} ({{}} mm) must be less than the chord AB ({{}} mm)", depth, chord)
    return s.meet(name, s.compass(A, through=B), s.compass(B, radius=depth), right_of=(A, B))
