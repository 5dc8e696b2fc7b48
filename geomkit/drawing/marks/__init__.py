"""How each kind of mark, force and shape is drawn: one `Stencil` class to a kind.

A new mark is a kind and a method in `record/marking.py`, and a stencil in one of these modules.
"""

# Importing them registers their stencils.
from geomkit.drawing.marks import arrows, axes, circles, dimensions, mechanisms, notes, pointers, shapes  # noqa: F401
