"""How the figures look: line styles, labels, drafting marks, and what is drawn only as a picture."""

from collections.abc import Mapping, Sequence
from functools import partial

from constructions.common import DOWN, own_step_only, state, state_enlargement
from constructions.lobed_bearing.model import Contour, Parts, pressure_share, u
from geomkit import (
    Circle,
    Line,
    Point,
    Real,
    Shape,
    Sketch,
    Vector,
    atan2,
    cos,
    degrees,
    maximum,
    pi,
    radians,
    sin,
    where,
)

ORDINALS = {"": "", "1": "first ", "2": "second "}  # by the index of an area, for the names of its lines
SAMPLE_DEGREES = 120  # the θ at which step 2 shows the gap
_PRESSURE_PLACES = (-1, -0.95, -0.8, -0.57, -0.3, 0, 0.3, 0.57, 0.8, 0.95, 1)
_WALLS = 12
_UPPER_RIGHT = 2.44  # radians, so that no round number of degrees leaves two lobes equally near
_OUTSIDE = 1.16  # the bush's outer radius, as a multiple of R1

off_the_plate = partial(Sketch.styled, visible="steps")
in_its_step_only = partial(Sketch.styled, visible="step")


def _curve(s: Sketch, centre: Point, contour: Contour, samples: int, name: str | None = None) -> Shape:
    return s.curve(lambda t: centre + contour.reach(t), 0, 2 * pi, samples=samples, closed=True, name=name)


def _base_circle(s: Sketch, centre: Point, contour: Contour, name: str) -> None:
    s.style(s.circle(centre, radius=contour.R, name=name), role="hidden", extent="whole", label="")


def _axes(contour: Contour, aim: float) -> tuple[Vector, Vector]:
    """The directions of the lobe and of the flat that are nearest to the angle `aim`."""
    off = contour.z * (contour.phase - aim)
    lobe, flat = (u(aim + atan2(sign * sin(off), sign * cos(off)) / contour.z) for sign in (1, -1))
    return lobe, flat


def bush(s: Sketch, O1: Point, bore: Contour) -> None:
    outer = _OUTSIDE * bore.R
    state_enlargement(s, "ε, δ1 and δ2")
    s.style(s.parallel(O1, DOWN, name="load line"), role="centre", extent="whole", label="")
    with s.styled(role="outline", extent="whole", label=""):
        inside, outside = _curve(s, O1, bore, 72, "bore"), s.circle(O1, radius=outer, name="outside")
        s.style(s.region(outside, holes=[inside], name="bush"), hatch=True, weight="none")
    _base_circle(s, O1, bore, "bore's base circle")
    across = DOWN.turned() * (1.035 * outer)
    s.style(s.segment(O1 - across, O1 + across), role="centre")
    s.mark.leader(O1 + u(radians(140)) * (0.93 * outer), "1")

    lobe, flat = _axes(bore, -_UPPER_RIGHT)
    R1, delta1 = s["shaft_radius"] + s["radial_clearance"], s["bore_out_of_round"]
    _outer_dimension(s, O1, flat * bore.R, lobe, outer, "R1", R1)
    _outer_dimension(s, O1, lobe * (bore.R - bore.delta), flat, outer, "R1'", R1 - delta1)
    s.mark.dimension(O1 + lobe * (bore.R - bore.delta), O1 + lobe * bore.R, "δ1", value=False, offset=6)


def _outer_dimension(
    s: Sketch, centre: Point, radius: Vector, side: Vector, outer: Real, label: str, true: Real
) -> None:
    """A semi-axis, dimensioned beyond the bush's `outer` radius, toward `side`."""
    across = radius.unit().turned()
    aside = across * where(across.dot(side) > 0, 1, -1)
    on_a_centre_line = abs(aside.x * aside.y) < 0.02  # which its witness line then only continues
    for end, start in ((centre, where(on_a_centre_line, outer, 0)), (centre + radius, 0.02 * outer)):
        s.style(s.segment(end + aside * start, end + aside * (1.11 * outer)), weight="thin", colour="black")
    first = centre + aside * (1.085 * outer)
    s.mark.dimension(first, first + radius, label, value=true, unit="mm", offset=0)


def centred_shaft(s: Sketch, O1: Point, contour: Contour) -> None:
    s.style(_curve(s, O1, contour, 48, "centred shaft"), role="outline", label="")


def direction(s: Sketch, line: Line, theta: Real, i: str) -> None:
    """A line turned by θ from the load's direction."""
    centre = line.start
    s.style(line, role="construction", label="")
    s.mark.angle(centre + DOWN, centre, centre + u(theta), f"θ{i}", value=False, radius=6)


