"""How the figures look: line styles, labels, drafting marks, and what is drawn only as a picture."""

from collections.abc import Mapping, Sequence
from functools import partial

from constructions.ball_ramp_brake.brake import Brake
from constructions.ball_ramp_brake.section import STILL, Section
from constructions.common import ACROSS, UP, guide, hidden, own_step_only
from geomkit import Arc, Circle, Line, Point, Real, Segment, Shape, Sketch, Vector, maximum, minimum

_MOST_EXAGGERATION = 40

passing_guide = partial(Sketch.style, role="construction", visible="step")
on_sheets = partial(Sketch.style, visible="steps")
centre_line = partial(Sketch.style, role="centre")
_steel_ball = partial(Sketch.style, role="outline", extent="whole", label="")


def _axes(s: Sketch, origin: Point, width: Real, height: Real) -> list[Shape]:
    marks: list[Shape] = []
    for label, end in (("x", origin + ACROSS * width), ("y", origin + UP * height)):
        marks += s.mark.arrow(origin, end), s.mark.text(end, label)
        s.style(marks[-2], weight="thin")
        s.style(marks[-1], side="above" if label == "x" else "left")
    return marks


# Fig. 1: the section


def _item_number(s: Sketch, at: Point, item: str) -> None:
    s.style(s.mark.leader(at, item), side=20)


def _number_parts(s: Sketch, section: Section, shift: Vector) -> None:
    """The housing and disc 3, which has moved by `shift`."""
    r, length = section.radius, section.half_length
    _item_number(s, Point(length + r * 1.3, section.wall + r * 0.3), "1")
    _item_number(s, Point(length - r * 0.15, -(section.face + section.back) / 2) + shift, "3")


def groove(s: Sketch, section: Section, rising: Segment, falling: Segment) -> None:
    root, lip = rising.start, rising.end
    on_sheets(s, rising, falling, root, lip, falling.start)
    own_step_only(s, s.mark.angle(lip - ACROSS * section.half_groove, lip, root, "α", value=False))
    section.draw_housing(s)
    section.draw_disc(s, -1, STILL, "lower disc and the housing")
    _item_number(s, root + rising.direction * 0.7 + UP * (section.radius / 10), "5")
    _number_parts(s, section, STILL)


def offset(s: Sketch, line: Segment) -> None:
    own_step_only(s, line, role="hidden", label="")


def seated_ball(s: Sketch, ball: Circle) -> None:
    _steel_ball(s, ball)
    s.style(s.mark.leader(ball.centre + Vector(-0.85, 0) * ball.radius, "4"), side="left")


def _draw_upper_disc(s: Sketch, section: Section, shift: Vector, name: str) -> None:
    section.draw_disc(s, 1, shift, name)
    section.draw_spring(s, shift)
    near_end = section.half_length - section.radius * 0.15
    _item_number(s, Point(near_end, section.back - section.radius * 0.2) + shift, "2")


def upper_disc(s: Sketch, section: Section, root: Point) -> None:
    on_sheets(s, root)
    _draw_upper_disc(s, section, STILL, "upper disc and its spring")


def rolled_ball(s: Sketch, working: Sequence[Shape], ball: Circle) -> None:
    own_step_only(s, *working)
    on_sheets(s, s["C'"])
    _steel_ball(s, ball)


def applied_brake(s: Sketch, section: Section, root: Point) -> None:
    """Disc 2 with the force F on it, the slide s, and the stop that holds disc 3."""
    on_sheets(s, root)
    section.draw_housing(s)
    section.draw_disc(s, -1, -section.shift, "held disc")
    _draw_upper_disc(s, section, section.shift, "turned disc")
    _number_parts(s, section, -section.shift)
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
    return brake.ramps.plain_thrust(brake.M_a) / brake.ramps.slope.x * 0.3


def _contacts(brake: Brake, O: Point) -> dict[int, Point]:
    """The picture's upper contact, 1, and its lower one, −1."""
    return {side: O + brake.ramps.slope.turned() * (_picture_radius(brake) * side) for side in (1, -1)}


