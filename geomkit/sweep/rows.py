"""From inputs to rows: on arrays where the recorded graph holds, and exactly elsewhere."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, TypeAlias

import numpy as np

from geomkit.errors import GeomkitError, UnknownNameError
from geomkit.record.record import Record
from geomkit.sweep.grid import Arrays, Grid
from geomkit.sweep.outcome import Outcome, Rows, all_ok, outcome_of
from geomkit.sweep.pool import cores, in_order
from geomkit.sweep.screening import Screen
from geomkit.sweep.subject import Subject

Variant: TypeAlias = tuple[Any, ...]  # the values of the inputs that change a construction's shape

_BATCH_ROWS = 12_500  # fewer spend their time in Python, and more fall out of the cache
_SOLVED_ROWS = 256
_FRUITLESS = 3  # new records that help no other row, before the rest are built one by one
_WORTH_KEEPING, _KEPT_SCREENS = 16, 8  # rows that a new record has served, and records kept for later batches


class Sweeper:
    """Works out any stretch of a sweep's rows. It keeps the records that have served many, for the next."""

    def __init__(self, subject: Subject, grid: Grid) -> None:
        self._subject, self._grid = subject, grid
        self._continuous = [name for name in grid.values if subject.inputs[name].is_continuous]
        self._discrete = [name for name in grid.values if name not in self._continuous]
        self._screens: dict[Variant, list[Screen]] = {}  # in the order to try them

    def run(self, stretch: range) -> tuple[Arrays, Outcome]:
        """The inputs of these rows, and what comes of them."""
        columns, outcome = self._grid.columns(stretch), Outcome({}, all_ok(len(stretch)))
        for variant, rows in self._variants(columns, len(stretch)).items():
            screens, tried = self.screens(variant), 0
            while len(rows):
                for screen in screens[tried:]:
                    rows = self._screened(screen, columns, rows, outcome)
                tried = len(screens)
                self._one_by_one(columns, rows[:_BATCH_ROWS], outcome, screens)
                rows = rows[_BATCH_ROWS:]
        return columns, outcome

    def run_all(self) -> Outcome:
        """On all cores, unless the rows are computed on arrays: that is too quick to be worth sharing."""
        count = self._grid.size
        if count:
            self.screens(*self._variants(self._grid.columns(range(1)), 1))
        if self._is_vectorized or count < 2:
            return self.run(range(count))[1]
        outcome, stretches = Outcome({}, all_ok(count)), self.stretches()
        parts = in_order(lambda rows: self.run(rows)[1], stretches, picklable=False)
        for rows, part in zip(stretches, parts, strict=True):
            outcome.store(slice(rows.start, rows.stop), part)
        return outcome

    def stretches(self) -> list[range]:
        """All the rows in runs for `run`: short ones, for all cores to share, if a solver takes each row."""
        count = self._grid.size
        size = _BATCH_ROWS if self._is_vectorized else max(1, min(_SOLVED_ROWS, count // (8 * cores())))
        return [range(start, min(start + size, count)) for start in range(0, count, size)]

    def screens(self, variant: Variant) -> list[Screen]:
        """There are none at first if the construction doesn't exist, or lacks an input, until that is set."""
        if variant not in self._screens:
            self._screens[variant] = []
            with suppress(GeomkitError):
                record = self._subject.build(dict(zip(self._discrete, variant, strict=True)))
                self._screens[variant] += filter(None, [self._screen_of(record)])
        return self._screens[variant]

    @property
    def _is_vectorized(self) -> bool:
        programs = [screen.program for screens in self._screens.values() for screen in screens]
        is_solved = any(program.solves_row_by_row for program in programs)
        return bool(programs and self._continuous) and not is_solved

    def _variants(self, columns: Arrays, count: int) -> Mapping[Variant, Rows]:
        if not self._discrete:
            return {(): np.arange(count)}
        groups: dict[Variant, list[int]] = {}
        for row, variant in enumerate(zip(*(columns[name].tolist() for name in self._discrete), strict=True)):
            groups.setdefault(variant, []).append(row)
        return {variant: np.array(rows) for variant, rows in groups.items()}

    def _screen_of(self, record: Record) -> Screen | None:
        if any(name not in record.parameters for name in self._continuous):
            return None
        return Screen(record, self._continuous, rebuilds=self._subject.rebuilds)

    def _screened(self, screen: Screen, columns: Arrays, rows: Rows, outcome: Outcome) -> Rows:
        """Fills in what the screen can, and returns the other rows."""
        left = [rows[:0]]
        while len(rows):
            put_off = []
            for batch in np.array_split(rows, -(-len(rows) // _BATCH_ROWS)):
                place = slice(batch[0], batch[-1] + 1) if batch[-1] - batch[0] + 1 == len(batch) else batch
                found, left_open, again = screen.run(
                    {name: columns[name][place] for name in self._continuous}, len(batch)
                )
                outcome.store(place, found)
                left.append(batch[left_open])
                put_off.append(batch[again])
            rows = np.concatenate(put_off)
        return np.sort(np.concatenate(left), kind="stable")

    def _one_by_one(self, columns: Arrays, rows: Rows, outcome: Outcome, screens: list[Screen]) -> None:
        """A row's own record may serve the others that are left. If so, it joins the `screens`."""
        fruitless, turn = 0, 0
        while len(rows):
            turn += 1
            place = int(turn * 0.618034 % 1 * len(rows))  # spread out, to come upon a possible row soon
            row, rows = int(rows[place]), np.delete(rows, place)
            try:
                record = self._subject.build({name: column.item(row) for name, column in columns.items()})
                outcome.store(slice(row, row + 1), outcome_of(record))
            except UnknownNameError:
                raise
            except GeomkitError as error:
                outcome.status[row] = str(error).removesuffix(".")
                continue
            if len(rows) and fruitless < _FRUITLESS and (screen := self._screen_of(record)):
                before = len(rows)
                rows = self._screened(screen, columns, rows, outcome)
                fruitless += len(rows) == before
                if not screens or (before - len(rows) >= _WORTH_KEEPING and len(screens) < _KEPT_SCREENS):
                    screens.append(screen)
