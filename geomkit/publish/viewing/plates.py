"""A subject's plate for any values of its inputs."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from geomkit.api.artwork import Artwork, artwork_of
from geomkit.api.plate import Plate
from geomkit.errors import InputError
from geomkit.lesson.origin import Origin
from geomkit.methods.inputs import Input, declaration_of, declared_inputs
from geomkit.methods.method import find_figure, own_preset, values_for
from geomkit.methods.scripts import run_script
from geomkit.methods.targets import Target
from geomkit.record.overrides import overriding
from geomkit.record.parameters import Declaration, Parameter, checked_bounds
from geomkit.record.record import Record, record_of
from geomkit.record.replay import ChoiceChangedError


class MethodPlates:
    """Those of a method's figure, which its code builds anew each time."""

    def __init__(self, target: Target) -> None:
        assert target.method
        self.target, self._method = target, target.method

    @cached_property
    def inputs(self) -> Mapping[str, Declaration]:
        """Those that the figure may depend on, whether or not its record shows that."""
        assert self.target.values is not None
        figure = find_figure(self._method, self.target.figure or self._method.main_figure)
        declared = declared_inputs(values_for(figure, self.target.values))
        used = (name for name in declared if figure.uses is None or name in figure.uses)
        return {name: _described(declared[name]) for name in used}

    @cached_property
    def declarations(self) -> Mapping[str, Declaration]:
        return {declared.name: declaration_of(declared) for declared in self._method.inputs} | {**self.inputs}

    def artwork(self, values: Mapping[str, object]) -> Artwork:
        return replace(self.target, inputs=dict(values)).artwork


class FilePlates:
    """Those of a file, a sketch or a plate: by a replay, or else by running the script again."""

    def __init__(self, target: Target, is_users: Callable[[str], bool]) -> None:
        self.target, self._is_users = target, is_users
        self._is_script = target.given is None and Path(target.text).suffix.lower() == ".py"
        self._modules = set(sys.modules)
        self._plate = self._run({}) if self._is_script else replace(target, inputs={}).plate
        self._records = [record_of(sketch) for sketch in self._plate.sketches]
        self._own = {found.name: found for found in _parameters_in(self._plate)}
        # It grows, since a script may declare an input for some values only.
        self.declarations: dict[str, Declaration] = dict(self._own)
        # A number that the script reads with `float` or `int` leaves no trace in the figure.
        reads = self._is_script and any(record.frozen_numbers.suspected for record in self._records)
        self.inputs: Mapping[str, Declaration] = {
            name: found for name, found in self._own.items() if reads and not name.endswith((".x", ".y"))
        }

    def artwork(self, values: Mapping[str, object]) -> Artwork:
        artwork, target = self._built(dict(values)).copy(), self.target
        origin = Origin(target.text, values, problem=target.problem or "") if target.given is None else None
        return replace(artwork, origin=origin)

    def _built(self, values: dict[str, object]) -> Artwork:
        own = artwork_of(self._plate)
        if not values:
            return own
        if self._is_script and (
            own.name or values.keys() - self._own.keys() or any(map(_would_go_stale, self._records))
        ):
            return self._run_for(values)
        if own.origin and own.origin.rebuild:  # a method's figure, given as a plate
            anew = artwork_of(own.origin.rebuild(**values))
            anew.composition.edits, anew.composition.title = own.composition.edits, own.composition.title
            return anew
        given = self._plate if self.target.given is None else self.target.given
        try:
            return Target(self.target.text, given, values).artwork
        except ChoiceChangedError:
            if not self._is_script:
                raise
        return self._run_for(values)

    def _run_for(self, values: Mapping[str, object]) -> Artwork:
        """A replay sets what the script doesn't declare itself, as the inputs of a sketch that it loads."""
        plate = self._run(values)
        parameters = _parameters_in(plate)
        self.declarations = {found.name: found for found in parameters} | self.declarations
        missed = {
            found.name: values[found.name]
            for found in parameters
            if found.name in values and found.given != found.number(values[found.name])
        }
        own = artwork_of(plate)
        return Target(self.target.text, plate, missed).artwork if missed and not own.name else own

    def _run(self, values: Mapping[str, object]) -> Plate:
        """The modules beside it are imported afresh, since they too may declare inputs."""
        if self.target.preset or self.target.as_printed:
            raise InputError(
                f"--preset and --as-printed apply to a method, and {self.target.text} is a file."
            )
        path = Path(self.target.text)
        for name in set(sys.modules) - self._modules:
            file = str(getattr(sys.modules[name], "__file__", ""))
            if (
                file.endswith(".py")
                and self._is_users(file)
                and Path(file).is_relative_to(path.resolve().parent)
            ):
                del sys.modules[name]
        with overriding(values):
            return run_script(path.absolute())  # its lines can then be found even if it changes folder


def _described(declared: Input) -> Declaration:
    slider = checked_bounds(declared.name, declared.slider)
    return replace(declaration_of(declared), about=declared.about, symbol=declared.symbol, slider=slider)


def _parameters_in(plate: Plate) -> list[Parameter]:
    return [found for sketch in plate.sketches for found in record_of(sketch).parameters.values()]


def _would_go_stale(record: Record) -> bool:
    """Whether a replay would go on without what the script makes of the new values."""
    suspected = record.frozen_numbers.suspected
    return bool(suspected or record.frozen() or any(guard.staleness for guard in record.guards))


def presets_of(target: Target) -> dict[str, Target]:
    """As its saved lesson names them. The first is the target itself."""
    if not target.method:
        return {Origin("", target.inputs).name: target}
    own = own_preset(target.method, target.figure)
    found = {Origin("", target.inputs, target.preset_in_use or "").name: target}
    for name in [own] if own else [None, *target.method.presets]:
        found.setdefault(name or "default", replace(target, inputs={}, preset=name))
    return found
