"""A crank-rocker linkage, and the curve that a point of its coupler traces."""

from geomkit import Sketch, angle, degrees, equal

sketch = s = Sketch("A four-bar linkage and its coupler curve")
theta = s.param("theta", 110, unit="deg", slider=(0, 360), about="angle of the crank")
crank, coupler, rocker, reach_A, reach_B = (
    s.param(name, length, unit="mm", range=(0, None), exclusive=True)
    for name, length in (("crank", 30), ("coupler", 90), ("rocker", 65), ("AP", 60), ("BP", 55))
)

with s.step("Set the crank OA at the angle θ, on the frame OQ."):
    O, Q = s.point("O", 0, 0, fixed=True), s.point("Q", 100, 0)
    A = s.polar("A", O, crank, theta)
    s.style(s.circle(O, through=A), role="centre", extent="whole")
    s.mark.support(O)
    s.mark.support(Q)
    s.mark.link(O, A)

with s.step("Arcs of the coupler's length about A and the rocker's about Q meet at B."):
    B = s.meet("B", s.compass(A, radius=coupler), s.compass(Q, radius=rocker), left_of=(A, Q))
    s.mark.link(Q, B)
    s.result("transmission_angle", degrees(angle(A, B, Q)), unit="deg")

with s.step("The coupler is a rigid triangle ABP."):
    P = s.meet("P", s.compass(A, radius=reach_A), s.compass(B, radius=reach_B), left_of=(A, B))
    s.style(s.polygon(A, B, P), fill="grey")
    s.mark.pin(A)
    s.mark.pin(B)
    s.claim(
        "The triangle keeps its shape: 2·AB·AP cos ∠BAP = AB² + AP² − BP²",
        equal(2 * (B - A).dot(P - A), coupler**2 + reach_A**2 - reach_B**2),
    )

with s.step("Turn the crank once: P traces the coupler curve."):
    curve = s.locus(P, "theta", 0, 360, samples=72, closed=True, name="coupler curve")
    s.style(curve, role="result", colour="red")
