"""How one attempt at a proof reads the graph: which nodes are constants, and in what order the rest go."""

from typing import TypeAlias

from flint import arb, fmpq, fmpq_mpoly, fmpq_poly

from geomkit.exact.evaluate.balls import enclose
from geomkit.exact.evaluate.nearby import nearby_value
from geomkit.exact.parameters import is_settable
from geomkit.exact.prove.angles import Angles
from geomkit.exact.prove.budget import UNCOUNTED, Budget, OutOfBudget
from geomkit.exact.prove.knowledge import known_equal
from geomkit.exact.prove.polynomial import Goal, coefficients
from geomkit.exact.prove.rationals import Rationals
from geomkit.exact.real import Real

Rank: TypeAlias = tuple[int, int, int]

RATIONAL, FREE, CONSTANT, LIVE = range(4)  # the kinds of node, which are eliminated last first

_NOTHING, _MARGIN, _MAX_SCALE = fmpq(0), 2**18, 2000
_LONG = 60  # terms, from which it pays to evaluate only once what two evaluations share


class Symbols:
    """If `generic`, nothing may depend on the parameters' present values."""

    def __init__(
        self, subject: Real, budget: Budget, precision: int, *, generic: bool, merges: bool = True
    ) -> None:
        self.budget = budget
        self.precision = precision
        self.generic = generic
        self._merges = merges and not generic
        self.since = subject._serial
        self.ranks: dict[int, Rank] = {}
        self.merged: dict[int, tuple[int, Real]] = {}
        self._rationals = Rationals(budget)
        self.angles = Angles(budget, self._rationals, generic=generic)
        self._samples: dict[int, fmpq] = {}
        self._guided_by_nearby = generic and abs(nearby_value(subject)) < 2**-100

    def is_fixed(self, node: Real) -> bool:
        return not self.generic or node._owner is None

    def is_rational(self, node: Real) -> bool:
        return node._depth == 0 and (node._op == "rational" or not self.generic)

    def equal(self, node: Real) -> tuple[int, Real] | None:
        """A factor and an earlier node whose product is proved to have this node's present value."""
        return (self.merged.get(node._serial) or known_equal(node)) if self._merges else None

    def may_expand(self, node: Real) -> bool:
        """Whether a node that is a step in a formula may be written out unasked."""
        return (not is_settable(node) if self.generic else node._depth > 0) and not self.equal(node)

    def term(self, goal: Goal, node: Real) -> fmpq_mpoly:
        """The node as a constant if it is plainly rational, and otherwise as a variable."""
        if self.is_rational(node):
            return goal.variables[0].context().constant(self._rationals(node))
        if equal := self.equal(node):
            return equal[0] * self.term(goal, equal[1])
        if node._op == "neg" and node._args[0]._op in ("sin", "cos"):  # or sin² + cos² would go unseen
            return -self.term(goal, node._args[0])
        if node._serial not in self.ranks:
            self.ball(node)
            if node._taint:
                raise OutOfBudget
            self.ranks[node._serial] = self.rank(node)
        return goal.variable(node)

    def replace(self, goal: Goal, index: int, other: Real) -> None:
        goal.reserve(1)
        value = self.term(goal, other)
        goal.polynomial = goal.assemble(coefficients(goal.polynomial, index, self.budget), value)

    def rank(self, node: Real) -> Rank:
        if node._depth == 0 and self.is_fixed(node):
            kind = RATIONAL
        elif node._op == "pi" or (self.generic and is_settable(node)):
            kind = FREE
        elif node._op in ("sin", "cos"):
            is_plain = self.angles.measured(self.angles.form(node._args[0])) is None
            kind = FREE if is_plain else CONSTANT if self.is_fixed(node) else LIVE
        else:
            kind = CONSTANT if self.is_fixed(node) else LIVE
        return kind, node._depth, node._serial

    def latest(self, goal: Goal) -> int:
        """The goal's variable that is eliminated first."""
        return max(goal.nodes, key=lambda index: self.ranks[goal.nodes[index]._serial])

    def ball(self, node: Real) -> arb:
        return node._ball if node._precision else enclose(node, self.precision)

    def guide(self, node: Real) -> arb:
        return nearby_value(node) if self._guided_by_nearby else self.ball(node)

    def seems_idle(self, goal: Goal, index: int) -> bool:
        """Whether a large change in one node leaves the goal as near zero as tiny changes in all of them."""
        self.budget.spend(15 + len(goal.polynomial) * (2 + len(goal.nodes) // 4))
        values = [_NOTHING] * len(goal.variables)
        for place, node in goal.nodes.items():
            sample = self._samples.get(node._serial)
            if sample is None:
                ball = self.guide(node)
                if not ball.is_finite():
                    return False
                sample = self._samples[node._serial] = _sample(ball, len(self._samples))
            values[place] = sample
        now = values[index]
        moved = fmpq(1) if self.guide(goal.nodes[index]).contains(0) else now * 3
        if len(goal.polynomial) > _LONG:
            parts = coefficients(goal.polynomial, index, Budget(UNCOUNTED))
            in_one_node = fmpq_poly([part(*values) for part in parts])
            before, after = in_one_node(now), in_one_node(moved)
        else:
            before, values[index] = goal.polynomial(*values), moved
            after = goal.polynomial(*values)
        return bool(abs(after) <= abs(before) * _MARGIN)

    def seems_zero(self, goal: Goal, polynomial: fmpq_mpoly) -> bool:
        return bool(goal.evaluate(polynomial, self.guide).contains(0))


def _sample(ball: arb, seed: int) -> fmpq:
    """A rational that has the first 56 bits of the ball, and noise after them."""
    noise = (seed * 40503 + 7919) % 251 + 1
    if ball.contains(0):
        return fmpq(noise, 2**64)
    mantissa, exponent = map(int, ball.mid().man_exp())
    spare = mantissa.bit_length() - 64
    rounded = mantissa >> spare if spare >= 0 else mantissa << -spare
    scale = max(-_MAX_SCALE, min(exponent + spare, _MAX_SCALE))
    return fmpq((rounded + noise) << scale) if scale >= 0 else fmpq(rounded + noise, 1 << -scale)
