"""A three-hinged arch: its reactions and line of thrust, by the funicular polygon through three points."""

from geomkit import Point, Sketch, mechanics
from geomkit.mechanics import Pin

sketch = s = Sketch("A three-hinged arch", unit="m")
rise = s.param("f", 5, unit="m", range=(0, None), exclusive=True, slider=(2, 8), about="rise of the arch")
sizes = [s.param(f"F_{i}", size, unit="kN", slider=(-40, 80)) for i, size in enumerate((50, 60, 60), 1)]


def on_arch(x):
    return Point(x, rise * x * (16 - x) / 64)


A, C, B = (s.point(name, on_arch(x)) for name, x in zip("ACB", (0, 8, 16), strict=True))
s.style(s.curve(on_arch, 0, 16, name="arch"), role="result", label="")
loads = [s.force(f"F_{i + 1}", on_arch(x), sizes[i], (0, -1)) for i, x in enumerate((2, 4, 12))]
mechanics.reactions(s, loads, [Pin(A), Pin(B)], hinge=C)
