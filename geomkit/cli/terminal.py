"""Text for the terminal. Results go to standard output, and everything else to standard error."""

from __future__ import annotations

import json
import os
import sys
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from geomkit.errors import GeomkitWarning, RunWarning

if TYPE_CHECKING:
    from geomkit.publish.written import Progress


def prepare_streams() -> None:
    """A terminal may lack ′ and φ. Windows would write a file or a pipe in a code page that lacks them."""
    chosen = sys.platform != "win32" or "PYTHONIOENCODING" in os.environ
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding=None if chosen else "utf-8", errors="backslashreplace")


def say(message: str) -> None:
    print(message, file=sys.stderr)


def print_json(document: object) -> None:
    print(json.dumps(document, indent=2, allow_nan=False))


def print_table(
    title: str, header: Sequence[str], rows: Iterable[Sequence[str]], *, right: Sequence[int] = ()
) -> None:
    """Prints nothing if there are no rows. Cells are never read as markup."""
    from rich.box import SIMPLE_HEAD
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(
        title=Text(title, "bold"),
        title_justify="left",
        box=SIMPLE_HEAD,
        show_edge=False,
        pad_edge=False,
        min_width=len(title),
    )
    for index, name in enumerate(header):
        table.add_column(name, justify="right" if index in right else "left", overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    if table.rows:
        console = Console(width=None if sys.stdout.isatty() else 400)
        if console.legacy_windows:  # it would show the codes for bold type
            console = Console(width=console.width, color_system=None)
        with console.capture() as captured:
            console.print(table)
        print("\n".join(line.rstrip() for line in captured.get().splitlines()), end="\n\n")


@contextmanager
def run_warnings_shown() -> Iterator[None]:
    """A sketch's own warnings are held back, since each command reports them with its results."""
    usual = warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
        if issubclass(category, RunWarning):
            say(f"warning: {message}")
        else:
            usual(message, category, *place, **more)

    with warnings.catch_warnings(action="ignore", category=GeomkitWarning):
        warnings.simplefilter("always", RunWarning)
        warnings.showwarning = show
        yield


@contextmanager
def progress_shown(description: str) -> Iterator[Progress]:
    """A bar on a terminal, and a line for each finished item elsewhere."""
    if not sys.stderr.isatty():
        yield lambda done, total, name: say(f"[{done}/{total}] {name}") if done else None
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    bar = Bar(console=Console(stderr=True), transient=True, auto_refresh=False)
    task = bar.add_task(description)

    def show(done: int, total: int, name: str) -> None:
        bar.update(task, completed=done, total=total, refresh=True)
        (bar.start if done < total else bar.stop)()

    try:
        yield show
    finally:
        if bar.live.is_started:
            bar.stop()
