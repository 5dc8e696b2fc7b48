"""An independent check on the graphical method: the pressure between shoe and wheel.

This is not in the paper. A rigid shoe that wears in proportion to pressure carries the line load
p = max(0, a cos θ + b sin θ), and the balances of moments about E and about the hinge fix a and b.
Angles run anticlockwise from the middle of the face, which is the x axis of every pair here.
"""

import math
from dataclasses import dataclass
from importlib import import_module
from types import SimpleNamespace
from typing import Any, NamedTuple

import geomkit
from constructions.brake_shoe.equations import about_hinge, about_pin
from constructions.brake_shoe.shoe import Arms, Brake, Direction, Worn
from geomkit import Point, Real, Sketch, Vector, cos, number, sin, tan, where

_MOST_ROUNDS, _SETTLED = 60, 1e-12  # radians
_SHORTEST = 1e-4  # of the face: on a shorter contact, rounding would decide the sign
# NumPy's functions for plain floats, since loading it takes longer than the whole construction.
_FLOATS = SimpleNamespace(
    cos=math.cos, sin=math.sin, nan=math.nan, all=bool, sign=lambda x: (x > 0) - (x < 0),
    where=lambda test, then, otherwise: then if test else otherwise,
)  # fmt: skip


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


def lift_off(bearing: Any, lifted: Any, **balance: Any) -> Any:
    """Where the pressure falls to zero, between the end that bears and the end that has lifted.

    It is NaN where no pressure balances the loads. The root is found by the Illinois method, on arrays too.
    """
    are_floats = all(type(value) is float for value in (bearing, lifted, *balance.values()))
    np: Any = _FLOATS if are_floats else import_module("numpy")
    held, side = Balance(**balance), np.sign(bearing - lifted)
    # A unit load that bears over the angle L from this end has three integrals in L alone.
    cos, sin = np.cos(bearing), side * np.sin(bearing)
    along = _moments(held, (cos - held.drag * side * sin, side * sin + held.drag * cos, 0))
    across = _moments(held, (sin + held.drag * side * cos, held.drag * sin - side * cos, 0))

    def moments(length: Any) -> tuple[Any, Any]:
        """Divided by R·L², which leaves them smooth down to no contact."""
        cos_l, sin_l = np.cos(length), np.sin(length)
        parts = sin_l / (2 * length), (sin_l - length * cos_l) / (2 * length * length)
        about_centre = held.drag * held.radius * (1 - cos_l) / (length * length)
        on_pin, on_hinge = (
            about_centre + a * parts[0] + b * parts[1] for a, b in zip(along, across, strict=True)
        )
        return on_pin, on_hinge

    def lean(length: Any) -> Any:
        on_pin, on_hinge = moments(length)
        return on_pin * held.about_hinge - on_hinge * held.about_pin

    face = abs(bearing - lifted)
    old, new = face * _SHORTEST, face * (1 + _SHORTEST)
    at_old, at_new = lean(old), lean(new)
    bracketed = np.sign(at_old) != np.sign(at_new)
    for _ in range(_MOST_ROUNDS):
        moving = bracketed & (at_new != at_old)
        step = np.where(moving, at_new * (new - old), 0) / np.where(moving, at_new - at_old, 1)
        if np.all(abs(step) < _SETTLED):
            break
        found = lean(new - step)
        crossed = np.sign(found) != np.sign(at_new)
        old, at_old = np.where(crossed, new, old), np.where(crossed, at_new, at_old / 2)
        new, at_new = new - step, found
    on_pin, on_hinge = moments(new)
    presses = on_pin * held.about_pin + on_hinge * held.about_hinge < 0
    return np.where(bracketed & presses, bearing - side * new, np.nan)


@dataclass(frozen=True)
class Pressure:
    """The line load a cos θ + b sin θ, which is `top` and `bottom` at the ends of the arc that bears.

    That arc spans the angle `span`, about the angle `middle`. The rest is worked out from these four alone,
    and so checks the solution.
    """

    held: Balance
    a: Real
    b: Real
    top: Real
    bottom: Real
    span: Real
    middle: Real
    lifts: Real  # 1 if an end lifts off, and else 0
    at_edge: Real  # the load where an end lifts off, which should be none

    @property
    def R(self) -> Real:
        return number(self.held.radius)

    @property
    def along(self) -> Real:
        """The resultant without its friction, along the radius to the middle of the arc that bears."""
        R, span = self.R, self.span
        return R * (self.top + self.bottom) * (span + sin(span)) / (4 * cos(span / 2))

    @property
    def across(self) -> Real:
        R, span = self.R, self.span
        return R * (self.top - self.bottom) * (span - sin(span)) / (4 * sin(span / 2))

    @property
    def total(self) -> Real:
        """The sum of the elements' normal forces."""
        return self.R * (self.top + self.bottom) * tan(self.span / 2)

    @property
    def resultant(self) -> Vector:
        drag = self.held.drag
        return Vector(self.along - drag * self.across, self.across + drag * self.along).turned(self.middle)

    @property
    def unbalanced(self) -> tuple[Real, Real]:
        """What is left of the moments about the pin and about the hinge."""
        held = self.held
        on_pin, on_hinge = _moments(held, (*self.resultant, held.drag * held.radius * self.total))
        return on_pin + held.about_pin, on_hinge + held.about_hinge


def line_load(a: Real, b: Real, theta: Real) -> Real:
    """p, or a negative number where the shoe has lifted."""
    return a * cos(theta) + b * sin(theta)


def pressure(s: Sketch, E: Point, shoe: Brake | Worn, running: Direction, low: Real, high: Real) -> Pressure:
    """The pressure on the new shoe or a worn one, between two angles from the middle of its face."""
    R, arms = s["wheel_radius"], Arms.of(E, shoe)
    m_E, m_D = -about_pin(s, arms), about_hinge(s, arms, running)
    axis, OE, OD = Vector(*shoe.C) / R, Vector(*E), Vector(*shoe.D)
    held = Balance(
        radius=R, drag=running.sense * s["friction"],
        pin_x=axis.dot(OE), pin_y=axis.cross(OE), about_pin=m_E,
        hinge_x=axis.dot(OD), hinge_y=axis.cross(OD), about_hinge=m_D,
    )  # fmt: skip

    def edge(bearing: Real, lifted: Real) -> Real:
        given = {"bearing": bearing, "lifted": lifted, **held._asdict()}
        return s.numerical(lift_off, given=given, vectorized=True)

    whole = coefficients(held, low, high, geomkit)
    top_lifts, bottom_lifts = line_load(*whole, high) < 0, line_load(*whole, low) < 0
    start, stop = where(bottom_lifts, edge(high, low), low), where(top_lifts, edge(low, high), high)
    a, b = coefficients(held, start, stop, geomkit)
    top, bottom = where(top_lifts, 0, line_load(a, b, high)), where(bottom_lifts, 0, line_load(a, b, low))
    at_edge = where(top_lifts, line_load(a, b, stop), where(bottom_lifts, line_load(a, b, start), 0))
    lifts, span = where(top_lifts, 1, where(bottom_lifts, 1, 0)), stop - start
    middle = where(top_lifts, low + span / 2, high - span / 2)
    return Pressure(held, a, b, top, bottom, span, middle, lifts, at_edge)


def worn_pressure(s: Sketch, brake: Brake, worn: Worn, running: Direction) -> Pressure:
    """The pressure on the whole face of a worn shoe."""
    half = s["wrap_angle"] / 2
    return pressure(s, brake.E, worn, running, -half, half)
