"""Polynomials whose variables are nodes of the graph. Every operation is paid for from a budget."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator
from functools import cache

from flint import arb, fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.real import Real

_FIRST_RING = 16  # variables: FLINT is slower for each one that a ring has, used or not
_FIRST_WIDTH, _MAX_WIDTH = 24, 1024
_MAX_DEGREE = 1024


@cache
def _variables(width: int) -> tuple[fmpq_mpoly, ...]:
    return fmpq_mpoly_ctx.get(("x", width), "lex").gens()


def times(first: fmpq_mpoly, second: fmpq_mpoly, budget: Budget) -> fmpq_mpoly:
    pairs = len(first) * len(second)
    if pairs:
        bits = first.leading_coefficient().height_bits() + second.leading_coefficient().height_bits()
        budget.spend(2 + pairs * (1 + bits // 256) // 10)
    return first * second


def coefficients(polynomial: fmpq_mpoly, index: int, budget: Budget) -> list[fmpq_mpoly]:
    """As a polynomial in one of its variables, constant first."""
    variable = polynomial.context().gen(index)
    weight = 1 + polynomial.leading_coefficient().height_bits() // 256
    found = []
    while True:
        budget.spend(4 + len(polynomial) * weight // 4)
        polynomial, rest = divmod(polynomial, variable)
        found.append(rest)
        if polynomial.is_zero():
            return found
        if len(found) > _MAX_DEGREE:
            raise OutOfBudget


def pseudo_divide(
    dividend: list[fmpq_mpoly], divisor: list[fmpq_mpoly], budget: Budget
) -> tuple[list[fmpq_mpoly], list[fmpq_mpoly]]:
    """Q and R with leadᵏ · dividend = Q · divisor + R, where `lead` is the divisor's last coefficient."""
    *lower, lead = divisor
    quotient: list[fmpq_mpoly] = []
    rest = list(dividend)
    while len(rest) > len(lower):
        top = rest.pop()
        if not lead.is_one() and not top.is_zero():
            rest = [times(part, lead, budget) for part in rest]
            quotient = [times(part, lead, budget) for part in quotient]
        quotient.insert(0, top)
        for position, part in enumerate(lower, len(rest) - len(lower)):
            rest[position] -= times(top, part, budget)
    return quotient, rest


class Goal:
    """A polynomial to be proved zero, and the node that each of its variables stands for."""

    __slots__ = ("budget", "cases", "idle", "nodes", "polynomial", "variables", "width")

    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.variables = _variables(_FIRST_RING)
        self.width = _FIRST_WIDTH  # the variables that it has room for and is charged for
        self.polynomial = self.variables[0] * 0
        self.nodes: dict[int, Real] = {}  # by the variable's index
        self.cases: dict[int, bool] = {}  # by a choice's test: whether it is supposed positive
        self.idle: frozenset[int] = frozenset()  # nodes for which it seems to hold whatever their values

    def copy(self, budget: Budget) -> Goal:
        other = Goal.__new__(Goal)
        other.budget, other.cases, other.idle = budget, self.cases, self.idle
        other.take(self)
        return other

    def take(self, other: Goal) -> None:
        """Goes on from the other's polynomial."""
        self.variables, self.width = other.variables, other.width
        self.nodes, self.polynomial = dict(other.nodes), other.polynomial

    def sibling(self, polynomial: fmpq_mpoly) -> Goal:
        """Another goal over the same nodes."""
        other = self.copy(self.budget)
        other.polynomial = polynomial
        other.tidy()
        return other

    def tidy(self) -> None:
        """Frees the variables that are no longer used."""
        self.budget.spend(10 + len(self.nodes) + len(self.polynomial) // 20)
        degrees = self.polynomial.degrees()
        self.nodes = {index: node for index, node in self.nodes.items() if degrees[index] > 0}

    def reserve(self, count: int, *, needed: int | None = None) -> None:
        """Makes room for more variables, of which only so many may be `needed`.

        Polynomials made before this are no longer compatible.
        """
        while len(self.nodes) + count > self.width:
            self.width *= 2
        if self.width > _MAX_WIDTH:
            raise OutOfBudget
        if (total := len(self.nodes) + (needed or count)) > len(self.variables):
            self.variables = _variables(1 << (total - 1).bit_length())
            self.polynomial = self.polynomial.project_to_context(self.variables[0].context())

    def index(self, node: Real) -> int | None:
        for index, known in self.nodes.items():
            if known is node:
                return index
        return None

    def variable(self, node: Real) -> fmpq_mpoly:
        index = self.index(node)
        if index is None:
            index = 0
            while index in self.nodes:
                index += 1
            self.nodes[index] = node
        return self.variables[index]

    def assemble(self, parts: list[fmpq_mpoly], value: fmpq_mpoly) -> fmpq_mpoly:
        """The polynomial with these coefficients, at `value`."""
        total = parts[-1]
        for part in parts[-2::-1]:
            total = times(total, value, self.budget) + part
        return total

    def reduce(self, index: int, relation: list[fmpq_mpoly]) -> None:
        """Divides by a relation for one variable, whose last coefficient must not be zero."""
        parts = coefficients(self.polynomial, index, self.budget)
        self.polynomial = self.assemble(pseudo_divide(parts, relation, self.budget)[1], self.variables[index])

    def cancel(self, factor: fmpq_mpoly) -> None:
        """Takes out every power of this factor. If what is left is zero, so was the goal."""
        while not factor.is_constant() and not self.polynomial.is_zero():
            self.budget.spend(4 + len(self.polynomial) * len(factor) // 8)
            quotient, rest = divmod(self.polynomial, factor)
            if not rest.is_zero():
                return
            self.polynomial = quotient

    def terms(self, polynomial: fmpq_mpoly) -> Iterator[tuple[list[tuple[Real, int]], fmpq]]:
        """Each term's powers of nodes, and its coefficient."""
        self.budget.spend(len(polynomial) * (3 + self.width // 8))
        nodes = self.nodes.items()
        for exponents, factor in zip(polynomial.monoms(), polynomial.coeffs(), strict=True):
            yield [(node, int(exponents[index])) for index, node in nodes if exponents[index]], factor

    def evaluate(self, polynomial: fmpq_mpoly, ball: Callable[[Real], arb]) -> arb:
        powers: dict[tuple[int, int], arb] = {}
        total = arb(0)
        for monomial, factor in self.terms(polynomial):
            term = arb(factor)
            for node, exponent in monomial:
                value = powers.get((node._serial, exponent))
                if value is None:
                    first, *others = [ball(node)] * exponent  # arb's power is NaN for a ball around zero
                    value = powers[node._serial, exponent] = math.prod(others, start=first)
                term *= value
            total += term
        return total

    def key(self) -> Hashable:
        """The same for goals that differ only by a constant factor."""
        terms = {
            tuple(sorted((node._serial, exponent) for node, exponent in monomial)): factor
            for monomial, factor in self.terms(self.polynomial)
        }
        scale = terms[min(terms)]
        shape = tuple((monomial, str(terms[monomial] / scale)) for monomial in sorted(terms))
        return shape, frozenset(self.cases.items())
