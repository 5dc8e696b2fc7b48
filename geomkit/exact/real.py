"""The exact number: a node of a shared, lazily evaluated expression graph."""

from __future__ import annotations

import itertools
import numbers
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Protocol, SupportsFloat, TypeAlias
from weakref import WeakValueDictionary, ref

from flint import arb, fmpq

from geomkit.errors import InputError, UndecidedError, UndefinedError
from geomkit.exact.kinds import ARITHMETIC, Op
from geomkit.exact.relations import OPPOSITE, SIGNS, Decision, Relation

if TYPE_CHECKING:
    import sympy

MAX_EXPONENT = 10_000  # of a power, and of ten in a decimal: 1e999999999 would fill the memory
MAX_BITS = 10_000_000  # of a constant's numerator or denominator

# The bits of a node's taint. Nothing that is tainted is ever proved.
NUMERICAL = 1  # it rests on a numerical solver
ASSUMED = 2  # it rests on an undecided number that was taken as zero


class Symbolic(Protocol):
    """What numbers need of the module `symbolic`."""

    def closed_form(self, value: Real, *, symbolic: bool) -> sympy.Expr | list[sympy.Eq]: ...
    def as_latex(self, form: sympy.Expr | list[sympy.Eq]) -> str: ...
    def displayed(self, value: Real) -> str | None: ...
    def for_sympy(self, value: Real) -> sympy.Expr: ...
    def from_sympy(self, expression: Any) -> Real: ...


class Evaluators:
    """The only calls that go up, to modules that import the caller. The package's `__init__` fills them in.

    There are two reasons. `float(x)` and `x < y` are methods of the class that every evaluator works on. And
    deciding a sign is recursive: a ball needs the exact sign of a divisor, whose proof is steered by balls.
    """

    decide: Callable[[Real], Decision]
    nearest_float: Callable[[Real], float]
    floor: Callable[[Real], int]
    digits: Callable[[Real, int], str]
    power: Callable[[Real, Number], Real]
    symbolic: Callable[[], Symbolic]


evaluators = Evaluators()


class Owner:
    """Whoever declared the parameters that a number depends on. It hears when Python reads that number."""

    def note_comparison(self, comparison: Comparison, outcome: bool) -> None: ...
    def note_float(self, value: Real) -> None: ...
    def note_hash(self) -> None: ...
    def note_text(self, text: str) -> None: ...


@dataclass(frozen=True)
class SeveralOwners(Owner):
    """The owner of a number made from the parameters of two sketches. Reading it decides neither."""

    first: Owner
    second: Owner


_UNKNOWN = arb.nan()
_serials = itertools.count()
_rationals: WeakValueDictionary[tuple[int, int], Real] = WeakValueDictionary()


