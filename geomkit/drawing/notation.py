# ruff: noqa: I001
# fmt: off
from geomkit.text.symbols import Atom, atoms  # noqa: F401  # MOVED
from geomkit.text.spans import printable  # noqa: F401  # MOVED
