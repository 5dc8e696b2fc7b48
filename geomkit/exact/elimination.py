"""Proofs that work backwards through the construction, as in Wu's method.

A goal is a polynomial in nodes. Its latest node is replaced by that node's definition, again and again,
until nothing is left. So a local identity costs the same however deep the construction is. Balls steer the
search: they pick the factor that vanishes, and tell when a goal falls into smaller ones. Wrong steering can
lose a proof, but can't make a false one: each step shows that the old goal is zero if the new ones are.
"""

from collections.abc import Generator, Hashable
from typing import TypeAlias

from flint import arb, fmpq, fmpq_mpoly, fmpz_poly

from geomkit.exact import exponentials
from geomkit.exact.angles import HALF_TURN, Angles
from geomkit.exact.balls import enclose, working_precision
from geomkit.exact.budget import Budget, OutOfBudget
from geomkit.exact.functions import cos, sin
from geomkit.exact.polynomial import Goal, coefficients, pseudo_divide, times
from geomkit.exact.present import OPERATORS, Rationals, choice
from geomkit.exact.real import ONE, ZERO, Real, number, rational
from geomkit.exact.roots import isolation
from geomkit.exact.shadow import shadow

Steps: TypeAlias = Generator[Goal, bool, bool]  # yields lemmas, hears whether each was proved, and concludes
Rank: TypeAlias = tuple[int, int, int]

_FREE, _CONSTANT, _LIVE = range(3)  # the order in which nodes are eliminated, last first


