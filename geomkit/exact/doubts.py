"""Exact answers for the rows of a batch where floats are in doubt."""

import random
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from flint import arb, fmpq

from geomkit.errors import GeomkitError, UndefinedError
from geomkit.exact.balls import enclose, working_precision
from geomkit.exact.graph import Substitution
from geomkit.exact.lanes import SHAKE, Floats, Lanes, Mask
from geomkit.exact.present import OPERATORS
from geomkit.exact.program import Instruction, Program, exact_lanes
from geomkit.exact.real import Real, number

_FEW = 2  # rows, for which it isn't worth looking for an identity
_ROW_BITS, _IDENTITY_BITS = 256, 1024
_KEPT_ROWS = 64  # each holds a copy of the graph

_ON_BALLS: dict[str, Callable[..., arb]] = {
    **OPERATORS, "sin": arb.sin, "cos": arb.cos, "atan2": arb.atan2,
    "sqrt": lambda x: x.nonnegative_part().sqrt() if x.is_finite() and not x < 0 else arb.nan(),
}  # fmt: skip


def distinct(columns: Sequence[Any], rows: int) -> tuple[Any, Any]:
    """The first row of each kind, and each row's kind."""
    first, kinds = np.zeros(1, dtype=np.intp), np.zeros(rows, dtype=np.intp)
    for column in columns:
        if (column != column[0]).any():
            values, ranks = np.unique(column, return_inverse=True)
            _, first, kinds = np.unique(kinds * len(values) + ranks, return_index=True, return_inverse=True)
    return first, kinds


class Doubts:
    """Serves all the batches of one program, and remembers what it has found."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._identities: dict[tuple[object, ...], bool] = {}
        self._steps: dict[int, list[Instruction]] = {}
        self._constants: dict[int, dict[int, arb]] = {}  # by precision, then by serial
        self._substitutions: dict[tuple[float, ...], Substitution] = {}

    def exactly(
        self, node: Real, columns: Mapping[str, Floats], sides: Mapping[int, Floats], chosen: Mask
    ) -> Lanes:
        """The node in the chosen rows, evaluated once for each distinct set of the inputs that it reads."""
        rows = np.flatnonzero(chosen)
        first, kinds = distinct(
            [columns[name][rows] for name in self._program.reach[node._serial]], len(rows)
        )
        found = np.full((2, len(first)), np.nan)
        for kind, row in enumerate(rows[first].tolist()):
            ball = self._ball(node, self._values(columns, row), sides, row, _ROW_BITS)
            if ball.rel_accuracy_bits() >= 70 and 1e-200 < abs(value := float(ball.mid())) < 1e200:
                found[:, kind] = value, value * (1 + SHAKE)
                continue
            try:
                found[:, kind] = exact_lanes(self._substitution(columns, row)(node))
            except UndefinedError:
                continue
        return found[:, kinds]

    def _substitution(self, columns: Mapping[str, Floats], row: int) -> Substitution:
        values = tuple(float(columns[name][row]) for name in self._program.inputs)
        if values not in self._substitutions:
            if len(self._substitutions) >= _KEPT_ROWS:
                self._substitutions.popitem()
            made = self._substitutions[values] = Substitution()
            for each, value in zip(self._program.inputs.values(), values, strict=True):
                made.replace(each, number(value))
        return self._substitutions[values]

    def identically_zero(
        self, node: Real, columns: Mapping[str, Floats], sides: Mapping[int, Floats], doubtful: Mask
    ) -> Mask:
        """The doubtful rows where the node is zero whatever the inputs are, or whatever all but one are.

        A whole face of a grid can be degenerate, such as no wear. `sides` has the signs of the tests so far.
        """
        zero, rows = np.zeros_like(doubtful), np.flatnonzero(doubtful)
        reach = sorted(self._program.reach[node._serial])
        for name in ["", *reach] if len(reach) > 1 else [""]:
            if len(rows) <= _FEW:
                break
            traits = [sides[test][rows] for test in self._tests_under(node)]
            traits += [columns[name][rows]] if name else []
            first, kinds = distinct(traits, len(rows))
            for kind in np.flatnonzero(np.bincount(kinds) > _FEW).tolist():
                key = (node._serial, name, *(float(each[first[kind]]) for each in traits))
                if key not in self._identities:
                    self._identities[key] = self._vanishes(node, columns, sides, rows[first[kind]], name)
                zero[rows[kinds == kind]] = self._identities[key]
            rows = rows[~zero[rows]]
        return zero

    def _tests_under(self, node: Real) -> list[int]:
        choices = (
            each for each in self._steps_to(node) if each.signed and each.node._op in ("where", "sign")
        )
        return [each.signed[0]._serial for each in choices]

    def _steps_to(self, node: Real) -> list[Instruction]:
        if node._serial not in self._steps:
            needed, steps = {node._serial}, []
            for serial, each in reversed(self._program.instructions.items()):
                if serial in needed:
                    steps.append(each)
                    needed.update(part._serial for part in each.parts)
            self._steps[node._serial] = steps[::-1]
        return self._steps[node._serial]

    def _vanishes(
        self, node: Real, columns: Mapping[str, Floats], sides: Mapping[int, Floats], row: int, fixed: str
    ) -> bool:
        """With the row's choices made, the node is analytic: a zero at a random point is an identity."""
        chance, values = random.Random(0), self._values(columns, row)
        for name, value in values.items():
            if name != fixed:
                values[name] = value + (value or 1) * fmpq(chance.getrandbits(64), 2**74)
        ball = self._ball(node, values, sides, row, _IDENTITY_BITS)
        return bool(ball.is_finite() and ball.contains(0))

    def _values(self, columns: Mapping[str, Floats], row: int) -> dict[str, fmpq]:
        return {name: number(float(columns[name][row]))._payload for name in self._program.inputs}

    def _ball(
        self, node: Real, values: Mapping[str, fmpq], sides: Mapping[int, Floats], row: int, bits: int
    ) -> arb:
        """The node with the row's choices, or NaN. It is much quicker than building the graph anew."""
        if node._serial in self._program.numerical or node._serial in self._program.constants:
            return arb.nan()
        if bits not in self._constants:
            self._constants[bits] = {
                each._serial: _enclosed(each, bits) for each in self._program.constant_nodes
            }
        with working_precision(bits):
            known = self._constants[bits] | {
                each._serial: arb(values[name]) for name, each in self._program.inputs.items()
            }
            for step in self._steps_to(node):
                op, args = step.node._op, [known[part._serial] for part in step.parts]
                if op in _ON_BALLS:
                    ball = _ON_BALLS[op](*args)
                elif op in ("where", "sign") and step.signed:
                    side = sides[step.signed[0]._serial][row]
                    ball = arb(side) if op == "sign" or np.isnan(side) else args[1 if side > 0 else 2]
                else:
                    ball = args[0] if op == "where" else arb.nan()
                known[step.node._serial] = ball
        return known[node._serial]


def _enclosed(constant: Real, bits: int) -> arb:
    try:
        return enclose(constant, bits)
    except GeomkitError:
        return arb.nan()
