"""Exact answers for the rows of a batch where floats are in doubt."""

import random
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from flint import fmpq

from geomkit.errors import GeomkitError, UndefinedError
from geomkit.exact.balls import NUMERICAL, enclose
from geomkit.exact.graph import Substitution, fold, rebuild
from geomkit.exact.lanes import Floats, Lanes, Mask
from geomkit.exact.program import Program, exact_lanes
from geomkit.exact.real import Real, number, rational

_FEW = 2  # rows, for which it isn't worth looking for an identity
_IDENTITY_BITS = 512
_KEPT_ROWS = 64  # each holds a copy of the graph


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
        self._tests: dict[int, list[int]] = {}
        self._substitutions: dict[tuple[float, ...], Substitution] = {}

    def exactly(self, node: Real, columns: Mapping[str, Floats], chosen: Mask) -> Lanes:
        """The node in the chosen rows, evaluated once for each distinct set of the inputs that it reads."""
        rows = np.flatnonzero(chosen)
        first, kinds = distinct(
            [columns[name][rows] for name in self._program.reach[node._serial]], len(rows)
        )
        found = np.full((2, len(first)), np.nan)
        for kind, row in enumerate(rows[first].tolist()):
            try:
                found[:, kind] = exact_lanes(self._substitution(columns, row)(node))
            except UndefinedError:
                continue
        return found[:, kinds]  # type: ignore[no-any-return]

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
        if node._serial not in self._tests:
            found = (self._program.instructions.get(each._serial) for each in self._live(node))
            self._tests[node._serial] = [
                each.signed[0]._serial
                for each in found
                if each and each.signed and each.node._op in ("where", "sign")
            ]
        return self._tests[node._serial]

    def _live(self, node: Real) -> list[Real]:
        found: list[Real] = []
        fold(node, self._parts, lambda each, _: found.append(each), {})
        return found

    def _parts(self, node: Real) -> Sequence[Real]:
        instruction = self._program.instructions.get(node._serial)
        return instruction.parts if instruction else ()

    def _vanishes(
        self, node: Real, columns: Mapping[str, Floats], sides: Mapping[int, Floats], row: int, fixed: str
    ) -> bool:
        """With the row's choices made, the node is analytic: a zero at a random point is an identity."""
        chance, known = random.Random(0), {}
        for name, each in self._program.inputs.items():
            value = number(float(columns[name][row]))
            nudge = rational(fmpq(chance.getrandbits(64), 2**74))
            known[each._serial] = value if name == fixed else value + (value if value else 1) * nudge

        def parts(each: Real) -> Sequence[Real]:
            found = self._parts(each)
            if each._op == "where" and len(found) == 3:
                return (found[1 if sides[found[0]._serial][row] > 0 else 2],)
            return () if each._op == "sign" else found

        def combine(each: Real, args: list[Real]) -> Real:
            if each._op == "sign" and self._parts(each):
                return number(float(sides[each._args[0]._serial][row]))
            if not args:
                return each
            return args[0] if each._op == "where" else rebuild(each, args)

        try:
            nearby = fold(node, parts, combine, known)
            return bool(enclose(nearby, _IDENTITY_BITS).contains(0)) and not nearby._taint & NUMERICAL
        except GeomkitError:
            return False
