"""Proofs that work backwards through the construction, as in Wu's method.

A goal is a polynomial in nodes. Its latest node is replaced by that node's definition, again and again,
until nothing is left. So a local identity costs the same however deep the construction is. Balls steer the
search: they pick the factor that vanishes, and tell when a goal falls into smaller ones. Wrong steering can
lose a proof, but can't make a false one: each step shows that the old goal is zero if the new ones are.
A node of a kind with no rule here goes only if each of its coefficients in the goal is proved zero.
"""

from collections.abc import Generator, Hashable
from typing import TypeAlias

from flint import fmpq_mpoly

from geomkit.exact.evaluate.precision import working_precision
from geomkit.exact.evaluate.roots import isolation
from geomkit.exact.graph import chosen
from geomkit.exact.kinds import KINDS, OPERATORS
from geomkit.exact.prove import trigonometry
from geomkit.exact.prove.factors import keep_plain_factor, keep_vanishing_factor
from geomkit.exact.prove.knowledge import KnownRelation, Trail, note_relation, relations
from geomkit.exact.prove.polynomial import Goal, coefficients, pseudo_divide, times
from geomkit.exact.prove.positivity import is_nonnegative
from geomkit.exact.prove.symbols import FREE, LIVE, Symbols
from geomkit.exact.real import ONE, ZERO, Real

Equation: TypeAlias = tuple[Real, Real, int]  # the first is the second times the factor
Steps: TypeAlias = Generator[Goal, bool, bool]  # yields lemmas, hears whether each was proved, and concludes

_ROOM = 3  # the levels of a formula that are written out at once


