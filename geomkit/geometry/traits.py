"""What an operation can say of itself, so that drawings, worksheets and writers needn't know its name."""

from dataclasses import dataclass
from enum import Flag, auto
from typing import TypeAlias

from geomkit.text.phrase import Phrase


class Trait(Flag):
    """Ask for one with `operation.has(Trait.CROSSING)`."""

    NONE = 0
    CROSSING = auto()  # a common point of the curves `a` and `b`
    ON_CURVE = auto()  # a point that the curves among its arguments must be drawn up to
    ALREADY_MARKED = auto()  # a point that is on the paper already, so that the pencil adds no error
    REACHES_END = auto()  # a line that is drawn as far as its `end`, and not only from its `start`
    CARRIES_DIRECTION = auto()  # a line that takes a direction over to its `start`, which a detail must show
    CARRIES_DISTANCE = auto()  # a circle that may be struck only to set off its radius
    FINDS_FORCE = auto()  # a side of a force polygon whose size is measured, and was not given
    HAS_GAPS = auto()  # some of its arguments' numbers may be undefined


@dataclass(frozen=True)
class Ruler:
    """The line is ruled through the two points that are its arguments."""


@dataclass(frozen=True)
class Compass:
    """The circle is struck. `opening` names the two arguments that the compass is opened to, if any."""

    opening: tuple[str, ...] = ()


@dataclass(frozen=True)
class SetSquare:
    """The line is slid from a guide. `note` tells how, where the guide has a name: "parallel to {guide}"."""

    note: Phrase


Instrument: TypeAlias = Ruler | Compass | SetSquare
