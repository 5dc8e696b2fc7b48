"""A method's inputs: how they are declared, and one checked set of their values."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Literal

from geomkit.api.sketch import Range, Sketch
from geomkit.errors import UnknownNameError
from geomkit.exact import Number, Real, number
from geomkit.methods.reads import Reads
from geomkit.record.parameters import Declaration, Kind
from geomkit.record.record import record_of
from geomkit.text.spans import Math

_PARAMETER_OPTIONS = ("unit", "range", "exclusive", "slider", "about")


@dataclass(frozen=True, eq=False)
class Input:
    """One input of a method. `unit`, `about` and the range options are those of `Sketch.param`.

    A flag (a default of True or False), one of `choices`, and a `whole` number change the construction's
    shape. So does setting an input whose default is None, unless it has `follows`: a function that computes
    its default from the sketch.
    `symbol` is the paper's letter for it, and `standing` says where the default comes from.

    >>> from geomkit import Input
    >>> inputs = [
    ...     Input("radius", 475, unit="mm", symbol="R", range=(0, None), standing="printed"),
    ...     Input("reach", None, unit="mm", follows=lambda s: 2 * s["radius"]),
    ...     Input("side", "left", choices=("left", "right"), standing="option"),
    ... ]
    >>> inputs[0].symbol
    'R'
    """

    name: str
    default: Number | str | bool | None
    _: KW_ONLY
    unit: str = ""
    symbol: str = ""
    about: str = ""
    standing: Literal["printed", "inferred", "assumed", "option"] = "assumed"
    range: Range | None = None
    exclusive: bool = False
    slider: Range | None = None
    choices: tuple[str, ...] = ()
    whole: bool = False
    follows: Callable[[Sketch], Number] | None = None


def declaration_of(declared: Input) -> Declaration:
    """What reads, checks and words this input's values, as it does those of a sketch's parameter."""
    plain: Kind = "whole" if declared.whole else "continuous"
    return Declaration(
        declared.name,
        declared.unit,
        declared.range,
        declared.exclusive,
        kind="flag" if isinstance(declared.default, bool) else "choice" if declared.choices else plain,
        choices=declared.choices,
        optional=declared.default is None,
        moderate=True,
    )


class Inputs(Mapping[str, Any]):
    """The checked value of each input, in its own unit: an exact number, an int, a word, a flag or None.

    `Method.values` makes one, and a method's code is given one. Once that code has read `inputs["x"]`, it
    must run again for every other x. `sketch["x"]` follows a change without that.

    >>> from geomkit import method
    >>> inputs = method("brake-shoe").values(push="11 kN")
    >>> float(inputs["push"]), float(inputs.replace(push=12000)["push"])
    (11000.0, 12000.0)
    """

    def __init__(
        self, declared: Mapping[str, Input], given: Mapping[str, object], as_printed: str | None = None
    ) -> None:
        """Refuses an unknown name, and a value that its input doesn't take."""
        for name in given:
            if name not in declared:
                raise UnknownNameError.among("input", name, declared)
        self._declared, self._given, self._erratum = declared, dict(given), as_printed
        self._values = {
            name: declaration_of(source).read(given.get(name, source.default))
            for name, source in declared.items()
        }
        self._reads = Reads()

    def __copy__(self) -> "Inputs":
        return self

    def __deepcopy__(self, memo: object) -> "Inputs":
        return self

    @property
    def as_printed(self) -> str | None:
        """The id of the one erratum to follow as the paper printed it, if any."""
        self._reads.of_erratum = True
        return self._erratum

    def __getitem__(self, name: str) -> Any:
        if name not in self._values:
            raise UnknownNameError.among("input", name, self._values)
        self._reads.note(name)
        return self._values[name]

    def __contains__(self, name: object) -> bool:
        return name in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def replace(self, **changes: object) -> "Inputs":
        """These inputs with some values changed, and checked again."""
        changed = Inputs(self._declared, self._given | changes, self._erratum)
        changed._reads = self._reads
        return changed

    def _unread(self) -> "Inputs":
        """The same values, for one run of a method's code: no other run's reads reach its sketches."""
        again = object.__new__(Inputs)
        vars(again).update(vars(self), _reads=Reads())
        return again

    def _with_defaults(self, defaults: Mapping[str, Number | str | bool | Input]) -> "Inputs":
        """With a figure's own defaults. They count as printed, unless they only choose an option."""
        declared = dict(self._declared)
        for name, value in defaults.items():
            if name not in declared:
                raise UnknownNameError.among("input", name, declared)
            if isinstance(value, Input):
                declared[name] = replace(value, name=name)
            elif declared[name].standing == "option" and not declaration_of(declared[name]).is_continuous:
                declared[name] = replace(declared[name], default=value)
            else:
                declared[name] = replace(declared[name], default=value, standing="printed")
        return Inputs(declared, self._given, self._erratum)

    def sketch(self, title: str) -> Sketch:
        """A new sketch with every continuous input as a parameter: `sketch["friction"]` is live."""
        sketch = Sketch(title)
        for name, declared in self._declared.items():
            value = self._values[name]
            if value is None and declared.follows:
                value = number(declared.follows(sketch))
            if isinstance(value, Real):
                options = {key: getattr(declared, key) for key in _PARAMETER_OPTIONS}
                symbol = "" if isinstance(declared.symbol, Math) else declared.symbol or ""
                sketch.param(name, value, symbol=symbol, **options)
        self._reads.watch(record_of(sketch))
        return sketch


def declared_inputs(values: Inputs) -> Mapping[str, Input]:
    """The `Input` behind each of these values, by name."""
    return values._declared
