"""Starting and stopping the server."""

import asyncio
import atexit
import errno
import os
import socket
import threading
import webbrowser
from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Self, Unpack

from geomkit.api.options import SaveOptions, StrPath
from geomkit.errors import InputError
from geomkit.methods.targets import TargetLike
from geomkit.publish.viewing.subject import Subject
from geomkit.publish.viewing.workers import IN_WORKER

if TYPE_CHECKING:
    from geomkit.publish.viewing.server import Server

_LOOPBACK = "127.0.0.1"


def view(
    target: TargetLike | None = None,
    *,
    port: int = 0,
    browser: bool = True,
    wait: bool = True,
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    problem: str | None = None,
    as_printed: str | None = None,
    **options: Unpack[SaveOptions],
) -> "Viewer":
    """Serves the target's live lesson on 127.0.0.1, and prints its address, as `geomkit view` does.

    The page follows each save of the target's files. With no target it is the gallery of every method.
    `port` 0 is any free one, and `browser` opens the page. It serves until it is interrupted, or with
    `wait=False` returns at once and serves until the `Viewer` is closed. The other keywords are as in
    `export`.

    >>> from geomkit import view
    >>> with view("brake-shoe/fig-08", browser=False, wait=False) as viewer:
    ...     pass
    http://127.0.0.1:...
    """
    from geomkit.publish.viewing.server import Server
    from geomkit.publish.viewing.site import Site

    if IN_WORKER in os.environ:
        raise InputError(
            'A file that is being viewed can\'t call view. Put that under `if __name__ == "__main__":`.'
        )
    given = os.fsdecode(target) if isinstance(target, os.PathLike) else target
    subject = Subject("" if given is None else given, options, inputs, preset, params, problem, as_printed)
    site = Site.of_every_method(subject) if target is None else Site.of(subject)
    viewer = Viewer(Server(site, _listener(port)))
    try:
        print(viewer.address, flush=True)
        if browser:  # in a thread, since a browser in the terminal would hold this one
            threading.Thread(target=webbrowser.open, args=(viewer.address,), daemon=True).start()
        if wait:
            viewer._wait()
    except BaseException:
        viewer.close()
        raise
    return viewer


class Viewer:
    """What `view` returns: a running server, with the `address` of its page. A `with` block closes it."""

    def __init__(self, server: "Server") -> None:
        self.address: str = server.address
        self._loop, self._stopped, self._has_ended = (
            asyncio.new_event_loop(),
            asyncio.Event(),
            threading.Event(),
        )
        threading.Thread(target=self._serve, args=(server,), name="geomkit view", daemon=True).start()
        atexit.register(self.close)

    def close(self) -> None:
        """Stops the server, and ends every process that it started."""
        atexit.unregister(self.close)
        with suppress(RuntimeError):  # it has stopped already
            self._loop.call_soon_threadsafe(self._stopped.set)
        self._wait()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def _wait(self) -> None:
        while not self._has_ended.wait(0.2):  # on Windows, Ctrl-C can't interrupt an endless wait
            pass

    def _serve(self, server: "Server") -> None:
        try:
            with asyncio.Runner(loop_factory=lambda: self._loop) as runner:
                runner.run(server.run(self._stopped))
        finally:
            self._has_ended.set()


def _listener(port: int) -> socket.socket:
    if isinstance(port, bool) or not isinstance(port, int) or not 0 <= port <= 65535:
        raise InputError(f"The port must be a whole number from 0 to 65535, not {port!r}.")
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        reason = "is in use" if error.errno == errno.EADDRINUSE else f"can't be used ({error.strerror})"
        raise InputError(f"Port {port} {reason}. Give another, or leave it out for any free one.") from None
    listener.setblocking(False)
    return listener
