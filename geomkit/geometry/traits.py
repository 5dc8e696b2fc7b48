"""What an operation can say of itself, so that drawings, worksheets and writers needn't know its name."""

from enum import Flag, auto
from typing import ClassVar, TypeAlias

from geomkit.exact import Real
from geomkit.geometry.shapes import Point, Shape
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
    TOUCHES = auto()  # a line whose `end` is a point of contact, as is its `start` unless that was given
    BY_COORDINATES = auto()  # a point that says nothing of how it was found
    DROPPED = auto()  # a point at the foot of a perpendicular from `source` to `line`
    LOAD = auto()  # a force or a couple, which may have the name of the parameter that is its size
    HAS_GAPS = auto()  # some of its arguments' numbers may be undefined


class Instrument:
    """How an operation is done by hand. Its `notes` are sentences, and the first that can be told is used.

    A note's fields are the operation's arguments, and these:

    name     what is made: its label or its title, or else "a line", "an arc" and so on
    length   the radius or the size of what is made
    opposed  the size of a side that points against its given direction. Of any other it can't be told
    corner   where a side of a force polygon ends
    span     the two points that a compass is opened to
    reaches  how far the result lies from each point of `target`
    heading  the way that the result points, or lies from `start`: "toward E", "upward"
    """

    name: ClassVar[str]

    def __init__(self, *notes: Phrase) -> None:
        self.notes = notes


class Ruler(Instrument):
    """The line is ruled through the points that are its arguments."""

    name = "ruler"


class Compass(Instrument):
    """The circle is struck. `opening` names the two arguments that the compass is opened to, if any."""

    name = "compass"

    def __init__(self, *notes: Phrase, opening: tuple[str, ...] = ()) -> None:
        super().__init__(*notes)
        self.opening = opening


class SetSquare(Instrument):
    """The line is slid from a guide."""

    name = "set square"


class Scale(Instrument):
    """A length is set off or measured."""

    name = "scale"


class Protractor(Instrument):
    name = "protractor"


class Pencil(Instrument):
    """It is marked, or drawn freehand."""

    name = "pencil"


class Calculation(Instrument):
    name = "calculation"


Span: TypeAlias = tuple[Point, Point]
# What an operation makes true at once: ("on", point, curve), ("equal", length, length), or "parallel",
# "perpendicular" or "tangent" of two curves. A pair of points stands for its line, or for its length.
Fact: TypeAlias = tuple[str, Shape | Span | Real, Shape | Span | Real]
