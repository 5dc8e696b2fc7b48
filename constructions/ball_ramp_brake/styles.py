"""How the figures look: line styles, labels, drafting marks, and what is drawn only as a picture."""

from collections.abc import Mapping, Sequence
from functools import partial

from constructions.ball_ramp_brake.brake import Brake
from constructions.ball_ramp_brake.section import STILL, Section
from constructions.common import ACROSS, UP, guide, hidden, own_step_only
from geomkit import Arc, Circle, Line, Point, Real, Segment, Shape, Sketch, Vector, maximum, minimum

_MOST_EXAGGERATION = 25

passing_guide = partial(Sketch.style, role="construction", visible="step")
centre_line = partial(Sketch.style, role="centre")
_steel_ball = partial(Sketch.style, role="outline", fill="grey", extent="whole")


def _axes(s: Sketch, origin: Point, width: Real, height: Real) -> None:
    for label, end in (("x", origin + ACROSS * width), ("y", origin + UP * height)):
        s.style(s.mark.arrow(origin, end), weight="thin")
        s.style(s.mark.text(end, label), side="above" if label == "x" else "left")


# Fig. 1: the section


def _item_number(s: Sketch, at: Point, item: str) -> None:
    s.style(s.mark.leader(at, item), side=20)


def housing_and_lower_disc(s: Sketch, section: Section) -> None:
    section.draw_housing(s)
    section.draw_disc(s, -1, STILL)


def groove(s: Sketch, section: Section, flank: Segment) -> None:
    r, length, root, lip = section.radius, section.half_length, flank.start, flank.end
    hidden(s, flank)
    own_step_only(s, s.mark.angle(lip - ACROSS * section.half_groove, lip, root, "α", value=False))
    _item_number(s, root + flank.direction * 0.7 + UP * (r / 10), "5")
    _item_number(s, Point(length + r * 1.3, section.wall + r * 0.3), "1")
    _item_number(s, Point(length - r * 0.15, -(section.face + section.back) / 2), "3")


def seated_ball(s: Sketch, ball: Circle, offsets: Sequence[Line], flanks: Sequence[Vector]) -> None:
    O, r = ball.centre, ball.radius
    hidden(s, *offsets)
    _steel_ball(s, ball)
    for along in flanks:
        s.style(s.segment(O - along * (r * 1.3), O + along * (r * 1.3)), visible="step", role="hidden")
    s.style(s.mark.leader(O + Vector(-0.85, 0) * r, "4"), side="left")


def upper_disc(s: Sketch, section: Section) -> None:
    section.draw_disc(s, 1, STILL)
    section.draw_spring(s, STILL)
    near_end = section.half_length - section.radius * 0.15
    _item_number(s, Point(near_end, (section.face + section.back) / 2), "2")


def housing_and_spread_discs(s: Sketch, section: Section) -> None:
    section.draw_housing(s)
    for side in (1, -1):
        section.draw_disc(s, side, section.shift * side)


def applied_brake(s: Sketch, section: Section, ball: Circle) -> None:
    """The spring, the slide s, the stop that holds disc 3, and the force F on disc 2."""
    _steel_ball(s, ball)
    section.draw_spring(s, section.shift)
    end, middle = Point(section.half_length, 0), UP * ((section.face + section.back) / 2)
    lower, upper = end - section.shift, end + section.shift
    to_face = UP * section.face
    s.mark.dimension(lower - to_face, upper + to_face, "s", value=False, axis="x", offset=0)
    s.mark.ground(lower - UP * section.back, lower - middle * 0.8)
    s.style(s.mark.arrow(upper + middle, upper + middle + ACROSS * section.radius, "F"), colour="blue")
    s.mark.remark("The clearance is exaggerated.")


# Fig. 1: the forces


def _picture_radius(brake: Brake) -> Real:
    """The diagram is in newtons, so the ball is drawn at a size that suits the forces."""
    return brake.ramps.plain_loads(brake.M_a).N_n * 0.3


def _contacts(brake: Brake, O: Point) -> dict[int, Point]:
    """The picture's upper contact, 1, and its lower one, −1."""
    return {side: O + brake.ramps.slope.turned() * (_picture_radius(brake) * side) for side in (1, -1)}


