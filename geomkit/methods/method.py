"""A paper's method: its inputs, its figures, and its construction, built anew when a choice changes."""

import re
import weakref
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, Self, SupportsIndex

from geomkit.api.artwork import Artwork, artwork_of
from geomkit.api.plate import Plate
from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitError, InputError, UnknownNameError
from geomkit.exact import Number, Real
from geomkit.lesson.origin import Origin
from geomkit.methods.additions import carry_additions, mark_complete
from geomkit.methods.captions import erratum_note, in_short, standings
from geomkit.methods.command import Command
from geomkit.methods.inputs import Input, Inputs, declaration_of
from geomkit.methods.printed import Cell, Erratum
from geomkit.methods.reads import hold, run_solvers
from geomkit.methods.registry import published
from geomkit.record.items import Guard
from geomkit.record.overrides import overrides
from geomkit.record.parameters import Declaration
from geomkit.record.record import Record, record_of
from geomkit.record.replay import replay_in_place
from geomkit.record.style import Style
from geomkit.text.phrase import ENGLISH, translating
from geomkit.text.sentences import inputs as says
from geomkit.text.symbols import name_in_prose


@dataclass(frozen=True)
class Figure:
    """One figure of a method. `draw` makes its plate from the inputs.

    `uses` names the inputs that it depends on, where they can't be read from its sketches. `provenance`
    follows the caption. `defaults` are the paper's values for this figure, where they aren't the method's.
    For one that the paper doesn't print, give an `Input`, which takes the place of the method's.

    A figure with a `preset` always uses that preset of its method. Inputs given to this very figure go on
    top of it, those given to the whole method don't reach it, and another preset is refused.

    >>> from geomkit import Figure, Plate, method
    >>> shoe = method("brake-shoe")
    >>> figure = Figure("fig-01", "The shoe.", lambda inputs: Plate(shoe.construct(inputs)))
    >>> figure.name
    'fig-01'
    """

    name: str
    caption: str
    draw: Callable[[Inputs], Plate]
    _: KW_ONLY
    uses: Sequence[str] | None = None
    provenance: str = says.RECONSTRUCTED.singular
    defaults: Mapping[str, Number | str | bool | Input] = field(default_factory=dict)
    preset: str | None = None


