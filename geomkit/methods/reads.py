"""Which inputs a method has read as plain values. Its sketches hold only while those keep their values."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any
from weakref import WeakSet

from geomkit import exact
from geomkit.errors import GeomkitError
from geomkit.exact import Comparison, Real, rough_float, walk
from geomkit.geometry.shapes import find_all
from geomkit.record.items import READING, Entry, Guard, Result, tests_of
from geomkit.record.record import Record


class Reads:
    """Guards each input that was read, in each record that it watches, whichever came first."""

    def __init__(self) -> None:
        self.names: dict[str, None] = {}
        self.of_erratum = False  # whether the method has asked which erratum to follow
        self._records = WeakSet[Record]()

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return Reads, ()  # the records that it watches stay behind

    def note(self, name: str) -> None:
        if name not in self.names:
            self.names[name] = None
            for record in self._records:
                hold(record, [name])

    def watch(self, record: Record) -> None:
        self._records.add(record)
        hold(record, self.names)


def hold(record: Record, names: Iterable[str]) -> None:
    """Guards these parameters where they are declared, so a replay stops before it uses a stale value."""
    guarded = {guard.source for guard in record.guards}
    for name in names:
        source = READING + name
        if (parameter := record.parameters.get(name)) and source not in guarded:
            unchanged = Comparison(parameter.node - parameter.given, "==")
            record.guard_parameter(parameter, Guard(unchanged, source, 0))


def run_solvers(record: Record) -> None:
    """Makes each solver that the record uses read now whichever inputs it is going to read."""
    used: list[Any] = [item.value for item in record.log if isinstance(item, Entry | Result)]
    used += [(limit.test.value, limit.values) for limit in record.limits]
    used += [approximation.miss for approximation in record.approximations]
    used += [test.value for tests in map(tests_of, record.claims) if tests for test in tests.comparisons]
    for node in walk(find_all(Real, tuple(used))):
        if exact.kind(node) == "solved":
            with suppress(GeomkitError):
                rough_float(node)
