"""From a file to rows of cells."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from geomkit.errors import InputError
from geomkit.formats.tables.cells import Row, Sheet, as_seen

MAX_BYTES = 50_000_000

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = b"" if (too_large := path.stat().st_size > MAX_BYTES) else file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Can't read {path}: {(error.strerror or str(error)).lower()}.") from None
    if too_large or len(data) > MAX_BYTES:
        raise InputError(f"{path} is too large: the limit is {MAX_BYTES // 10**6} MB.")
    return data


def decoded(data: bytes, path: Path) -> str:
    """UTF-8, UTF-16 or UTF-32, or else the Windows code page, Cyrillic or Western, that fits its letters."""
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    if encoding is None and data[:200].count(0) > 2:
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise InputError(f"{path} is damaged, or isn't text: it can't be read as {encoding}.") from None
        among_latin = len(re.findall(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]", data))
        in_runs = len(re.findall(rb"[\xc0-\xff](?=[\xc0-\xff])", data))
        text = data.decode("cp1252" if among_latin > in_runs else "cp1251", errors="replace")
    if "\0" in text:
        raise InputError(f"{path} is damaged, or isn't text: it holds a zero byte.")
    return text.lstrip("\ufeff")


def sheets(path: Path) -> list[Sheet]:
    data = read_bytes(path)
    if data.startswith(b"PK\3\4"):
        from geomkit.formats.tables.workbooks import workbook_sheets

        return workbook_sheets(data, path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path} is an old .xls file, or has a password. Save it as plain .xlsx or CSV.")
    text = as_seen(decoded(data, path))
    if not text.strip():
        raise InputError(f"{path} is empty.")
    delimiters = [mark for mark in "\t;,| " if mark in text] or [","]
    return [Sheet(str(path), partial(_text_rows, text, mark, path), mark) for mark in delimiters]


def _text_rows(text: str, delimiter: str, path: Path) -> Iterator[Row]:
    lines: Iterable[str] = io.StringIO(text, newline=None)
    if delimiter == " ":
        lines = (line.strip() + "\n" for line in lines)
    reader, number = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    try:
        for cells in reader:
            # An open quote would swallow the rows below it.
            if reader.line_num > number and any(_holds_rows(cell, delimiter, len(cells)) for cell in cells):
                raise InputError(f"{path}, row {number}: a quotation mark opens here, and isn't closed.")
            if any(tidy := [" ".join(cell.split()) for cell in cells]):
                yield number, list(tidy)
            number = reader.line_num + 1
    except csv.Error:
        problem = "a cell is too long. Is a quotation mark left open?"
        raise InputError(f"{path}, row {number}: {problem}") from None


def _holds_rows(cell: str, delimiter: str, width: int) -> bool:
    lines = cell.split("\n")[1:]
    return delimiter != " " and any(
        line.count(delimiter) >= max(width - 1, 1) and re.search("[0-9]", line) for line in lines
    )
