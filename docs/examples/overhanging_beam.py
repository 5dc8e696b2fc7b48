"""A beam with an overhang: its reactions, shear and bending moment by the funicular polygon."""

from geomkit import Sketch, mechanics
from geomkit.mechanics import Pin, Roller, Spread

sketch = s = Sketch("A beam with an overhang", unit="m")
x = s.param("x", 2, unit="m", range=(0, 10), about="distance of the first load from A")
first = s.param("F_1", 20, unit="kN", slider=(-40, 60), about="load in the span")
second = s.param("F_2", 20, unit="kN", slider=(-40, 60), about="load at the tip")
q = s.param("q", 15, unit="kN/m", slider=(-20, 20), about="spread load")

A, D, B, E = (s.point(name, at, 0, fixed=True) for name, at in zip("ADBE", (0, 4, 8, 10), strict=True))
loads = [
    s.force("F_1", s.point("C", x, 0), first, (0, -1)),
    Spread(D, B, q),
    s.force("F_2", E, second, (0, -1)),
]
beam = mechanics.beam(s, A, E, loads, [Pin(A), Roller(B)])
