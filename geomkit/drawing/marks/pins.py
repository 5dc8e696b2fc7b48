"""The live points that ink is pinned to, so that a lesson's page needs no drawing code for any mark."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from geomkit.drawing.canvas.ink import unit
from geomkit.drawing.canvas.window import Window
from geomkit.exact import ONE, Real, sign
from geomkit.geometry.shapes import Point, Vector

ACROSS, UP = Vector(1, 0), Vector(0, 1)


@dataclass(frozen=True, eq=False)
class Pin:
    """A live point, moved by `offset` in the model's units along and across the live direction `way`.

    What is pinned turns with `way`, is mirrored when `hand` is negative and vanishes when it is zero. It
    shrinks when `way` is shorter on the paper than `room`.
    """

    at: Point
    way: Vector = ACROSS
    hand: Real = ONE
    offset: complex = 0j
    room: float = 0.0

    def heading(self, window: Window) -> complex:
        return unit(window.scene.at(self.way))

    def position(self, window: Window) -> complex:
        return window(self.at) + self.offset * window.scale * self.heading(window)

    def moved(self, to: complex, window: Window) -> Self:
        return replace(self, offset=(to - window(self.at)) / self.heading(window) / window.scale)


def at_ends(a: Point, b: Point, room: float = 0.0) -> list[Pin]:
    return [Pin(end, b - a, room=room) for end in (a, b)]


def turned(vector: Vector, by: complex) -> Vector:
    """A live vector, turned by a fixed angle that is given as a unit complex number."""
    cos, sin = (round(part, 6) or 0 for part in (by.real, by.imag))
    return vector * cos + vector.turned() * sin


def hand_of(value: Real, window: Window) -> Real:
    """1 while the value keeps the sign that it has on the plate, and -1 once that has changed."""
    return sign(value) * math.copysign(1, window.scene.number(value) or 1)


def nearest(pins: Sequence[Pin], spot: complex, window: Window) -> Pin:
    return min(pins, key=lambda pin: round(abs(pin.position(window) - spot), 6))


def between(first: Pin, second: Pin, spot: complex, window: Window) -> Pin:
    """A pin that keeps the spot's share of the way from the first to the second."""
    span = window(second.at) - window(first.at)
    share = round(((spot - window(first.at)) / span).real, 4) if span else 0.5
    pin = Pin(first.at + (second.at - first.at) * min(max(share, 0), 1), first.way)
    return pin.moved(spot, window) if first.offset else pin
