# fmt: off
from geomkit.drawing.type.glyphs import formula  # noqa: F401  # MOVED
