"""A formula as its author wrote it, read back from the graph as far as the quantities that have names."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import ONE, Comparison, Real, number, pi
from geomkit.record.items import Entry

_HALF_TURN = number(180)
_DEEPEST_POWER = 2 * exact.MAX_EXPONENT.bit_length()  # a squaring and a product for each bit
_RUNS = {"add": ("add", "sub"), "sub": ("add", "sub"), "mul": ("mul",)}  # what each goes on from, unbracketed
INVERSES = ("atan2", "arcsin", "arccos")  # they give an angle, in the unit that the calculator is set to


@dataclass(frozen=True, eq=False)
class Quantity:
    """An input or a line, as a formula calls it. `name` is the input's own, or the line's symbol.

    A measure with no symbol of its own is called by its `points`: OT, ∠OAT, or x_T.
    """

    name: str
    value: Real
    unit: str
    kind: Literal["input", "line"]
    points: tuple[Entry, ...] = ()


@dataclass(frozen=True, eq=False)
class Term:
    """`kind` is that of a node, or one of these:

    quantity  with its `quantity`             radians, degrees  its part, converted
    power     its first part to its second    tan, arcsin, arccos, abs, min, max
    """

    kind: str
    parts: tuple[Term, ...] = ()
    constant: Real | None = None  # of a "rational"
    quantity: Quantity | None = None

    def walk(self) -> Iterator[Term]:
        yield self
        for part in self.parts:
            yield from part.walk()

    @property
    def quantities(self) -> list[Quantity]:
        return list(dict.fromkeys(term.quantity for term in self.walk() if term.quantity))

    @property
    def shape(self) -> tuple[str, ...]:
        """The same for formulas that differ only in their quantities and constants."""
        return tuple(term.kind for term in self.walk())

    @property
    def depth(self) -> int:
        """How many operations stand inside one another. A long sum or product counts as one."""
        depths = [part.depth + 1 for part in self.parts]
        if depths and self.parts[0].kind in _RUNS.get(self.kind, ()):
            depths[0] -= 1
        return max(depths, default=0)

    @property
    def is_angle(self) -> bool:
        """Whether it can be worked in degrees throughout, as a calculator set to degrees would."""
        angles = [part.is_angle for part in self.parts]
        match self.kind:
            case "radians":
                return self.parts[0].kind in ("quantity", "rational")
            case "add" | "sub" | "neg" | "abs" | "min" | "max":
                return all(angles)
            case "mul" | "div":
                return angles == [True, False] or (angles == [False, True] and self.kind == "mul")
        return self.kind in ("pi", *INVERSES)


class UnwritableError(Exception):
    """The formula is too long, or rests on a number that has neither a name nor a formula."""


class Reader:
    """`named` gives the term for a node that has a name. `choices` are what the formulas rest on."""

    def __init__(self, named: Callable[[Real], Term | None], most_terms: int) -> None:
        self._named, self._left = named, most_terms
        self._powers: dict[int, tuple[Real, int]] = {}
        self.choices: list[Comparison] = []

    def __call__(self, node: Real) -> Term:
        self._left -= 1
        if self._left < 0:
            raise UnwritableError
        return self._named(node) or self.opened(node)

    def opened(self, node: Real) -> Term:
        """Its own formula, even if it has a name."""
        kind, parts = exact.kind(node), exact.arguments(node)
        if kind in ("rational", "pi"):
            return Term(kind, constant=node if kind == "rational" else None)
        if kind in ("solved", "root", "parameter"):
            raise UnwritableError
        if exact.is_settable(node):  # it only stands in for its first part
            return self(parts[0])
        if converted := _conversion(node):
            inner = self(converted[1])
            is_undone = (converted[0], inner.kind) == ("degrees", "radians")
            return inner.parts[0] if is_undone else Term(converted[0], (inner,))
        if kind == "pow":
            return Term("power", tuple(map(self, parts)))
        if kind == "atan2":
            for name, (ratio, other) in (("arcsin", parts), ("arccos", parts[::-1])):
                if exact.kind(other) == "sqrt" and not self._named(other) and other is _other_leg(ratio):
                    return Term(name, (self(ratio),))
        if kind == "where":
            call = _choice_function(node)
            return _flattened(call[0], *map(self, call[1])) if call else self(self.taken(node))
        if kind == "div" and list(map(exact.kind, parts)) == ["sin", "cos"] and self._is_tangent(*parts):
            return Term("tan", (self(exact.arguments(parts[0])[0]),))
        if kind == "mul" and (power := self._as_power(node))[1] > 1:
            return Term("power", (self(power[0]), Term("rational", constant=number(power[1]))))
        return _tidied(Term(kind, tuple(map(self, parts))))

    def _is_tangent(self, sine: Real, cosine: Real) -> bool:
        is_named = self._named(sine) or self._named(cosine)
        return exact.arguments(sine)[0] is exact.arguments(cosine)[0] and not is_named

    def _as_power(self, product: Real, depth: int = 0) -> tuple[Real, int]:
        if exact.kind(product) != "mul" or depth > _DEEPEST_POWER or (depth and self._named(product)):
            return product, 1
        if (key := exact.serial(product)) not in self._powers:
            (a, m), (b, n) = (self._as_power(part, depth + 1) for part in exact.arguments(product))
            self._powers[key] = (a, m + n) if a is b and m + n <= exact.MAX_EXPONENT else (product, 1)
        return self._powers[key]

    def taken(self, node: Real) -> Real:
        """The arm that a choice takes. A size, a least and a greatest stay, to be written as such."""
        while exact.kind(node) == "where" and not self._named(node) and not _choice_function(node):
            test, if_positive, otherwise = exact.arguments(node)
            try:
                is_positive = exact.decide(test).sign > 0
                node = if_positive if is_positive else otherwise
                exact.rough_float(node)  # an arm may be there only to say that there is no such number
            except UndefinedError:
                raise UnwritableError from None
            self.choices.append(Comparison(test, ">" if is_positive else "<="))
        return node


def _choice_function(choice: Real) -> tuple[str, tuple[Real, ...]] | None:
    test, if_positive, otherwise = exact.arguments(choice)
    if test is if_positive and otherwise is -test:
        return "abs", (test,)
    if test is otherwise - if_positive:
        return "min", (otherwise, if_positive)
    return ("max", (otherwise, if_positive)) if test is if_positive - otherwise else None


def _flattened(function: str, first: Term, *others: Term) -> Term:
    """max(max(a, b), c) is how the graph has max(a, b, c)."""
    return Term(function, (*first.parts, *others) if others and first.kind == function else (first, *others))


def _other_leg(ratio: Real) -> Real:
    return exact.sqrt(1 - ratio * ratio)


def _tidied(term: Term) -> Term:
    """A constant factor's minus becomes that of the product, and a + (−b) becomes a − b."""
    if term.kind == "mul":
        for factor, other in (term.parts, term.parts[::-1]):
            if factor.constant is not None and factor.constant < 0:
                size = Term("rational", constant=-factor.constant)
                return Term("neg", (other if size.constant is ONE else Term("mul", (size, other)),))
    if term.kind in ("add", "sub") and term.parts[1].kind == "neg":
        return Term("sub" if term.kind == "add" else "add", (term.parts[0], term.parts[1].parts[0]))
    return term


