"""Whose code is reading a number: the user's, or geomkit's own."""

import sys
from pathlib import Path

_PACKAGE = str(Path(__file__).parents[1])

# The functions that a call passes through on its way from whoever made it.
CONVERSIONS = {"note_float", "__float__", "__floor__", "__ceil__", "__trunc__", "__round__"}
HASHING = {"note_hash", "__hash__"}
WRITING = {"note_text", "_shown", "__format__", "__repr__", "digits", "latex"}


def is_users(through: set[str]) -> bool:
    """Whether the user's code made the call, and not geomkit for its own work."""
    frame = sys._getframe(1)
    while frame.f_back and frame.f_code.co_name in through:
        frame = frame.f_back
    return not frame.f_code.co_filename.startswith(_PACKAGE)


def caller() -> tuple[str, int]:
    """The nearest frame outside geomkit, in words and as a stack level."""
    frame, level = sys._getframe(1), 1
    while frame.f_back and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    return f"{Path(frame.f_code.co_filename).name}, line {frame.f_lineno}", level
