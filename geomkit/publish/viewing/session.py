"""One open page: what it last asked for, the worker that builds that, and the files that it follows."""

import asyncio
import time
from collections.abc import Callable, Mapping
from typing import NamedTuple

from geomkit.lesson.nodes import Json
from geomkit.publish.viewing.files import Watch
from geomkit.publish.viewing.workers import EndedError, Worker, Workers

_PATIENCE = 2.0  # seconds, at the least, that a build may go on after the page has asked for other values


class Request(NamedTuple):
    serial: int
    preset: str | None
    values: Mapping[str, str]


class Session:
    """Only the newest request waits its turn. A save ends the build at once."""

    def __init__(self, subject: bytes, workers: Workers, send: Callable[[Json], None]) -> None:
        self._subject, self._workers, self._send = subject, workers, send
        self._request: Request | None = None
        self._is_asked = asyncio.Event()
        self._worker: Worker | None = None
        self._deadline: asyncio.Timeout | None = None
        self._edition = 0  # counts the saves
        self._patience = _PATIENCE
        self._task = asyncio.create_task(self._follow())

    def ask(self, request: Request) -> None:
        self._request = request
        self._is_asked.set()
        if self._deadline and self._deadline.when() is None:
            self._deadline.reschedule(asyncio.get_running_loop().time() + self._patience)

    def close(self) -> None:
        self._task.cancel()

    async def _follow(self) -> None:
        while True:
            watch = Watch()
            serving = asyncio.create_task(self._serve(watch))
            try:
                await watch.saved()
            finally:
                serving.cancel()
                self._discard_worker()
            await asyncio.wait([serving])
            self._edition += 1
            self._patience = _PATIENCE
            self._is_asked.set()

    async def _serve(self, watch: Watch) -> None:
        while await self._is_asked.wait():
            self._send({"busy": True})
            self._worker = self._worker or await self._workers.take()
            self._is_asked.clear()
            request = self._request
            assert request
            started = time.monotonic()
            try:
                async with asyncio.timeout(None) as self._deadline:
                    answer = await self._worker.ask(self._subject, (request.preset, request.values), watch)
            except TimeoutError:
                self._discard_worker()
                continue
            except EndedError as ended:
                self._discard_worker()
                answer = {"ended": ended.args[0]}
            finally:
                self._deadline = None
            # To start a slow script afresh for each move of a slider would only make it slower.
            self._patience = max(self._patience, 2 * (time.monotonic() - started))
            self._send(answer | {"serial": request.serial, "edition": self._edition})

    def _discard_worker(self) -> None:
        self._workers.discard(self._worker)
        self._worker = None
