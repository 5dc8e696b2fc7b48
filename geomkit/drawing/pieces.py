# fmt: off
from geomkit.drawing.page import along, bridged, ends  # noqa: F401  # MOVED
