"""The steps of an elimination that deal with angles. Each rewrites the goal, or says that it can't."""

import math

from flint import fmpq, fmpq_mpoly, fmpz_poly

from geomkit.exact.functions import cos, sin
from geomkit.exact.prove import exponentials
from geomkit.exact.prove.angles import HALF_TURN
from geomkit.exact.prove.polynomial import Goal, coefficients
from geomkit.exact.prove.positivity import is_nonnegative
from geomkit.exact.prove.symbols import Symbols
from geomkit.exact.real import ZERO, Real, number, pi, rational


def use_unit_circle(goal: Goal, node: Real) -> bool:
    """Rewrites sin² as 1 − cos², where the goal has both."""
    sine, cosine = goal.index(sin(node._args[0])), goal.index(cos(node._args[0]))
    if sine is None or cosine is None or goal.polynomial.degrees()[sine] < 2:
        return False
    c = goal.variables[cosine]
    goal.reduce(sine, [c * c - 1, c * 0, c**0])
    return True


def shorten_by_unit_circles(goal: Goal) -> None:
    """Left to the last, sin² + cos² would gain a power at each turn in a chain of turns."""
    for sine in [node for node in goal.nodes.values() if node._op == "sin"]:
        before = goal.polynomial
        if use_unit_circle(goal, sine) and len(goal.polynomial) >= len(before):
            goal.polynomial = before


def division_relation(cosine: Real, symbols: Symbols) -> list[Real]:
    """Chebyshev's polynomial for the cosine of a third, a quarter, … of a measured angle."""
    form = symbols.angles.form(cosine._args[0])
    measured = symbols.angles.measured(form)
    [part, *others] = form.values()
    if measured is None or others or part.p != 1 or not 2 < part.q <= 24:
        return []
    chebyshev = [rational(fmpq(coefficient)) for coefficient in fmpz_poly.chebyshev_t(int(part.q)).coeffs()]
    return [chebyshev[0] - cos(measured), *chebyshev[1:]]


def expand_angle(goal: Goal, index: int, symbols: Symbols) -> bool:
    node = goal.nodes[index]
    form = symbols.angles.form(node._args[0])
    measured = symbols.angles.measured(form)
    assert measured is not None
    if not symbols.is_fixed(measured) and form[((measured._serial, 1),)].q > 1:
        return False  # the formula for a part of an angle fails where the angle is 0 or π
    symbols.replace(goal, index, symbols.angles.expanded(form, measured)[node._op == "sin"])
    return True


def remove_angle(goal: Goal, index: int, symbols: Symbols) -> bool:
    """Trades a goal that is linear in an `atan2` for one about sines or cosines."""
    parts = coefficients(goal.polynomial, index, goal.budget)
    if len(parts) != 2:
        return False
    if all(map(symbols.is_fixed, goal.nodes.values())):
        replacement = _sine_of_small(_as_node(goal, goal.polynomial) / _as_node(goal, parts[1]), symbols)
    elif parts[1].is_constant():
        replacement = _cosine_difference(goal.nodes[index], _as_node(goal, -parts[0] / parts[1]), symbols)
    else:
        return False
    if replacement is None:
        return False
    goal.reserve(1)
    goal.polynomial = symbols.term(goal, replacement)
    return True


def _sine_of_small(angle: Real, symbols: Symbols) -> Real | None:
    """A sum of measured angles is zero if its sine is, and it is smaller than π."""
    form = symbols.angles.form(angle)
    if symbols.angles.measured(form) is None:
        return None
    angle *= symbols.angles.common_denominator(form)
    return sin(angle) if abs(symbols.ball(angle)) < 1 else None


def _cosine_difference(angle: Real, other: Real, symbols: Symbols) -> Real | None:
    """Angles that stay between 0 and π are equal if their cosines are."""

    def is_unsigned(value: Real) -> bool:
        if value._owner is None:
            return bool(symbols.ball(value) > 0 and symbols.ball(pi - value) > 0)
        return value._op == "atan2" and is_nonnegative(value._args[0], symbols.since)

    return cos(angle) - cos(other) if is_unsigned(angle) and is_unsigned(other) else None


def is_identity(goal: Goal, symbols: Symbols) -> bool:
    """The last stage: only parameters, π, and sines and cosines of plain angles are left."""
    for node in list(goal.nodes.values()):
        if node._op == "sin" and use_unit_circle(goal, node):
            goal.tidy()
    cosines = {}
    for index, node in goal.nodes.items():
        if node._op in ("sin", "cos"):
            form = cosines[index] = dict(symbols.angles.form(node._args[0]))
            if node._op == "sin":
                form[HALF_TURN] = form.get(HALF_TURN, fmpq(0)) - fmpq(1, 2)
    return exponentials.vanishes(goal.polynomial, cosines, goal.budget)


def _as_node(goal: Goal, polynomial: fmpq_mpoly) -> Real:
    total = ZERO
    for monomial, factor in goal.terms(polynomial):
        goal.budget.spend(20 + 20 * len(monomial))
        total += math.prod((node**exponent for node, exponent in monomial), start=number(factor))
    return total
