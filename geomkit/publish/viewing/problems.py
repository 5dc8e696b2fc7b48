"""An error as the page shows it. See Problem in lesson/web/live.d.ts."""

import linecache
import re
import traceback
from collections.abc import Callable, Iterator
from pathlib import Path

from geomkit.errors import GeomkitError
from geomkit.lesson.nodes import Json

_LONGEST_MESSAGE, _LONGEST_LINE = 2000, 200  # characters
_PLACE = re.compile(r" \(([^()\n]|\([^()\n]*\))*, line \d+\)$")  # ends a message. The page shows it apart
_AROUND = 2  # lines of code on each side of the one at fault


def problem_of(error: BaseException, is_users: Callable[[str], bool]) -> Json:
    """With the innermost line of the user's code that it came through."""
    places = [(file, line) for file, line in _places(error) if line and is_users(file)]
    if not places:
        return plain_problem(_worded(error))
    file, line = places[-1]
    lines = enumerate(linecache.getlines(file), 1)
    code = [(at, text.rstrip()[:_LONGEST_LINE]) for at, text in lines if abs(at - line) <= _AROUND]
    message = _PLACE.sub("", _worded(causes(error)[-1] if _is_scripts(error) else error))
    return plain_problem(message) | {"file": Path(file).name, "line": line, "code": code}


def plain_problem(message: str) -> Json:
    return {"message": message[:_LONGEST_MESSAGE], "file": "", "line": 0, "code": []}


def causes(error: BaseException) -> list[BaseException]:
    """The error, and the script's own one if geomkit only reworded that."""
    is_reworded = isinstance(error, GeomkitError) and error.__suppress_context__
    return [error, error.__context__] if is_reworded and error.__context__ else [error]


def _worded(error: BaseException) -> str:
    if isinstance(error, GeomkitError):
        return str(error)
    return f"{type(error).__name__}: {error}".removesuffix(": ")


def _is_scripts(error: BaseException) -> bool:
    """Whether it only adds the script's name and line to another error."""
    return str(error).removesuffix(": ").endswith(f": {_worded(causes(error)[-1])}")


def _places(error: BaseException) -> Iterator[tuple[str, int | None]]:
    for cause in causes(error):
        yield from ((frame.filename, frame.lineno) for frame in traceback.extract_tb(cause.__traceback__))
        if isinstance(cause, SyntaxError) and cause.filename:
            yield cause.filename, cause.lineno
