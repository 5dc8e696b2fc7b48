"""Curves known by exact samples: where they are sampled, and the locus of a point."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial

from geomkit import exact
from geomkit.errors import InputError, UndefinedError, UnknownNameError
from geomkit.exact import Comparison, Number, Real, Substitution, number, walk
from geomkit.geometry import traces
from geomkit.geometry.measures import kind_of
from geomkit.geometry.needs import is_coincidence, is_true
from geomkit.geometry.shapes import Point, Trace, find_all
from geomkit.record import callers
from geomkit.record.constructing import make
from geomkit.record.items import Entry, Guard
from geomkit.record.record import Record
from geomkit.record.wording import in_step
from geomkit.text.sentences import record as sentences

MAX_SAMPLES = 2000


def spaced(start: Number, stop: Number, samples: int, closed: bool) -> list[Real]:
    """The values at which to sample. A closed curve leaves out the last, which is the first again."""
    if not isinstance(samples, int) or not 2 <= samples <= MAX_SAMPLES:
        raise InputError(f"A curve takes 2 to {MAX_SAMPLES} samples, not {samples!r}.")
    first, span = number(start), number(stop) - number(start)
    return [first + span * i / (samples if closed else samples - 1) for i in range(samples)]


def locus(
    record: Record, name: str | None, point: Point, parameter: str, values: Sequence[Real], closed: bool
) -> Trace:
    if not isinstance(parameter, str):
        raise InputError(f"A locus takes the name of its parameter, not {kind_of(parameter)}.")
    if parameter not in record.parameters:
        raise UnknownNameError.among("input", parameter, record.parameters)
    if not isinstance(point, Point):
        raise InputError(f"A locus is traced by a point, not {kind_of(point)}.")
    samples = [Substitution() for _ in values]
    for substitute, value in zip(samples, values, strict=True):
        substitute.replace(record.parameters[parameter].node, value)
    positions = [Point(substitute(point.x), substitute(point.y)) for substitute in samples]
    path = make(record, traces.trace, name, samples=positions, closed=closed)
    _warn_of_change(record, point, parameter, samples)
    return path


def _warn_of_change(record: Record, point: Point, parameter: str, samples: Sequence[Substitution]) -> None:
    """Warns of the first choice that goes another way at one of the samples. A replay tests it again."""
    for test, fault in _choices(record, point):
        for substitute in samples:
            there = Comparison(substitute(test.value), test.relation)
            if there.value is test.value:
                break
            with suppress(UndefinedError):
                if not is_true(there):
                    warning = in_step(record.step, fault(parameter=parameter))
                    record.add_limit(there, warning, (), fatal=False)
                    callers.warn(warning)
                    return


def _choices(record: Record, point: Point) -> Iterator[tuple[Comparison, Callable[..., str]]]:
    """The comparisons that the point's formula rests on, each with the words for its change."""
    under = {exact.serial(node) for node in walk(point) if not exact.is_constant(node)}
    last = record.entry_of(point)
    for item in record.log:
        if isinstance(item, Guard):
            yield item.test, partial(sentences.LOCUS_PAST_COMPARISON, source=item.source)
        elif isinstance(item, Entry) and is_coincidence(item.needs):
            is_used = not under.isdisjoint(map(exact.serial, find_all(Real, item.value)))
            fault = partial(sentences.LOCUS_PAST_POSITION, name=item.name or sentences.POINT_ON_THE_WAY())
            yield from ((need.test, fault) for need in item.needs if is_used and need.special)
        if item is last:
            return
