"""What a page shows, in a form that can be sent to a worker."""

from collections.abc import Mapping
from dataclasses import dataclass

from geomkit.api.options import SaveOptions, StrPath
from geomkit.methods.targets import Target, TargetLike


@dataclass(frozen=True)
class Subject:
    """The arguments of `view`. It holds no file's contents, so each worker reads the files afresh."""

    given: TargetLike
    options: SaveOptions
    inputs: Mapping[str, object] | None = None
    preset: str | None = None
    params: StrPath | None = None
    problem: str | None = None
    as_printed: str | None = None

    def target(self) -> Target:
        return Target.of(self.given, self.inputs, self.preset, self.params, self.problem, self.as_printed)
