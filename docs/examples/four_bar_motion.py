"""The velocities and accelerations of a crank-rocker, and of a point of its coupler."""

from geomkit import Sketch, mechanics
from geomkit.mechanics import Pin

sketch = s = Sketch("Velocities and accelerations of a four-bar linkage")
theta = s.param("theta", 55, unit="deg", slider=(0, 360), about="angle of the crank")
omega = s.param("omega", 7.5, unit="rad/s", slider=(-20, 20), about="angular velocity of the crank")
alpha = s.param("alpha", 20, unit="rad/s²", slider=(-100, 100), about="angular acceleration of the crank")

with s.step("Set the crank OA at the angle θ, and find B and C with the compass."):
    O, Q = s.point("O", 0, 0, fixed=True), s.point("Q", 90, 0, fixed=True)
    A = s.polar("A", O, 40, theta)
    B = s.meet("B", s.compass(A, radius=75), s.compass(Q, radius=70), left_of=(A, Q))
    C = s.meet("C", s.compass(A, radius=55), s.compass(B, radius=45), left_of=(A, B))

motion = mechanics.linkage(s, [(O, A), (A, B, C), (Q, B)], [Pin(O), Pin(Q)], (O, A), omega, alpha)
