"""The graph evaluated on many rows at once. Floats give a sign only where their error bound proves it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from geomkit.errors import GeomkitError, UndefinedError
from geomkit.exact.estimates import (
    OPERATIONS,
    SIGNED_ARGUMENTS,
    UNIT,
    Estimate,
    Floats,
    Mask,
    real_root,
)
from geomkit.exact.graph import Substitution
from geomkit.exact.program import Program, estimate
from geomkit.exact.real import Real, number, parameter
from geomkit.exact.roots import isolation
from geomkit.exact.signs import vanishes_generically
from geomkit.exact.solved import Solver

TOLERANCE = 1e-9
_FEW = 4  # rows, for which a proof about all values of the other inputs isn't worth trying
_SAFE_EXPONENT = 400  # of two: such numbers multiply without leaving the range of floats


class Batch:
    """One run of a program. Take its roots in order, each with `signed`, `accurate` or `rough`.

    Only `wanted` rows get exact evaluation and solvers. A row that is `lost` can't be computed from this
    graph in floats. `errors` holds what a solver raised, by row.
    """

    def __init__(self, program: Program, columns: Mapping[str, Floats], rows: int) -> None:
        self.program, self.columns, self.rows = program, columns, rows
        self.wanted: Mask = np.ones(rows, dtype=bool)
        self.lost: Mask = np.zeros(rows, dtype=bool)
        self.errors: dict[int, str] = {}
        self._known = dict(program.constants)
        for name, node in program.inputs.items():
            self._known[node._serial] = Estimate.of_decimals(columns[name])
        self._signed: set[int] = set()
        self._solutions: dict[tuple[object, ...], Floats] = {}
        self._substitutions: dict[int, Substitution] = {}
        self._roots = self._run()

    def rough(self) -> Floats:
        return np.broadcast_to(self._known[next(self._roots)._serial].value, self.rows)

    def signed(self) -> Floats:
        """The next root, with every sign exact."""
        return np.broadcast_to(self._settled(next(self._roots)).value, self.rows)

    def accurate(self) -> Floats:
        """The next root, within the tolerance."""
        return np.broadcast_to(self._refined(next(self._roots)).value, self.rows)

    def lose(self, rows: Mask) -> None:
        self.lost |= rows & self.wanted
        self.wanted &= ~rows

    def _run(self) -> Iterator[Real]:
        known, last_use = self._known, self.program.last_use
        for place, (root, stage) in enumerate(zip(self.program.roots, self.program.stages, strict=True)):
            with np.errstate(over="raise", under="raise", invalid="ignore", divide="ignore"):
                for node, parts in stage:
                    known[node._serial] = self._evaluate(node, parts)
                    for part in parts:
                        if last_use[part._serial] is node:
                            known.pop(part._serial, None)
            yield root
            if isinstance(last := last_use[root._serial], int) and last == place:
                del known[root._serial]

    def _evaluate(self, node: Real, parts: Sequence[Real]) -> Estimate:
        op = node._op
        if op == "where" and len(parts) == 1:
            return self._known[parts[0]._serial]
        if op == "solved":
            return self._solved(node)
        if op == "root":
            return self._root(node)
        for place in SIGNED_ARGUMENTS.get(op, ()):
            self._settled(parts[place])
        args = [self._known[part._serial] for part in parts]
        try:
            return OPERATIONS[op](*args)
        except FloatingPointError:
            for each in args:
                for magnitude in (each.size, each.error):
                    self.lose(np.abs(np.frexp(magnitude)[1]) > _SAFE_EXPONENT)
            with np.errstate(all="ignore"):
                return OPERATIONS[op](*args)

    def _settled(self, node: Real) -> Estimate:
        serial = node._serial
        if serial not in self._signed:
            self._signed.add(serial)
            with np.errstate(all="ignore"):
                doubtful = self._known[serial].unsigned()
                if doubtful.any() and (doubtful := doubtful & self.wanted).any():
                    if (
                        serial in self.program.numerical
                    ):  # as for one row: within a solver's tolerance is zero
                        self._replace(node, doubtful, 0.0, 0.0)
                    else:
                        self._compute_exactly(node, self._without_proved_zeros(node, doubtful))
                        self.lose(self._known[serial].unsigned())
        return self._known[serial]

    def _refined(self, node: Real) -> Estimate:
        with np.errstate(all="ignore"):
            found = self._known[node._serial]
            self.lose(np.isinf(found.value))
            if node._serial not in self.program.numerical:
                self._compute_exactly(node, found.coarser_than(TOLERANCE) & self.wanted)
        return self._known[node._serial]

    def _without_proved_zeros(self, node: Real, doubtful: Mask) -> Mask:
        """A whole face of a grid can be degenerate, such as no wear, and one proof then serves for it."""
        reach, zeros = self.program.reach[node._serial], self.program.zeros
        for name in ["", *sorted(reach)] if len(reach) > 1 else [""]:
            column = self.columns[name] if name else np.zeros(self.rows)
            values, counts = np.unique(column[doubtful], return_counts=True)
            for value in values[counts > _FEW].tolist():
                alike = doubtful & (column == value)
                key = (node._serial, name, value)
                if key not in zeros:
                    zeros[key] = self._vanishes(node, int(alike.argmax()), fixed=name)
                if zeros[key]:
                    self._replace(node, alike, 0.0, 0.0)
                    doubtful = doubtful & ~alike
        return doubtful

    def _vanishes(self, node: Real, row: int, *, fixed: str) -> bool:
        substitute = Substitution()
        for name, each in self.program.inputs.items():
            value = number(float(self.columns[name][row]))
            assert each._owner is not None
            substitute.replace(each, value if name == fixed else parameter(name, value._payload, each._owner))
        try:
            return vanishes_generically(substitute(node))
        except GeomkitError:
            return False

    def _compute_exactly(self, node: Real, chosen: Mask) -> None:
        """Once for each distinct set of the inputs that the node depends on."""
        if not chosen.any():
            return
        rows = np.flatnonzero(chosen)
        reach = [self.columns[name][rows] for name in self.program.reach[node._serial]]
        first, kinds = _distinct(reach, len(rows))
        found = np.zeros((len(first), 2))
        for kind, row in enumerate(rows[first].tolist()):
            try:
                exactly = estimate(self._substitution(row)(node))
                found[kind] = exactly.value[0], exactly.error[0]
            except UndefinedError:
                found[kind, 0] = np.nan
        self._replace(node, chosen, *found[kinds].T)

    def _substitution(self, row: int) -> Substitution:
        if row not in self._substitutions:
            if len(self._substitutions) >= 64:  # each holds a copy of the graph
                self._substitutions.popitem()
            made = self._substitutions[row] = Substitution()
            for name, each in self.program.inputs.items():
                made.replace(each, number(float(self.columns[name][row])))
        return self._substitutions[row]

    def _replace(self, node: Real, rows: Mask, values: Any, errors: Any) -> None:
        old = self._known[node._serial]
        value, error = (np.broadcast_to(each, self.rows).copy() for each in (old.value, old.error))
        value[rows], error[rows] = values, errors
        self._known[node._serial] = Estimate(value, error)

    def _root(self, node: Real) -> Estimate:
        present = isolation(node)
        coefficients = [self._settled(arg) for arg in node._args]
        missing = np.isnan(sum(each.value for each in coefficients))
        for beyond in coefficients[len(present.coefficients) :]:
            self.lose(beyond.size > 0)
        with np.errstate(all="ignore"):
            found, sure = real_root(
                [self._spread(each) for each in coefficients[: len(present.coefficients)]],
                node._payload,
                len(present.roots),
            )
        self.lose(~sure & ~missing)
        missing |= node._payload >= len(present.roots)
        return Estimate(np.where(missing, np.nan, found.value), found.error)

    def _spread(self, each: Estimate) -> Estimate:
        return Estimate(np.broadcast_to(each.value, self.rows), np.broadcast_to(each.error, self.rows))

    def _solved(self, node: Real) -> Estimate:
        solver, index = node._payload
        key = (solver, *(arg._serial for arg in node._args))
        if key not in self._solutions:
            inputs = [np.broadcast_to(self._refined(arg).value, self.rows) for arg in node._args]
            with np.errstate(all="ignore"):
                self._solutions[key] = self._solve(solver, inputs)
        outputs = self._solutions[key]
        value = outputs[index] if index < len(outputs) else np.full(self.rows, np.nan)
        return Estimate(value, np.maximum(np.abs(value), 1.0) * (solver.tolerance / (2 * UNIT)))

    def _solve(self, solver: Solver, inputs: list[Floats]) -> Floats:
        rows = np.flatnonzero(self.wanted & np.isfinite(inputs).all(axis=0))
        if not len(rows):
            return np.empty((0, self.rows))
        given = [each[rows] for each in inputs]
        if solver.vectorized:
            found = np.array([np.broadcast_to(each, len(rows)) for each in solver.function(*given)], float)
        else:
            found = self._solve_each(solver, given, rows)
        outputs = np.full((len(found), self.rows), np.nan)
        outputs[:, rows] = np.where(np.isfinite(found), found, np.nan)
        return outputs

    def _solve_each(self, solver: Solver, given: list[Floats], rows: Any) -> Floats:
        first, kinds = _distinct(given, len(rows))
        answers: list[Sequence[Any]] = []
        refusals: dict[int, str] = {}
        for kind, inputs in enumerate(np.array(given).T[first].tolist()):
            try:
                answers.append(solver.function(*inputs))
            except GeomkitError as error:
                answers.append(())
                if not isinstance(error, UndefinedError):
                    refusals[kind] = str(error)
        for row, kind in zip(rows.tolist(), kinds.tolist(), strict=True):
            if kind in refusals:
                self.errors.setdefault(row, refusals[kind])
        found = np.full((len(answers), max(map(len, answers))), np.nan)
        for kind, answer in enumerate(answers):
            found[kind, : len(answer)] = answer
        return np.asarray(found[kinds].T)


def _distinct(columns: Sequence[Floats], rows: int) -> tuple[Any, Any]:
    """The first row of each kind, and each row's kind."""
    table = np.array(columns or [np.zeros(rows)]).T
    _, first, kinds = np.unique(table, axis=0, return_index=True, return_inverse=True)
    return first, kinds.ravel()


def evaluate(
    roots: Sequence[Real], inputs: Mapping[str, Real], columns: Mapping[str, Floats]
) -> list[Floats]:
    """Each root at every row of the columns, and NaN where it has no value in floats."""
    rows = len(next(iter(columns.values())))
    batch = Batch(Program(inputs, roots), columns, rows)
    values = [batch.accurate() for _ in roots]
    return [np.where(batch.lost, np.nan, each) for each in values]