def tangents_apart(s: Sketch, first: Line, second: Line, T1: Point, T2: Point, gap: Real) -> None:
    s.style(first, second, label="", role="construction")
    s.mark.dimension(T2, T1, "g", value=gap, unit="mm", offset=-8)


def walls(s: Sketch, origin: Point, parts: Parts) -> None:
    """Some of the walls, each with the gap that leads to it."""
    s.style(origin, label="O'1", side="above left")
    s.style(s.mark.remark("Lengths in this diagram are true."), visible="steps")
    half = 0.3 * s["radial_clearance"]
    with s.styled(visible="step", weight="thin", legend="walls"):
        for index in range(_WALLS):
            theta = 2 * pi * index / _WALLS
            foot, along = origin + u(theta) * parts.gap(theta), u(theta).turned()
            touch = origin + parts.bore.reach(theta) - parts.shaft.reach(theta)
            slope = (touch - foot).dot(along)
            s.segment(foot - along * maximum(half, -slope), foot + along * maximum(half, slope))
            s.style(s.segment(origin, foot), dash="dotted")


def room(s: Sketch, region: Shape) -> None:
    s.style(region, fill="blue", weight="medium", label="")


def stopping_wall(s: Sketch, normal: Line, wall: Line, foot: Point, theta: Real, i: str) -> None:
    if i:
        direction(s, normal, theta, i)
    s.style(wall, role="construction", label="")
    s.mark.right_angle(normal.start, foot, foot + u(theta).turned())


def shaft(s: Sketch, O2: Point, contour: Contour) -> None:
    _base_circle(s, O2, contour, "shaft's base circle")
    s.style(_curve(s, O2, contour, 72, "shaft"), role="outline", label="")
    lobe, flat = _axes(contour, _UPPER_RIGHT)
    foot, top = O2 + lobe * contour.R, O2 + lobe * (contour.R + contour.delta)
    s.mark.dimension(O2, O2 + flat * contour.R, "R2", unit="mm", value=contour.R, offset=0)
    s.mark.dimension(O2, top, "R2'", value=contour.R + s["shaft_out_of_round"], unit="mm", offset=0)
    s.mark.dimension(foot, top, "δ2", value=False, offset=-6)
    s.mark.leader(O2 + u(radians(-112)) * (0.85 * contour.R), "2")
    s.mark.rotation(O2, 1, "ω2", at=O2 + u(radians(-148)) * (0.78 * contour.R))


def contact(s: Sketch, normal: Line, tangent: Line, S: Point, P: Point, theta: Real, i: str) -> None:
    """A piece of the common tangent, and of the normal."""
    reach = u(theta) * s["shaft_radius"]
    s.style(normal, visible="steps", role="construction", label="")
    s.style(tangent, label="")
    own_step_only(s, S, tangent)
    along = reach.turned() * 0.4
    s.style(s.segment(P - along, P + along, name=f"{ORDINALS[i]}common tangent"), weight="thin", label="")
    s.style(s.segment(P - reach * 0.2, P), role="centre")


def whole_load(s: Sketch, O2: Point) -> None:
    R = s["shaft_radius"]
    s.mark.arrow(O2 + DOWN * (0.4 * R), O2 + DOWN * (0.62 * R), "N", name="N")


def force_scale(s: Sketch, *forces: Real) -> Real:
    """Millimetres for each unit of force, so that the longest arrow stays inside the shaft."""
    return 0.68 * s.get("shaft_radius", Real) / maximum(*forces)


def load(s: Sketch, O2: Point, K: Point, scale: Real) -> None:
    own_step_only(s, K)
    state(s, "The force for each millimetre of an arrow", 1 / scale, "N/mm")
    s.style(s.mark.arrow(O2, K, "N", name="N"), side="right")


def component(s: Sketch, side: Line, O2: Point, corner: Point, i: str) -> None:
    own_step_only(s, side, corner)
    s.style(s.segment(corner, side.start), role="hidden")
    s.style(s.mark.arrow(O2, corner, f"N{i}", name=f"N{i}"), colour="red")


def spread(s: Sketch, O2: Point, theta1: Real, theta2: Real) -> None:
    s.mark.angle(O2 + u(theta2), O2, O2 + u(theta1), "2λ", value=False, radius=7)


