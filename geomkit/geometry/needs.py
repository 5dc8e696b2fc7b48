"""What must hold for an operation to exist.

Each need is a comparison in the expression graph, so a sweep or a live page can test it for other values.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import NoReturn, TypeAlias

from geomkit import exact
from geomkit.errors import ConstructionError
from geomkit.exact import SIGNS, Comparison, Real, Relation, decide, nearest_float, sqrt, vanishes_generically
from geomkit.geometry.shapes import Point, Shape, squared_distance
from geomkit.text.numbers import significant
from geomkit.text.sentences import geometry as says

Reason: TypeAlias = Callable[..., str]  # a phrase, which takes the subjects in words, and the `miss`
Subjects: TypeAlias = Mapping[str, Shape | Real]


@dataclass(frozen=True, eq=False)
class Need:
    """`reason` says what is wrong when `test` fails. `gap` gives the two points that then fail to meet.

    A `degenerate` failure means that an object has collapsed, not that the step is impossible. A `special`
    one means that the operation takes another formula.
    """

    test: Comparison
    reason: Reason
    subjects: Subjects
    gap: Callable[[], tuple[Point, Point]] | None = None
    degenerate: bool = False
    special: bool = False

    def miss(self) -> float:
        return nearest_float(sqrt(squared_distance(*self.gap()))) if self.gap else math.inf

    def explain(self, describe: Callable[[Shape | Real], str], miss: str = "") -> str:
        """Why it fails. `miss` is the gap's width in words; without it, the sentence gives none."""
        return self.reason(**{key: describe(subject) for key, subject in self.subjects.items()}, miss=miss)


class UnmetNeedError(ConstructionError):
    """Raised by geometry. A sketch words it again with the step and the objects' names."""

    def __init__(self, need: Need) -> None:
        miss = significant(need.miss(), 4) if need.gap else ""
        super().__init__(need.explain(lambda subject: f"the {getattr(subject, 'noun', subject)}", miss))
        self.need = need


@dataclass
class Findings:
    """What one operation relied on. `assumed` means that it took an undecided number as zero.

    `choices` are the outcomes of all that it asked about the present values, other than by a plain need.
    """

    needs: list[Need] = field(default_factory=list)
    choices: list[Comparison] = field(default_factory=list)
    assumed: bool = False


def is_coincidence(needs: Sequence[Need]) -> bool:
    """Whether a formula was chosen for an equality that holds only at the present values."""
    return any(need.special for need in needs) and any(need.test.relation == "==" for need in needs)


_findings: ContextVar[Findings | None] = ContextVar("findings", default=None)


@contextmanager
def collecting() -> Iterator[Findings]:
    findings = Findings()
    token = _findings.set(findings)
    try:
        yield findings
    finally:
        _findings.reset(token)


def is_true(test: Comparison) -> bool:
    """Decides a comparison. An undecided number counts as zero, and taints what is being built."""
    outcome = _holds(test)
    if not exact.is_constant(test.value) and (findings := _findings.get()):
        findings.choices.append(test if outcome else ~test)
    return outcome


def _holds(test: Comparison) -> bool:
    decision = decide(test.value)
    if not decision.certain and (findings := _findings.get()):
        findings.assumed = True
    return decision.sign in SIGNS[test.relation]


def is_zero(value: Real) -> bool:
    return is_true(Comparison(value, "=="))


def enforce(need: Need) -> None:
    if not _holds(need.test):
        raise UnmetNeedError(need)
    findings, value = _findings.get(), need.test.value
    if findings and not exact.is_constant(value) and not vanishes_generically(value):
        findings.needs.append(need)


def require(
    value: Real, relation: Relation, reason: Reason, *, degenerate: bool = False, **subjects: Shape | Real
) -> None:
    """Enforces `value relation 0`. The subjects fill the reason's fields."""
    enforce(Need(Comparison(value, relation), reason, subjects, degenerate=degenerate))


def require_apart(a: Point, b: Point, reason: Reason) -> None:
    require(squared_distance(a, b), ">", reason, a=a, b=b, degenerate=True)


def refuse(reason: Reason, **subjects: Shape | Real) -> NoReturn:
    """Fails for the present values, where no one comparison is to blame."""
    raise UnmetNeedError(Need(Comparison(exact.ZERO, "!="), reason, subjects))


def special_case(test: Comparison, a: Shape, b: Shape) -> bool:
    """Decides between two formulas, and records that the one chosen holds only while the outcome stays."""
    outcome = is_true(test)
    enforce(Need(test if outcome else ~test, says.LIE_ANOTHER_WAY, {"a": a, "b": b}, special=True))
    return outcome
