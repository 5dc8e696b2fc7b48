"""What a record lists. `step` is a step's number, or 0 outside any step."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Protocol, TypeAlias

from geomkit.exact import Comparison, Judgement, Real, Scope, Verdict, rough_float
from geomkit.geometry.conditions import Condition
from geomkit.geometry.criteria import Tests
from geomkit.geometry.needs import Need
from geomkit.geometry.operation import Operation, Tool
from geomkit.geometry.shapes import Point, Shape, Vector
from geomkit.geometry.tangents import Census
from geomkit.record.parameters import Parameter
from geomkit.record.style import Style
from geomkit.text.numbers import filled
from geomkit.text.sentences import record as sentences

READING = "the method's reading of "  # and the input's name, as the source of a guard
FAILING = "the step that failed in "  # and its line, likewise


@dataclass(frozen=True)
class Step:
    """One step of a construction, as `Sketch.step` gives it and `Sketch.steps` lists it.

    `number` counts from 1. `tool` is what its author says it takes beyond ruler and compass, and `formula`
    is the arithmetic that goes with it. `why` says why it is right, and `cites` where a source has it.

    >>> from geomkit import Sketch
    >>> s = Sketch()
    >>> with s.step("Mark the centre.") as step:
    ...     O = s.point("O", 0, 0)
    >>> step.number, step.caption
    (1, 'Mark the centre.')
    """

    number: int
    caption: str
    tool: Tool | None = None
    formula: str = ""
    why: str = ""
    cites: str = ""


@dataclass(frozen=True)
class Diagram:
    """A space with its own unit, drawn in its own panel. `scale` is units to a millimetre of paper."""

    name: str
    unit: str
    title: str = ""
    scale: float | None = None
    scale_bar: bool = True


@dataclass(eq=False)
class Entry:
    """One operation, its arguments and its result. `since` is the first step whose sheet shows it."""

    operation: Operation[Shape]
    arguments: dict[str, object]
    value: Shape
    name: str | None
    step: int
    since: int
    diagram: str
    style: Style
    needs: tuple[Need, ...]
    inherited_id: str = ""  # set by a replay that took other formulas, from which the id would differ
    source: tuple[str, int] | None = None  # the file and line that made it, if `callers.noting_lines`
    cases: tuple[StyleCase, ...] = ()
    usual_style: Style | None = None  # what `style` is while none of its `cases` holds
    stage: list[int] | None = None  # the steps that share its scaffolding, if it was made as such

    @property
    def until(self) -> float:
        """The last step whose sheet shows it."""
        if self.style.visible == "stage" and self.stage:
            return self.stage[-1]
        return self.since if self.style.visible in ("step", "stage") else math.inf

    @property
    def plain_style(self) -> Style:
        """Without any of its cases."""
        return self.usual_style or self.style

    def restyle(self, options: Mapping[str, object]) -> None:
        """Changes its plain style. The cases that hold still lie over that."""
        self.style = self.plain_style.changed(options)
        if self.cases:
            self.usual_style = self.style
            self.style = self.style_with(case for case in self.cases if case.holds)

    def style_with(self, cases: Iterable[StyleCase]) -> Style:
        return self.plain_style.changed({key: value for case in cases for key, value in case.options})

    @property
    def label(self) -> str:
        return (self.name or "") if self.style.label is None else self.style.label

    @property
    def is_drawn(self) -> bool:
        """Whether some plate or sheet has it. A point with neither name nor label is only working."""
        return self.is_drawn_in(self.style)

    def is_drawn_in(self, style: Style) -> bool:
        if isinstance(self.value, Point) and self.name is None and style.label is None:
            return False
        return bool(style.visible) and not isinstance(self.value, Census | Vector)


@dataclass(frozen=True, eq=False)
class StyleCase:
    """Options of style that an object has only while `test` holds, as it now does or doesn't."""

    subject: Shape
    test: Comparison
    options: tuple[tuple[str, object], ...]
    holds: bool
    step: int


class Judging(Protocol):
    def __call__(self, claim: Claim, /) -> None:
        """Gives the claim its judgement."""

    def is_plainly_true(self, claim: Claim) -> bool: ...
    def is_restated(self, condition: Condition) -> bool: ...
    def in_words(self, claim: Claim) -> str: ...


