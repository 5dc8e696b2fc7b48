"""Static web pages: their frame, their text, and the page of a construction that failed."""

import re
from collections.abc import Collection, Iterable
from html import escape
from importlib.resources import files
from pathlib import Path

from geomkit.text.markup import as_html
from geomkit.text.sentences import publish as words
from geomkit.text.spans import printable
from geomkit.text.symbols import prose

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


def text(typed: str) -> str:
    return escape(printable(typed))


def typeset(sentence: str, names: Collection[str] = ()) -> str:
    """The sentence as HTML, with its symbols set as on a plate."""
    return as_html(prose(sentence, names))


def failure_page(title: str, error: str, file_names: Collection[str]) -> bytes:
    """The sheets of a failed construction, the last first."""
    sheets = [name for name in file_names if re.fullmatch(r"step-\d+\.svg", name)]
    shown = [name for name in (COMPARISON, *reversed(sheets)) if name in file_names]
    return document(
        title or words.FAILED_TITLE(),
        [
            f"<header><h1>{typeset(title or words.FAILED_HEADING())}</h1>",
            f'<p class="problem">{typeset(error)}</p></header>\n<main><div class="plates">',
            *(
                f'<figure><a class="plate" href="{name}"><img src="{name}" alt="{name[:-4]}"></a></figure>'
                for name in shown
            ),
            "</div></main>",
        ],
    )
