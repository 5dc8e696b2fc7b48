"""What a sweep varies: a sketch, or a method or file that a command names."""

from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from geomkit.errors import InputError, UnknownNameError
from geomkit.record.parameters import Declaration
from geomkit.record.record import Record, Recorded, record_of

STATUS = "status"  # the column that says whether a row is possible


@dataclass
class Subject:
    """`build` gives the record for other values of some of the `inputs`.

    `rebuilds` says that it runs the construction's code again, so Python's choices may come out otherwise.
    `frozen` warns of values that won't follow the inputs.
    """

    inputs: Mapping[str, Declaration]
    build: Callable[[dict[str, Any]], Record]
    rebuilds: bool
    title: str
    frozen: Sequence[str] = ()

    def varied(self, name: str) -> Declaration:
        """Refuses a name that can't be varied."""
        if name not in self.inputs:
            raise UnknownNameError.among("input", name, self.inputs)
        if name == STATUS:
            raise InputError("An input named status can't be varied: a sweep has a column of that name.")
        return self.inputs[name]


def sketch_subject(sketch: Recorded, fixed: Mapping[str, object]) -> Subject:
    """`fixed` gives some inputs other values in every row. A method's builder brings its other inputs."""
    record = record_of(sketch)
    inputs = {**(record.builder.declarations if record.builder else {}), **record.parameters}

    def build(changes: dict[str, Any]) -> Record:
        return record_of(sketch.at(**{**fixed, **changes})) if fixed or changes else record

    return Subject(inputs, build, record.builder is not None, record.title, record.frozen())


def result_column(name: str, varied: Container[str]) -> str:
    """The heading of a result, which may have the name of another column."""
    return f"{name} (result)" if name in varied or name == STATUS else name