@dataclass(frozen=True, eq=False)
class Method:
    """A paper's method. A package publishes one through the entry-point group `geomkit.methods`.

    `construct` builds the main construction, with every result, and `main_figure` is the figure that shows
    it. `missing` gives the reason for each of the paper's figures that can't be drawn. A sweep plots
    the `key_results` unless asked for others, and a report and a lesson lead with them. The `key_inputs`
    come first wherever the inputs are listed, in the order given. `about` states the problem that the
    method solves, in a sentence or two, for its report. `about_printed` states what had to be inferred or
    assumed to recompute the `printed` numbers. `languages` are the .po files that translate its text, by
    the code that `lang` takes.

    A worksheet asks for the `exercise_results`, or else for the `key_results`. It sets the `exercise`, which
    is a shorter construction to do by hand, or else the main one.

    >>> from geomkit import Figure, Input, Method, Plate
    >>> def construct(inputs):
    ...     s = inputs.sketch("A wheel")
    ...     s.circle(s.point("O", 0, 0), radius=s["radius"])
    ...     s.result("diameter", 2 * s["radius"], unit="mm")
    ...     return s
    >>> wheel = Method(
    ...     "wheel", title="A wheel", source="", inputs=[Input("radius", 5, unit="mm")], construct=construct,
    ...     figures=[Figure("fig-01", "The wheel.", lambda inputs: Plate(construct(inputs)))],
    ...     main_figure="fig-01",
    ... )
    >>> float(wheel.sketch(radius="2 cm").results["diameter"])
    40.0
    >>> wheel.figure("fig-01").title
    'Fig. 1. The wheel.'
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
    key_inputs: Sequence[str] = ()
    key_results: Sequence[str] = ()
    about: str = ""
    about_printed: str = ""
    languages: Mapping[str, Path] = field(default_factory=dict)
    exercise: Callable[[Inputs], Sketch] | None = None
    exercise_results: Sequence[str] = ()

    def __post_init__(self) -> None:
        _check_key_inputs(self)
        for figure in self.figures:
            if figure.preset is None:
                continue
            if figure.preset not in self.presets:
                unknown = UnknownNameError.among("preset", figure.preset, self.presets)
                raise InputError(f"{self.name}/{figure.name}: {unknown}")
            if figure.name == self.main_figure:
                raise InputError(
                    f"{self.name}/{figure.name} is the main figure, which follows the method's inputs, "
                    "so it can't have a preset of its own."
                )

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        """An installed method is pickled as its name, since its functions may have none."""
        with suppress(GeomkitError):
            if method(self.name) is self:
                return method, (self.name,)
        return super().__reduce_ex__(protocol)

    def values(
        self, /, *, preset: str | None = None, as_printed: str | None = None, **inputs: object
    ) -> Inputs:
        """The defaults, then the preset, then these inputs, all checked.

        A value may be text with a unit, such as "17 kN". `as_printed` is the id of an erratum to follow.
        """
        if preset is not None and preset not in self.presets:
            raise UnknownNameError.among("preset", preset, self.presets)
        runnable = [erratum.id for erratum in self.errata if erratum.runnable]
        if as_printed is not None and as_printed not in runnable:
            raise UnknownNameError.among("runnable erratum", as_printed, runnable)
        given = {**(self.presets[preset] if preset else {}), **inputs}
        declared = {source.name: source for source in self.inputs}
        given |= {name: value for name, value in overrides().items() if name in declared}
        return Inputs(declared, given, as_printed)

    def sketch(self, /, **inputs: object) -> Sketch:
        """The main construction. It also takes `preset=` and `as_printed=`."""
        return build(self, self.values(**inputs))  # type: ignore[arg-type]

    @translating(ENGLISH)
    def figure(self, name: str, /, **inputs: object) -> Plate:
        """One figure, as a plate that can be edited and saved. It also takes `preset=` and `as_printed=`."""
        figure = find_figure(self, name)
        inputs["preset"] = preset_for(self, name, inputs.get("preset"))  # type: ignore[arg-type]
        values = values_for(figure, self.values(**inputs))  # type: ignore[arg-type]
        plate = figure.draw(values)
        for record in map(record_of, plate.sketches):  # even one that `values.sketch` didn't make
            hold(record, values._reads.names)
            record.attribute_guards(f"the method {self.name}")
            if record.log and isinstance(record.log[-1], Guard):
                mark_complete(record)
        given = {key: value for key, value in inputs.items() if key in values and key != "preset"}
        chosen = values.keys() - given if figure.preset else ()
        _caption(plate, figure, values, chosen, find_erratum(self, values._erratum))
        artwork, full_name = artwork_of(plate), f"{self.name}/{name}"
        artwork.name = full_name
        adopt(artwork, self)
        symbols = {declared.name: declared.symbol for declared in self.inputs if declared.symbol}
        artwork.composition.method_symbols = symbols
        # For its lesson, which offers the other presets, and draws the figure again for other values.
        preset, again = str(inputs.get("preset") or ""), partial(self.figure, name, **inputs)
        printed = values.as_printed or ""
        origin = Origin(full_name, given, preset, printed, values._values, symbols, again)
        artwork.origin = replace(origin, key_inputs=self.key_inputs, key_results=self.key_results)
        artwork.presets = {
            other: partial(self.figure, name, preset=other or None, as_printed=values.as_printed)
            for other in ((figure.preset,) if figure.preset else ("", *self.presets))
            if given or other != preset
        }
        return plate


def method(name: str) -> Method:
    """The installed method of this name, such as "brake-shoe".

    An unknown name raises `InputError`, with the nearest one that is installed.

    >>> from geomkit import method
    >>> method("brake-shoe").main_figure
    'fig-08'
    """
    found, place = published(name)
    if not isinstance(found, Method):
        raise GeomkitError(f"{place} is published as a method, but is not a geomkit.Method.")
    return found


def adopt(artwork: Artwork, method: Method) -> None:
    """Gives it the styles and the catalogues that the method ships."""
    artwork.styles, artwork.languages = method.styles, method.languages
    artwork.other_texts = partial(_texts, method)


def _texts(method: Method) -> Iterator[str]:
    """Those that no figure holds."""
    yield from (method.title, method.source, method.about, method.about_printed)
    yield from (*method.missing.values(), *method.presets)
    for declared in method.inputs:
        yield from (name_in_prose(declared.name), declared.symbol, declared.about, *declared.choices)
    for erratum in method.errata:
        yield from (erratum.place, erratum.printed, erratum.correct, erratum.evidence)


def find_figure(method: Method, name: str) -> Figure:
    """Refuses an unknown name, and gives the method's reason for a figure that can't be drawn."""
    if name in method.missing:
        raise InputError(f"{method.name}/{name} can't be drawn. {method.missing[name]}")
    by_name = {figure.name: figure for figure in method.figures}
    if name not in by_name:
        raise UnknownNameError.among("figure", name, by_name)
    return by_name[name]


def values_for(figure: Figure, values: Inputs) -> Inputs:
    """With the figure's own defaults."""
    return values._with_defaults(figure.defaults) if figure.defaults else values


def _check_key_inputs(method: Method) -> None:
    keys, names = method.key_inputs, [declared.name for declared in method.inputs]
    if isinstance(keys, str) or not isinstance(keys, Sequence) or not all(isinstance(k, str) for k in keys):
        raise InputError(f"{method.name}: key_inputs must be a list of the inputs' names, not {keys!r}.")
    for place, name in enumerate(keys):
        if name not in names:
            raise InputError(f"{method.name}: key_inputs: {UnknownNameError.among('input', name, names)}")
        if name in keys[:place]:
            raise InputError(f"{method.name}: key_inputs has {name} twice.")


def listed_inputs(method: Method) -> list[Input]:
    """The key ones first, and then the rest as they were declared."""
    declared = {source.name: source for source in method.inputs}
    return [declared[name] for name in dict.fromkeys([*method.key_inputs, *declared])]


