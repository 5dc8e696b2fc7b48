"""A user's function as a numerical solver. It runs long after it was given, and for inputs nobody tried."""

from collections.abc import Callable, Sized
from functools import partial
from typing import Any

from geomkit.errors import GeomkitError, InputError, UndefinedError

# How math and scipy say that there is no answer: a domain error, an overflow, no convergence.
_NO_ANSWER = (ArithmeticError, ValueError, RuntimeError)


def as_solver(function: Callable[..., Any], count: int | None) -> Callable[..., Any]:
    """Gives a sequence of values. Whatever goes wrong in `function` becomes one of geomkit's errors."""
    return partial(_solve, function, count)


def _solve(function: Callable[..., Any], count: int | None, *inputs: Any) -> Any:
    name = getattr(function, "__name__", "<lambda>")
    called = "the numerical solver" + f" {name}" * (name != "<lambda>")
    try:
        found = function(*inputs)
    except GeomkitError:
        raise
    except Exception as error:
        cause = f"{type(error).__name__}: {error}"
        if isinstance(error, _NO_ANSWER) and all(isinstance(each, float) for each in inputs):
            raise UndefinedError(f"{called} finds no value ({cause})") from error
        raise InputError(f"T{called[1:]} failed with {cause}") from error
    values = (found,) if count is None else found
    wanted = "a number" if count is None else f"{count} numbers"
    enough = count is None or (isinstance(values, Sized) and len(values) >= count)
    if enough and any(isinstance(each, complex) for each in values):
        raise UndefinedError(f"{called} finds no real value")
    if not enough or not all(hasattr(each, "__float__") for each in values):
        raise InputError(f"T{called[1:]} must give {wanted}, not {found!r:.60}.")
    return values
