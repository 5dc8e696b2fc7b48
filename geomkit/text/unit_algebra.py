"""Units as products of powers, and how far apart two of them are. No number is ever changed by this."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from typing import TypeAlias, TypeVar

from geomkit.errors import InputError
from geomkit.exact import rough_float
from geomkit.text.numbers import significant
from geomkit.text.unit_spelling import groupings
from geomkit.text.units import conversion

T = TypeVar("T")
Powers: TypeAlias = frozenset[tuple[str, float]]  # N/mm² is {("N", 1), ("mm", -2)}

_REMARK = re.compile(r"(?<=[\w°%])(?:,| +(?:[(±]|(?:min|max|ref|typ|nom)\.?$)).*", re.IGNORECASE)
_RAISED: dict[float, str] = {1: "", 2: "²", 3: "³"}
_KINDS = {
    "m": {"m": 1}, "N": {"N": 1}, "Pa": {"N": 1, "m": -2}, "rad": {"rad": 1}, "s": {"s": 1},
    "kg": {"N": 1, "s": 2, "m": -1}, "N*m": {"N": 1, "m": 1}, "W": {"N": 1, "m": 1, "s": -1}, "": {},
    "m/s": {"m": 1, "s": -1}, "rad/s": {"rad": 1, "s": -1},
}  # fmt: skip
# Pint takes longer to load than most sketches take to build, so it is only asked about other units.
_COMMON = {
    **{
        prefix + kind: (kind, size)
        for kind in ("m", "N", "Pa")
        for prefix, size in {"μ": 1e-6, "m": 1e-3, "c": 1e-2, "": 1, "k": 1e3, "M": 1e6, "G": 1e9}.items()
    },
    "rad": ("rad", 1), "deg": ("rad", math.pi / 180), "°": ("rad", math.pi / 180), "rev": ("rad", math.tau),
    "s": ("s", 1), "min": ("s", 60), "h": ("s", 3600), "kg": ("kg", 1), "%": ("", 0.01),
    "rpm": ("rad/s", math.tau / 60),
    "kgf": ("N", 9.80665), "tf": ("N", 9806.65), "lbf": ("N", 4.4482216152605), "kip": ("N", 4448.2216152605),
}  # fmt: skip


def without_remark(unit: str) -> str:
    """The m of "m (ref)" or "m min", as drawings write them."""
    return _REMARK.sub("", unit)


@lru_cache(maxsize=256)
def powers_of(unit: str) -> Powers:
    """Text that isn't a plain product or quotient counts as one word."""
    if not (readings := groupings(without_remark(unit))):
        return frozenset({(unit, 1)})
    return collected((word, own * outer) for word, own, outer in readings[-1] if word != "dimensionless")


@lru_cache(maxsize=1024)
def product(a: Powers, b: Powers, exponent: float) -> Powers:
    """a × b^exponent. A radian drops out beside another unit, as in the length of an arc."""
    both = [*a, *((word, power * exponent) for word, power in b)]
    return collected((word, power) for word, power in both if not (a and b and word == "rad"))


def written(powers: Powers) -> str:
    above, below = (
        "·".join(
            word + _RAISED.get(abs(power), f"^{significant(abs(power))}")
            for word, power in sorted(powers, key=lambda factor: ("N" not in factor[0], factor))
            if power * side > 0
        )
        for side in (1, -1)
    )
    return f"{above or 1}/{f'({below})' if '·' in below else below}" if below else above


@lru_cache(maxsize=1024)
def decades(source: Powers, target: Powers) -> float | None:
    """log₁₀ of the factor that takes a number from one unit to the other. None for units of two kinds."""
    quotient = collected([*source, *((word, -power) for word, power in target)])
    sizes = [(*_size(word), power) for word, power in quotient]
    bases = ((_KINDS.get(kind, {kind: 1}), power) for kind, _, power in sizes)
    if collected((base, times * power) for parts, power in bases for base, times in parts.items()):
        return None
    return round(sum(math.log10(size) * power for _, size, power in sizes), 9)


def decades_to_newtons(powers: Powers) -> set[float]:
    """The `decades` that may take a unit such as kN/m to newtons, when plain numbers supply its lengths.

    Empty if the unit holds no force.
    """
    sizes = [(_size(word)[0], math.log10(_size(word)[1]) * power) for word, power in powers]
    own = {kind for kind, _ in sizes} & {"N", "kg", "Pa", "N*m", "W"}
    bare = round(sum(size for kind, size in sizes if kind in own or not kind), 9)
    in_metres = round(sum(size for _, size in sizes), 9)
    on_square_millimetres = bare - 6 if "Pa" in own else bare
    return {bare, in_metres or bare, on_square_millimetres} if own else set()


def kind_of_unit(unit: str) -> str | None:
    """m, N, Pa, rad or kg, for a length, a force, a pressure, an angle or a mass."""
    kinds = ("m", "N", "Pa", "rad", "kg")
    return next((kind for kind in kinds if decades(powers_of(unit), powers_of(kind)) is not None), None)


def is_mechanical(unit: str) -> bool:
    """Whether it is made of units of mechanics alone. Pint takes many other short words for units too."""
    return bool(unit) and all(_size(word)[0] in _KINDS for word, _ in powers_of(unit))


def are_of_two_kinds(unit: str, other: str) -> bool:
    """Whether both are units, and no factor leads from one to the other."""
    if unit == other or decades(powers_of(unit), powers_of(other)) is not None:
        return False
    with suppress(InputError):
        conversion(without_remark(unit), without_remark(other))  # as from rpm to 1/min
        return False
    return is_mechanical(unit) and is_mechanical(other)


@lru_cache(maxsize=256)
def _size(word: str) -> tuple[str, float]:
    """An unknown word is a kind of its own."""
    if word in _COMMON:
        return _COMMON[word]
    for kind in filter(None, _KINDS):
        with suppress(InputError):
            return kind, rough_float(conversion(word, kind))
    return word, 1


def collected(factors: Iterable[tuple[T, float]]) -> frozenset[tuple[T, float]]:
    """With the powers of like factors added up, and without those that cancel."""
    total: dict[T, float] = {}
    for word, power in factors:
        total[word] = total.get(word, 0) + power
    return frozenset((word, power) for word, power in total.items() if power)
