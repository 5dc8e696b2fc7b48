"""A circle of unknown radius that three conditions fix: Apollonius's problem, and its kin.

In x, y and the radius, each condition is a plane or a cone, and two cones differ by a plane. So the radius
is a root of one quadratic, and ruler and compass do the rest.
"""

from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations

from geomkit import exact
from geomkit.constraints.frame import Frame
from geomkit.constraints.locus import roughly
from geomkit.constraints.network import Amount, Length, Size
from geomkit.constraints.rough import listed
from geomkit.exact import ZERO, Comparison, Real, number, rough_float, sqrt, vanishes_generically
from geomkit.geometry.needs import is_true, is_zero
from geomkit.geometry.shapes import Point, Shape, Vector
from geomkit.text.sentences import constraints as sentences


@dataclass(frozen=True)
class _Condition:
    """P is `base` + `rate`·r from the point `at`, or from the line through it with this unit `normal`."""

    at: Point
    normal: Vector | None
    base: Real
    rate: Real
    words: str
    hint: complex
    after: tuple[Shape, ...]


def find_radius(frame: Frame, point: int) -> None:
    """Settles a size on which two or three of the point's conditions depend, if three fix it."""
    by_size = _conditions(frame, point)
    for size, varying in by_size.items():
        if size is not None:
            for three in combinations([*varying, *by_size.get(None, ())][:6], 3):
                if (radius := _radius(three, frame.net.hint(point))) is not None:
                    after = tuple(shape for condition in three for shape in condition.after)
                    reach = listed(condition.words for condition in three)
                    caption = sentences.CALCULATE(point=frame.words(point), three=reach)
                    if not frame.parent:
                        frame.step(caption, *after, tool="calculation")
                    frame.settle(size, Length(radius, sentences.CALCULATED_LENGTH(), after=after))
                    return


def _conditions(frame: Frame, point: int) -> dict[Size | None, list[_Condition]]:
    found: dict[Size | None, list[_Condition]] = defaultdict(list)

    def add(amount: Amount, at: Point, normal: Vector | None, called: str, hint: complex, on: Shape) -> None:
        unknown = [term for term in amount if term[1] not in frame.lengths]
        rest = frame.length(tuple(term for term in amount if term not in unknown))
        if rest and len(unknown) < 2:
            rate, size = unknown[0] if unknown else (0, None)
            base = rest.value * rest.sign
            found[size].append(_Condition(at, normal, base, number(rate), called, hint, (on, *rest.after)))

    for apart in frame.net.aparts[point]:
        if (other := apart.other(point)) in frame.points:
            at = frame.points[other]
            add(apart.amount, at, None, frame.words(other), frame.net.hint(other), at)
    for offset in frame.net.offsets[point]:
        if line := frame.lines.get(offset.line):
            normal = line.direction.unit().turned()
            add(offset.amount, line.line.start, normal, frame.words(offset.line), line.origin, line.shape)
    return found


def _plane(condition: _Condition, cone: _Condition) -> tuple[Vector, Real, Real]:
    """(n, k, c) such that n·(P − cone.at) + k·r = c."""
    offset = condition.at - cone.at
    if condition.normal is not None:
        return condition.normal, -condition.rate, condition.normal.dot(offset) + condition.base
    slope = condition.base * condition.rate - cone.base * cone.rate
    return offset, slope, (offset.dot(offset) + cone.base * cone.base - condition.base * condition.base) / 2


def _radius(three: tuple[_Condition, ...], hint: complex) -> Real | None:
    cones = [condition for condition in three if condition.normal is None]
    if len({abs(exact.payload(term.rate)) for term in cones}) > 1 or all(term.rate is ZERO for term in three):
        return None
    pivot = cones[0] if cones else three[0]
    (m, j, b), (n, k, c) = (_plane(condition, pivot) for condition in three if condition is not pivot)
    # The two planes meet in the line (start, r0) + t·(run, growth).
    run, growth = (n * j - m * k).turned(), m.cross(n)
    if not is_zero(growth):
        start, r0 = (m * c - n * b).turned() / growth, ZERO
    elif not is_zero(span := run.dot(run)):
        across = n * j - m * k
        start = across * ((c * j - b * k) / span)
        r0 = (j * (b - m.dot(start)) + k * (c - n.dot(start))) / (j * j + k * k)
    else:
        return None
    reach, widening = pivot.base + pivot.rate * r0, pivot.rate * growth
    if pivot.normal is not None:
        square, linear = ZERO, (pivot.normal.dot(run) - widening) / 2
        constant = pivot.normal.dot(start) - reach
    else:
        square, linear = run.dot(run) - widening * widening, start.dot(run) - reach * widening
        constant = start.dot(start) - reach * reach
    depth = linear * linear - square * constant
    if not is_zero(square):
        if is_true(Comparison(depth, "<")):
            return None
        root = ZERO if vanishes_generically(depth) else sqrt(depth)
        roots = [(-linear + root) / square, (-linear - root) / square]
    elif not is_zero(linear):  # in this form it stays a root when the square's factor is no longer zero
        sign = 1 if rough_float(linear) > 0 else -1
        root = linear if vanishes_generically(square) else sqrt(depth) * sign
        roots = [-constant / (linear + root)]
    else:
        return None
    radii = ((t, r0 + growth * t) for t in roots if rough_float(r0 + growth * t) > 0)
    usable = [t for t, r in radii if all(rough_float(cone.base + cone.rate * r) > 0 for cone in cones)]
    if not usable:
        return None
    expected = hint - sum(term.hint - roughly(term.at) for term in cones or three) / len(cones or three)
    return r0 + growth * min(usable, key=lambda t: abs(roughly(pivot.at + start + run * t) - expected))