class Elimination:
    """One attempt at a proof. If `generic`, no step may depend on the parameters' present values."""

    def __init__(self, budget: Budget, precision: int, *, generic: bool) -> None:
        self._budget = budget
        self._precision = precision
        self._generic = generic
        self._use_shadows = False
        self._rationals = Rationals(budget)
        self._angles = Angles(budget, self._rationals, generic=generic)
        self._ranks: dict[int, Rank] = {}
        self._lemmas: dict[Hashable, bool] = {}

    def proves(self, value: Real) -> bool:
        """Whether the number, which must exist, is proved zero."""
        self._use_shadows = self._generic and abs(shadow(value)) < 2**-100
        with working_precision(self._precision):
            stack: list[tuple[Hashable, Steps]] = []
            outcome = None
            steps = self._prove(self._difference(value, ZERO))
            while True:
                try:
                    lemma = steps.send(outcome)  # type: ignore[arg-type]
                except StopIteration as conclusion:
                    outcome = bool(conclusion.value)
                    if not stack:
                        return outcome
                    key, steps = stack.pop()
                    self._lemmas[key] = outcome
                    continue
                key = None if lemma.polynomial.is_zero() else lemma.key()
                outcome = key is None or self._lemmas.get(key)
                if outcome is None:
                    self._lemmas[key] = False  # no lemma may rest on itself
                    stack.append((key, steps))
                    steps = self._prove(lemma)

    def _difference(self, first: Real, second: Real) -> Goal:
        goal = Goal(self._budget)
        goal.polynomial = self._term(goal, first) - self._term(goal, second)
        goal.tidy()
        return goal

    def _term(self, goal: Goal, node: Real) -> fmpq_mpoly:
        """The node as a constant if it is plainly rational, and otherwise as a variable."""
        if node._depth == 0 and (node._op == "rational" or not self._generic):
            return goal.variables[0].context().constant(self._rationals(node))
        if node._serial not in self._ranks:
            self._ball(node)
            if node._taint:
                raise OutOfBudget
            self._ranks[node._serial] = (self._kind(node), node._depth, node._serial)
        return goal.variable(node)

    def _kind(self, node: Real) -> int:
        if node._op == "pi" or (node._op == "parameter" and self._generic):
            return _FREE
        if node._op in ("sin", "cos") and self._angles.measured(self._angles.form(node._args[0])) is None:
            return _FREE
        return _LIVE if self._generic and node._owner is not None else _CONSTANT

    def _ball(self, node: Real) -> arb:
        return node._ball if node._precision else enclose(node, self._precision)

    def _guide(self, node: Real) -> arb:
        return shadow(node) if self._use_shadows else self._ball(node)

    def _seems_zero(self, goal: Goal, polynomial: fmpq_mpoly) -> bool:
        return bool(goal.evaluate(polynomial, self._guide).contains(0))

    def _prove(self, goal: Goal) -> Steps:
        ranks = self._ranks
        may_factor, narrowing = False, False
        while goal.nodes:
            index = max(goal.nodes, key=lambda each: ranks[goal.nodes[each]._serial])
            node = goal.nodes[index]
            if ranks[node._serial][0] == _FREE:
                return self._free_identity(goal)
            arithmetic = node._op in OPERATORS
            # Factors show best where the goal has fewest variables, such as a point's two coordinates.
            if may_factor and (not arithmetic or (narrowing and self._widens(goal, node))):
                may_factor = False
                if not self._keep_vanishing_factor(goal):
                    return False
                continue
            count = len(goal.nodes)
            if arithmetic:
                self._substitute(goal, index)
            elif not (yield from self._eliminate(goal, index)):
                return False
            goal.tidy()
            may_factor = may_factor or not arithmetic or node._op == "div"
            narrowing = len(goal.nodes) < count or (narrowing and len(goal.nodes) == count)
        return bool(goal.polynomial.is_zero())

    def _widens(self, goal: Goal, node: Real) -> bool:
        return sum(arg._op != "rational" and goal.index(arg) is None for arg in node._args) > 1

    def _keep_vanishing_factor(self, goal: Goal) -> bool:
        size = len(goal.polynomial)
        self._budget.spend(50 + size * (10 + len(goal.nodes)) * (1 + size // 2000))
        factors = sorted((factor for factor, _ in goal.polynomial.factor()[1]), key=len)
        goal.polynomial = next((each for each in factors[:-1] if self._seems_zero(goal, each)), factors[-1])
        goal.tidy()
        return True

    def _substitute(self, goal: Goal, index: int) -> None:
        node = goal.nodes[index]
        goal.reserve(2)
        args = [self._term(goal, arg) for arg in node._args]
        parts = coefficients(goal.polynomial, index, self._budget)
        if node._op != "div" or args[1].is_constant():
            goal.polynomial = goal.assemble(parts, OPERATORS[node._op](*args))
        else:  # the denominator isn't zero, since the node exists
            scale = args[1]
            for position in reversed(range(len(parts) - 1)):
                parts[position] = times(parts[position], scale, self._budget)
                scale *= args[1]
            goal.polynomial = goal.assemble(parts, args[0])

    def _replace(self, goal: Goal, index: int, other: Real) -> None:
        goal.reserve(1)
        value = self._term(goal, other)
        goal.polynomial = goal.assemble(coefficients(goal.polynomial, index, self._budget), value)

    def _eliminate(self, goal: Goal, index: int) -> Steps:
        """Lowers the goal's degree in a node that isn't arithmetic."""
        node = goal.nodes[index]
        if node._op in ("where", "sign") and (not self._generic or node._args[0]._owner is None):
            self._replace(goal, index, choice(node))
            return True
        if node._op == "parameter":
            self._replace(goal, index, node._args[0])
            return True
        if node._op == "root" and (not self._generic or node._owner is None):
            place = isolation(node).roots[node._payload]
            if isinstance(place, Real):
                self._replace(goal, index, place)
                return True
        if node._op in ("sin", "cos") and self._use_unit_circle(goal, node):
            return True
        relation = self._relation(node)
        goal.reserve(len(relation))
        known = [self._term(goal, each) for each in relation]
        parts = coefficients(goal.polynomial, index, self._budget)
        variable = goal.variables[index]
        if known and len(parts) >= len(known):
            goal.polynomial = goal.assemble(pseudo_divide(parts, known, self._budget)[1], variable)
            return True
        if self._seems_zero(goal, parts[-1]):
            goal.polynomial = goal.assemble(parts[:-1], variable)
            return (yield goal.sibling(parts[-1]))
        if known:
            return (yield from self._take_norm(goal, index, parts, known))
        if node._op == "atan2":
            return self._take_sine(goal, parts)
        if node._op in ("sin", "cos"):
            return self._expand_angle(goal, index)
        return False

    def _relation(self, node: Real) -> list[Real]:
        """The coefficients of a polynomial that has the node as a root, constant first, if one is known."""
        match node._op:
            case "sqrt":
                return [-node._args[0], ZERO, ONE]
            case "cbrt":
                return [-node._args[0], ZERO, ZERO, ONE]
            case "root":
                as_given = self._generic and node._owner is not None
                if as_given and len(isolation(node).coefficients) != len(node._args):
                    return []
                return list(node._args) if as_given else isolation(node).coefficients
            case "sign":
                return [ZERO, -ONE, ZERO, ONE]
            case "where":
                _, first, second = node._args
                if first._op == second._op == "rational":
                    return [first * second, -first - second, ONE]
                if -first is second:
                    return [-(first * first), ZERO, ONE]
            case "cos":
                form = self._angles.form(node._args[0])
                measured = self._angles.measured(form)
                [part, *others] = form.values()
                if measured is not None and not others and part.p == 1 and 2 < part.q <= 24:
                    chebyshev = [rational(fmpq(each)) for each in fmpz_poly.chebyshev_t(int(part.q)).coeffs()]
                    return [chebyshev[0] - cos(measured), *chebyshev[1:]]
        return []

    def _take_norm(self, goal: Goal, index: int, parts: list[fmpq_mpoly], known: list[fmpq_mpoly]) -> Steps:
        """With relation = cofactor · goal + rest, the goal is zero if the rest is and the cofactor isn't."""
        node, variable = goal.nodes[index], goal.variables[index]
        if node._op in ("sqrt", "cbrt") and self._guide(node).contains(0):
            goal.polynomial = parts[0]
            return (yield self._difference(node._args[0], ZERO))
        quotient, rest = pseudo_divide(known, parts, self._budget)
        cofactor = goal.assemble(quotient, variable)
        if self._ranks[node._serial][0] == _LIVE:
            # The cofactor might vanish for other values, unless none of its terms can cancel another.
            if node._op != "sqrt" or not _is_one_signed(goal, cofactor):
                return False
        # In a generic proof only free symbols and constants are left by now. Functions of those are
        # analytic, so a cofactor that isn't zero here can be cancelled everywhere.
        elif goal.evaluate(cofactor, self._ball).contains(0):
            return False
        goal.polynomial = goal.assemble(rest, variable)
        return True

    def _use_unit_circle(self, goal: Goal, node: Real) -> bool:
        """Rewrites sin² as 1 − cos², where the goal has both."""
        sine, cosine = goal.index(sin(node._args[0])), goal.index(cos(node._args[0]))
        if sine is None or cosine is None or goal.polynomial.degrees()[sine] < 2:
            return False
        c = goal.variables[cosine]
        parts = coefficients(goal.polynomial, sine, self._budget)
        rest = pseudo_divide(parts, [c * c - 1, c * 0, c**0], self._budget)[1]
        goal.polynomial = goal.assemble(rest, goal.variables[sine])
        return True

    def _expand_angle(self, goal: Goal, index: int) -> bool:
        node = goal.nodes[index]
        form = self._angles.form(node._args[0])
        measured = self._angles.measured(form)
        assert measured is not None
        if self._generic and measured._owner is not None and form[((measured._serial, 1),)].q > 1:
            return False  # the formula for a part of an angle fails where the angle is 0 or π
        self._replace(goal, index, self._angles.expanded(form, measured)[node._op == "sin"])
        return True

    def _take_sine(self, goal: Goal, parts: list[fmpq_mpoly]) -> bool:
        """A sum of measured angles is zero if its sine is, and it is smaller than π."""
        if len(parts) != 2 or (self._generic and any(each._owner for each in goal.nodes.values())):
            return False
        angle = _as_node(goal, goal.polynomial) / _as_node(goal, parts[1])
        form = self._angles.form(angle)
        measured = self._angles.measured(form)
        if measured is None:
            return False
        angle *= self._angles.common_denominator(form)
        if not abs(self._ball(angle)) < 1:
            return False
        fresh = self._difference(sin(angle), ZERO)
        goal.variables, goal.nodes, goal.polynomial = fresh.variables, fresh.nodes, fresh.polynomial
        return True

    def _free_identity(self, goal: Goal) -> bool:
        """The last stage: only parameters, π, and sines and cosines of plain angles are left."""
        for node in list(goal.nodes.values()):
            if node._op == "sin" and self._use_unit_circle(goal, node):
                goal.tidy()
        cosines = {}
        for index, node in goal.nodes.items():
            if node._op in ("sin", "cos"):
                form = cosines[index] = dict(self._angles.form(node._args[0]))
                if node._op == "sin":
                    form[HALF_TURN] = form.get(HALF_TURN, fmpq(0)) - fmpq(1, 2)
        return exponentials.vanishes(goal.polynomial, cosines, self._budget)


def _is_one_signed(goal: Goal, polynomial: fmpq_mpoly) -> bool:
    signs = set()
    for monomial, factor in goal.terms(polynomial):
        if any(exponent % 2 and node._op != "sqrt" for node, exponent in monomial):
            return False
        signs.add(factor > 0)
    return len(signs) == 1


def _as_node(goal: Goal, polynomial: fmpq_mpoly) -> Real:
    total = ZERO
    for monomial, factor in goal.terms(polynomial):
        goal.budget.spend(20 + 20 * len(monomial))
        term = number(factor)
        for node, exponent in monomial:
            term *= node**exponent
        total += term
    return total
