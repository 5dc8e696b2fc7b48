"""Where a constraint's point of contact lies on a segment, ray or arc, or beyond its ends.

Constraints are solved on whole lines and circles. A claim speaks of the piece only if the contact is on it
for all values. Otherwise it speaks of the line or circle, and a warning tells when the contact leaves.
"""

from dataclasses import dataclass

from geomkit import exact
from geomkit.constraints.dimensions import LineDistance
from geomkit.constraints.frame import Frame
from geomkit.constraints.kinds import Constraint, OnCircle, OnLine, Solved, ends, ruled
from geomkit.constraints.network import Network
from geomkit.constraints.rough import Curve, RoughCircle, RoughLine, RoughPoint
from geomkit.constraints.tangency import TangentCircles, TangentLine
from geomkit.exact import Comparison, vanishes_generically
from geomkit.geometry import points
from geomkit.geometry.crossings import extent_needs
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import Arc, Point, Ray, Segment, Straight
from geomkit.text.sentences import constraints as sentences


@dataclass(frozen=True, eq=False)
class Extent:
    """The `tests` that keep a constraint's contact on one piece. They don't hold for all values."""

    constraint: Constraint
    piece: Curve
    whole: str  # the words for its line or circle
    tests: tuple[Comparison, ...]
    holds: bool

    @property
    def is_asked_for(self) -> bool:
        """A dimension is often taken to an edge's extension, so that is no fault."""
        return not isinstance(self.constraint, LineDistance)

    @property
    def warning(self) -> str:
        text, piece = self.constraint.text, self.piece.words
        return sentences.BEYOND_ENDS(constraint=text, piece=piece, whole=self.whole)


def extents_of(constraint: Constraint, frame: Frame, solved: Solved) -> list[Extent]:
    found = []
    for piece in _pieces(constraint, frame.net):
        needs = list(extent_needs(_shape(piece, solved), _contact(constraint, frame, solved)))
        if tests := tuple(need.test for need in needs if not _is_certain(need.test)):
            found.append(Extent(constraint, piece, _whole(piece), tests, all(map(is_true, tests))))
    return found


def _pieces(constraint: Constraint, net: Network) -> list[Curve]:
    """Its subjects that have ends, but for those that it meets at an end."""
    if not isinstance(constraint, OnLine | OnCircle | TangentLine | TangentCircles | LineDistance):
        return []
    contact = constraint.contact(net)
    curves = [subject for subject in constraint.subjects if isinstance(subject, RoughLine | RoughCircle)]
    return [curve for curve in curves if _ends(curve) and contact not in {*map(net.point, _ends(curve))}]


def _ends(curve: Curve) -> tuple[RoughPoint, ...]:
    if isinstance(curve, RoughCircle):
        return curve.ends
    if isinstance(curve.given, Ray):
        return (curve.start,)
    return (curve.start, curve.end) if curve.kind == "segment" else ()


def _shape(piece: Curve, solved: Solved) -> Straight | Arc:
    if isinstance(piece, RoughCircle):
        circle = solved(piece)
        return Arc(circle.centre, circle.radius, circle.radius_squared, *map(solved, piece.ends))
    start, end = ends(piece, solved)
    return piece.given or Segment(start, end, end - start)


def _contact(constraint: Constraint, frame: Frame, solved: Solved) -> Point:
    if (named := constraint.contact(frame.net)) is not None:
        return frame.points[named]
    if isinstance(constraint, TangentCircles):
        first, second = solved(constraint.first), solved(constraint.second)
        share = first.radius / (first.radius + second.radius * constraint.sense)
        return first.centre + (second.centre - first.centre) * share  # type: ignore[no-any-return]
    assert isinstance(constraint, TangentLine | LineDistance)
    source = constraint.circle.centre if isinstance(constraint, TangentLine) else constraint.point
    return points.foot(solved(source), ruled(constraint.line, solved))


def _is_certain(test: Comparison) -> bool:
    return is_true(test) if exact.is_constant(test.value) else vanishes_generically(test.value)


def _whole(piece: Curve) -> str:
    if isinstance(piece, RoughLine):
        is_named = piece.name or piece.given
        return sentences.LINE_OF(piece=piece.words) if is_named else sentences.LINE(name=piece.words)
    if piece.given or not piece.words.startswith(sentences.ARC(name="")):
        return sentences.CIRCLE_OF(piece=piece.words)
    return sentences.CIRCLE_THROUGH(centre=piece.centre.words, point=piece.ends[0].words)
