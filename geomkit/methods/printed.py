"""What a paper printed, where that needs checking."""

from dataclasses import KW_ONLY, dataclass
from typing import Literal


@dataclass(frozen=True)
class Erratum:
    """A place where the print differs from what is right. A `runnable` one can be followed as printed."""

    id: str
    _: KW_ONLY
    place: str
    printed: str
    correct: str
    evidence: str = ""
    runnable: bool = False


@dataclass(frozen=True, kw_only=True)
class Cell:
    """One printed number beside its recomputed value. They agree if they differ by at most `tolerance`.

    `documented` is the outcome that is expected, and `note` the reason for it. A `calibrated` number was
    used to infer an input, so its agreement is no independent check.
    """

    table: str
    row: str
    column: str
    printed: str
    recomputed: float
    tolerance: float
    documented: Literal["agrees", "misprint", "unexplained"] = "agrees"
    note: str = ""
    calibrated: bool = False
    corrected: float | None = None
