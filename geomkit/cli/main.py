"""Runs one command, and turns errors into exit statuses."""

import errno
import gc
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress

from geomkit.cli.parsing import parser_for
from geomkit.cli.stopping import Stopped, stoppable
from geomkit.cli.terminal import prepare_streams, run_warnings_shown, say
from geomkit.errors import GeomkitError
from geomkit.formats.files import protecting

UNUSABLE_INPUT = 2
SIGNALLED = 128  # plus the signal's number, as shells have it


def main(arguments: Sequence[str] | None = None) -> int:
    """Exits 0 on success, 1 when a claim is refuted or a check fails, and 2 for input that can't be used."""
    if arguments is None:  # the process is ours: it makes many objects, and little garbage to collect
        gc.set_threshold(50_000)
    prepare_streams()
    with stoppable(), run_warnings_shown():
        try:
            return _run(list(sys.argv[1:] if arguments is None else arguments))
        except KeyboardInterrupt as stop:
            with suppress(OSError):  # the terminal may be gone
                say("geomkit: interrupted")
            return SIGNALLED + int(stop.args[0] if isinstance(stop, Stopped) else signal.SIGINT)


def _run(arguments: list[str]) -> int:
    options = parser_for(arguments).parse_args(arguments)
    # For a method's own command. Geomkit's protect their inputs themselves.
    sources = [getattr(options, name, None) for name in ("target", "file", "params", "style", "lang")]
    try:
        with protecting([*sources, *getattr(options, "targets", ())]):
            status: int = options.run(options)
        sys.stdout.flush()
    except GeomkitError as error:
        for note in getattr(error, "__notes__", ()):  # what was written before it failed
            say(note)
        say(f"geomkit: {error}")
        return UNUSABLE_INPUT
    except BrokenPipeError:
        _drop_output()
        return 0
    except OSError as error:  # such as a full disk under standard output
        if sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename:  # a closed pipe
            _drop_output()
            return 0
        say(f"geomkit: Can't use {error.filename or 'the output'}: {(error.strerror or str(error)).lower()}.")
        try:
            sys.stdout.flush()
        except OSError:
            _drop_output()
        return UNUSABLE_INPUT
    return status


def _drop_output() -> None:
    """Or Python would try to write it again as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
