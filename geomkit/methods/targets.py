"""What a command or a publishing function works on: a method, one of its figures, a file or an object."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Container, Iterable, Mapping
from copy import copy
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from pathlib import Path
from typing import Any, TypeAlias

from geomkit.api.artwork import Artwork, artwork_of
from geomkit.api.options import StrPath
from geomkit.api.plate import Plate
from geomkit.api.sketch import Sketch, sketch_of
from geomkit.drawing.composition import View
from geomkit.errors import ConstructionError, GeomkitError, InputError, RunWarning, UnknownNameError
from geomkit.formats.files import checked_path
from geomkit.lesson.origin import Origin
from geomkit.methods.inputs import Inputs
from geomkit.methods.method import (
    Method,
    adopt,
    build,
    declarations,
    find_erratum,
    method,
    own_preset,
    preset_for,
)
from geomkit.methods.printed import Erratum
from geomkit.methods.registry import method_names
from geomkit.methods.shelf import SHELF, shelved
from geomkit.record.record import StepFailedError, record_of
from geomkit.record.replay import Replay
from geomkit.text.phrase import ENGLISH, translating

TargetLike: TypeAlias = StrPath | Sketch | Plate | Method


@dataclass(frozen=True)
class Target:
    """Nothing is built until it is asked for, so that a target given as text can go to another process."""

    text: str  # as a command takes it, or an object's name
    given: Sketch | Plate | Method | None = None
    inputs: dict[str, object] = field(default_factory=dict)
    preset: str | None = None
    as_printed: str | None = None
    problem: str | None = None
    params: Path | None = None
    places: dict[str, str] = field(default_factory=dict)  # the file and line of the inputs from `params`

    @classmethod
    def of(
        cls,
        target: TargetLike,
        inputs: Mapping[str, object] | None = None,
        preset: str | None = None,
        params: StrPath | None = None,
        problem: str | None = None,
        as_printed: str | None = None,
    ) -> Target:
        """From the arguments that every publishing function takes. `inputs` outrank those in `params`."""
        if not isinstance(inputs, Mapping | None) or not all(isinstance(name, str) for name in inputs or ()):
            raise InputError(f'inputs takes names and values, such as {{"friction": 0.3}}, not {inputs!r}.')
        for keyword, name in {"preset": preset, "problem": problem, "as_printed": as_printed}.items():
            if not isinstance(name, str | None):
                raise InputError(f"{keyword} takes a name, not {name!r}.")
        given = target if isinstance(target, Sketch | Plate | Method) else None
        made = cls(_name_of(target), given, dict(inputs or {}), preset, as_printed, problem)
        return made if params is None else made._with_params(checked_path(params))

    def _with_params(self, path: Path) -> Target:
        from geomkit.formats.params import by_name, read_params

        known = list(declarations(self.method)) if self.method else []
        filed = by_name(read_params(path), known)
        inputs = {name: setting.value for name, setting in filed.items()} | self.inputs
        places = {name: setting.place for name, setting in filed.items() if name not in self.inputs}
        return replace(self, inputs=inputs, params=path, places=places)

    def without(self, names: Container[str]) -> Target:
        return replace(self, inputs={name: value for name, value in self.inputs.items() if name not in names})

    def with_figure(self, name: str) -> Target:
        """A figure of the same method. If it stands for that one already, it keeps what it has built."""
        assert self.method is not None
        text = f"{self.method.name}/{name}"
        if text == self.text:
            return self
        if own_preset(self.method, name):  # what was given to the whole method doesn't reach it
            return Target(text, self.method, as_printed=self.as_printed)
        return replace(self, text=text, given=self.method, preset=self.preset_in_use)

    def corrected(self) -> Target:
        """Following no erratum."""
        return replace(self, as_printed=None)

    def check_inputs(self, readers: Mapping[str, Callable[[object], object]]) -> None:
        """Refuses a name that has no reader, or a value that its reader refuses, with its place."""
        for name, value in self.inputs.items():
            try:
                if name not in readers:
                    raise UnknownNameError.among("input", name, readers)
                readers[name](value)
            except InputError as error:
                if name in self.places:
                    error.args = (f"{self.places[name]}: {error}",)
                raise

    def __getstate__(self) -> dict[str, object]:
        """Without what it has built, which can't be pickled."""
        return {declared.name: getattr(self, declared.name) for declared in fields(self)}

    @property
    def sources(self) -> list[StrPath | None]:
        """The files that it may read, for `protecting`."""
        return [self._path if self.given is None else None, self.params]

    @cached_property
    def method(self) -> Method | None:
        """None for a file, a sketch or a plate."""
        name, path = self.text.partition("/")[0], self._path
        is_file = self.given is None and os.path.isfile(path)  # noqa: PTH113 (unlike Path's, it never raises)
        if self.problem is not None:
            if is_file and not self._is_script:
                return None
            if is_file or self.given is not None or name in method_names():
                raise InputError(f"--problem applies to a JGEX file, and {self.text} is not one.")
        if self.given is not None:
            return self.given if isinstance(self.given, Method) else None
        if is_file and (path.suffix or name not in method_names()):
            return None
        if name == SHELF and not path.suffix and (problems := shelved()):
            raise InputError(
                f"{self.text} is not one of the worked problems. They are: {', '.join(problems)}."
            )
        if (path.suffix or (name and os.path.isdir(name))) and name not in method_names():  # noqa: PTH112
            raise InputError(f"There is no file {self.text}.")
        return method(name)

    @property
    def figure(self) -> str | None:
        """The method's figure that it names, if any."""
        return (self.text.partition("/")[2] or None) if self.method else None

    @property
    def figure_name(self) -> str:
        """As a style file knows the figure that it draws: "method/figure". Empty, if it is no method's."""
        return f"{self.method.name}/{self.figure or self.method.main_figure}" if self.method else ""

    @property
    def erratum(self) -> Erratum | None:
        """The one that it follows as printed."""
        return find_erratum(self.method, self.as_printed) if self.method else None

    @property
    def preset_in_use(self) -> str | None:
        """Its figure's own preset, or else the one that was asked for."""
        return preset_for(self.method, self.figure, self.preset) if self.method else self.preset

    @cached_property
    def values(self) -> Inputs | None:
        """A method's checked inputs."""
        if self.method is None:
            return None
        self.check_inputs({name: declared.read for name, declared in declarations(self.method).items()})
        return self.method.values(preset=self.preset_in_use, as_printed=self.as_printed, **self.inputs)

    @cached_property
    def sketch(self) -> Sketch:
        """A method's main construction, or the first sketch of a figure or file."""
        if self.method and self.values is not None and self.figure in (None, self.method.main_figure):
            return build(self.method, self.values)
        if not self.sketches:
            raise InputError(f"{self.text} is a chart, and has no construction.")
        return self.sketches[0]

    @property
    def sketches(self) -> tuple[Sketch, ...]:
        """All those of its plate."""
        return self._plate.sketches

    @property
    def plate(self) -> Plate:
        return self._plate

    @property
    def artwork(self) -> Artwork:
        """What there is to draw. A GeoGebra file of numbers alone has results, but is refused here."""
        entries = (entry for sketch in self.sketches for entry in record_of(sketch).entries)
        if not any(entry.style.visible is True for entry in entries) and self._is_geogebra:
            raise self._nothing_to_draw(self._plate)
        return artwork_of(self._plate)

    def as_far_as_it_goes(self) -> tuple[Artwork, str]:
        """Its artwork, and the error that cut that short, if any. Raises if there is nothing to show."""
        try:
            return self.artwork, ""
        except StepFailedError as error:
            if error.record is None or error.failure is None or not error.record.visible_entries:
                raise
            partial = Artwork.of(sketch_of(error.record))
            partial.composition.caption, partial.composition.failure = str(error)[:1000], error.failure
            if self.method:
                partial.name = self.figure_name
                adopt(partial, self.method)
            return partial, str(error)

    @cached_property
    @translating(ENGLISH)
    def _plate(self) -> Plate:
        if self.method and self.values is not None:
            figure = self.figure or self.method.main_figure
            return self.method.figure(figure, preset=self.preset, as_printed=self.as_printed, **self.inputs)
        if self.preset or self.as_printed:
            kind = "a file" if self.given is None else "not one"
            raise InputError(f"--preset and --as-printed apply to a method, and {self.text} is {kind}.")
        if isinstance(self.given, Sketch):
            return Plate(self.given.at(**self.inputs) if self.inputs else self.given)
        plate = copy(self.given) if isinstance(self.given, Plate) else self._opened_file()
        artwork = artwork_of(plate)
        if self.inputs and artwork.name:
            raise InputError(
                f"{Path(self.text)} draws {artwork.name}, whose caption states its inputs, so they can't be "
                f"set from outside. Give them to figure(){' in the file' if self.given is None else ''}."
            )
        if self.given is None:
            artwork.origin, artwork.presets = Origin(self.text, self.inputs, problem=self.problem or ""), {}
        parameters = [item for sketch in plate.sketches for item in record_of(sketch).parameters.items()]
        self.check_inputs({name: parameter.number for name, parameter in parameters})
        if self.inputs:
            _replay(plate, self.inputs)
        return plate

    def _opened_file(self) -> Plate:
        from geomkit.importers.loading import load
        from geomkit.methods.scripts import run_script

        path = self._path
        try:
            plate = run_script(path) if self._is_script else Plate(load(path, problem=self.problem))
        except ConstructionError as error:
            if self.inputs:
                error.args = (f"{error}\n{path} must work with its own values, before others are set.",)
            raise
        records = map(record_of, plate.sketches)
        if not any(found.entries or found.results or found.claims for found in records) and self._is_geogebra:
            raise self._nothing_to_draw(plate)
        return plate

    @property
    def _is_script(self) -> bool:
        return self._path.suffix.lower() == ".py"

    @cached_property
    def _path(self) -> Path:
        is_shelved = self.text.startswith(f"{SHELF}/") and self.given is None
        return (is_shelved and shelved().get(self.text)) or Path(self.text)

    @property
    def _is_geogebra(self) -> bool:
        """It reads the file again, so ask it last."""
        from geomkit.importers.loading import is_geogebra

        return self.given is None and not self.method and is_geogebra(self._path)

    def _nothing_to_draw(self, plate: Plate) -> InputError:
        skipped = [warning for sketch in plate.sketches for warning in sketch.warnings]
        return InputError(" ".join([f"{self.text} shows nothing that geomkit can draw.", *skipped[:5]]))


