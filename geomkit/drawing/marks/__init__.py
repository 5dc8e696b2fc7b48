"""How each kind of mark, force and shape is drawn: one `Stencil` class to a kind.

A new mark is a kind and a method in `record/marking.py`, and a stencil in one of these modules.
"""

from geomkit.drawing.marks import arrows, dimensions, mechanisms, notes, shapes, ticks
from geomkit.drawing.marks.stencil import Stencil, anchors_of, stencil_of

# Importing a module registers its stencils.
__all__ = [
    "Stencil", "anchors_of", "arrows", "dimensions", "mechanisms", "notes", "shapes", "stencil_of", "ticks",
]  # fmt: skip
