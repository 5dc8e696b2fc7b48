"""A shaper: the crank's pin slides along a lever, whose tip drives the ram out slowly and back quickly."""

from geomkit import Point, Sketch, Vector, mechanics
from geomkit.mechanics import Pin, Slider, Slot

sketch = s = Sketch("A shaper's quick return")
theta = s.param("theta", 40, unit="deg", slider=(0, 360), about="angle of the crank")
speed = s.param("n", 42, unit="rpm", slider=(-120, 120), about="speed of the crank")

with s.step("Set the crank OA at the angle θ, the lever QB through A, and the ram C on its guide."):
    Q, O = s.point("Q", 0, 0, fixed=True), s.point("O", 0, 300, fixed=True)
    A = s.polar("A", O, 140, theta)
    B = s.lay_off("B", Q, (Q, A), 560)
    guide = s.parallel(Point(0, 620), Vector(1, 0), name="guide")
    C = s.meet("C", s.compass(B, radius=220), guide, index=1)

supports = [Pin(O), Pin(Q), Slot(A, (Q, B)), Slider(C, guide)]
motion = mechanics.linkage(s, [(O, A), (Q, B), (B, C)], supports, drive=(O, A), omega=speed)
