"""The gallery. It carries its own list of figures, so that redrawing one keeps the others listed."""

import json
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from itertools import groupby
from pathlib import Path
from urllib.parse import quote

from geomkit.methods.captions import caption_paragraphs
from geomkit.methods.method import figure_number
from geomkit.publish.pages import document, image, text, typeset
from geomkit.text.language import translated
from geomkit.text.markup import Link, link
from geomkit.text.sentences import publish as words
from geomkit.text.sentences.report import REPORT_LINK
from geomkit.text.symbols import as_plain, prose

_LIST = '<script type="application/json" id="figures">'
_LONGEST_LABEL = 32  # characters


@dataclass(frozen=True)
class Exhibit:
    """One figure. Paths are relative to the gallery. Without a `picture`, its text says why not."""

    name: str
    title: str
    caption: str
    heading: str = ""  # its method's title
    source: str = ""
    picture: str = ""
    files: list[str] = field(default_factory=list)
    lesson: str = ""
    step_count: int = 0
    symbols: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    failure: str = ""  # why the last run couldn't draw it
    failure_page: str = ""
    leads: bool = False  # it comes first, with its method's main figure next to it
    is_main: bool = False
    report: str = ""  # its method's, which is made with it
    steps: str = ""  # the page of its sheets
    size: Sequence[int] = ()  # of the picture, in pixels
    is_bare: bool = False  # the picture has no caption
    is_featured: bool = False  # its method has a figure that leads, drawn or not
    label: str = ""  # its short name, such as "Fig. 8"
    language: str = "en"  # of its own words, which a later run in another leaves as they are
    shelf_place: int = 0  # from 1, among the worked problems

    @property
    def method(self) -> str:
        return self.name.rpartition("/")[0]


def listed_in(index: Path) -> list[Exhibit]:
    """What an earlier gallery showed, as far as it is still there. A damaged list counts as empty."""

    def if_there(file: str) -> str:
        return file if (index.parent / file).exists() else ""

    try:
        listing = index.read_text("utf-8").partition(_LIST)[2].partition("</script>")[0]
        exhibits = [Exhibit(**fields) for fields in json.loads(listing)]
        gallery(exhibits)  # raises if a field has the wrong type
        return [
            replace(
                exhibit,
                files=list(filter(if_there, exhibit.files)),
                lesson=if_there(exhibit.lesson),
                steps=if_there(exhibit.steps),
                failure_page=if_there(exhibit.failure_page),
                report=if_there(exhibit.report),
            )
            for exhibit in map(partial(_with_a_picture, folder=index.parent), exhibits)
            if (index.parent / exhibit.picture).exists()
        ]
    except (OSError, ValueError, TypeError, LookupError, AttributeError, AssertionError):
        return []


def _with_a_picture(exhibit: Exhibit, folder: Path) -> Exhibit:
    """The plate itself stands in for a preview that is gone."""
    if (folder / exhibit.picture).exists():
        return exhibit
    return replace(exhibit, picture=f"{exhibit.name}.svg", size=(), is_bare=False)


def gallery(exhibits: Sequence[Exhibit]) -> bytes:
    """Of two exhibits with one name, the later is shown. So is the later heading of a method."""
    latest = {exhibit.method: exhibit for exhibit in exhibits}
    ordered = _in_order({exhibit.name: exhibit for exhibit in exhibits}.values())
    methods = {name: list(group) for name, group in groupby(ordered, lambda exhibit: exhibit.method)}
    drawn = sum(bool(exhibit.picture) for exhibit in ordered)
    body = [
        f"<header><h1>{text(words.FIGURES())}</h1>",
        f'<p class="quiet">{text(words.FIGURES_DRAWN(count=drawn))}</p>',
    ]
    if len(ordered) > 1:
        body.append(f'<nav class="contents" aria-label="{text(words.CONTENTS())}">')
        body += [line for name, group in methods.items() for line in _contents(latest[name], group)]
        body.append("</nav>")
    body.append("</header>\n<main>")
    for name, group in methods.items():
        if name:
            body.append(f'<h2 id="{text(name)}">{text(latest[name].heading)}</h2>')
            body.append(f'<p class="quiet">{text(latest[name].source)}</p>')
            for report in (exhibit.report for exhibit in group if exhibit.report):
                body.append(f'<p><a class="report" href="{quote(report)}">{text(REPORT_LINK())}</a></p>')
        body += [line for exhibit in group for line in _card(exhibit)]
    body.append("</main>")
    if len(ordered) > 1:
        body.append(f'<a class="up" href="#">{text(words.CONTENTS())}</a>')
    listing = json.dumps([asdict(exhibit) for exhibit in ordered]).replace("<", "\\u003c")
    return document(words.FIGURES(), [*body, f"{_LIST}{listing}</script>"])


