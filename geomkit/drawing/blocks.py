# ruff: noqa: I001, E501
# fmt: off
from geomkit.drawing.layout.blocks import Block, flowed, inset, of_view, packed, paragraph, side_by_side, stacked  # noqa: F401  # MOVED
