"""The one pool of workers, for sweeps and figures. No worker outlives the process that started it."""

import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
import traceback
import warnings
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, nullcontext, suppress
from multiprocessing.connection import wait
from types import ModuleType
from typing import Any, TypeVar

from geomkit.errors import GeomkitError, GeomkitWarning
from geomkit.sweep.signals import STOP_SIGNALS

Task = TypeVar("Task")
Answer = TypeVar("Answer")

_WORTH_SHARING = 1.0  # seconds of work
_MOST_ON_WINDOWS = 61  # pipes that it can wait for


def cores() -> int:
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(count, _MOST_ON_WINDOWS) if sys.platform == "win32" else count


def in_order(
    work: Callable[[Task], Answer], tasks: Sequence[Task], *, picklable: bool = True
) -> Generator[Answer, None, None]:
    """Starts in this process, and brings in others once the rest looks long enough to pay for them.

    Work that isn't `picklable` can be shared only by forking.
    """
    for done, task in enumerate(tasks, 1):
        start = time.process_time()
        answer = work(task)
        rest = (time.process_time() - start) * (len(tasks) - done)
        yield answer
        if rest > _WORTH_SHARING and _can_share(len(tasks) - done, picklable):
            with closing(_shared(work, tasks[done:], ordered=True)) as answers:
                yield from (answer for _, answer in answers)
            return


def as_finished(
    work: Callable[[Task], Answer], tasks: Sequence[Task], *, picklable: bool = True
) -> Generator[tuple[int, Answer], None, None]:
    """Each task's index with its answer, from all cores at once. Closing the generator ends the workers."""
    shares = _can_share(len(tasks), picklable)
    yield from _shared(work, tasks, ordered=False) if shares else enumerate(map(work, tasks))


def _can_share(tasks: int, picklable: bool) -> bool:
    may_have_children = not multiprocessing.current_process().daemon
    return min(tasks, cores()) > 1 and (picklable or _forks()) and may_have_children


def _shared(
    work: Callable[[Task], Answer], tasks: Sequence[Task], *, ordered: bool
) -> Generator[tuple[int, Answer], None, None]:
    """Each task's index with its answer. What a task raised is raised in its place."""
    ahead = 4 * cores() if ordered else len(tasks)  # so that answers that must wait don't pile up in memory
    with _workers(work, tasks) as idle:
        busy: dict[Any, int] = {}
        answers: dict[int, Answer | Exception] = {}
        given = 0
        while True:
            while idle and given < min(len(tasks), min(busy.values(), default=given) + ahead):
                with _alive():
                    (pipe := idle.pop()).send(given)
                busy[pipe], given = given, given + 1
            first_to_wait = min(busy.values(), default=given) if ordered else given
            for index in sorted(index for index in answers if index < first_to_wait):
                if isinstance(answer := answers.pop(index), Exception):
                    raise answer
                yield index, answer
            if not busy:
                return
            with _alive():
                ready: list[Any] = wait(list(busy))
                answers |= {busy.pop(pipe): pipe.recv() for pipe in ready}
            idle += ready


def _forks() -> bool:
    """Forking is safe on Linux with no other threads."""
    return sys.platform == "linux" and threading.active_count() == 1


@contextmanager
def _alive() -> Iterator[None]:
    try:
        yield
    except (EOFError, OSError):
        raise GeomkitError("A worker process has ended early, perhaps for lack of memory.") from None


@contextmanager
def _workers(work: Callable[[Any], Any], tasks: Sequence[Any]) -> Iterator[list[Any]]:
    """Starts the workers, gives a pipe to each, and ends them afterwards."""
    forks = _forks()
    context: Any = multiprocessing.get_context("fork" if forks else "spawn")
    job = (work, tasks) if forks else pickle.dumps((work, tasks))
    pipes = []
    with ExitStack() as last, ExitStack() as first:  # all are killed before any is waited for
        for _ in range(min(cores(), len(tasks))):
            ours, theirs = context.Pipe()
            pipes.append(last.enter_context(ours))
            worker = context.Process(target=_serve, args=(job, theirs), daemon=True)
            with _signals_held(), closing(theirs), nullcontext() if forks else _script_hidden():
                worker.start()
                first.callback(worker.kill)
                last.callback(worker.join)
        yield pipes


@contextmanager
def _signals_held() -> Iterator[None]:
    """An interrupt could lose a worker that has just started, or reach one that isn't ready for it."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def _script_hidden() -> Iterator[None]:
    """A spawned worker would run the user's script again, and with it the call that started the worker."""
    script, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = script


def _serve(job: bytes | tuple[Callable[[Any], Any], Sequence[Any]], pipe: Any) -> None:
    for stop in STOP_SIGNALS:  # the main process reports these, and ends its workers
        signal.signal(stop, signal.SIG_DFL if stop == signal.SIGTERM else signal.SIG_IGN)
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_UNBLOCK, STOP_SIGNALS)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    multiprocessing.current_process().daemon = False  # a user's code may start processes of its own
    if isinstance(job, bytes):
        warnings.simplefilter("ignore", GeomkitWarning)  # as in the command that started it
    with suppress(EOFError, ConnectionError):
        while True:
            index = pipe.recv()
            try:
                work, tasks = job = pickle.loads(job) if isinstance(job, bytes) else job
                answer = work(tasks[index])
            except Exception as error:
                if not isinstance(error, GeomkitError):
                    error.add_note(traceback.format_exc())  # pickling drops the traceback
                answer = error
            pipe.send(answer)


def _end_with_parent() -> None:
    """A main process that is killed outright can't end its workers."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
