"""The choices that a point's formula rests on. A locus reuses that formula for other values."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress

from geomkit import exact
from geomkit.errors import GeomkitWarning, UndefinedError
from geomkit.exact import Comparison, Real, Substitution, walk
from geomkit.geometry.needs import is_coincidence, is_true
from geomkit.geometry.shapes import Point, find_all
from geomkit.record.items import Entry, Guard
from geomkit.record.record import Record
from geomkit.record.wording import in_step


def warn_of_changed_choice(
    record: Record, point: Point, parameter: str, samples: Sequence[Substitution]
) -> None:
    """Warns of the first choice that goes another way at one of the samples. A replay tests it again."""
    for test, change in _choices(record, point):
        for substitute in samples:
            there = Comparison(substitute(test.value), test.relation)
            if there.value is test.value:
                break
            with suppress(UndefinedError):
                if not is_true(there):
                    fault = f"the locus keeps to the present formula, though for some {parameter} {change}."
                    record.add_limit(there, in_step(record.step, fault), (), fatal=False)
                    warnings.warn(in_step(record.step, fault), GeomkitWarning, stacklevel=3)
                    return


def _choices(record: Record, point: Point) -> Iterator[tuple[Comparison, str]]:
    under = {exact.serial(each) for each in walk(point) if not exact.is_constant(each)}
    last = record.entry_of(point)
    for item in record.log:
        if isinstance(item, Guard):
            yield item.test, f"the comparison in {item.source} comes out the other way"
        elif isinstance(item, Entry) and is_coincidence(item.needs):
            is_used = any(exact.serial(each) in under for each in find_all(Real, item.value))
            change = f"{item.name or 'a point on the way'} leaves the special position that it was made for"
            yield from ((need.test, change) for need in item.needs if is_used and need.special)
        if item is last:
            return
