"""The order in which the joints can be solved, one at a time."""

import heapq
from collections.abc import Collection, Iterator

from geomkit.mechanics.present import present_sign
from geomkit.mechanics.trusses.frame import Frame, Member


def solvable_joints(frame: Frame, known: Collection[Member]) -> Iterator[tuple[int, list[Member]]]:
    """From left to right where there is a choice, each joint with the members that it finds.

    It ends early if every joint that is left has more than two unknowns, or two in one line.
    """
    found = set(known)

    def place(joint: int) -> tuple[float, float, int]:
        return frame.spots[joint].real, frame.spots[joint].imag, joint

    waiting = sorted(map(place, frame.at))
    while waiting:
        joint = heapq.heappop(waiting)[-1]
        sought = [member for member in frame.at[joint] if member not in found]
        ways = [way for member in sought for way in member.ways]
        if len(ways) == 1 or (len(ways) == 2 and present_sign(ways[0].cross(ways[1]))):
            yield joint, sought
            found.update(sought)
            for other in {end for member in sought for end in member.joints} - {joint}:
                heapq.heappush(waiting, place(other))


def finds_all(frame: Frame, known: Collection[Member]) -> bool:
    return len(known) + sum(len(sought) for _, sought in solvable_joints(frame, known)) == len(frame.members)
