"""Exact arithmetic in Q(√a)(√b)…, which decides every number made with a few square roots."""

from collections.abc import Sequence
from typing import Any, TypeAlias

from flint import arb, fmpq

from geomkit.exact.evaluate.balls import enclose
from geomkit.exact.evaluate.precision import working_precision
from geomkit.exact.graph import fold, live_parts
from geomkit.exact.kinds import ARITHMETIC
from geomkit.exact.prove.angles import Angles
from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.prove.rationals import Rationals
from geomkit.exact.real import Real, facts

# A rational, or (k, a, b) for a + b√rₖ, where b isn't zero and a, b and rₖ have only earlier roots.
# No rₖ is a square in the field before it, so each number has one form, and zero is the rational 0.
Element: TypeAlias = Any

_ZERO, _ONE, _HALF = fmpq(0), fmpq(1), fmpq(1, 2)
_MAX_ROOTS = 40
_WITHIN_REACH = ARITHMETIC | {"rational", "parameter", "sqrt", "sin", "cos", "where", "sign"}


class Tower:
    """A field that grows by each square root that it meets. One that `adopts` goes on from earlier proofs."""

    def __init__(self, budget: Budget, precision: int, *, adopts: bool = True) -> None:
        self._adopts = adopts
        self._budget = budget
        self._precision = precision
        self._angles = Angles(budget, Rationals(budget), generic=False)
        self.radicands: list[Element] = []
        self._levels: list[tuple[Element, Real]] = []  # each radicand, and the node of its root
        self._shared: list[Real] = []  # nodes whose elements are worth keeping for the next proof
        self._entered: list[Real] = []
        self._owner: object = self
        self._known: dict[int, Element] = {}

    def proves(self, value: Real) -> bool:
        """Whether the number, which must exist, is zero. It gives up at any operation beyond square roots."""
        self._owner = value._owner  # a note on a constant would keep the sketch alive
        is_zero = not self.element(value)
        field = tuple(self._levels)
        for node in self._shared:
            facts(node)["tower"] = (field, self._known[node._serial])
        return is_zero

    def element(self, value: Real) -> Element:
        return fold(value, self._parts, self._combine, self._known)

    def _parts(self, value: Real) -> Sequence[Real]:
        self._budget.spend(3)
        if self._adopts and value._facts is not None and "tower" in value._facts and self._adopt(value):
            return ()
        self._entered.append(value)
        try:
            return self._parts_in_radicals(value)
        except OutOfBudget:
            if self._budget.left >= 0:  # no budget would do, so the next proof needn't come down this far
                for node in self._entered:
                    if node._serial not in self._known and node._uses > 1:
                        facts(node)["beyond roots"] = True
            raise

    def _parts_in_radicals(self, value: Real) -> Sequence[Real]:
        if value._op not in _WITHIN_REACH or "beyond roots" in (value._facts or ()):
            raise OutOfBudget
        return (self._angles.in_radicals(value),) if value._op in ("sin", "cos") else live_parts(value)

    def _adopt(self, value: Real) -> bool:
        """Takes the node's element from an earlier proof, if that proof's field begins as this one does."""
        field, element = facts(value)["tower"]
        needed = field[: element[0] + 1] if type(element) is tuple else ()
        if any(ours is not theirs for ours, theirs in zip(self._levels, needed, strict=False)):
            return False
        for level in needed[len(self._levels) :]:
            self._levels.append(level)
            self.radicands.append(level[0])
        self._known[value._serial] = element
        return True

    def _combine(self, value: Real, args: list[Element]) -> Element:
        if value._serial in self._known:
            return self._known[value._serial]
        if value._uses > 1 and value._owner is self._owner and value._args:
            self._shared.append(value)
        match value._op:
            case "add":
                return _add(*args)
            case "sub":
                return _add(args[0], _scale(args[1], -_ONE))
            case "mul":
                return self._multiply(*args)
            case "div":
                return self._multiply(args[0], self._inverse(args[1]))
            case "neg":
                return _scale(args[0], -_ONE)
            case "rational":
                return value._payload
            case "parameter" if not args:
                return value._payload.value
            case "sqrt":
                return self._adjoin(value, args[0])
        return args[0]  # it stands for its one part

    def _multiply(self, x: Element, y: Element) -> Element:
        if type(x) is not tuple:
            x, y = y, x
        if type(x) is not tuple:
            product = x * y
            bits = product.height_bits()
            self._budget.spend(2 + bits // 100 + bits * bits // 2_000_000)
            return product
        if not y:
            return _ZERO
        if type(y) is tuple and y[0] > x[0]:
            x, y = y, x
        level, a, b = x
        multiply = self._multiply
        if type(y) is not tuple or y[0] < level:
            return (level, multiply(a, y), multiply(b, y))
        _, c, d = y
        return _join(
            level,
            _add(multiply(a, c), multiply(multiply(b, d), self.radicands[level])),
            _scale(multiply(a, b), _ONE + _ONE) if x is y else _add(multiply(a, d), multiply(b, c)),
        )

    def _norm(self, x: Element) -> Element:
        level, a, b = x
        square = self._multiply(self._multiply(b, b), self.radicands[level])
        return _add(self._multiply(a, a), _scale(square, -_ONE))

    def _inverse(self, x: Element) -> Element:
        if type(x) is not tuple:
            return 1 / x
        level, a, b = x
        return self._multiply((level, a, _scale(b, -_ONE)), self._inverse(self._norm(x)))

    def _adjoin(self, value: Real, radicand: Element) -> Element:
        root = self._square_root(radicand, len(self.radicands) - 1)
        if root is None:
            if len(self.radicands) == _MAX_ROOTS:
                raise OutOfBudget
            self.radicands.append(radicand)
            self._levels.append((radicand, value))
            return (len(self.radicands) - 1, _ZERO, _ONE)
        return _scale(root, -_ONE) if root and self._is_negative(root) else root

    def _square_root(self, x: Element, level: int) -> Element | None:
        """A square root of x, of either sign, that has no root beyond this level."""
        self._budget.spend(2)
        if not x:
            return x
        if level < 0:
            return x.sqrt() if x > 0 and x.p.is_square() and x.q.is_square() else None
        if type(x) is not tuple or x[0] < level:
            root = self._square_root(x, level - 1)
            if root is not None:
                return root
            radicand = self.radicands[level]
            root = self._square_root(self._multiply(x, radicand), level - 1)
            return None if root is None else (level, _ZERO, self._multiply(root, self._inverse(radicand)))
        # (u + v√r)² = a + b√r makes u² = (a ± √(a² − b²r)) / 2 and v = b / 2u.
        _, a, b = x
        norm = self._square_root(self._norm(x), level - 1)
        if norm is not None:
            for signed_norm in (norm, _scale(norm, -_ONE)):
                u = self._square_root(_scale(_add(a, signed_norm), _HALF), level - 1)
                if u:
                    return (level, u, _scale(self._multiply(b, self._inverse(u)), _HALF))
        return None

    def _is_negative(self, x: Element) -> bool:
        precision = self._precision
        while True:
            with working_precision(precision):
                ball = self._ball(x, precision)
            if not ball.contains(0):
                return bool(ball < 0)
            precision *= 2

    def _ball(self, x: Element, precision: int) -> arb:
        self._budget.spend(2 + precision // 500)
        if type(x) is not tuple:
            return arb(x)
        level, a, b = x
        _, root = self._levels[level]
        return self._ball(a, precision) + self._ball(b, precision) * enclose(root, precision)


def _join(level: int, a: Element, b: Element) -> Element:
    return (level, a, b) if b else a


def _add(x: Element, y: Element) -> Element:
    if type(x) is not tuple:
        if type(y) is not tuple:
            return x + y
        x, y = y, x
    elif type(y) is tuple and y[0] >= x[0]:
        if y[0] == x[0]:
            return _join(x[0], _add(x[1], y[1]), _add(x[2], y[2]))
        x, y = y, x
    return (x[0], _add(x[1], y), x[2])


def _scale(x: Element, factor: fmpq) -> Element:
    return (x[0], _scale(x[1], factor), _scale(x[2], factor)) if type(x) is tuple else x * factor
