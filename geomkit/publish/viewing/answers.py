"""A worker's answers to one page. See Answer in lesson/web/live.d.ts."""

import warnings
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from geomkit.api.artwork import Artwork
from geomkit.api.lesson import as_drawn
from geomkit.api.options import SaveOptions
from geomkit.api.output import page_contents
from geomkit.api.wording import worded
from geomkit.drawing.page import without_caption
from geomkit.errors import GeomkitError, InputError, RunWarning, UnknownNameError
from geomkit.lesson.inputs import in_order, sort_parameters
from geomkit.lesson.nodes import Json
from geomkit.lesson.origin import as_typed
from geomkit.lesson.writer import Source, lesson_data
from geomkit.methods.targets import Target
from geomkit.publish.viewing.controls import free_inputs, setting
from geomkit.publish.viewing.files import Reads
from geomkit.publish.viewing.plates import FilePlates, MethodPlates, presets_of
from geomkit.publish.viewing.problems import causes, problem_of
from geomkit.publish.viewing.subject import Subject
from geomkit.record.parameters import Parameter
from geomkit.record.record import record_of


class Answers:
    """It keeps what it has built. A save ends the worker, so that is never stale."""

    def __init__(self, subject: Subject, reads: Reads) -> None:
        self._subject, self._reads = subject, reads
        self._presets: dict[str, Target] = {}
        self._figures: dict[str, _Figure] = {}

    def lesson(self, preset: str | None, values: Mapping[str, str]) -> Json:
        """Whatever the user's code raises is part of the answer."""
        answer: Json = {"data": None, "built": {}, "leftOut": [], "problem": None, "blamesValues": False}
        try:
            figure = self._figure(preset)
            taken, answer["leftOut"] = figure.checked(values)
            answer["presets"] = list(self._presets)
            try:
                answer["data"], answer["built"] = figure.data(taken), taken
            except BaseException as error:
                if not taken:
                    raise
                answer["built"], answer["data"] = figure.last or ({}, figure.data({}))
                answer["problem"], answer["blamesValues"] = problem_of(error, self._reads.is_users), True
        except BaseException as error:
            self._await_missing_module(error)
            answer["problem"] = problem_of(error, self._reads.is_users)
        return answer

    def _figure(self, preset: str | None) -> "_Figure":
        if not self._presets:
            if isinstance(self._subject.given, str | Path) and Path(self._subject.given).suffix:
                self._reads.note(self._subject.given)  # it may be missing for now
            for file in (self._subject.params, *map(self._subject.options.get, ("style", "lang"))):
                self._reads.note(file)
            self._presets = presets_of(self._subject.target())
        name = preset if preset in self._presets else next(iter(self._presets))
        if name not in self._figures:
            target = self._presets[name]
            plates = MethodPlates(target) if target.method else FilePlates(target, self._reads.is_users)
            self._figures[name] = _Figure(name, plates, self._subject.options)
        return self._figures[name]

    def _await_missing_module(self, error: BaseException) -> None:
        """The user may be about to write it."""
        for cause in causes(error):
            if (
                isinstance(cause, ModuleNotFoundError)
                and cause.name
                and isinstance(self._subject.given, str | Path)
            ):
                module = Path(self._subject.given).resolve().parent.joinpath(*cause.name.split("."))
                self._reads.note(f"{module}.py")
                self._reads.note(module / "__init__.py")


class _Figure:
    """One preset. Its `home` is the plate for the starting values, from which the reader's values depart."""

    def __init__(self, name: str, plates: MethodPlates | FilePlates, options: SaveOptions) -> None:
        self._name, self._plates, self._options = name, plates, options
        self.last: tuple[Mapping[str, str], Json] | None = None
        self._start, self._refused = self._sorted(plates.target.inputs)
        self._home: Artwork | None = None

    def checked(self, values: Mapping[str, str]) -> tuple[dict[str, str], list[Json]]:
        """The values that it takes, and the others with the reason. The command's own are told of once."""
        taken, refused = self._sorted(values)
        if taken and values.keys() - self._plates.declarations.keys():
            with suppress(GeomkitError):  # a script may declare the others only for these values
                self._plates.artwork({**self._start, **taken})
            taken, refused = self._sorted(values)
        refused, self._refused = [*self._refused, *refused], []
        return {name: values[name] for name in taken}, refused

    def _sorted(self, values: Mapping[str, object]) -> tuple[dict[str, object], list[Json]]:
        declarations, taken, refused = self._plates.declarations, {}, []
        for name, value in values.items():
            try:
                if name not in declarations:
                    raise UnknownNameError.among("input", name, declarations)
                declarations[name].read(value)
                taken[name] = value
            except InputError as error:
                refused.append({"name": name, "value": str(value), "reason": str(error)})
        return taken, refused

    def data(self, values: Mapping[str, str]) -> Json:
        if self.last and self.last[0] == values:
            return self.last[1]
        if values and not self._home:
            with suppress(GeomkitError):  # these values may work where the starting ones don't
                self._home = self._plates.artwork(self._start)
        if values or not self._home:
            artwork = self._plates.artwork({**self._start, **values})
            self._home = self._home if values else artwork
        else:
            artwork = self._home
        with worded(artwork, self._options):
            self.last = values, self._drawn(artwork, self._home or artwork)
        return self.last[1]

    def _drawn(self, artwork: Artwork, home: Artwork) -> Json:
        parameters, _ = sort_parameters(list(map(record_of, home.sketches)), home.origin)
        declared = self._plates.declarations.items()
        parameters = {name: [found] for name, found in declared if isinstance(found, Parameter)} | parameters
        known = {name for sketch in home.sketches for name in record_of(sketch).parameters}
        (layout := artwork.layout(self._options)).check_parts()
        origin = artwork.origin and as_drawn(artwork.origin, self._options, layout)
        if origin and origin.values:  # an optional input keeps its own control once it is set
            now = {name for sketch in artwork.sketches for name in record_of(sketch).parameters}
            kept = {name: value for name, value in origin.values.items() if name not in now - known}
            origin = replace(origin, values=kept)
        data = lesson_data([Source(layout, origin, rebuilds=True)], is_served=True)
        scene = data["scenes"][0]
        free_inputs(scene, parameters)
        listed = {control["name"] for control in scene["inputs"]}
        # A paper's figure leaves some of its inputs unused, unless a plot has read them.
        unlisted = parameters.keys() - listed if artwork.has_charts or not home.name else set()
        settings = [name for name in self._plates.inputs if name not in known or name in unlisted]
        starts: dict[str, object] = {name: found.node for name, (found, *_) in parameters.items()}
        starts |= (home.origin and home.origin.values) or {}
        scene["name"] = self._name
        scene["settings"] = [
            setting(self._plates.inputs[name], starts[name], origin, layout.composition.edits)
            for name in in_order(settings, (), origin)
        ]
        # Of the inputs that a command could set, the others are those that this figure doesn't use.
        scene["fixed"] = [
            fixed
            for fixed in scene["fixed"]
            if fixed["typed"] is None or fixed["name"] in self._plates.inputs
        ]
        if scene["command"]:
            start = self._start.items()
            scene["command"]["settings"] = {
                name: as_typed(value) for name, value in start if value is not None
            }
        return data


def preview(subject: Subject) -> str:
    """The plate as SVG, for the gallery."""
    artwork = subject.target().artwork
    with warnings.catch_warnings(action="ignore", category=RunWarning), worded(artwork, subject.options):
        return page_contents(without_caption(artwork.layout(subject.options).plate()), ".svg").decode()
