"""Static web pages: their frame, their text, and the page of a construction that failed."""

import re
from collections.abc import Collection, Iterable
from html import escape
from importlib.resources import files
from pathlib import Path

from geomkit.drawing.lettering import prose
from geomkit.drawing.notation import Atom, atoms, printable

INDEX, COMPARISON = "index.html", "as-printed.svg"
_GENERATOR = '<meta name="generator" content="geomkit'


def document(title: str, body: Iterable[str]) -> bytes:
    """A page that runs no script and loads nothing but the pictures beside it."""
    css = files(__package__).joinpath("pages.css").read_text("utf-8")
    lines = [
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        f'{_GENERATOR}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        '<link rel="icon" href="data:,">',
        f"<title>{text(title)}</title>\n<style>\n{css}</style>\n</head>\n<body>",
        *body,
        "</body>\n</html>\n",
    ]
    return "\n".join(lines).encode()


def is_our_page(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return _GENERATOR.encode() in file.read(2000)
    except OSError:
        return False


def counted(count: int, noun: str) -> str:
    return f"{count:d} {noun}{'s' * (count != 1)}"


def text(typed: str) -> str:
    return escape(printable(typed))


def typeset(sentence: str, names: Collection[str] = ()) -> str:
    """The sentence as HTML, with its symbols set as on a plate."""
    return "".join(
        _marked_up(atoms(span)) if span.kind == "name" else text(span.text) for span in prose(sentence, names)
    )


def _marked_up(several: Iterable[Atom]) -> str:
    return "".join(
        (f"<i>{escape(atom.text)}</i>" if atom.face == "italic" else escape(atom.text))
        + "′" * atom.primes
        + (f"<sub>{_marked_up(atom.below)}</sub>" if atom.below else "")
        + (f"<sup>{_marked_up(atom.above)}</sup>" if atom.above else "")
        for atom in several
    )


def sheets_page(title: str, error: str, file_names: Collection[str]) -> bytes:
    """The sheets of a failed construction, the last first."""
    sheets = [name for name in file_names if re.fullmatch(r"step-\d+\.svg", name)]
    shown = [name for name in (COMPARISON, *reversed(sheets)) if name in file_names]
    return document(
        title or "A construction that failed",
        [
            f"<header><h1>{typeset(title or 'The construction')}</h1>",
            f'<p class="problem">{typeset(error)}</p></header>\n<main><div class="plates">',
            *(
                f'<figure><a class="plate" href="{n}"><img src="{n}" alt="{n[:-4]}"></a></figure>'
                for n in shown
            ),
            "</div></main>",
        ],
    )
