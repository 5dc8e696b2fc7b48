# fmt: off
from geomkit.text.symbols import prose  # noqa: F401  # MOVED
