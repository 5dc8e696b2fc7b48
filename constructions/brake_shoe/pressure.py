"""An independent check on the graphical method: the pressure between shoe and wheel.

This is not in the paper. A rigid shoe that wears in proportion to pressure carries the line load
q = max(0, a cos θ + b sin θ), and the balances of moments about E and about the hinge fix a and b.
Angles run anticlockwise from the middle of the face, which is the x axis of every pair here.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import geomkit
from geomkit import Point, Real, Sketch, Vector, sin, where

_HALVINGS = 48
_SHORTEST = 1e-5  # of the face: on a shorter contact, rounding would decide the sign


class Balance(NamedTuple):
    """What holds a shoe against the wheel. The numbers are all exact, or all floats or arrays."""

    radius: Any
    drag: Any  # μ, signed as the wheel turns: negative forward
    pin_x: Any
    pin_y: Any
    about_pin: Any  # the loads' moment about it
    hinge_x: Any
    hinge_y: Any
    about_hinge: Any


def reaction(held: Balance, a: Any, b: Any, low: Any, high: Any, maths: Any) -> tuple[Any, Any, Any]:
    """The wheel's force on the arc from `low` to `high`, and its moment about O. `maths` has sin and cos."""
    cos_low, sin_low, cos_high, sin_high = (f(end) for end in (low, high) for f in (maths.cos, maths.sin))
    half_span, swing = (high - low) / 2, (sin_high * cos_high - sin_low * cos_low) / 2
    mixed = (sin_high * sin_high - sin_low * sin_low) / 2
    x = held.radius * (a * (half_span + swing) + b * mixed)
    y = held.radius * (a * mixed + b * (half_span - swing))
    total = held.radius * (a * (sin_high - sin_low) + b * (cos_low - cos_high))
    return x - held.drag * y, y + held.drag * x, held.drag * held.radius * total


def _moments(held: Balance, force: tuple[Any, Any, Any]) -> tuple[Any, Any]:
    x, y, about_centre = force
    return about_centre - held.pin_x * y + held.pin_y * x, about_centre - held.hinge_x * y + held.hinge_y * x


def coefficients(held: Balance, low: Any, high: Any, maths: Any) -> tuple[Any, Any]:
    """The a and b that balance the loads if the whole of this arc bears."""
    (a_pin, a_hinge), (b_pin, b_hinge) = (
        _moments(held, reaction(held, *unit, low, high, maths)) for unit in ((1, 0), (0, 1))
    )
    determinant = a_pin * b_hinge - b_pin * a_hinge
    return (
        (b_pin * held.about_hinge - b_hinge * held.about_pin) / determinant,
        (a_hinge * held.about_pin - a_pin * held.about_hinge) / determinant,
    )


def lift_off(bearing: Any, lifted: Any, *balance: Any) -> Any:
    """Where the pressure falls to zero, between the end that bears and the end that has lifted.

    It is NaN where no pressure balances the loads. A bisection, so that it takes arrays.
    """
    import numpy as np

    held, side = Balance(*balance), np.sign(bearing - lifted)

    def moments(edge: Any) -> tuple[Any, Any]:
        ends = np.minimum(edge, bearing), np.maximum(edge, bearing)
        return _moments(held, reaction(held, -side * np.sin(edge), side * np.cos(edge), *ends, np))

    def lean(edge: Any) -> Any:
        on_pin, on_hinge = moments(edge)
        return np.sign(on_pin * held.about_hinge - on_hinge * held.about_pin)

    near, far = bearing + (lifted - bearing) * _SHORTEST, lifted - (bearing - lifted) * _SHORTEST
    at_near = lean(near)
    bracketed = at_near != lean(far)
    for _ in range(_HALVINGS):
        middle = (near + far) / 2
        same = lean(middle) == at_near
        near, far = np.where(same, middle, near), np.where(same, far, middle)
    on_pin, on_hinge = moments(near)
    presses = on_pin * held.about_pin + on_hinge * held.about_hinge < 0
    return np.where(bracketed & presses, near, np.nan)


@dataclass(frozen=True)
class Pressure:
    """The line load's resultant, its clockwise moment about the middle of the face, and its end values."""

    force: Real
    moment: Real
    top: Real
    bottom: Real
    a: Real
    b: Real


def pressure(
    s: Sketch, middle: Point, ends: tuple[Real, Real], drag: Real, *supports: tuple[Point, Real]
) -> Pressure:
    """The pressure between two angles from `middle`. `supports` are E and the hinge, with their moments."""
    R, (low, high) = s["wheel_radius"], ends
    axis = Vector(middle.x, middle.y) / R
    numbers: list[Real] = []
    for point, moment in supports:
        arm = Vector(point.x, point.y)
        numbers += [axis.dot(arm), axis.cross(arm), moment]
    held = Balance(R, drag, *numbers)

    def load(a: Real, b: Real, angle: Real) -> Real:
        return a * geomkit.cos(angle) + b * sin(angle)

    whole = coefficients(held, low, high, geomkit)
    top_lifts, bottom_lifts = load(*whole, high) < 0, load(*whole, low) < 0
    start = where(bottom_lifts, s.numerical(lift_off, high, low, *held, vectorized=True), low)
    stop = where(top_lifts, s.numerical(lift_off, low, high, *held, vectorized=True), high)
    a, b = coefficients(held, start, stop, geomkit)
    x, y, about_centre = reaction(held, a, b, start, stop, geomkit)
    top, bottom = where(top_lifts, 0, load(a, b, high)), where(bottom_lifts, 0, load(a, b, low))
    return Pressure(Vector(x, y).length, R * y - about_centre, top, bottom, a, b)


def symmetric_shift(radius: Real, wrap: Real, friction: Real | int) -> Real:
    """Δ = μh: how far from C the reaction crosses the face when the pressure is symmetric."""
    return friction * radius * (4 * sin(wrap / 2) / (wrap + sin(wrap)) - 1)
