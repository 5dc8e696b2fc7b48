"""What both drawings of the pair share. Clearance and wear are drawn k times their size."""

from dataclasses import dataclass

from constructions.bushing_wear.life import Worn
from geomkit import Arc, Circle, Line, Point, Real, Sketch, Vector, maximum

DOWN = Vector(0, -1)


@dataclass(frozen=True)
class Bushing:
    O: Point
    bore: Circle
    outside: Circle
    load_line: Line


def draw_bushing(s: Sketch, k: Real, drop: Real) -> Bushing:
    """The new bushing, with a wall thick enough for a shaft that sinks by `drop`."""
    radius = s["shaft_radius"] + k * s["diametral_clearance"] / 2
    O = s.point("O", 0, 0, fixed=True)
    outer = radius + maximum(0.2 * radius, 1.55 * k * drop)
    with s.styled(role="outline", extent="whole", label=""):
        bore, outside = s.circle(O, radius=radius, name="bore"), s.circle(O, radius=outer, name="outside")
        s.style(s.region(outside, holes=[bore], name="bushing"), hatch=True, weight="none")
    s.style(s.segment(O - DOWN * (1.04 * outer), O + DOWN * (1.04 * outer)), role="centre")
    with s.styled(visible=False):
        load_line = s.parallel(O, DOWN, name="load line")
    s.mark.remark(
        "The angles look wider than they are, as clearance and wear are drawn enlarged by k", value=k
    )
    return Bushing(O, bore, outside, load_line)


def draw_shaft(s: Sketch, bushing: Bushing, k: Real, state: Worn, centre: str, name: str) -> Circle:
    """The worn shaft, about a new point named `centre`."""
    middle = s.lay_off(centre, bushing.O, bushing.load_line, k * (state.clearance + state.drop))
    shaft = s.circle(middle, radius=s["shaft_radius"] - k * state.shaft_wear, name=name)
    s.style(shaft, role="outline", extent="whole", label="")
    return shaft


def draw_worn(s: Sketch, contact: Arc, *others: Arc, name: str, legend: str) -> None:
    """Tints what is worn away between the arc of contact and the other arcs."""
    area = s.region(contact, *others, name=name)
    s.style(area, fill="red", weight="none", label="", legend=legend)
    s.style(s.arc(contact.centre, contact.start, contact.end), role="result")


def outward(angle: Real | float) -> Vector:
    """The unit vector at an angle from the load line, positive to the right."""
    return DOWN.turned(angle)
