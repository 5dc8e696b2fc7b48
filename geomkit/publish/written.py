"""What the publishing functions have in common: what they return, and how they tell of their progress."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

from geomkit.api.sketch import Sketch
from geomkit.errors import InputError

# Called with the number done, the total, and the name of the last one: first with (0, total, "").
Progress: TypeAlias = Callable[[int, int, str], object]


@dataclass(frozen=True, kw_only=True)
class Written:
    """What a call wrote, and what it found wrong with the constructions that it wrote.

    `path` is the file to open first, and `files` are all that were written. `summary` is all that the command
    says when it has finished, warnings included. `warnings` are those of the sketches. `refuted` has the
    text of each refuted claim, by the name of its figure or target. It is empty unless the command would
    exit with 1.
    """

    path: Path
    files: tuple[Path, ...] = field(repr=False)
    summary: str
    warnings: tuple[str, ...] = ()
    refuted: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


def warnings_of(sketches: Iterable[Sketch]) -> tuple[str, ...]:
    return tuple(warning for sketch in sketches for warning in sketch.warnings)


def refuted_in(name: str, sketches: Iterable[Sketch]) -> dict[str, tuple[str, ...]]:
    claims = (claim for sketch in sketches for claim in sketch.claims)
    texts = tuple(claim.text for claim in claims if claim.verdict == "refuted")
    return {name: texts} if texts else {}


def one_file(path: Path, news: str, name: str, sketches: Sequence[Sketch]) -> Written:
    """For a file that shows these sketches, of the target of this name. The summary begins with `news`."""
    warnings, refuted = warnings_of(sketches), refuted_in(name, sketches)
    lines = [news, *(f"warning: {warning}" for warning in warnings)]
    lines += [f"refuted: {claim}" for claim in refuted.get(name, ())]
    return Written(path=path, files=(path,), summary="\n".join(lines), warnings=warnings, refuted=refuted)


def checked_progress(progress: Progress | None) -> Progress:
    if progress is not None and not callable(progress):
        raise InputError(f"progress takes a function of (done, total, name), not {progress!r}.")
    return progress or no_progress


def no_progress(done: int, total: int, name: str) -> None:
    """The `Progress` of a caller who gave none."""
