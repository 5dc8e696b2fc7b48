"""How the figures look: line styles, labels, drafting marks, and what is drawn only as a picture."""

from functools import partial

from constructions.bushing_wear.life import Worn
from constructions.bushing_wear.model import clearance, elastic_drop, final_drop
from constructions.common import DOWN, hidden, own_step_only, state, state_enlargement
from geomkit import (
    Arc,
    Circle,
    Line,
    Point,
    Ray,
    Real,
    Shape,
    Sketch,
    Vector,
    angle,
    degrees,
    maximum,
    minimum,
    radians,
)

BLOCK_WALL = 0.85  # the share of its last drop for which Fig. 2 sizes the wall
RAY_SHARE = 0.55  # where Fig. 2 puts its ray, as a share of the half-angle of contact

outline = partial(Sketch.style, role="outline", extent="whole", label="")


def exaggeration(s: Sketch) -> Real:
    """The k that shows the crescent at the end of life."""
    return maximum(1, 0.21 * s["shaft_radius"] / (clearance(s) + final_drop(s)))


def block_end(s: Sketch) -> Real:
    """U12 after the block of Fig. 2. It is early in life, while the arc still grows fast."""
    return minimum(final_drop(s), elastic_drop(s) + 0.75 * s["diametral_clearance"])


def block_exaggeration(s: Sketch) -> Real:
    return maximum(1, 0.35 * s["shaft_radius"] / (clearance(s) + block_end(s)))


def _toward(turn: int) -> Vector:
    """The unit vector at an angle from the load line, positive to the right."""
    return DOWN.turned(radians(turn))


def enlargement(s: Sketch) -> None:
    state_enlargement(s, "clearance and wear")


def bushing(s: Sketch, bore: Circle, load_line: Line, drop: Real) -> Circle:
    """Hatches a wall that is thicker than the drawn `drop`, and returns its outer circle."""
    O, outer = bore.centre, bore.radius + maximum(0.2 * bore.radius, 1.55 * s["exaggeration"] * drop)
    s.style(load_line, role="centre", extent="whole", label="")
    outside = s.circle(O, radius=outer, name="outside")
    wall = s.region(outside, holes=[bore], name="bushing")
    outline(s, bore, outside, wall)
    s.style(wall, hatch=True, weight="none")
    return outside


def _worn_away(s: Sketch, contact: Arc, *others: Arc, name: str, legend: str) -> None:
    """Hatches the area between the arc of contact and the other arcs, across the wall's hatching."""
    hidden(s, contact, *others)
    area = s.region(contact, *others, name=name)
    s.style(area, fill="red", colour="red", hatch=135, weight="none", label="", legend=legend)


def _depth(s: Sketch, a: Point, b: Point, symbol: str, true: Real, offset: float) -> None:
    """Dimensions a length that is drawn k times its size."""
    s.mark.dimension(a, b, symbol, value=true, unit="mm", offset=offset)


# Fig. 1


def clearance_taken_up(s: Sketch, O: Point, O0: Point) -> None:
    _depth(s, O, O0, "ε", clearance(s), offset=-16)


def new_shaft(s: Sketch, bore: Circle, new: Circle) -> None:
    s.style(new, role="hidden", extent="whole", label="", legend="new shaft")
    s.mark.radius(new, "r0", toward=_toward(-132), value=False)
    s.mark.radius(bore, "R0", toward=_toward(-116), value=False)
    s.mark.leader(bore.centre + _toward(-140) * (1.13 * bore.radius), "bushing (1)")


def first_contact(s: Sketch, arc: Arc, G: Point, G_: Point) -> None:
    s.style(arc, role="result", label="")
    own_step_only(s, arc, G, G_)
    with s.styled(visible="step", view="main"):
        s.style(s.segment(arc.centre, G), s.segment(arc.centre, G_), weight="thin")
        s.mark.angle(G_, arc.centre, G, "2α0", radius=36)


def _pressure(s: Sketch, centre: Point, edge: Point, now: Worn, every: int = 1) -> Shape:
    """Arrows over the drawn arc, which ends at `edge` and may be wider than the true one."""
    r, spread, last = (edge - centre).length, angle(DOWN, edge - centre), len(now.pressures) - 1
    rays = [(DOWN.turned(spread * i / last), now.pressures[abs(i)]) for i in range(-last, last + 1, every)]
    arrows = s.mark.load([(centre + u * r, u * (0.42 * r * p)) for u, p in rays], "p(α)")
    s.style(arrows, colour="blue")
    return arrows


def first_pressure(s: Sketch, arc: Arc, start: Worn) -> None:
    O0, r0 = arc.centre, arc.radius
    s.mark.arrow(O0 - DOWN * (0.72 * r0), O0 - DOWN * (0.36 * r0), "Q", name="Q")
    s.mark.rotation(O0, 1, "ω", at=O0 + _toward(-157) * (0.66 * r0))
    own_step_only(s, _pressure(s, O0, arc.end, start, every=2))


def total_drop(s: Sketch, O0: Point, O1: Point, end: Worn) -> None:
    _depth(s, O0, O1, "U12", end.U12, offset=-10)


