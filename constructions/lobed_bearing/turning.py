"""Small views of the shaft as it turns from one crest to the next."""

from constructions.lobed_bearing.contours import DOWN, contact_normals, contours, normal, require_valid
from geomkit import Inputs, Point, Sketch, degrees, pi

TURNING = "turning"
_VIEWS = 6


def turning(inputs: Inputs) -> Sketch:
    s = inputs.sketch("The contacts as the shaft turns")
    require_valid(s, inputs)
    with s.diagram(TURNING, title="As the shaft turns"):
        for i in range(_VIEWS):
            _draw_view(s, inputs, i)
    return s


def _draw_view(s: Sketch, inputs: Inputs, i: int) -> None:
    shaft_angle = 2 * pi * i / (inputs["shaft_lobes"] * _VIEWS)
    bore, shaft = contours(s, inputs, s["exaggeration"], shaft_angle)
    *normals, _ = contact_normals(s, inputs, shaft_angle)  # on one area, the two arrows coincide
    O1 = Point(3.4 * (i % 3) * bore.radius, -3.5 * (i // 3) * bore.radius)
    O2 = O1 + bore.reach(normals[0]) - shaft.reach(normals[0])
    s.style(bore.draw(s, O1, samples=36), weight="medium")
    with s.styled(visible=False):
        outline = shaft.draw(s, O2, samples=36)
    s.style(s.region(outline), fill="grey", weight="medium")
    s.style(s.segment(O2, O2 + shaft.reach(shaft_angle)), weight="thin", colour="black")
    for theta in normals:
        P = O1 + bore.reach(theta)
        s.style(s.mark.arrow(P + normal(theta) * (0.5 * bore.radius), P), colour="red")
    above = O1 - DOWN * (1.1 * bore.radius)
    s.style(s.mark.text(above, "α2", value=degrees(shaft_angle), unit="deg"), side="above")
