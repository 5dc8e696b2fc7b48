"""How the figures look: line styles, labels, drafting marks, and what is drawn only as a picture."""

from collections.abc import Sequence
from functools import partial

from constructions.bushing_wear.model import clearance, elastic_drop, final_drop
from constructions.common import DOWN
from geomkit import Arc, Circle, Line, Point, Real, Shape, Sketch, Vector, angle, maximum, minimum, radians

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


def _toward(degrees: int) -> Vector:
    """The unit vector at an angle from the load line, positive to the right."""
    return DOWN.turned(radians(degrees))


def bushing_wall(s: Sketch, bore: Circle, drop: Real) -> Circle:
    """Hatches a wall that is thicker than the drawn `drop`, and returns its outer circle."""
    O, outer = bore.centre, bore.radius + maximum(0.2 * bore.radius, 1.55 * s["exaggeration"] * drop)
    outside = s.circle(O, radius=outer, name="outside")
    wall = s.region(outside, holes=[bore], name="bushing")
    outline(s, bore, outside, wall)
    s.style(wall, hatch=True, weight="none")
    s.style(s.segment(O - DOWN * (1.04 * outer), O + DOWN * (1.04 * outer)), role="centre")
    return outside


def load_line(s: Sketch, line: Line) -> None:
    s.style(line, visible=False)
    remark = "The angles look wider than they are, as clearance and wear are drawn enlarged by k"
    s.mark.remark(remark, value=s["exaggeration"])


def depth(s: Sketch, a: Point, b: Point, label: str) -> None:
    s.mark.dimension(a, b, label, value=False, offset=5)


def _worn_away(s: Sketch, contact: Arc, *others: Arc, name: str, legend: str) -> None:
    """Tints the area between the arc of contact and the other arcs."""
    s.style(contact, *others, visible=False)
    s.style(s.region(contact, *others, name=name), fill="red", weight="none", label="", legend=legend)
    s.style(s.arc(contact.centre, contact.start, contact.end), role="result")


# Fig. 1


def bushing_labels(s: Sketch, bore: Circle, outside: Circle) -> None:
    s.mark.radius(bore, "R0", toward=_toward(-118), value=False)
    s.mark.leader(bore.centre + _toward(-140) * (0.94 * outside.radius), "bushing")


def new_shaft(s: Sketch, O: Point, new: Circle) -> None:
    s.style(new, role="hidden", extent="whole", label="", legend="new shaft, radius r0")
    s.mark.dimension(O, new.centre, "ε", value=False, offset=-22)


def first_contact(s: Sketch, new: Circle, alpha0: Real) -> None:
    O0 = new.centre
    left, right = (O0 + DOWN.turned(side * alpha0) * new.radius for side in (-1, 1))
    with s.styled(visible="step", view="main"):
        s.style(s.arc(O0, left, right), role="result")
        s.segment(O0, left)
        s.segment(O0, right)
        s.mark.angle(left, O0, right, "2α0", radius=36)


def shaft_dimensions(s: Sketch, new: Circle, shaft: Circle) -> None:
    """r and U12, and U2 against a short arc of the new shaft's radius."""
    O1, r0 = shaft.centre, s["shaft_radius"]
    s.mark.radius(shaft, "r", toward=_toward(125), value=False)
    s.mark.dimension(new.centre, O1, "U12", value=False, offset=-12)
    s.style(s.arc(O1, O1 + _toward(-155) * r0, O1 + _toward(-131) * r0), weight="thin")
    s.mark.dimension(O1 + _toward(-143) * shaft.radius, O1 + _toward(-143) * r0, "U2", value=False, offset=0)


crescent = partial(_worn_away, name="crescent", legend="worn away")


def right_triangles(s: Sketch, O: Point, O1: Point, A: Point, A_: Point, B: Point) -> None:
    s.style(s.segment(A, O), s.segment(A, O1), s.segment(A, B), s.segment(A_, O1), weight="thin")
    s.mark.right_angle(A, B, B + DOWN)
    s.mark.angle(A_, O1, A, "2α_n", value=False, radius=13, reflex=True)


def pressure_and_load(s: Sketch, shaft: Circle, A: Point, pressures: Sequence[Real]) -> None:
    """The pressure is spread over the drawn arc, which ends at A and is wider than the true one."""
    O1, r, last = shaft.centre, shaft.radius, len(pressures) - 1
    rays = [(DOWN.turned(angle(DOWN, A - O1) * i / last), pressures[abs(i)]) for i in range(-last, last + 1)]
    s.style(s.mark.load([(O1 + u * r, u * (0.42 * r * p)) for u, p in rays], "p(α)"), colour="blue")
    s.mark.arrow(O1 - DOWN * (0.85 * r), O1 - DOWN * (0.45 * r), "Q", name="Q")
    s.mark.rotation(O1, 1, "ω", at=O1 + _toward(150) * (0.86 * r))


# Fig. 2


def shaft_before(s: Sketch, shaft: Circle, edge: Point) -> None:
    s.style(shaft, dash="dashed", legend="shaft before the block")
    _half_angle(s, shaft.centre, edge, "α_{n−1}", radius=27)


def shaft_after(s: Sketch, shaft: Circle, edge: Point) -> None:
    s.style(shaft, legend="shaft after it")
    _half_angle(s, shaft.centre, edge, "α_n", radius=9)


def _half_angle(s: Sketch, centre: Point, edge: Point, label: str, radius: float) -> None:
    s.style(s.segment(centre, edge), weight="thin")
    s.mark.angle(edge, centre, centre + DOWN, label, value=False, radius=radius)


def sinking(s: Sketch, old: Arc, new: Arc) -> None:
    s.mark.dimension(old.centre, new.centre, "u12", value=False, offset=12)


def layer(s: Sketch, O: Point, old: Arc, new: Arc) -> None:
    """Covers the hatching where earlier revolutions wore, and tints what this block wears."""
    right, left = s.arc(O, old.end, new.end), s.arc(O, new.start, old.start)
    bore = s.arc(O, old.start, old.end)
    s.style(bore, visible=False)
    s.style(s.region(old, bore), fill="white", weight="none")
    _worn_away(s, new, right, old, left, name="layer", legend="worn in the block")
    s.style(s.arc(old.centre, old.start, old.end), weight="medium", dash="dashed")


def wear_on_ray(s: Sketch, ray: Shape, O2: Point, A: Point, B: Point) -> None:
    s.style(ray, visible=False)
    s.segment(O2, A)
    s.style(s.segment(A, B), role="result", colour="blue")
    s.mark.angle(O2 + DOWN, O2, B, "α", value=False, radius=13)
    depth(s, A, B, "u1(α)")


def cosine_triangle(s: Sketch, triangle: Shape, O1: Point, O2: Point, H: Point) -> None:
    s.style(triangle, colour="blue", weight="medium", label="")
    s.style(s.segment(O1, H), s.segment(O2, H), weight="thin")
    s.mark.right_angle(O1, H, O2)
