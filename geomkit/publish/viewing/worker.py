"""The process that runs the user's code. It reads its server's pickles, and writes lines of JSON."""

import gc
import json
import os
import pickle
import queue
import signal
import sys
import threading
import warnings
from collections.abc import Callable
from contextlib import suppress
from typing import Any, BinaryIO

from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitWarning, RunWarning
from geomkit.geometry.conditions import equal
from geomkit.geometry.measures import distance
from geomkit.publish.viewing.answers import Answers, preview
from geomkit.publish.viewing.files import Reads
from geomkit.publish.viewing.problems import plain_problem
from geomkit.publish.viewing.subject import Subject
from geomkit.record import callers


def main() -> None:
    """A request is a subject's pickle, with a preset and values for a lesson, or with None for a preview."""
    incoming, outgoing = _private_pipes()
    requests: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_receive, args=(incoming, requests.put), daemon=True).start()

    def tell(message: dict[str, object]) -> None:
        outgoing.write(json.dumps(message, separators=(",", ":"), allow_nan=False).encode() + b"\n")
        outgoing.flush()

    gc.set_threshold(50_000)
    _show_warnings()
    _warm_up(reads := Reads(tell))
    sys.dont_write_bytecode, os.environ["PYTHONDONTWRITEBYTECODE"] = True, "1"
    callers.noting_lines = True
    reads.listen()
    answers = None
    while True:
        subject, asked = requests.get()
        try:
            if asked is None:
                answer = {"svg": preview(pickle.loads(subject))}
            else:
                answers = answers or Answers(pickle.loads(subject), reads)
                answer = answers.lesson(*asked)
        except Exception as error:
            answer = {"problem": plain_problem(str(error))}
        tell({"answer": answer})


def _private_pipes() -> tuple[BinaryIO, BinaryIO]:
    """The script reads an empty input, and prints to the terminal. Its children don't get the pipes."""
    private, nothing = (os.dup(0), os.dup(1)), os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, 0)
    os.dup2(2, 1)
    if sys.platform != "win32":
        os.register_at_fork(after_in_child=lambda: [os.dup2(nothing, pipe) for pipe in private])
    return os.fdopen(private[0], "rb"), os.fdopen(private[1], "wb")


def _receive(incoming: BinaryIO, take: Callable[[Any], None]) -> None:
    """A server that is killed outright can't end its workers, but its pipe closes."""
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            take(pickle.load(incoming))
    if sys.platform != "win32":
        os.killpg(os.getpid(), signal.SIGKILL)
    os._exit(1)


def _show_warnings() -> None:
    """Each once, on the terminal, and not again for each move of a slider."""
    usual, shown = warnings.showwarning, set()

    def show(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
        if not issubclass(category, GeomkitWarning):
            usual(message, category, *place, **more)
        elif issubclass(category, RunWarning) and str(message) not in shown:
            shown.add(str(message))
            print(f"warning: {message}", file=sys.stderr)

    warnings.showwarning = show


def _warm_up(reads: Reads) -> None:
    """Loads the modules and fonts that a lesson needs, before anyone waits for them."""
    s = Sketch("A triangle")
    side = s.param("a", 30, unit="mm")
    with s.step("Two arcs of radius AB meet at C."):
        A, B = s.point("A", 0, 0), s.point("B", side, 0)
        C = s.meet("C", s.compass(A, through=B), s.compass(B, through=A), left_of=(A, B))
        s.polygon(A, B, C)
        s.claim("AC = BC", equal(distance(A, C), distance(B, C)))
        s.result("h", C.y, unit="mm")
    Answers(Subject(s, {}), reads).lesson(None, {})
    gc.freeze()
