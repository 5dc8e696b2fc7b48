"""What a command works on: a method, one of its figures, or a file."""

import os
import runpy
import sys
import traceback
from argparse import Namespace
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from contextlib import chdir, contextmanager, redirect_stdout
from dataclasses import dataclass, field, fields, replace
from functools import cached_property, partial
from pathlib import Path

from geomkit.api.plate import Plate
from geomkit.api.sketch import Sketch, sketch_of
from geomkit.cli.options import given_inputs
from geomkit.cli.terminal import say
from geomkit.drawing.view import View
from geomkit.errors import ConstructionError, GeomkitError, InputError, UnknownNameError
from geomkit.importers.loading import load
from geomkit.lesson.origin import Origin
from geomkit.methods.inputs import Inputs
from geomkit.methods.method import Method
from geomkit.methods.registry import method, method_names
from geomkit.record.items import Entry
from geomkit.record.parameters import read_value
from geomkit.record.record import record_of
from geomkit.record.replay import Replay


@dataclass(frozen=True)
class Target:
    """Plain data until its sketch or plate is asked for, so that it can go to another process."""

    text: str
    inputs: dict[str, object] = field(default_factory=dict)
    preset: str | None = None
    as_printed: str | None = None
    places: dict[str, str] = field(default_factory=dict)  # the file and line of inputs that have one
    problem: str | None = None

    @classmethod
    def of(cls, text: str, options: Namespace) -> "Target":
        typed, filed = given_inputs(options), {}
        if options.params:
            from geomkit.formats.params import by_name, read_params

            found = cls(text).method
            filed = by_name(
                read_params(options.params), [each.name for each in found.inputs] if found else []
            )
        inputs = {name: each.value for name, each in filed.items()} | typed
        places = {name: each.place for name, each in filed.items() if name not in typed}
        return cls(text, inputs, options.preset, options.as_printed, places, options.problem)

    def without(self, names: Container[str]) -> "Target":
        return replace(self, inputs={name: each for name, each in self.inputs.items() if name not in names})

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
        return {each.name: getattr(self, each.name) for each in fields(self)}

    @property
    def method(self) -> Method | None:
        """None for a file."""
        name, path = self.text.partition("/")[0], Path(self.text)
        if self.problem is not None and not _is_python(path) and path.is_file():
            return None
        if self.problem is not None and (path.is_file() or name in method_names()):
            raise InputError(f"--problem applies to a JGEX file, and {self.text} is not one.")
        if os.path.isfile(path) and (path.suffix or name not in method_names()):  # noqa: PTH113 (never raises)
            return None
        if name not in method_names() and (path.suffix or (name and os.path.isdir(name))):  # noqa: PTH112
            raise InputError(f"There is no file {self.text}.")
        return method(name)

    @property
    def figure(self) -> str | None:
        return (self.text.partition("/")[2] or None) if self.method else None

    @cached_property
    def values(self) -> Inputs | None:
        """A method's checked inputs."""
        found = self.method
        if found is None:
            return None
        self.check_inputs({each.name: each._read for each in found.inputs})
        return found.values(preset=self.preset, as_printed=self.as_printed, **self.inputs)

    @cached_property
    def sketch(self) -> Sketch:
        """A method's main construction, or the first sketch of a figure or file."""
        if (found := self.method) and self.values and self.figure in (None, found.main_figure):
            return found._sketch(self.values)
        for sketch in self._opened.sketches:
            assert isinstance(sketch, Sketch)
            return sketch
        raise InputError(f"{self.text} is a chart, and has no construction.")

    @cached_property
    def plate(self) -> Plate:
        plate = self._opened
        if self._is_geogebra and not any(
            each.style.visible is True for each in record_of(self.sketch).all(Entry)
        ):
            raise _nothing_to_draw(self.text, plate)
        return plate

    @property
    def _is_geogebra(self) -> bool:
        return self.text.lower().endswith(".ggb")

    @cached_property
    def _opened(self) -> Plate:
        """A file that has only numbers still has results."""
        if (found := self.method) and self.values:
            return found.figure(
                self.figure or found.main_figure,
                preset=self.preset,
                as_printed=self.as_printed,
                **self.inputs,
            )
        if self.preset or self.as_printed:
            raise InputError(f"--preset and --as-printed apply to a method, and {self.text} is a file.")
        path = Path(self.text)
        try:
            plate = _run_python(path) if _is_python(path) else Plate(load(path, problem=self.problem))
        except ConstructionError as error:
            if self.inputs:
                error.args = (f"{error}\n{path} must work with its own values, before others are set.",)
            raise
        records = [record_of(each) for each in plate.sketches]
        if self._is_geogebra and not any(each.all(Entry) or each.results or each.claims for each in records):
            raise _nothing_to_draw(self.text, plate)
        if self.inputs and plate._name:
            raise InputError(
                f"{path} draws {plate._name}, whose caption states its inputs, so they can't be set from "
                "outside. Give them to figure() in the file."
            )
        plate._origin, plate._presets = Origin(self.text, self.inputs), {}
        parameters = [each for sketch in plate.sketches for each in record_of(sketch).parameters.values()]
        self.check_inputs({each.name: partial(read_value, each.name, unit=each.unit) for each in parameters})
        return _replayed(plate, self.inputs) if self.inputs else plate

    def status(self, sketches: Sequence[Sketch] = ()) -> int:
        """Reports the warnings and refuted claims of these sketches or the plate's, and gives the status."""
        sketches = sketches or self._opened.sketches
        for sketch in sketches:
            for warning in sketch.warnings:
                say(f"warning: {warning}")
        refuted = [claim for sketch in sketches for claim in sketch.claims if claim.verdict == "refuted"]
        for claim in refuted:
            say(f"refuted: {claim.text}")
        return int(bool(refuted))


