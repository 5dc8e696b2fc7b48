"""Static web pages: their frame and text, the page of a figure's steps, and that of a failed construction."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from html import escape
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from geomkit.drawing.page import Page
from geomkit.text.language import language_tag, translated
from geomkit.text.markup import Link, as_html, link
from geomkit.text.sentences import publish as words
from geomkit.text.spans import printable
from geomkit.text.symbols import as_plain, prose

INDEX, STEPS, COMPARISON = "index.html", "steps.html", "as-printed.svg"
_GENERATOR = '<meta name="generator" content="geomkit'
_PIXELS = 96 / 25.4  # to a millimetre, in CSS


class Place(NamedTuple):
    """Where a figure stands in a gallery: its name there, and the files of the gallery and of its lesson."""

    name: str
    gallery: str
    lesson: str

    @property
    def way_back(self) -> Link:
        """From the figure's own folder."""
        up = "../" * (self.name.count("/") + 1)
        return Link(words.GALLERY_LINK(), f"{up}{self.gallery}#{quote(self.name)}")

    @property
    def way_back_from_report(self) -> Link:
        return Link(words.GALLERY_LINK(), f"../{self.gallery}#{quote(self.name.rpartition('/')[0])}")


def document(title: str, body: Iterable[str]) -> bytes:
    """A page that runs no script and loads nothing but the pictures beside it."""
    css = files(__package__).joinpath("pages.css").read_text("utf-8")
    lines = [
        f'<!doctype html>\n<html lang="{language_tag()}">\n<head>\n<meta charset="utf-8">',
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


def size_in_pixels(page: Page) -> tuple[int, int]:
    return round(page.width * _PIXELS), round(page.height * _PIXELS)


def image(file: str, description: str, size: Sequence[int]) -> str:
    """One of known size keeps its room until it loads, so a link to a place below it lands true."""
    room = ' width="{:d}" height="{:d}" loading="lazy"'.format(*size) if size else ""
    return f'<img src="{quote(file)}" alt="{text(description)}"{room}>'


def steps_page(
    title: str, names: Collection[str], sheets: Mapping[int, Page], place: Place, *, is_live: bool
) -> bytes:
    """The sheets in order. They carry their own words. If `is_live`, the lesson has these steps too."""
    ways = f'<nav class="ways">{link(place.way_back)} {link(Link(words.LESSON_LINK(), place.lesson))}</nav>'
    numbers = (
        f'<a href="#step-{number}" aria-label="{text(words.STEP_LINK(number=number))}">{number}</a>'
        for number in sheets
    )
    body = [
        f'<header class="reading">{ways}',
        f"<h1>{typeset(title, names)}</h1>",
        f'<nav class="numbers" aria-label="{text(words.CONTENTS())}">{" ".join(numbers)}</nav>',
        '</header>\n<main class="reading">',
    ]
    for number, sheet in sheets.items():
        file, live = f"step-{number:02}.svg", f"{place.lesson}#step={number}"
        picture = image(file, sheet.description or words.STEP_LINK(number=number), size_in_pixels(sheet))
        way = link(Link(words.STEP_IN_LESSON(number=number), live))
        caption = f'<figcaption class="links">{way}</figcaption>' if is_live else ""
        body.append(
            f'<figure id="step-{number}"><a class="plate" href="{file}">{picture}</a>{caption}</figure>'
        )
    foot = f'</main>\n<footer class="reading">{ways}</footer>'
    return document(as_plain(prose(title, names)), [*body, foot])


def failure_page(title: str, error: str, file_names: Collection[str]) -> bytes:
    """The sheets of a failed construction, the last first."""
    sheets = [name for name in file_names if re.fullmatch(r"step-\d+\.svg", name)]
    shown = [name for name in (COMPARISON, *reversed(sheets)) if name in file_names]
    return document(
        title or words.FAILED_TITLE(),
        [
            f"<header><h1>{typeset(title or words.FAILED_HEADING())}</h1>",
            f'<p class="problem">{typeset(translated(error))}</p></header>\n<main><div class="plates">',
            *(
                f'<figure><a class="plate" href="{name}"><img src="{name}" alt="{name[:-4]}"></a></figure>'
                for name in shown
            ),
            "</div></main>",
        ],
    )
