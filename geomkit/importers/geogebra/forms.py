"""The registry of GeoGebra's commands. Each has several forms, told apart by the kinds of their arguments."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from inspect import signature
from typing import Any, NamedTuple, TypeVar

from geomkit.exact import Real
from geomkit.geometry.operation import Operation
from geomkit.geometry.shapes import Point, Shape
from geomkit.importers.geogebra.context import Context
from geomkit.importers.geogebra.values import Arrow, Sector, SkippedError, as_number, as_vector, noun
from geomkit.text.lists import COMMA, chained
from geomkit.text.sentences import geogebra as says

Implementation = TypeVar("Implementation", bound=Callable[..., Any])


class Form(NamedTuple):
    """`make` takes the context and at least `least` arguments. If it `is_open`, the last kind may repeat."""

    make: Callable[..., Any]
    kinds: Sequence[Any]
    least: int
    is_open: bool = False


COMMANDS: dict[str, list[Form]] = {}
BRANCHING: set[str] = set()


def _register(names: Sequence[str], form: Form) -> None:
    for name in names:
        COMMANDS.setdefault(name, []).append(form)


def command(*names: str, branching: bool = False) -> Callable[[Implementation], Implementation]:
    """Registers a function of the context and the arguments, whose annotations give their kinds.

    The outputs of a `branching` command exist independently, and are made one at a time.
    """

    def register(function: Implementation) -> Implementation:
        _, *parameters = signature(function).parameters.values()
        is_open = parameters[-1].kind is parameters[-1].VAR_POSITIONAL
        least = sum(parameter.default is parameter.empty for parameter in parameters) - is_open
        _register(names, Form(function, [parameter.annotation for parameter in parameters], least, is_open))
        BRANCHING.update(names if branching else ())
        return function

    return register


def formula(names: str, kinds: Sequence[Any], function: Callable[..., Any]) -> None:
    """Registers a form that only works out a value. Spaces part the names."""
    _register(names.split(), Form(lambda c, *arguments: function(*arguments), kinds, len(kinds)))


def derive(names: str, source: str, finish: Callable[[Any], Any]) -> None:
    """Registers a command that takes what the command `source` takes, and gives `finish` of its result."""

    def make(form: Form, c: Context, *arguments: object) -> Any:
        return finish(form.make(c, *arguments))

    for form in COMMANDS[source]:
        _register(names.split(), form._replace(make=partial(make, form)))


def adopt(operation: Operation[Shape], synonyms: dict[str, list[str]]) -> None:
    """Reads the command that an operation is exported as, if that takes just the operation's arguments."""
    if re.fullmatch(r"\w+\([\w, ]+\)", operation.geogebra):
        name, *keys = re.findall(r"\w+", operation.geogebra)

        def make(c: Context, *arguments: object) -> Shape:
            return c.make(operation, **dict(zip(keys, arguments, strict=True)))

        kinds = [operation.kinds[key] for key in keys]
        _register([name, *synonyms.get(name, ())], Form(make, kinds, len(kinds)))


def run(context: Context, name: str, arguments: Sequence[Any]) -> Any:
    """By the first form that takes the arguments as they are, or else the first to which they convert."""
    for converting in (False, True):
        for form in COMMANDS[name]:
            if (fitted := _fitted(form, arguments, converting)) is not None:
                return form.make(context, *fitted)
    raise SkippedError(says.NO_SUCH_FORM(command=name, kinds=chained(map(noun, arguments[:8]), COMMA)))


def _fitted(form: Form, arguments: Sequence[Any], converting: bool) -> list[Any] | None:
    if len(arguments) < form.least or (len(arguments) > len(form.kinds) and not form.is_open):
        return None
    fitted = []
    for place, argument in enumerate(arguments):
        kind = form.kinds[min(place, len(form.kinds) - 1)]
        kind = getattr(kind, "__origin__", kind)  # list[Any] is any list
        if isinstance(argument, kind):
            fitted.append(argument)
        elif converting and isinstance(argument, Sector) and isinstance(argument.arc, kind):
            fitted.append(argument.arc)
        elif converting and kind is Arrow and isinstance(argument, Point):
            fitted.append(Arrow(as_vector(argument)))
        elif converting and kind in (Real, Real | None):
            try:
                fitted.append(as_number(argument))
            except SkippedError:
                return None
        else:
            return None
    return fitted
