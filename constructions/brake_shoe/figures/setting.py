"""What several figures share: the brake with only some of its points shown, and the names of its circles."""

from typing import Literal, TypeAlias

from constructions.brake_shoe import steps
from constructions.brake_shoe.shoe import Brake, Worn
from constructions.brake_shoe.styles import draw_rotation, draw_shoe, unseen
from geomkit import Circle, Point, Real, Shape, Sketch, Vector, degrees, radians

_Side: TypeAlias = Literal["above left", "below left", "below"]


def brake_showing(s: Sketch, *names: str) -> Brake:
    """The paper's data. Only the wheel, its centre and the points of these names are drawn."""
    with unseen(s):
        brake = steps.step_1(s, show_working="E" in names)
    s.style(brake.wheel, brake.O, *names, visible=True)
    return brake


def draw_lining(s: Sketch, brake: Brake) -> Shape:
    """The new shoe without its holder, for a figure in which the hinge plays no part."""
    holder, lining = draw_shoe(s, brake)
    s.style(holder, visible=False)
    return lining


def name_circle(s: Sketch, circle: Circle, name: str, turn: Real | int, side: _Side | None = None) -> Shape:
    """Writes the name on a leader to the circle, `turn` degrees anticlockwise from its rightmost point."""
    with s.styled(view="main", side=side):
        return s.mark.leader(circle.centre + Vector.polar(circle.radius, radians(turn)), name)


def name_tread(s: Sketch, brake: Brake) -> Shape:
    """A little above the shoe."""
    return name_circle(s, brake.wheel, "tread", degrees(s["wrap_angle"] / 2 - s["drop_angle"]) + 9)


def corners(s: Sketch, brake: Brake) -> list[Point]:
    """Of the new shoe, to frame a view."""
    R, half = s["wheel_radius"], s["wrap_angle"] / 2
    return [brake.at(s, radius, turn) for radius in (R, R + s["thickness"]) for turn in (-half, half)]


def draw_seated(s: Sketch, brake: Brake, worn: Worn) -> list[Shape]:
    """A worn state of Fig. 8 on the wheel, for a view that lists `only` what it draws."""
    s.style(brake.wheel, visible=True)
    face = [(worn.O_, worn.face.A, worn.B_)]
    return [brake.O, brake.wheel, *draw_shoe(s, brake, face, worn.motion), draw_rotation(s, brake)]


def shown_as(s: Sketch, **points: Point) -> list[Shape]:
    """Points of Fig. 8 under plain letters, for a figure that has one position of the shoe."""
    for label, point in points.items():
        s.style(point, label=label, colour="black", visible=True)
    return list(points.values())
