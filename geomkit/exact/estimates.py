"""Arithmetic on arrays of floats that carries a bound on its own rounding error."""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

UNIT = 2.0**-52  # twice the rounding error of one operation, which covers the rounding of the bounds too
_LIBRARY = 4  # roundings allowed to a function of the maths library
_TINY = 1e-300


class Estimate:
    """Each true value is within `error` × UNIT of its `value`. NaN stands for a number that doesn't exist."""

    __slots__ = ("error", "size", "value")

    def __init__(self, value: Any, error: Any, size: Any = None) -> None:
        self.value: Floats = value
        self.error: Floats = error
        self.size: Floats = np.abs(value) if size is None else size

    @classmethod
    def of_decimals(cls, value: Floats) -> "Estimate":
        """Floats that mean the decimals they show."""
        size = np.abs(value)
        return cls(value, np.where((size < 2.0**53) & (value == np.rint(value)), 0.0, size), size)

    def unsigned(self) -> Mask:
        """Where the sign is in doubt. A zero with no error is not."""
        return self.size < self.error * (2 * UNIT)

    def coarser_than(self, tolerance: float) -> Mask:
        """The tolerance is relative above 1 and absolute below."""
        return self.error * (UNIT / tolerance) > np.maximum(self.size, 1.0)


def _rounded(value: Floats, inherited: Floats, roundings: int = 1) -> Estimate:
    size = np.abs(value)
    inherited += size if roundings == 1 else roundings * size
    return Estimate(value, inherited, size)


def _product(a: Estimate, b: Estimate) -> Estimate:
    if b.value.size > a.value.size:
        a, b = b, a
    inherited = a.error * (b.size + b.error * UNIT)
    inherited += a.size * b.error
    return _rounded(a.value * b.value, inherited)


def _quotient(a: Estimate, b: Estimate) -> Estimate:
    divisor = b.value if b.value.all() else np.where(b.value == 0, np.nan, b.value)
    value = a.value / divisor
    return _rounded(value, (a.error + np.abs(value) * b.error) / (b.size - b.error * UNIT))


def _square_root(a: Estimate) -> Estimate:
    value = np.sqrt(a.value)
    return Estimate(value, a.error / (value + _TINY) + value, value)


def _cube_root(a: Estimate) -> Estimate:
    value = np.cbrt(a.value)
    return _rounded(value, a.error / (value * value + _TINY), _LIBRARY)


def _direction(y: Estimate, x: Estimate) -> Estimate:
    reach, slack = np.maximum(x.size, y.size), x.error + y.error
    value = np.where(reach == 0, np.nan, np.arctan2(y.value + 0.0, x.value))  # −0.0 would give −π
    turn = np.where(y.size + y.error == 0, 0.0, slack / np.maximum(reach - slack * UNIT, reach * UNIT))
    return _rounded(value, turn, _LIBRARY)


def _chosen(test: Estimate, if_positive: Estimate, otherwise: Estimate) -> Estimate:
    positive = test.value > 0
    value = np.where(positive, if_positive.value, otherwise.value)
    value[np.isnan(test.value)] = np.nan
    return Estimate(value, np.where(positive, if_positive.error, otherwise.error))


OPERATIONS: dict[str, Callable[..., Estimate]] = {
    "add": lambda a, b: _rounded(a.value + b.value, a.error + b.error),
    "sub": lambda a, b: _rounded(a.value - b.value, a.error + b.error),
    "mul": _product,
    "div": _quotient,
    "neg": lambda a: Estimate(-a.value, a.error, a.size),
    "sqrt": _square_root,
    "cbrt": _cube_root,
    "sin": lambda a: _rounded(np.sin(a.value), a.error.copy(), _LIBRARY),
    "cos": lambda a: _rounded(np.cos(a.value), a.error.copy(), _LIBRARY),
    "atan2": _direction,
    "sign": lambda a: Estimate(np.sign(a.value), np.zeros_like(a.value)),
    "where": _chosen,
}

# The arguments whose signs must be beyond doubt before the operation is carried out.
SIGNED_ARGUMENTS = {"div": (1,), "sqrt": (0,), "cbrt": (0,), "atan2": (0, 1), "sign": (0,), "where": (0,)}


def real_root(coefficients: Sequence[Estimate], index: int, count: int) -> tuple[Estimate, Mask]:
    """One of a polynomial's real roots, and the rows where it surely has `count` of them, all simple.

    Smith's discs about the approximate roots hold one true root each where they are disjoint (B. T. Smith,
    J. ACM 17, 1970). A disc that is centred on the real axis then holds a real one.
    """
    values = np.stack(np.broadcast_arrays(*(each.value for each in coefficients)), axis=1)
    errors = np.stack(np.broadcast_arrays(*(each.error for each in coefficients)), axis=1) * UNIT
    rows, degree = len(values), values.shape[1] - 1
    monic = values[:, :-1] / values[:, -1:]
    usable = np.isfinite(monic).all(axis=1)
    companion = np.tile(np.eye(degree, k=-1), (rows, 1, 1))
    companion[usable, :, -1] = -monic[usable]
    roots = np.linalg.eigvals(companion).astype(complex)

    powers = roots[:, :, None] ** np.arange(degree + 1)
    doubt = errors + 4 * degree * UNIT * np.abs(values)
    height = np.abs(powers @ values[:, :, None]) + np.abs(powers) @ doubt[:, :, None]
    gaps, itself = np.abs(roots[:, :, None] - roots[:, None, :]), np.eye(degree, dtype=bool)
    lead = np.maximum(np.abs(values[:, -1:]) - errors[:, -1:], 0.0)
    radii = degree * height[:, :, 0] / (lead * np.where(itself, 1.0, gaps).prod(axis=2))
    disjoint = (itself | (gaps > 2 * (radii[:, :, None] + radii[:, None, :]))).all(axis=(1, 2))

    real = roots.imag == 0
    place = np.arange(rows), np.argsort(np.where(real, roots.real, np.inf), axis=1)[:, min(index, degree - 1)]
    sure = usable & disjoint & (real.sum(axis=1) == count) & np.isfinite(radii).all(axis=1)
    return _rounded(roots.real[place], radii[place] / UNIT), sure
