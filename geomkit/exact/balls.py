"""Certified enclosures of a number, and the floats and digits that are read from them."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal

from flint import arb, ctx

from geomkit import exact
from geomkit.errors import InputError, UndecidedError, UndefinedError
from geomkit.exact.real import Real

NUMERICAL = 1  # taint: rests on a numerical solver
ASSUMED = 2  # taint: rests on an undecided number that was taken as zero

FIRST_PRECISION = 128
MAX_PRECISION = 1 << 20
MAX_DIGITS = 100_000

_lock = threading.RLock()


@contextmanager
def working_precision(bits: int) -> Iterator[None]:
    """FLINT's precision is global, so it is set under one lock and restored."""
    with _lock:
        before, ctx.prec = ctx.prec, bits
        try:
            yield
        finally:
            ctx.prec = before


def enclose(root: Real, precision: int) -> arb:
    """A finite ball around the number, computed with at least this many bits."""
    if root._precision < precision:
        with working_precision(precision):
            stack = [root]
            while stack:
                current = stack[-1]
                if current._precision >= precision:
                    stack.pop()
                    continue
                needed = _needed(current, precision)
                waiting = [arg for arg in needed if arg._precision < precision]
                if waiting:
                    stack.extend(waiting)
                    continue
                current._ball = _evaluate(current, needed)
                current._precision = precision
                for arg in needed:
                    current._taint |= arg._taint
    assert root._ball is not None
    return root._ball


def refinements(value: Real) -> Iterator[arb]:
    """Ever narrower balls. They end where a solver's tolerance, or the precision limit, stops them."""
    precision = max(FIRST_PRECISION, value._precision)
    ball = enclose(value, precision)
    yield ball
    while precision < MAX_PRECISION:
        precision *= 2
        wider, ball = ball, enclose(value, precision)
        yield ball
        if value._taint & NUMERICAL and not ball.rad() * 2 < wider.rad():
            return


def _needed(current: Real, precision: int) -> tuple[Real, ...]:
    if current._op != "where":
        return current._args
    test, if_positive, otherwise = current._args
    if test._precision < precision:
        return (test,)
    return (test, if_positive if _sign(test, current) > 0 else otherwise)


def _sign(argument: Real, user: Real) -> int:
    decision = exact.decide(argument)
    if not decision.certain:
        user._taint |= ASSUMED
    return decision.sign


def _ball(value: Real) -> arb:
    assert value._ball is not None
    return value._ball


def _evaluate(current: Real, args: tuple[Real, ...]) -> arb:
    match current._op:
        case "add":
            return _ball(args[0]) + _ball(args[1])
        case "sub":
            return _ball(args[0]) - _ball(args[1])
        case "mul":
            return _ball(args[0]) * _ball(args[1])
        case "neg":
            return -_ball(args[0])
        case "rational":
            return arb(current._payload)
        case "parameter":
            return arb(current._payload.value)
        case "div":
            if _sign(args[1], current) == 0:
                raise UndefinedError("division by zero")
            return _ball(args[0]) / _ball(args[1])
        case "sqrt":
            side = _sign(args[0], current)
            if side < 0:
                raise UndefinedError("the square root of a negative number")
            return _ball(args[0]).sqrt() if side else arb(0)
        case "cbrt":
            side = _sign(args[0], current)
            return (_ball(args[0]) * side).root(3) * side if side else arb(0)
        case "sign":
            return arb(_sign(args[0], current))
        case "where":
            return _ball(args[1])
        case "pi":
            return arb.pi()
        case "sin":
            return _ball(args[0]).sin()
        case "cos":
            return _ball(args[0]).cos()
        case "atan2":
            y, x = args
            if _ball(x) > 0 or _sign(y, current):
                return arb.atan2(_ball(y), _ball(x))
            if _sign(x, current) == 0:
                raise UndefinedError("the direction of a zero vector")
            return arb(0) if _ball(x) > 0 else arb.pi()
        case "solved":
            solver, index = current._payload
            value = solver.output(tuple(nearest_float(arg) for arg in args), index)
            current._taint |= NUMERICAL
            return arb(value, solver.tolerance * max(1.0, abs(value)))
    raise AssertionError(current._op)


def nearest_float(value: Real) -> float:
    """The float nearest to the number. It needs no proof: what is smaller than any float is 0.0."""
    return _to_float(value, 1100)


def rough_float(value: Real) -> float:
    """As `nearest_float`, but anything under 1e-24 may come out as 0.0. For drawings and messages."""
    return _to_float(value, 80)


def _to_float(value: Real, negligible_bits: int) -> float:
    for ball in refinements(value):
        if ball.rel_accuracy_bits() >= 70:
            break
        if ball.contains(0) and ball.rad() < arb((1, -negligible_bits)):
            return 0.0
    return float(ball.mid())


def digits(value: Real, count: int) -> str:
    if isinstance(count, bool) or not isinstance(count, int) or not 1 <= count <= MAX_DIGITS:
        raise InputError(f"The number of digits must be a whole number from 1 to {MAX_DIGITS}.")
    decision = exact.decide(value)
    if decision.sign == 0 and decision.certain:
        return "0"
    if decision.sign:
        for ball in refinements(value):
            if ball.rel_accuracy_bits() >= count * 3.33 + 8:
                return _rounded(ball, count)
    raise UndecidedError(f"This number isn't known to {count} significant digits.")


def _rounded(ball: arb, count: int) -> str:
    mantissa, exponent = (int(part) for part in ball.mid().man_exp())
    context = Context(prec=count, Emax=MAX_EMAX, Emin=MIN_EMIN)
    rounded = context.divide(Decimal(mantissa << max(exponent, 0)), Decimal(1 << max(-exponent, 0)))
    last_place = Decimal((0, (1,), rounded.adjusted() - count + 1))
    return format(rounded.quantize(last_place, context=context), "g")
