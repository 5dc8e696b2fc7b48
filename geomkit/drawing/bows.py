"""Points along the arcs of a page."""

import math

from geomkit.drawing.page import Bow, Xy


def along(bow: Bow, share: float) -> Xy:
    """The point at this share of the way, from 0 to 1."""
    angle = bow.start + share * bow.sweep
    return (bow.centre[0] + bow.radius * math.cos(angle), bow.centre[1] + bow.radius * math.sin(angle))
