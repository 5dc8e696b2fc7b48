"""The `Sketch` methods that choose among operations, or take several. Each is documented there."""

from collections.abc import Sequence
from typing import TypeAlias, TypeVar

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import Number, number
from geomkit.geometry import circles, lines, meeting, points, traces
from geomkit.geometry import tangents as touching
from geomkit.geometry.measures import kind_of
from geomkit.geometry.operation import Operation
from geomkit.geometry.shapes import Circle, Curve, Line, Point, Region, Round, Segment, Shape
from geomkit.record.declaring import styled
from geomkit.record.parameters import Declaration
from geomkit.record.record import Record
from geomkit.record.units import warn_of_mixed_units

S = TypeVar("S", bound=Shape)
Pair: TypeAlias = tuple[Point, Point]
Radius: TypeAlias = Number | Pair | Segment


def make(record: Record, operation: Operation[S], name: str | None, /, **arguments: object) -> S:
    """Records an operation as an author's own, and so warns if it mixes units."""
    made = record.make(operation, name, arguments)
    warn_of_mixed_units(record)
    return made


def guide(record: Record, given: object) -> object:
    """Two points, as the line through them, which isn't drawn. Anything else stays as it is."""
    if not isinstance(given, tuple) or len(given) != 2:
        return given
    with styled(record, {"visible": False}):
        return make(record, lines.line, None, a=given[0], b=given[1])


def point(record: Record, name: str | None, x: Number | Point, y: Number | None, fixed: bool) -> Point:
    if isinstance(x, Point) and y is None:
        return make(record, points.point, name, x=x.x, y=x.y)
    if not isinstance(name, str | None) or y is None:
        raise InputError('point takes a name and two coordinates: point("A", 1, 2).')
    across, up = number(x), number(y)
    if name is not None and not fixed and exact.is_fraction(across) and exact.is_fraction(up):
        record.check_name(name)
        record.check_name(f"{name}.y")
        across = record.add_parameter(Declaration(f"{name}.x", record.unit), across).node
        up = record.add_parameter(Declaration(f"{name}.y", record.unit), up).node
    return make(record, points.point, name, x=across, y=up)


def circle(
    record: Record, name: str | None, centre: Point, radius: Radius | None, through: Point | None
) -> Circle:
    if (radius is None) == (through is None):
        raise InputError("A circle takes either radius= or through=.")
    if through is not None:
        return make(record, circles.circle_through, name, centre=centre, through=through)
    if isinstance(radius, Segment):
        radius = (radius.start, radius.end)
    if isinstance(radius, tuple) and len(radius) == 2:
        return make(record, circles.transfer, name, centre=centre, a=radius[0], b=radius[1])
    return make(record, circles.circle, name, centre=centre, radius=radius)


def common_tangent(
    record: Record, name: str | None, first: Round, second: Round, sides: Sequence[Number]
) -> Line:
    if not isinstance(sides, tuple | list) or len(sides) != 2:
        raise InputError(f"sides must be two numbers, such as (1, -1), not {sides!r}.")
    by_name = {"first_side": sides[0], "second_side": sides[1]}
    return make(record, touching.common_tangent, name, first=first, second=second, **by_name)


def tangents(record: Record, first: Point | Round, second: Round) -> tuple[Line, ...]:
    touching.no_other_tangents.checked({"first": first, "second": second, "count": 0})
    with record.attempt():
        found = touching.tangent_sides(first, second)
    make(record, touching.no_other_tangents, None, first=first, second=second, count=len(found))
    if isinstance(first, Round):
        return tuple(common_tangent(record, None, first, second, sides) for sides in found)
    return tuple(
        make(record, touching.tangent, None, source=first, circle=second, side=side) for _, side in found
    )


def intersections(record: Record, a: Curve, b: Curve) -> tuple[Point, ...]:
    meeting.meet.checked({"a": a, "b": b})
    with record.attempt():
        found = tuple(meeting.branches(a, b))
    make(record, meeting.no_other_points, None, a=a, b=b, known=found)
    return tuple(make(record, meeting.meet, None, a=a, b=b, branch=branch) for branch in found)


def meet(
    record: Record,
    name: str | None,
    a: Curve,
    b: Curve,
    near: Point | None,
    far_from: Point | None,
    index: int | None,
    **lasting: Pair | Point | None,
) -> Point:
    """`lasting` are the options that the operation itself takes, and so applies again in a replay."""
    if sum(option is not None for option in (near, far_from, index, *lasting.values())) > 1:
        raise InputError("meet takes only one of left_of, right_of, other_than, near, far_from and index.")
    branch = None
    if (reference := far_from if near is None else near) is not None or index is not None:
        meeting.meet.checked({"a": a, "b": b})
        if not isinstance(reference, Point | None):
            raise InputError(f"near and far_from take a point, not {kind_of(reference)}.")
        with record.attempt(name):
            if reference is not None:
                branch = meeting.branch_by_distance(a, b, reference, nearest=near is not None)
            elif index is not None:
                branch = meeting.branch_by_index(a, b, index)
    return make(record, meeting.meet, name, a=a, b=b, branch=branch, **lasting)


def region(
    record: Record, name: str | None, boundary: Sequence[Shape], holes: Sequence[Shape | Sequence[Shape]]
) -> Region:
    if not isinstance(holes, list | tuple):
        raise InputError(f"holes takes a list of shapes, not {kind_of(holes)}.")
    inner = [tuple(hole) if isinstance(hole, list | tuple) else (hole,) for hole in holes]
    return make(record, traces.region, name, boundaries=(boundary, *inner))
