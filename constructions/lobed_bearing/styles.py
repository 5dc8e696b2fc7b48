"""How the figures look: line styles, labels, drafting marks, and what is drawn only as a picture."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from constructions.common import DOWN
from constructions.lobed_bearing.model import Contour, Parts, pressure_share, u
from geomkit import Circle, Line, Point, Real, Shape, Sketch, Vector, cos, degrees, maximum, pi, radians

_PRESSURE_PLACES = (-1, -0.95, -0.8, -0.57, -0.3, 0, 0.3, 0.57, 0.8, 0.95, 1)

off_the_plate = partial(Sketch.styled, visible="steps")


def _curve(s: Sketch, centre: Point, contour: Contour, samples: int, name: str | None = None) -> Shape:
    return s.curve(lambda t: centre + contour.reach(t), 0, 2 * pi, samples=samples, closed=True, name=name)


def _base_circle(s: Sketch, centre: Point, contour: Contour, label: str, toward: int) -> None:
    circle = s.circle(centre, radius=contour.R)
    s.style(circle, role="hidden", extent="whole")
    s.mark.radius(circle, label, toward=u(radians(toward)), value=False)


def _far_lobe(centre: Point, contour: Contour) -> tuple[Point, Point]:
    """The foot and the top of a lobe across from the first, where there is room to dimension it."""
    outward = u(contour.phase + 2 * pi / contour.z * (contour.z // 2))
    return centre + outward * contour.R, centre + outward * (contour.R + contour.delta)


def bush(s: Sketch, O1: Point, bore: Contour) -> None:
    outer = 1.16 * bore.R
    with s.styled(role="outline", extent="whole", label=""):
        outside, inside = s.circle(O1, radius=outer, name="outside"), _curve(s, O1, bore, 72, "bore")
        s.style(s.region(outside, holes=[inside], name="bush"), hatch=True, weight="none")
    for axis in (DOWN, DOWN.turned()):
        s.style(s.segment(O1 - axis * (1.035 * outer), O1 + axis * (1.035 * outer)), role="centre")
    _base_circle(s, O1, bore, "R1", toward=-128)
    foot, top = _far_lobe(O1, bore)
    s.mark.dimension(top, foot, "δ1", value=False, offset=6)
    s.mark.leader(O1 + u(radians(-140)) * (0.93 * outer), "1")
    remark = "Dimensions show true values; ε, δ1 and δ2 are drawn enlarged by k"
    s.mark.remark(remark, value=s["exaggeration"])


def gap(s: Sketch, origin: Point, foot: Point, theta: Real, i: str) -> None:
    s.style(s.segment(origin, foot), weight="thin", label=f"g(θ{i})")
    s.mark.right_angle(origin, foot, foot + u(theta).turned())


def room(s: Sketch, region: Shape, walls: Sequence[Line], origin: Point, lowest: Point) -> None:
    s.style(region, fill="blue", weight="medium")
    s.style(*walls, role="construction")
    s.style(origin, label="O1")
    s.style(lowest, label="O2")


def shaft(s: Sketch, O2: Point, contour: Contour) -> None:
    s.style(_curve(s, O2, contour, 72, "shaft"), role="outline", label="")
    _base_circle(s, O2, contour, "R2", toward=128)
    s.mark.dimension(*_far_lobe(O2, contour), "δ2", value=False, offset=-6)
    s.mark.leader(O2 + u(radians(152)) * (0.88 * contour.R), "2")
    s.mark.rotation(O2, 1, "ω", at=O2 + u(radians(-157)) * (0.78 * contour.R))


def contact(s: Sketch, P: Point, theta: Real, i: str) -> None:
    """A piece of the common tangent, and of the normal."""
    normal = u(theta) * s["shaft_radius"]
    s.style(P, side={"1": 170, "2": 10, "": 50}[i])
    s.style(s.segment(P - normal.turned() * 0.4, P + normal.turned() * 0.4), weight="thin")
    s.style(s.segment(P - normal * 0.3, P), role="centre")


def whole_load(s: Sketch, O2: Point) -> None:
    R = s["shaft_radius"]
    s.mark.arrow(O2 + DOWN * (0.4 * R), O2 + DOWN * (0.75 * R), "N", name="N")


def force_scale(s: Sketch, *forces: Real) -> Real:
    """Millimetres for each unit of force, so that the longest arrow stays inside the shaft."""
    return 0.68 * s.get("shaft_radius", Real) / maximum(*forces)


def load(s: Sketch, O2: Point, tip: Point) -> None:
    s.style(s.mark.arrow(O2, tip, "N", name="N"), side="right")


def component(s: Sketch, sides: Sequence[Line], O2: Point, corner: Point, tip: Point, i: str) -> None:
    s.style(*sides, corner, visible=False)
    s.style(s.segment(corner, tip), role="hidden")
    s.style(s.mark.arrow(O2, corner, f"N{i}", name=f"N{i}"), colour="red")


def spread(s: Sketch, O2: Point, theta1: Real, theta2: Real) -> None:
    s.mark.angle(O2 + u(theta2), O2, O2 + u(theta1), "2λ", value=False, radius=7)


def pressure_on_bore(
    s: Sketch, O1: Point, bore: Contour, theta: Real, a: Real, p_max: Real, peaks: Iterable[Real]
) -> None:
    """The arc of one area, with its pressure standing outside it, to a scale that suits all the `peaks`."""
    height = 0.16 * s.get("shaft_radius", Real) * p_max / maximum(*peaks)

    def surface(offset: Real) -> Point:
        return O1 + bore.reach(theta + offset)

    def top(turn: Real) -> Point:
        place = cos(turn)  # crowds the samples at the steep edges
        return surface(a * place) + u(theta + a * place) * (height * pressure_share(a, place))

    arc, diagram = s.curve(surface, -a, a, samples=13), s.curve(top, 0, pi, samples=17)
    s.style(arc, diagram, visible=False)
    s.style(s.region(arc, diagram), fill="blue", colour="blue", legend="pressure")
    s.style(s.curve(surface, -a, a, samples=13), role="result")


def flat_pressures(s: Sketch, a: Mapping[str, Real], p_max: Mapping[str, Real]) -> None:
    R = s["shaft_radius"]
    widest = R * maximum(*a.values())
    for column, i in enumerate(a):
        middle, half = Point(-4.4 * widest * column, 0), Vector(R * a[i], 0)
        tallest = DOWN * (2.2 * widest * p_max[i] / maximum(*p_max.values()))
        arrows = [(middle + half * x, tallest * pressure_share(a[i], x)) for x in _PRESSURE_PLACES]
        s.style(s.mark.load(arrows), colour="blue")
        s.style(s.segment(middle - half, middle + half), role="result")
        s.mark.dimension(middle - half, middle + half, f"W{i}", unit="mm", offset=-6)
        s.style(s.mark.text(middle - tallest, "p_max", value=p_max[i], unit="MPa"), side="above")


def worn_bore(s: Sketch, O1: Point, bore: Contour, h1: Sequence[Real]) -> None:
    """`h1` is the wear at evenly spread θ, which are also the samples of the curve."""
    depths, k = iter(h1), s.get("exaggeration", Real)

    def surface(theta: Real) -> Point:
        return O1 + bore.reach(theta) + u(theta) * (k * next(depths))

    worn = s.curve(surface, 0, 2 * pi, samples=len(h1), closed=True)
    s.style(worn, role="result", visible="step", legend="worn bore")


def osculating_circles(s: Sketch, first: Circle, second: Circle, conformity: Real) -> None:
    s.style(first.centre, second.centre, first, second, colour="green")
    s.style(first, second, weight="thin", dash="phantom", extent="cropped", legend="osculating circles")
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
