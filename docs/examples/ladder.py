"""How far can one climb a light ladder before it slips?

At the point of slipping, each reaction leans from its normal by the angle of friction. The climber's weight
is the only other force, so its line passes through the point where those two meet.
"""

from geomkit import Sketch, Vector, atan2, cos, degrees, distance, equal, tan

sketch = s = Sketch("A ladder at the point of slipping", unit="m")
L = s.param("L", 5, unit="m", range=(0, None), exclusive=True, slider=(3, 8), about="length of the ladder")
theta = s.param("theta", 58, unit="deg", range=(0, 90), exclusive=True, slider=(35, 70), about="its slope")
mu_A = s.param("mu_A", 0.35, range=(0, None), slider=(0.1, 0.5), about="friction on the floor")
mu_B = s.param("mu_B", 0.25, range=(0, None), slider=(0, 0.6), about="friction on the wall")
weight = s.param("weight", 800, unit="N", symbol="W", slider=(400, 1200), about="weight of the climber")
RIGHT, UP = Vector(1, 0), Vector(0, 1)

with s.step("Lean the ladder AB on the wall, at the slope θ.", why="These are the data."):
    A = s.point("A", 0, 0, fixed=True)
    B = s.polar("B", A, L, theta)
    ladder = s.segment(A, B)
    s.style(ladder, weight="thick")
    corner = A + RIGHT * (L * cos(theta))
    s.mark.ground(A - RIGHT * (L / 8), corner)
    s.mark.ground(corner, B + UP * (L / 8))
    s.mark.angle(corner, A, B, "theta")
    s.mark.remark("Assumed: a light ladder, and the values of L, μ_A, μ_B and W.")
    s.mark.table(["L (m)", "μ_A", "μ_B", "W (N)"], [[L, mu_A, mu_B, weight]])

with s.step(
    "Lean each reaction from its normal by the angle of friction. Their lines meet at K.",
    why="A is about to slide away from the wall, and B down it. Friction is then μ times the normal force, "
    "and opposes the sliding.",
):
    lines = []
    for end, at, mu, normal in (("A", A, mu_A, UP), ("B", B, mu_B, -RIGHT)):
        phi = degrees(atan2(mu, 1))
        s.calculate(f"phi_{end}", phi, unit="deg", symbol=f"φ_{end}", about=f"angle of friction at {end}")
        s.style(s.segment(at - normal * (L / 50), at + normal * (L / 3)), role="centre")
        lines.append(s.parallel(at, normal - normal.turned() * mu, name=end.lower()))
        s.mark.angle(at + normal, at, at + lines[-1].direction, f"φ_{end}", value=False, radius=12)
    K = s.meet("K", *lines)

with s.step(
    "Drop a vertical from K. It cuts the ladder at C, the highest place for the climber.",
    why="Three forces in balance pass through one point. Any higher, and a reaction would have to lean "
    "further than friction allows.",
):
    s.require(K.x <= B.x, "the ladder doesn't slip, even with the climber at its top")
    C = s.meet("C", s.parallel(K, UP), ladder)
    W = s.force("W", C, weight, -UP)
    reach = s.calculate("reach", distance(A, C), unit="m", symbol="s", about="how far one can climb")
    s.mark.remark("The climber can go as far as AC", value=reach, unit="m")
    formula = L * mu_A * (mu_B + tan(theta)) / (1 + mu_A * mu_B)
    s.claim("AC = L·μ_A·(μ_B + tan θ)/(1 + μ_A·μ_B)", equal(reach, formula))

with s.step(
    "Close the triangle of forces with parallels to AK and BK.", why="Forces in balance add up to zero."
):
    R_A, R_B = s.force_polygon(W, find={"R_A": lines[0], "R_B": lines[1]})
    s.style(R_A, R_B, push=True, colour="red")
    s.claim("The moments about A balance", equal(R_B.moment_about(A), weight * reach * cos(theta)))
    s.result("floor", R_A.size, unit="N")
    s.result("wall", R_B.size, unit="N")