def ball_between_flanks(s: Sketch, brake: Brake, O: Point) -> None:
    size, slope = _picture_radius(brake), brake.ramps.slope
    _steel_ball(s, s.circle(O, radius=size))
    for side, contact in _contacts(brake, O).items():
        s.mark.ground(contact + slope * (size * side), contact - slope * (size * side))


def force_triangle(s: Sketch, brake: Brake, O: Point, end: Point, tip: Point, F: Real) -> None:
    with s.styled(colour="blue"):
        s.mark.arrow(O, end)
        s.style(s.mark.text(O + (end - O) * 0.8, "F"), side="below")
        s.mark.arrow(O, tip)
        s.style(s.mark.text(O + (tip - O) * 0.75, "N_n"), side="above right")
    s.mark.dimension(end, tip, "N0", value=False, offset=13 if brake.ramps.rolling else 6)
    s.style(s.segment(end, tip), weight="thin")
    s.mark.remark("Tangential force F", value=F, unit="N")
    s.mark.remark("With no rolling resistance, N0", value=tip.y, unit="N")
    s.mark.right_angle(O, end, tip)
    s.mark.angle(end, tip, O, "α", value=False, radius=8)


def exaggerated_tilt(
    s: Sketch, brake: Brake, O: Point, end: Point, tip: Point, upright: Line, N: Real
) -> None:
    """The true δ is too small to see, so the tilted force is drawn again with a larger k."""
    slope, tan_delta = brake.ramps.slope, brake.parked.tan_delta
    visible_tilt = minimum(0.3, slope.x / (3 * slope.y))
    factor = minimum(_MOST_EXAGGERATION, maximum(1, visible_tilt / maximum(tan_delta, 1e-9)))
    size, contacts = _picture_radius(brake), _contacts(brake, O)
    upper, lower = (contacts[side] - slope * (size * side * tan_delta * factor) for side in (1, -1))
    with s.styled(visible=False):
        top = s.meet(None, upright, s.line(upper, lower))
    with s.styled(colour="red"):
        s.mark.arrow(lower, top)
        s.mark.dimension(end, top, "N", value=False, offset=6)
        s.mark.angle(O + (tip - O) * 0.75, O, top, "δ", value=False)
        s.mark.dimension(contacts[-1], lower, "k", value=False, offset=-5)
    s.style(s.segment(O, contacts[-1]), weight="thin")
    s.mark.remark("With it, N", value=N, unit="N")
    s.mark.remark("k and δ are exaggerated, so N looks short: factor", value=factor)


def running_balance(s: Sketch, brake: Brake, origin: Point, start: Point, crossing: Point) -> None:
    s.style(crossing, label="")
    with s.styled(role="result", weight="medium"):
        s.style(s.segment(origin, origin + (crossing - origin) * 1.1), colour="blue", label="ramps")
        s.style(s.segment(start, start + (crossing - start) * 1.1), colour="red", label="supply")
    _axes(s, origin, crossing.x * 1.25, crossing.y * 1.15)
    level, below = origin + UP * crossing.y, origin + ACROSS * crossing.x
    s.style(s.segment(level, crossing), s.segment(below, crossing), role="hidden")
    s.style(s.mark.text(level + ACROSS * (crossing.x * 0.4), "Q", value=crossing.y, unit="N"), side="above")
    s.mark.dimension(origin, start, "M_a/R_b", value=False, offset=-5)
    s.mark.dimension(start, below, "drag", value=False, offset=-5)
    s.mark.angle(crossing, origin, level, "α + δ" if brake.ramps.rolling else "α", value=False, radius=22)


# Fig. 2


def _zone(s: Sketch, inner: Real, outer: Real) -> Shape:
    """The part of the sector between two radii."""
    O, edge = Point(0, 0), Vector.polar(1, s["sector_angle"])
    least = maximum(inner, outer / 10_000)  # a full sector has no inner arc
    arcs = [s.arc(O, O + ACROSS * radius, O + edge * radius) for radius in (outer, least)]
    hidden(s, *arcs)
    return s.region(*arcs)


