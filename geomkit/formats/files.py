"""Writing files so that a failure leaves the earlier one whole."""

import os
import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from geomkit.errors import InputError

_OPEN_FILES_ARE_LOCKED = sys.platform == "win32"
_PAUSES = (0.05, 0.2, 0.75)  # seconds
_sources: ContextVar[Sequence[Path]] = ContextVar("sources", default=())


@contextmanager
def protecting(sources: Iterable[object]) -> Iterator[None]:
    """Within the block, no output replaces one of these files, by whatever name it is reached.

    What is no path, such as an option that wasn't given, is passed over.
    """
    paths = [Path(source) for source in sources if isinstance(source, str | os.PathLike)]
    token = _sources.set([*_sources.get(), *paths])
    try:
        yield
    finally:
        _sources.reset(token)


def checked_path(path: object) -> Path:
    if not isinstance(path, str | os.PathLike) or "\0" in str(path):
        raise InputError(f"Expected the path of a file or folder, not {path!r}.")
    return Path(path)


def check_writable(path: str | os.PathLike[str]) -> None:
    """Refuses a path that is sure to fail, so that a command can stop before its first file."""
    target = Path(os.path.realpath(path))
    if os.path.isdir(target):  # noqa: PTH112 (unlike Path's, it never raises)
        raise InputError(f"Can't write {path}: it is a folder.")
    for source in _sources.get():
        with suppress(OSError):
            if target.is_file() and target.samefile(source):
                raise InputError(f"Can't write {path}: that would overwrite {source}, which is an input.")
    if (nearest := next(filter(os.path.exists, target.parents), None)) is None:
        raise InputError(f"Can't write {path}: there is no drive {target.anchor}.")
    if not nearest.is_dir():
        raise InputError(f"Can't write {path}: {nearest} is a file, not a folder.")
    # Renaming a draft into place would replace even a read-only file.
    if not os.access(target if os.path.lexists(target) else nearest, os.W_OK):
        raise InputError(f"Can't write {path}: permission denied.")
    if _OPEN_FILES_ARE_LOCKED and os.path.isfile(target):  # noqa: PTH113 (never raises)
        try:
            _patiently(lambda: target.open("r+b").close())
        except OSError as error:
            raise _refusal(path, error) from error


def write_atomically(path: str | os.PathLike[str], data: bytes | Iterable[bytes]) -> None:
    """Write the file, making its folders. An existing file keeps its permissions, and a link stays a link."""
    try:
        check_writable(path)
        target = Path(os.path.realpath(path))
        if target.exists() and not target.is_file():  # a pipe or a device mustn't be replaced
            _write(target, data)
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".geomkit-{os.urandom(8).hex()}.tmp")
        try:
            _write(draft, data)
            with suppress(FileNotFoundError):
                shutil.copymode(target, draft)
            _patiently(lambda: draft.replace(target))
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise _refusal(path, error) from error


def _patiently(action: Callable[[], object]) -> None:
    """A virus scanner or an indexer holds a new file for a moment."""
    for pause in _PAUSES if _OPEN_FILES_ARE_LOCKED else ():
        with suppress(PermissionError):
            action()
            return
        time.sleep(pause)
    action()


def _refusal(path: str | os.PathLike[str], error: OSError) -> InputError:
    locked = _OPEN_FILES_ARE_LOCKED and isinstance(error, PermissionError)
    hint = " If it is open in another program, close it there." if locked else ""
    return InputError(f"Can't write {path}: {(error.strerror or str(error)).lower()}.{hint}")


def _write(path: Path, data: bytes | Iterable[bytes]) -> None:
    with path.open("wb") as file:
        file.writelines([data] if isinstance(data, bytes) else data)