def find_erratum(method: Method, name: str | None) -> Erratum | None:
    return next((erratum for erratum in method.errata if erratum.id == name and erratum.runnable), None)


def own_preset(method: Method, figure: str | None) -> str | None:
    """The preset that this figure always uses, if it has one."""
    return next((found.preset for found in method.figures if found.name == figure), None)


def preset_for(method: Method, figure: str | None, asked: str | None) -> str | None:
    """The figure's own preset, or else the one asked for. Refuses to put another in the place of its own."""
    own = own_preset(method, figure)
    if own and asked not in (None, own):
        raise InputError(
            f"{method.name}/{figure} always uses the preset {own}, so it can't take {asked}. "
            f"Set its inputs one by one, or give the preset to {method.name}/{method.main_figure}."
        )
    return own or asked


def figure_number(name: str) -> str:
    """What follows "Fig.": "8a" for "fig-08a", and "8, schematic" for "fig-08-schematic"."""
    number, *variant = re.split(r"-(?=[^\W\d]{2})", name.removeprefix("fig-").lstrip("0"), maxsplit=1)
    return says.FIGURE_VARIANT(number=number, variant=variant[0].replace("-", " ")) if variant else number


@translating(ENGLISH)
def figure_title(figure: Figure) -> str:
    if not figure.name.startswith("fig-"):
        return figure.caption
    return says.NUMBERED_FIGURE(number=figure_number(figure.name), caption=figure.caption)


def _caption(
    plate: Plate, figure: Figure, values: Inputs, chosen: Collection[str], erratum: Erratum | None
) -> None:
    """`chosen` are the inputs of a figure with its own preset, which shows no example of the paper's."""
    plate.title = figure_title(figure)
    is_usual = figure.provenance == says.RECONSTRUCTED.singular
    provenance = says.RECONSTRUCTED() if is_usual else figure.provenance
    sentences = [plate.caption, erratum_note(erratum, values), provenance]
    lists = standings(values, plate, figure.uses, chosen)
    forms = (" ".join(filter(None, [*sentences, *ending])) for ending in (lists.values(), in_short(lists)))
    artwork_of(plate).composition.set_caption(*forms)


@translating(ENGLISH)  # a record is the same in whatever language it is drawn
def build(method: Method, values: Inputs) -> Sketch:
    """The main construction, which `at` and `sweep` build anew where a replay wouldn't do."""
    inputs = values._unread()
    read, reads = inputs._reads.names, weakref.ref(inputs._reads)
    sketch = method.construct(inputs)
    record = record_of(sketch)
    del inputs
    if reads():  # something kept the inputs. If it is a solver, it must read them now, so they are guarded
        run_solvers(record)
    start = _set_values(record)
    hold(record, read)
    # The method may have made its sketch from `inputs.replace(...)`, with values of its own.
    asked = {name: value for name, value in values._values.items() if isinstance(value, Real)}
    hold(record, [name for name, value in asked.items() if start.get(name) != value])
    if record.frozen_numbers.suspected:  # any parameter may have gone into a float
        hold(record, record.parameters)
    record.attribute_guards(f"the method {method.name}")
    mark_complete(record)
    styles = {name: entry.plain_style for name, entry in record.named.items()}
    record.builder = Rebuild(method, values._given, values._erratum, start, styles)
    return sketch


def declarations(method: Method) -> dict[str, Declaration]:
    """The method's inputs by name, in the form that a record's `parameters` also have."""
    return {declared.name: declaration_of(declared) for declared in method.inputs}


@dataclass(frozen=True, eq=False)
class Rebuild:
    """How a sketch was built. `start` and `styles` are as the method left them. Its replays share this."""

    method: Method
    given: Mapping[str, object]
    as_printed: str | None
    start: Mapping[str, Real]
    styles: Mapping[str, Style]

    def __call__(self, old: Record, changes: Mapping[str, object]) -> Sketch:
        declared = {source.name: source for source in self.method.inputs}
        moved = {name: value for name, value in _set_values(old).items() if value != self.start.get(name)}
        inputs: dict[str, object] = dict(self.given)
        others: dict[str, object] = {}  # such as a free point
        for name, value in (moved | dict(changes)).items():
            is_other = name not in declared and (name in old.parameters or f"{name}.x" in old.parameters)
            (others if is_other else inputs)[name] = value
        sketch = build(self.method, Inputs(declared, inputs, self.as_printed))
        for name, entry in record_of(sketch).named.items():
            if name in old.named and old.named[name].plain_style != self.styles.get(name):
                entry.restyle(vars(old.named[name].plain_style))
        carry_additions(old, record_of(sketch))
        if others:
            replay_in_place(sketch, others)
        return sketch

    @property
    def declarations(self) -> dict[str, Declaration]:
        return declarations(self.method)

    @property
    def languages(self) -> Mapping[str, Path]:
        return self.method.languages

    def __deepcopy__(self, memo: object) -> Self:
        return self


def _set_values(record: Record) -> dict[str, Real]:
    return {name: parameter.given for name, parameter in record.parameters.items() if not parameter.follows}
