"""Tasks shared among all cores, with their answers in order."""

import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from typing import Any, TypeVar

from geomkit.errors import GeomkitError

Task = TypeVar("Task")
Answer = TypeVar("Answer")

_WORTH_SHARING = 1.0  # seconds of work


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(
    work: Callable[[Task], Answer], tasks: Sequence[Task], *, picklable: bool = False
) -> Generator[Answer, None, None]:
    """Starts in this process, and brings in others once the rest looks long enough to pay for them.

    Work that isn't `picklable` can be shared only by forking, which is safe on Linux with no other threads.
    """
    forks = sys.platform == "linux" and threading.active_count() == 1
    can_share = (forks or picklable) and cores() > 1 and not multiprocessing.current_process().daemon
    for done, task in enumerate(tasks, 1):
        start = time.process_time()
        answer = work(task)
        rest = (time.process_time() - start) * (len(tasks) - done)
        yield answer
        if can_share and len(tasks) - done > 1 and rest > _WORTH_SHARING:
            yield from _shared(work, tasks[done:], multiprocessing.get_context("fork" if forks else "spawn"))
            return


def _shared(
    work: Callable[[Task], Answer], tasks: Sequence[Task], context: Any
) -> Generator[Answer, None, None]:
    """Each worker waits until its last answer has been taken, so answers don't pile up in memory."""
    count, workers, pipes = min(cores(), len(tasks)), [], []
    try:
        for first in range(count):
            reading, writing = context.Pipe(duplex=False)
            pipes.append(reading)
            worker = context.Process(
                target=_serve, args=(work, tasks[first::count], writing, pipes), daemon=True
            )
            worker.start()
            workers.append(worker)
            writing.close()
        for turn in range(len(tasks)):
            try:
                answer = pipes[turn % count].recv()
            except (EOFError, OSError):
                raise GeomkitError(
                    "A process of the sweep has ended early, perhaps for lack of memory."
                ) from None
            if isinstance(answer, Exception):
                raise answer
            yield answer
    finally:
        for worker in workers:
            worker.kill()
            worker.join()
        for pipe in pipes:
            pipe.close()


def _serve(work: Callable[[Any], Any], tasks: Sequence[Any], answers: Any, inherited: list[Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process reports it
    for pipe in inherited:  # so that writing fails once the main process is gone
        pipe.close()
    with suppress(BrokenPipeError):
        for task in tasks:
            try:
                answer = work(task)
            except Exception as error:
                answer = error
            answers.send(answer)