def _conversion(node: Real) -> tuple[str, Real] | None:
    """What `radians` and `degrees` make, and from what."""
    kind, parts = exact.kind(node), exact.arguments(node)
    if kind == "mul" and any(part is pi for part in parts):
        inner = parts[parts[0] is pi]
        if exact.kind(inner) == "div" and exact.arguments(inner)[1] is _HALF_TURN:
            return "radians", exact.arguments(inner)[0]
        if (
            exact.is_fraction(inner)
            and exact.payload(inner).q > 6
            and exact.payload(inner * _HALF_TURN).q == 1
        ):
            return "radians", inner * _HALF_TURN
    if kind == "div" and parts[1] is pi and exact.kind(parts[0]) == "mul":
        factors = exact.arguments(parts[0])
        if any(factor is _HALF_TURN for factor in factors):
            return "degrees", factors[factors[0] is _HALF_TURN]
    return None


def angle_of(value: Real) -> Real | None:
    """The radians that this number of degrees was made from, if it was."""
    converted = _conversion(value)
    return converted[1] if converted and converted[0] == "degrees" else None


def evaluated(term: Term, value_of: Callable[[Term], Real]) -> Real:
    """Its value, given the `value_of` each leaf."""
    if is_leaf(term):
        return value_of(term)
    if term.constant is not None:
        return term.constant
    parts = [evaluated(part, value_of) for part in term.parts]
    return _FUNCTIONS[term.kind](*parts) if term.kind in _FUNCTIONS else exact.apply(term.kind, *parts)


def is_leaf(term: Term) -> bool:
    """A leaf that has parts is an angle, whose quantity is in degrees."""
    angle = term.parts[0].quantity if term.kind == "radians" else None
    return term.kind == "quantity" or (angle is not None and angle.unit in ("deg", "°"))


def modes(term: Term, in_degrees: bool) -> Iterator[tuple[Term, bool]]:
    """Each part, and whether its angles are shown in degrees."""
    starts = term.kind in ("sin", "cos", "tan", "degrees")
    goes_on = in_degrees and term.kind not in (*INVERSES, "radians")
    return ((part, (starts or goes_on) and part.is_angle) for part in term.parts)


_FUNCTIONS: dict[str, Callable[..., Real]] = {
    "radians": exact.radians, "degrees": exact.degrees, "tan": exact.tan, "abs": abs, "min": exact.minimum,
    "max": exact.maximum, "power": pow, "pi": lambda: pi,
    "arcsin": lambda x: exact.atan2(x, _other_leg(x)), "arccos": lambda x: exact.atan2(_other_leg(x), x),
}  # fmt: skip
