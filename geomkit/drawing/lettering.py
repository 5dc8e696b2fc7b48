# ruff: noqa: I001
# fmt: off
from geomkit.drawing.type.lettering import Extent, measure, outline  # noqa: F401  # MOVED
from geomkit.text.symbols import as_plain, prose  # noqa: F401  # MOVED
from geomkit.text.spans import plain, symbol  # noqa: F401  # MOVED
