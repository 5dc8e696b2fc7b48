"""Which inputs a method has read as plain values. Its sketches hold only while those keep their values."""

from collections.abc import Iterable
from weakref import WeakSet

from geomkit.exact import Comparison
from geomkit.record.items import READING, Guard
from geomkit.record.record import Record


class Reads:
    """Guards each input that was read, in each record that it watches, whichever came first."""

    def __init__(self) -> None:
        self.names: dict[str, None] = {}
        self._records = WeakSet[Record]()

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
    guarded = {each.source for each in record.all(Guard)}
    for name in names:
        source = READING + name
        if (parameter := record.parameters.get(name)) and source not in guarded:
            unchanged = Comparison(parameter.node - parameter.given, "==")
            record.log.insert(record.log.index(parameter) + 1, Guard(unchanged, source, 0))
