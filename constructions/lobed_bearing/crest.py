"""The contact with a crest of the shaft on the load line (Fig. 2), and the contacts as the shaft turns."""

from constructions.lobed_bearing import solved, styles
from constructions.lobed_bearing.as_printed import VARIANTS, Variant
from constructions.lobed_bearing.construction import ByArea, step_1, step_2, step_3, step_4, step_5, step_6
from constructions.lobed_bearing.inputs import require_valid
from constructions.lobed_bearing.model import Parts, u
from geomkit import Inputs, Sketch, pi, tangent

TURNING = "turning"
_VIEWS = 6


def construct(inputs: Inputs) -> Sketch:
    """Steps 1 to 6 are those of Fig. 1, at α2 = 0."""
    s, variant = inputs.replace(shaft_angle=0).sketch("Contact on a crest"), VARIANTS[inputs.as_printed]
    true, drawn = (Parts.of(s, inputs, k, s["shaft_angle"]) for k in (1, s["exaggeration"]))
    O1 = step_1(s, inputs, drawn)
    with styles.off_the_plate(s):
        theta, c = step_2(s, inputs, true)
    O2 = step_3(s, drawn, O1, c)
    step_4(s, drawn, O1, O2, theta)
    N = step_5(s, O2, theta)
    step_6(s, true, drawn, O1, theta, N, variant)
    step_7(s, true, drawn, theta, variant)  # the osculating circles
    return s


def step_7(s: Sketch, true: Parts, drawn: Parts, theta: ByArea, variant: Variant) -> None:
    """These are the two cylinders that (6) to (12) press together. Of two areas, the first is shown."""
    i = next(iter(theta))
    P = s[f"P{i}"]
    with s.step("The circles that osculate the contours at the contact have their centres ε_δ apart."):
        C1 = s.point("C1", P - u(theta[i]) * drawn.bore.curvature_radius(theta[i]))
        of_bore = s.circle(C1, through=P)
        C2 = s.point("C2", P - u(theta[i]) * drawn.shaft.curvature_radius(theta[i]))
        of_shaft = s.circle(C2, through=P)
        styles.osculating_circles(s, of_bore, of_shaft, variant.conformity(true, theta[i]))
        s.claim("The two circles touch", tangent(of_bore, of_shaft))


def turning(inputs: Inputs) -> Sketch:
    """Small views of the shaft as it turns from one crest to the next."""
    s = inputs.sketch("The contacts as the shaft turns")
    require_valid(s, inputs)
    with s.diagram(TURNING, title="As the shaft turns"):
        for view in range(_VIEWS):
            alpha2 = 2 * pi * view / (inputs["shaft_lobes"] * _VIEWS)
            drawn, seat = Parts.of(s, inputs, s["exaggeration"], alpha2), solved.seat(s, inputs, alpha2)
            styles.small_view(s, view, drawn, seat["theta1"], seat["theta2"])
    return s
