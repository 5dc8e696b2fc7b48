"""A user's function as a numerical solver. It runs long after it was given, and for inputs nobody tried."""

from collections.abc import Callable, Mapping, Sequence, Sized
from contextvars import ContextVar
from itertools import islice
from typing import Any, TypeAlias

from geomkit import exact
from geomkit.errors import GeomkitError, InputError, UndefinedError
from geomkit.exact import Number, Real
from geomkit.text.sentences import record as sentences

Sought: TypeAlias = str | tuple[str, int]  # a value's name, or a list's name and length

# How math and scipy say that there is no answer: a domain error, an overflow, no convergence.
_NO_ANSWER = (ArithmeticError, ValueError, RuntimeError)

running: ContextVar["UserSolver | None"] = ContextVar("running", default=None)


def _lengths(find: object) -> dict[str, int | None]:
    """Each name, with its length if it is a list."""
    if not isinstance(find, list | tuple):
        raise InputError(f"find takes a list of names, not {find!r:.60}.")
    lengths: dict[str, int | None] = {}
    for sought in find:
        name, length = sought if isinstance(sought, tuple) and len(sought) == 2 else (sought, None)
        if not isinstance(name, str) or not (length is None or (isinstance(length, int) and length >= 0)):
            raise InputError(f"find takes names, or pairs of a name and a length, not {sought!r:.60}.")
        if name in lengths:
            raise InputError(f"find names {name!r} twice.")
        lengths[name] = length
    return lengths


class UserSolver:
    """Takes and gives values in order. Whatever goes wrong in `function` becomes one of geomkit's errors."""

    def __init__(
        self, function: Callable[..., Any], tolerance: float, count: int | None, given: object, find: object
    ) -> None:
        if not callable(function) or not (isinstance(tolerance, float) and 0 < tolerance < 1):
            raise InputError("numerical takes a function, its inputs, and a tolerance between 0 and 1.")
        if count is not None and not (isinstance(count, int) and count >= 0):
            raise InputError(f"count must be a whole number, not {count!r}.")
        if not isinstance(given, Mapping) or not all(isinstance(name, str) for name in given):
            raise InputError(f"given takes a dict of names and numbers, not {given!r:.60}.")
        if count is not None and find is not None:
            raise InputError("numerical takes either count= or find=.")
        self.lengths = None if find is None else _lengths(find)
        if self.lengths is not None:
            count = sum(1 if length is None else length for length in self.lengths.values())
        self.function, self.tolerance, self.count = function, tolerance, count
        self.keywords = tuple(given)  # of the last inputs

    def solved(self, inputs: Sequence[Number], vectorized: bool) -> Real | tuple[Real, ...] | dict[str, Any]:
        """Its values as numbers that follow the inputs: one, a tuple, or a dict by name."""
        solver = exact.Solver(self, self.tolerance, vectorized)
        values = exact.solved(solver, inputs, 1 if self.count is None else self.count)
        if self.lengths is None:
            return values[0] if self.count is None else values
        rest = iter(values)
        return {name: next(rest) if n is None else tuple(islice(rest, n)) for name, n in self.lengths.items()}

    @property
    def called(self) -> str:
        """What an error calls it."""
        name = getattr(self.function, "__name__", "<lambda>")
        return sentences.SOLVER() if name == "<lambda>" else sentences.NAMED_SOLVER(name=name)

    def __call__(self, *inputs: Any) -> Any:
        token = running.set(self)
        try:
            return [float(value) if isinstance(value, Real) else value for value in self._run(inputs)]
        finally:
            running.reset(token)

    def _run(self, inputs: tuple[Any, ...]) -> Any:
        unnamed = len(inputs) - len(self.keywords)
        named = dict(zip(self.keywords, inputs[unnamed:], strict=True))
        try:
            found = self.function(*inputs[:unnamed], **named)
        except GeomkitError:
            raise
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            if isinstance(error, _NO_ANSWER) and all(isinstance(value, float) for value in inputs):
                raise UndefinedError(sentences.NO_VALUE(solver=self.called, cause=cause)) from error
            raise InputError(f"The {self.called} failed with {cause}") from error
        values = (found,) if self.count is None else found
        if self.lengths is not None:
            values = self._in_order(found, self.lengths)
        enough = self.count is None or (isinstance(values, Sized) and len(values) >= self.count)
        if enough and any(isinstance(value, complex) for value in values):
            raise UndefinedError(sentences.NO_REAL_VALUE(solver=self.called))
        if not enough or not all(hasattr(value, "__float__") for value in values):
            wanted = "a number" if self.count is None else f"{self.count} numbers"
            raise InputError(f"The {self.called} must give {wanted}, not {found!r:.60}.")
        return values

    def _in_order(self, found: object, lengths: Mapping[str, int | None]) -> list[Any]:
        if not isinstance(found, Mapping):
            raise InputError(
                f"The {self.called} must give a dict of {', '.join(lengths)}, not {found!r:.60}."
            )
        values = []
        for name, length in lengths.items():
            if name not in found:
                raise InputError(f"The {self.called} gave no {name!r}.")
            value = found[name]
            if length is None:
                values.append(value)
            elif getattr(value, "ndim", 1) and isinstance(value, Sized) and len(value) == length:
                values.extend(found[name])
            else:
                raise InputError(
                    f"The {self.called} must give {length} numbers as {name!r}, not {value!r:.60}."
                )
        return values
