"""A sketch's inputs."""

import math
import re
from dataclasses import dataclass
from typing import TypeAlias

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import Real, nearest_float, number, rough_float
from geomkit.text.quantities import read_quantity

Bounds: TypeAlias = tuple[Real | None, Real | None]


@dataclass(frozen=True, eq=False)
class Parameter:
    """`given` is the value in `unit`, and `node` its place in the graph.

    One that `follows` has an expression of other parameters as its value, until it is set.
    """

    name: str
    given: Real
    node: Real
    unit: str
    range: Bounds
    exclusive: bool
    slider: Bounds
    about: str
    follows: bool

    def read(self, value: object) -> Real:
        """Another value for it, which must be within its range."""
        exactly = read_value(self.name, value, self.unit)
        check_range(self.name, exactly, self.range, self.exclusive, self.unit)
        return exactly


def read_value(name: str, value: object, unit: str) -> Real:
    """An input's value, from a number or from text such as "0.2" or "1/3"."""
    try:
        return read_quantity(value, unit) if isinstance(value, str) else number(value)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def checked_bounds(name: str, bounds: object) -> Bounds:
    if bounds is None:
        return None, None
    if not isinstance(bounds, tuple | list) or len(bounds) != 2:
        raise InputError(f"The range of {name} must be (least, greatest), not {bounds!r}.")
    low, high = (None if each is None else number(each) for each in bounds)
    if any(each is not None and not exact.is_constant(each) for each in (low, high)):
        raise InputError(f"The range of {name} must be constant. State a limit that moves with require().")
    if low is not None and high is not None and low > high:
        raise InputError(
            f"The range of {name} runs backwards: {rough_float(low):g} to {rough_float(high):g}."
        )
    return low, high


def range_wording(bounds: Bounds, exclusive: bool, unit: str = "") -> str:
    low, high = (None if each is None else f"{rough_float(each):g}" for each in bounds)
    parts = [f"{'above' if exclusive else 'at least'} {low}"] if low else []
    parts += [f"{'below' if exclusive else 'at most'} {high}"] if high else []
    words = f"from {low} to {high}" if low and high and not exclusive else " and ".join(parts)
    return words and f"{words} {unit}".strip()


def check_range(name: str, value: Real, bounds: Bounds, exclusive: bool, unit: str) -> None:
    low, high = bounds
    margins = ([value - low] if low is not None else []) + ([high - value] if high is not None else [])
    if any(margin <= 0 if exclusive else margin < 0 for margin in margins):
        raise InputError(
            f"{name} must be {range_wording(bounds, exclusive, unit)}, not {_shown(value, bounds)}."
        )


def _shown(value: Real, bounds: Bounds) -> str:
    """A refused value, with enough digits to tell it from the limit that it crosses."""
    near = nearest_float(value)
    limits = {f"{nearest_float(each):.10g}" for each in bounds if each is not None and each != value}
    if math.isfinite(near) and f"{near + 0.0:.10g}" not in limits:
        return f"{near:.10g}"
    return re.sub(r"\.?0*(?=e|$)", "", text, count=1) if "." in (text := value.digits(40)) else text