def installed_methods() -> list[Method]:
    """The methods that `geomkit list` shows, in order of name. One that can't be loaded gives a warning.

    >>> from geomkit import installed_methods
    >>> "brake-shoe" in [method.name for method in installed_methods()]
    True
    """
    return loaded_methods(method_names())


def loaded_methods(names: Iterable[str]) -> list[Method]:
    """One broken package doesn't stop the rest."""
    found = []
    for name in names:
        try:
            found.append(method(name))
        except GeomkitError as error:
            warnings.warn(str(error), RunWarning, stacklevel=3)
    return found


def one_or_many(asked: object) -> list[Any]:
    """An argument that takes one target or several, as a list without repeats. None is every method."""
    if asked is None:
        return installed_methods()
    many = list(asked) if isinstance(asked, Iterable) and not isinstance(asked, str | Mapping) else [asked]
    return [target for place, target in enumerate(many) if target not in many[:place]]


def _name_of(target: object) -> str:
    """A sketch or a plate goes by its title, in a form that can name a file."""
    if isinstance(target, Method):
        return target.name
    if isinstance(target, Sketch | Plate):
        words = "".join(letter if letter.isalnum() else " " for letter in target.title.lower()).split()
        return "-".join(words)[:60].rstrip("-") or "sketch"
    if isinstance(target, str | os.PathLike):
        return os.fsdecode(target)
    raise InputError(f"A target is a method's name, a file, a Sketch, a Plate or a Method, not {target!r}.")


def _replay(plate: Plate, inputs: Mapping[str, object]) -> None:
    """Points each of the plate's views at its sketch for these inputs."""
    replays: dict[object, Replay] = {
        sketch: Replay(record_of(sketch), {name: inputs[name] for name in inputs if name in sketch.inputs})
        for sketch in plate.sketches
    }
    replayed = {sketch: sketch_of(replay.run()) for sketch, replay in replays.items()}

    def carried(view: View) -> View:
        replay = replays[view.sketch]
        chosen = {key: replay.carried(tuple(getattr(view, key))) for key in ("frame", "only", "hide")}
        return replace(view, sketch=replayed[view.sketch], **chosen)

    composition = artwork_of(plate).composition
    composition.panels = [
        carried(panel) if isinstance(panel, View) else panel for panel in composition.panels
    ]
