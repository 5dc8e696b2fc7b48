"""The contact with a crest of the shaft on the load line (Fig. 2), and the contacts as the shaft turns."""

from constructions.lobed_bearing import construction as main
from constructions.lobed_bearing import solved, styles
from constructions.lobed_bearing.as_printed import VARIANTS
from constructions.lobed_bearing.inputs import require_valid
from constructions.lobed_bearing.model import Parts
from geomkit import Inputs, Sketch, pi

TURNING = "turning"
_VIEWS = 6


def construct(inputs: Inputs) -> Sketch:
    """The steps are those of Fig. 1 at α2 = 0, without the wear. The plate keeps the circles of step 8."""
    s, variant = inputs.replace(shaft_angle=0).sketch("Contact on a crest"), VARIANTS[inputs.as_printed]
    true, drawn = (Parts.of(s, inputs, k, s["shaft_angle"]) for k in (1, s["exaggeration"]))
    O1 = main.step_1(s, inputs, drawn, "Fig. 2")
    main.step_2(s, true, drawn, O1)
    with styles.off_the_plate(s):
        seat = main.step_4(s, inputs, true, main.step_3(s, inputs, true))
    O2 = main.step_5(s, true, drawn, O1, seat, "Fig. 2")
    normals = main.step_6(s, true, drawn, O1, O2, seat)
    N = main.step_7(s, O2, seat.theta, normals)
    conformity = main.step_8(s, true, drawn, seat.theta, normals, variant)
    main.step_9(s, drawn, O1, O2, seat.theta, N, conformity)
    return s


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