def _in_order(exhibits: Collection[Exhibit]) -> list[Exhibit]:
    """The user's own, then the methods that have a leading figure, the others by name, and the shelf."""
    featured = {exhibit.method for exhibit in exhibits if exhibit.leads or exhibit.is_featured}

    def place(exhibit: Exhibit) -> tuple[object, ...]:
        is_featured = exhibit.method in featured
        rank = 0 if exhibit.leads else 1 if is_featured and exhibit.is_main else 2
        return (
            exhibit.shelf_place,
            bool(exhibit.method),
            not is_featured,
            exhibit.method,
            rank,
            _as_in_the_paper(exhibit),
        )

    return sorted(exhibits, key=place)


def _as_in_the_paper(exhibit: Exhibit) -> tuple[int, bool, str]:
    return (
        exhibit.shelf_place,
        "/fig-" not in exhibit.name,
        re.sub(r"\d+", lambda digits: digits[0].zfill(6), exhibit.name),
    )


def _contents(first: Exhibit, group: Sequence[Exhibit]) -> Iterator[str]:
    """A paper, and a link to each of its figures by number."""
    heading = link(Link(first.heading, f"#{quote(first.method)}")) if first.method else text(words.YOUR_OWN())
    yield f'<div><p>{heading} <span class="quiet">{text(first.source)}</span></p><p class="numbers">'
    for exhibit in sorted(group, key=_as_in_the_paper):
        kind = "" if exhibit.picture else ' class="missing"'
        yield f'<a href="#{quote(exhibit.name)}"{kind}>{text(_label(exhibit))}</a>'
    yield "</p></div>"


def label_for(name: str, title: str) -> str:
    """What its paper calls a figure, or else how its title begins."""
    method, _, figure = name.rpartition("/")
    figure, _, erratum = figure.partition("-as-printed-")
    if not (method and figure.startswith("fig-")):
        start = as_plain(prose(title or name))
        return start if len(start) <= _LONGEST_LABEL else start[:_LONGEST_LABEL].rsplit(" ", 1)[0] + "…"
    label = words.FIGURE_LABEL(number=translated(figure_number(figure)))
    return words.AS_PRINTED_LABEL(figure=label, erratum=erratum) if erratum else label


def _label(exhibit: Exhibit) -> str:
    return exhibit.label or label_for(exhibit.name, exhibit.title)


def _card(exhibit: Exhibit) -> Iterator[str]:
    """The caption is set here, where it can be searched and read on a phone, unless the picture has it."""
    has_caption = bool(exhibit.picture) and not exhibit.is_bare
    title = text(_label(exhibit)) if has_caption else typeset(exhibit.title or exhibit.name, exhibit.symbols)
    kind = "" if exhibit.picture else ' class="missing"'
    language = f'lang="{text(exhibit.language)}"'
    yield f'<article id="{text(exhibit.name)}"{kind}><h3 {language}>{title}</h3>'
    if links := list(_links(exhibit)):
        yield f'<div class="links">{" ".join(links)}</div>'
    if exhibit.picture:
        description = words.OPEN_LESSON(figure=_label(exhibit)) if exhibit.lesson else _label(exhibit)
        picture = image(exhibit.picture, description, exhibit.size)
        plate = next((file for file in exhibit.files if file.endswith(".svg")), exhibit.picture)
        yield f'<a class="plate" href="{quote(exhibit.lesson or plate)}">{picture}</a>'
    yield f'<div class="caption" {language}>'
    caption, *standings = caption_paragraphs("" if has_caption else exhibit.caption)
    if caption:
        yield f"<p>{typeset(caption, exhibit.symbols)}</p>"
    for sentence in standings:  # a line breaks between two inputs, and never before a unit
        inputs = (typeset(stated, exhibit.symbols) for stated in re.split("(?<=[,;:]) ", sentence))
        yield f'<p class="quiet inputs"><span>{"</span> <span>".join(inputs)}</span></p>'
    problems = filter(None, [*exhibit.problems, exhibit.failure])
    yield from (f'<p class="problem">{typeset(sentence, exhibit.symbols)}</p>' for sentence in problems)
    yield "</div></article>"


def _links(exhibit: Exhibit) -> Iterator[str]:
    if exhibit.lesson:
        yield f'<a class="lesson" href="{quote(exhibit.lesson)}">{text(words.LESSON_LINK())}</a>'
    if exhibit.steps:
        count = text(words.STEP_COUNT(count=exhibit.step_count))
        yield f'<a class="steps" href="{quote(exhibit.steps)}">{count}</a>'
    yield from (link(Link(file.rpartition(".")[2].upper(), quote(file))) for file in exhibit.files)
    if exhibit.failure_page:
        yield link(Link(words.STEPS_TO_FAILURE(), quote(exhibit.failure_page)))
