"""Numbers as fractions of polynomials, worked out forwards from the parameters.

Each square root is a symbol with its defining relation, once the squares are taken out of it, and a sine and
a cosine are a pair on the unit circle. Anything else is a symbol about which nothing is known.
"""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from typing import Literal, NamedTuple, TypeAlias

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpz

from geomkit.exact.functions import sin
from geomkit.exact.graph import chosen, fold
from geomkit.exact.kinds import OPERATORS
from geomkit.exact.parameters import is_settable
from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.prove.polynomial import coefficients, pseudo_divide, times
from geomkit.exact.prove.positivity import is_absolute_value, is_nonnegative
from geomkit.exact.real import Real

Ratio: TypeAlias = tuple[fmpq_mpoly, fmpq_mpoly]  # the second isn't zero wherever the number exists

_WIDTH = 48
_READING = 10  # the cost of each node
_MAX_TERMS = 4000
_MAX_BITS = 600


class Symbol(NamedTuple):
    """A node as it stands, the square root of a polynomial, or its sign (1 at zero)."""

    kind: Literal["node", "root", "sign"]
    subject: Real | fmpq_mpoly
    square: fmpq_mpoly | None
    nonnegative: bool


class Algebra:
    """`reads_as` gives the number that a node is to be taken for, such as an arm of a choice, or None."""

    def __init__(
        self, budget: Budget, reads_as: Callable[[Real], Real | None], since: float = math.inf
    ) -> None:
        self.symbols: list[Symbol] = []
        self._budget = budget
        self._reads_as = reads_as
        self._since = since
        self._ring = fmpq_mpoly_ctx.get(("x", _WIDTH), "lex")
        self._one = self._ring.constant(1)
        self._indices: dict[Hashable, int] = {}
        self._known: dict[int, Ratio] = {}

    def ratio(self, value: Real) -> Ratio:
        return fold(value, self._parts, self._combine, self._known)

    def _parts(self, value: Real) -> Sequence[Real]:
        self._budget.spend(_READING)
        if (other := self._reads_as(value)) is not None:
            return (other,)
        if (value._op in OPERATORS and not is_settable(value)) or value._op == "sqrt":
            return value._args
        return value._args[:1] if is_absolute_value(value) else ()

    def _combine(self, value: Real, args: list[Ratio]) -> Ratio:
        match value._op, args:
            case "rational", _:
                return self._ring.constant(value._payload), self._one
            case "neg", [(top, bottom)]:
                return -top, bottom
            case "add" | "sub", [(a, b), (c, d)]:
                if b == d:
                    return self._lowest(a + c if value._op == "add" else a - c, b)
                rest_of_b, rest_of_d = self._lowest(b, d)
                left, right = self._times(a, rest_of_d), self._times(c, rest_of_b)
                top = left + right if value._op == "add" else left - right
                return self._lowest(top, self._times(b, rest_of_d))
            case "mul", [(a, b), (c, d)]:
                return self._lowest(self._times(a, c), self._times(b, d))
            case "div", [(a, b), (c, d)]:
                return self._lowest(self._times(a, d), self._times(b, c))
            case "sqrt", [radicand]:
                return self._square_root(*radicand)
            case "where", [(top, bottom)] if self._reads_as(value) is None:
                return self._square_root(top, bottom, power=2)
            case _, [same]:
                return same
        return self._node(value), self._one

    def _node(self, value: Real) -> fmpq_mpoly:
        square = 1 - self._node(sin(value._args[0])) ** 2 if value._op == "cos" else None
        key = (value._op, value._args[0]._serial) if value._op in ("sin", "cos") else value._serial
        return self._variable(key, Symbol("node", value, square, is_nonnegative(value, self._since)))

    def _variable(self, key: Hashable, symbol: Symbol) -> fmpq_mpoly:
        if key not in self._indices:
            if len(self.symbols) == _WIDTH:
                raise OutOfBudget
            self._indices[key] = len(self.symbols)
            self.symbols.append(symbol)
        return self._ring.gen(self._indices[key])

    def _times(self, first: fmpq_mpoly, second: fmpq_mpoly) -> fmpq_mpoly:
        product = times(first, second, self._budget)
        if first.is_constant() or second.is_constant():
            return product
        degrees = product.degrees()
        for index in reversed(range(len(self.symbols))):  # a symbol's square has only earlier symbols
            square = self.symbols[index].square
            if square is not None and degrees[index] > 1:
                parts = coefficients(product, index, self._budget)
                even, odd = pseudo_divide(parts, [-square, square * 0, self._one], self._budget)[1]
                product = even + odd * self._ring.gen(index)
                degrees = product.degrees()
        return product

    def _lowest(self, top: fmpq_mpoly, bottom: fmpq_mpoly) -> Ratio:
        if bottom.is_zero() or len(top) + len(bottom) > _MAX_TERMS:
            raise OutOfBudget
        if not bottom.is_constant():
            self._budget.spend(10 + 2 * (len(top) + len(bottom)))
            common = top.gcd(bottom)
            top, bottom = top / common, bottom / common
        scale = bottom.leading_coefficient()
        if (top.leading_coefficient() / scale).height_bits() > _MAX_BITS:
            raise OutOfBudget
        return top / scale, bottom / scale

    def _square_root(self, top: fmpq_mpoly, bottom: fmpq_mpoly, power: int = 1) -> Ratio:
        """The root of (top / bottom) ** power, as that of (top · bottom) ** power over |bottom| ** power."""
        if top.is_zero():
            return top, self._one
        self._budget.spend(100 + 20 * (len(top) + len(bottom)))
        (above, upper), (below, lower) = top.factor(), bottom.factor()
        factors = {str(factor): factor for factor, _ in (*upper, *lower)}
        exponents: Counter[str] = Counter()
        for side, found in ((power, upper), (-power, lower)):
            for factor, exponent in found:
                exponents[str(factor)] += side * exponent
        constant = (above / below) ** power
        result, divisor, radicand = self._constant_root(abs(constant)), self._one, self._one
        for key, exponent in exponents.items():
            factor, half = factors[key], exponent // 2
            for _ in range(abs(half)):
                if half > 0:
                    result = self._times(result, factor)
                else:
                    divisor = self._times(divisor, factor)
            if half % 2:
                result = self._times(result, self._sign_of(factor))
            if exponent % 2:
                radicand = times(radicand, factor, self._budget)
        if constant < 0:
            radicand = -radicand
        if not radicand.is_one():
            result = self._times(result, self._root(radicand))
        return self._lowest(result, divisor)

    def _root(self, radicand: fmpq_mpoly) -> fmpq_mpoly:
        # Where the factor before it vanishes, the radicand may be negative. The relation still holds there,
        # for an imaginary root, but no sign can be assumed.
        is_real = self._sign(radicand) == 1
        return self._variable(("root", str(radicand)), Symbol("root", radicand, radicand, is_real))

    def _sign_of(self, factor: fmpq_mpoly) -> fmpq_mpoly:
        if sign := self._sign(factor):
            return self._one * sign
        return self._variable(("sign", str(factor)), Symbol("sign", factor, self._one, nonnegative=False))

    def _constant_root(self, value: fmpq) -> fmpq_mpoly:
        self._budget.spend(20 + value.height_bits())
        root = self._one / value.q
        for prime, exponent in fmpz(value.p * value.q).factor_smooth(12):
            root *= prime ** (exponent // 2)
            if exponent % 2:
                root = self._times(root, self._root(self._one * prime))
        return root

    def _sign(self, polynomial: fmpq_mpoly) -> int | None:
        """1 if it is plainly never negative, −1 if never positive."""
        self._budget.spend(5 * len(polynomial))
        signs = set()
        for exponents, factor in polynomial.terms():
            powers = zip(exponents, self.symbols, strict=False)
            if any(power % 2 and not symbol.nonnegative for power, symbol in powers):
                return None
            signs.add(1 if factor > 0 else -1)
        return signs.pop() if len(signs) == 1 else None


def _is_too_large(rational: Real, budget: Budget) -> bool:
    """Whether merely reading the number would use up the symbols or the budget, so that no work is wasted."""
    stack, seen, symbols = [rational], {rational._serial}, 0
    while stack and symbols <= _WIDTH and _READING * len(seen) <= budget.left:
        symbols += (is_symbol := is_settable(node := stack.pop()))
        for arg in () if is_symbol else node._args:
            if arg._serial not in seen:
                seen.add(arg._serial)
                stack.append(arg)
    return symbols > _WIDTH or _READING * len(seen) > budget.left


def vanishes(value: Real, budget: Budget) -> bool:
    """Whether the number is zero for all values of the parameters, and for each outcome of its choices."""
    if not value._depth and _is_too_large(value, budget):
        raise OutOfBudget
    pending: list[dict[int, bool]] = [{}]

    def reads_as(node: Real) -> Real | None:
        if node._op not in ("where", "sign"):
            return None
        test = node._args[0]
        if test._owner is None:
            return chosen(node)
        if node._op == "sign" or is_absolute_value(node):
            return None
        if test._serial not in cases:
            pending.append({**cases, test._serial: False})
            cases[test._serial] = True
        return node._args[1 if cases[test._serial] else 2]

    while pending:
        cases = pending.pop()
        if not Algebra(budget, reads_as, value._serial).ratio(value)[0].is_zero():
            return False
    return True