def _ball_between_flanks(s: Sketch, brake: Brake, O: Point) -> None:
    size, slope = _picture_radius(brake), brake.ramps.slope
    outline = s.circle(O, radius=size)
    hidden(s, outline)
    _steel_ball(s, s.region(outline, name="ball's outline"), fill="grey")
    s.style(s.segment(*_contacts(brake, O).values()), weight="thin")
    for side, contact in _contacts(brake, O).items():
        s.mark.ground(contact + slope * (size * side), contact - slope * (size * side))


def force_triangle(s: Sketch, brake: Brake, O: Point, end: Point, tip: Point, F: Real) -> None:
    """The forces are those of disc 2 on the ball, so F has the sense that it has on the disc."""
    _ball_between_flanks(s, brake, O)
    with s.styled(colour="blue"):
        s.mark.arrow(end, O)
        s.style(s.mark.text(O + (end - O) * 0.8, "F"), side="below")
        s.mark.arrow(tip, O)
        s.style(s.mark.text(O + (tip - O) * 0.9, "N_n"), side="above right")
    s.mark.dimension(end, tip, "N0", value=False, offset=13 if brake.ramps.rolling else 6)
    s.style(s.segment(end, tip), weight="thin")
    s.mark.remark("Tangential force F", value=F, unit="N")
    s.mark.remark("With no rolling resistance, N0", value=tip.y, unit="N")
    s.mark.right_angle(O, end, tip)
    s.mark.angle(end, tip, O, "α", value=False, radius=8)


def tilt(s: Sketch, brake: Brake, tilted: Line, top: Point) -> None:
    """The true δ is too small to see, so the ball also gets its line of force with a larger k."""
    slope, tan_delta, O = brake.ramps.slope, brake.tilt("parked"), s["K"]
    on_sheets(s, tilted, label="")
    own_step_only(s, top)
    visible_tilt = minimum(0.3, slope.x / (3 * slope.y))
    factor = minimum(_MOST_EXAGGERATION, maximum(1, visible_tilt / maximum(tan_delta, 1e-9)))
    size, contacts = _picture_radius(brake), _contacts(brake, O)
    upper, lower = (contacts[side] - slope * (size * side * tan_delta * factor) for side in (1, -1))
    with s.styled(colour="red", view="main"):
        beyond = O + (upper - O) * 2.1
        s.mark.arrow(beyond, lower)
        s.mark.angle(O + (contacts[1] - O) * 1.7, O, beyond, "δ", value=False)
        beneath = (contacts[-1] - O) * 0.25
        s.mark.arrow(contacts[-1] + beneath, lower + beneath, "k")
        s.style(s.mark.dimension(s["L"], top, "N", value=False, offset=6), side="right")
    s.mark.remark("With it, N", value=top.y, unit="N")
    s.mark.remark("At the ball, k and δ are exaggerated: factor", value=factor)


def trial_length(s: Sketch, start: Point, end: Point) -> None:
    on_sheets(s, end)
    own_step_only(s, s.segment(start, end), role="hidden")


def supply_line(s: Sketch, supply: Line, origin: Point, start: Point, dragged: Point) -> None:
    on_sheets(s, supply, label="")
    own_step_only(s, *_axes(s, origin, dragged.x * 1.3, dragged.y * 1.6))
    s.mark.dimension(origin, start, "M_a/R_b", value=False, offset=-7)


def running_balance(
    s: Sketch, brake: Brake, trial: Sequence[Point], need: Line, origin: Point, start: Point, crossing: Point
) -> None:
    own_step_only(s, *trial)
    on_sheets(s, need, label="")
    with s.styled(role="result", weight="medium"):
        s.style(s.segment(origin, origin + (crossing - origin) * 1.1), colour="blue", label="ramps")
        s.style(s.segment(start, start + (crossing - start) * 1.1), colour="red", label="supply")
    _axes(s, origin, crossing.x * 1.25, crossing.y * 1.15)
    level, below = origin + UP * crossing.y, origin + ACROSS * crossing.x
    s.style(s.segment(level, crossing), s.segment(below, crossing), role="hidden")
    s.style(s.mark.text(level + ACROSS * (crossing.x * 0.4), "Q", value=crossing.y, unit="N"), side="above")
    s.mark.dimension(start, below, "drag", value=False, offset=-7)
    s.mark.angle(crossing, origin, level, "α + δ'" if brake.ramps.rolling else "α", value=False, radius=22)


