"""Why a truss can't be solved: the joints that can move, or the bars and supports that are too many."""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from geomkit import ConstructionError, Real, number
from geomkit.mechanics.present import present_sign
from geomkit.mechanics.supports import Pin
from geomkit.mechanics.trusses.frame import Frame, Member
from geomkit.text.lists import listed

Row: TypeAlias = dict[int, Real]  # a linear equation's coefficients, by the number of their unknown

_MOST_NAMED = 12
_CLOSE = 1e-4  # of a bar's length


def count_of(members: Iterable[Member]) -> int:
    """Of the unknown forces."""
    return sum(len(member.ways) for member in members)


def require_determinate(frame: Frame) -> None:
    """Decided exactly, from the equilibrium equations of the joints."""
    unknowns = [(member, way) for member in frame.members for way in member.ways]
    by_member: list[Row] = [
        {2 * joint + axis: part for joint in member.joints for axis, part in enumerate(member.on(joint, way))}
        for member, way in unknowns
    ]
    coordinates = [2 * joint + axis for joint in frame.at for axis in (0, 1)]
    motions = _Echelon(by_member)
    if len(motions.rows) < len(coordinates):
        moving = sorted({coordinate // 2 for coordinate in motions.undetermined(coordinates)})
        raise ConstructionError(_mechanism(frame, moving, len(coordinates) - len(motions.rows)))
    if len(unknowns) > len(coordinates):
        by_joint: dict[int, Row] = {coordinate: {} for coordinate in coordinates}
        for unknown, row in enumerate(by_member):
            for coordinate, part in row.items():
                by_joint[coordinate][unknown] = part
        stressed = sorted(_Echelon(by_joint.values()).undetermined(range(len(unknowns))))
        spare = [unknowns[index][0] for index in motions.dependent]
        raise ConstructionError(_indeterminate(spare, [unknowns[index][0] for index in stressed]))


class _Echelon:
    """Sparse homogeneous equations, each solved for its lowest unknown in terms of higher ones."""

    def __init__(self, equations: Iterable[Row]) -> None:
        self.rows: dict[int, Row] = {}
        self.dependent = [index for index, row in enumerate(equations) if not self._add(row)]

    def _add(self, equation: Row) -> bool:
        row = _nonzero(equation)
        while row:
            lead = row.pop(lowest := min(row))
            if lowest not in self.rows:
                self.rows[lowest] = {unknown: -part / lead for unknown, part in row.items()}
                return True
            for unknown, part in self.rows[lowest].items():
                row[unknown] = row[unknown] + lead * part if unknown in row else lead * part
            row = _nonzero(row)
        return False

    def undetermined(self, unknowns: Iterable[int]) -> Iterator[int]:
        """Those that some solution doesn't leave at zero."""
        in_free_ones: dict[int, Row] = {}
        for unknown in sorted(unknowns, reverse=True):
            total: Row = {} if unknown in self.rows else {unknown: number(1)}
            for higher, part in self.rows.get(unknown, {}).items():
                for free, share in in_free_ones[higher].items():
                    total[free] = total.get(free, 0) + part * share
            in_free_ones[unknown] = _nonzero(total)
            if in_free_ones[unknown]:
                yield unknown


def _nonzero(row: Row) -> Row:
    return {unknown: part for unknown, part in row.items() if present_sign(part)}


def _mechanism(frame: Frame, moving: list[int], freedom: int) -> str:
    names = listed((frame.names[joint] for joint in moving), most=_MOST_NAMED)
    motion = f"{'joints' if moving[1:] else 'joint'} {names} can move"
    if count_of(frame.supports) < 3:
        advice = "Its supports give fewer than three reactions. Hold it by a Pin and a Roller, for example."
    elif count_of(frame.members) < 2 * len(frame.at):
        advice = f"Add {freedom} bars or rollers there." if freedom > 1 else "Add a bar or a roller there."
    else:
        advice = (
            "It has enough bars and supports, but they are badly placed: one part has too many, or some lie "
            "in one line, are parallel or meet in one point. Move a bar to the part that moves, shift a "
            "joint, or turn a roller."
        )
    return " ".join([f"The truss is a mechanism: {motion}.", advice, *_near_misses(frame, moving)][:3])


def _near_misses(frame: Frame, moving: list[int]) -> Iterator[str]:
    """What looks joined, and isn't. These are only hints, so floats will do."""
    spots, names = frame.spots, frame.names
    close = _CLOSE * max(abs(spots[bar.joints[1]] - spots[bar.joints[0]]) for bar in frame.bars)
    for joint in moving[:_MOST_NAMED]:
        for other, spot in enumerate(spots):
            if other != joint and (other > joint or other not in moving) and abs(spot - spots[joint]) < close:
                yield (
                    f"The joints {names[joint]} and {names[other]} are nearly in one place, but not exactly. "
                    "If they are one joint, use one point for both, or round their coordinates."
                )
        for bar in frame.bars:
            a, b = (spots[end] - spots[joint] for end in bar.joints)
            if min(abs(a), abs(b)) > close and abs(a / abs(a) + b / abs(b)) < _CLOSE:
                yield f"The bar {bar.name} passes {names[joint]}. To join it there, make it two bars."


def _indeterminate(spare: list[Member], stressed: list[Member]) -> str:
    def names(members: list[Member]) -> str:
        return listed(map(_called, dict.fromkeys(members)), most=_MOST_NAMED)

    halved = [member for member in spare if isinstance(member.given, Pin) and spare.count(member) == 1]
    removed = [member for member in spare if member not in halved]
    remedies = [f"take out {names(removed)}"] * bool(removed) + [f"make {names(halved)} a roller"] * bool(
        halved
    )
    return (
        f"The truss is statically indeterminate, to degree {len(spare)}: equilibrium alone can't find the "
        f"forces of {names(stressed)}. To make it determinate, {listed(remedies)}, for example."
    )


def _called(member: Member) -> str:
    return f"the {type(member.given).__name__.lower()} at {member.name}" if member.given else member.name
