# fmt: off
from geomkit.drawing.type.lettering import measure  # noqa: F401  # MOVED
from geomkit.text.spans import plain, symbol  # noqa: F401  # MOVED
from geomkit.text.symbols import prose  # noqa: F401  # MOVED
