"""The real roots of a polynomial with exact coefficients.

Between two turning points, which are roots of the derivative, a polynomial has at most one root. Its exact
signs at the turning points tell where the simple roots are, and which turning points are multiple roots.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from flint import arb, arb_poly, ctx

from geomkit.errors import InputError, UndefinedError
from geomkit.exact.evaluate.precision import magnitude
from geomkit.exact.real import ASSUMED, Number, Real, evaluators, facts, node, number

MAX_DEGREE = 16


class Crossing(NamedTuple):
    """A simple root, by the turning points on either side of it. None stands for infinity."""

    left: Real | None
    right: Real | None
    slope: int


class Isolation(NamedTuple):
    """A polynomial's roots at the present values. A multiple root is given as a root of the derivative."""

    coefficients: list[Real]  # the last isn't zero
    roots: list[Crossing | Real]
    assumed: bool  # an undecided number was taken as zero


def real_roots(coefficients: Sequence[Number]) -> list[Real]:
    """The distinct real roots, ascending, of the polynomial with these coefficients, constant first.

    On a replay each is the root in the same place of that order, and is undefined if there are too few.
    """
    args = tuple(map(number, coefficients))
    found = _isolate(args)
    roots = [node("root", args, index) for index in range(len(found.roots))]
    for root in roots:
        facts(root).setdefault("isolation", found)
    return roots


def isolation(root: Real) -> Isolation:
    known = facts(root)
    if "isolation" not in known:
        known["isolation"] = _isolate(root._args)
    found: Isolation = known["isolation"]
    return found


def _isolate(coefficients: Sequence[Real]) -> Isolation:
    if len(coefficients) > MAX_DEGREE + 1:
        raise InputError(f"Roots are found up to degree {MAX_DEGREE}, not {len(coefficients) - 1}.")
    decisions = []

    def sign(value: Real) -> int:
        decisions.append(evaluators.decide(value))
        return decisions[-1].sign

    kept = list(coefficients)
    while kept and not sign(kept[-1]):
        kept.pop()
    if not kept:
        raise UndefinedError("the roots of a polynomial that is zero everywhere")
    derivative = [power * coefficient for power, coefficient in enumerate(kept)][1:] if len(kept) > 2 else []
    turns = real_roots(derivative) if derivative else []
    lead = sign(kept[-1])
    signs = [lead if len(kept) % 2 else -lead, *(sign(_at(kept, turn)) for turn in turns), lead]
    roots: list[Crossing | Real] = []
    for (left, before), (right, after) in pairwise(zip([None, *turns, None], signs, strict=True)):
        if before * after < 0:
            roots.append(Crossing(left, right, after))
        elif after == 0 and right is not None:
            roots.append(right)
    is_certain = all(decision.certain for decision in decisions)
    return Isolation(kept, roots, not is_certain or any(turn._taint & ASSUMED for turn in turns))


def _at(coefficients: list[Real], x: Real) -> Real:
    total = coefficients[-1]
    for coefficient in coefficients[-2::-1]:
        total = total * x + coefficient
    return total


def enclose_root(root: Real, ball_of: Callable[[Real], arb]) -> arb:
    """A ball around the root, from those around its coefficients and turning points."""
    found = isolation(root)
    if not 0 <= root._payload < len(found.roots):
        raise UndefinedError("a real root that the polynomial doesn't have")
    if found.assumed:
        root._taint |= ASSUMED
    place = found.roots[root._payload]
    if isinstance(place, Real):
        return ball_of(place)
    balls = [ball_of(coefficient) for coefficient in found.coefficients]
    degree = len(balls) - 1
    beyond = arb((1, 2 + max(magnitude(balls[k] / balls[-1]) // (degree - k) + 1 for k in range(degree))))
    left = -beyond if place.left is None else ball_of(place.left)
    right = beyond if place.right is None else ball_of(place.right)
    ball = root._ball if root._precision else left.union(right)
    return _narrow(arb_poly(balls) * place.slope, ball, left, right)


def _narrow(rising: arb_poly, ball: arb, left: arb, right: arb) -> arb:
    """Shrinks a ball around the one root between `left` and `right`, by Newton's method or by halves."""
    slope = rising.derivative()
    low, high = ball.lower(), ball.upper()
    newton_steps = ctx.prec.bit_length() + 8  # each doubles the correct digits
    for _ in range(2 * ctx.prec):
        better: arb = ball.mid() - rising(ball.mid()) / slope(ball)
        if better.rad() * 4 < ball.rad():
            ball, low, high = better, better.lower(), better.upper()
            newton_steps -= 1
            if newton_steps == 0:
                break
            continue
        low, high = max(low, left.lower()), min(high, right.upper())
        for share in (0.5, 0.375):  # the first may hit the root itself
            cut = (low + (high - low) * share).mid()
            height = rising(cut)
            if left < cut < right and low < cut < high and not height.contains(0):
                low, high = (cut, high) if height < 0 else (low, cut)
                ball = low.union(high)
                break
        else:
            break
    return ball


def nearby_root(root: Real, coefficients: list[arb]) -> arb:
    """A guess at where a simple root goes when the coefficients change a little. NaN if it is lost."""
    polynomial = arb_poly(coefficients)
    slope = polynomial.derivative()
    guess = root._ball
    for _ in range(10):
        step = polynomial(guess.mid()) / slope(guess.mid())
        guess = guess.mid() - step
    return guess + arb(0, 2 * step.abs_upper())