@dataclass(eq=False, repr=False)
class Claim:
    """A statement and its verdict, which is reached when first asked for.

    It has its `text`, and the number of its `step`: 0 outside any step. `Sketch.claim` makes one.

    >>> from geomkit import Sketch, equal, sqrt
    >>> claim = Sketch().claim("√8 = 2√2", equal(sqrt(8), 2 * sqrt(2)))
    >>> claim.verdict, claim.miss
    ('proved', None)
    >>> claim
    <Claim '√8 = 2√2': proved for all values>
    """

    text: str
    step: int
    _condition: Condition
    _tests: Tests | None
    _judge: Judging
    _judgement: Judgement | None = None

    def __repr__(self) -> str:
        return f"<Claim {self.text!r}: {self._judge.in_words(self)}>"

    def _judged(self) -> Judgement | None:
        self._judge(self)
        return self._judgement

    @property
    def verdict(self) -> Verdict | None:
        """One of "proved", "agrees" and "refuted", or None if the claim is left out, with a warning."""
        if self._judgement is None and self._judge.is_plainly_true(self):
            return "proved"  # the search for a wider proof can wait until the scope is asked for
        return judgement.verdict if (judgement := self._judged()) else None

    @property
    def scope(self) -> Scope | None:
        """Either "generic", for all inputs at which the construction exists, or "these values"."""
        return judgement.scope if (judgement := self._judged()) else None

    @property
    def digits(self) -> int | None:
        """For a claim that agrees with no proof, the number of digits that it agrees to."""
        return judgement.digits if (judgement := self._judged()) else None

    @property
    def tolerance(self) -> float | None:
        """For a claim that agrees and rests on a numerical solver, the tolerance that it keeps within."""
        return judgement.tolerance if (judgement := self._judged()) else None

    @property
    def by_construction(self) -> bool:
        """Whether it only restates how a point or a line was made, and so is no finding."""
        return self.verdict in ("proved", "agrees") and self._judge.is_restated(self._condition)

    @property
    def miss(self) -> Real | None:
        """For a refuted claim, by how much it fails."""
        return abs(self._tests.miss) if self._tests and self.verdict == "refuted" else None


def condition_of(claim: Claim) -> Condition:
    return claim._condition


def tests_of(claim: Claim) -> Tests | None:
    """None for a claim that is left out."""
    return claim._tests


@dataclass(frozen=True, eq=False)
class Approximation:
    """What a method only assumes, and by how much that misses."""

    text: str
    miss: Real
    unit: str
    step: int


@dataclass(frozen=True, eq=False)
class Result:
    name: str
    value: Real | tuple[Real, ...]
    unit: str
    step: int


@dataclass(frozen=True, eq=False)
class Calculated(Result):
    """A line of the calculation. What it `solves` is a number that should be zero, or words."""

    symbol: str = ""
    about: str = ""
    cites: str = ""
    solves: Real | str | None = None
    residual: Real | None = None
    measured: bool = False


@dataclass(frozen=True, eq=False)
class Limit:
    """A valid range. Outside it the construction stops, or only warns if it isn't `fatal`.

    Each {} of the message takes one of the `values`.
    """

    test: Comparison
    message: str
    values: tuple[Real, ...]
    fatal: bool
    step: int

    def wording(self) -> str:
        return filled(self.message, [rough_float(value) for value in self.values])


@dataclass(frozen=True, eq=False)
class Guard:
    """A comparison that Python decided, and that held. `source` is where, as "file.py, line 3"."""

    test: Comparison
    source: str
    step: int

    @property
    def is_caught_failure(self) -> bool:
        return self.source.startswith(FAILING)

    @property
    def staleness(self) -> str:
        """For a guard that no `if` left: the warning of a replay that can't build the sketch anew."""
        if self.is_caught_failure:
            return sentences.NOT_TRIED_AGAIN(source=self.source.removeprefix(FAILING))
        name = self.source.removeprefix(READING)
        return sentences.READ_PLAINLY(name=name) if name != self.source else ""


@dataclass(frozen=True, eq=False)
class Failure:
    """Why a record ends early, with the two ends of the gap if there is one."""

    message: str
    step: int
    diagram: str
    gap: tuple[Point, Point] | None


Item: TypeAlias = Parameter | Step | Entry | Claim | Approximation | Result | Limit | Guard | StyleCase
