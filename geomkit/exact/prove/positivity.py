"""Numbers that are never negative, whatever the parameters, wherever their construction exists."""

from geomkit.exact.parameters import is_settable
from geomkit.exact.real import Real, facts, next_serial


def require_nonnegative(value: Real) -> None:
    """Notes that the number's owner refuses all values of the parameters that would make it negative."""
    if value._owner is not None:
        facts(value).setdefault("nonnegative since", next_serial())


def withdraw_requirement(value: Real) -> None:
    facts(value).pop("nonnegative since", None)


def is_nonnegative(value: Real, since: float, room: int = 5) -> bool:
    """Only what was required before the node `since` counts: a later step can't widen an earlier claim."""
    op, args = value._op, value._args
    if op in ("sqrt", "pi") or (value._facts and value._facts.get("nonnegative since", since) < since):
        return True
    if op == "rational":
        return bool(value._payload >= 0)
    if (op == "mul" and args[0] is args[1]) or is_absolute_value(value):
        return True
    if op in ("add", "mul", "div", "where") and room and not is_settable(value):
        return all(is_nonnegative(arg, since, room - 1) for arg in args[-2:])
    return False


def is_absolute_value(value: Real) -> bool:
    return value._op == "where" and value._args[0] is value._args[1] and -value._args[0] is value._args[2]
