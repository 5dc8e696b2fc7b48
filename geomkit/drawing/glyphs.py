# fmt: off
from geomkit.drawing.type.glyphs import Glyph, formula, glyph  # noqa: F401  # MOVED
