"""The floats and the decimal digits that are read from a number's balls."""

from collections.abc import Sequence
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal

from flint import arb, fmpz

from geomkit.errors import InputError, UndecidedError
from geomkit.exact.evaluate.balls import FIRST_PRECISION, enclose, refinements
from geomkit.exact.evaluate.nearby import operate
from geomkit.exact.evaluate.precision import magnitude, working_precision
from geomkit.exact.graph import fold, live_parts
from geomkit.exact.real import NUMERICAL, Real, facts
from geomkit.exact.signs import decide

MAX_DIGITS = 100_000
_TIE_BITS = 400  # a number this close to halfway between two roundings is rounded as a tie


def nearest_float(value: Real) -> float:
    """The float nearest to the number. It needs no proof: what is smaller than any float is 0.0."""
    nearest = _to_float(value, 1100)
    if value._taint & NUMERICAL and value._ball.rel_accuracy_bits() < 70:
        central = _central(value)
        if central.is_finite() and value._ball.contains(central.mid()):
            return float(central.mid())
    return nearest


def _central(root: Real) -> arb:
    """The value if each solver's output were exact. A wide ball's own midpoint drifts from that."""

    def parts(value: Real) -> Sequence[Real]:
        is_leaf = not value._taint & NUMERICAL or value._op == "solved" or "central" in facts(value)
        return () if is_leaf else live_parts(value)

    def combine(value: Real, args: list[arb]) -> arb:
        if not value._taint & NUMERICAL:
            return enclose(value, FIRST_PRECISION).mid()
        if args:
            central, given = operate(value, args).mid(), value._args
            # A solver's remainder counts as zero, so `abs` takes its negation whatever its sign.
            is_size = value._op == "where" and given[1] is given[0] and given[2] is -given[0]
            facts(value)["central"] = abs(central) if is_size else central
        known: arb = facts(value).get("central", value._ball.mid())
        return known

    with working_precision(256):
        return fold(root, parts, combine, {})


def rough_float(value: Real) -> float:
    """As `nearest_float`, but anything under 1e-24 may come out as 0.0. For drawings and messages."""
    return _to_float(value, 80)


def _to_float(value: Real, negligible_bits: int) -> float:
    for ball in refinements(value):
        if ball.rel_accuracy_bits() >= 70:
            break
        if ball.contains(0):
            decision = value._decision
            if magnitude(ball) < -negligible_bits or (decision and decision.certain and not decision.sign):
                return 0.0
    return float(ball.mid())


def floor(value: Real) -> int:
    """The greatest whole number that isn't above it. One that can't be told from it counts as equal."""
    for ball in refinements(value):
        if magnitude(ball) > 4 * MAX_DIGITS:
            raise InputError("This number is too large to write as a whole number.")
        if ball.rad() < 0.25:
            break
    mantissa, exponent = map(int, ball.mid().man_exp())
    nearest = mantissa << exponent if exponent >= 0 else ((mantissa >> (-exponent - 1)) + 1) >> 1
    return nearest - (decide(value - nearest).sign < 0)


def digits(value: Real, count: int) -> str:
    """The number rounded to `count` significant digits. A tie goes to the even one."""
    if isinstance(count, bool) or not isinstance(count, int) or not 1 <= count <= MAX_DIGITS:
        raise InputError(f"The number of digits must be a whole number from 1 to {MAX_DIGITS}.")
    decision = decide(value)
    if decision.sign == 0 and decision.certain:
        return "0"
    context = Context(prec=count, Emax=MAX_EMAX, Emin=MIN_EMIN)
    for ball in refinements(value) if decision.sign else ():
        spare = ball.rel_accuracy_bits() - count * 3.33
        if spare < 8:
            continue
        low, high = _decimal_bounds(ball, count + int(min(spare, _TIE_BITS) * 0.3) + 2)
        rounded = context.plus(low)
        if rounded != context.plus(high):
            if spare < _TIE_BITS:
                continue
            rounded = context.plus(Context(prec=count + 1, Emax=MAX_EMAX, Emin=MIN_EMIN).plus(low))
        last_place = Decimal((0, (1,), rounded.adjusted() - count + 1))
        return format(rounded.quantize(last_place, context=context), "g")
    raise UndecidedError(f"This number isn't known to {count} significant digits.")


def _decimal_bounds(ball: arb, places: int) -> tuple[Decimal, Decimal]:
    """Decimals of about this many digits, one on each side of the ball."""
    if abs(magnitude(ball)) > MAX_EMAX:
        raise InputError("This number's exponent is too large to write.")
    exponent = magnitude(ball) * 301029995663981195214 // 10**21 - places
    with working_precision(4 * places + 128):
        scaled = ball * arb(10) ** fmpz(-exponent)
        low, high = scaled.lower().floor().unique_fmpz(), scaled.upper().ceil().unique_fmpz()
    return Decimal(f"{low}e{exponent}"), Decimal(f"{high}e{exponent}")