def contact_angle(s: Sketch, O1: Point, O2: Point, bore: Contour, theta: Real, gamma: Real, i: str) -> None:
    """The angle under which the shaft's centre sees the arc of one area."""
    first, last = (O1 + bore.reach(theta + side * gamma) for side in (-1, 1))
    arms = s.segment(O2, first, name=f"{ORDINALS[i]}angle of contact"), s.segment(O2, last)
    s.style(*arms, weight="thin", colour="black", label="")
    s.mark.angle(first, O2, last, f"2γ{i}", value=False, radius=31)


def pressure_on_bore(
    s: Sketch, O1: Point, bore: Contour, theta: Real, gamma: Real, p_max: Mapping[str, Real], i: str
) -> None:
    """The arc of the area i, with its pressure standing outside it, to a scale that suits every area."""
    height = 0.16 * s.get("shaft_radius", Real) * p_max[i] / maximum(*p_max.values())

    def surface(offset: Real) -> Point:
        return O1 + bore.reach(theta + offset)

    def top(turn: Real) -> Point:
        place = cos(turn)  # crowds the samples at the steep edges
        return surface(gamma * place) + u(theta + gamma * place) * (height * pressure_share(gamma, place))

    arc, diagram = s.curve(surface, -gamma, gamma, samples=13), s.curve(top, 0, pi, samples=17)
    s.style(arc, diagram, visible=False)
    s.style(s.region(arc, diagram), fill="blue", colour="blue", legend="pressure")
    contact = s.curve(surface, -gamma, gamma, samples=13, name=f"{ORDINALS[i]}arc of contact")
    s.style(contact, role="result", label="")


def flat_pressures(s: Sketch, gamma: Mapping[str, Real], p_max: Mapping[str, Real]) -> None:
    R = s["shaft_radius"]
    widest = R * maximum(*gamma.values())
    for column, i in enumerate(gamma):
        middle, half = Point(-4.4 * widest * column, 0), Vector(R * gamma[i], 0)
        tallest = DOWN * (2.2 * widest * p_max[i] / maximum(*p_max.values()))
        arrows = [(middle + half * x, tallest * pressure_share(gamma[i], x)) for x in _PRESSURE_PLACES]
        s.style(s.mark.load(arrows), colour="blue")
        flat = s.segment(middle - half, middle + half, name=f"{ORDINALS[i]}arc laid flat")
        s.style(flat, role="result", label="")
        s.mark.dimension(middle - half, middle + half, f"W{i}", unit="mm", offset=-6)
        s.style(s.mark.text(middle - tallest, "", value=p_max[i], unit="MPa"), side="above")


def worn_bore(s: Sketch, O1: Point, bore: Contour, h1: Sequence[Real]) -> None:
    """`h1` is the wear at evenly spread θ, which are also the samples of the curve."""
    depths, k = iter(h1), s.get("exaggeration", Real)

    def surface(theta: Real) -> Point:
        return O1 + bore.reach(theta) + u(theta) * (k * next(depths))

    worn = s.curve(surface, 0, 2 * pi, samples=len(h1), closed=True)
    s.style(worn, role="result", visible="step", legend="worn bore")


def osculating_circles(s: Sketch, first: Circle, second: Circle, conformity: Real) -> None:
    s.style(first.centre, second.centre, first, second, colour="green")
    s.style(
        first,
        second,
        weight="thin",
        dash="phantom",
        extent="cropped",
        legend="circles of curvature",
        label="",
    )
    s.mark.dimension(first.centre, second.centre, "ε_δ", value=conformity, unit="mm", offset=-12)


def small_view(s: Sketch, index: int, parts: Parts, theta1: Real, theta2: Real) -> None:
    """One of the views, three to a row, with an arrow at each contact. On one area the two coincide."""
    R1, alpha2 = parts.bore.R, parts.shaft.phase
    O1 = Point(3.4 * (index % 3) * R1, -3.5 * (index // 3) * R1)
    O2 = O1 + parts.bore.reach(theta1) - parts.shaft.reach(theta1)
    s.style(_curve(s, O1, parts.bore, 36), weight="medium")
    outline = _curve(s, O2, parts.shaft, 36)
    s.style(outline, visible=False)
    s.style(s.region(outline), fill="grey", weight="medium")
    s.style(s.segment(O2, O2 + parts.shaft.reach(alpha2)), weight="thin", colour="black")
    for theta in (theta1, theta2):
        P = O1 + parts.bore.reach(theta)
        s.style(s.mark.arrow(P + u(theta) * (0.5 * R1), P), colour="red")
    s.style(s.mark.text(O1 - DOWN * (1.1 * R1), "α2", value=degrees(alpha2), unit="deg"), side="above")
