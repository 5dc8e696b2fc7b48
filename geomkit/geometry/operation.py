"""The registry of operations. Recording, replay, saving and import all go through it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from inspect import signature
from types import NoneType, UnionType
from typing import Any, Generic, Literal, TypeAlias, TypeVar, Union, get_args, get_origin, get_type_hints

from geomkit.errors import InputError
from geomkit.exact import Real, number
from geomkit.geometry.shapes import Shape
from geomkit.geometry.traits import Fact, Instrument, Trait
from geomkit.text.lists import OR, chained
from geomkit.text.phrase import Phrase

Made = TypeVar("Made", bound=Shape, covariant=True)
Tool: TypeAlias = Literal["protractor", "calculation", "conic", "curve", "numerical"]
Ensures: TypeAlias = Callable[..., Iterable[Fact]]
Replayed: TypeAlias = Callable[[Mapping[str, Any], dict[str, Any]], dict[str, Any]]

OPERATIONS: dict[str, "Operation[Shape]"] = {}


@dataclass(frozen=True, eq=False)
class Operation(Generic[Made]):
    """A function that makes a shape, with all that the rest of the engine knows of it. See `operation`."""

    function: Callable[..., Made]
    wording: Phrase
    as_arc: Phrase | None
    tool: Tool | None
    instrument: Instrument
    ensures: Ensures
    formula: Phrase | None
    geogebra: str
    traits: Trait
    replayed: Replayed
    _passed: set[tuple[str, type]] = field(default_factory=set)  # arguments' types that needed no change

    def __call__(self, *args: Any, **options: Any) -> Made:
        return self.function(*args, **options)

    @property
    def name(self) -> str:
        """Its key in the registry and in saved files."""
        return self.function.__name__

    def has(self, trait: Trait) -> bool:
        return trait in self.traits

    def define(
        self, arguments: Mapping[str, object], describe: Callable[[object, str], str], *, as_arc: bool = False
    ) -> str:
        """The result in words: "the midpoint of O and P". `describe` is given an argument and its name."""
        wording = self.as_arc if as_arc and self.as_arc else self.wording
        return wording(**{name: describe(arguments.get(name), name) for name in wording.fields})

    @cached_property
    def kinds(self) -> dict[str, Any]:
        """The annotation of each argument."""
        hints = get_type_hints(self.function)
        return {name: hints[name] for name in signature(self.function).parameters}

    @cached_property
    def _required(self) -> set[str]:
        return {p.name for p in signature(self.function).parameters.values() if p.default is p.empty}

    def checked(self, arguments: Mapping[str, object]) -> dict[str, object]:
        """The arguments with numbers made exact and lists made tuples, or an error that names a wrong one."""
        given = {key: value for key, value in arguments.items() if value is not None or key in self._required}
        if wrong := (given.keys() - self.kinds.keys()) | (self._required - given.keys()):
            raise InputError(f"{self.name} takes {', '.join(self.kinds)}: check {', '.join(sorted(wrong))}.")
        for key, value in given.items():
            if (key, type(value)) in self._passed:
                continue
            try:
                given[key] = as_kind(value, self.kinds[key])
                if given[key] is value and isinstance(value, Real | Shape):
                    self._passed.add((key, type(value)))
            except TypeError:
                found = f"a {value.noun}" if isinstance(value, Shape) else repr(value)
                expected = _wording(self.kinds[key])
                raise InputError(f"{self.name}: {key} must be {expected}, not {found}.") from None
        return given


def operation(
    wording: Phrase,
    *,
    instrument: Instrument,
    ensures: Ensures = lambda made, **arguments: (),
    as_arc: Phrase | None = None,
    tool: Tool | None = None,
    formula: Phrase | None = None,
    geogebra: str = "",
    traits: Trait = Trait.NONE,
    replayed: Replayed = lambda old, new: new,
) -> Callable[[Callable[..., Made]], Operation[Made]]:
    """Registers a function under its own name, which saved files then rely on.

    Its annotations say what each argument may be.

    wording     the result in words, with the function's arguments as fields
    instrument  how it is done by hand, for a move's sentence and strokes
    ensures     what it makes true at once, from its result and its arguments. To claim that is no finding
    as_arc      the wording for a circle of which only short strokes are drawn
    tool        what it takes beyond ruler and compass
    formula     what a worksheet tells the student to calculate
    geogebra    the command that means the same, such as "Circle(centre, Distance(a, b))". In it,
                whole(line) is a ray or a segment extended. With none, a file gets the result's formulas
    traits      whatever else a drawing or a writer must know
    replayed    the arguments for a replay, from the old ones and their counterparts
    """

    def register(function: Callable[..., Made]) -> Operation[Made]:
        made = Operation(
            function, wording, as_arc, tool, instrument, ensures, formula, geogebra, traits, replayed
        )
        assert made.name not in OPERATIONS, made.name
        OPERATIONS[made.name] = made
        return made

    return register


def as_kind(value: object, kind: Any) -> object:
    """The value as this annotation wants it, or a TypeError."""
    if type(value) is kind:
        return value
    if kind is Real and hasattr(value, "__float__") and not isinstance(value, bool):
        return number(value)
    origin, options = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        for option in options:
            try:
                return as_kind(value, option)
            except TypeError:
                continue
    elif origin is Literal:
        if isinstance(value, str) and value in options:
            return value
    elif origin is tuple:
        if isinstance(value, tuple | list):
            kinds = [options[0]] * len(value) if options[-1] is ... else options
            if len(kinds) == len(value):
                return tuple(map(as_kind, value, kinds))
    elif kind is float and type(value) is int:
        return float(value)
    elif isinstance(value, kind):
        return value
    raise TypeError


def _wording(kind: Any) -> str:
    origin, options = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return chained(dict.fromkeys(_wording(option) for option in options if option is not NoneType), OR)
    if origin is Literal:
        return chained(map(repr, options), OR)
    if origin is tuple and options[-1] is ...:
        return f"a list, each {_wording(options[0])}"
    if origin is tuple:
        return f"({', '.join(map(_wording, options))})"
    plain = {Real: "a number", float: "a number", int: "a whole number", str: "text", bool: "True or False"}
    return plain.get(kind) or f"a {kind.noun}"
