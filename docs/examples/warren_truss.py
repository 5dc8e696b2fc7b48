"""A Warren truss of seven equal bars, solved by the Maxwell–Cremona diagram."""

from geomkit import Sketch, mechanics, sqrt
from geomkit.mechanics import Pin, Roller

sketch = s = Sketch("Warren truss", unit="m")
h = 2 * sqrt(3)
A, B, C, D, E = (
    s.point(*joint) for joint in [("A", 0, 0), ("B", 2, h), ("C", 4, 0), ("D", 6, h), ("E", 8, 0)]
)
loads = [
    s.force("F_1", B, s.param("F_1", 20, unit="kN", slider=(-60, 60)), (0, -1)),
    s.force("F_2", D, s.param("F_2", 40, unit="kN", slider=(-60, 60)), (0, -1)),
]
bars = [(A, B), (A, C), (B, C), (B, D), (C, D), (C, E), (D, E)]
truss = mechanics.truss(s, bars, loads, [Pin(A), Roller(E)])
