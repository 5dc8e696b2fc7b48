"""The table of the kinds of node, which evaluators, printers and parsers read.

A new function is one row here, and one in OPERATIONS of lesson/web/graph.js. The provers need nothing: they
take a kind that they have no rule for as a number of which nothing is known. The kinds without a `ball` are
no plain functions of their arguments' values, so each evaluator has a rule of its own for them.
"""

import math
import operator
from collections.abc import Callable
from typing import Any, Literal, NamedTuple, TypeAlias

from flint import arb, fmpq

from geomkit.exact import double_double
from geomkit.exact.relations import Relation

Op: TypeAlias = str  # the name of a kind
UnitRule: TypeAlias = Literal["constant", "none", "common", "product", "quotient", "root", "angle", "unknown"]

# They serve for balls, fractions and polynomials alike.
OPERATORS: dict[Op, Callable[..., Any]] = {
    "add": operator.add, "sub": operator.sub, "mul": operator.mul,
    "div": operator.truediv, "neg": operator.neg,
}  # fmt: skip
ARITHMETIC = frozenset(OPERATORS)


class Domain(NamedTuple):
    """A node exists only where `relation` holds between this argument and zero."""

    argument: int
    relation: Relation
    failure: str


class Kind(NamedTuple):
    """One row. `array` and `sympy` are handed their library first, so that the table imports neither."""

    name: Op  # also in the lesson's page
    arity: int | None  # None: any number of arguments
    domain: Domain | None = None
    partial: bool = False  # it may not exist, in a way that no `domain` can state
    signed: tuple[int, ...] = ()  # the arguments whose signs must be beyond doubt, beside that of the domain
    jumps: bool = False  # where one of those changes its sign
    cancels: bool = False  # its value may be far smaller than the rounding errors of its arguments
    root_degree: int = 0  # 2 for a square root
    at_fraction: Callable[[fmpq], fmpq | None] | None = None  # its value, where that is a fraction too
    ball: Callable[..., arb] | None = None  # NaN outside the domain
    array: Callable[..., Any] | None = None  # on the values of arrays/shaken.py; NaN outside the domain
    doubled: Callable[..., double_double.Pair] | None = None  # if None, `ball` is used on each row
    # By each live part: constants, or a function of its place and the values. If None, differences are taken.
    derivative: tuple[float, ...] | Callable[..., float] | None = None
    sympy: Callable[..., Any] | None = None
    symbol: str = ""  # of an infix operator
    saved: str = ""  # its name in a saved sketch, if that differs
    geogebra: str = ""  # likewise
    unit: UnitRule = "unknown"  # of its value: "common" is that of its last two arguments


def _root_of_square(x: fmpq) -> fmpq | None:
    return fmpq(x.p.isqrt(), x.q.isqrt()) if x >= 0 and x.p.is_square() and x.q.is_square() else None


def _square_root(x: arb) -> arb:
    """Of a ball around zero, the part below zero is left out."""
    root = x.sqrt()
    return root if root.is_finite() or not x.is_finite() or x < 0 else x.nonnegative_part().sqrt()


def _quotient(np: Any, a: Any, b: Any) -> Any:
    """NumPy is set to raise on a division by zero."""
    try:
        return a / b
    except FloatingPointError:
        return a / np.where(b == 0, np.nan, b)


def _raised(np: Any, base: Any, exponent: Any) -> Any:
    exists = (base > 0) | ((base == 0) & (exponent > 0))
    return np.where(exists, np.where(exists, base, 1) ** exponent, np.nan)


def _wave(np: Any, angle: Any, value: Any, slope: Any) -> Any:
    """The shaken copy follows the tangent: a large angle's shake may come round to the same value."""
    step = angle[1] - angle[0]
    return np.array([value, value + step * (slope + np.copysign(step, slope))])


def _select(np: Any, test: Any, if_positive: Any, otherwise: Any) -> Any:
    chosen = np.where(test[0] > 0, if_positive, otherwise)
    return np.where(undefined, np.nan, chosen) if (undefined := np.isnan(test[0])).any() else chosen


def _piecewise(sympy: Any, test: Any, if_positive: Any, otherwise: Any) -> Any:
    if test == if_positive == -otherwise:
        return abs(test)
    try:
        return sympy.Piecewise((if_positive, test > 0), (otherwise, True))
    except TypeError:  # the test isn't real, so this is within an arm that never exists
        return sympy.nan


