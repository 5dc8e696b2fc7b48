# fmt: off
from geomkit.drawing.labels.crowded import is_crowded, place_in_crowd  # noqa: F401  # MOVED
