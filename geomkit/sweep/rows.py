"""A construction for many sets of inputs: on arrays where the recorded graph holds, and exactly elsewhere."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from geomkit.errors import GeomkitError, InputError, UndefinedError, UnknownNameError
from geomkit.exact import Real, nearest_float
from geomkit.record.record import Record
from geomkit.sweep.pool import cores, in_order
from geomkit.sweep.screening import Outcome, Screen, all_ok, output_units, outputs, without_values

Columns: TypeAlias = Mapping[str, NDArray[Any]]
Rows: TypeAlias = NDArray[np.intp]

MAX_ROWS = 10_000_000
BATCH_ROWS = 12_500  # fewer spend their time in Python, and more fall out of the cache
_SOLVED_ROWS = 256
_FRUITLESS = 3  # new records that help no other row, before the rest are built one by one
_WORTH_KEEPING, _KEPT_SCREENS = 16, 8  # rows that a new record has served, and records kept for later batches


def check_size(rows: int) -> None:
    if rows > MAX_ROWS:
        raise InputError(f"A sweep can have at most {MAX_ROWS:,} rows, and this one would have {rows:,}.")


class Sweeper:
    """`build` gives the record for some inputs. Those that are `discrete` change its shape.

    `rebuilds` says that `build` runs the construction anew, so that Python's choices may come out otherwise.
    A column of a continuous input holds floats, or objects: floats, and exact numbers that no float shows.
    """

    def __init__(
        self,
        build: Callable[[dict[str, Any]], Record],
        names: Sequence[str],
        discrete: Sequence[str] = (),
        *,
        rebuilds: bool = False,
    ) -> None:
        self._build, self._rebuilds = build, rebuilds
        self._discrete = list(discrete)
        self._varied = [name for name in names if name not in discrete]
        self._screens: dict[tuple[Any, ...], list[Screen]] = {}  # by shape, in the order to try them

    def run(self, columns: Columns, count: int) -> Outcome:
        outcome = Outcome({}, all_ok(count))
        for shape, rows in self._shapes(columns, count).items():
            self.screen(shape)
            for start in range(0, len(rows), BATCH_ROWS):
                left = rows[start : start + BATCH_ROWS]
                for screen in self._screens[shape]:
                    left = self._screened(screen, columns, left, outcome) if len(left) else left
                self._one_by_one(columns, left, outcome, self._screens[shape])
        return outcome

    def run_on_all_cores(self, columns: Columns, count: int) -> Outcome:
        """As `run`. Rows that are computed on arrays take too little time to be worth sharing."""
        if count:
            self.screen(tuple(columns[name][:1].tolist()[0] for name in self._discrete))
        if self.is_vectorized or count < 2:
            return self.run(columns, count)

        def run(rows: range) -> Outcome:
            return self.run({name: each[rows.start : rows.stop] for name, each in columns.items()}, len(rows))

        outcome, stretches = Outcome({}, all_ok(count)), self.stretches(count)
        for rows, part in zip(stretches, in_order(run, stretches), strict=True):
            store(outcome, slice(rows.start, rows.stop), part)
        return outcome

    def stretches(self, count: int) -> list[range]:
        """The rows in runs for `run`: short ones, for all cores to share, if a solver takes each row."""
        size = BATCH_ROWS if self.is_vectorized else max(1, min(_SOLVED_ROWS, count // (8 * cores())))
        return [range(start, min(start + size, count)) for start in range(0, count, size)]

    @property
    def is_vectorized(self) -> bool:
        screens = [screen for each in self._screens.values() for screen in each]
        return bool(screens and self._varied) and not any(each.program.solves_row_by_row for each in screens)

    def _shapes(self, columns: Columns, count: int) -> Mapping[tuple[Any, ...], Rows]:
        if not self._discrete:
            return {(): np.arange(count)}
        groups: dict[tuple[Any, ...], list[int]] = {}
        for row, shape in enumerate(zip(*(columns[name].tolist() for name in self._discrete), strict=True)):
            groups.setdefault(shape, []).append(row)
        return {shape: np.array(rows) for shape, rows in groups.items()}

    def screen(self, shape: tuple[Any, ...]) -> Screen | None:
        """None if the construction doesn't exist, or lacks a varied input, until that input is set."""
        if shape not in self._screens:
            self._screens[shape] = []
            with suppress(GeomkitError):
                if screen := self._prepared(self._build(dict(zip(self._discrete, shape, strict=True)))):
                    self._screens[shape].append(screen)
        return next(iter(self._screens[shape]), None)

    def _prepared(self, record: Record) -> Screen | None:
        if any(name not in record.parameters for name in self._varied):
            return None
        return Screen(record, self._varied, rebuilds=self._rebuilds)

    def _screened(self, screen: Screen, columns: Columns, rows: Rows, outcome: Outcome) -> Rows:
        """Fills in what the screen can, and returns the other rows."""
        place = slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] + 1 == len(rows) else rows
        floats, rounded = {}, np.zeros(len(rows), dtype=bool)
        for name in self._varied:
            floats[name] = (column := columns[name][place]).astype(float, copy=False)
            if column.dtype == object:
                rounded |= [isinstance(each, Real) for each in column]
        found, left_open = screen.run(floats, len(rows), rounded)
        store(outcome, place, found)
        return rows[left_open]

    def _one_by_one(self, columns: Columns, rows: Rows, outcome: Outcome, screens: list[Screen]) -> None:
        """A row's own record may serve the others that are left. If so, it joins the `screens`."""
        fruitless, turn = 0, 0
        while len(rows):
            turn += 1
            place = int(turn * 0.618034 % 1 * len(rows))  # spread out, to come upon a possible row soon
            row, rows = int(rows[place]), np.delete(rows, place)
            try:
                record = self._build(
                    {name: each[row : row + 1].tolist()[0] for name, each in columns.items()}
                )
                store(outcome, slice(row, row + 1), _exactly(record))
            except UnknownNameError:
                raise
            except GeomkitError as error:
                outcome.status[row] = str(error).removesuffix(".")
                continue
            if len(rows) and fruitless < _FRUITLESS and (screen := self._prepared(record)):
                before = len(rows)
                rows = self._screened(screen, columns, rows, outcome)
                fruitless += len(rows) == before
                if not screens or (before - len(rows) >= _WORTH_KEEPING and len(screens) < _KEPT_SCREENS):
                    screens.append(screen)


