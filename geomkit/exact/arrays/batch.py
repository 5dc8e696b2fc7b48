"""The graph evaluated on many rows at once: in floats, and exactly where floats can't be trusted."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import reduce
from typing import Any

import numpy as np

from geomkit.errors import GeomkitError, UndefinedError
from geomkit.exact.arrays import extended, shaken
from geomkit.exact.arrays.doubled import doubled
from geomkit.exact.arrays.exact_rows import ExactRows
from geomkit.exact.arrays.program import Instruction, Program
from geomkit.exact.arrays.shaken import SHAKE, Floats, Mask, Shaken
from geomkit.exact.evaluate.roots import isolation
from geomkit.exact.evaluate.solved import Solver
from geomkit.exact.real import Real

TOLERANCE = 1e-9
_TAME_DEGREE = 2.0**20  # under it, no polynomial folds its range over often enough to hide a shake
_SAFE_EXPONENT = 400  # of two: such numbers multiply without leaving the range of floats

# Once glibc has freed a block this large it keeps twice as much in hand. Otherwise it gives the memory of
# each batch back to the system, and the next spends a tenth of its time getting it again.
np.empty(16 << 20, dtype=np.uint8)


class Batch:
    """One run of a program. Take its roots in order, each with `signed`, `accurate`, `quoted` or `rough`.

    Only `wanted` rows get exact evaluation and solvers. A row that is `lost` can't be computed from this
    graph in floats, as is one in doubt whose inputs were `rounded`. `errors` has a solver's refusals, by row.
    """

    def __init__(
        self,
        program: Program,
        exact_rows: ExactRows,
        columns: Mapping[str, Floats],
        rows: int,
        rounded: Mask | None = None,
    ) -> None:
        self._rounded = np.zeros(rows, dtype=bool) if rounded is None else rounded
        self.wanted: Mask = np.ones(rows, dtype=bool)
        self.lost: Mask = np.zeros(rows, dtype=bool)
        self.errors: dict[int, str] = {}
        self._program, self._exact_rows, self._columns, self._rows = program, exact_rows, columns, rows
        self._known = dict(program.constants)
        with np.errstate(all="ignore"):
            for name, node in program.inputs.items():
                column = columns[name]
                self._known[node._serial] = np.array([column, column * program.shakes[node._serial]])
        self._mended: Mask = np.zeros(rows, dtype=bool)  # rows in which floats alone didn't do
        self._signed: set[int] = set()
        self._sides: dict[int, Floats] = {}  # the signs that choices rest on
        self._arms: dict[int, Floats] = {}  # of seamless choices: the test's sign, or 0 where it is in doubt
        self._solutions: dict[tuple[object, ...], tuple[Mask, list[Floats]]] = {}
        self._taken = 0

    def rough(self) -> Floats:
        return self._column(self._known[self._next_root()._serial])

    def quoted(self, rows: Mask) -> Floats:
        """The next root, of which these rows are fit to show however small it is."""
        return self._refined([self._next_root()], rows, TOLERANCE)[0]

    def signed(self) -> Floats:
        """The next root, with every sign exact."""
        return self._column(self._settled(self._next_root()))

    def accurate(self, count: int) -> list[Floats]:
        """The next roots, within the tolerance. They are refined together, since they share their steps."""
        roots: list[Real] = []
        found: dict[int, Floats] = {}
        coarse: dict[int, Mask] = {}
        hopeless = np.zeros(self._rows, dtype=bool)  # for a few more bits
        for _ in range(count):
            roots.append(root := self._next_root())
            found[root._serial] = self._column(both := self._known[root._serial])
            if (rows := self._coarse(root)) is not None:
                found[root._serial], coarse[root._serial] = found[root._serial].copy(), rows
                with np.errstate(all="ignore"):
                    hopeless |= shaken.coarser_than(both, TOLERANCE * extended.GAIN)
        doubted = list({root._serial: root for root in roots if root._serial in coarse}.values())
        if extended.IS_AVAILABLE:
            self._extend(doubted, found, coarse, ~(hopeless | self._mended))
        self._mend(doubted, found, coarse, TOLERANCE)
        return [found[root._serial] for root in roots]

    def _extend(
        self, roots: list[Real], found: dict[int, Floats], coarse: dict[int, Mask], hopeful: Mask
    ) -> None:
        """Mends the rows where the shake and the long floats both show that floats fell only just short."""
        roots = list(filter(self._program.is_exact, roots))
        if not roots or not len(rows := np.flatnonzero(reduce(np.logical_or, coarse.values()) & hopeful)):
            return
        columns = {name: column[rows] for name, column in self._columns.items()}
        for serial, value in extended.extended(self._program, roots, columns).items():
            sharp = _is_near(found[serial][rows], value, TOLERANCE * extended.GAIN) & coarse[serial][rows]
            found[serial][rows[sharp]], coarse[serial][rows[sharp]] = value[sharp], False

    def _mend(
        self, roots: list[Real], found: dict[int, Floats], coarse: dict[int, Mask], tolerance: float
    ) -> None:
        """Works the `coarse` rows again with twice the digits, and exactly where those fall short too."""
        computed = [root for root in roots if self._program.is_exact(root) and coarse[root._serial].any()]
        if computed:
            rows = np.flatnonzero(reduce(np.logical_or, coarse.values()))
            columns = {name: column[rows] for name, column in self._columns.items()}
            sides = {test: side[rows] for test, side in self._sides.items()}
            with suppress(FloatingPointError):
                for serial, (value, moved) in doubled(self._program, computed, columns, sides).items():
                    sharp = _is_near(moved, value, tolerance) & coarse[serial][rows]
                    found[serial][rows[sharp]], coarse[serial][rows[sharp]] = value[sharp], False
        for root in roots:
            if (left := coarse[root._serial] & self.wanted).any():
                values = self._exact_rows.exactly(root, self._columns, self._sides, left)
                found[root._serial][left] = values[0]
            self.lose(np.isinf(found[root._serial]))

    def lose(self, rows: Mask) -> None:
        self.lost |= rows & self.wanted
        self.wanted &= ~rows

    def _column(self, found: Shaken) -> Floats:
        return found[0] if found.shape[1] == self._rows else np.broadcast_to(found[0], self._rows)

    def _next_root(self) -> Real:
        known, program, place = self._known, self._program, self._taken
        if place and program.root_frees[place - 1]:
            del known[program.roots[place - 1]._serial]
        with np.errstate(all="raise", invalid="ignore"):
            for step in program.stages[place]:
                known[step.node._serial] = self._evaluate(step)
                for serial in step.frees:
                    del known[serial]
        self._taken += 1
        return program.roots[place]

    def _evaluate(self, instruction: Instruction) -> Shaken:
        for part in instruction.signed:
            (self._side if instruction.kind.jumps else self._settled)(part)
        for part in instruction.handed:
            if (rows := self._coarse(part)) is not None:
                values = self._refined([part], rows, TOLERANCE)[0][rows]
                self._overwrite(part, rows, np.array([values, values * (1 + SHAKE)]))
        args = [self._known[part._serial] for part in instruction.parts]
        try:
            return self._operate(instruction, args)
        except FloatingPointError:
            for arg in args:
                self.lose(np.abs(np.frexp(arg)[1]).max(axis=0) > _SAFE_EXPONENT)
            with np.errstate(over="ignore", under="ignore"):
                return self._operate(instruction, args)

    def _operate(self, instruction: Instruction, args: list[Shaken]) -> Shaken:
        node, on_arrays = instruction.node, instruction.kind.array
        if on_arrays is None:
            with np.errstate(all="ignore"):
                found = self._solved(node) if node._op == "solved" else self._root(node)
        elif node._op == "mul" and instruction.degree > _TAME_DEGREE:
            found = shaken.unfolded_product(*args)
        else:
            found = on_arrays(np, *args)
            if instruction.seamless:
                self._widen_at_seam(node, args[0], found)
        if instruction.shake:
            found[1] *= instruction.shake
        return found

    def _widen_at_seam(self, node: Real, test: Shaken, found: Shaken) -> None:
        side = np.sign(self._column(test))
        with np.errstate(all="ignore"):
            if not shaken.is_steady(test, 0.5):
                play = shaken.seam(test)
                found[1] += np.copysign(play, found[1] - found[0])
                side = np.where(play > 0, 0.0, side)
        self._arms[node._serial] = side

    def _needing(self, node: Real) -> Mask:
        rows = self.wanted
        for test, positive in self._program.needed_if[node._serial]:
            side = self._side(self._program.tests[test])
            rows = rows & (side > 0 if positive else side <= 0)
        return rows

    def _side(self, test: Real) -> Floats:
        if test._serial not in self._sides:
            self._sides[test._serial] = np.sign(self._column(self._settled(test)))
        return self._sides[test._serial]

    def _settled(self, node: Real) -> Shaken:
        if node._serial not in self._signed:
            self._signed.add(node._serial)
            with np.errstate(all="ignore"):
                if not shaken.is_steady(found := self._known[node._serial], 0.5):
                    self._settle(node, shaken.unsigned(found) & self._needing(node))
        return self._known[node._serial]

    def _settle(self, node: Real, doubtful: Mask) -> None:
        self.lose(doubtful & self._rounded)
        if not (doubtful := doubtful & ~self._rounded).any():
            return
        if numerical := node._serial in self._program.numerical:  # within a solver's tolerance is zero anyway
            zero = doubtful & (self._known[node._serial][0] == 0)
        else:
            zero = self._exact_rows.identities.zero(node, self._columns, self._sides, self._arms, doubtful)
        self._overwrite(node, zero, 0.0)
        if (rows := doubtful & ~zero).any():
            self._overwrite(node, rows, self._exact_rows.exactly(node, self._columns, self._sides, rows))
        if not numerical:
            self.lose(doubtful & shaken.unsigned(self._known[node._serial]))

    def _coarse(self, node: Real) -> Mask | None:
        """The rows that need more than floats to be within the tolerance, if there are any."""
        with np.errstate(all="ignore"):
            if shaken.is_steady(found := self._known[node._serial], shaken.allowed_move(TOLERANCE)):
                return None
            if node._serial in self._program.numerical:
                self.lose(np.isinf(found[0]))
                return None
            rows = shaken.coarser_than(found, TOLERANCE) & self._needing(node)
        self.lose(rows & self._rounded)
        return rows & self.wanted if rows.any() else None

    def _refined(
        self, nodes: Sequence[Real], rows: Mask, share: float, *, zeros: bool = True
    ) -> list[Floats]:
        """The nodes, with their nearest floats in those of the rows where they may be off by this share.

        Without `zeros`, no proof is sought for a zero, which may come out as some tiny number.
        """
        found = {node._serial: self._column(self._known[node._serial]) for node in nodes}
        coarse: dict[int, Mask] = {}
        allowed, doubted = shaken.allowed_move(share), []
        for node in filter(self._program.is_exact, nodes if rows.any() else ()):
            with np.errstate(all="ignore"):
                if shaken.is_steady(both := self._known[node._serial], allowed):
                    continue
                wanted = rows & self._needing(node)
                if zeros:
                    self._settle(node, shaken.unsigned(both) & wanted)
                off = shaken.moved_beyond(both := self._known[node._serial], allowed) & wanted
            self.lose(off & self._rounded)
            found[node._serial], coarse[node._serial] = self._column(both).copy(), off & self.wanted
            doubted.append(node)
        self._mend(doubted, found, coarse, 0.0 if zeros else share)
        return [found[node._serial] for node in nodes]

    def _overwrite(self, node: Real, rows: Mask, values: Shaken | float) -> None:
        changed = np.broadcast_to(self._known[node._serial], (2, self._rows)).copy()
        changed[:, np.flatnonzero(rows)] = values
        self._known[node._serial] = changed
        self._mended |= rows

    def _root(self, node: Real) -> Shaken:
        present = isolation(node)
        coefficients = [np.broadcast_to(self._settled(arg), (2, self._rows)) for arg in node._args]
        kept, count = len(present.coefficients), len(present.roots)
        found, sure = shaken.real_root(coefficients[:kept], node._payload, count)
        for beyond in coefficients[kept:]:
            sure &= beyond[0] == 0
        undefined = np.isnan(sum(coefficient[0] for coefficient in coefficients))
        self.lose(~sure & ~undefined & self._needing(node))
        return np.where(undefined | (node._payload >= count), np.nan, found)

    def _solved(self, node: Real) -> Shaken:
        """A solver's outputs are separate nodes, which may be needed in different rows."""
        solver, index = node._payload
        key = (solver, *(arg._serial for arg in node._args))
        done, outputs = self._solutions.setdefault(key, (np.zeros(self._rows, dtype=bool), []))
        if (due := self._needing(node) & ~done).any():
            # A solver may answer otherwise if an input differs in its last digit, as floor(100·x) does.
            share = TOLERANCE if solver.vectorized else 0.0
            inputs = np.array(self._refined(node._args, due, share, zeros=not solver.vectorized))
            rows = np.flatnonzero(due & self.wanted & np.isfinite(inputs).all(axis=0))
            done |= due
            for place, values in enumerate(self._solve(solver, inputs[:, rows], rows) if len(rows) else ()):
                if place == len(outputs):
                    outputs.append(np.full(self._rows, np.nan))
                outputs[place][rows] = np.where(np.isfinite(values), values, np.nan)
        value = outputs[index] if index < len(outputs) else np.full(self._rows, np.nan)
        return np.array([value, value + np.maximum(np.abs(value), 1.0) * (4 * solver.tolerance)])

    def _solve(self, solver: Solver, inputs: Floats, rows: Any) -> Any:
        if solver.vectorized:
            return solver.function(*np.ascontiguousarray(inputs))
        first, kinds = shaken.distinct(list(inputs), len(rows))
        answers: list[Sequence[Any]] = []
        refusals: dict[int, str] = {}
        for kind, values in enumerate(inputs.T[first].tolist()):
            try:
                answers.append(solver.function(*values))
            except GeomkitError as error:
                answers.append(())
                if not isinstance(error, UndefinedError):
                    refusals[kind] = str(error).removesuffix(".")
        for row, kind in zip(rows.tolist(), kinds.tolist(), strict=True):
            if kind in refusals:
                self.errors.setdefault(row, refusals[kind])
        found = np.full((len(answers), max(map(len, answers))), np.nan)
        for kind, answer in enumerate(answers):
            found[kind, : len(answer)] = answer
        return found[kinds].T


def _is_near(other: Floats, value: Floats, tolerance: float) -> Mask:
    with np.errstate(all="ignore"):
        return np.abs(other - value) <= tolerance * np.maximum(np.abs(value), 1.0)


def evaluate(
    roots: Sequence[Real], inputs: Mapping[str, Real], columns: Mapping[str, Floats]
) -> list[Floats]:
    """Each root at every row of the columns, and NaN where it has no value in floats."""
    program = Program(inputs, roots)
    batch = Batch(program, ExactRows(program), columns, len(next(iter(columns.values()))))
    values = batch.accurate(len(roots))
    return [np.where(batch.lost, np.nan, column) for column in values]
