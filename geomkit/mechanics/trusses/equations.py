"""The linear equations that are left where no drawing finds the next force."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

from geomkit import Real, Sketch, Vector, number
from geomkit.mechanics.present import present_sign, present_value
from geomkit.mechanics.trusses.frame import NO_FORCE, Frame, Member
from geomkit.mechanics.trusses.order import solvable_joints
from geomkit.mechanics.trusses.rigidity import count_of
from geomkit.text.phrase import Phrase

# A force that depends on unknowns: the vector that each multiplies, by its number. That of KNOWN is 1.
Form: TypeAlias = dict[int, Vector]
KNOWN = -1
_FEW = 4  # unknowns

SINGULAR = Phrase("the equations chosen for this truss have no single solution in this shape")


class Solution(NamedTuple):
    """The unknowns' `values`, which exist while no pivot is zero, and the equations that were `used`."""

    values: list[Real]
    pivots: list[Real]
    used: list[int]

    def require(self, s: Sketch) -> None:
        for pivot in self.pivots:
            s.require(pivot != 0, SINGULAR())

    def force(self, form: Form) -> Vector:
        return sum(
            (part if key == KNOWN else part * self.values[key] for key, part in form.items()), NO_FORCE
        )


def solved(equations: Sequence[Mapping[int, Real]], count: int) -> Solution | None:
    """Each equation is a sum that is zero, keyed as a Form is. None if they don't fix all the unknowns."""
    rows = {index: dict(equation) for index, equation in enumerate(equations)}
    chosen: dict[int, dict[int, Real]] = {}
    for unknown in range(count):
        usable = [index for index, row in rows.items() if unknown in row and present_sign(row[unknown])]
        if not usable:
            return None
        best = max(usable, key=lambda index: abs(present_value(rows[index][unknown])))
        chosen[best] = pivot = rows.pop(best)
        for row in rows.values():
            if unknown in row:
                factor = row.pop(unknown) / pivot[unknown]
                row |= {key: row.get(key, 0) - factor * part for key, part in pivot.items() if key != unknown}
    if 0 < count <= _FEW:
        return _by_cramer([equations[index] for index in chosen], list(chosen))
    values = {KNOWN: number(1)}
    for unknown, row in reversed(list(enumerate(chosen.values()))):
        rest = sum((part * values[key] for key, part in row.items() if key != unknown), number(0))
        values[unknown] = -rest / row[unknown]
    pivots = [row[unknown] for unknown, row in enumerate(chosen.values())]
    return Solution([values[unknown] for unknown in range(count)], pivots, list(chosen))


def _by_cramer(rows: Sequence[Mapping[int, Real]], used: list[int]) -> Solution:
    """Unlike an elimination, it divides by nothing that may vanish while the equations have a solution."""
    zero = number(0)

    def determinant(columns: Sequence[int]) -> Real:
        total, row = number(int(not columns)), rows[-len(columns)]
        for place, column in enumerate(columns):
            entry, others = row.get(column, zero), [*columns[:place], *columns[place + 1 :]]
            if entry is not zero and (minor := determinant(others)) is not zero:
                total = total - entry * minor if place % 2 else total + entry * minor
        return total

    whole = determinant(unknowns := range(len(rows)))
    parts = (determinant([KNOWN if other == own else other for other in unknowns]) for own in unknowns)
    return Solution([-part / whole for part in parts], [whole], used)


class Trials:
    """Takes the forces of a few members as unknowns, and carries them from joint to joint.

    `route` has the joints in the order solved. Each of the `checks` is a joint that had an equation to spare,
    with the line across which its forces must balance. The truss must be determinate.
    """

    def __init__(self, frame: Frame, forces: Mapping[Member, Vector], wanted: Sequence[Member] = ()) -> None:
        """It goes on until the unknowns are fixed, and the `wanted` members have their `forms`."""
        self._frame, self._count = frame, 0
        self.forms: dict[Member, Form] = {member: {KNOWN: force} for member, force in forces.items()}
        self.tried: list[Member] = []
        self.route: list[int] = []
        self.checks: list[tuple[int, Vector]] = []
        self._equations: list[dict[int, Real]] = []
        self._open = dict.fromkeys(joint for joint in frame.at if self._unknown_at(joint))
        self._carry_on()
        while not (solution := solved(self._equations, self._count)) or not self._has(wanted):
            self._try_another()
            self._carry_on()
        self.solution = solution

    def _has(self, wanted: Sequence[Member]) -> bool:
        return bool(self.route or self.tried) and all(member in self.forms for member in wanted)

    def _unknown_at(self, joint: int) -> list[Member]:
        return [member for member in self._frame.at[joint] if member not in self.forms]

    def _try_another(self) -> None:
        joint = min(self._open, key=lambda joint: count_of(self._unknown_at(joint)))
        self.tried.append(member := self._unknown_at(joint)[0])
        self.forms[member] = dict(enumerate(member.ways, self._count))
        self._count += len(member.ways)

    def _carry_on(self) -> None:
        for joint, sought in solvable_joints(self._frame, self.forms):
            total, ways = self._total(joint), [way for member in sought for way in member.ways]
            if len(sought) == 2:
                for member, other in (sought, sought[::-1]):
                    way, across = member.ways[0], other.ways[0]
                    slant = member.on(joint, way).cross(across)
                    self.forms[member] = {
                        key: way * (across.cross(part) / slant) for key, part in total.items()
                    }
            else:
                self.forms[sought[0]] = {key: sought[0].on(joint, -part) for key, part in total.items()}
                if len(ways) == 1:
                    self._check(joint, ways[0], total)
            self.route.append(joint)
            del self._open[joint]
        for joint in [joint for joint in self._open if not self._unknown_at(joint)]:
            for way in (Vector(1, 0), Vector(0, 1)):
                self._check(joint, way, self._total(joint))
            del self._open[joint]

    def _check(self, joint: int, way: Vector, total: Form) -> None:
        self.checks.append((joint, way))
        self._equations.append({key: way.cross(part) for key, part in total.items()})

    def _total(self, joint: int) -> Form:
        total: Form = {}
        for member in self._frame.at[joint]:
            for key, part in self.forms.get(member, {}).items():
                total[key] = total.get(key, NO_FORCE) + member.on(joint, part)
        return total
