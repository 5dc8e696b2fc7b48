"""Certified enclosures of a number: balls that are sure to contain it."""

from collections import Counter, deque
from collections.abc import Iterator
from operator import attrgetter

from flint import arb, ctx

from geomkit.errors import GeomkitError, UndecidedError, UndefinedError
from geomkit.exact.evaluate.precision import PRECISION_LOCK, working_precision
from geomkit.exact.evaluate.roots import enclose_root
from geomkit.exact.kinds import KINDS
from geomkit.exact.real import ASSUMED, NUMERICAL, Real, evaluators, facts
from geomkit.exact.relations import SIGNS

FIRST_PRECISION = 128
MAX_PRECISION = 1 << 20

_MAX_DIGITS = MAX_PRECISION * 3 // 10 // 10_000 * 10_000
_OUT_OF_REACH = f"a number is out of reach, since working to {_MAX_DIGITS:,} digits isn't enough"
_KEPT_PRECISION = 1024  # what is kept of a long ball once a large evaluation has moved on
_KEPT_BITS = 1 << 26  # of long balls, after one evaluation
_ZERO = arb(0)
_INFIX = frozenset({"add", "sub", "mul", "div"})
_SPECIAL = frozenset({"parameter", "sign", "where", "atan2", "pow", "root", "solved"})  # see `_by_own_rule`


class OutOfReachError(UndefinedError, UndecidedError):
    """A number of which too little is known at the greatest precision."""


def enclose(root: Real, precision: int) -> arb:
    """A finite ball around the number, computed with at least this many bits."""
    if root._precision < precision:
        with PRECISION_LOCK:  # as `working_precision`, which would cost as much as a short evaluation
            before, ctx.prec = ctx.prec, precision
            try:
                _evaluate_all(root, precision)
            finally:
                ctx.prec = before
    return root._ball


def enclosed_or_nan(value: Real, precision: int) -> arb:
    try:
        return enclose(value, precision)
    except GeomkitError:
        return arb.nan()


def refinements(value: Real) -> Iterator[arb]:
    """Ever narrower balls. A solver's tolerance ends them, and the limit of precision raises."""
    precision = value._precision or _first_precision(value)
    ball = enclose(value, precision)
    yield ball
    while not (value._taint and "narrowest" in facts(value)):
        if precision >= MAX_PRECISION:
            raise OutOfReachError(_OUT_OF_REACH)
        precision *= 2
        wider, ball = ball, enclose(value, precision)
        if value._taint & NUMERICAL and not ball.rad() * 2 < wider.rad():
            facts(value)["narrowest"] = True
        yield ball


