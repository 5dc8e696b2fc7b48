"""The oldest version of the saved format that can hold an object."""

from collections.abc import Iterator

from geomkit.record.items import Entry
from geomkit.record.log import Log
from geomkit.record.marks import Mark

_OPERATIONS = {"table": 5, "similar": 5}
_MARKS = {"diameter": 4, "centre": 4} | dict.fromkeys(
    ("roller", "clamp", "slider", "slot", "axis", "pointer"), 5
)


def newest_feature(entry: Entry, record: Log) -> tuple[int, str]:
    """The version that it needs, and what for."""
    return max(_features(entry, record))


def _features(entry: Entry, record: Log) -> Iterator[tuple[int, str]]:
    yield _OPERATIONS.get(entry.operation.name, 1), entry.operation.name
    if isinstance(entry.value, Mark):
        yield _MARKS.get(entry.value.kind, 1), entry.value.kind
    if entry.plain_style.visible == "stage":
        yield 5, "stage"
    if entry.name in record.parameters:  # a load with the name of its size
        yield 5, entry.name
