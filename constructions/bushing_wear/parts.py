"""The bushing and the worn shaft, as both figures construct them. Clearance and wear are enlarged by k."""

from dataclasses import dataclass

from constructions.bushing_wear import styles
from constructions.bushing_wear.life import Worn
from constructions.bushing_wear.model import clearance
from geomkit import Circle, Line, Point, Real, Sketch


@dataclass(frozen=True)
class Bushing:
    O: Point
    bore: Circle
    outside: Circle
    load_line: Line


def new_bushing(s: Sketch, drop: Real) -> Bushing:
    """The unworn bushing, with a wall thick enough for a shaft that sinks by `drop`."""
    O = s.point("O", 0, 0, fixed=True)
    bore = s.circle(
        O, radius=s["shaft_radius"] + s["exaggeration"] * s["diametral_clearance"] / 2, name="bore"
    )
    outside = styles.bushing_wall(s, bore, drop)
    load_line = s.parallel(O, styles.DOWN, name="load line")
    styles.load_line(s, load_line)
    return Bushing(O, bore, outside, load_line)


def worn_shaft(s: Sketch, bushing: Bushing, state: Worn, centre: str, name: str) -> Circle:
    """The circle of radius r0 − U2 about a new point named `centre`, which is ε + U12 below O."""
    k = s["exaggeration"]
    middle = s.lay_off(centre, bushing.O, bushing.load_line, k * (clearance(s) + state.U12))
    shaft = s.circle(middle, radius=s["shaft_radius"] - k * state.U2, name=name)
    styles.outline(s, shaft)
    return shaft
