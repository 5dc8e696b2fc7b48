"""The errors and warnings that geomkit raises."""

from collections.abc import Iterable


class GeomkitError(Exception):
    """The base of every error that geomkit raises. Its message is written for the user.

    >>> from geomkit import GeomkitError, sqrt
    >>> try:
    ...     float(sqrt(-1))
    ... except GeomkitError as error:
    ...     print(type(error).__name__)
    UndefinedError
    """


class InputError(GeomkitError, ValueError):
    """A value, an option or a file that can't be used. It is also a `ValueError`."""


class UnknownNameError(InputError, KeyError):
    """A name that stands for nothing. It is also a `KeyError`, and suggests the nearest name that does.

    >>> from geomkit import Sketch
    >>> s = Sketch()
    >>> radius = s.param("radius", 30)
    >>> s.at(radios=40)
    Traceback (most recent call last):
    geomkit.errors.UnknownNameError: Unknown input 'radios'. Did you mean 'radius'?
    """

    __str__ = Exception.__str__  # KeyError would quote the sentence

    @classmethod
    def among(cls, kind: str, name: object, known: Iterable[str]) -> "UnknownNameError":
        """The error for a name of this `kind`, such as "input", that isn't one of the `known` names."""
        from difflib import get_close_matches

        names = list(known)
        by_lower_case = {known_name.lower(): known_name for known_name in names}
        if close := get_close_matches(str(name).lower(), by_lower_case, n=1):
            hint = f"Did you mean {by_lower_case[close[0]]!r}?"
        elif names:
            hint = f"There are: {', '.join(names[:24])}{', …' if len(names) > 24 else '.'}"
        else:
            hint = "There are none."
        return cls(f"Unknown {kind} {name!r}. {hint}")


class UndefinedError(GeomkitError, ArithmeticError):
    """A number that doesn't exist: a division by zero, or the square root of a negative number."""


class UndecidedError(GeomkitError, ArithmeticError):
    """A comparison of numbers that agree to many digits, with no proof that they are equal."""


class ConstructionError(GeomkitError):
    """A step that can't be carried out for these values. The message names the step, and says why.

    >>> from geomkit import ConstructionError, Sketch
    >>> s = Sketch()
    >>> A, B = s.point("A", 0, 0), s.point("B", 10, 0)
    >>> try:
    ...     s.meet("C", s.circle(A, radius=3), s.circle(B, radius=3), left_of=(A, B))
    ... except ConstructionError:
    ...     print("too far apart")
    too far apart
    """


class GeomkitWarning(UserWarning):
    """Something that works now, but not as its author may expect.

    Most are also listed in `Sketch.warnings`.
    """


class RunWarning(GeomkitWarning):
    """A warning that no sketch lists, such as a method that won't load. A command shows it at once."""
