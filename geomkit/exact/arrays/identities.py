"""Proofs that a number is zero in many rows of a batch at once. A whole face of a grid can be degenerate."""

from collections.abc import Mapping

import numpy as np

from geomkit.errors import UndefinedError
from geomkit.exact.arrays.program import Instruction, Program
from geomkit.exact.arrays.shaken import Floats, Mask, distinct
from geomkit.exact.graph import Freezing, rebuild
from geomkit.exact.parameters import parameter
from geomkit.exact.prove.positivity import require_nonnegative
from geomkit.exact.real import ZERO, Owner, Real, number, pi
from geomkit.exact.signs import vanishes_generically

_FEW = 2  # rows, for which it isn't worth looking for a proof


class Identities(Owner):
    """Serves all the batches of one program, and owns the symbols of its proofs."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._proved: dict[tuple[object, ...], bool] = {}
        self._frozen = Freezing()

    def zero(
        self,
        node: Real,
        columns: Mapping[str, Floats],
        sides: Mapping[int, Floats],
        arms: Mapping[int, Floats],
        doubtful: Mask,
    ) -> Mask:
        """The doubtful rows where the node is proved zero whatever the inputs are, or all but one.

        A proof serves the rows that share its inputs' signs and its choices, which `sides` and `arms` hold.
        """
        zero, rows = np.zeros_like(doubtful), np.flatnonzero(doubtful)
        if _vanishes(node):
            return doubtful
        if len(rows) <= _FEW or node._serial not in self._program.instructions:
            return zero
        steps, reach = self._program.steps_to([node]), sorted(self._program.reach[node._serial])
        choices = {
            step.node._serial: [arms[step.node._serial]]
            if step.seamless
            else [sides[part._serial] for part in step.signed]
            for step in steps
            if step.kind.jumps
        }
        for fixed in ["", *reach] if len(reach) > 1 else [""]:
            if len(rows) <= _FEW:
                break
            traits = [side[rows] for signs in choices.values() for side in signs]
            traits += [(np.asarray if name == fixed else np.sign)(columns[name][rows]) for name in reach]
            first, kinds = distinct(traits, len(rows))
            for kind in np.flatnonzero(np.bincount(kinds) > _FEW).tolist():
                key = (node._serial, fixed, *(float(trait[first[kind]]) for trait in traits))
                if key not in self._proved:
                    row = rows[first[kind]]
                    inputs = {name: self._symbol(name, float(columns[name][row]), fixed) for name in reach}
                    signs = {serial: [side[row] for side in tests] for serial, tests in choices.items()}
                    self._proved[key] = _vanishes(self._chosen(steps, inputs, signs))
                zero[rows[kinds == kind]] = self._proved[key]
            rows = rows[~zero[rows]]
        return zero

    def _symbol(self, name: str, value: float, fixed: str) -> Real:
        """Any number of the same sign, unless the input is the one that is fixed."""
        if name == fixed or value == 0:
            return number(value)
        size = parameter(name, number(abs(value)), self)
        require_nonnegative(size)
        return size if value > 0 else -size

    def _chosen(
        self, steps: list[Instruction], inputs: Mapping[str, Real], signs: Mapping[int, list[float]]
    ) -> Real:
        """What the last step comes to for these inputs, with each choice made."""
        made = {self._program.inputs[name]._serial: symbol for name, symbol in inputs.items()}
        for step in steps:
            args = [made[part._serial] if part._serial in made else self._frozen(part) for part in step.parts]
            match step.node._op, signs.get(step.node._serial):
                case "where", [0] if step.seamless:
                    value = rebuild(step.node, args)
                case "where", None:
                    value = args[0]
                case "where", [side]:
                    value = args[1 if side > 0 else 2]
                case "sign", [side]:
                    value = number(int(side > 0) - int(side < 0))
                case "atan2", [0, side]:
                    value = ZERO if side > 0 else pi
                case _:
                    value = rebuild(step.node, args)
            made[step.node._serial] = value
        return value


def _vanishes(value: Real) -> bool:
    try:
        return vanishes_generically(value)
    except UndefinedError:
        return False
