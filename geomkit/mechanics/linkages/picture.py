"""The linkage itself: its links, pins, blocks and supports, and the way that its drive turns."""

from collections.abc import Sequence
from itertools import pairwise

from geomkit import Point, Real, Sketch, maximum, minimum
from geomkit.mechanics.board import Board
from geomkit.mechanics.linkages.chain import Chain, Joint, Link
from geomkit.mechanics.linkages.limits import Limit
from geomkit.mechanics.present import present_place
from geomkit.text.phrase import Phrase

_NUMBER = Phrase("Number the links.")
_WHY_NUMBER = Phrase(
    "The frame is link 0 and the drive is link 1. The others come in twos, or dyads, "
    "and each dyad hangs on links before it. So the motion can be found a dyad at a time."
)
_STRAIGHT = 1e-9  # the slope under which points are drawn as one bar


def draw_linkage(board: Board, chain: Chain, limits: Sequence[Limit], omega: Real) -> dict[Joint, Point]:
    """Returns each joint's labelled point. The linkage is given, outside the steps: a worksheet prints it."""
    s = board.s
    for limit in limits:
        s.require(limit.test, limit.message)
    places = {
        joint: joint.point if s.label_of(joint.point) else board.labelled(joint.point, joint.name)
        for joint in chain.joints
    }
    with s.styled(role="outline"):
        tags = [
            _draw_bar(s, chain, link, places) if link.kind == "bar" else link.joints[0].point
            for link in chain.links[1:]
        ]
    _draw_joints(board, chain)
    s.mark.rotation(places[chain.pivot], omega, "omega_1")
    with s.step(_NUMBER(), why=_WHY_NUMBER()):
        for number, tag in enumerate(tags, 1):
            s.mark.leader(tag, str(number))
    return places


def _draw_bar(s: Sketch, chain: Chain, link: Link, places: dict[Joint, Point]) -> Point:
    """Returns a point of it for its number. A link with a slot is that slot's bar, and an arm to the rest."""
    points = [places[joint] for joint in link.joints]
    slots = [(pair.line, pair.joints) for pair in chain.slides if pair.guide is link and pair.line]
    if not slots:
        return _draw_body(s, points)
    start, end = (places[joint] for joint in slots[0][0])
    blocks = [joint.point for _, joints in slots for joint in joints]
    riders = [point for point in (*points, *blocks) if _is_in_line(start, end, point)]
    if aside := [point for point in points if not _is_in_line(start, end, point)]:
        nearest = min(aside, key=lambda point: abs(_local(start, end, point).imag))
        riders.append(foot := start + (end - start) * _share(start, end, nearest))
        _draw_body(s, [foot, *aside])
    _draw_rod(s, start, end, riders)
    for (first, second), joints in slots[1:]:
        if not all(_is_in_line(start, end, joint.point) for joint in (first, second)):
            _draw_rod(s, places[first], places[second], [joint.point for joint in joints])
    return _clearest(riders)


def _draw_rod(s: Sketch, start: Point, end: Point, riders: Sequence[Point]) -> None:
    """It is long enough for all that rides on it, wherever that comes to be."""
    shares = [_share(start, end, rider) for rider in riders if rider is not start and rider is not end]
    ends = (start + (end - start) * share for share in (minimum(0, 1, *shares), maximum(0, 1, *shares)))
    s.style(s.segment(*ends), weight="thick")


def _draw_body(s: Sketch, points: Sequence[Point]) -> Point:
    if all(_is_in_line(points[0], points[1], point) for point in points[2:]):
        for ends in pairwise(_in_order(points)):
            s.style(s.segment(*ends), weight="thick")
        return _clearest(points)
    s.style(s.polygon(*(corners := _hull(points))), fill="grey")
    return corners[0] + sum((corner - corners[0] for corner in corners[2:]), corners[1] - corners[0]) / len(
        corners
    )


def _local(start: Point, end: Point, point: Point) -> complex:
    """Where the point now lies, with the start at 0 and the end at 1."""
    return (present_place(point) - present_place(start)) / (present_place(end) - present_place(start))


def _is_in_line(start: Point, end: Point, point: Point) -> bool:
    return abs(_local(start, end, point).imag) < _STRAIGHT


def _share(start: Point, end: Point, point: Point) -> Real:
    return (point - start).dot(end - start) / (end - start).dot(end - start)


def _in_order(points: Sequence[Point]) -> list[Point]:
    """Along the line of the first two."""
    return sorted(points, key=lambda point: _local(points[0], points[1], point).real)


def _clearest(points: Sequence[Point]) -> Point:
    """The middle of the widest gap between points in line."""
    start, end = max(pairwise(_in_order(points)), key=lambda ends: abs(present_place(ends[1] - ends[0])))
    return start + (end - start) / 2


def _hull(points: Sequence[Point]) -> list[Point]:
    ordered = sorted(points, key=lambda point: ((place := present_place(point)).real, place.imag))
    corners: list[Point] = []
    for run in (ordered, ordered[::-1]):
        kept: list[Point] = []
        for point in run:
            while kept[1:] and _local(kept[-2], kept[-1], point).imag < 0:
                kept.pop()
            kept.append(point)
        corners += kept[:-1]
    return corners


def _draw_joints(board: Board, chain: Chain) -> None:
    for joint, pin in zip(chain.frame.joints, chain.pins, strict=True):
        # A link that hangs from its pin has the ground above it. A crank turns, and so stands on it.
        hung = [link for link in chain.links_at(joint)[1:] if link is not chain.drive]
        others = [present_place(other.point) for link in hung for other in link.joints if other is not joint]
        board.draw_support(pin, sum(others) / len(others) if others else None)
    for pair in chain.slides:
        for support in pair.supports:
            board.draw_support(support)
    drawn = {*chain.frame.joints, *(joint for pair in chain.slides for joint in pair.joints)}
    for joint in chain.joints:
        if chain.links_at(joint)[1:] and joint not in drawn:
            board.s.mark.pin(joint.point)
