"""What a file's rows hold, before anything is known of their meaning."""

import unicodedata
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\x1a"))


def as_seen(text: str) -> str:
    """Texts that look alike become equal: no invisible characters, and each accent joined to its letter."""
    return unicodedata.normalize("NFC", text.translate(_INVISIBLE))


@dataclass(frozen=True)
class Shown:
    """A number to which its cell's format adds a unit. A stored 0.2 that shows as 20% is 20 and %."""

    numeral: str
    unit: str
    stored: float

    def __str__(self) -> str:
        return f"{self.numeral} {self.unit}"


@dataclass(frozen=True)
class Worded:
    """A number to which its cell's format adds a word that can't be taken for its unit."""

    stored: float
    word: str

    def __str__(self) -> str:
        return str(self.stored)


@dataclass(frozen=True)
class Unreadable:
    """A cell that is refused if it is wanted."""

    reason: str

    def __str__(self) -> str:
        return "?"


Cell: TypeAlias = str | float | Shown | Worded | Unreadable
Row: TypeAlias = tuple[int, list[Cell]]  # with its number, as an editor or a spreadsheet shows it


@dataclass(frozen=True)
class Sheet:
    """One way to read the file: a workbook's sheet, or its text cut at one `delimiter`.

    `merged` gives the last row of a cell that spans several, by its first row and its place in that row.
    """

    place: str
    rows: Callable[[], Iterator[Row]]
    delimiter: str = ""
    merged: Mapping[tuple[int, int], int] = field(default_factory=dict)
