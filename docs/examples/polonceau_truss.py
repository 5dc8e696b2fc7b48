"""A Polonceau roof truss. It is compound, so a section must find the tie before the joints can go on."""

from geomkit import Sketch, mechanics
from geomkit.mechanics import Pin, Roller

sketch = s = Sketch("Polonceau truss", unit="m")
at = {name: s.point(name, 2 * i, 4 - abs(i - 4)) for i, name in enumerate("ABCDEGHIJ")}
for left, right, x, y in [("K", "T", 2.6, 0.3), ("L", "Q", 5.2, 0.6), ("M", "P", 6.6, 2.3)]:
    at[left], at[right] = s.point(left, x, y), s.point(right, 16 - x, y)
pairs = "AB BC CD DE EG GH HI IJ AK KL LQ QT TJ BK CK CL CM DM LM ME IT HT HQ HP GP QP PE"
bars = [(at[a], at[b]) for a, b in pairs.split()]
F = s.param("F", 15, unit="kN", slider=(-30, 30))
loads = [s.force(f"F_{i}", at[name], F, (0, -1)) for i, name in enumerate("BCDEGHI", 1)]
truss = mechanics.truss(s, bars, loads, [Pin(at["A"]), Roller(at["J"])])
