"""A request to stop unwinds a command as Ctrl-C does, so that its workers and drafts go."""

import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from geomkit.sweep.signals import STOP_SIGNALS

_TIDYING = 2.0  # seconds in which another signal is ignored: `timeout` sends two, and so do people


class Stopped(KeyboardInterrupt):
    """Its argument is the signal's number."""


@contextmanager
def stoppable() -> Iterator[None]:
    """A signal that is ignored, as under nohup, or that the caller handles, is left so."""
    last = -float("inf")

    def stop(number: int, _frame: object) -> None:
        nonlocal last
        if time.monotonic() - last > _TIDYING:
            last = time.monotonic()
            raise Stopped(number)

    before = {
        number: signal.signal(number, stop)
        for number in STOP_SIGNALS
        if signal.getsignal(number) in (signal.SIG_DFL, signal.default_int_handler)
        and threading.current_thread() is threading.main_thread()
    }
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
