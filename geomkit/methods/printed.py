"""What a paper printed, where that needs checking."""

import math
from dataclasses import KW_ONLY, dataclass
from decimal import Decimal, InvalidOperation
from typing import Literal, TypeAlias, get_args

from geomkit.errors import InputError, UnknownNameError

Status: TypeAlias = Literal["agrees", "misprint", "unexplained"]
Kind: TypeAlias = Literal["misprint", "approximation", "reading"]


@dataclass(frozen=True)
class Erratum:
    """A place where the method, as we build it, differs from the print.

    Its `kind` is "misprint" if the paper's own text shows the print to be wrong, "approximation" if it is
    a simplification that the author chose, and "reading" if the text allows more than one and this is ours.

    `place` says where in the paper, `printed` and `correct` give the two readings, and `evidence` says how
    we know. The method can follow a `runnable` one as printed, when `as_printed` is its `id`.

    >>> from geomkit import Erratum
    >>> Erratum("eq-3", place="eq. (3)", printed="sin α", correct="cos α", runnable=True).id
    'eq-3'
    """

    id: str
    _: KW_ONLY
    place: str
    printed: str
    correct: str
    evidence: str = ""
    runnable: bool = False
    kind: Kind = "misprint"

    def __post_init__(self) -> None:
        if self.kind not in get_args(Kind):
            raise UnknownNameError.among("kind of erratum", self.kind, get_args(Kind))


@dataclass(frozen=True, kw_only=True)
class Cell:
    """One printed number beside its recomputed value. They agree if they differ by at most `tolerance`.

    `table` is "text" for a number outside the tables. `documented` is the outcome that is expected, and
    `note` the reason for it. A `calibrated` number was used to infer an input, and an `echo` only repeats
    one, so neither is an independent check. Where our formula differs from the paper's, `recomputed`
    follows the paper's and `corrected` ours.

    >>> from geomkit import Cell
    >>> Cell(table="1", row="μ = 0.3", column="T", printed="2.4", recomputed=2.43, tolerance=0.05).status
    'agrees'
    """

    table: str
    row: str
    column: str
    printed: str
    recomputed: float
    tolerance: float
    documented: Status = "agrees"
    note: str = ""
    calibrated: bool = False
    echo: bool = False
    corrected: float | None = None

    def __post_init__(self) -> None:
        if self.documented not in get_args(Status):
            raise UnknownNameError.among("outcome", self.documented, get_args(Status))
        if not 0 <= self.tolerance < math.inf and math.isfinite(self.recomputed):
            raise InputError(f"A cell's tolerance must be finite and not negative, not {self.tolerance}.")
        _value(self.printed)

    @property
    def status(self) -> Status:
        """The outcome that was found. A difference that isn't documented is unexplained."""
        miss = abs(_value(self.printed) - Decimal(str(self.recomputed)))
        if miss.is_finite() and miss <= Decimal(str(self.tolerance)):
            return "agrees"
        return "misprint" if self.documented == "misprint" else "unexplained"


def _value(printed: str) -> Decimal:
    try:
        if isinstance(printed, str) and (value := Decimal(printed.replace("−", "-"))).is_finite():
            return value
    except InvalidOperation:
        pass
    raise InputError(f'A printed number is given as text, such as "2.40", not {printed!r}.')
