"""A verdict for each problem in a JGEX file."""

from collections.abc import Iterator
from typing import Any

from geomkit.api.options import StrPath
from geomkit.errors import GeomkitError, InputError
from geomkit.exact import nearest_float
from geomkit.formats import limits
from geomkit.formats.files import checked_path
from geomkit.importers.jgex.building import build
from geomkit.importers.jgex.syntax import chosen, problems
from geomkit.record.items import Claim


def prove(file: StrPath, *, problem: str | None = None, seed: int = 0) -> dict[str, Any]:
    """Judges each problem in a JGEX file, or only the one named, as `geomkit prove` does.

    It returns what the command prints with --json: "problems", each with its "name", "verdict" and "scope".
    One that can't be read or built has the verdict "error", and a "message". Another `seed` draws other
    figures. For a problem's sketch, see `load`.

    >>> from pathlib import Path
    >>> from geomkit import prove
    >>> _ = Path("halves.txt").write_text("halves\\na b = segment a b; m = midpoint a b ? cong m a m b")
    >>> prove("halves.txt")["problems"][0]["verdict"]
    'proved'
    """
    if not isinstance(seed, int):
        raise InputError(f"The seed is a whole number, not {seed!r}.")
    return {"problems": [row for row, _ in attempts(file, problem, seed)]}


def attempts(file: StrPath, problem: str | None, seed: int) -> Iterator[tuple[dict[str, Any], Claim | None]]:
    """Each problem's data as soon as it is judged, and its goal unless there was an error."""
    path = checked_path(file)
    try:
        found = problems(limits.read_bytes(path))
        found = found if problem is None else [chosen(found, problem)]
    except GeomkitError as error:
        raise InputError(f"Can't open {path}. {error}") from None
    for posed in found:
        try:
            goal = next(iter(build(posed, seed=seed).claims), None)
            if goal is None or goal.verdict is None:
                raise InputError("It has no goal: write one after a '?'.")
        except GeomkitError as error:
            message = f"line {posed.line}: {error}"
            yield {"name": posed.name, "verdict": "error", "scope": None, "message": message}, None
            continue
        row: dict[str, Any] = {"verdict": goal.verdict, "scope": goal.scope, "goal": goal.text}
        if goal.verdict == "agrees":
            row["digits"] = goal.digits
        elif goal.miss is not None:
            row["miss"] = nearest_float(goal.miss)
        yield {"name": posed.name, **row}, goal
