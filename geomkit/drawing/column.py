# fmt: off
from geomkit.drawing.layout.column import Column, Strip, rule  # noqa: F401  # MOVED
from geomkit.text.spans import bold  # noqa: F401  # MOVED
from geomkit.text.symbols import name_text  # noqa: F401  # MOVED