def installed_methods() -> list[Method]:
    """Those that load. One broken package doesn't stop the rest."""
    found = []
    for name in method_names():
        try:
            found.append(method(name))
        except GeomkitError as error:
            say(f"warning: {error}")
    return found


def _nothing_to_draw(text: str, plate: Plate) -> InputError:
    skipped = [each for sketch in plate.sketches for each in sketch.warnings]
    return InputError(" ".join([f"{text} shows nothing that geomkit can draw.", *skipped[:5]]))


def _is_python(path: Path) -> bool:
    return path.suffix.lower() == ".py"


@contextmanager
def _as_script(path: Path) -> Iterator[None]:
    """The file sees no arguments, and leaves the command its own folder and standard output."""
    arguments, folder = sys.argv, str(path.resolve().parent)
    sys.argv = [str(path)]
    sys.path.insert(0, folder)
    try:
        with chdir("."), redirect_stdout(sys.stderr):
            yield
    finally:
        sys.argv = arguments
        sys.path.remove(folder)


def _run_python(path: Path) -> Plate:
    try:
        with _as_script(path):
            variables = runpy.run_path(str(path), run_name="__geomkit__")
    except (Exception, SystemExit) as error:
        lines = [
            frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(path)
        ]
        place = f"{path}, line {lines[-1]}" if lines else str(path)
        if isinstance(error, GeomkitError):
            error.args = (f"{error} ({place})",)
            raise
        raise InputError(f"{place}: {type(error).__name__}: {error}") from None
    sketch, plate = variables.get("sketch"), variables.get("plate")
    if not isinstance(plate, Plate):
        if not isinstance(sketch, Sketch):
            hint = ' Its block for "__main__" is not run.' * (b"__main__" in path.read_bytes())
            raise InputError(f"{path} must leave a Sketch in the variable `sketch`.{hint}")
        plate = Plate(sketch)
    for each in plate.sketches:
        record_of(each).finished = True
    return plate


def _replayed(plate: Plate, inputs: dict[str, object]) -> Plate:
    replays: dict[object, Replay] = {
        each: Replay(record_of(each), {k: v for k, v in inputs.items() if k in each.inputs})
        for each in plate.sketches
    }
    again = {each: sketch_of(replay.run()) for each, replay in replays.items()}

    def carried(view: View) -> View:
        chosen = {
            key: replays[view.sketch].carried(tuple(getattr(view, key))) for key in ("frame", "only", "hide")
        }
        return replace(view, sketch=again[view.sketch], **chosen)

    plate._composition.panels = [
        carried(each) if isinstance(each, View) else each for each in plate._composition.panels
    ]
    return plate
