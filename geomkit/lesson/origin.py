"""Where a plate came from, so that its lesson can give the command that makes it again."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from geomkit import exact
from geomkit.exact import number


@dataclass(frozen=True)
class Origin:
    """A command's target and options. A method also gives the `values` and `symbols` of all its inputs."""

    target: str
    settings: Mapping[str, object]
    drawing: Mapping[str, object] = field(default_factory=dict, kw_only=True)  # the options of `save`
    preset: str = ""
    as_printed: str = ""
    values: Mapping[str, object] | None = None
    symbols: Mapping[str, str] = field(default_factory=dict)
    rebuild: Callable[..., Any] | None = None  # makes a method's plate again, with some inputs changed
    problem: str = ""
    key_results: Sequence[str] = ()
    key_inputs: Sequence[str] = ()

    @property
    def name(self) -> str:
        """As a link to the lesson names it. The page translates the two names that are no preset's."""
        return "as given" if self.settings else self.preset or "default"

    def words(self) -> list[str]:
        options = (("--preset", self.preset), ("--as-printed", self.as_printed), ("--problem", self.problem))
        chosen = (word for pair in options if pair[1] for word in pair)
        return ["geomkit", "export", self.target, *chosen, *_as_flags(self.drawing)]

    def typed_settings(self) -> dict[str, str]:
        return {name: as_typed(value) for name, value in self.settings.items() if value is not None}


def _as_flags(options: Mapping[str, object]) -> Iterator[str]:
    """A list stands for a flag that is repeated."""
    for name, given in sorted(options.items()):
        for value in given if isinstance(given, list) else [given]:
            if value is True:
                yield f"--{name}"
            elif value is not None and value is not False:
                word = os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)
                yield from [f"--{name}={word}"] if word.startswith("-") else [f"--{name}", word]


def as_typed(value: object) -> str:
    """An input as `--set` takes it. The command line has no way to write an irrational number."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str | int | float):
        return str(value)
    exactly = number(value)
    return str(exactly) if exact.is_fraction(exactly) else exactly.digits(40)
