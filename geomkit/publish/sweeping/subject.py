"""A target, as the subject of a sweep."""

from dataclasses import replace
from typing import Any

from geomkit.methods.building import build, declarations
from geomkit.methods.method import find_figure
from geomkit.methods.targets import Target
from geomkit.record.record import Record, record_of
from geomkit.sweep.subject import Subject


class TargetSubject(Subject):
    """`frozen` warns of a file's values that won't follow the varied inputs."""

    def __init__(self, target: Target) -> None:
        self.target, self.method = target, target.method
        if method := self.method:
            if target.figure:
                find_figure(method, target.figure)
            values = target.values
            assert values is not None
            self.title, self.frozen = method.title, list[str]()
            super().__init__(
                declarations(method),
                lambda changes: record_of(build(method, values.replace(**changes))),
                True,
            )
        else:
            # Without its inputs, since it may take the varied ones to make those possible.
            self._sketch = replace(target, inputs={}, places={}).sketch
            record = record_of(self._sketch)
            target.check_inputs({name: parameter.read for name, parameter in record.parameters.items()})
            self.title, self.frozen = record.title, record.frozen()
            super().__init__(record.parameters, self._replayed, False)

    def __reduce__(self) -> tuple[type, tuple[Target]]:
        return TargetSubject, (self.target,)

    def _replayed(self, changes: dict[str, Any]) -> Record:
        inputs = self.target.inputs | changes
        return record_of(self._sketch.at(**inputs) if inputs else self._sketch)
