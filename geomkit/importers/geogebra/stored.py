"""How far a rebuilt object is from what the file stored. That tells which branch was meant."""

import cmath
import math
from dataclasses import replace
from typing import Any

from geomkit.exact import Real, rough_float
from geomkit.formats.geogebra.document import Construction, Element
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import Conic, Point, Round, Straight, Vector
from geomkit.importers.geogebra.commands.paths import rough
from geomkit.importers.geogebra.course import Course
from geomkit.importers.geogebra.values import Arrow, Sector, Truth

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
    value = value.arc if isinstance(value, Sector) else value
    if isinstance(value, Truth):  # Prove also stores false where GeoGebra's prover gave up
        is_told = element.truth or (element.truth is False and not value.is_proof)
        return float(bool(is_told) and is_true(value.test) != element.truth)
    if isinstance(value, Real) and len(numbers) == 1 and element.type == "angle":
        return _angle_miss(rough_float(value), numbers[0], element.angle_style)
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


def _angle_miss(shown: float, stored: float, style: str) -> float:
    """Of an angle shown the other way round, some versions store the turn and others what is shown."""
    if style == "3":
        return abs(shown - stored) / max(1, abs(stored))
    senses = (1, -1) if style in ("1", "2") else (1,)
    return min(abs(math.remainder(shown * sense - stored, math.tau)) for sense in senses)


def course(curve: object, expected: Course, element: Element) -> Course:
    """The curve's course, put right where the file shows another."""
    if isinstance(curve, Straight) and len(element.floats) == 3:  # ax + by + c = 0 runs along (b, −a)
        heading = rough(curve.direction * expected.pace) * complex(element.floats[1], element.floats[0])
        return replace(expected, pace=-expected.pace) if heading.real < 0 else expected
    if not isinstance(curve, Round | Conic) or element.axes is None:
        return expected
    first, second = element.axes
    if abs(first - rough(expected.axis)) + abs(second - rough(expected.across)) <= TOLERANCE:
        return expected
    axis = Vector(first.real, first.imag).unit()
    if isinstance(curve, Conic):
        axis = expected.axis if (first * rough(expected.axis).conjugate()).real > 0 else -expected.axis
    is_parabola = isinstance(curve, Conic) and curve.kind == "parabola"  # whose second axis is not predicted
    is_mirrored = (second * first.conjugate()).imag < 0
    return replace(expected, axis=axis, is_mirrored=is_mirrored, is_known=expected.is_known and is_parabola)