# Fig. 2


def _zone(s: Sketch, inner: Real, outer: Real, name: str | None = None) -> Shape:
    """The part of the sector between two radii."""
    O, edge = Point(0, 0), Vector.polar(1, s["sector_angle"])
    least = maximum(inner, outer / 10_000)  # a full sector has no inner arc
    arcs = [s.arc(O, O + ACROSS * radius, O + edge * radius) for radius in (outer, least)]
    hidden(s, *arcs)
    return s.region(*arcs, name=name)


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


def lining(s: Sketch, edge: Segment, far: Point) -> None:
    O, B = edge.start, edge.end
    s.style(edge, s.segment(O, far), weight="thin")
    s.style(_zone(s, s["inner_radius"], s["outer_radius"], "lining"), role="outline", label="")
    on_sheets(s, far)
    s.mark.angle(B, O, far, "ψ", value=False)
    with s.styled(visible="step"):
        _strip(s)


def pressure_radius(s: Sketch, radius: Segment, square: Line, V: Point) -> None:
    O, G = radius.start, radius.end
    guide(s, radius, square)
    s.mark.remark("For uniform pressure, R_f", value=V.x, unit="mm")
    s.mark.right_angle(O, G, V)


def raised_radius(s: Sketch, O: Point, A: Point, B: Point, D: Point) -> None:
    guide(s, s.arc(O, B, D))
    s.style(s.segment(A, D), weight="thin")
    s.mark.right_angle(D, A, B)


def dropped(s: Sketch, source: Point, foot: Point, along: Point) -> None:
    s.style(s.segment(source, foot), weight="thin")
    s.mark.right_angle(along, foot, source)


def lengths_from(s: Sketch, O: Point, ends: Mapping[str, Point]) -> None:
    for row, (label, end) in enumerate(ends.items(), 1):
        s.mark.dimension(O, end, label, offset=-2 - 6 * row)


def conic_axes(s: Sketch, O: Point, R: Real) -> None:
    _axes(s, O, R * 1.15, R * 1.2)


def parabola(s: Sketch, curve: Shape, focus: Point) -> None:
    own_step_only(s, focus)
    s.style(curve, weight="medium", colour="blue", extent="cropped", label="", legend="x² = R·y")


def cutting_circle(s: Sketch, circle: Circle, O: Point, below: Point, X: Point, foot: Point) -> None:
    K = circle.centre
    s.style(circle, weight="medium", colour="red", dash="dashed", extent="whole")
    own_step_only(s, below)
    s.mark.dimension(below, K, "R/2", value=False, offset=0)
    s.mark.dimension(Point(0, K.y), K, "c/2", value=False, offset=0)
    s.style(s.segment(X, foot), role="hidden")
    s.mark.dimension(O, foot, "R_f", offset=-10)


def equal_zones(s: Sketch, R_f: Real) -> None:
    R, r = s["outer_radius"], s["inner_radius"]
    s.style(_zone(s, r, R_f, "inner zone"), role="outline", fill="blue", label="")
    s.style(_zone(s, R_f, R, "outer zone"), role="outline", fill="orange", label="")
    _strip(s)
    for radius, share, label in ((r, 0.8, "r"), (R_f, 0.35, "R_f"), (R, 0.17, "R")):
        _radius_arrow(s, radius, share, label)
    s.mark.remark("For equal work, R_f", value=R_f, unit="mm")


def mean_radii(s: Sketch, arcs: Sequence[Arc], starts: Sequence[Point]) -> None:
    """The three differ by about 2 %, so a detail shows where they start."""
    arithmetic, pressure, equal_work = arcs
    centre_line(s, arithmetic)
    s.style(pressure, role="hidden")
    s.style(equal_work, weight="medium", colour="red")
    s.mark.detail(*starts)