def worn_shaft(s: Sketch, shaft: Circle, end: Worn) -> None:
    """r, and U2 against a short arc of the new shaft's radius."""
    O1, r0, way = shaft.centre, s["shaft_radius"], _toward(160)
    outline(s, shaft)
    s.mark.radius(shaft, "r", toward=_toward(128), value=False)
    s.mark.leader(O1 + _toward(108) * (0.9 * shaft.radius), "shaft (2)")
    unworn = s.arc(O1, O1 + _toward(150) * r0, O1 + _toward(170) * r0, name="short arc of the unworn radius")
    s.style(unworn, weight="thin", label="")
    s.mark.dimension(O1 + way * shaft.radius, O1 + way * r0, "U2", value=end.U2, unit="mm", offset=0)


def crescent(s: Sketch, contact: Arc, bore: Arc, D: Point, F: Point, U1: Real) -> None:
    _worn_away(s, contact, bore, name="crescent", legend="worn away")
    s.style(s.arc(contact.centre, contact.start, contact.end), role="result", legend="arc of contact")
    _depth(s, D, F, "U1", U1, offset=5)


def right_triangles(s: Sketch, O: Point, O1: Point, A: Point, A_: Point, B: Point, alpha: Real) -> None:
    s.style(s.segment(A, B), weight="thin")
    s.mark.right_angle(A, B, B + DOWN)
    s.style(s.segment(A, O), s.segment(A, O1), s.segment(A_, O1), weight="thin")
    s.mark.angle(A_, O1, A, "2α_n", value=2 * alpha, radius=13, reflex=True)
    state(s, "Enlarged circles cross at a wider angle: as drawn, ∠BO1A", degrees(angle(DOWN, A - O1)), "deg")


def last_pressure(s: Sketch, shaft: Circle, A: Point, end: Worn) -> None:
    _pressure(s, shaft.centre, A, end)


# Fig. 2


def offset_before(s: Sketch, O: Point, O1: Point) -> None:
    s.mark.dimension(O, O1, "R0 − r0 + U12", value=False, offset=8)


def shaft_before(s: Sketch, shaft: Circle, edge: Point) -> None:
    outline(s, shaft, weight="thin", dash="dashed")
    _half_angle(s, shaft.centre, edge, "α_{n−1}", radius=30)


def sinking(s: Sketch, O1: Point, O2: Point, u12: Real) -> None:
    _depth(s, O1, O2, "u12", u12, offset=8)


def shaft_after(s: Sketch, shaft: Circle, edge: Point) -> None:
    outline(s, shaft)
    _half_angle(s, shaft.centre, edge, "α_n", radius=13)


def _half_angle(s: Sketch, centre: Point, edge: Point, label: str, radius: float) -> None:
    s.style(s.segment(centre, edge), weight="thin")
    s.mark.angle(edge, centre, centre + DOWN, label, value=False, radius=radius)


def layer(s: Sketch, outside: Circle, old: Arc, new: Arc, growth: Real) -> None:
    """Covers the hatching where earlier revolutions wore, and hatches what this block wears."""
    O = outside.centre
    right, left = s.arc(O, old.end, new.end), s.arc(O, new.start, old.start)
    bore = s.arc(O, old.start, old.end)
    hidden(s, bore)
    s.style(s.region(old, bore), fill="white", weight="none")
    _worn_away(s, new, right, old, left, name="layer", legend="worn in the block")
    s.style(s.arc(old.centre, old.start, old.end), weight="medium", dash="dashed", legend="old contact")
    s.style(s.arc(new.centre, new.start, new.end), role="result", legend="new contact")
    for end, name in ((right, "growth on the right"), (left, "growth on the left")):
        _arc_dimension(s, end, 1.07 * outside.radius, "ΔL/2", growth / 2, name)


def _arc_dimension(s: Sketch, arc: Arc, reach: Real, label: str, length: Real, name: str) -> None:
    """The length of an arc, on a concentric dimension line of the radius `reach`."""
    O, first = arc.centre, (arc.start - arc.centre).unit()
    sweep = angle(first, arc.end - O)

    def at(share: float) -> Point:
        return O + first.turned(sweep * share) * reach

    with s.styled(weight="thin", colour="black"):
        for end, share, inside in ((arc.start, 0, 0.2), (arc.end, 1, 0.8)):
            s.segment(end + (end - O) * 0.02, at(share) + (at(share) - O) * 0.02)
            s.mark.arrow(at(inside), at(share))
        s.style(s.arc(O, at(0.2), at(0.8), name=name), label="")
    s.mark.text(at(0.5), label, value=length, unit="mm")


def wear_on_ray(s: Sketch, ray: Ray, F: Point, A: Point, B: Point, u1: Real) -> None:
    own_step_only(s, F)
    s.style(ray, weight="thin", colour="black")
    s.mark.angle(F, ray.start, B, "α", value=False, radius=18)
    s.style(s.segment(A, B), role="result", colour="blue")
    _depth(s, A, B, "u1", u1, offset=5)


def cosine_triangle(s: Sketch, triangle: Shape) -> None:
    s.style(triangle, colour="blue", weight="medium", label="")


def projection(s: Sketch, O1: Point, O2: Point, H: Point) -> None:
    s.style(s.segment(O1, H), s.segment(O2, H), weight="thin")
    s.mark.right_angle(O1, H, O2)
