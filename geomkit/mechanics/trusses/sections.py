"""Ritter's method: a section through the truss, in which all unknown bars but one meet in one point."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from geomkit import Point, Real, Vector, number
from geomkit.mechanics.present import present_place, present_sign
from geomkit.mechanics.trusses.frame import Frame, Member


class Pole(NamedTuple):
    """The point `start + way / weight`, which is at infinity for a weight of zero."""

    start: Point
    way: Vector
    weight: Real


class Section(NamedTuple):
    """It parts one `side` from the rest. The other unknown bars that it cuts meet at the `pole`."""

    bar: Member
    side: set[int]
    pole: int | Pole

    def cut(self, frame: Frame) -> list[Member]:
        return [bar for bar in frame.bars if (bar.joints[0] in self.side) != (bar.joints[1] in self.side)]

    def strokes(self, frame: Frame) -> list[tuple[Point, Point]]:
        """A straight line through the bars that it cuts and no others, or else a short one across each."""
        cut = self.cut(frame)
        marks = []
        for bar in cut:
            inner, outer = (
                frame.points[joint] for joint in sorted(bar.joints, key=lambda j: j not in self.side)
            )
            marks.append(inner + (outer - inner) * (0.35 if bar is self.bar else 0.6))
        for a, b in combinations(marks, 2):
            ends = a - (b - a) / 4, b + (b - a) / 4
            line = [present_place(end) for end in ends]
            if cut == [bar for bar in frame.bars if _cross(line, [frame.spots[j] for j in bar.joints])]:
                return [ends]
        halves = (bar.ways[0].turned() / 6 for bar in cut)
        return [(mark - half, mark + half) for mark, half in zip(marks, halves, strict=True)]

    def moment(self, frame: Frame, member: Member, force: Vector) -> Real:
        """About the pole, of the member's force on the side, from that on its first joint."""
        joint = next(joint for joint in member.joints if joint in self.side)
        if isinstance(pole := self.pole, int):
            lever = frame.points[joint] - frame.points[pole]
        else:
            lever = (frame.points[joint] - pole.start) * pole.weight - pole.way
        return lever.cross(member.on(joint, force))

    def known_moment(self, frame: Frame, forces: Mapping[Member, Vector]) -> Real:
        outer = [member for member in frame.members if member.given and member.joints[0] in self.side]
        acting = (m for m in (*outer, *self.cut(frame)) if m in forces and self.pole not in m.joints)
        return sum((self.moment(frame, member, forces[member]) for member in acting), number(0))


def best_section(frame: Frame, known: Collection[Member]) -> Section | None:
    """One that cuts no known bar if possible, frees a joint, and has its pole at a joint."""

    def merit(section: Section) -> tuple[bool, int]:
        unknown = (sum(member not in known for member in frame.at[joint]) for joint in section.bar.joints)
        return min(unknown) <= 3, min(len(section.side), len(frame.at) - len(section.side))

    unknown = [bar for bar in frame.bars if bar not in known]
    for bars in (frame.bars, unknown):
        graph = Frame(frame.points, frame.names, frame.spots, bars)
        for search in (_about_joints, _through_three_bars):
            for section in sorted(search(graph, known), key=merit, reverse=True):
                if present_sign(section.moment(frame, section.bar, section.bar.ways[0])):
                    return section
    return None


def _about_joints(graph: Frame, known: Collection[Member]) -> Iterator[Section]:
    for hinge, members in graph.at.items():
        for bar, loops in _loops(graph, hinge).items() if any(m not in known for m in members) else ():
            if not loops and bar not in known:
                yield Section(
                    bar, min((graph.reach(end, [bar], hinge) for end in bar.joints), key=len), hinge
                )


def _through_three_bars(graph: Frame, known: Collection[Member]) -> Iterator[Section]:
    loops = _loops(graph)
    by_loops = {mask: bar for bar, mask in loops.items()}
    for first, second in combinations(loops, 2):
        bar = by_loops.get(loops[first] ^ loops[second])
        if bar and bar not in known and len({*bar.joints, *first.joints, *second.joints}) == 6:
            side = min((graph.reach(end, [bar, first, second]) for end in bar.joints), key=len)
            (a, u), (b, v) = ((graph.points[other.joints[0]], other.ways[0]) for other in (first, second))
            yield Section(bar, side, Pole(a, u * (b - a).cross(v), u.cross(v)))


def _cross(first: Sequence[complex], second: Sequence[complex]) -> bool:
    return all(
        ((p - a) * (b - a).conjugate()).imag * ((q - a) * (b - a).conjugate()).imag < 0
        for (a, b), (p, q) in ((first, second), (second, first))
    )


def _loops(graph: Frame, without: int | None = None) -> dict[Member, int]:
    """For each bar, a bit for each basic loop that it lies in. The bits of a section's bars cancel."""
    tree: dict[int, Member | None] = {}  # the bar by which each joint was reached
    for root in graph.at:
        if root != without and root not in tree:
            tree[root], reached = None, [root]
            for joint in reached:
                for bar in graph.at[joint]:
                    if (end := sum(bar.joints) - joint) != without and end not in tree:
                        tree[end] = bar
                        reached.append(end)
    branches, passing = set(tree.values()), dict.fromkeys(tree, 0)
    spare = (bar for bar in graph.bars if bar not in branches and without not in bar.joints)
    loops = {bar: 1 << index for index, bar in enumerate(spare)}
    for bar, bit in loops.items():
        for joint in bar.joints:
            passing[joint] ^= bit
    for joint, branch in reversed(tree.items()):
        if branch:
            loops[branch] = passing[joint]
            passing[sum(branch.joints) - joint] ^= passing[joint]
    return loops
