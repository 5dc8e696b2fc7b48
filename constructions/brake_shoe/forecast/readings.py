"""A file of measured thicknesses, sorted into shoes."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from geomkit import InputError, read_table
from geomkit.text.numbers import grouped, significant

MAX_SHOES = 10_000
PLACES = ("top", "dividing line", "middle", "bottom")

_COLUMNS = {"distance": "km", **dict.fromkeys(PLACES, "mm"), "shoe": None}
_OTHER_NAMES = {
    "distance": ["mileage", "distance run", "пробіг", "пробег"],
    "top": ["top thickness", "thickness top", "верх"],
    "middle": ["middle thickness", "thickness middle", "mid", "середина"],
    "bottom": ["bottom thickness", "thickness bottom", "низ"],
    "shoe": ["shoe id", "shoe name", "shoe no", "shoe number", "колодка"],
}
_BELIEVABLE = {"km": 1e9, "mm": 1e4}


@dataclass(frozen=True)
class Readings:
    """One shoe's rows, in order of distance. `name` is None if the file doesn't name its shoes."""

    name: str | None
    rows: Any
    distance: Any
    thickness: dict[str, Any]


def read_shoes(path: Path) -> tuple[list[Readings], list[str]]:
    """The shoes in order of name, and the headings of the columns that weren't read."""
    table = read_table(path, _COLUMNS, optional=("middle", "dividing line", "shoe"), aliases=_OTHER_NAMES)
    names = table.columns.pop("shoe", [None] * len(table.rows))
    rows, columns = np.array(table.rows), {name: np.array(cells) for name, cells in table.columns.items()}
    for name, values in columns.items():
        unit = str(_COLUMNS[name])
        for at in np.flatnonzero((values < 0) | (values > _BELIEVABLE[unit]))[:1]:
            fault = "negative" if values[at] < 0 else "too large to be a measurement"
            raise InputError(f"{path}, row {rows[at]}, {name}: {significant(values[at])} {unit} is {fault}.")

    columns["distance"] = columns["distance"].round(6)  # readings a millimetre apart are at one distance

    shoes: dict[str | None, list[int]] = {}
    spelled: dict[str, str] = {}
    for at, name in enumerate(names):
        if name is not None and spelled.setdefault(name.casefold(), name) != name:
            raise InputError(
                f"{path}, row {rows[at]}: is the shoe {name!r} the same as {spelled[name.casefold()]!r}? "
                "Spell them alike, or further apart."
            )
        shoes.setdefault(name, []).append(at)
    if len(shoes) > MAX_SHOES:
        raise InputError(f"{path} has {grouped(len(shoes))} shoes; the limit is {grouped(MAX_SHOES)}.")

    def readings(name: str | None) -> Readings:
        own = np.array(shoes[name])
        order = np.lexsort([values[own] for values in reversed(columns.values())])
        own = own[order]  # the same, however the file's rows are ordered
        thickness = {place: columns[place][own] for place in PLACES if place in columns}
        return Readings(name, rows[own], columns["distance"][own], thickness)

    return [readings(name) for name in sorted(shoes, key=str)], table.ignored
