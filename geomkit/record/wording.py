"""Objects and verdicts in words, for errors, definitions and sheets."""

from collections.abc import Callable
from typing import TypeAlias

from geomkit.errors import UndefinedError
from geomkit.exact import Real, decide, degrees, rough_float
from geomkit.geometry.shapes import Point, Round, Shape, Vector, noun_of
from geomkit.record.items import Claim, Entry
from geomkit.record.log import Log
from geomkit.text.language import as_field
from geomkit.text.numbers import exact_quantity, quantity, several, significant, with_unit
from geomkit.text.phrase import ENGLISH, translating
from geomkit.text.sentences import record as sentences
from geomkit.text.symbols import is_noun

Show: TypeAlias = Callable[[Real, str], str]  # a number and its unit, in words

_DEPTH = 2  # of unnamed objects that are spelled out within one another
# These take a capital where a clause stands alone. Any other first word may be a name, such as a.
_OPENINGS = ("the ", "two ", "a number ", "a value ")


def outcome(claim: Claim) -> str:
    """A verdict with what qualifies it."""
    if (miss := claim.miss) is not None:
        return sentences.REFUTED_BY(miss=exact_quantity(miss)) if decide(miss).sign else sentences.REFUTED()
    if claim.verdict is None:
        return sentences.LEFT_OUT()
    if claim.verdict == "proved":
        return sentences.PROVED_FOR_ALL() if claim.scope == "generic" else sentences.PROVED_FOR_THESE()
    if claim.digits:
        return sentences.AGREES_TO_DIGITS(digits=claim.digits)
    return sentences.AGREES_WITHIN(tolerance=with_unit(significant(claim.tolerance or 0, 1), ""))


def _rough(value: Real, unit: str) -> str:
    try:
        return quantity(rough_float(value), unit)
    except UndefinedError:
        return sentences.UNDEFINED_NUMBER()


def describe(record: Log, value: object, depth: int = 0, show: Show = _rough, *, placed: bool = True) -> str:
    """What a reader would call the object: its name, or else how it was made.

    `show` words its numbers. Unless `placed`, it gives no point's coordinates and no circle's radius.
    """
    if isinstance(value, tuple):
        return ", ".join(describe(record, member, depth, show, placed=placed) for member in value)
    if isinstance(value, Real):
        return (depth and as_field(parameter_name(record, value))) or show(value, "")
    if not isinstance(value, Shape):
        return as_field(str(value))
    entry = record.entry_of(value)
    if entry and entry.name:
        return called(record, value, entry.name)
    if entry and depth < _DEPTH:
        words = definition(record, entry, depth, show, placed=placed)
        if isinstance(value, Round) and placed and not depth:
            radius = show(value.radius, record.diagrams[entry.diagram].unit)
            return sentences.WITH_RADIUS(circle=words, radius=radius)
        return words
    if isinstance(value, Point | Vector) and placed:
        return sentences.OBJECT_AT(noun=noun_of(value), coordinates=several(show(part, "") for part in value))
    return sentences.THE_OBJECT(noun=noun_of(value))


def definition(record: Log, entry: Entry, depth: int = 0, show: Show = _rough, *, placed: bool = True) -> str:
    """How the object was made: "the midpoint of O and P"."""

    def worded(value: object, key: str) -> str:
        if key == "angle" and isinstance(value, Real) and not parameter_name(record, value):
            return show(degrees(value), "deg")
        return describe(record, value, depth + 1, show, placed=placed)

    return entry.operation.define(entry.arguments, worded, as_arc=entry.style.extent == "marks")


def called(record: Log, shape: Shape, name: str) -> str:
    """A name as it stands in a sentence: "P", "the wheel", "the circle c"."""
    if isinstance(shape, Point) or has_article(name):
        return as_field(name)
    if is_noun(name, record.named):
        return sentences.THE_OBJECT(noun=as_field(name))
    return sentences.NAMED_OBJECT(noun=noun_of(shape), name=as_field(name))


def parameter_name(record: Log, value: Real) -> str:
    """The name of the parameter that this very number is, if any."""
    return next((name for name, parameter in record.parameters.items() if parameter.node is value), "")


def in_step(step: int, clause: str) -> str:
    """The clause as a sentence, which names the step if there is one."""
    if step:
        return sentences.IN_STEP(step=step, clause=clause)
    return clause[0].upper() + clause[1:] if clause.startswith(_OPENINGS) else clause


@translating(ENGLISH)
def without_step(message: str, step: int) -> str:
    """A recorded message, for where the step is named already."""
    return message.removeprefix(in_step(step, ""))


def has_article(words: str) -> bool:
    """Of a record's own words, which are English: whether they are a noun, and no bare symbol such as AB."""
    return words.startswith("the ")
