"""Writing a folder of steps, without harm to anyone else's files."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from geomkit.api.output import is_ours, write_sheets
from geomkit.formats.files import check_writable
from geomkit.publish.pages import COMPARISON, INDEX, is_our_page

_FAILED = "failed"


def index_in(folder: Path) -> Path:
    """Where the folder's web page goes: beside an index.html that isn't ours, never over it."""
    usual = folder / INDEX
    return usual if is_our_page(usual) or not usual.exists() else folder / "index-geomkit.html"


def save_steps(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    """Gives the paths, with the web page last. What an earlier failure left is out of date, and goes."""
    index = index_in(folder)
    for name in files:
        check_writable(folder / name)
    sheets = {name: data for name, data in files.items() if name != INDEX}
    paths = write_sheets(folder, sheets | {index.name: files[INDEX]})
    if COMPARISON not in files:
        _remove([folder / COMPARISON])
    _remove((folder / _FAILED).glob("*"))
    with suppress(OSError):
        (folder / _FAILED).rmdir()
    return paths


def save_failure(folder: Path, files: Mapping[str, bytes]) -> Path:
    """Writes the steps that lead up to a failure, clear of earlier output, and gives their web page."""
    if any(folder.glob("step*")) or (folder / INDEX).exists():
        folder /= _FAILED
    return save_steps(folder, files)[-1]


def failure_wording(error: str, page: Path | None) -> str:
    return f"{error}\nThe steps up to the failure are drawn in {page}" if page else error


def _remove(paths: Iterable[Path]) -> None:
    for path in list(paths):
        if is_ours(path) or (path.name == INDEX and is_our_page(path)):
            with suppress(OSError):
                path.unlink()
