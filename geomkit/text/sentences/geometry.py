"""Why an operation fails, and the shapes' nouns. An operation's own wording stands at its definition.

The fields are objects in words, such as "P" or "the circle about O". A reason opens in lower case, since
"Step 3: " may come before it.
"""

from dataclasses import dataclass

from geomkit.text.phrase import Phrase


@dataclass(frozen=True)
class Miss:
    """A reason with the width of the gap, and the same for a table of many cases, which gives no width."""

    measured: Phrase
    unmeasured: Phrase

    def __call__(self, /, **fields: object) -> str:
        return (self.measured if fields["miss"] else self.unmeasured)(**fields)


NOUNS = (
    Phrase("point"), Phrase("vector"), Phrase("line"), Phrase("ray"), Phrase("segment"),
    Phrase("circle"), Phrase("arc"), Phrase("polygon"), Phrase("conic"), Phrase("curve"), Phrase("region"),
    Phrase("force"), Phrase("couple"), Phrase("side"), Phrase("mark"),
)  # fmt: skip

NO_ONE_LINE = Phrase("{a} and {b} are the same point, so no one line passes through them")
NO_RAY = Phrase("{a} and {b} are the same point, so the ray has no direction")
NO_BISECTOR = Phrase("{a} and {b} are the same point, so they have no one bisector")
NO_ARM = Phrase("{a} and {b} are the same point, so the angle has no arm")
NO_RADIUS = Phrase("{a} and {b} are the same point, so the arc has no radius")
NO_CIRCLE = Phrase("{a} and {b} are the same point, so they fix no circle")
NO_AXIS = Phrase("{a} and {b} are the same point, so the parabola has no axis")
NO_MOTION = Phrase("{a} and {b} are the same point, so they fix no motion")
NO_SIDES = Phrase("{a} and {b} are the same point, so they have no left or right")
NO_DIRECTION = Phrase("{guide} has no length, and so no direction")
ON_ONE_LINE = Phrase("{a}, {b} and {c} lie on one line")
LIE_ANOTHER_WAY = Phrase("{a} and {b} now lie in another way to each other")

NEGATIVE_RADIUS = Phrase("the circle about {centre} can't have the negative radius {radius}")
EMPTY_ARC = Phrase("the arc from {start} to {end} has no length")
BAD_SEMI_AXIS = Phrase("the conic about {centre} can't have the semi-axis {length}")
SHRUNK = Phrase("{circle} has shrunk to a point")
SAME_CIRCLE = Phrase("{a} and {b} are the same circle")
ZERO_RATIO = Phrase("a ratio of 0 shrinks {shape} to a point")
NOT_RIGID = Miss(
    Phrase("no rigid motion takes {a} and {b} to {c} and {d}: the distances differ by {miss}"),
    Phrase("no rigid motion takes {a} and {b} to {c} and {d}: the distances differ"),
)
FORCES_CANCEL = Phrase("the forces cancel, so no one force replaces them")
NEGATIVE_FRICTION = Phrase("a coefficient of friction can't be negative, as {friction} is")

MISSES = Miss(Phrase("{a} misses {b} by {miss}"), Phrase("{a} misses {b}"))
PARALLEL = Miss(Phrase("{a} and {b} are parallel, {miss} apart"), Phrase("{a} and {b} are parallel"))
BEYOND_END = Miss(
    Phrase("{a} and {b} would meet {miss} beyond the end of {curve}"),
    Phrase("{a} and {b} would meet beyond the end of {curve}"),
)
OVERLAP = Phrase("{a} and {b} overlap, so their common points are without number")
NO_POINT = Phrase("{a} and {b} have no common point")
NONE_ON_LEFT = Phrase("{a} and {b} have no common point to the left of the line from {start} to {end}")
NONE_ON_RIGHT = Phrase("{a} and {b} have no common point to the right of the line from {start} to {end}")
NONE_OTHER = Phrase("{a} and {b} have no common point other than {known}")
NONE_ON_BRANCH = Phrase("{a} and {b} have no common point on this branch")
ONLY_TOUCH = Phrase("{a} and {b} have no common point other than {known}: they touch there")
NO_SUCH_INDEX = Phrase(
    "{a} and {b} have {count} common point, so none has index {index}",
    "{a} and {b} have {count} common points, so none has index {index}",
)
# The {options} of those below: the arguments that choose a point, whose names stay as they are.
CHOICES = Phrase("left_of, right_of, other_than, near, far_from or index")
SEVERAL = Phrase("{a} and {b} have more than one common point: say which with {options}")
SEVERAL_ON_LEFT = Phrase(
    "{a} and {b} have more than one common point to the left of the line from {start} to {end}: "
    "say which with {options}"
)
SEVERAL_ON_RIGHT = Phrase(
    "{a} and {b} have more than one common point to the right of the line from {start} to {end}: "
    "say which with {options}"
)
SEVERAL_OTHERS = Phrase(
    "{a} and {b} have more than one common point other than {known}: say which with {options}"
)
TIE = Phrase("two common points of {a} and {b} are equally far from {point}: say which with {options}")
NEW_POINT = Phrase("{a} and {b} now have a common point that wasn't there before")

INSIDE = Miss(
    Phrase("{a} lies {miss} inside {b}, so no tangent passes through it"),
    Phrase("{a} lies inside {b}, so no tangent passes through it"),
)
NO_SUCH_TANGENT = Miss(
    Phrase("{a} and {b} have no such common tangent; their outlines are {miss} from touching"),
    Phrase("{a} and {b} have no such common tangent"),
)
EVERY_TANGENT = Phrase("{a} and {b} coincide, so every tangent is common")
TOUCHES_BEYOND_END = Phrase("the tangent touches beyond the end of {curve}")
NEW_TANGENT = Phrase("{a} and {b} now have more tangents than were drawn")
