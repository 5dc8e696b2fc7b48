"""From a problem to a sketch: trials in floats find a good figure, which is then built exactly."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations
from random import Random
from typing import Any

from geomkit.api.sketch import Sketch
from geomkit.errors import ConstructionError, InputError, UnknownNameError
from geomkit.exact import rough_float
from geomkit.formats import limits
from geomkit.geometry.shapes import rough_position
from geomkit.importers.jgex.constructions import CONSTRUCTIONS, UNSUPPORTED
from geomkit.importers.jgex.goals import GOALS, sine
from geomkit.importers.jgex.syntax import Clause, Problem, Term, chosen, is_jgex, problems
from geomkit.importers.jgex.trial import MARGIN, ROUNDING, SIZE, Dot, Part, Trial, UnusableError
from geomkit.record.record import Record, record_of
from geomkit.text.lists import chained
from geomkit.text.sentences import jgex as says

_POINTS_TRIED = 24_000  # in all the trials of one problem
_GOOD_TRIALS = 40  # of which the clearest is kept
_CLEAR_ENOUGH = 0.1
_EXACT_TRIES = 3


@dataclass(frozen=True)
class _Use:
    """A construction with its arguments, by the letters of its signature."""

    name: str
    arguments: dict[str, str]

    @property
    def is_locus(self) -> bool:
        return self.name in says.LOCI

    @property
    def new(self) -> list[str]:
        return [name for letter, name in self.arguments.items() if letter.isupper()]


@dataclass(frozen=True)
class _Figure:
    points: dict[str, Dot]
    drawn: list[list[Part]]  # by clause
    holds: bool
    clearness: float


def from_jgex(data: bytes, problem: str | None) -> Record | None:
    """The named problem, or the only one. None for a file that shows no sign of the format."""
    return build(chosen(problems(data), problem)) if problem is not None or is_jgex(data) else None


def build(problem: Problem, *, seed: int = 0) -> Record:
    """A step for each clause, and one with the goal as a claim.

    The named points are distinct, and the branches are some on which the goal holds, if any are found.
    """
    clauses, goal = problem.parsed()
    known: list[str] = []
    uses = []
    for clause in clauses:
        uses.append(_uses(clause, known))
        known.extend(clause.points)
    plan = _Plan(clauses, uses, _checked_goal(goal, known) if goal else None)
    *best, last = plan.figures(Random(seed))[:_EXACT_TRIES]
    for figure in best:
        with suppress(ConstructionError):
            return plan.sketch(problem.name, figure)
    return plan.sketch(problem.name, last)


def _uses(clause: Clause, known: Sequence[str]) -> list[_Use]:
    for name in clause.points.keys() & set(known):
        raise InputError(f"The point {name} is defined twice.")
    uses = [_use(term, list(clause.points), known) for term in clause.terms]
    if len(uses) > 2 or (len(uses) == 2 and not all(use.is_locus for use in uses)):
        terms = chained(map(str, clause.terms[:3]))
        raise InputError(f"{terms} can't be combined: a point is where two lines or circles meet.")
    return uses


def _use(term: Term, new: list[str], known: Sequence[str]) -> _Use:
    if term.name in UNSUPPORTED:
        raise InputError(f"The construction {term.name} is not supported.")
    if term.name not in CONSTRUCTIONS:
        raise UnknownNameError.among("construction", term.name[:60], CONSTRUCTIONS)
    construction = CONSTRUCTIONS[term.name]
    letters, words = construction.signature.split(), list(term.arguments)
    if len(words) == sum(map(str.islower, letters)) == len(letters) - len(new):  # the new points are left out
        rest, old = iter(new), iter(words)
        words = [next(rest if letter.isupper() else old) for letter in letters]
    if len(words) != len(letters):
        raise InputError(f"{term} should read '{term.name} {construction.signature.lower()}'.")
    use = _Use(term.name, dict(zip(letters, words, strict=True)))
    if sorted(use.new) != sorted(new):
        raise InputError(f"{term} makes {' '.join(use.new)[:60]}, but its clause names {' '.join(new)}.")
    for letter, word in use.arguments.items():
        if letter == "n":
            if abs(rough_float(limits.numeral(word))) > 360:
                raise InputError(f"{term}: an angle is from -360 to 360 degrees.")
        elif letter.islower() and word not in known:
            raise InputError(f"{term} uses {limits.excerpt(word)}, which is not defined before it.")
    return use


def _checked_goal(term: Term, known: Sequence[str]) -> Term:
    if term.name not in GOALS:
        raise UnknownNameError.among("goal", term.name[:60], GOALS)
    goal = GOALS[term.name]
    for word in term.arguments:
        if word not in known:
            raise InputError(f"The goal uses {limits.excerpt(word)}, which is not defined.")
    names = tuple(dict.fromkeys(term.arguments)) if goal.open else term.arguments
    if len(names) < goal.count or (len(names) > goal.count and not goal.open):
        least = f"at least {goal.count} different" if goal.open else goal.count
        raise InputError(f"The goal {term.name} takes {least} points, not {len(names)}.")
    spans = [(1, 2)] if term.name == "midp" else goal.spans(len(names))
    for i, j in spans:
        if names[i] == names[j]:
            raise InputError(f"The goal {term} joins {names[i]} to itself.")
    return Term(term.name, names)


class _Plan:
    def __init__(self, clauses: list[Clause], uses: list[list[_Use]], goal: Term | None) -> None:
        self._clauses, self._uses, self._goal = clauses, uses, goal
        names = [name for clause in clauses for name in clause.points]
        capitals = {name: name[0].upper() + name[1:] for name in names}
        are_distinct = len(set(capitals.values())) == len(names)
        self._names = capitals if are_distinct else {name: name for name in names}
        given = [abs(rough_float(v)) for clause in clauses for at in clause.points.values() for v in at or ()]
        self._size = max(given, default=0) or SIZE
        self._reached = 0  # the furthest clause that any trial came to

    def figures(self, random: Random) -> list[_Figure]:
        """The best first: those on which the goal holds, and among them the clearest."""
        found: list[_Figure] = []
        good = 0
        for _ in range(_POINTS_TRIED // max(len(self._names), 10)):
            try:
                figure = self._tried(Trial(random, self._size))
            except (UnusableError, ArithmeticError):
                continue
            found.append(figure)
            good += figure.holds
            if good == _GOOD_TRIALS or (figure.holds and figure.clearness > _CLEAR_ENOUGH):
                break
        if not found:
            clause = self._clauses[min(self._reached, len(self._clauses) - 1)]
            raise ConstructionError(
                f"No figure was found in which {chained(map(str, clause.terms))} meets its "
                f"preconditions, with {', '.join(clause.points)} apart from the other points."
            )
        return sorted(found, key=lambda figure: (figure.holds, figure.clearness), reverse=True)

    def _tried(self, trial: Trial) -> _Figure:
        points: dict[str, Dot] = {}
        drawn = []
        closest = float("inf")
        for position, (clause, uses) in enumerate(zip(self._clauses, self._uses, strict=True)):
            self._reached = max(self._reached, position)
            trial.drawn, trial.hints = [], [clause.points[name] for name in uses[0].new]
            built = [_built(trial, use, points) for use in uses]
            if uses[0].is_locus:
                built = [trial.meet(*built) if len(built) == 2 else trial.on(*built)]
            made = (built[0],) if isinstance(built[0], Dot) else built[0]
            for name, dot in zip(uses[0].new, made, strict=True):
                closest = min([closest, *(abs(dot.z - other.z) for other in trial.named)])
                if closest < MARGIN * self._size or not abs(dot.z) < self._size / MARGIN:
                    raise UnusableError
                points[name] = dot
                trial.named.append(dot)
            drawn.append(trial.drawn)
        goal = self._goal
        holds = goal is None or GOALS[goal.name].miss(*(points[name].z for name in goal.arguments)) < ROUNDING
        width = max(abs(other.z - trial.named[0].z) for other in trial.named) or 1
        corners = combinations([points[name].z for name in self._clauses[0].points], 3)
        flattest = min((sine((c - a) / (b - a)) for a, b, c in corners), default=1)
        return _Figure(points, drawn, holds, closest / width * min(1, flattest / 0.6) ** 2)

    def sketch(self, title: str, figure: _Figure) -> Record:
        s, names = Sketch(title), self._names
        labels: dict[Part, str] = {dot: names[name] for name, dot in figure.points.items()}
        exact: dict[Part, Any] = {}

        def made(part: Part) -> Any:
            if part not in exact:
                sources = [made(source) for source in part.sources]
                with s.styled(visible=part in labels):
                    exact[part] = part.make(s, labels.get(part), *sources)
            return exact[part]

        for uses, drawn in zip(self._uses, figure.drawn, strict=True):
            with s.step(self._caption(uses)):
                for name in uses[0].new:
                    dot = figure.points[name]
                    # The trial's margins keep the points apart and meet the preconditions, if this is it.
                    if abs(rough_position(made(dot)) - dot.z) > MARGIN * self._size / 100:
                        raise ConstructionError(f"The figure is too ill-conditioned to place {name}.")
                for part in drawn:
                    s.style(made(part), visible=True)
                    if uses is self._uses[0]:
                        s.style(made(part), role="outline")
        if self._goal is not None:
            self._state_goal(s, self._goal)
        return record_of(s)

    def _state_goal(self, s: Sketch, term: Term) -> None:
        goal, names = GOALS[term.name], [self._names[name] for name in term.arguments]
        points = [s[name] for name in names]
        claim, caption = goal.worded(names)
        with s.step(caption):
            s.claim(claim, goal.condition(*points))
            with s.styled(colour="red", weight="medium"):
                for i, j in goal.spans(len(points)):
                    s.segment(points[i], points[j])
                if term.name == "cyclic" and GOALS["coll"].miss(*map(rough_position, points[:3])) > MARGIN:
                    s.circumcircle(*points[:3])
                elif term.name in ("coll", "midp"):
                    for other in points[1:]:
                        s.segment(points[0], other)

    def _caption(self, uses: list[_Use]) -> str:
        names = {word: word for use in uses for word in use.arguments.values()} | self._names
        wordings = says.LOCI if uses[0].is_locus else says.CAPTIONS
        first, *others = (
            wordings[use.name](**{letter: names[word] for letter, word in use.arguments.items()})
            for use in uses
        )
        if others:
            return says.ON_TWO_LOCI(point=names[uses[0].new[0]], first=first, second=others[0])
        return says.ON_ONE_LOCUS(point=names[uses[0].new[0]], first=first) if uses[0].is_locus else first


def _built(trial: Trial, use: _Use, points: dict[str, Dot]) -> Any:
    old = {
        letter: limits.numeral(word) if letter == "n" else points[word]
        for letter, word in use.arguments.items()
        if letter.islower()
    }
    construction = CONSTRUCTIONS[use.name]
    for need in filter(None, construction.needs.split(", ")):
        kind, *letters = need.split()
        if _NEEDS[kind](*(points[use.arguments[letter]].z for letter in letters)) < MARGIN:
            raise UnusableError
    return construction.build(trial, *old.values())


_NEEDS: dict[str, Any] = {
    "diff": lambda a, b: float(a != b),
    "ncoll": GOALS["coll"].miss,
    "npara": GOALS["para"].miss,
    "nperp": GOALS["perp"].miss,
}
