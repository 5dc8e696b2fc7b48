"""A rebuilt object beside what the file stored of it, which tells what branch and what kind was meant."""

import cmath
import math
from dataclasses import replace
from typing import Any

from geomkit.exact import Comparison, Real, pi, rough_float, where
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import ORIGIN, Conic, Point, Round, Straight, Vector, rough_position
from geomkit.importers.geogebra.context import Course
from geomkit.importers.geogebra.document import Construction, Definition, Element
from geomkit.importers.geogebra.values import Angle, Arrow, Sector, Truth, as_number, as_vector, within_turn

TOLERANCE = 1e-6  # of the figure's size


def figure_size(construction: Construction) -> float:
    places = [element.position for element in construction.elements.values() if element.position is not None]
    return max((abs(place - places[0]) for place in places), default=0) or 1


def miss(value: Any, element: Element, size: float) -> float:
    """As a share of the figure's size, and 0 where the file stored nothing to compare."""
    numbers = element.floats
    if not numbers or not element.exists:
        return 0
    if value is None:
        return math.inf
    value = value.arc if isinstance(value, Sector) else value
    value = shown_angle(value, element) if isinstance(value, Angle) else value
    if isinstance(value, Truth):  # Prove also stores false where GeoGebra's prover gave up
        is_told = element.truth or (element.truth is False and not value.is_proof)
        return float(bool(is_told) and is_true(value.test) != element.truth)
    if isinstance(value, Real) and len(numbers) == 1 and element.type == "angle":
        return _angle_miss(rough_float(value), numbers[0], element.angle_style)
    if isinstance(value, Point) and element.position is not None:
        return abs(rough_position(value) - element.position) / size
    if isinstance(value, Arrow) and len(numbers) == 3:
        return abs(rough_position(value.vector) - complex(*numbers[:2])) / size
    if isinstance(value, Real) and len(numbers) == 1:
        return abs(rough_float(value) - numbers[0]) / max(1, abs(numbers[0]))
    if isinstance(value, Straight) and len(numbers) == 3 and (normal := complex(*numbers[:2])):
        offset = ((rough_position(value.start) * normal.conjugate()).real + numbers[2]) / abs(normal)
        slant = math.cos(cmath.phase(rough_position(value.direction) or normal * 1j) - cmath.phase(normal))
        return max(abs(offset) / size, abs(slant))
    if isinstance(value, Round) and len(numbers) == 6 and numbers[0]:
        centre = -complex(*numbers[4:]) / numbers[0]
        radius = math.sqrt(abs((centre * centre.conjugate()).real - numbers[2] / numbers[0]))
        apart = max(abs(rough_position(value.centre) - centre), abs(rough_float(value.radius) - radius))
        return apart / max(size, radius)
    if isinstance(value, Conic) and len(numbers) == 6:
        return max(_conic_miss(value, numbers, size, t) for t in (-2, -1, 0, 1, 2))
    return 0


def _conic_miss(conic: Conic, matrix: list[float], size: float, t: float) -> float:
    """How far the conic's point at t is from the stored conic, to the first order."""
    a, b = rough_float(conic.a), rough_float(conic.b)
    local = {
        "ellipse": complex(a * math.cos(t), b * math.sin(t)),
        "hyperbola": complex(a / math.cos(t), b * math.tan(t)),
        "parabola": complex(a * t * t, 2 * a * t),
    }[conic.kind]
    p = rough_position(conic.origin) + rough_position(conic.axis) * local
    xx, yy, f, xy, x, y = matrix
    normal = complex(xx * p.real + xy * p.imag + x, xy * p.real + yy * p.imag + y)
    residue = (p.conjugate() * (normal + complex(x, y))).real + f
    return abs(residue) / (2 * abs(normal) or 1) / max(size, abs(local))


def _angle_miss(shown: float, stored: float, style: str) -> float:
    """Of an angle shown the other way round, some versions store the turn and others what is shown."""
    if style == "3":
        return abs(shown - stored) / max(1, abs(stored))
    senses = (1, -1) if style in ("1", "2") else (1,)
    return min(abs(math.remainder(shown * sense - stored, math.tau)) for sense in senses)


def course(curve: object, expected: Course, element: Element) -> Course:
    """The curve's course, put right where the file shows another."""
    if isinstance(curve, Straight) and len(element.floats) == 3:  # ax + by + c = 0 runs along (b, −a)
        a, b, _ = element.floats
        heading = rough_position(curve.direction * expected.pace) * complex(b, a)
        return replace(expected, pace=-expected.pace) if heading.real < 0 else expected
    if not isinstance(curve, Round | Conic) or element.axes is None:
        return expected
    first, second = element.axes
    along, across = rough_position(expected.axis), rough_position(expected.across)
    if abs(first - along) + abs(second - across) <= TOLERANCE:
        return expected
    axis = Vector(first.real, first.imag).unit()
    if isinstance(curve, Conic):
        axis = expected.axis if (first * along.conjugate()).real > 0 else -expected.axis
    is_parabola = isinstance(curve, Conic) and curve.kind == "parabola"  # whose second axis is not predicted
    is_mirrored = (second * first.conjugate()).imag < 0
    return replace(expected, axis=axis, is_mirrored=is_mirrored, is_known=expected.is_known and is_parabola)


def as_stored(value: Any, element: Element, definition: Definition) -> Any:
    """The element's type settles what an expression leaves open: A − B may be a point or a vector."""
    if element.type == "vector" and isinstance(value, Point):
        return Arrow(as_vector(value))
    if element.type == "point" and isinstance(value, Arrow):
        return ORIGIN + value.vector
    if element.type == "numeric" and value is not None:
        return as_number(value)
    if element.type == "angle" and isinstance(value, Real) and definition.tree and element.angle_style != "3":
        return in_style(within_turn(value), element)
    return value


def shown_angle(angle: Angle, element: Element) -> Real:
    """An unbounded angle between two directions is from −π to π, unless the file shows it as reflex."""
    turn = angle.value
    if element.angle_style == "3" and not any(stored > math.pi for stored in element.floats):
        return where(Comparison(turn - pi, ">"), turn - 2 * pi, turn)
    return in_style(turn, element)


def in_style(turn: Real, element: Element) -> Real:
    """The turn as the element shows it, if that is never reflex or always reflex."""
    if element.angle_style not in ("1", "2"):
        return turn
    return where(Comparison(turn - pi, ">" if element.angle_style == "1" else "<"), 2 * pi - turn, turn)
