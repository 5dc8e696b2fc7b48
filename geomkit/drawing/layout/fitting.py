"""Finding the best arrangement that fits a height, or else what would make one fit.

The arrangements that are tried don't depend on the height until one of them fits. So the lowest of them is
exactly the least height that is accepted, and a refusal can state it.
"""

import math
from collections.abc import Iterator, Sequence
from operator import attrgetter

from geomkit.drawing.layout.arranging import Arrangement, Arranger, Way
from geomkit.drawing.layout.parts import Part
from geomkit.errors import InputError
from geomkit.text.numbers import significant

_STRIDES = (0, 2, 5, 11, 20, 36)  # the rungs that are tried first
_GOOD_ENOUGH = 0.9  # a worth that ends the search
_RIVAL = 0.95  # an arrangement with this share of another's worth may yet be the clearer one
_FOR_CLEARNESS = (0, 1, 2)  # rungs
_COLUMN, _FEW = 45, 25  # a narrow plate, in heights of a capital; and labels on lines, short of a crowd


class TooTallError(InputError):
    """`least` is a height that would do, and `remedies` are other options that would."""

    def __init__(self, height: float, least: float, remedies: Sequence[str] = ()) -> None:
        *first, last = (f"with {option}" for option in (f"--height {math.ceil(least)}mm", *remedies))
        ways = f"{', '.join(first)} or {last}" if first else last  # in English, whatever the plate's language
        super().__init__(
            f"The plate can't be read at a height of {significant(height)} mm. It would fit {ways}."
        )


def best_within(arranger: Arranger, room: float, least_worth: float = 0.0) -> Arrangement | None:
    """None if no legible arrangement of that worth is as low as `room`."""
    if _fits(arranger.usual, room):
        return _clearest(arranger, room)
    found: list[Arrangement] = []
    for way in arranger.ways:
        largest = max((made.worth for made in found), default=0.0)
        if largest >= _GOOD_ENOUGH:
            break
        if round(arranger.promise(way), 3) > (to_beat := max(least_worth, _RIVAL * largest)):
            tried = _tried(arranger, way, room, to_beat)
            found += [made for made in tried if _fits(made, room) and made.worth > to_beat]
    return arranger.relaxed(max(found, key=attrgetter("merit")), room) if found else None


def _clearest(arranger: Arranger, room: float) -> Arrangement:
    """The usual arrangement, unless it is for a column and has labels on lines.

    There they have more room without the labels of the steps, or around a slightly smaller drawing.
    """
    found = [arranger.usual]
    if arranger.grid.look.width < _COLUMN * arranger.grid.look.lettering:
        for rung in _FOR_CLEARNESS:
            if not any(0 < panel.legibility.covering <= _FEW for panel in found[-1].panels.values()):
                break
            if (made := arranger.at(arranger.ways[0], rung)) and _fits(made, room):
                found.append(made)
    return max(found, key=attrgetter("merit"))


def can_fit(arranger: Arranger, room: float) -> bool:
    return any(_fits(made, room) for made in _all_tried(arranger, room))


def least_room(arranger: Arranger) -> float:
    return min(made.block.height for made in _all_tried(arranger, -math.inf))


def enough_to_drop(arranger: Arranger, room: float) -> Sequence[Part]:
    """Some of the last details, or else of the last panels, without which it fits. Empty if none will do."""
    parts, choice = arranger.parts, arranger.choice
    details = [d for cell in arranger.cells for d in parts.details[cell] if d not in choice.dropped]
    free_details = [detail for detail in details if detail not in choice.kept]
    free_cells = [cell for cell in arranger.cells if choice.kept.isdisjoint([cell, *parts.details[cell]])]
    if len(free_cells) == len(arranger.cells):
        del free_cells[0]
    trials: list[Sequence[Part]] = []
    for free in (free_details, free_cells):
        trials += [free[-count:] for count in sorted({math.ceil(len(free) / 2), len(free)}) if count]
    return next((more for more in trials if can_fit(arranger.dropping(more), room)), ())


def _all_tried(arranger: Arranger, room: float) -> Iterator[Arrangement]:
    yield arranger.usual
    for way in arranger.ways:
        yield from _tried(arranger, way, room)


def _tried(arranger: Arranger, way: Way, room: float, to_beat: float = 0.0) -> Iterator[Arrangement]:
    """The legible arrangements on the way to the largest that fits: down in strides, then back by halves."""
    too_tall, too_small, fitting = -1, list[int](), None
    for rung in _STRIDES:
        if not (made := arranger.at(way, rung)):
            too_small.append(rung)
            if len(too_small) == 2:  # one may be bad luck with a label
                break
            continue
        yield made
        if _fits(made, room):
            fitting = rung
            break
        if made.worth <= to_beat:
            return
        too_tall, too_small = rung, []
    low = min(too_small, default=too_tall) if fitting is None else fitting
    while low - too_tall > 1:
        rung = (too_tall + low) // 2
        if made := arranger.at(way, rung):
            yield made
        if made and _fits(made, room):
            low = fitting = rung
        elif made or fitting is not None:
            too_tall = rung
        else:
            low = rung


def _fits(made: Arrangement, room: float) -> bool:
    return made.block.height <= room + 1e-9
