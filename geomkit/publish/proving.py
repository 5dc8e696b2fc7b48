"""A verdict for each problem in a JGEX file."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from geomkit.errors import GeomkitError, InputError
from geomkit.exact import nearest_float
from geomkit.formats import limits
from geomkit.importers.jgex.building import build
from geomkit.importers.jgex.syntax import chosen, problems
from geomkit.record.items import Claim


@dataclass(frozen=True)
class Attempt:
    """One problem's goal as a decided claim, or else the error that kept it from being one."""

    name: str
    goal: Claim | None
    error: str = ""

    def as_data(self) -> dict[str, object]:
        """Its entry in what `geomkit prove --json` prints."""
        if (goal := self.goal) is None:
            return {"name": self.name, "verdict": "error", "scope": None, "message": self.error}
        data: dict[str, object] = {
            "name": self.name,
            "verdict": goal.verdict,
            "scope": goal.scope,
            "goal": goal.text,
        }
        if goal.verdict == "agrees":
            data["digits"] = goal.digits
        elif goal.miss is not None:
            data["miss"] = nearest_float(goal.miss)
        return data


def prove(file: Path, *, problem: str | None = None, seed: int = 0) -> Iterator[Attempt]:
    """Each problem in turn, or only the one named. Another `seed` draws other figures."""
    try:
        found = problems(limits.read_bytes(file))
        found = found if problem is None else [chosen(found, problem)]
    except GeomkitError as error:
        raise InputError(f"Can't open {file}. {error}") from None
    for posed in found:
        try:
            claims = build(posed, seed=seed).claims
            if not claims or claims[0].verdict is None:
                raise InputError("It has no goal: write one after a '?'.")
        except GeomkitError as error:
            yield Attempt(posed.name, None, f"line {posed.line}: {error}")
        else:
            yield Attempt(posed.name, claims[0])