class Real:
    """An exact real number, with arithmetic and exact comparisons.

    Get one from `number`, from a function such as `sqrt`, or from a sketch. It mixes with ints, Fractions,
    Decimals and floats, and a float stands for the decimal that it shows. Nothing is computed until a
    question is asked, so a division by zero is reported then. `float(x)` is the nearest float.

    Comparing constants gives a bool. If a sketch's parameter goes into either side, it gives a `Comparison`.

    >>> from geomkit import number, sqrt
    >>> sqrt(2) * sqrt(3) == sqrt(6)
    True
    >>> number(0.1) + 0.2
    3/10
    >>> (1 + sqrt(5)) / 2
    ≈1.61803398874989
    """

    __slots__ = (
        "__weakref__", "_args", "_ball", "_decision", "_depth", "_facts", "_nearby", "_op", "_owner",
        "_payload", "_precision", "_serial", "_taint", "_users", "_uses",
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
        self._ball = _UNKNOWN  # until `_precision` is positive
        self._precision = 0
        self._nearby: tuple[int, arb] | None = None  # see evaluate/nearby.py; with its precision
        self._users: dict[object, ref[Real]] | None = None  # the nodes of which this is the latest argument
        self._uses = 0  # as an argument: a node used once is only a step in some formula
        self._taint = 0
        self._decision: Decision | None = None
        self._facts: dict[str, Any] | None = None  # what proofs have learnt: see `facts`

    def __add__(self, other: Number) -> Real:
        return add(self, other) if type(other) is Real else _apply(add, self, other)

    def __radd__(self, other: Number) -> Real:
        return _apply(add, other, self)

    def __sub__(self, other: Number) -> Real:
        return subtract(self, other) if type(other) is Real else _apply(subtract, self, other)

    def __rsub__(self, other: Number) -> Real:
        return _apply(subtract, other, self)

    def __mul__(self, other: Number) -> Real:
        return multiply(self, other) if type(other) is Real else _apply(multiply, self, other)

    def __rmul__(self, other: Number) -> Real:
        return _apply(multiply, other, self)

    def __truediv__(self, other: Number) -> Real:
        return divide(self, other) if type(other) is Real else _apply(divide, self, other)

    def __rtruediv__(self, other: Number) -> Real:
        return _apply(divide, other, self)

    def __neg__(self) -> Real:
        return negate(self)

    def __pos__(self) -> Real:
        return self

    def __abs__(self) -> Real:
        if self._op == "rational":
            return rational(abs(self._payload))
        return node("where", (self, self, -self))

    def __pow__(self, exponent: Number) -> Real:
        return evaluators.power(self, exponent)

    def __rpow__(self, base: Number) -> Real:
        return evaluators.power(number(base), self)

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
        if self._owner is not None:
            self._owner.note_hash()
        return hash(evaluators.nearest_float(self))

    def __bool__(self) -> bool:
        return bool(self != 0)

    def __float__(self) -> float:
        if self._owner is not None:
            self._owner.note_float(self)
        return evaluators.nearest_float(self)

    def __floor__(self) -> int:
        if self._owner is not None:
            self._owner.note_float(self)
        return evaluators.floor(self)

    def __ceil__(self) -> int:
        return -(-self).__floor__()

    def __trunc__(self) -> int:
        return below if (below := self.__floor__()) >= 0 else self.__ceil__()

    __int__ = __trunc__

    def __round__(self, places: int | None = None) -> float:
        return round(float(self), places)

    def _sympy_(self) -> sympy.Expr:
        """sympy would otherwise take the float, which is inexact and no longer follows the parameters."""
        return evaluators.symbolic().for_sympy(self)

    def __format__(self, spec: str) -> str:
        return self._shown(format(float(self), spec)) if spec else str(self)

    def __repr__(self) -> str:
        if self._op == "rational":
            return str(self._payload)
        try:
            return self._shown(f"≈{evaluators.nearest_float(self):.15g}")
        except UndefinedError:
            return "undefined"

    def _shown(self, text: str) -> str:
        if self._owner is not None:
            self._owner.note_text(text)
        return text

    def __reduce__(self) -> tuple[Callable[..., Real], tuple[int, int]]:
        if self._op != "rational":
            raise TypeError("Only a fraction pickles by itself. Pickle the number's sketch, or its float.")
        return _fraction, (int(self._payload.p), int(self._payload.q))

    def __copy__(self) -> Real:
        return self

    def __deepcopy__(self, memo: object) -> Real:
        return self

    def digits(self, count: int) -> str:
        """The number rounded to `count` significant digits, all of them correct. A tie goes to the even one.

        >>> from geomkit import pi
        >>> pi.digits(30)
        '3.14159265358979323846264338328'
        """
        return self._shown(evaluators.digits(self, count))

    def sympy(self, *, symbolic: bool = False) -> sympy.Expr | list[sympy.Eq]:
        """A closed form. With `symbolic`, the parameters stay symbols, real and under their own names.

        A form too large to write out comes as a list of definitions, of which the last is the number's.
        A number from a numerical solver has none, and raises InputError.

        >>> from geomkit import sqrt
        >>> sqrt(3 + 2 * sqrt(2)).sympy()
        1 + sqrt(2)
        """
        return evaluators.symbolic().closed_form(self, symbolic=symbolic)

    def latex(self, *, symbolic: bool = False) -> str:
        """What `sympy` gives, as LaTeX."""
        text = evaluators.symbolic().as_latex(self.sympy(symbolic=symbolic))
        return text if symbolic else self._shown(text)

    def _repr_latex_(self) -> str | None:
        return evaluators.symbolic().displayed(self)


Number: TypeAlias = Real | int | float | Fraction | Decimal | SupportsFloat


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Comparison:
    """A comparison of numbers that follow a sketch's parameters, kept undecided as `value relation 0`.

    `where` keeps both outcomes open, and `~` gives the opposite. Python's `if` decides it at the present
    values, and the sketch then refuses inputs that would change the outcome. That raises UndecidedError if
    the two sides can be neither told apart nor proved equal.

    >>> from geomkit import Sketch, where
    >>> R = Sketch().param("R", 5)
    >>> float(where(R > 3, R, 3)), bool(~(R > 3))
    (5.0, False)
    >>> R > 3
    <Comparison: True for these values>
    """

    value: Real
    relation: Relation

    def __bool__(self) -> bool:
        decision = evaluators.decide(self.value)
        if not decision.certain:
            raise UndecidedError(
                "These numbers can't be told apart, and no proof was found that they are equal. "
                "State it as a claim to get the verdict 'agrees'."
            )
        outcome = decision.sign in SIGNS[self.relation]
        if self.value._owner is not None:
            self.value._owner.note_comparison(self, outcome)
        return outcome

    def __eq__(self, other: object) -> bool:
        """As of two bools, so that `(a > 0) != (b > 0)` tells whether the signs differ."""
        return bool(self) == other if isinstance(other, Comparison | int) else NotImplemented

    __hash__ = object.__hash__

    def __invert__(self) -> Comparison:
        return Comparison(self.value, OPPOSITE[self.relation])

    def __repr__(self) -> str:
        return f"<Comparison: {truth_in_words([self])}>"


def truth_in_words(comparisons: Iterable[Comparison]) -> str:
    """Whether all of them hold, for display. Unlike `bool`, this leaves no guard in a sketch."""
    is_certain = True
    try:
        for comparison in comparisons:
            decision = evaluators.decide(comparison.value)
            if decision.certain and decision.sign not in SIGNS[comparison.relation]:
                return "False for these values"
            is_certain &= decision.certain
    except UndefinedError as error:
        return f"undefined: {error}"
    return "True for these values" if is_certain else "undecided, since the two sides can't be told apart"


def node(op: Op, args: tuple[Real, ...], payload: object = None) -> Real:
    """The one node for this operation on these arguments."""
    if not args:
        return pi if op == "pi" else Real(op, args, payload, None, 1)
    latest, depth, owner = args[0], 0, None
    for arg in args:
        if arg._serial > latest._serial:
            latest = arg
        if arg._depth > depth:
            depth = arg._depth
        if arg._owner is not None and arg._owner is not owner:
            owner = arg._owner if owner is None else SeveralOwners(owner, arg._owner)
    if latest._users is None:
        latest._users = {}
    key = op if len(args) == 1 and payload is None else (op, payload, *[arg._serial for arg in args])
    known = latest._users.get(key)
    found = None if known is None else known()
    if found is None:
        found = Real(op, args, payload, owner, depth + (op not in ARITHMETIC))
        latest._users[key] = ref(found)
        for arg in args:
            arg._uses += 1
    return found


def _arithmetic(op: Op, a: Real, b: Real, code: int, reversed_code: int) -> Real:
    """As `node`, for the operations that make up most of a graph. The codes tell a∘b from b∘a."""
    if a._serial > b._serial:
        latest, key = a, b._serial * 8 + code
    else:
        latest, key = b, a._serial * 8 + reversed_code
    users = latest._users
    if users is None:
        users = latest._users = {}
    elif key in users and (found := users[key]()) is not None:
        return found
    owner = a._owner
    if b._owner is not owner and b._owner is not None:
        owner = b._owner if owner is None else SeveralOwners(owner, b._owner)
    found = Real(op, (a, b), None, owner, a._depth if a._depth > b._depth else b._depth)
    users[key] = ref(found)
    a._uses += 1
    b._uses += a is not b
    return found


def next_serial() -> int:
    """A number above the serial of every node so far, and below that of every later one."""
    return next(_serials)


def facts(value: Real) -> dict[str, Any]:
    """The node's own cache. It lives as long as the node, and never changes the graph."""
    if value._facts is None:
        value._facts = {}
    return value._facts


def rational(value: fmpq) -> Real:
    if value.height_bits() > MAX_BITS:  # an iteration on constants can double their digits at each turn
        raise InputError(
            f"This fraction is out of reach: it has over {MAX_BITS * 3 // 10} digits. "
            "Start from a parameter, whose arithmetic isn't written out."
        )
    return _fraction(int(value.p), int(value.q))


def _fraction(numerator: int, denominator: int) -> Real:
    """The node for a fraction in its lowest terms."""
    found = _rationals.get((numerator, denominator))
    if found is None:
        found = _rationals[numerator, denominator] = Real("rational", (), fmpq(numerator, denominator), None)
    return found


ZERO, ONE = rational(fmpq(0)), rational(fmpq(1))
pi = Real("pi", (), None, None, 1)


# x − x and 0·x are not folded: that would hide a division by zero inside x.
def add(a: Real, b: Real) -> Real:
    if a._op == b._op == "rational":
        return rational(a._payload + b._payload)
    if a is ZERO or b is ZERO:
        return b if a is ZERO else a
    return _arithmetic("add", a, b, 0, 0)


def subtract(a: Real, b: Real) -> Real:
    if a._op == b._op == "rational":
        return rational(a._payload - b._payload)
    if a is ZERO or b is ZERO:
        return negate(b) if a is ZERO else a
    return _arithmetic("sub", a, b, 2, 3)


def multiply(a: Real, b: Real) -> Real:
    if a._op == b._op == "rational":
        return rational(a._payload * b._payload)
    if a is ONE or b is ONE:
        return b if a is ONE else a
    return _arithmetic("mul", a, b, 1, 1)


def divide(a: Real, b: Real) -> Real:
    if a._op == b._op == "rational" and b is not ZERO:
        return rational(a._payload / b._payload)
    return a if b is ONE else _arithmetic("div", a, b, 4, 5)


def negate(a: Real) -> Real:
    if a._op == "rational":
        return rational(-a._payload)
    return a._args[0] if a._op == "neg" else node("neg", (a,))


def number(value: object) -> Real:
    """An exact number from an int, Fraction, Decimal, sympy number, or a float as the decimal it shows.

    Anything else raises InputError, as do a bool, an infinity and NaN.

    >>> from geomkit import number
    >>> number(0.1), number(1) / 3
    (1/10, 1/3)
    """
    if (converted := _convert(value)) is None:
        raise InputError(f"Expected a number, not {value!r}.")
    return converted


def _convert(value: object) -> Real | None:
    if isinstance(value, Real):
        return value
    if type(value) is int:
        return _fraction(value, 1)
    if type(value) is Fraction:
        return _fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, bool):
        return None
    if isinstance(value, numbers.Rational):
        return rational(fmpq(int(value.numerator), int(value.denominator)))
    if isinstance(value, fmpq):
        return rational(value)
    if type(value).__module__.startswith("sympy."):
        return evaluators.symbolic().from_sympy(value)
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
    if (other := _convert(b)) is None:
        return NotImplemented  # type: ignore[no-any-return]
    comparison = Comparison(subtract(a, other), relation)
    return bool(comparison) if comparison.value._owner is None else comparison