def _first_precision(value: Real) -> int:
    """Balls lose a few bits at each root, so a deep number starts with more, and keeps what it is given."""
    if value._depth <= 16:
        return FIRST_PRECISION
    below = value
    while below._depth > 16 and not below._precision:
        below = max(below._args, key=attrgetter("_depth"))
    lost = 9 * (value._depth - below._depth) // 4
    needed = min(FIRST_PRECISION * (1 + (lost + 64) // FIRST_PRECISION), MAX_PRECISION // 16)
    return max(needed, min(below._precision, _KEPT_PRECISION))


def _evaluate_all(root: Real, precision: int) -> None:
    """Evaluation is the inner loop of everything, so arithmetic is written out here."""
    is_large = precision >= 4 * _KEPT_PRECISION and root._depth * precision > _KEPT_BITS // 4
    trimmer = _Trimmer(root, precision) if is_large else None
    stack = [root]
    push = stack.append
    while stack:
        current = stack[-1]
        op = current._op
        if op in _INFIX:
            a, b = current._args
            if a._precision < precision:
                push(a)
                continue
            if b._precision < precision:
                push(b)
                continue
            if op == "mul":
                ball = a._ball * b._ball
            elif op == "add":
                ball = a._ball + b._ball
            elif op == "sub":
                ball = a._ball - b._ball
            elif _sign(b, current):
                ball = a._ball / b._ball
            else:
                ball = _by_table(current, (a, b))  # which raises
            if a._taint or b._taint:
                current._taint |= a._taint | b._taint
        elif op == "rational":
            ball = arb(current._payload)
        else:
            needed = _needed_for_choice(current, precision) if op == "where" else current._args
            for arg in needed:
                if arg._precision < precision:
                    push(arg)
                    break
            if stack[-1] is not current:
                continue
            ball = _by_own_rule(current, needed, precision) if op in _SPECIAL else _by_table(current, needed)
            for arg in needed:
                current._taint |= arg._taint
        # A ball never widens, so a sign that was read from it stays visible.
        if not current._precision or ball.rad() < current._ball.rad():
            current._ball = ball
        if current._precision < precision:
            current._precision = precision
        stack.pop()
        if trimmer is not None:
            trimmer.done(current)


class _Trimmer:
    """Shortens the balls that an evaluation has finished with, or a deep chain would fill the memory."""

    def __init__(self, root: Real, precision: int) -> None:
        self._uses: Counter[int] = Counter()
        self._finished: deque[Real] = deque()
        self._room = max(_KEPT_BITS // precision, 256)
        stack = [root]
        while stack:
            for arg in stack.pop()._args:
                if arg._precision < precision and arg._args:
                    if arg._serial not in self._uses:
                        stack.append(arg)
                    self._uses[arg._serial] += 1

    def done(self, value: Real) -> None:
        for arg in value._args:
            if arg._serial in self._uses:
                self._uses[arg._serial] -= 1
                if not self._uses[arg._serial] and arg._precision:
                    self._finished.append(arg)
        if len(self._finished) > 2 * self._room:
            with working_precision(_KEPT_PRECISION):
                for _ in range(self._room):
                    old = self._finished.popleft()
                    shorter = +old._ball
                    if shorter.contains(0) == old._ball.contains(0):
                        old._precision, old._ball = min(old._precision, _KEPT_PRECISION), shorter


def _needed_for_choice(current: Real, precision: int) -> tuple[Real, ...]:
    test, if_positive, otherwise = current._args
    if test._precision < precision:
        return (test,)
    return (test, if_positive if _sign(test, current) > 0 else otherwise)


def _sign(argument: Real, user: Real) -> int:
    """The sign of an argument. Unless it is zero, the argument's ball then shows it."""
    if argument._ball > _ZERO:
        return 1
    decision = evaluators.decide(argument)
    if not decision.certain:
        user._taint |= ASSUMED
    return decision.sign


def _by_own_rule(current: Real, args: tuple[Real, ...], precision: int) -> arb:
    """For the kinds that aren't continuous functions of their arguments."""
    match current._op:
        case "parameter":
            return args[0]._ball if args else arb(current._payload.value)
        case "sign":
            return arb(_sign(args[0], current))
        case "where":
            return args[1]._ball
        case "atan2":
            y, x = args
            if x._ball > _ZERO or _sign(y, current):
                return arb.atan2(y._ball, x._ball)
            if _sign(x, current) == 0:
                raise UndefinedError("the direction of a zero vector")
            return arb.atan2(y._ball, x._ball) if x._ball > _ZERO else arb.pi()
        case "pow":
            base, exponent = args
            if _sign(base, current):
                if not (raised := _by_table(current, args)).is_finite():
                    raise OutOfReachError("a power is out of reach, since its exponent is so large")
                return raised
            if _sign(exponent, current) <= 0:
                raise UndefinedError("zero to a power that isn't positive")
            if evaluators.decide(base).certain or base._ball.is_zero():
                return _ZERO
            return arb(0, (base._ball.abs_upper() ** exponent._ball).abs_upper())
        case "root":
            return enclose_root(current, lambda part: enclose(part, precision))
        case "solved":
            solver, index = current._payload
            current._taint |= NUMERICAL
            ball: arb = solver.enclosure(args, index)
            return ball
    raise AssertionError(current._op)


def _by_table(current: Real, args: tuple[Real, ...]) -> arb:
    kind = KINDS[current._op]
    if (domain := kind.domain) or kind.root_degree:
        argument = args[domain.argument if domain else 0]
        side = _sign(argument, current)
        if domain and side not in SIGNS[domain.relation]:
            raise UndefinedError(domain.failure)
        if side == 0 and kind.root_degree:
            if evaluators.decide(argument).certain or argument._ball.is_zero():
                return _ZERO
            return arb(0, argument._ball.abs_upper().root(kind.root_degree).abs_upper())
    assert kind.ball is not None
    return kind.ball(args[0]._ball) if kind.arity == 1 else kind.ball(*[arg._ball for arg in args])
