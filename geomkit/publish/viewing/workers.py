"""The server's hold on its worker processes. One is always kept warm, and none outlives the server."""

import asyncio
import json
import os
import pickle
import signal
import subprocess
import sys
from contextlib import suppress

from geomkit.lesson.nodes import Json
from geomkit.publish.viewing.files import Watch

IN_WORKER = "GEOMKIT_VIEW_WORKER"  # a variable that a worker has in its environment

_PROGRAM = "import sys; sys.path[:] = sys.argv[1:]; from geomkit.publish.viewing.worker import main; main()"
_LONGEST_ANSWER = 2**30  # bytes
_HEAD_START = 0.3  # seconds that a build has the processor to itself, before the next worker warms up


class EndedError(Exception):
    """A worker has ended with no answer. Its argument is the exit status."""


class Worker:
    def __init__(self, process: asyncio.subprocess.Process) -> None:
        self._process = process
        self._is_killed = False

    async def ask(self, subject: bytes, asked: object, watch: Watch) -> Json:
        """The `watch` learns of each file that the worker opens meanwhile."""
        process = self._process
        assert process.stdin and process.stdout
        process.stdin.write(pickle.dumps((subject, asked)))
        while (line := await process.stdout.readline()).endswith(b"\n"):
            message = json.loads(line)
            if "answer" in message:
                return message["answer"]
            if "wrote" in message:
                watch.note_written(message["wrote"])
            else:
                watch.note_read(message["read"], message["stamp"])
        process.stdin.close()
        raise EndedError(await process.wait())

    def kill(self) -> None:
        """With the processes that its script has started."""
        if self._is_killed:
            return
        self._is_killed = True
        if sys.platform == "win32":
            command = ["taskkill", "/F", "/T", "/PID", str(self._process.pid)]
            subprocess.run(command, capture_output=True, check=False)
        else:
            with suppress(ProcessLookupError, PermissionError):  # macOS refuses a group that has ended
                os.killpg(self._process.pid, signal.SIGKILL)

    async def ended(self) -> None:
        assert self._process.stdin
        self._process.stdin.close()
        await self._process.wait()


class Workers:
    """A worker serves one page until the next save, so each save runs in a clean process."""

    def __init__(self) -> None:
        self._folder = os.getcwd()  # noqa: PTH109
        self._path = [os.path.abspath(folder) for folder in sys.path]  # noqa: PTH100
        self._all: set[Worker] = set()
        self._chores: set[asyncio.Task[object]] = set()
        self._spare: asyncio.Task[Worker] | None = None
        self._is_closed = False

    def prepare(self) -> None:
        if not (self._spare or self._is_closed):
            self._spare = asyncio.create_task(self._start())
            self._keep(self._spare)

    async def take(self) -> Worker:
        while True:
            self.prepare()
            if (spare := self._spare) is None:
                raise asyncio.CancelledError
            await asyncio.wait([spare])  # if this is cancelled, the worker stays the spare
            if spare is self._spare:
                self._spare = None
                asyncio.get_running_loop().call_later(_HEAD_START, self.prepare)
                return spare.result()

    def discard(self, worker: Worker | None) -> None:
        if worker in self._all:
            self._all.remove(worker)
            worker.kill()
            self._keep(asyncio.create_task(worker.ended()))

    async def close(self) -> None:
        self._is_closed = True
        if self._spare:
            await asyncio.wait([self._spare])
        for worker in list(self._all):
            self.discard(worker)
        if self._chores:
            await asyncio.wait(self._chores, timeout=2)

    def _keep(self, chore: asyncio.Task[object]) -> None:
        self._chores.add(chore)
        chore.add_done_callback(self._chores.discard)

    async def _start(self) -> Worker:
        """In a group of its own, which Ctrl-C doesn't reach, and which can be killed as one."""
        process = await asyncio.create_subprocess_exec(
            *(sys.executable, "-P", "-u", "-c", _PROGRAM, *self._path),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=self._folder,
            env={**os.environ, IN_WORKER: "1"},
            limit=_LONGEST_ANSWER,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._all.add(worker := Worker(process))
        return worker
