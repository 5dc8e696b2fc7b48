"""Sums and choices that a replay makes anew."""

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import TypeVar

from geomkit import Comparison, Point, Real, Vector, maximum, minimum, number, where

Pair = TypeVar("Pair", Point, Vector)

ZERO, NOTHING = number(0), Vector(0, 0)
UP, DOWN, RIGHT = Vector(0, 1), Vector(0, -1), Vector(1, 0)


def total(terms: Iterable[Real]) -> Real:
    return sum(terms, ZERO)


def greatest(values: Iterable[Real]) -> Real:
    return reduce(maximum, values)


def least(values: Iterable[Real]) -> Real:
    return reduce(minimum, values)


def clamped(value: Real, low: Real | int, high: Real | int) -> Real:
    return minimum(maximum(value, low), high)


def flag(test: Comparison | bool) -> Real:
    return where(test, 1, 0)


def chosen(test: Comparison | bool, if_true: Pair, if_false: Pair) -> Pair:
    return type(if_true)(where(test, if_true.x, if_false.x), where(test, if_true.y, if_false.y))


def or_else(way: Vector, fallback: Vector) -> Vector:
    """A direction that never vanishes."""
    return chosen(way.dot(way) > 0, way, fallback)


def or_one(size: Real) -> Real:
    """A size to scale a drawing by, even where there is nothing to draw."""
    return where(size > 0, size, 1)


def reach_of(centre: Point, points: Iterable[Point]) -> Real:
    """How far the points lie from the centre, roughly, and never zero."""
    return or_one(greatest(abs((point - centre).x) + abs((point - centre).y) for point in (centre, *points)))


def in_order(rows: Iterable[Sequence[Real]]) -> list[tuple[Real, ...]]:
    """Rows of numbers, sorted by their first. Equal ones keep their order."""
    ordered = [tuple(row) for row in rows]
    for end in range(1, len(ordered)):
        for i in range(end, 0, -1):
            pairs = list(zip(ordered[i - 1], ordered[i], strict=True))
            swap = ordered[i - 1][0] > ordered[i][0]
            ordered[i - 1] = tuple(where(swap, b, a) for a, b in pairs)
            ordered[i] = tuple(where(swap, a, b) for a, b in pairs)
    return ordered
