"""Writing what was rendered, without harm to anyone else's files."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from geomkit.api.output import is_ours, write_steps
from geomkit.cli.terminal import say
from geomkit.errors import InputError
from geomkit.formats.files import check_writable
from geomkit.formats.writers import SUFFIXES, check_installed
from geomkit.publish.pages import COMPARISON, INDEX, is_our_page
from geomkit.publish.rendering import Rendered

_FAILED = "failed"


def suffixes(formats: str) -> list[str]:
    """The value of `--format`."""
    asked = ["." + word.strip().lower().lstrip(".") for word in formats.split(",") if word.strip()]
    if not asked or any(each not in SUFFIXES for each in asked):
        known = ", ".join(each[1:] for each in SUFFIXES)
        raise InputError(f"--format takes one or more of {known}, with commas between, not {formats!r}.")
    for each in asked:
        check_installed(each)
    return list(dict.fromkeys(asked))


def index_in(folder: Path) -> Path:
    """Where the folder's web page goes: beside an index.html that isn't ours, never over it."""
    usual = folder / INDEX
    return usual if is_our_page(usual) or not usual.exists() else folder / "index-geomkit.html"


def check_all(paths: Iterable[Path]) -> None:
    for path in paths:
        check_writable(path)


def save_steps(folder: Path, files: Mapping[str, bytes]) -> Path:
    """Gives the path of the folder's web page. What an earlier failure left is out of date, and goes."""
    index = index_in(folder)
    check_all(folder / name for name in files)
    write_steps(folder, {index.name if name == INDEX else name: data for name, data in files.items()})
    if COMPARISON not in files:
        _remove([folder / COMPARISON])
    _remove((folder / _FAILED).glob("*"))
    with suppress(OSError):
        (folder / _FAILED).rmdir()
    return index


def save_failure(folder: Path, failed: Rendered) -> Path:
    """Writes the steps that lead up to a failure, clear of earlier output, and gives their web page."""
    if any(folder.glob("step*")) or (folder / INDEX).exists():
        folder /= _FAILED
    return save_steps(folder, failed.steps)


def failure_wording(failed: Rendered, page: Path | None) -> str:
    return failed.error + (f"\nThe steps up to the failure are drawn in {page}" if page else "")


def report(rendered: Sequence[Rendered]) -> int:
    """Says each warning and refuted claim once, and gives the exit status."""
    for warning in dict.fromkeys(text for each in rendered for text in each.warnings):
        say(f"warning: {warning}")
    for each in rendered:
        for claim in each.refuted:
            say(f"refuted in {each.job.name}: {claim}")
    return int(any(each.refuted for each in rendered))


def _remove(paths: Iterable[Path]) -> None:
    for path in list(paths):
        if is_ours(path) or (path.name == INDEX and is_our_page(path)):
            with suppress(OSError):
                path.unlink()
