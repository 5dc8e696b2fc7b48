"""The exact number: a node of a shared, lazily evaluated expression graph."""

from __future__ import annotations

import itertools
import numbers
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Literal, Protocol, SupportsFloat, TypeAlias
from weakref import WeakValueDictionary

from flint import arb, fmpq

from geomkit import exact  # the evaluators import this module, so they are reached through the package
from geomkit.errors import InputError, UndecidedError, UndefinedError

if TYPE_CHECKING:
    import sympy

Op: TypeAlias = Literal[
    "rational",  # payload: fmpq
    "parameter",  # payload: Binding
    "pi",
    "add",
    "sub",
    "mul",
    "div",
    "neg",
    "sqrt",
    "cbrt",
    "sin",
    "cos",
    "atan2",  # args: y, x
    "sign",
    "where",  # args: test, value if test > 0, value otherwise; only the chosen one need exist
    "root",  # args: a polynomial's coefficients, constant first; payload: which distinct real root, ascending
    "solved",  # args: a numerical solver's inputs; payload: (Solver, which output)
]
Number: TypeAlias = "Real | int | float | Fraction | Decimal | SupportsFloat"
ARITHMETIC = frozenset({"add", "sub", "mul", "div", "neg"})

MAX_EXPONENT = 10_000  # of a power, and of ten in a decimal: 1e999999999 would fill the memory


class Owner(Protocol):
    """Whoever declared the parameters that a number depends on. It hears when Python reads that number."""

    def note_comparison(self, comparison: Comparison, outcome: bool) -> None: ...
    def note_float(self, value: Real) -> None: ...


@dataclass(frozen=True, slots=True)
class Binding:
    """A parameter's name and present value."""

    name: str
    value: fmpq


@dataclass(frozen=True, slots=True)
class SeveralOwners:
    """The owner of a number made from the parameters of two sketches."""

    first: Owner
    second: Owner

    def note_comparison(self, comparison: Comparison, outcome: bool) -> None:
        """A comparison across sketches inspects them, and decides neither."""

    def note_float(self, value: Real) -> None:
        """As for comparisons."""


_serials = itertools.count()
_interned: WeakValueDictionary[tuple[object, ...], Real] = WeakValueDictionary()


class Real:
    """An exact real number, with arithmetic and exact comparisons.

    Nothing is computed until a question is asked, so a division by zero is reported then.
    Attributes with a leading underscore belong to geomkit's evaluators.
    """

    __slots__ = (
        "__weakref__", "_args", "_ball", "_decision", "_depth", "_facts", "_op", "_owner", "_payload",
        "_precision", "_serial", "_taint",
    )  # fmt: skip

    def __init__(
        self, op: Op, args: tuple[Real, ...], payload: Any, owner: Owner | None, depth: int = 0
    ) -> None:
        self._op = op
        self._args = args
        self._payload = payload
        self._owner = owner
        self._serial = next(_serials)  # greater than that of every argument
        self._depth = depth  # of nested operations beyond + − × ÷: at 0 the number is plainly rational
        self._ball: arb | None = None
        self._precision = 0
        self._taint = 0
        self._decision: exact.Decision | None = None
        self._facts: dict[str, Any] | None = None  # what proofs have learnt: see `facts`

    def __add__(self, other: Number) -> Real:
        return _apply(add, self, other)

    def __radd__(self, other: Number) -> Real:
        return _apply(add, other, self)

    def __sub__(self, other: Number) -> Real:
        return _apply(subtract, self, other)

    def __rsub__(self, other: Number) -> Real:
        return _apply(subtract, other, self)

    def __mul__(self, other: Number) -> Real:
        return _apply(multiply, self, other)

    def __rmul__(self, other: Number) -> Real:
        return _apply(multiply, other, self)

    def __truediv__(self, other: Number) -> Real:
        return _apply(divide, self, other)

    def __rtruediv__(self, other: Number) -> Real:
        return _apply(divide, other, self)

    def __neg__(self) -> Real:
        return negate(self)

    def __pos__(self) -> Real:
        return self

    def __abs__(self) -> Real:
        return exact.where(self > 0, self, -self)

    def __pow__(self, exponent: Number) -> Real:
        return exact.power(self, exponent)

    def __lt__(self, other: Number) -> Comparison | bool:
        return _compare(self, other, "<")

    def __le__(self, other: Number) -> Comparison | bool:
        return _compare(self, other, "<=")

    def __gt__(self, other: Number) -> Comparison | bool:
        return _compare(self, other, ">")

    def __ge__(self, other: Number) -> Comparison | bool:
        return _compare(self, other, ">=")

    def __eq__(self, other: object) -> Comparison | bool:  # type: ignore[override]
        return _compare(self, other, "==")

    def __ne__(self, other: object) -> Comparison | bool:  # type: ignore[override]
        return _compare(self, other, "!=")

    def __hash__(self) -> int:
        return hash(exact.nearest_float(self))

    def __bool__(self) -> bool:
        return bool(self != 0)

    def __float__(self) -> float:
        if self._owner is not None:
            self._owner.note_float(self)
        return exact.nearest_float(self)

    def __format__(self, spec: str) -> str:
        return format(exact.nearest_float(self), spec) if spec else str(self)

    def __repr__(self) -> str:
        if self._op == "rational":
            return str(self._payload)
        try:
            return f"≈{exact.nearest_float(self):.15g}"
        except UndefinedError:
            return "undefined"

    def __copy__(self) -> Real:
        return self

    def __deepcopy__(self, memo: object) -> Real:
        return self

    def digits(self, count: int) -> str:
        """The number rounded to `count` significant digits, all of them correct."""
        return exact.digits(self, count)

    def sympy(self, *, symbolic: bool = False) -> sympy.Expr:
        """A closed form. With `symbolic`, the parameters stay symbols."""
        from geomkit.exact.closed_form import closed_form

        return closed_form(self, symbolic=symbolic)


