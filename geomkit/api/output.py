"""From a plate's artwork to its files."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from geomkit.api.artwork import Artwork
from geomkit.api.lesson import lesson_contents
from geomkit.api.options import SaveOptions, StrPath, files_in
from geomkit.api.wording import worded
from geomkit.errors import InputError
from geomkit.formats.files import checked_path, protecting, write_atomically
from geomkit.formats.registry import format_of, render
from geomkit.record.record import record_of

if TYPE_CHECKING:
    from geomkit.drawing.page import Page

MOVES = "moves"  # the folder of the moves' sheets, within that of the steps
_SEAL = re.compile(rb"<!-- geomkit ([0-9a-f]{16}) -->\n\Z")


def save(artwork: Artwork, path: StrPath, options: SaveOptions) -> None:
    file = checked_path(path)
    if (holds := format_of(file).holds) == "record":
        write_atomically(file, _record_contents(artwork, file))
        return
    with protecting(files_in(options)), worded(artwork, options):
        if holds == "page":
            write_atomically(file, page_contents(artwork.layout(options).plate(), file.suffix))
        else:
            write_atomically(file, lesson_contents(artwork, options))


def save_steps(artwork: Artwork, folder: StrPath, options: SaveOptions) -> list[Path]:
    with worded(artwork, options):
        return write_sheets(checked_path(folder), step_files(artwork.layout(options).sheets()))


def svg_text(artwork: Artwork) -> str:
    return page_contents(artwork.layout({}).plate(), ".svg").decode()


def _record_contents(artwork: Artwork, file: Path) -> bytes:
    try:
        if len(artwork.sketches) != 1:
            raise InputError(f"Such a file holds one sketch, and this plate has {len(artwork.sketches)}.")
        return format_of(file).contents(record_of(artwork.sketches[0]))
    except InputError as error:
        raise InputError(f"Can't write {file}. {error}") from None


def page_contents(page: Page, suffix: str) -> bytes:
    """An SVG ends with a digest of itself, by which `is_ours` knows it later."""
    data = render(page, suffix)
    return data + b"<!-- geomkit %s -->\n" % _digest(data) if suffix.lower() == ".svg" else data


def step_files(sheets: Mapping[int, Page], suffix: str = ".svg") -> dict[str, bytes]:
    return {f"step-{number:02}{suffix}": page_contents(page, suffix) for number, page in sheets.items()}


def move_files(sheets: Mapping[tuple[int, int], Page], suffix: str) -> dict[str, bytes]:
    pages = {f"{MOVES}/{step:02}-{move:02}{suffix}": page for (step, move), page in sheets.items()}
    return {name: page_contents(page, suffix) for name, page in pages.items()}


def write_sheets(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    """Sheets left from another construction go, if they are ours and unedited."""
    for name, data in files.items():
        write_atomically(folder / name, data)
    for path in (*folder.glob("step-*.svg"), *folder.glob(f"{MOVES}/*.svg")):
        name = path.relative_to(folder).as_posix()
        if name not in files and re.fullmatch(rf"(step|{MOVES}/\d+)-\d+\.svg", name) and is_ours(path):
            path.unlink()
            if path.parent != folder and not any(path.parent.iterdir()):
                path.parent.rmdir()
    return [folder / name for name in files]


def is_ours(path: Path) -> bool:
    """Whether geomkit wrote this SVG and nobody has changed it."""
    try:
        data = path.read_bytes()
    except OSError:
        return False
    seal = _SEAL.search(data, max(0, len(data) - 64))
    return seal is not None and seal[1] == _digest(data[: seal.start()])


def _digest(data: bytes) -> bytes:
    import hashlib

    return hashlib.sha256(data).hexdigest()[:16].encode()