_ROWS = (
    Kind("rational", 0, unit="constant"),  # payload: fmpq
    Kind("parameter", None, unit="none"),  # payload: Binding; argument: its value, if that is no fraction
    Kind("pi", 0, ball=arb.pi, sympy=lambda sympy: sympy.pi, geogebra="π", unit="constant"),
    Kind(
        "add", 2, cancels=True, symbol="+", unit="common",
        ball=operator.add, array=lambda np, a, b: a + b, doubled=double_double.add,
        derivative=(1.0, 1.0), sympy=lambda sympy, a, b: a + b,
    ),
    Kind(
        "sub", 2, cancels=True, symbol="-", unit="common",
        ball=operator.sub, array=lambda np, a, b: a - b,
        doubled=lambda a, b: double_double.add(a, double_double.negate(b)),
        derivative=(1.0, -1.0), sympy=lambda sympy, a, b: a - b,
    ),
    Kind(
        "mul", 2, symbol="*", unit="product",
        ball=operator.mul, array=lambda np, a, b: a * b, doubled=double_double.multiply,
        derivative=lambda place, a, b: a if place else b, sympy=lambda sympy, a, b: a * b,
    ),
    Kind(
        "div", 2, Domain(1, "!=", "division by zero"), symbol="/", unit="quotient",
        ball=operator.truediv, array=_quotient, doubled=double_double.divide,
        derivative=lambda place, a, b: (-a / b if place else 1) / b, sympy=lambda sympy, a, b: a / b,
    ),
    Kind(
        "neg", 1, unit="common",
        ball=operator.neg, array=lambda np, x: -x, doubled=double_double.negate,
        derivative=(-1.0,), sympy=lambda sympy, x: -x,
    ),
    Kind(
        "sqrt", 1, Domain(0, ">=", "the square root of a negative number"), root_degree=2, unit="root",
        at_fraction=_root_of_square,
        ball=_square_root, array=lambda np, x: np.sqrt(x), doubled=double_double.square_root,
        derivative=lambda place, x: 0.5 / math.sqrt(max(x, 0)), sympy=lambda sympy, x: sympy.sqrt(x),
    ),
    Kind(
        "cbrt", 1, signed=(0,), root_degree=3, unit="root",
        ball=lambda x: x.root(3) if x >= 0 else -(-x).root(3), array=lambda np, x: np.cbrt(x),
        sympy=lambda sympy, x: sympy.real_root(x, 3),
    ),
    Kind(
        "pow", 2, Domain(0, ">=", "this power of a negative number"), partial=True,
        ball=operator.pow, array=_raised, sympy=lambda sympy, base, exponent: base**exponent,
    ),
    Kind(
        "sin", 1, cancels=True, unit="none", at_fraction=lambda x: None if x else x,
        ball=arb.sin, array=lambda np, x: _wave(np, x, np.sin(x[0]), np.cos(x[0])),
        derivative=lambda place, x: math.cos(x), sympy=lambda sympy, x: sympy.sin(x),
    ),
    Kind(
        "cos", 1, cancels=True, unit="none", at_fraction=lambda x: None if x else fmpq(1),
        ball=arb.cos, array=lambda np, x: _wave(np, x, np.cos(x[0]), -np.sin(x[0])),
        derivative=lambda place, x: -math.sin(x), sympy=lambda sympy, x: sympy.cos(x),
    ),
    Kind(
        "atan2", 2, partial=True, signed=(0, 1), jumps=True, unit="angle",
        ball=arb.atan2, sympy=lambda sympy, y, x: sympy.atan2(y, x),
        array=lambda np, y, x: np.where((y == 0) & (x == 0), np.nan, np.arctan2(y + 0.0, x)),  # −0.0 gives −π
        derivative=lambda place, y, x: (-y if place else x) / (y**2 + x**2),
    ),
    Kind(
        "sign", 1, signed=(0,), jumps=True, geogebra="sgn", unit="none",
        at_fraction=lambda x: fmpq((x > 0) - (x < 0)),
        array=lambda np, x: np.sign(x), sympy=lambda sympy, x: sympy.sign(x),
    ),
    # Arguments: a test, the value if it is positive, and the value otherwise. Only the chosen one need exist.
    Kind(
        "where", 3, signed=(0,), jumps=True, saved="if_positive", unit="common",
        array=_select, derivative=(1.0,), sympy=_piecewise,
    ),
    # Arguments: a polynomial's coefficients, constant first. Payload: which distinct real root, ascending.
    Kind("root", None, partial=True, cancels=True),
    # Arguments: a numerical solver's inputs. Payload: the Solver, and which of its outputs.
    Kind("solved", None, partial=True),
)  # fmt: skip
KINDS = {kind.name: kind for kind in _ROWS}
