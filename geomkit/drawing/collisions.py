# fmt: off
from geomkit.drawing.labels.collisions import Array  # noqa: F401  # MOVED