Relation: TypeAlias = Literal["<", "<=", "==", "!=", ">=", ">"]
SIGNS: dict[Relation, tuple[int, ...]] = {
    "<": (-1,), "<=": (-1, 0), "==": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,),
}  # fmt: skip
OPPOSITE: dict[Relation, Relation] = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}


@dataclass(frozen=True, slots=True, eq=False)
class Comparison:
    """`value relation 0`, not yet decided. `where` keeps it live; Python's `if` decides it, as a guard."""

    value: Real
    relation: Relation

    def __bool__(self) -> bool:
        decision = exact.decide(self.value)
        if not decision.certain:
            raise UndecidedError(
                "These numbers can't be told apart, and no proof was found that they are equal. "
                "State it as a claim to get the verdict 'agrees'."
            )
        outcome = decision.sign in SIGNS[self.relation]
        if self.value._owner is not None:
            self.value._owner.note_comparison(self, outcome)
        return outcome

    def __invert__(self) -> Comparison:
        return Comparison(self.value, OPPOSITE[self.relation])


def node(op: Op, *args: Real, payload: object = None) -> Real:
    """The one node for this operation on these arguments."""
    key = (op, payload, *[arg._serial for arg in args])
    found = _interned.get(key)
    if found is None:
        owner = None
        for arg in args:
            if arg._owner is not None and arg._owner is not owner:
                owner = arg._owner if owner is None else SeveralOwners(owner, arg._owner)
        depth = max([arg._depth for arg in args], default=0) + (op not in ARITHMETIC)
        found = _interned[key] = Real(op, args, payload, owner, depth)
    return found


def facts(value: Real) -> dict[str, Any]:
    """The node's own cache. It lives as long as the node, and never changes the graph."""
    if value._facts is None:
        value._facts = {}
    return value._facts


def rational(value: fmpq) -> Real:
    key = (int(value.p), int(value.q))
    found = _interned.get(key)
    if found is None:
        found = _interned[key] = Real("rational", (), value, None)
    return found


def parameter(name: str, value: fmpq, owner: Owner) -> Real:
    return Real("parameter", (), Binding(name, value), owner)


def stand_in(value: Real, owner: Owner) -> Real:
    """A node of its own that equals `value`, so that a replay can replace it and nothing else."""
    return Real("add", (value, ZERO), None, owner, value._depth)


ZERO, ONE = rational(fmpq(0)), rational(fmpq(1))
pi = node("pi")


# x − x and 0·x are not folded: that would hide a division by zero inside x.
def add(a: Real, b: Real) -> Real:
    if a._op == b._op == "rational":
        return rational(a._payload + b._payload)
    if a is ZERO or b is ZERO:
        return b if a is ZERO else a
    return node("add", a, b) if a._serial < b._serial else node("add", b, a)


def subtract(a: Real, b: Real) -> Real:
    if a._op == b._op == "rational":
        return rational(a._payload - b._payload)
    if a is ZERO or b is ZERO:
        return negate(b) if a is ZERO else a
    return node("sub", a, b)


def multiply(a: Real, b: Real) -> Real:
    if a._op == b._op == "rational":
        return rational(a._payload * b._payload)
    if a is ONE or b is ONE:
        return b if a is ONE else a
    return node("mul", a, b) if a._serial < b._serial else node("mul", b, a)


def divide(a: Real, b: Real) -> Real:
    if a._op == b._op == "rational" and b is not ZERO:
        return rational(a._payload / b._payload)
    return a if b is ONE else node("div", a, b)


def negate(a: Real) -> Real:
    if a._op == "rational":
        return rational(-a._payload)
    return a._args[0] if a._op == "neg" else node("neg", a)


def number(value: object) -> Real:
    """An exact number from an int, Fraction, Decimal, sympy number, or a float as the decimal it shows."""
    converted = _convert(value)
    if converted is None:
        raise InputError(f"Expected a number, not {value!r}.")
    return converted


def _convert(value: object) -> Real | None:
    if isinstance(value, Real):
        return value
    if isinstance(value, bool):
        return None
    if isinstance(value, numbers.Rational):
        return rational(fmpq(int(value.numerator), int(value.denominator)))
    if isinstance(value, fmpq):
        return rational(value)
    if type(value).__module__.startswith("sympy."):
        from geomkit.exact.closed_form import from_sympy

        return from_sympy(value)
    if isinstance(value, numbers.Real | Decimal):
        shown = Decimal(str(value))
        if not shown.is_finite():
            raise InputError(f"Expected a finite number, not {value}.")
        if abs(shown.adjusted()) > MAX_EXPONENT:
            raise InputError(f"{shown:.3e} is out of reach: the limit is 1e±{MAX_EXPONENT}.")
        return rational(fmpq(*shown.as_integer_ratio()))
    return None


def _apply(operation: Callable[[Real, Real], Real], a: object, b: object) -> Real:
    left, right = _convert(a), _convert(b)
    if left is None or right is None:
        return NotImplemented  # type: ignore[no-any-return]
    return operation(left, right)


def _compare(a: Real, b: object, relation: Relation) -> Comparison | bool:
    other = _convert(b)
    if other is None:
        return NotImplemented  # type: ignore[no-any-return]
    comparison = Comparison(subtract(a, other), relation)
    return bool(comparison) if comparison.value._owner is None else comparison
