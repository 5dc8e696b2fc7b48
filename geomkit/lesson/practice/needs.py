"""Which tasks must be done before something can be made."""

from collections.abc import Iterable, Sequence

from geomkit import exact
from geomkit.exact import Real, fold, serial
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point, find_all
from geomkit.record.items import Entry
from geomkit.record.log import Log

_NONE: frozenset[int] = frozenset()


class Needs:
    """Follows arguments, and formulas too, since a point may be computed from another.

    Tasks are known by their places, and are told to it in the record's order.
    """

    def __init__(self, record: Log) -> None:
        self._record = record
        self._of_entries: dict[Entry, frozenset[int]] = {}
        self._of_numbers: dict[int, frozenset[int]] = {}

    def of_entries(self, entries: Iterable[Entry]) -> frozenset[int]:
        """The tasks that make them. For one that no task makes, those that it needs."""
        return _NONE.union(*(self._of_entries.get(entry, _NONE) for entry in entries))

    def of_numbers(self, values: Iterable[Real]) -> frozenset[int]:
        return _NONE.union(*(fold(value, _parts, _together, self._of_numbers) for value in values))

    def before(self, entry: Entry) -> frozenset[int]:
        numbers = find_all(Real, entry.arguments)
        return self.of_entries(self._record.sources(entry)) | self.of_numbers(numbers)

    def made(self, entry: Entry, task: int | None) -> None:
        needed = self.before(entry)
        self._of_entries[entry] = needed if task is None else frozenset({task})
        if task is not None and isinstance(entry.value, Point | Side):
            for value in find_all(Real, entry.value):
                if not exact.is_constant(value):
                    self._of_numbers.setdefault(serial(value), frozenset({task}))

    def worked_out(self, value: Real, tasks: Iterable[int]) -> None:
        if not exact.is_constant(value) and exact.kind(value) != "parameter":
            self._of_numbers[serial(value)] = frozenset(tasks)


def _parts(node: Real) -> Sequence[Real]:
    return () if exact.is_constant(node) or exact.kind(node) == "parameter" else exact.arguments(node)


def _together(_: Real, parts: list[frozenset[int]]) -> frozenset[int]:
    return _NONE.union(*parts)
