"""From a plate to the contents of its files."""

import hashlib
import re
from collections.abc import Mapping
from pathlib import Path

from geomkit.api.plate import Plate, SaveOptions
from geomkit.drawing.page import Page
from geomkit.formats.files import write_atomically
from geomkit.formats.writers import render

_SEAL = re.compile(rb"<!-- geomkit ([0-9a-f]{16}) -->\n\Z")


def file_contents(plate: Plate, suffix: str, options: SaveOptions) -> bytes:
    if suffix.lower() == ".html":
        from geomkit.api.lesson import lesson_contents

        return lesson_contents(plate, options)
    return page_contents(plate._layout(options).plate(), suffix)


def page_contents(page: Page, suffix: str) -> bytes:
    data = render(page, suffix)
    return data + b"<!-- geomkit %s -->\n" % _digest(data) if suffix.lower() == ".svg" else data


def step_files(sheets: Mapping[int, Page], suffix: str = ".svg") -> dict[str, bytes]:
    return {f"step-{number:02}{suffix}": page_contents(page, suffix) for number, page in sheets.items()}


def write_steps(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    """Sheets left from a longer construction go, if they are ours and unedited."""
    for name, data in files.items():
        write_atomically(folder / name, data)
    for path in folder.glob("step-*.svg"):
        if path.name not in files and re.fullmatch(r"step-\d+", path.stem) and is_ours(path):
            path.unlink()
    return [folder / name for name in files]


def is_ours(path: Path) -> bool:
    """Whether geomkit wrote this SVG and nobody has changed it: it ends with a digest of itself."""
    try:
        data = path.read_bytes()
    except OSError:
        return False
    seal = _SEAL.search(data, max(0, len(data) - 64))
    return seal is not None and seal[1] == _digest(data[: seal.start()])


def _digest(data: bytes) -> bytes:
    return hashlib.sha256(data).hexdigest()[:16].encode()
