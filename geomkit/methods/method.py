"""A paper's method: its inputs, its construction and its figures."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, SupportsIndex

from geomkit.api.plate import Plate
from geomkit.api.sketch import Sketch
from geomkit.drawing.view import View
from geomkit.errors import GeomkitError, InputError, UnknownNameError
from geomkit.exact import Number, Real, rough_float
from geomkit.lesson.origin import Origin
from geomkit.methods.building import build, finish
from geomkit.methods.command import Command as Command
from geomkit.methods.inputs import Input, Inputs, declaration_of
from geomkit.methods.printed import Cell, Erratum
from geomkit.methods.registry import published
from geomkit.record.parameters import Declaration
from geomkit.record.record import record_of
from geomkit.text.numbers import printed_quantity


@dataclass(frozen=True)
class Figure:
    """One figure. `draw` makes its plate from the inputs.

    `uses` names the inputs that it depends on, where they can't be read from its sketches. `provenance`
    ends the caption. `defaults` are the paper's values for this figure, where they aren't the method's. For
    one that the paper doesn't print, give an `Input`, which takes the place of the method's.
    """

    name: str
    caption: str
    draw: Callable[[Inputs], Plate]
    _: KW_ONLY
    uses: Sequence[str] | None = None
    provenance: str = "Reconstructed from the paper's method."
    defaults: Mapping[str, Number | str | bool | Input] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Method:
    """A paper's method. A package publishes one through the entry-point group `geomkit.methods`.

    `construct` builds the main construction, with every result, and `main_figure` is the figure that shows
    it. `missing` gives the reason for each of the paper's figures that can't be drawn. A sweep plots
    the `key_results` unless asked for others.
    """

    name: str
    _: KW_ONLY
    title: str
    source: str
    inputs: Sequence[Input]
    construct: Callable[[Inputs], Sketch]
    figures: Sequence[Figure]
    main_figure: str
    presets: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    styles: Mapping[str, Path] = field(default_factory=dict)
    missing: Mapping[str, str] = field(default_factory=dict)
    errata: Sequence[Erratum] = ()
    printed: Callable[[], Iterable[Cell]] = tuple
    commands: Sequence[Command] = ()
    key_results: Sequence[str] = ()

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        """An installed method is pickled as its name, since its functions may have none."""
        with suppress(GeomkitError):
            if method(self.name) is self:
                return method, (self.name,)
        return super().__reduce_ex__(protocol)

    def values(
        self, /, *, preset: str | None = None, as_printed: str | None = None, **inputs: object
    ) -> Inputs:
        """The defaults, then the preset, then these inputs, all checked."""
        if preset is not None and preset not in self.presets:
            raise UnknownNameError.among("preset", preset, self.presets)
        runnable = [each.id for each in self.errata if each.runnable]
        if as_printed is not None and as_printed not in runnable:
            raise UnknownNameError.among("runnable erratum", as_printed, runnable)
        given = {**(self.presets[preset] if preset else {}), **inputs}
        return Inputs({each.name: each for each in self.inputs}, given, as_printed)

    def sketch(self, /, **inputs: object) -> Sketch:
        """The main construction. It also takes `preset=` and `as_printed=`."""
        return self._sketch(self.values(**inputs))  # type: ignore[arg-type]

    def figure(self, name: str, /, **inputs: object) -> Plate:
        """One figure, as a plate that can be edited and saved. It also takes `preset=` and `as_printed=`."""
        figure = find_figure(self, name)
        values = self.values(**inputs)  # type: ignore[arg-type]
        if figure.defaults:
            values = values._with_defaults(figure.defaults)
        plate = figure.draw(values)
        finish(self.name, plate.sketches, values)
        number = name.removeprefix("fig-").lstrip("0")
        plate.title = f"Fig. {number}. {figure.caption}" if name.startswith("fig-") else figure.caption
        printed = _erratum_note(values)
        sentences = [plate.caption, printed, figure.provenance, *self._standing(figure, plate, values)]
        plate.caption = " ".join(filter(None, sentences))
        plate._name, plate._styles = f"{self.name}/{name}", self.styles
        given = {key: value for key, value in inputs.items() if key in values}
        preset = str(inputs.get("preset") or "")
        symbols = {each.name: each.symbol for each in self.inputs}
        plate._composition.symbols = {name: symbol for name, symbol in symbols.items() if symbol}
        again = partial(self.figure, name, **inputs)
        plate._origin = Origin(
            plate._name, given, preset, values.as_printed or "", values._values, symbols, again
        )
        plate._presets = {
            each: partial(self.figure, name, preset=each or None, as_printed=values.as_printed)
            for each in ("", *self.presets)
            if given or each != preset
        }
        return plate

    def _figure(self, name: str) -> Figure:  # MOVED
        return find_figure(self, name)

    def _sketch(self, values: Inputs) -> Sketch:
        return build(self, values)

    def _standing(self, figure: Figure, plate: Plate, values: Inputs) -> list[str]:
        """Which of the figure's inputs were given, assumed and inferred, with their values."""
        counts = {name for name, each in values._declared.items() if each.whole and name in values._asked}
        used = _used(plate, counts) if figure.uses is None else figure.uses
        groups: dict[str, list[str]] = {"given": [], "assumed": [], "inferred": [], "printed": []}
        for each in values._declared.values():
            value = values._values[each.name]
            standing = "given" if each.name in values._given else each.standing
            if value is None and each.follows and used and each.name in used:
                value = next((s.inputs[each.name] for s in plate.sketches if each.name in s.inputs), None)
            shapes = value is not None and not isinstance(value, Real) and standing == "given"
            if standing in groups and value is not None and (used is None or each.name in used or shapes):
                shown = (
                    printed_quantity(rough_float(value), each.unit, 6)
                    if isinstance(value, Real)
                    else str(value).lower()
                )
                groups[standing].append(f"{each.symbol or each.name.replace('_', ' ')} = {shown}")
        headings = {
            "given": "Given",
            "assumed": "Assumed",
            "inferred": "Inferred",
            "printed": "From the paper",
        }
        return [f"{headings[standing]}: {', '.join(said)}." for standing, said in groups.items() if said]


def method(name: str) -> Method:
    """The installed method of this name, such as "brake-shoe"."""
    found, place = published(name)
    if not isinstance(found, Method):
        raise GeomkitError(f"{place} is published as a method, but is not a geomkit.Method.")
    return found


def find_figure(method: Method, name: str) -> Figure:
    """Refuses an unknown name, and gives the method's reason for a figure that can't be drawn."""
    if name in method.missing:
        raise InputError(f"{method.name}/{name} can't be drawn. {method.missing[name]}")
    by_name = {figure.name: figure for figure in method.figures}
    if name not in by_name:
        raise UnknownNameError.among("figure", name, by_name)
    return by_name[name]


def declarations(method: Method) -> dict[str, Declaration]:
    """The method's inputs by name, in the form that a record's `parameters` also have."""
    return {declared.name: declaration_of(declared) for declared in method.inputs}


def _erratum_note(values: Inputs) -> str:
    if "as_printed" in values._asked:
        return f"As printed, with the erratum “{values._erratum}” left in." * bool(values._erratum)
    return f"The erratum “{values._erratum}” is not applied to this figure." * bool(values._erratum)


def _used(plate: Plate, counts: set[str]) -> set[str] | None:
    """The counts, and the parameters that the plate's drawings depend on. None if a chart hides that."""
    if not all(isinstance(panel, View) for panel in plate._composition.panels):
        return None
    return counts | {name for sketch in plate.sketches for name in record_of(sketch).first_uses()}
