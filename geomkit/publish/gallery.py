"""The gallery. It carries its own list of figures, so that redrawing one keeps the others listed."""

import json
from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict, dataclass, field, replace
from itertools import groupby
from pathlib import Path
from urllib.parse import quote

from geomkit.methods.captions import caption_paragraphs
from geomkit.publish.pages import document, text, typeset
from geomkit.text.sentences import publish as words
from geomkit.text.sentences.report import REPORT_LINK

_LIST = '<script type="application/json" id="figures">'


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

    @property
    def method(self) -> str:
        return self.name.rpartition("/")[0]


def listed_in(index: Path) -> list[Exhibit]:
    """What an earlier gallery showed, as far as it is still there. A damaged list counts as empty."""

    def if_there(page: str) -> str:
        return page if (index.parent / page).exists() else ""

    try:
        listing = index.read_text("utf-8").partition(_LIST)[2].partition("</script>")[0]
        exhibits = [Exhibit(**fields) for fields in json.loads(listing)]
        gallery(exhibits)  # raises if a field has the wrong type
        return [
            replace(exhibit, failure_page=if_there(exhibit.failure_page), report=if_there(exhibit.report))
            for exhibit in exhibits
            if (index.parent / exhibit.picture).exists()
        ]
    except (OSError, ValueError, TypeError, AttributeError, AssertionError):
        return []


def gallery(exhibits: Sequence[Exhibit]) -> bytes:
    """Of two exhibits with one name, the later is shown."""
    ordered = _in_order({exhibit.name: exhibit for exhibit in exhibits}.values())
    methods = [list(group) for _, group in groupby(ordered, lambda exhibit: exhibit.method)]
    drawn = sum(bool(exhibit.picture) for exhibit in ordered)
    body = [
        f"<header><h1>{text(words.FIGURES())}</h1>",
        f'<p class="quiet">{text(words.FIGURES_DRAWN(count=drawn))}</p>',
    ]
    if len(methods) > 1:
        links = (
            f'<a href="#{quote(first.method)}">{text(first.heading or words.YOUR_OWN())}</a>'
            for first, *_ in methods
        )
        body.append(f"<nav>{' '.join(links)}</nav>")
    body.append("</header>\n<main>")
    for group in methods:
        if (first := group[0]).method:
            body.append(f'<h2 id="{text(first.method)}">{text(first.heading)}</h2>')
            body.append(f'<p class="quiet">{text(first.source)}</p>')
            for report in (exhibit.report for exhibit in group if exhibit.report):
                body.append(f'<p><a class="report" href="{quote(report)}">{text(REPORT_LINK())}</a></p>')
        body += ['<div class="plates">', *(line for exhibit in group for line in _card(exhibit)), "</div>"]
    listing = json.dumps([asdict(exhibit) for exhibit in ordered]).replace("<", "\\u003c")
    return document(words.FIGURES(), [*body, "</main>", f"{_LIST}{listing}</script>"])


def _in_order(exhibits: Collection[Exhibit]) -> list[Exhibit]:
    """The user's own, then the methods that have a leading figure, then the others, each by name."""
    led = {exhibit.method for exhibit in exhibits if exhibit.leads}

    def place(exhibit: Exhibit) -> tuple[object, ...]:
        is_led = exhibit.method in led
        rank = 0 if exhibit.leads else 1 if is_led and exhibit.is_main else 2
        return (
            bool(exhibit.method),
            not is_led,
            exhibit.method,
            rank,
            "/fig-" not in exhibit.name,
            exhibit.name,
        )

    return sorted(exhibits, key=place)


def _card(exhibit: Exhibit) -> Iterator[str]:
    kind = "" if exhibit.picture else ' class="missing"'
    yield f'<figure id="{text(exhibit.name)}"{kind}>'
    if picture := quote(exhibit.picture):
        image = f'<img src="{picture}" alt="{text(exhibit.title or exhibit.name)}" loading="lazy">'
        yield f'<a class="plate" href="{picture}">{image}</a>'
    yield f"<figcaption><h3>{typeset(exhibit.title or exhibit.name, exhibit.symbols)}</h3>"
    caption, *standings = caption_paragraphs(exhibit.caption)
    if caption:
        yield f"<p>{typeset(caption, exhibit.symbols)}</p>"
    yield from (f'<p class="quiet">{typeset(sentence, exhibit.symbols)}</p>' for sentence in standings)
    problems = filter(None, [*exhibit.problems, exhibit.failure])
    yield from (f'<p class="problem">{typeset(sentence, exhibit.symbols)}</p>' for sentence in problems)
    links = [f'<a href="{quote(file)}">{text(file.rpartition(".")[2].upper())}</a>' for file in exhibit.files]
    if exhibit.lesson:
        count = text(words.STEP_COUNT(count=exhibit.step_count))
        links.insert(0, f'<a class="steps" href="{quote(exhibit.lesson)}">{count}</a>')
    if exhibit.failure_page:
        links.append(f'<a href="{quote(exhibit.failure_page)}">{text(words.STEPS_TO_FAILURE())}</a>')
    if links:
        yield f'<div class="links">{" ".join(links)}</div>'
    yield "</figcaption></figure>"
