"""A double-acting slider-crank with friction at its three pins. The crank turns anticlockwise.

A turning pin passes its force along a tangent to its friction circle, on the side that resists the turning.
That side changes from quadrant to quadrant, so it is an expression and not a Python `if`.
"""

from geomkit import Sketch, Vector, cos, distance, equal, sign, sin, where

sketch = s = Sketch("Slider-crank with friction at its pins")
theta = s.param("theta", 55, unit="deg", slider=(0, 360), about="angle of the crank")
crank = s.param("crank", 70, unit="mm", range=(0, None), exclusive=True, slider=(50, 100))
rod = s.param("rod", 190, unit="mm", range=(0, None), exclusive=True, slider=(140, 300))
pin = s.param("pin", 18, unit="mm", range=(0, None), exclusive=True, slider=(5, 24), about="radius of a pin")
mu = s.param("mu", 0.5, range=(0, None), slider=(0, 0.8), about="friction, high so that its circles show")
push = s.param("push", 1000, unit="N", range=(0, None), exclusive=True, about="force on the piston")
RIGHT, UP = Vector(1, 0), Vector(0, 1)

with s.step("Set the crank OA at the angle θ; the rod AB reaches the slider's line at B."):
    s.require(rod > crank, "the crank can't turn unless the rod is longer than {} mm", crank)
    O = s.point("O", 0, 0, fixed=True)
    A = s.polar("A", O, crank, theta)
    axis = s.parallel(O, RIGHT)
    B = s.meet("B", s.compass(A, radius=rod), axis, right_of=(O, O + UP))
    s.style(axis, role="centre")
    corners = [B + Vector(1.8 * x, 1.3 * y) * pin for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    s.style(s.polygon(*corners), fill="grey")
    s.mark.ground(corners[0] - RIGHT * pin, corners[1] + RIGHT * pin)
    pins = [s.circle(centre, radius=pin) for centre in (O, A, B)]
    s.style(*pins, role="outline", fill="white")
    s.style(s.segment(O, A), s.segment(A, B), weight="thick")
    s.mark.rotation(O, 1, "ω", at=O - (A - O).unit() * (1.6 * pin))

with s.step("Draw each pin's friction circle.", formula="ρ = r·μ/√(1 + μ²)"):
    at_O, at_A, at_B = (s.friction_circle(each, mu) for each in pins)
    s.style(at_O, at_A, at_B, colour="blue", weight="medium", extent="whole", legend="friction circles")

with s.step("The rod's force runs along the common tangent that resists its turning at both ends."):
    thrust = where(sin(theta) >= 0, 1, -1)  # the piston pushes the rod in, and pulls it back
    # On the crank, the rod always turns clockwise. On the slider, it does so while cos θ > 0.
    action = s.common_tangent(at_A, at_B, sides=(-thrust, thrust * sign(cos(theta))))
    s.style(action, colour="red", weight="medium", dash="dashed", legend="line of the rod's force")
    s.claim("The line is ρ from A", equal(distance(A, action), at_A.radius))
    P = s.force("P", B + RIGHT * (1.8 * pin), push, RIGHT * -thrust)

# The guide's pressure spreads so as to balance the moments, and N stands for its sum.
unknown = {"N": (B - UP * (1.3 * pin), UP), "F": (action.end, action.direction)}
N, F = s.force_polygon(P, find=unknown, moments=False)
s.style(P, N, push=True)

with s.step("The main bearing pushes back parallel to F; the couple of the two is the torque."):
    on_crank = -F.vector
    foot = s.point(None, O + on_crank.unit().turned() * -at_O.radius)
    s.force("R", foot, on_crank.length, -on_crank)
    torque = (action.start - foot).cross(on_crank) / 1000
    s.warn_if(torque <= 0, "So near a dead centre, friction takes all the torque: the crank must be driven.")
    s.result("rod_force", F.size, unit="N")
    s.result("torque", torque, unit="N·m")
