"""A target, as the subject of a sweep."""

from dataclasses import replace

from geomkit.methods.building import build, declarations
from geomkit.methods.method import find_figure
from geomkit.methods.targets import Target
from geomkit.record.record import record_of
from geomkit.sweep.subject import Subject, sketch_subject


class TargetSubject(Subject):
    """`frozen` warns of a sketch's values that won't follow the varied inputs."""

    def __init__(self, target: Target) -> None:
        self.target = target
        self.frozen: list[str] = []
        if (method := target.method) and target.figure:
            find_figure(method, target.figure)
        if method and (values := target.values) is not None:
            self.title = method.title
            super().__init__(
                declarations(method),
                lambda changes: record_of(build(method, values.replace(**changes))),
                True,
            )
            return
        # Without its inputs, since it may take the varied ones to make those possible.
        sketch = replace(target, inputs={}, places={}).sketch
        self.title, self.frozen = sketch.title, record_of(sketch).frozen()
        # As in every command, a file has only its parameters for inputs, even if a method made its sketch.
        super().__init__(**vars(sketch_subject(sketch, target.inputs, with_builder=target.given is not None)))
        target.check_inputs({name: declared.read for name, declared in self.inputs.items()})

    def __reduce__(self) -> tuple[type, tuple[Target]]:
        return TargetSubject, (self.target,)