def _strip(s: Sketch) -> None:
    R, r, psi = s["outer_radius"], s["inner_radius"], s["sector_angle"]
    near, width = r + (R - r) * 0.16, (R - r) * 0.11
    s.style(_zone(s, near, near + width), weight="thin", hatch=True)
    s.mark.leader(Point(0, 0) + Vector.polar(near + width / 2, psi * 0.97), "dρ")
    _radius_arrow(s, near, 0.55, "ρ")


def _radius_arrow(s: Sketch, radius: Real, share: float, label: str) -> None:
    """`share` is the part of the sector's angle at which the arrow points."""
    O, toward = Point(0, 0), Vector.polar(1, s["sector_angle"] * share)
    tail = O + toward * minimum(radius * 0.8, s["outer_radius"] * 0.55)
    s.style(s.mark.arrow(tail, O + toward * radius), weight="thin")
    s.style(s.mark.text(tail, label), side=205, view="main")


def lining(s: Sketch, O: Point, B: Point) -> None:
    s.style(_zone(s, s["inner_radius"], s["outer_radius"]), role="outline")
    far = O + Vector.polar(s["outer_radius"], s["sector_angle"])
    s.style(s.segment(O, B), s.segment(O, far), weight="thin")
    s.mark.angle(B, O, far, "ψ", value=False)
    with s.styled(visible="step"):
        _strip(s)


def pressure_radius(s: Sketch, O: Point, G: Point, V: Point) -> None:
    s.style(s.segment(O, G), s.segment(G, V), weight="thin")
    s.mark.remark("Uniform pressure: OV", value=V.x, unit="mm")
    s.mark.right_angle(O, G, V)


def similar_triangles(s: Sketch, O: Point, A: Point, B: Point, D: Point, E: Point, F: Point) -> None:
    s.style(s.segment(A, D), s.segment(A, E), s.segment(E, F), weight="thin")
    for corner in ((D, A, B), (D, E, A), (O, F, E)):
        s.mark.right_angle(*corner)


def lengths_from(s: Sketch, O: Point, ends: Mapping[str, Point]) -> None:
    for row, (label, end) in enumerate(ends.items(), 1):
        s.mark.dimension(O, end, label, offset=-2 - 6 * row)


def conic_axes(s: Sketch, O: Point, R: Real) -> None:
    _axes(s, O, R * 1.15, R * 1.2)


def conics(s: Sketch, parabola: Shape, circle: Circle, O: Point, K: Point, X: Point) -> None:
    s.style(parabola, weight="medium", colour="blue", extent="cropped", legend="x² = R·y")
    s.style(circle, weight="medium", colour="red", dash="dashed", extent="whole")
    below, beside, foot = Point(K.x, 0), Point(0, K.y), Point(X.x, 0)
    guide(s, s.segment(K, below), s.segment(K, beside))
    s.style(s.mark.text(below + (K - below) / 2, "R/2"), side="left")
    s.style(s.mark.text(beside + (K - beside) / 2, "c/2"), side="above")
    s.style(s.segment(X, foot), role="hidden")
    s.mark.dimension(O, foot, "R_f", offset=-10)


def equal_zones(s: Sketch, R_f: Real) -> None:
    R, r = s["outer_radius"], s["inner_radius"]
    s.style(_zone(s, r, R_f), role="outline", fill="blue")
    s.style(_zone(s, R_f, R), role="outline", fill="orange")
    _strip(s)
    for radius, share, label in ((r, 0.8, "r"), (R_f, 0.35, "R_f"), (R, 0.17, "R")):
        _radius_arrow(s, radius, share, label)
    s.mark.remark("Equal work: OW", value=R_f, unit="mm")


def mean_radii(s: Sketch, arcs: Sequence[Arc], starts: Sequence[Point]) -> None:
    """The three differ by about 2 %, so a detail shows where they start."""
    arithmetic, pressure, equal_work = arcs
    centre_line(s, arithmetic)
    s.style(pressure, role="hidden")
    s.style(equal_work, weight="medium", colour="red")
    s.mark.detail(*starts)
