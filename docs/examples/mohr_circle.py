"""The principal stresses of an element in plane stress, by Mohr's circle and its pole."""

from geomkit import Sketch, mechanics

sketch = s = Sketch("Mohr's circle for plane stress")
sx = s.param("sigma_x", 80, unit="MPa", slider=(-100, 100))
sy = s.param("sigma_y", -20, unit="MPa", slider=(-100, 100))
txy = s.param("tau_xy", 40, unit="MPa", slider=(-60, 60))
stresses = mechanics.mohr(s, sx, sy, txy)
