"""Writing CSV in which text stays text."""

import math
import numbers
import os
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from geomkit.errors import InputError
from geomkit.formats.files import write_atomically

_FORMULA = re.compile(r"\s*[-=+@]|[\t\r]")


def write_table(path: str | os.PathLike[str], columns: Mapping[str, Iterable[Any]]) -> None:
    """Writes columns of numbers, text or lists as CSV. None and NaN leave the cell empty.

    Text that a spreadsheet would take for a formula gets an apostrophe in front. Columns of different
    lengths raise `InputError`. Missing folders are made, and a failure leaves an earlier file whole.

    >>> from geomkit import write_table
    >>> write_table("wear.csv", {"distance (km)": [0, 5000], "top (mm)": [65.0, None]})
    >>> print(open("wear.csv").read(), end="")
    distance (km),top (mm)
    0,65.0
    5000,
    """
    listed = {name: list(column) for name, column in columns.items()}
    if len({len(column) for column in listed.values()}) > 1:
        counts = ", ".join(f"{name} has {len(column)}" for name, column in listed.items())
        raise InputError(f"The columns must have the same number of rows, but {counts}.")
    rows = csv_rows(map(csv_cell, column) for column in listed.values())
    write_atomically(path, csv_header(listed) + rows)


def csv_header(names: Iterable[str]) -> bytes:
    return csv_rows([[_text(name)] for name in names])


def csv_rows(columns: Iterable[Iterable[str]]) -> bytes:
    lines = [*map(",".join, zip(*columns, strict=True)), ""]
    return "\n".join(lines).encode(errors="backslashreplace")


def csv_cell(value: Any) -> str:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, str):
        return _text(value)
    if value is None or isinstance(value, bool | numbers.Integral):
        return "" if value is None else str(value).lower()
    if isinstance(value, list | tuple):
        items = [csv_cell(item) for item in value]
        while items and not items[-1]:
            items.pop()
        return _text(f"[{', '.join(item or 'null' for item in items)}]") if items else ""
    return repr(float(value)) if math.isfinite(value) else ""


@lru_cache(maxsize=1024)
def _text(text: str) -> str:
    # Some spreadsheets cut at semicolons and tabs too, and quotes in mid-line don't stop them.
    text = re.sub(r"(?<=[;\t])(?=\"?[-=+@])", "'", "'" + text if _FORMULA.match(text) else text)
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text
