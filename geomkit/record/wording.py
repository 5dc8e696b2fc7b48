"""Objects and numbers in words, for errors, definitions and sheets."""

import re
from collections.abc import Callable
from typing import TypeAlias

from geomkit.errors import UndefinedError
from geomkit.exact import Real, decide, rough_float
from geomkit.geometry.shapes import Point, Round, Shape, Vector
from geomkit.record.items import Claim, Entry
from geomkit.record.log import Log
from geomkit.text.numbers import exact_quantity, quantity
from geomkit.text.symbols import is_noun

Show: TypeAlias = Callable[[Real, str], str]  # a number and its unit, in words

_OPENING = re.compile(r"the |two |a (number|value) ")  # any other first word may be a name, such as a
_DEPTH = 2  # of unnamed objects that are spelled out within one another


def outcome(claim: Claim) -> str:
    """A verdict with what qualifies it."""
    if (miss := claim.miss) is not None:
        return f"refuted, by {exact_quantity(miss)}" if decide(miss).sign else "refuted"
    if claim.verdict is None:
        return "left out"
    if claim.verdict == "agrees":
        return f"agrees to {claim.digits} digits" if claim.digits else f"agrees within {claim.tolerance:.1g}"
    return "proved for all values" if claim.scope == "generic" else "proved for these values"


def _rough(value: Real, unit: str) -> str:
    try:
        return quantity(rough_float(value), unit)
    except UndefinedError:
        return "undefined"


def describe(record: Log, value: object, depth: int = 0, show: Show = _rough) -> str:
    """What a reader would call the object: its name, or else how it was made. `show` words its numbers."""
    if isinstance(value, tuple):
        return ", ".join(describe(record, each, depth, show) for each in value)
    if isinstance(value, Real):
        named = (p.name for p in record.parameters.values() if p.node is value)
        return (depth and next(named, None)) or show(value, "")
    if not isinstance(value, Shape):
        return str(value)
    entry = record.entry_of(value)
    if entry and entry.name:
        if isinstance(value, Point) or entry.name.startswith("the "):
            return entry.name
        return f"the {entry.name}" if is_noun(entry.name, record.named) else f"the {value.noun} {entry.name}"
    if entry and depth < _DEPTH:
        words = definition(record, entry, depth, show)
        if isinstance(value, Round) and not depth:
            words += f" (radius {show(value.radius, record.diagrams[entry.diagram].unit)})"
        return words
    if isinstance(value, Point | Vector):
        return f"the {value.noun} ({show(value.x, '')}, {show(value.y, '')})"
    return f"the {value.noun}"


def definition(record: Log, entry: Entry, depth: int = 0, show: Show = _rough) -> str:
    """How the object was made: "the midpoint of O and P"."""
    return entry.operation.define(
        entry.arguments,
        lambda value: describe(record, value, depth + 1, show),
        as_arc=entry.style.extent == "marks",
    )


def in_step(step: int, sentence: str) -> str:
    if step:
        return f"Step {step}: {sentence}"
    return sentence[0].upper() + sentence[1:] if _OPENING.match(sentence) else sentence
