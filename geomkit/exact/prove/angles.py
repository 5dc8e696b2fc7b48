"""Angles as rational combinations of base angles, and the sines and cosines that follow from that."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import TypeAlias

from flint import fmpq

from geomkit.exact.functions import cos, power, sin, sqrt
from geomkit.exact.graph import chosen, fold
from geomkit.exact.kinds import ARITHMETIC
from geomkit.exact.parameters import is_settable
from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.prove.rationals import Rationals
from geomkit.exact.real import ONE, ZERO, Real, evaluators, pi, rational
from geomkit.exact.relations import Decision

Base: TypeAlias = tuple[tuple[int, int], ...]  # a product of powers of nodes: (serial, exponent), sorted
Form: TypeAlias = dict[Base, fmpq]  # a sum of multiples of bases
Pair: TypeAlias = tuple[Real, Real]  # a cosine and a sine

HALF_TURN: Base = ((pi._serial, 1),)
_MAX_TERMS = 64
_MAX_PARTS = 24  # that a measured angle can be divided into


class Angles:
    """Reads angles as forms. Unless `generic`, parameters and choices have their present values."""

    def __init__(self, budget: Budget, rationals: Rationals, *, generic: bool) -> None:
        self._budget = budget
        self._rationals = rationals
        self._generic = generic
        self._forms: dict[int, Form] = {}
        self._nodes = {pi._serial: pi}

    def form(self, angle: Real) -> Form:
        return fold(angle, self._parts, self._combine, self._forms)

    def measured(self, form: Form) -> Real | None:
        """The latest `atan2` of which the form has a plain multiple."""
        found = [base for base in form if self._is_measured(base)]
        return self._nodes[max(found)[0][0]] if found else None

    def common_denominator(self, form: Form) -> int:
        """The least multiple of the form in which every `atan2` is whole."""
        return math.lcm(*(int(times.q) for base, times in form.items() if self._is_measured(base)))

    def _is_measured(self, base: Base) -> bool:
        return len(base) == 1 and base[0][1] == 1 and self._nodes[base[0][0]]._op == "atan2"

    def expanded(self, form: Form, measured: Real) -> Pair:
        """The form's cosine and sine, from those of a part of `measured` and those of the rest."""
        rest = dict(form)
        times = rest.pop(((measured._serial, 1),))
        if times.q > _MAX_PARTS:
            raise OutOfBudget
        c, s = _multiple(_part(measured, int(times.q)), abs(int(times.p)))
        pair = (c, s if times > 0 else -s)
        if not rest:
            return pair
        angle = self._node(rest)
        return _turned(pair, (cos(angle), sin(angle)))

    def in_radicals(self, value: Real) -> Real:
        """A sine or cosine by square roots, if ruler and compass can make its angle."""
        form = self.form(value._args[0])
        if (measured := self.measured(form)) is not None and form[((measured._serial, 1),)].q <= 2:
            return self.expanded(form, measured)[value._op == "sin"]
        share = form.get(HALF_TURN, fmpq(0))
        if form.keys() - {HALF_TURN} or 240 % share.q:
            raise OutOfBudget
        return _cosine_of_share(share - fmpq(1, 2) if value._op == "sin" else share)

    def _node(self, form: Form) -> Real:
        total = ZERO
        for base, times in sorted(form.items()):
            total += math.prod((power(self._nodes[serial], n) for serial, n in base), start=rational(times))
        return total

    def _is_fixed(self, value: Real) -> bool:
        return not self._generic or value._owner is None

    def _parts(self, value: Real) -> Sequence[Real]:
        if value._depth == 0 and self._is_fixed(value):
            return ()
        if value._op in ("where", "sign") and self._is_fixed(value._args[0]):
            return (chosen(value),)
        if value._op == "atan2" and self._is_fixed(value):
            y, x = value._args
            if evaluators.decide(y) == Decision(0):
                return (ZERO if evaluators.decide(x).sign > 0 else pi,)
        if is_settable(value):
            return () if self._generic else value._args
        return value._args if value._op in ARITHMETIC else ()

    def _combine(self, value: Real, args: list[Form]) -> Form:
        self._budget.spend(5 + 2 * sum(map(len, args)))
        form: Form | None = None
        if value._depth == 0 and self._is_fixed(value):
            form = _sum({}, {(): self._rationals(value)})
        elif value._op in ("add", "sub") and args:
            form = _sum(args[0], args[1], 1 if value._op == "add" else -1)
        elif value._op == "neg":
            form = _sum({}, args[0], -1)
        elif value._op == "mul":
            form = _product(*args)
        elif value._op == "div":
            [(base, times)] = (args[1] if len(args[1]) == 1 else self._opaque(value._args[1])).items()
            form = _product(args[0], {tuple((serial, -exponent) for serial, exponent in base): 1 / times})
        elif args:
            form = args[0]
        return self._opaque(value) if form is None else form

    def _opaque(self, value: Real) -> Form:
        self._nodes[value._serial] = value
        return {((value._serial, 1),): fmpq(1)}


def _sum(first: Form, second: Form, sign: int = 1) -> Form:
    total = dict(first)
    for base, times in second.items():
        total[base] = total.get(base, fmpq(0)) + sign * times
    return {base: times for base, times in total.items() if times}


def _product(first: Form, second: Form) -> Form | None:
    if len(first) * len(second) > _MAX_TERMS:
        return None
    total: Form = {}
    for left, a in first.items():
        for right, b in second.items():
            exponents = Counter(dict(left))
            exponents.update(dict(right))
            if (a * b).height_bits() > 100_000:
                return None
            total = _sum(total, {tuple(sorted(factor for factor in exponents.items() if factor[1])): a * b})
    return total


def _cosine_of_share(share: fmpq) -> Real:
    """cos(π · share), where the denominator divides 240."""
    share = abs(share - 2 * ((share + 1) / 2).floor())
    if 2 * share > 1:
        return -_cosine_of_share(1 - share)
    if share.q % 2 == 0:
        return sqrt((1 + _cosine_of_share(2 * share)) / 2)
    if share.q == 15:  # the sum of some thirds and some fifths of π
        thirds, fifths, quarter = fmpq(2 * share.p, 3), fmpq(-3 * share.p, 5), fmpq(1, 2)
        a, b = ((_cosine_of_share(part), _cosine_of_share(part - quarter)) for part in (thirds, fifths))
        return _turned(a, b)[0]
    if share.q == 5:
        return (sqrt(5) + (1 if share.p == 1 else -1)) / 4
    return ONE / 2 if share else ONE


def _turned(first: Pair, second: Pair) -> Pair:
    return first[0] * second[0] - first[1] * second[1], first[0] * second[1] + first[1] * second[0]


def _multiple(pair: Pair, times: int) -> Pair:
    result = pair
    for bit in f"{times:b}"[1:]:
        result = _turned(result, result)
        if bit == "1":
            result = _turned(result, pair)
    return result


def _part(measured: Real, parts: int) -> Pair:
    """The cosine and sine of an `atan2` divided by `parts`. If that is over 1, its sine must not be zero."""
    y, x = measured._args
    length = sqrt(x * x + y * y)
    if parts == 1:
        return x / length, y / length
    c = sqrt((1 + x / length) / 2) if parts == 2 else cos(measured / parts)
    before, ratio = ZERO, ONE  # sin(kθ) / sin θ
    for _ in range(parts - 1):
        before, ratio = ratio, 2 * c * ratio - before
    return c, y / length / ratio
