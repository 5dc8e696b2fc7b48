"""What a move's words stand for, so that a lesson can keep them true as the inputs change.

A sheet reads only the spans. The formulas are therefore built when they are asked for, and not before.
"""

from collections.abc import Callable
from typing import NamedTuple

from geomkit.errors import UndefinedError
from geomkit.exact import Comparison, Real, rough_float
from geomkit.geometry.shapes import Point, Vector, squared_distance
from geomkit.record.facts import key_of
from geomkit.record.items import Entry
from geomkit.text.numbers import printed_quantity
from geomkit.text.spans import Text, meaning, plain


class UntellableError(Exception):
    """Nothing that is drawn so far gives the object a name."""


class Amount(NamedTuple):
    """A number and its unit."""

    value: Callable[[], Real]
    unit: str


class Choice(NamedTuple):
    """Words that are true while the `test` holds. `otherwise` may give others for when it fails."""

    test: Callable[[], Comparison]
    otherwise: Callable[[], Text] | None = None


class Mention(NamedTuple):
    """An object's name, or a run of points' names."""

    entries: tuple[Entry, ...]


class NumberName(NamedTuple):
    """The symbol of an input or a result, which a dimension or an angle may have for its label."""

    value: Real


def rough(value: Real) -> float:
    try:
        return rough_float(value)
    except UndefinedError:
        raise UntellableError from None


def amount_of(value: Real, unit: str) -> Text:
    return derived_amount(rough(value), unit, lambda: value)


def derived_amount(present: float, unit: str, value: Callable[[], Real]) -> Text:
    return meaning(plain(printed_quantity(present, unit)), Amount(value, unit))


def mention(words: Text, *entries: Entry) -> Text:
    return meaning(words, Mention(entries))


def while_zero(words: Text, value: Callable[[], Real], otherwise: Callable[[], Text] | None = None) -> Text:
    return meaning(words, Choice(lambda: Comparison(value(), "=="), otherwise))


def until_zero(words: Text, value: Callable[[], Real], otherwise: Callable[[], Text] | None = None) -> Text:
    return meaning(words, Choice(lambda: Comparison(value(), "!="), otherwise))


def until_negative(words: Text, value: Callable[[], Real], otherwise: Callable[[], Text]) -> Text:
    return meaning(words, Choice(lambda: Comparison(value(), ">="), otherwise))


def by_sign(value: Real, usual: Callable[[], Text], negative: Callable[[], Text]) -> Text:
    """The `usual` words serve for zero too."""
    if rough(value) < 0:
        return meaning(negative(), Choice(lambda: Comparison(value, "<"), usual))
    return until_negative(usual(), lambda: value, negative)


def while_together(words: Text, a: Point, b: Point, otherwise: Callable[[], Text] | None = None) -> Text:
    """For words that take one point for another."""
    return words if key_of(a) == key_of(b) else while_zero(words, lambda: squared_distance(a, b), otherwise)


def while_parallel(words: Text, way: Vector, a: Point, b: Point) -> Text:
    """For words that give a direction by two points, which have none once they meet."""
    return while_zero(until_zero(words, lambda: squared_distance(a, b)), lambda: way.cross(b - a))
