"""The files that a build reads, and whether one has been saved since."""

import asyncio
import os
import site
import sys
import sysconfig
import time
from collections.abc import Callable
from contextlib import suppress
from importlib.util import source_from_cache
from pathlib import Path
from typing import Any, TypeAlias

Stamp: TypeAlias = list[int] | None  # what a save changes. A file that is missing has none

MOST_FILES = 500
_POLL = 0.02  # seconds. Asking a few files for their stamps works on every file system, and through links
_ABSENCE = 0.5  # seconds for which an editor may leave a file missing or empty while it saves
_WRITING = os.O_WRONLY | os.O_RDWR


def stamp_of(path: str) -> Stamp:
    try:
        found = Path(path).stat()
    except (OSError, ValueError):
        return None
    return [found.st_size, found.st_mtime_ns, found.st_ino]


class Watch:
    """The server's side: each file's stamp as it was when a worker read it."""

    def __init__(self) -> None:
        self._stamps: dict[str, Stamp] = {}
        self._written: set[str] = set()

    def note_read(self, path: str, stamp: Stamp) -> None:
        if path not in self._written and len(self._stamps) < MOST_FILES:
            self._stamps.setdefault(path, stamp)

    def note_written(self, path: str) -> None:
        """To follow a file that the script itself writes would build it without end."""
        self._written.add(path)
        self._stamps.pop(path, None)

    async def saved(self) -> None:
        """Returns once a file has changed, and has stopped changing."""
        before: dict[str, Stamp] = {}
        since = 0.0
        while True:
            await asyncio.sleep(_POLL * (1 + len(self._stamps) // 50))
            stamps = self._stamps.items()
            changed = {path: now for path, then in stamps if (now := stamp_of(path)) != then}
            if changed != before:
                before, since = changed, time.monotonic()
            elif changed:
                are_whole = all(stamp and stamp[0] for stamp in changed.values())
                if are_whole or time.monotonic() - since > _ABSENCE:
                    return


class Reads:
    """The worker's side: tells of each file of the user's as it is opened, since the script may never end."""

    def __init__(self, tell: Callable[[dict[str, object]], None]) -> None:
        self._tell = tell
        self._told: set[tuple[str, bool]] = set()
        libraries = [sysconfig.get_path(name) for name in ("stdlib", "platstdlib")]
        libraries += [*site.getsitepackages(), site.getusersitepackages(), str(Path(__file__).parents[2])]
        self._foreign = tuple(f"{folder}{os.sep}" for folder in (*libraries, "/dev", "/proc", "/sys"))

    def listen(self) -> None:
        sys.addaudithook(self._hear)

    def is_users(self, path: str) -> bool:
        return not path.startswith((*self._foreign, "<"))

    def note(self, file: object, *, is_written: bool = False) -> None:
        if not isinstance(file, str | bytes | os.PathLike):
            return
        path = str(Path(os.fsdecode(file)).absolute())
        if path.endswith(".pyc"):
            with suppress(ValueError):
                path = source_from_cache(path)
        if self.is_users(path) and (path, is_written) not in self._told and not os.path.isdir(path):  # noqa: PTH112
            self._told.add((path, is_written))
            self._tell({"wrote": path} if is_written else {"read": path, "stamp": stamp_of(path)})

    def _hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open":
            self.note(arguments[0], is_written=bool(arguments[2] & _WRITING))
        elif event in ("os.rename", "os.remove"):
            for file in arguments[:2]:
                self.note(file, is_written=True)
