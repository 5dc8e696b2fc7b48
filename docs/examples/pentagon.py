"""The regular pentagon by Ptolemy's construction, with proof that it closes."""

from geomkit import Sketch, angle, distance, equal, radians, sqrt

sketch = s = Sketch("The regular pentagon")
R = s.param("R", 50, unit="mm", range=(0, None), exclusive=True, slider=(20, 80))

with s.step("Draw a circle about O, with the radii OA and OP at right angles."):
    O, P = s.point("O", 0, 0, fixed=True), s.point("P", R, 0)
    circle, diameter = s.circle(O, through=P), s.line(O, P)
    s.style(circle, weight="thin", colour="black")
    A = s.meet("A", circle, s.perpendicular(O, diameter), left_of=(O, P))
    s.mark.right_angle(P, O, A)

with s.step("About the midpoint M of OP, swing A down onto the diameter at G."):
    M = s.midpoint("M", O, P)
    G = s.meet("G", s.compass(M, through=A), diameter, far_from=P)
    s.style(s.segment(M, A), s.segment(A, G), role="construction")

with s.step("AG is the side: step it round the circle to B, C, D and E."):
    corners = [A]
    for name in "BCDE":
        corners.append(s.meet(name, s.compass(corners[-1], radius=(A, G)), circle, left_of=(O, corners[-1])))
    _, B, C, _, E = corners

with s.step("Join the corners."):
    pentagon = s.polygon(*corners)
    s.style(pentagon, role="result")
    s.claim("The fifth side closes it: EA = AB", equal(distance(E, A), distance(A, B)))
    s.claim("AC/AB is the golden ratio", equal(distance(A, C) / distance(A, B), (1 + sqrt(5)) / 2))
    s.claim("∠AOB = 72°", equal(angle(A, O, B), radians(72)))
    s.result("side", distance(A, B), unit="mm")
