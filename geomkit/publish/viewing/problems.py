"""An error as the page shows it. See Problem in lesson/web/live.d.ts."""

import linecache
import traceback
from collections.abc import Callable, Iterator
from pathlib import Path

from geomkit.errors import GeomkitError
from geomkit.lesson.nodes import Json
from geomkit.text.sentences.record import SOURCE

_LONGEST_MESSAGE, _LONGEST_LINE = 2000, 200  # characters
_AROUND = 2  # lines of code on each side of the one at fault


def problem_of(error: BaseException, is_users: Callable[[str], bool]) -> Json:
    """With the innermost line of the user's code that it came through."""
    message = str(error) if isinstance(error, GeomkitError) else f"{type(error).__name__}: {error}"
    problem = plain_problem(message[:_LONGEST_MESSAGE])
    places = [(file, line) for file, line in _places(error) if line and is_users(file)]
    if places:
        file, line = places[-1]
        lines = enumerate(linecache.getlines(file), 1)
        code = [(at, text.rstrip()[:_LONGEST_LINE]) for at, text in lines if abs(at - line) <= _AROUND]
        problem |= {"place": SOURCE(file=Path(file).name, line=line), "line": line, "code": code}
    return problem


def plain_problem(message: str) -> Json:
    return {"message": message, "place": "", "line": 0, "code": []}


def causes(error: BaseException) -> list[BaseException]:
    """The error, and the script's own one if geomkit only reworded that."""
    is_reworded = isinstance(error, GeomkitError) and error.__suppress_context__
    return [error, error.__context__] if is_reworded and error.__context__ else [error]


def _places(error: BaseException) -> Iterator[tuple[str, int | None]]:
    for cause in causes(error):
        yield from ((frame.filename, frame.lineno) for frame in traceback.extract_tb(cause.__traceback__))
        if isinstance(cause, SyntaxError) and cause.filename:
            yield cause.filename, cause.lineno
