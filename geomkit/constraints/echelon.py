"""The rank of a sparse Jacobian, row by row, at high precision."""

import heapq
import random
from collections.abc import Iterable

from flint import arb

from geomkit.constraints.equations import Row


class Echelon:
    """Gaussian elimination in the given `columns`. An entry under `noise` is taken as zero.

    It serves to plan and to report. What is built on its advice is checked exactly.
    """

    def __init__(self, columns: Iterable[int], noise: float) -> None:
        self._columns, self._noise = set(columns), noise
        self._pivots: dict[int, int] = {}  # for a column, the row that eliminates it
        self._rows: list[tuple[int, Row]] = []  # the pivot, and the rest of the row divided by it
        self._sources: list[tuple[int, arb, dict[int, arb]]] = []  # tag, pivot's value, rows subtracted
        self._subtracted: dict[int, arb] = {}

    def add(self, given: Row, tag: int = -1) -> bool:
        """Takes a row in, if it is independent of those before."""
        row = {column: arb(value) for column, value in given.items() if column in self._columns}
        waiting = sorted(self._pivots[column] for column in row if column in self._pivots)
        self._subtracted = {}
        while waiting:
            number = heapq.heappop(waiting)
            pivot, rest = self._rows[number]
            factor = row.pop(pivot).mid()
            if not self._counts(factor):
                continue
            self._subtracted[number] = factor
            for column, value in rest.items():
                if column not in self._columns:
                    continue
                if column not in row and column in self._pivots:
                    heapq.heappush(waiting, self._pivots[column])
                row[column] = row.get(column, 0) - factor * value
        row = {column: value for column, value in row.items() if self._counts(value)}
        if not row:
            return False
        sizes = {column: abs(float(value)) for column, value in row.items()}
        least = max(sizes.values()) / 4
        pivot = max(column for column, size in sizes.items() if size >= least)  # the latest keeps rows short
        lead = row.pop(pivot).mid()
        self._pivots[pivot] = len(self._rows)
        self._rows.append((pivot, {column: (value / lead).mid() for column, value in row.items()}))
        self._sources.append((tag, lead, self._subtracted))
        return True

    def hold(self, column: int) -> bool:
        """Fixes an unknown, and says whether it could still change. Its column then takes no more work."""
        was_free = self.add({column: 1})
        self._columns.discard(column)
        return was_free

    def combination(self) -> list[int]:
        """The tags of the rows that make up the one that `add` has just refused."""
        shares, tags = dict(self._subtracted), []
        waiting = sorted(-number for number in shares)
        while waiting:
            number = -heapq.heappop(waiting)
            tag, lead, subtracted = self._sources[number]
            if self._counts(share := (shares[number] / lead).mid()):
                tags.append(tag)
                for earlier, factor in subtracted.items():
                    if earlier not in shares:
                        heapq.heappush(waiting, -earlier)
                    shares[earlier] = shares.get(earlier, arb(0)) - share * factor
        return tags

    def motion(self, seed: int) -> dict[int, arb]:
        """A random vector of the null space, without its zeros."""
        chance = random.Random(seed)
        found = {column: arb(chance.uniform(1, 2)) for column in sorted(self._columns - self._pivots.keys())}
        for pivot, rest in reversed(self._rows):
            total = sum((value * found[column] for column, value in rest.items() if column in found), arb(0))
            if pivot in self._columns and self._counts(total):
                found[pivot] = -total.mid()
        return found

    def _counts(self, value: arb) -> bool:
        return abs(float(value)) > self._noise
