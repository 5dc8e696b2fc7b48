"""What an exercise gives the student, already drawn."""

from geomkit.geometry.shapes import Point
from geomkit.record.items import Entry
from geomkit.record.record import Record


def given_steps(record: Record) -> int:
    """How many steps are drawn for the student: the first, if no point comes before it and more follow."""
    points = (entry for entry in record.visible_entries if isinstance(entry.value, Point))
    return int(len(record.steps) > 1 and not any(not entry.step and entry.since == 1 for entry in points))


def is_free(record: Record, entry: Entry) -> bool:
    return f"{entry.name}.x" in record.parameters


def is_given(record: Record, entry: Entry, given: int) -> bool:
    """A free point is given wherever it comes, since no instruction could place it."""
    return is_free(record, entry) or (entry.step <= given if entry.step else entry.since <= given + 1)
