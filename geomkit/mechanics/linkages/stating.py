"""Reads a user's links and supports into a chain. It records nothing."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations

from geomkit import ConstructionError, InputError, Point, Polygon, Real, Segment, Vector
from geomkit.mechanics.board import Board, members_of
from geomkit.mechanics.linkages.chain import Chain, Joint, Link, Sliding
from geomkit.mechanics.linkages.dyads import dyads_of
from geomkit.mechanics.present import present_place, present_sign
from geomkit.mechanics.supports import Pin, Slider, Slot


def squared(way: Vector) -> Real:
    return way.dot(way)


class Joints:
    """The distinct points of a linkage.

    Two labelled points stay two even in one place, since a moving point may be passing over another. One with
    no label is taken for the point whose place it has, and the two are then `twins`.
    """

    def __init__(self, board: Board) -> None:
        self._board = board
        self.all: list[Joint] = []
        self.twins: list[tuple[Joint, Point]] = []

    def check(self, *points: Point) -> None:
        """Refuses those of another sketch."""
        for point in points:
            self._board.s.unit_of(point)

    def add(self, point: Point) -> Joint:
        self.check(point)
        if (joint := self.find(point)) is None:
            self.all.append(joint := Joint(point, self._board.name(point)))
        elif joint.point is not point:
            self.twins.append((joint, point))
        return joint

    def find(self, point: Point) -> Joint | None:
        if not isinstance(point, Point):
            raise InputError(f"Expected a point of the linkage, not {point!r}.")
        if own := next((joint for joint in self.all if joint.point is point), None):
            return own
        label, place = self._board.s.label_of, present_place(point)
        others = (joint for joint in self.all if not (label(point) and label(joint.point)))
        near = (joint for joint in others if present_place(joint.point) == place)
        return next((joint for joint in near if not present_sign(squared(joint.point - point))), None)


def chain_of(joints: Joints, links: object, supports: object, drive: object) -> Chain:
    if isinstance(links, str | Point) or not isinstance(links, Iterable):
        raise InputError(f"The links must be a list, such as [(O, A), (A, B)], not {links!r}.")
    stated = [_bar(joints, link) for link in links]
    held: list[Pin | Slider | Slot] = members_of("supports of a linkage", supports, Pin, Slider, Slot)
    pins = {joints.add(support.point): support for support in held if isinstance(support, Pin)}
    frame = Link("frame", tuple(pins))
    # The frame and the blocks are implied, but a user may list them too.
    driven = {joints.find(point) for point in _points_of(drive)}
    standing = [bar for bar in stated if set(bar.joints) <= set(pins) and not driven <= set(bar.joints)]
    bars = [bar for bar in stated if bar.joints[1:] and bar not in standing]
    for first, second in combinations(bars, 2):
        if len(set(first.joints) & set(second.joints)) > 1:
            raise InputError(
                f"The links {first.name} and {second.name} share two points, so they are one rigid body. "
                "State them as one link, with all its points."
            )
    slides = [_slide(joints, support, frame, bars) for support in held if not isinstance(support, Pin)]
    _refuse_idle(joints, stated, frame, slides)
    crank, pivot, crank_pin = _drive(joints, drive, frame, bars)
    slides = _paired(slides, [frame, *bars])
    moving = [*bars, *(slide.link for slide in slides if slide.link.kind == "block")]
    dyads = dyads_of(frame, crank, moving, slides)
    return Chain(tuple(joints.all), frame, tuple(pins.values()), crank, pivot, crank_pin, dyads, tuple(held))


def _refuse_idle(joints: Joints, stated: Sequence[Link], frame: Link, slides: Sequence[Sliding]) -> None:
    """A pin or a link of one point that plays no part is most likely a slip."""
    blocks = {slide.joints[0] for slide in slides}
    for link in (link for link in stated if not link.joints[1:] and link.joints[0] not in blocks):
        raise InputError(f"The link {link.name} has one point, but no Slider or Slot makes it a block.")
    used = blocks | {joint for link in stated for joint in link.joints}
    used |= {joint for slide in slides for joint in slide.line or ()}
    sliders = (support for slide in slides for support in slide.supports if isinstance(support, Slider))
    guides = [(slider.through, slider.through + slider.direction) for slider in sliders]
    for joint in frame.joints:
        if joint not in used and joint not in (joints.find(end) for ends in guides for end in ends):
            raise InputError(f"The pin at {joint.name} holds nothing: no link has that point.")


def _points_of(given: object) -> list[Point]:
    """Empty if it is anything but points."""
    if isinstance(given, Segment | Polygon):
        return list(given.vertices) if isinstance(given, Polygon) else [given.start, given.end]
    points = list(given) if isinstance(given, Iterable) else []
    return points if all(isinstance(point, Point) for point in points) else []


def _bar(joints: Joints, given: object) -> Link:
    if isinstance(given, Point) or not (points := _points_of(given)):
        raise InputError(f"A link is two points or more, such as (A, B), not {given!r}.")
    bar = Link("bar", tuple(map(joints.add, points)))
    for first, second in combinations(bar.joints, 2):
        if not present_sign(squared(first.point - second.point)):
            raise InputError(f"The link {bar.name} has two points in one place. Give each point once.")
    return bar


def _slide(joints: Joints, support: Slider | Slot, frame: Link, bars: Sequence[Link]) -> Sliding:
    block = Link("block", (joint := joints.add(support.point),))
    if isinstance(support, Slider):
        joints.check(support.through, support.through + support.direction)
        if not present_sign(squared(support.direction)):
            raise InputError(f"The guide of the slider at {joint.name} has no direction.")
        return Sliding(block, frame, (joint,), support.direction, None, (support,))
    start, end = map(joints.find, support.line)
    guide = next((link for link in (*bars, frame) if start in link.joints and end in link.joints), None)
    if not start or not end or not guide or not present_sign(squared(end.point - start.point)):
        raise InputError(
            f"The line of the slot at {joint.name} must be two points of one link. "
            "Add them to the link that carries the slot. For a fixed line, use a Slider."
        )
    if joint in guide.joints:
        raise InputError(
            f"{joint.name} can't slide along the link {guide.name}, since it is listed as a point of it. "
            "Leave it out of that link."
        )
    start, end = map(joints.add, support.line)
    return Sliding(block, guide, (joint,), end.point - start.point, (start, end), (support,))


def _paired(slides: Sequence[Sliding], bodies: Sequence[Link]) -> list[Sliding]:
    """Two points of one body that slide the same way on one guide make that body itself slide."""
    left = list(slides)
    for first, second in combinations(slides, 2):
        ends = (*first.joints, *second.joints)
        body = next((body for body in bodies if all(end in body.joints for end in ends)), None)
        if not body or first.guide is not second.guide or body is first.guide or ends[0] is ends[1]:
            continue
        if first in left and second in left and not present_sign(first.direction.cross(second.direction)):
            both = (*first.supports, *second.supports)
            left[left.index(first)] = replace(first, link=body, joints=ends, supports=both)
            left.remove(second)
    return left


def _drive(joints: Joints, drive: object, frame: Link, bars: Sequence[Link]) -> tuple[Link, Joint, Joint]:
    """The link, its pivot, and the other point that names it."""
    ends = [joints.find(point) for point in _points_of(drive)]
    crank = next((bar for bar in bars if all(end in bar.joints for end in ends)), None)
    if len(set(ends)) < 2 or not crank:
        raise InputError("The drive must be two points of one of the links, as in drive=(O, A).")
    pivots = [joint for joint in crank.joints if joint in frame.joints]
    if not pivots:
        raise ConstructionError(
            f"The drive {crank.name} isn't pinned to the frame. "
            "Add a Pin at the point that it turns about, or drive a link that has one."
        )
    if pivots[1:]:
        raise ConstructionError(
            f"The linkage is locked: the drive {crank.name} is pinned at both {pivots[0].name} and "
            f"{pivots[1].name}, so it can't turn. Take one of those pins away."
        )
    return crank, pivots[0], next(end for end in ends if end and end is not pivots[0])
