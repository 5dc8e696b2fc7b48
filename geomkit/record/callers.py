"""Whose code is reading a number: the user's, or geomkit's own."""

import os
import sys
import warnings
from collections.abc import Callable
from opcode import opname
from pathlib import Path
from types import FrameType

from geomkit.errors import GeomkitWarning
from geomkit.text.sentences import record as sentences

_PACKAGE = f"{Path(__file__).parents[1]}{os.sep}"

# The functions that a call passes through on its way from whoever made it.
CONVERSIONS = {"note_float", "__float__", "__floor__", "__ceil__", "__trunc__", "__round__"}
HASHING = {"note_hash", "__hash__"}
WRITING = {"note_text", "_shown", "__format__", "__repr__", "digits", "latex"}
_CONSTRUCTING = {"geomkit.api.sketch", "geomkit.record.constructing", "geomkit.record.record", "contextlib"}
_RECORDING = ("geomkit.api.", "geomkit.record.", "contextlib")

# Set for a whole process, and only by the worker of `geomkit view`: it costs time for each object.
noting_lines = False


def is_users(through: set[str]) -> bool:
    """Whether the user's code made the call, and not geomkit for its own work."""
    return _calling_user(lambda frame: frame.f_code.co_name in through) is not None


def is_users_wording() -> bool:
    """Whether the user's code gave the words being recorded, and not a method of geomkit's own."""
    return _calling_user(lambda frame: frame.f_globals.get("__name__", "").startswith(_RECORDING)) is not None


def of_operation() -> str:
    """The `source` that called for an operation, or "" if a replay, an importer or the like did."""
    user = _calling_user(lambda frame: frame.f_globals.get("__name__") in _CONSTRUCTING)
    return _line(user) if user else ""


def _calling_user(is_passed: Callable[[FrameType], bool]) -> FrameType | None:
    """The first frame above the asking function that isn't passed through, unless it is geomkit's own."""
    frame = sys._getframe(2)
    while frame.f_back and is_passed(frame):
        frame = frame.f_back
    return None if frame.f_code.co_filename.startswith(_PACKAGE) else frame


def is_membership_test() -> bool:
    """Whether the user's code is at an `in`."""
    frame, _ = _users_frame()
    return opname[frame.f_code.co_code[frame.f_lasti]] == "CONTAINS_OP"


def source() -> str:
    """The line of the user's code that is running, as "file.py, line 3"."""
    return _line(_users_frame()[0])


def maker() -> tuple[str, int] | None:
    """The file and line of the user's code that is making an object. An importer's object has none."""
    frame: FrameType | None = sys._getframe(1)
    while frame:
        file, module = frame.f_code.co_filename, frame.f_globals.get("__name__")
        if not file.startswith((_PACKAGE, "<")) and module not in sys.stdlib_module_names:
            return os.path.abspath(file), frame.f_lineno  # noqa: PTH100 (much quicker)
        frame = frame.f_back
    return None


def _line(frame: FrameType) -> str:
    return sentences.SOURCE(file=Path(frame.f_code.co_filename).name, line=frame.f_lineno)


def warn(message: str) -> None:
    """Gives a warning that points at the user's code."""
    warnings.warn(message, GeomkitWarning, stacklevel=_users_frame()[1])


def _users_frame() -> tuple[FrameType, int]:
    """The nearest frame outside geomkit, and its stack level as seen from the caller."""
    frame, level = sys._getframe(1), 1
    while frame.f_back and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    return frame, level
