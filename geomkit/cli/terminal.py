"""Text for the terminal. Results go to standard output, and everything else to standard error."""

import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager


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
def progress(description: str, total: int) -> Iterator[Callable[[str], None]]:
    """Yields a function to call with the name of each finished item: a bar on a terminal, lines elsewhere."""
    if not sys.stderr.isatty():
        done = iter(range(1, total + 1))
        yield lambda name: say(f"[{next(done)}/{total}] {name}")
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task(description, total=total)
        bar.refresh()
        yield lambda name: bar.update(task, advance=1, refresh=True)
