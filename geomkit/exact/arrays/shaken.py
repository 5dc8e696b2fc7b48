"""Floats that show how far they can be trusted.

A number is an array of shape (2, rows): its values, and a shaken copy of them. In the copy, each term of a
sum is moved at random by about SHAKE, which is eight million rounding errors. What hardly moves under that
can't have been decided by rounding. This is the idea of Vignes's stochastic arithmetic. Worst-case error
bounds would overshoot by a factor of a million after a few intersections.
"""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Shaken: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

SHAKE = 2.0**-30
_ROUNDING = 2.0**-53
_CAUTION = 4  # one random shake may understate the error
_SLIGHT = 1e-3  # of a factor's shake, which then can't undo that of the other


def is_steady(x: Shaken, within: float) -> bool:
    """A quick test that no row moves by this share of itself. If it fails, the rows need a look."""
    ratio = x[1] / x[0]
    return bool(1 - within < ratio[ratio.argmin()] and ratio[ratio.argmax()] < 1 + within)  # beats min()


def moved_beyond(x: Shaken, share: float) -> Mask:
    """A zero in both copies is a true one, such as 0·x. NaN means undefined."""
    return ~(np.abs(x[1] - x[0]) <= np.abs(x[0]) * share) & (x[0] == x[0])  # type: ignore[no-any-return]


def unsigned(x: Shaken) -> Mask:
    """Where the sign is in doubt."""
    return moved_beyond(x, 0.5)


def allowed_move(tolerance: float) -> float:
    return tolerance * SHAKE / (_CAUTION * _ROUNDING)


def coarser_than(x: Shaken, tolerance: float) -> Mask:
    """Where rounding may have cost more than the tolerance, which is relative above 1 and absolute below."""
    allowed = np.maximum(np.abs(x[0]), 1.0) * allowed_move(tolerance)
    return ~(np.abs(x[1] - x[0]) <= allowed) & (x[0] == x[0])  # type: ignore[no-any-return]


def distinct(columns: Sequence[Any], rows: int) -> tuple[Any, Any]:
    """The first row of each kind, and each row's kind."""
    first, kinds = np.zeros(1, dtype=np.intp), np.zeros(rows, dtype=np.intp)
    for column in columns:
        if (column != column[0]).any():
            values, ranks = np.unique(column, return_inverse=True)
            _, first, kinds = np.unique(kinds * len(values) + ranks, return_index=True, return_inverse=True)
    return first, kinds


def unfolded_product(a: Shaken, b: Shaken) -> Shaken:
    """For long chains. A shake that has grown to the numbers' own size must go on growing, not fold back."""
    with np.errstate(all="ignore"):
        is_linear = is_steady(b, _SLIGHT) or (a is not b and is_steady(a, _SLIGHT))
    if is_linear:
        return a * b
    value, first, second = a[0] * b[0], a[1] - a[0], b[1] - b[0]
    step = a[0] * second + b[0] * first
    return np.array([value, value + step + np.copysign(first * second, step)])


def seam(test: Shaken) -> Floats:
    """How far a seamless choice may be off, in the rows where its test has no sure sign.

    It is no round multiple of the test's shake, which max(a, b) − a would take away again.
    """
    return np.where(unsigned(test), np.abs(test[1] - test[0]) * np.e, 0.0)


def real_root(coefficients: Sequence[Shaken], index: int, count: int) -> tuple[Shaken, Mask]:
    """One of a polynomial's real roots, and the rows where it surely has `count` of them, all simple.

    Discs about the approximate roots, of n times the Weierstrass correction, hold one true root each where
    they are disjoint. One that is centred on the real axis then holds a real root.
    """
    values, shaken = np.stack(np.broadcast_arrays(*coefficients), axis=2)
    errors = np.abs(shaken - values)
    rows, degree = len(values), values.shape[1] - 1
    monic = values[:, :-1] / values[:, -1:]
    usable = np.isfinite(monic).all(axis=1)
    companion = np.tile(np.eye(degree, k=-1), (rows, 1, 1))
    companion[usable, :, -1] = -monic[usable]
    roots = np.linalg.eigvals(companion).astype(complex)

    powers = roots[:, :, None] ** np.arange(degree + 1)
    # What is left over at an approximate root is a true error, so it is enlarged as a shake would be.
    left_over = np.abs(powers @ values[:, :, None]) * allowed_move(1)
    height = left_over + np.abs(powers) @ errors[:, :, None]
    gaps, itself = np.abs(roots[:, :, None] - roots[:, None, :]), np.eye(degree, dtype=bool)
    lead = np.maximum(np.abs(values[:, -1:]) - errors[:, -1:], 0.0)
    radii = degree * height[:, :, 0] / (lead * np.where(itself, 1.0, gaps).prod(axis=2))
    disjoint = (itself | (gaps > 2 * (radii[:, :, None] + radii[:, None, :]))).all(axis=(1, 2))

    real = roots.imag == 0
    place = np.arange(rows), np.argsort(np.where(real, roots.real, np.inf), axis=1)[:, min(index, degree - 1)]
    sure = usable & disjoint & (real.sum(axis=1) == count) & np.isfinite(radii).all(axis=1)
    return np.array([roots.real[place], roots.real[place] + radii[place]]), sure
