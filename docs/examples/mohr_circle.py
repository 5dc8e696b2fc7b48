"""The principal stresses of an element in plane stress, by Mohr's circle and its pole."""

from geomkit import Sketch, mechanics

sketch = s = Sketch("Mohr's circle for plane stress")
sx = s.param("sx", 80, unit="MPa", slider=(-100, 100), symbol="sigma_x")
sy = s.param("sy", -20, unit="MPa", slider=(-100, 100), symbol="sigma_y")
txy = s.param("txy", 40, unit="MPa", slider=(-60, 60), symbol="tau_xy")
stresses = mechanics.mohr(s, sx, sy, txy)
