# fmt: off
from geomkit.text.typed_numbers import read_quantity  # noqa: F401  # MOVED
