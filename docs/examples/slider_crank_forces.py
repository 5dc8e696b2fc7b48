"""A pump: the torque that drives a slider-crank against its piston's load, its inertia and its friction.

The rod is taken to be light, so its force runs along a common tangent of the friction circles at its ends.
"""

from geomkit import Sketch, Vector, mechanics
from geomkit.mechanics import Mass, Pin, Slider

sketch = s = Sketch("Slider-crank with inertia and friction")
theta = s.param("theta", 60, unit="deg", slider=(0, 360), about="angle of the crank")
push = s.param("push", 2000, unit="N", symbol="P", slider=(-3000, 3000), about="force on the piston")
mu = s.param("mu", 0.35, range=(0, None), slider=(0, 0.5), about="coefficient of friction")

with s.step("Set the crank OA at the angle θ; the rod AB reaches the piston's line at B."):
    O = s.point("O", 0, 0, fixed=True)
    A = s.polar("A", O, 70, theta)
    B = s.meet("B", s.compass(A, radius=190), s.parallel(O, Vector(1, 0)), index=1)
    P = s.force("P", B, push, Vector(1, 0))
    s.mark.remark("Assumed: the rod is light, and the pins are large and rough, so that their circles show.")

motion = mechanics.linkage(s, [(O, A), (A, B)], [Pin(O), Slider(B, (1, 0))], (O, A), 80, centres=False)
friction = {"pin_friction": (mu, 30), "slider_friction": mu}
forces = mechanics.kinetostatics(s, motion, [P], masses=[Mass(B, 8)], **friction)
