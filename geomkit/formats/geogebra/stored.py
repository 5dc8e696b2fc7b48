"""How far a rebuilt object is from what the file stored. That tells which branch was meant."""

import cmath
import math
from typing import Any

from geomkit.exact import Real, rough_float
from geomkit.formats.geogebra.commands.paths import rough
from geomkit.formats.geogebra.document import Construction, Element
from geomkit.formats.geogebra.values import Arrow
from geomkit.geometry.shapes import Point, Round, Straight

TOLERANCE = 1e-6  # of the figure's size


def figure_size(construction: Construction) -> float:
    places = [each.position for each in construction.elements.values() if each.position is not None]
    return max((abs(each - places[0]) for each in places), default=0) or 1


def miss(value: Any, element: Element, size: float) -> float:
    """As a share of the figure's size, and 0 where the file stored nothing to compare."""
    numbers = element.floats
    if not numbers or not element.exists:
        return 0
    if value is None:
        return math.inf
    if isinstance(value, Point) and element.position is not None:
        return abs(rough(value) - element.position) / size
    if isinstance(value, Arrow) and len(numbers) == 3:
        return abs(rough(value.vector) - complex(*numbers[:2])) / size
    if isinstance(value, Real) and len(numbers) == 1:
        return abs(rough_float(value) - numbers[0]) / max(1, abs(numbers[0]))
    if isinstance(value, Straight) and len(numbers) == 3 and (normal := complex(*numbers[:2])):
        offset = ((rough(value.start) * normal.conjugate()).real + numbers[2]) / abs(normal)
        slant = math.cos(cmath.phase(rough(value.direction) or normal * 1j) - cmath.phase(normal))
        return max(abs(offset) / size, abs(slant))
    if isinstance(value, Round) and len(numbers) == 6 and numbers[0]:
        centre = -complex(*numbers[4:]) / numbers[0]
        radius = math.sqrt(abs((centre * centre.conjugate()).real - numbers[2] / numbers[0]))
        apart = max(abs(rough(value.centre) - centre), abs(rough_float(value.radius) - radius))
        return apart / max(size, radius)
    return 0


def runs_backward(line: Straight, element: Element) -> bool:
    """GeoGebra's line ax + by + c = 0 runs along (b, −a)."""
    return (rough(line.direction) * complex(element.floats[1], element.floats[0])).real < 0
