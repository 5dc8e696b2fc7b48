"""What an input may be. A sketch's parameters and a method's inputs are read, checked and worded here."""

import math
import re
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import Real, nearest_float, number, rough_float
from geomkit.text.numbers import significant
from geomkit.text.sentences import inputs as says
from geomkit.text.typed_numbers import read_quantity

Bounds: TypeAlias = tuple[Real | None, Real | None]
Kind: TypeAlias = Literal["continuous", "whole", "choice", "flag"]
Value: TypeAlias = Real | int | str | bool | None

_TRUE, _FALSE = ("true", "yes", "on", "1"), ("false", "no", "off", "0")
_SMALLEST, _LARGEST = 1e-30, 1e30  # beyond any machine, and safe for floats to multiply


@dataclass(frozen=True, eq=False)
class Declaration:
    """An input's name and the values that it takes.

    Only a continuous input can be a parameter of a sketch: the other kinds change a construction's shape.
    `bounds` are as written, and are checked only when `range` is used: a flag or an unset input has no use
    for them. An `optional` input may be None. A `moderate` one refuses numbers too large or too small for
    any machine.
    """

    name: str
    unit: str = ""
    bounds: object = None
    exclusive: bool = False
    slider: Bounds = (None, None)
    about: str = ""
    symbol: str = ""
    kind: Kind = "continuous"
    choices: tuple[str, ...] = ()
    optional: bool = False
    moderate: bool = False

    @property
    def range(self) -> Bounds:
        return checked_bounds(self.name, self.bounds)

    @property
    def is_continuous(self) -> bool:
        return self.kind == "continuous"

    @property
    def is_number(self) -> bool:
        return self.kind in ("continuous", "whole")

    def read(self, value: object) -> Value:
        """The checked value, from one that was passed in Python or typed as text."""
        if value is None and self.optional:
            return None
        if not self.is_number:
            return self._read_word(value)
        exactly = self.number(value)
        self.check_range(exactly)
        if self.moderate and exactly != 0 and not _SMALLEST <= abs(exactly) <= _LARGEST:
            sizes = f"from {significant(_SMALLEST)} to {significant(_LARGEST)}"
            raise InputError(f"{self.name} is {exactly.digits(3)}: its size must be {sizes}.")
        if self.is_continuous:
            return exactly
        if exactly != (whole := math.floor(exactly)):
            raise InputError(f"{self.name} must be a whole number, not {significant(rough_float(exactly))}.")
        return whole

    def _read_word(self, value: object) -> str | bool:
        word = str(value).strip().lower()
        if self.kind == "flag":
            if word not in _TRUE + _FALSE:
                raise InputError(f"{self.name} must be true or false, not {value!r}.")
            return word in _TRUE
        if word not in self.choices:
            raise InputError(f"{self.name} must be one of {', '.join(self.choices)}, not {value!r}.")
        return word

    def number(self, value: object) -> Real:
        """A number, or text such as "1/3" or "17 kN", in this input's unit. Its range isn't checked."""
        try:
            return read_quantity(value, self.unit) if isinstance(value, str) else number(value)
        except InputError as error:
            raise InputError(f"{self.name}: {error}") from None

    def margins(self, value: Real) -> list[Real]:
        """How far the value lies inside each end that the range has."""
        low, high = self.range
        return ([] if low is None else [value - low]) + ([] if high is None else [high - value])

    def refuses(self, margin: Any) -> Any:
        """Whether a margin puts the value out of range. For an array of margins, an array."""
        return margin <= 0 if self.exclusive else margin < 0

    def check_range(self, value: Real) -> None:
        if any(map(self.refuses, self.margins(value))):
            shown = _shown(value, self.range)
            raise InputError(says.OUT_OF_RANGE(name=self.name, range=self.range_wording(), value=shown))

    def range_wording(self, *, with_unit: bool = True) -> str:
        """Such as "from 0 to 5 mm" or "above 0". Empty if there is no range."""
        low, high = ("" if end is None else significant(rough_float(end)) for end in self.range)
        last = f"{high or low} {self.unit if with_unit else ''}".strip()
        if low and high:
            return (says.STRICTLY_BETWEEN if self.exclusive else says.BETWEEN)(low=low, high=last)
        if low:
            return (says.ABOVE if self.exclusive else says.AT_LEAST)(low=last)
        return high and (says.BELOW if self.exclusive else says.AT_MOST)(high=last)

    def as_parameter(self, given: Real, node: Real) -> "Parameter":
        value: dict[str, Any] = {"given": given, "node": node, "follows": not exact.is_constant(given)}
        return Parameter(**vars(self) | value)


@dataclass(frozen=True, eq=False, kw_only=True)
class Parameter(Declaration):
    """An input with its value in one sketch: `given` is in its unit, and `node` is its place in the graph.

    One that `follows` has an expression of other parameters as its value, until it is set.
    """

    given: Real
    node: Real
    follows: bool


def checked_bounds(name: str, bounds: object) -> Bounds:
    """A range or a slider's ends, from a pair of numbers of which either may be None, or from None."""
    if bounds is None:
        return None, None
    if not isinstance(bounds, tuple | list) or len(bounds) != 2:
        raise InputError(f"The range of {name} must be (least, greatest), not {bounds!r}.")
    low, high = (None if end is None else number(end) for end in bounds)
    if any(end is not None and not exact.is_constant(end) for end in (low, high)):
        raise InputError(f"The range of {name} must be constant. State a limit that moves with require().")
    if low is not None and high is not None and low > high:
        ends = f"{significant(rough_float(low))} to {significant(rough_float(high))}"
        raise InputError(f"The range of {name} runs backwards: {ends}.")
    return low, high


def _shown(value: Real, bounds: Bounds) -> str:
    """A refused value, with enough digits to tell it from the limit that it crosses."""
    near = nearest_float(value)
    limits = {significant(nearest_float(end), 10) for end in bounds if end is not None and end != value}
    if math.isfinite(near) and significant(near + 0.0, 10) not in limits:
        return significant(near, 10)
    return re.sub(r"\.?0*(?=e|$)", "", text, count=1) if "." in (text := value.digits(40)) else text
