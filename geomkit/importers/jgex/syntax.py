"""The text of a JGEX file: a name line, then `points = construction, construction; ... ? goal`."""

import codecs
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from geomkit.errors import InputError, UnknownNameError
from geomkit.exact import Real, rough_float
from geomkit.formats import limits
from geomkit.text.numbers import grouped

MAX_POINTS = 200
MAX_PROBLEMS = 100_000
MAX_COORDINATE = 10**6

_POINT = re.compile(r"[^\W\d_][\w']{0,39}")

Position = tuple[Real, Real]


@dataclass(frozen=True)
class Term:
    """A construction or a goal, with its arguments."""

    name: str
    arguments: tuple[str, ...]

    def __str__(self) -> str:
        return limits.excerpt(" ".join((self.name, *self.arguments)))


@dataclass(frozen=True)
class Clause:
    """New points, each with the position that the file gives it, if any. Two terms mean an intersection."""

    points: dict[str, Position | None]
    terms: tuple[Term, ...]


@dataclass(frozen=True)
class Problem:
    name: str
    line: int
    statement: str

    @property
    def short_names(self) -> tuple[str, str]:
        return PurePosixPath(self.name).name, PurePosixPath(self.name).stem

    def parsed(self) -> tuple[list[Clause], Term | None]:
        if not self.statement:
            raise InputError("The name has no problem under it.")
        figure, *goals = self.statement.split("?")
        if len(goals) > 1:
            raise InputError("A problem has one goal, and so one '?'.")
        limits.check_count(figure.count("="), "points", MAX_POINTS)
        clauses = [_clause(text) for text in figure.split(";") if text.strip()]
        limits.check_count(sum(len(clause.points) for clause in clauses), "points", MAX_POINTS)
        return clauses, _term(goals[0].strip().rstrip(";")) if goals else None


def problems(data: bytes) -> list[Problem]:
    """Blank lines and comments are skipped. A problem may run on after a line that ends in `;` or `,`."""
    found: list[Problem] = []
    text = _decoded(data)
    if "\0" in text:
        raise InputError("It is not a text file.")
    for number, raw in enumerate(re.split(r"\r\n?|\n", text), 1):
        line = " ".join(raw.split())
        if not line or line.startswith("#"):
            continue
        if not line.isprintable():
            line = "".join(letter if letter.isprintable() else "\N{REPLACEMENT CHARACTER}" for letter in line)
        last = found[-1] if found else None
        runs_on = last and (line[0] in "?;," or last.statement.endswith((";", ",", "?", "=")))
        if last and runs_on and not re.search(r"\? *\w", last.statement):
            limits.check_count(len(last.statement), "characters in one problem", limits.MAX_FORMULA)
            found[-1] = Problem(last.name, last.line, f"{last.statement} {line}")
        elif "=" not in line:
            found.append(Problem(line[:500], number, ""))
        elif last and not last.statement:
            found[-1] = Problem(last.name, number, line)
        else:
            found.append(Problem(f"line {number}", number, line))
        limits.check_count(len(found), "problems", MAX_PROBLEMS)
    if not any(problem.statement for problem in found):
        raise InputError("It holds no JGEX problem: a name, and under it a line such as 'a b = segment a b'.")
    return found


def is_jgex(data: bytes) -> bool:
    """Whether one of the first lines begins as a clause does."""
    head = _decoded(data[:20_000], errors="ignore")
    return bool(re.search(r"(?m)(?:^|\r)[\w@.' \t-]{1,400}=[ \t]*[a-z0-9_]+[\w' \t]*(?:[;?\r]|$)", head))


def chosen(found: Sequence[Problem], name: str | None) -> Problem:
    """The problem of this name. A name that is a path may be cut down to its last part."""
    if name is None:
        if len(found) > 1:
            raise InputError(f"It holds {len(found)} problems: name one, such as {found[0].name!r}.")
        return found[0]
    matches = [problem for problem in found if problem.name == name]
    matches = matches or [problem for problem in found if name in problem.short_names]
    if not matches:
        raise UnknownNameError.among("problem", name, [problem.name for problem in found])
    if len(matches) > 1:
        raise InputError(f"The problems on lines {matches[0].line} and {matches[1].line} are both {name!r}.")
    return matches[0]


def _decoded(data: bytes, errors: str = "strict") -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    try:
        return data.decode("utf-8-sig", errors)
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def _clause(text: str) -> Clause:
    names, equals, terms = text.partition("=")
    if not equals or not names.split() or "=" in terms:
        raise InputError(f"{limits.excerpt(text.strip())} should read 'points = construction'.")
    points: dict[str, Position | None] = {}
    for word in names.split():
        name, at, position = word.partition("@")
        if not _POINT.fullmatch(name):
            raise InputError(f"{limits.excerpt(name)} can't be the name of a point.")
        if name in points:
            raise InputError(f"The point {name} is defined twice.")
        points[name] = _position(position) if at else None
    return Clause(points, tuple(map(_term, terms.split(","))))


def _position(text: str) -> Position:
    if text.count("_") != 1:
        raise InputError(f"A position is written as a@1.5_-2, not with {limits.excerpt(text)}.")
    x, y = map(limits.numeral, text.split("_"))
    if max(abs(rough_float(x)), abs(rough_float(y))) > MAX_COORDINATE:
        limit = grouped(MAX_COORDINATE)
        raise limits.LimitError(f"The position {limits.excerpt(text)} is past the limit of {limit}.")
    return x, y


def _term(text: str) -> Term:
    if not text.split():
        raise InputError("A construction or the goal is missing.")
    name, *arguments = text.split()
    return Term(name, tuple(arguments))
