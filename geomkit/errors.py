"""Every error and warning that geomkit raises."""

from collections.abc import Iterable
from difflib import get_close_matches


class GeomkitError(Exception):
    """The base of every error that geomkit raises."""


class InputError(GeomkitError, ValueError):
    """A value, an option or a file that can't be used."""


class UnknownNameError(InputError, KeyError):
    """A name that stands for nothing. The message suggests the nearest one that does."""

    __str__ = Exception.__str__  # KeyError would quote the sentence

    @classmethod
    def among(cls, kind: str, name: object, known: Iterable[str]) -> "UnknownNameError":
        names = list(known)
        by_lower_case = {each.lower(): each for each in names}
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
    """A step that can't be carried out for these values."""


class GeomkitWarning(UserWarning):
    """Something that works now, but not as its author may expect."""