def _exactly(record: Record) -> Outcome:
    def plain(value: Real | tuple[Real, ...]) -> Any:
        if isinstance(value, tuple):
            return [plain(each) for each in value]
        with suppress(UndefinedError):
            if np.isfinite(nearest := nearest_float(value)):
                return nearest
        return np.nan

    results = {name: np.array([plain(value)], dtype=float) for name, value in outputs(record).items()}
    warnings = Counter(map(without_values, record.crossed_limits()))
    return Outcome(results, all_ok(1), output_units(record), warnings)


def store(whole: Outcome, rows: Rows | slice, part: Outcome) -> None:
    """What a row lacks is NaN: another shape of the construction may have other results, or longer lists."""
    whole.status[rows] = part.status
    whole.units |= part.units
    whole.warnings += part.warnings
    for name, values in part.results.items():
        if name not in whole.results:
            whole.results[name] = np.full((len(whole.status), *values.shape[1:]), np.nan)
        if values.ndim == 1:
            whole.results[name][rows] = values
            continue
        if (lacking := values.shape[1] - whole.results[name].shape[1]) > 0:
            whole.results[name] = np.pad(whole.results[name], ((0, 0), (0, lacking)), constant_values=np.nan)
        whole.results[name][rows, : values.shape[1]] = values


def result_column(name: str, varied: Sequence[str]) -> str:
    return f"{name} (result)" if name in varied or name == "status" else name