class Elimination:
    """Proves numbers zero. One that `learns` is for a run of proofs: short goals serve later ones."""

    def __init__(self, symbols: Symbols, *, learns: bool = False) -> None:
        self._symbols = symbols
        self._budget = symbols.budget
        self._learns = learns
        self._divisors: set[int] = set()  # nodes that goals were multiplied by, which may cancel later
        self._lemmas: dict[Hashable, bool] = {}
        self._learnt: dict[int, KnownRelation] = {}  # by node: a shorter way to write it

    def proves(self, value: Real, other: Real = ZERO, factor: int = 1) -> bool:
        """Whether value = factor · other is proved. Both must exist."""
        goal = Goal(self._budget)
        with working_precision(self._symbols.precision):
            goal.polynomial = self._symbols.term(goal, value) - factor * self._symbols.term(goal, other)
            goal.tidy()
            return self._run(self._prove(goal))

    def proves_point(self, x: Equation, y: Equation) -> bool:
        """Proves two equations of the form a + b√r = 0 and c + d√r = 0, in lower degrees than their norms.

        If ad = bc and a² + c² = (b² + d²)r, then a² = b²r. With b and a − b√r not zero, both follow.
        It is for the present values only, and the nodes must be sums or differences.
        """
        symbols, goal = self._symbols, Goal(self._budget)
        goal.reserve(20)
        with working_precision(symbols.precision):
            sides = [
                OPERATORS[node._op](*[self._formula(goal, arg, node._depth, room=2) for arg in node._args])
                - factor * symbols.term(goal, other)
                for node, other, factor in (x, y)
            ]
            if not goal.nodes or goal.nodes[index := symbols.latest(goal)]._op != "sqrt":
                return False
            parts = [coefficients(side, index, self._budget) for side in sides]
            if [len(powers) for powers in parts] != [2, 2]:
                return False
            (a, b), (c, d) = parts
            if goal.evaluate(b * (a - b * goal.variables[index]), symbols.ball).contains(0):
                return False
            radicand = symbols.term(goal, goal.nodes[index]._args[0])
            on_chord = goal.sibling(a * d - b * c)
            if not self._run(self._prove(on_chord.sibling(on_chord.polynomial))):
                return False
            if on_chord.nodes and on_chord.polynomial.degrees()[last := symbols.latest(on_chord)] == 1:
                self._learnt.setdefault(on_chord.nodes[last]._serial, KnownRelation.of(on_chord))
            return self._run(self._prove(goal.sibling(a * a + c * c - (b * b + d * d) * radicand)))

    def _run(self, steps: Steps) -> bool:
        waiting: dict[Hashable, Steps] = {}  # by the lemma that each waits for, latest last
        outcome = None
        while True:
            try:
                lemma = steps.send(outcome)  # type: ignore[arg-type]
            except StopIteration as conclusion:
                outcome = bool(conclusion.value)
                if not waiting:
                    return outcome
                key, steps = waiting.popitem()
                self._lemmas[key] = outcome
                continue
            key = None if lemma.polynomial.is_zero() else lemma.key()
            outcome = key is None or (key not in waiting and self._lemmas.get(key))
            if outcome is None:
                waiting[key], steps = steps, self._prove(lemma)

    def _prove(self, goal: Goal) -> Steps:
        symbols, ranks = self._symbols, self._symbols.ranks
        narrowing = may_factor = False
        passed: list[tuple[Real, Goal]] = []
        trail = Trail(symbols.generic, symbols.since)
        while busy := [(ranks[n._serial], i) for i, n in goal.nodes.items() if n._serial not in goal.idle]:
            (kind, _, _), index = max(busy)
            if kind == FREE:
                break
            node, count, size = goal.nodes[index], len(goal.nodes), len(goal.polynomial)
            if node._uses > 1 and not self._learns and trail.reaches_lemma(node, goal):
                busy, goal.polynomial = [], goal.polynomial * 0
                break
            if (goal.cases and self._follow_cases(goal)) or self._use_relation(goal, index):
                narrowing = may_factor = True
                continue
            arithmetic = node._op in OPERATORS
            opens = _widens(goal, node, symbols) if arithmetic else _is_reduced(goal, index)
            is_shared = node._uses > 1 or not arithmetic
            # Factors show best where the goal has fewest variables, such as a point's two coordinates.
            if may_factor and opens and (narrowing or is_shared):
                may_factor, before = False, goal.polynomial
                (keep_plain_factor if self._learns else keep_vanishing_factor)(goal, symbols)
                if goal.polynomial is not before:
                    continue
            if count > 1 and opens and (is_shared or size < 12) and symbols.seems_idle(goal, index):
                if not (yield from self._set_aside(goal, index)):
                    return False
                continue
            if not symbols.generic and size <= 8 and goal.polynomial.total_degree() <= 2:
                passed.append((node, goal.sibling(goal.polynomial)))
            if not (yield from self._eliminate(goal, index)):
                return False
            trigonometry.shorten_by_unit_circles(goal)
            goal.tidy()
            may_factor = may_factor or not arithmetic or node._op == "div" or len(goal.nodes) < count
            narrowing = len(goal.nodes) < count or (narrowing and len(goal.nodes) == count)
        if not (trigonometry.is_identity(goal, symbols) if busy else goal.polynomial.is_zero()):
            return False
        for node, fact in passed:
            self._learn(node, fact)
        trail.keep()
        return True

    def _set_aside(self, goal: Goal, index: int) -> Steps:
        """A node that the goal doesn't depend on stays a free symbol, and what lies behind it unread."""
        goal.idle |= {goal.nodes[index]._serial}
        if self._learns:
            parts = coefficients(goal.polynomial, index, self._budget)
            for power, part in enumerate(parts):
                if part.total_degree() <= 2:  # short, and so worth learning
                    if not (yield goal.sibling(part)):
                        return False
                    goal.polynomial -= part * goal.variables[index] ** power
            goal.tidy()
        return True

    def _without_square(self, goal: Goal, index: int) -> fmpq_mpoly | None:
        """The rest of the goal, if the node seems zero and comes only in squares and higher powers."""
        if len(goal.nodes) > 1 and self._symbols.guide(goal.nodes[index]).contains(0):
            rest, linear, *_ = coefficients(goal.polynomial, index, self._budget)
            if linear.is_zero():
                return rest
        return None

    def _learn(self, node: Real, fact: Goal) -> None:
        ranks, index = self._symbols.ranks, fact.index(node)
        if index is None or any(ranks[other._serial] > ranks[node._serial] for other in fact.nodes.values()):
            return
        *lower, lead = coefficients(fact.polynomial, index, self._budget)
        if lead.is_constant() and len(lower) == 2 and node._op in OPERATORS:
            note_relation(node, KnownRelation.of(fact))
        elif len(lower) == 1 and self._learns and (lead.is_constant() or node._op == "sqrt"):
            self._learnt.setdefault(node._serial, KnownRelation.of(fact))

    def _use_relation(self, goal: Goal, index: int) -> bool:
        """Divides by a relation for the node, if the goal then no longer depends on that node."""
        node = goal.nodes[index]
        candidates = [self._learnt[node._serial]] if node._serial in self._learnt else []
        if goal.polynomial.degrees()[index] > 1:
            candidates += [fact for fact in relations(node) if fact.generic or not self._symbols.generic]
        for relation in candidates:
            trial = goal.sibling(goal.polynomial)
            trial.reserve(len(relation.nodes))
            divisor = relation.polynomial(*[self._symbols.term(trial, other) for other in relation.nodes])
            known = coefficients(divisor, index, self._budget)
            if len(known) < 2:
                continue
            if known[-1].is_constant():
                known = [part / known[-1] for part in known]
            elif not self._learns or trial.evaluate(known[-1], self._symbols.ball).contains(0):
                continue
            trial.reduce(index, known)
            trial.cancel(known[-1])
            trial.tidy()
            if index in trial.nodes and not self._symbols.seems_idle(trial, index):
                continue
            goal.take(trial)
            return True
        return False

    def _substitute(self, goal: Goal, index: int) -> None:
        node = goal.nodes[index]
        goal.reserve(16, needed=sum(_most_variables(arg, _ROOM) for arg in node._args))
        args = [self._formula(goal, arg, node._depth) for arg in node._args]
        parts = coefficients(goal.polynomial, index, self._budget)
        if node._op != "div" or args[1].is_constant():
            formula = OPERATORS[node._op](*args)
            goal.polynomial = goal.assemble(parts, formula)
            if node._serial in self._divisors:
                goal.cancel(formula)
        else:  # the denominator isn't zero, since the node exists
            degrees = args[1].degrees()
            self._divisors.update(other._serial for i, other in goal.nodes.items() if degrees[i] > 0)
            scale = args[1]
            for position in reversed(range(len(parts) - 1)):
                parts[position] = times(parts[position], scale, self._budget)
                scale *= args[1]
            goal.polynomial = goal.assemble(parts, args[0])

    def _formula(self, goal: Goal, node: Real, depth: int, room: int = _ROOM) -> fmpq_mpoly:
        """The node as a polynomial, written out through the steps that nothing else uses."""
        op = node._op
        if (
            room
            and node._uses == 1
            and op in OPERATORS
            and (node._depth == depth or op in ("mul", "neg"))
            and (op != "div" or self._symbols.is_rational(node._args[1]))
            and node._serial not in self._learnt
            and not relations(node)
            and self._symbols.may_expand(node)
            and not node._ball.contains(0)
        ):
            args = [self._formula(goal, arg, depth, room - 1) for arg in node._args]
            formula: fmpq_mpoly = OPERATORS[op](*args)
            return formula
        return self._symbols.term(goal, node)

    def _eliminate(self, goal: Goal, index: int) -> Steps:
        """Lowers the goal's degree in a node."""
        symbols, node = self._symbols, goal.nodes[index]
        if node._op in OPERATORS:
            if (rest := self._without_square(goal, index)) is None:
                self._substitute(goal, index)
                return True
            goal.polynomial = rest
            return (yield goal.sibling(goal.variables[index]))
        if (same := self._stands_for(node)) is not None:
            symbols.replace(goal, index, same)
            return True
        if node._op in ("sin", "cos") and trigonometry.use_unit_circle(goal, node):
            return True
        relation = self._relation(node)
        goal.reserve(len(relation))
        known = [symbols.term(goal, part) for part in relation]
        if known and known[-1].is_constant():
            known = [part / known[-1] for part in known]
        if known and goal.polynomial.degrees()[index] >= len(known) - 1:
            goal.reduce(index, known)
            return True
        parts = coefficients(goal.polynomial, index, self._budget)
        if symbols.seems_zero(goal, parts[-1]):
            goal.polynomial = goal.assemble(parts[:-1], goal.variables[index])
            return (yield goal.sibling(parts[-1]))
        if known and (yield from self._take_norm(goal, index, parts, known)):
            return True
        if node._op in ("where", "sign"):
            return (yield from self._split(goal, index))
        if node._op == "atan2":
            return trigonometry.remove_angle(goal, index, symbols)
        return not known and node._op in ("sin", "cos") and trigonometry.expand_angle(goal, index, symbols)

    def _stands_for(self, node: Real) -> Real | None:
        """The number that this node merely passes on, if there is one."""
        is_fixed = self._symbols.is_fixed
        if node._op == "parameter":
            return node._args[0]
        if node._op in ("where", "sign") and is_fixed(node._args[0]):
            return chosen(node)
        if node._op == "root" and is_fixed(node):
            place = isolation(node).roots[node._payload]
            return place if isinstance(place, Real) else None
        return None

    def _relation(self, node: Real) -> list[Real]:
        """A polynomial that has the node as a root, constant first. Its last coefficient is never zero."""
        if degree := KINDS[node._op].root_degree:
            return [node._args[0], *[ZERO] * (degree - 1), -ONE]
        match node._op:
            case "root" if self._symbols.is_fixed(node):
                return isolation(node).coefficients
            case "root" if node._args[-1]._owner is None:
                return list(node._args) if len(isolation(node).coefficients) == len(node._args) else []
            case "sign":
                return [ZERO, -ONE, ZERO, ONE]
            case "where":
                _, first, second = node._args
                if first._op == second._op == "rational":
                    return [first * second, -first - second, ONE]
                if -first is second:
                    return [first * first, ZERO, -ONE]
            case "cos":
                return trigonometry.division_relation(node, self._symbols)
        return []

    def _take_norm(self, goal: Goal, index: int, parts: list[fmpq_mpoly], known: list[fmpq_mpoly]) -> Steps:
        """With relation = cofactor · goal + rest, the goal is zero if the rest is and the cofactor isn't."""
        symbols, node, variable = self._symbols, goal.nodes[index], goal.variables[index]
        if KINDS[node._op].root_degree and symbols.guide(node).contains(0):
            radicand = goal.sibling(known[0])
            goal.polynomial = parts[0]
            return (yield radicand)
        quotient, rest = pseudo_divide(known, parts, self._budget)
        cofactor = goal.assemble(quotient, variable)
        has_live_nodes = any(symbols.ranks[other._serial][0] == LIVE for other in goal.nodes.values())
        if has_live_nodes:
            # For the goal a + b·x, the cofactor is a − b·x. It may vanish for other values, but if none of
            # its terms can cancel another, then the goal vanishes with it.
            is_square_root = len(known) == 3 and known[1].is_zero()
            if not is_square_root or not _is_one_signed(goal, cofactor, symbols.since):
                return False
        # In a generic proof, only free symbols and constants are left by now. Functions of those are
        # analytic, so a cofactor that isn't zero here can be cancelled everywhere.
        elif goal.evaluate(cofactor, symbols.ball).contains(0):
            return False
        goal.polynomial = goal.assemble(rest, variable)
        return True

    def _follow_cases(self, goal: Goal) -> bool:
        """Settles a choice whose outcome is supposed. Its ball, of the present outcome, would mislead."""
        for index, node in goal.nodes.items():
            if node._op == "where" and (positive := goal.cases.get(node._args[0]._serial)) is not None:
                self._symbols.replace(goal, index, node._args[1 if positive else 2])
                goal.tidy()
                return True
        return False

    def _split(self, goal: Goal, index: int) -> Steps:
        """Proves the goal for each outcome of a choice that depends on the parameters."""
        node = goal.nodes[index]
        test, *arms = node._args
        for position, arm in enumerate(arms or (ONE, ZERO, -ONE)):
            case = goal.sibling(goal.polynomial)
            if arms:
                case.cases = {**goal.cases, test._serial: position == 0}
            self._symbols.replace(case, index, arm)
            case.tidy()
            if not (yield case):
                return False
        goal.polynomial *= 0
        return True


def _most_variables(node: Real, room: int) -> int:
    """How many variables `_formula` can take at most."""
    if room and node._uses <= 1 and node._op in OPERATORS:
        return sum([_most_variables(arg, room - 1) for arg in node._args])
    return 1


def _is_reduced(goal: Goal, index: int) -> bool:
    return goal.nodes[index]._op != "sqrt" or goal.polynomial.degrees()[index] < 2


def _widens(goal: Goal, node: Real, symbols: Symbols) -> bool:
    new = [arg for arg in node._args if not symbols.is_rational(arg) and goal.index(arg) is None]
    return sum(1 + (arg._uses == 1) for arg in new) > 1


def _is_one_signed(goal: Goal, polynomial: fmpq_mpoly, since: int) -> bool:
    signs = set()
    for monomial, factor in goal.terms(polynomial):
        if any(exponent % 2 and not is_nonnegative(node, since) for node, exponent in monomial):
            return False
        signs.add(factor > 0)
    return len(signs) == 1
