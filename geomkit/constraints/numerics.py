"""Solving equations numerically, from a start that is only near. This is the module that loads scipy."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from flint import arb
from numpy.typing import NDArray
from scipy import linalg, sparse
from scipy.sparse.linalg import splu

from geomkit.constraints.equations import Equation, evaluate, weight

Array: TypeAlias = NDArray[np.float64]
_Entries: TypeAlias = tuple[list[float], tuple[list[int], list[int]]]

_STAGES = 6
_DENSE = 120  # rows and columns together, below which a dense solve is faster
_LEAST_DAMPING = 1e-9


class Equations:
    """Equations in the `unknown` slots of a list of values. Every miss is weighted to be a length."""

    def __init__(self, equations: Sequence[Equation], unknown: Sequence[int], start: Sequence[float]) -> None:
        self.equations, self.unknown = equations, list(unknown)
        self.weights = [weight(equation, start) for equation in equations]
        self._columns = {slot: column for column, slot in enumerate(unknown)}

    def linearised(self, values: Array) -> tuple[Array, _Entries]:
        plain, misses = values.tolist(), []
        entries: _Entries = ([], ([], []))
        for number, (equation, factor) in enumerate(zip(self.equations, self.weights, strict=True)):
            miss, row = evaluate(equation, plain)
            misses.append(miss * factor)
            for slot, derivative in row.items():
                if slot in self._columns:
                    entries[0].append(derivative * factor)
                    entries[1][0].append(number)
                    entries[1][1].append(self._columns[slot])
        return np.array(misses), entries

    def dense(self, entries: _Entries) -> Array:
        matrix = np.zeros((len(self.equations), len(self.unknown)))
        matrix[entries[1]] = entries[0]
        return matrix

    def step(self, misses: Array, entries: _Entries, damping: float) -> Array:
        """The damped least-squares step of least length, without squaring the condition number."""
        rows, size = len(self.equations), len(self.equations) + len(self.unknown)
        down, across = np.array(entries[1][0], int), np.array(entries[1][1], int) + rows
        diagonal = np.arange(size)
        places = np.concatenate([down, across, diagonal]), np.concatenate([across, down, diagonal])
        data = np.concatenate([entries[0], entries[0], np.where(diagonal < rows, damping, -damping)])
        target = np.concatenate([-misses, np.zeros(size - rows)])
        try:
            if size > _DENSE:
                return np.asarray(splu(sparse.csc_matrix((data, places), (size, size))).solve(target)[rows:])
            matrix = np.zeros((size, size))
            matrix[places] = data
            return np.asarray(linalg.lapack.dgesv(matrix, target)[2][rows:])
        except RuntimeError:  # singular: the caller sees no gain, and damps more
            return np.zeros(size - rows)

    def relax(self, start: Sequence[float], known: Sequence[float]) -> tuple[list[float], Array]:
        """A solution near `start`, or the best compromise, with its misses. The other slots go to `known`.

        The misses are taken away a little at a time, so that the figure deforms and doesn't jump.
        """
        first, last = np.array(start), np.array(known)
        values = first.copy()
        with np.errstate(all="ignore"):
            initial = self.linearised(first)[0]
            for stage in range(1, _STAGES + 1):
                share = (stage / _STAGES) ** 2
                values, reached = first + (last - first) * share, values
                values[self.unknown] = reached[self.unknown]
                rounds = 150 if stage == _STAGES else 4
                values, misses = self._descend(values, initial * (1 - share), rounds)
        return values.tolist(), misses

    def _descend(self, values: Array, allowed: Array, rounds: int) -> tuple[Array, Array]:
        """Levenberg–Marquardt, until the misses are those `allowed` or stop falling."""
        misses, entries = self.linearised(values)
        cost, damping, stalls = np.linalg.norm(misses - allowed), 1e-3, 0
        floor = 1e-15 * np.abs(values[self.unknown]).max(initial=0)
        while rounds and cost > floor and stalls < 4 and damping < 1e3:
            tried = values.copy()
            tried[self.unknown] += self.step(misses - allowed, entries, damping)
            if np.isfinite(tried).all():
                outcome = self.linearised(tried)
                if (lower := np.linalg.norm(outcome[0] - allowed)) < cost:
                    stalls = stalls + 1 if lower > cost * 0.9999 else 0
                    values, (misses, entries), cost = tried, outcome, lower
                    damping, rounds = max(damping / 4, _LEAST_DAMPING), rounds - 1
                    continue
            damping *= 8
        return values, misses

    def polish(self, values: list[Any], goal: float) -> Array:
        """Improves a solution in place, as balls at the working precision. Returns the misses that remain."""
        previous = np.inf
        while True:
            plain = [float(evaluate(equation, values)[0]) for equation in self.equations]
            misses: Array = np.array(plain) * self.weights
            worst = np.abs(misses).max(initial=0)
            if not goal < worst < previous / 2:
                return misses
            previous, entries = worst, self.linearised(np.array([float(ball) for ball in values]))[1]
            for slot, change in zip(self.unknown, self.step(misses, entries, _LEAST_DAMPING), strict=True):
                values[slot] = (values[slot] + arb(change)).mid()

    def track(self, start: Sequence[float], known: Sequence[float]) -> list[float] | None:
        """Follows the solution `start` of a square system while the other slots move to `known`.

        None means that its branch ends on the way.
        """
        first, last = np.array(start), np.array(known)
        values, done, stride = first, 0.0, 1.0
        with np.errstate(all="ignore"):
            handedness = np.linalg.slogdet(self.dense(self.linearised(first)[1]))[0]
            for _ in range(400):
                reach = min(1.0, done + stride)
                tried = last.copy() if reach == 1 else first + (last - first) * reach
                tried[self.unknown] = values[self.unknown]
                if self._corrects(tried, handedness):
                    values, done, stride = tried, reach, stride * 1.5
                    if done == 1:
                        return list(values.tolist())
                elif (stride := stride / 3) < 1e-13:
                    break
        return None

    def _corrects(self, values: Array, handedness: float) -> bool:
        """Newton's method, only where it converges at once: a slow start may end on another branch."""
        previous = np.inf
        for _ in range(12):
            if not np.isfinite(values).all():
                return False
            misses, entries = self.linearised(values)
            matrix = self.dense(entries)
            if np.linalg.slogdet(matrix)[0] != handedness or not handedness:
                return False
            change = np.linalg.solve(matrix, -misses)
            values[self.unknown] += change
            length = np.abs(change).max()
            if length <= 1e-11 * np.abs(values).max():
                return True
            if not length < previous / 6:
                return False
            previous = length
        return False
