"""Where a constraint's point of contact lies on a segment, ray or arc, or beyond its ends.

Constraints are solved on whole lines and circles. A claim speaks of the piece only if the contact is on it
for all values. Otherwise it speaks of the line or circle, and a warning tells when the contact leaves.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from geomkit import exact
from geomkit.constraints.dimensions import LineDistance
from geomkit.constraints.kinds import Constraint, OnCircle, OnLine, ends
from geomkit.constraints.rough import Curve, RoughCircle, RoughLine, RoughPoint
from geomkit.constraints.tangency import TangentCircles, TangentLine
from geomkit.exact import Comparison, vanishes_generically
from geomkit.geometry import points
from geomkit.geometry.crossings import extent_needs
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import Arc, Point, Ray, Segment, Straight

if TYPE_CHECKING:
    from geomkit.constraints.attempt import Attempt


@dataclass(frozen=True, eq=False)
class Extent:
    """The `tests` that keep a constraint's contact on one piece. They don't hold for all values."""

    constraint: Constraint
    piece: Curve
    tests: tuple[Comparison, ...]
    holds: bool

    @property
    def is_asked_for(self) -> bool:
        """A dimension is often taken to an edge's extension, so that is no fault."""
        return not isinstance(self.constraint, LineDistance)

    @property
    def warning(self) -> str:
        return (
            f"“{self.constraint.text}” holds only beyond the ends of {self.piece.words}, "
            f"on {_whole(self.piece)}."
        )


def extents_of(constraint: Constraint, attempt: Attempt) -> list[Extent]:
    found = []
    for piece in _pieces(constraint, attempt):
        tests = [need.test for need in extent_needs(_shape(piece, attempt), _contact(constraint, attempt))]
        if open_tests := tuple(each for each in tests if not _is_certain(each)):
            found.append(Extent(constraint, piece, open_tests, all(map(is_true, open_tests))))
    return found


def claimed(constraint: Constraint, extents: list[Extent]) -> str:
    """The constraint's words, with the whole line or circle for each piece that the contact can leave."""
    if not extents:
        return constraint.text
    whole = {each.piece: _whole(each.piece) for each in extents}
    curves = [each for each in constraint.subjects if isinstance(each, RoughLine | RoughCircle)]
    if len(curves) == 1:
        return constraint.text.removesuffix(curves[0].words) + whole[curves[0]]
    if constraint.text != f"{curves[0].words} touches {curves[1].words}":
        curves.reverse()
    return " touches ".join(whole.get(each, each.words) for each in curves)


def named_contact(constraint: Constraint, attempt: Attempt) -> int | None:
    """The point of the sketch at which the constraint acts, if there is one."""
    if isinstance(constraint, OnLine | OnCircle):
        return attempt.net.point(constraint.point)
    return constraint.contact(attempt.net) if isinstance(constraint, TangentLine | TangentCircles) else None


def _pieces(constraint: Constraint, attempt: Attempt) -> list[Curve]:
    """Its subjects that have ends, but for those that it meets at an end."""
    if not isinstance(constraint, OnLine | OnCircle | TangentLine | TangentCircles | LineDistance):
        return []
    contact = named_contact(constraint, attempt)
    curves = [each for each in constraint.subjects if isinstance(each, RoughLine | RoughCircle)]
    return [
        each
        for each in curves
        if _ends(each) and all(attempt.net.point(end) != contact for end in _ends(each))
    ]


def _ends(curve: Curve) -> tuple[RoughPoint, ...]:
    if isinstance(curve, RoughCircle):
        return curve.ends
    if isinstance(curve.given, Ray):
        return (curve.start,)
    return (curve.start, curve.end) if curve.kind == "segment" else ()


def _shape(piece: Curve, attempt: Attempt) -> Straight | Arc:
    if isinstance(piece, RoughCircle):
        circle = attempt.exact(piece)
        return Arc(circle.centre, circle.radius, circle.radius_squared, *map(attempt.exact, piece.ends))
    start, end = ends(piece, attempt.exact)
    return piece.given or Segment(start, end, end - start)


def _contact(constraint: Constraint, attempt: Attempt) -> Point:
    exact = attempt.exact
    if (named := named_contact(constraint, attempt)) is not None:
        return attempt.frame.points[named]
    if isinstance(constraint, TangentCircles):
        first, second = exact(constraint.first), exact(constraint.second)
        share = first.radius / (first.radius + second.radius * constraint.sense)
        return first.centre + (second.centre - first.centre) * share  # type: ignore[no-any-return]
    assert isinstance(constraint, TangentLine | LineDistance)
    source = constraint.circle.centre if isinstance(constraint, TangentLine) else constraint.point
    start, end = ends(constraint.line, exact)
    return points.foot(exact(source), Straight(start, end, end - start))


def _is_certain(test: Comparison) -> bool:
    return is_true(test) if exact.is_constant(test.value) else vanishes_generically(test.value)


def _whole(piece: Curve) -> str:
    if isinstance(piece, RoughLine):
        return f"the line {'of ' * bool(piece.name or piece.given)}{piece.words}"
    if piece.given or not piece.words.startswith("the arc "):
        return f"the whole circle of {piece.words}"
    return f"the circle about {piece.centre.words} through {piece.ends[0].words}"
