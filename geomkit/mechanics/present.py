"""Looks at the present values without recording a choice.

Use these only where every outcome gives the right answer for all inputs: the order of the joints, say, or the
side of a label. What a result rests on must be a `where`, or be stated with `Sketch.require`.
"""

from geomkit import Point, Real, Vector, sign


def present_sign(value: Real) -> int:
    """Decided exactly, or within the error of a solver that the value rests on."""
    return round(float((sign(value) + 2).digits(1))) - 2  # such a zero has no digits of its own


def present_value(value: Real) -> float:
    return float(value.digits(15))


def present_place(pair: Point | Vector) -> complex:
    return complex(present_value(pair.x), present_value(pair.y))
