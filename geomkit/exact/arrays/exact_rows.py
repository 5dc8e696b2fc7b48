"""Exact answers for the rows of a batch where floats are in doubt."""

from collections.abc import Mapping
from contextlib import suppress

import numpy as np
from flint import arb

from geomkit.errors import UndefinedError
from geomkit.exact.arrays.identities import Identities
from geomkit.exact.arrays.program import Instruction, Program, exact_and_shaken
from geomkit.exact.arrays.shaken import SHAKE, Floats, Mask, Shaken, distinct
from geomkit.exact.evaluate.balls import enclosed_or_nan
from geomkit.exact.evaluate.precision import working_precision
from geomkit.exact.graph import Substitution
from geomkit.exact.real import Real, number

_BITS = 256
_KEPT_ROWS = 64  # each holds a copy of the graph


class ExactRows:
    """Serves all the batches of one program, and remembers what it has found."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self.identities = Identities(program)
        self._substitutions: dict[tuple[float, ...], Substitution] = {}

    def exactly(
        self, node: Real, columns: Mapping[str, Floats], sides: Mapping[int, Floats], chosen: Mask
    ) -> Shaken:
        """The node in the chosen rows, evaluated once for each distinct set of the inputs that it reads."""
        rows = np.flatnonzero(chosen)
        read = [columns[name][rows] for name in self._program.reach[node._serial]]
        first, kinds = distinct(read, len(rows))
        found = np.full((2, len(first)), np.nan)
        steps = [] if node._serial in self._program.numerical else self._program.steps_to([node])
        for kind, row in enumerate(rows[first].tolist()):
            ball = self._ball(steps, columns, sides, row)
            if ball.rel_accuracy_bits() >= 70 and 1e-200 < abs(value := float(ball.mid())) < 1e200:
                found[:, kind] = value, value * (1 + SHAKE)
                continue
            with suppress(UndefinedError):
                found[:, kind] = exact_and_shaken(self._substitution(columns, row)(node))
        return found[:, kinds]

    def _substitution(self, columns: Mapping[str, Floats], row: int) -> Substitution:
        values = tuple(float(columns[name][row]) for name in self._program.inputs)
        if values not in self._substitutions:
            if len(self._substitutions) >= _KEPT_ROWS:
                self._substitutions.popitem()
            made = self._substitutions[values] = Substitution()
            for parameter, value in zip(self._program.inputs.values(), values, strict=True):
                made.replace(parameter, number(value))
        return self._substitutions[values]

    def _ball(
        self, steps: list[Instruction], columns: Mapping[str, Floats], sides: Mapping[int, Floats], row: int
    ) -> arb:
        """The last step with the row's choices, or NaN. It is much quicker than building the graph anew."""
        ball = arb.nan()
        with working_precision(_BITS):
            known = {
                parameter._serial: arb(number(float(columns[name][row]))._payload)
                for name, parameter in self._program.inputs.items()
            }
            for step in steps:
                op = step.node._op
                args = [
                    known[part._serial] if part._serial in known else enclosed_or_nan(part, _BITS)
                    for part in step.parts
                ]
                if step.kind.ball:
                    ball = step.kind.ball(*args)
                elif step.seamless:
                    ball = args[1] if args[0] > 0 else args[2] if args[0] < 0 else args[1].union(args[2])
                elif op in ("where", "sign"):
                    side = sides[step.signed[0]._serial][row]
                    ball = arb(side) if op == "sign" or np.isnan(side) else args[1 if side > 0 else 2]
                else:
                    ball = arb.nan()
                known[step.node._serial] = ball
        return ball
