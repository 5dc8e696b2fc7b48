"""Which points a number is the distance or the angle of."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import Real, rough_float
from geomkit.geometry.measures import angle, distance
from geomkit.geometry.shapes import Point, rough_position
from geomkit.record.items import Entry, Item
from geomkit.record.log import Log

_MOST_POINTS, _MOST_FOR_ANGLES = 150, 40  # of the latest, among which they are sought


def measured_between(record: Log, value: Real, before: Item, *, labelled: bool = False) -> Sequence[Entry]:
    """The two points of which this very number is the distance, or the three of which it is the angle.

    Floats only suggest them, and the formulas decide. Points that are drawn and labelled are preferred.
    """
    if exact.is_constant(value) or exact.kind(value) not in ("sqrt", "atan2"):
        return ()
    import numpy as np

    is_angle, end = exact.kind(value) == "atan2", record.place(before)
    earlier = (item for item in record.log[max(0, end - 8 * _MOST_POINTS) : end] if isinstance(item, Entry))
    found = [
        (e, e.value) for e in earlier if isinstance(e.value, Point) and (_is_labelled(e) or not labelled)
    ]
    found = found[-(_MOST_FOR_ANGLES if is_angle else _MOST_POINTS) :]
    with suppress(UndefinedError):
        spots = np.array([rough_position(point) for _, point in found], complex)
        chords = spots[None, :] - spots[:, None]
        sizes = np.abs(np.angle(chords.T[:, :, None].conj() * chords[None, :, :]) if is_angle else chords)
        likely = np.argwhere(np.isclose(sizes, abs(rough_float(value)), rtol=1e-9, atol=0)).tolist()
        for indices in sorted(likely, key=lambda some: not all(_is_labelled(found[n][0]) for n in some)):
            entries, points = zip(*(found[index] for index in indices), strict=True)
            is_figure = len(set(indices)) == len(indices) and len({entry.diagram for entry in entries}) == 1
            if is_figure and any(value is form for form in _measures(points)):
                return entries
    return ()


def _is_labelled(entry: Entry) -> bool:
    return entry.is_drawn and bool(entry.label)


def _measures(ends: Sequence[Point]) -> Iterator[Real]:
    if len(ends) == 2:
        yield distance(*ends)
    else:
        yield from (angle(*ends), angle(*ends, signed=True))
