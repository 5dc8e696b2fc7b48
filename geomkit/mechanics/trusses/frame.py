"""A truss as it was stated: its joints, and the bars, supports and loads that act on them."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from geomkit import Couple, Force, InputError, Point, Segment, Vector
from geomkit.mechanics.board import Board, Places, members_of
from geomkit.mechanics.present import present_place, present_sign
from geomkit.mechanics.supports import Clamp, Pin, Roller, Spread

NO_FORCE = Vector(0, 0)
_ANY_WAY = Vector(1, 0), Vector(0, 1)
_SHORT_NAME = re.compile(r"[^\W\d_]\d*'*")
_AT_JOINTS_ONLY = {
    Couple: "A truss takes no couple, since its joints are pins. Give two opposite forces at two joints.",
    Spread: "A truss takes no spread load, which would bend its bars. Share it among the joints as forces.",
    Clamp: "A truss takes no clamp, since its joints are pins. Hold it by a Pin and a Roller.",
}


@dataclass(frozen=True, eq=False)
class Member:
    """A bar, a support or a load. Its force on its first joint is some multiple of each of its `ways`.

    A bar's one way leads to its second joint, so a positive multiple is a tension. A load has none.
    """

    joints: tuple[int, ...]
    ways: tuple[Vector, ...]
    name: str
    given: Pin | Roller | Force | None = None  # None for a bar

    @property
    def symbol(self) -> str:
        """Of a bar's force."""
        return f"N_{self.name}" if self.name.isalpha() else f"N_{{{self.name}}}"

    def on(self, joint: int, force: Vector) -> Vector:
        """Its force on this joint, from that on its first."""
        return force if joint == self.joints[0] else -force


@dataclass(frozen=True, eq=False)
class Frame:
    """Members that hang together. Joints are numbers, which index the `points` and their `names`."""

    points: list[Point]
    names: list[str]
    spots: list[complex]  # where the points are now
    members: list[Member]

    @cached_property
    def at(self) -> dict[int, list[Member]]:
        """The members of each joint."""
        found: dict[int, list[Member]] = {}
        for member in self.members:
            for joint in member.joints:
                found.setdefault(joint, []).append(member)
        return found

    @cached_property
    def bars(self) -> list[Member]:
        return [member for member in self.members if member.given is None]

    @cached_property
    def supports(self) -> list[Member]:
        return [member for member in self.members if member.given and member.ways]

    @cached_property
    def loads(self) -> dict[Member, Force]:
        return {member: member.given for member in self.members if isinstance(member.given, Force)}

    def reach(self, start: int, cut: Collection[Member] = (), hinge: int | None = None) -> set[int]:
        """The joints that bars join to `start`, without those that are `cut`, and short of the `hinge`."""
        found, stack = {start}, [start]
        while stack:
            for member in self.at[stack.pop()]:
                for joint in () if member in cut else member.joints:
                    if joint != hinge and joint not in found:
                        found.add(joint)
                        stack.append(joint)
        return found

    def pieces(self, hinge: int | None = None) -> Iterator[set[int]]:
        """The sets of joints that hang together, if the `hinge` is taken out."""
        seen = {hinge}
        for joint in self.at:
            if joint not in seen:
                yield (piece := self.reach(joint, hinge=hinge))
                seen |= piece

    def apart(self) -> list["Frame"]:
        """Each separate truss."""
        groups = ([member for member in self.members if member.joints[0] in piece] for piece in self.pieces())
        return [Frame(self.points, self.names, self.spots, members) for members in groups]


def stated(board: Board, places: Places, bars: object, loads: object, supports: object) -> Frame:
    """Checks the arguments, and records nothing. A bar that is listed twice is one bar."""
    ends: dict[frozenset[int], tuple[int, int]] = {}
    for start, end in _pairs(bars):
        joints = places.add(start), places.add(end)
        if joints[0] == joints[1]:
            raise InputError(f"A bar has both its ends at {board.name(start)}. Leave it out.")
        ends.setdefault(frozenset(joints), joints)
    points, names = places.points, list(map(board.name, places.points))
    link = "" if all(map(_SHORT_NAME.fullmatch, names)) else "–"
    members = [Member((a, b), (points[b] - points[a],), names[a] + link + names[b]) for a, b in ends.values()]

    holding = members_of("supports", _without_beams(supports), Pin, Roller)
    for given in (*holding, *members_of("loads", _without_beams(loads), Force)):
        assert isinstance(given, Pin | Roller | Force)
        if places.find(given.point) is None:
            raise InputError(_off_the_joints(board, given, points))
        if isinstance(given, Force):
            _check_drawn(board, given)
        joint = places.add(given.point)
        members.append(Member((joint,), _ways(given, names[joint]), names[joint], given))
    return Frame(points, names, list(map(present_place, points)), members)


def _pairs(bars: object) -> list[tuple[Point, Point]]:
    if isinstance(bars, str | Point) or not isinstance(bars, Iterable):
        raise InputError(
            f"The bars must be a list of pairs of points, such as [(A, B), (B, C)], not {bars!r}."
        )
    pairs = []
    for bar in bars:
        match bar:
            case Segment(start=start, end=end) | (Point() as start, Point() as end):
                pairs.append((start, end))
            case _:
                raise InputError(f"A bar is two points, such as (A, B), or a segment, not {bar!r}.")
    if not pairs:
        raise InputError("A truss needs at least one bar.")
    return pairs


def _without_beams(given: object) -> object:
    """Refuses what only a beam can take."""
    if isinstance(given, str | Point | Vector) or not isinstance(given, Iterable):
        return given
    for member in (members := list(given)):
        if refusal := _AT_JOINTS_ONLY.get(type(member)):
            raise InputError(refusal)
    return members


def _ways(given: Pin | Roller | Force, joint: str) -> tuple[Vector, ...]:
    if not isinstance(given, Roller):
        return _ANY_WAY if isinstance(given, Pin) else ()
    if not present_sign(given.normal.dot(given.normal)):
        raise InputError(
            f"The roller at {joint} has a normal of no length. Give a direction, such as (0, 1)."
        )
    return (given.normal,)


def _check_drawn(board: Board, load: Force) -> None:
    try:
        board.s.style(load)
    except InputError:
        raise InputError("A load must be a force of this sketch. Make it with s.force.") from None


def _off_the_joints(board: Board, given: Pin | Roller | Force, joints: list[Point]) -> str:
    spot = present_place(given.point)
    place = board.s.label_of(given.point) or f"({spot.real:g}, {spot.imag:g})"
    nearest = min(joints, key=lambda joint: abs(present_place(joint) - spot))
    gap = f"The nearest is {board.name(nearest)}, {abs(present_place(nearest - given.point)):.3g} away."
    if isinstance(given, Force):
        return (
            f"The load at {place} isn't on a joint, and a truss is loaded only at its joints. {gap} "
            "Move it to one, or share it between the two ends of its bar."
        )
    return f"The support at {place} isn't on a joint. {gap} Move it to one, or end a bar there."
