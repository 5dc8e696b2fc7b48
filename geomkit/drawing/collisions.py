# fmt: off
from geomkit.drawing.labels.collisions import Array, meeting  # noqa: F401  # MOVED
