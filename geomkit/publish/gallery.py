"""The gallery. It carries its own list of figures, so that redrawing one keeps the others listed."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field, replace
from itertools import groupby
from pathlib import Path
from urllib.parse import quote

from geomkit.publish.pages import counted, document, text, typeset

_LIST = '<script type="application/json" id="figures">'
_STANDINGS = re.compile(r"\s(?=(?:Given|Assumed|Inferred|From the paper): )")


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

    @property
    def method(self) -> str:
        return self.name.rpartition("/")[0]


def listed_in(index: Path) -> list[Exhibit]:
    """What an earlier gallery showed, as far as it is still there. A damaged list counts as empty."""
    try:
        listing = index.read_text("utf-8").partition(_LIST)[2].partition("</script>")[0]
        exhibits = [Exhibit(**each) for each in json.loads(listing)]
        gallery(exhibits)
        return [
            each if (index.parent / each.failure_page).exists() else replace(each, failure_page="")
            for each in exhibits
            if (index.parent / each.picture).exists()
        ]
    except (OSError, ValueError, TypeError, AttributeError):
        return []


def gallery(exhibits: Sequence[Exhibit]) -> bytes:
    """Of two exhibits with one name, the later is shown."""
    latest = {each.name: each for each in exhibits}.values()
    ordered = sorted(latest, key=lambda each: (each.method, "/fig-" not in each.name, each.name))
    methods = [list(group) for _, group in groupby(ordered, lambda each: each.method)]
    drawn = sum(bool(each.picture) for each in ordered)
    body = [
        "<header><h1>Figures</h1>",
        f'<p class="quiet">{counted(drawn, "figure")}, computed and drawn by geomkit.</p>',
    ]
    if len(methods) > 1:
        links = (
            f'<a href="#{quote(first.method)}">{text(first.heading or "Your own")}</a>'
            for first, *_ in methods
        )
        body.append(f"<nav>{' '.join(links)}</nav>")
    body.append("</header>\n<main>")
    for group in methods:
        if (first := group[0]).method:
            body.append(f'<h2 id="{text(first.method)}">{text(first.heading)}</h2>')
            body.append(f'<p class="quiet">{text(first.source)}</p>')
        body += ['<div class="plates">', *(line for each in group for line in _card(each)), "</div>"]
    listing = json.dumps([asdict(each) for each in ordered]).replace("<", "\\u003c")
    return document("Figures", [*body, "</main>", f"{_LIST}{listing}</script>"])


def _card(exhibit: Exhibit) -> Iterator[str]:
    kind = "" if exhibit.picture else ' class="missing"'
    yield f'<figure id="{text(exhibit.name)}"{kind}>'
    if picture := quote(exhibit.picture):
        image = f'<img src="{picture}" alt="{text(exhibit.title or exhibit.name)}" loading="lazy">'
        yield f'<a class="plate" href="{picture}">{image}</a>'
    yield f"<figcaption><h3>{typeset(exhibit.title or exhibit.name, exhibit.symbols)}</h3>"
    caption, *standings = _STANDINGS.split(exhibit.caption)
    if caption:
        yield f"<p>{typeset(caption, exhibit.symbols)}</p>"
    yield from (f'<p class="quiet">{typeset(each, exhibit.symbols)}</p>' for each in standings)
    problems = filter(None, [*exhibit.problems, exhibit.failure])
    yield from (f'<p class="problem">{typeset(each, exhibit.symbols)}</p>' for each in problems)
    links = [f'<a href="{quote(file)}">{text(file.rpartition(".")[2].upper())}</a>' for file in exhibit.files]
    if exhibit.lesson:
        count = counted(exhibit.step_count, "step")
        links.insert(0, f'<a class="steps" href="{quote(exhibit.lesson)}">{count}</a>')
    if exhibit.failure_page:
        links.append(f'<a href="{quote(exhibit.failure_page)}">Steps up to the failure</a>')
    if links:
        yield f'<div class="links">{" ".join(links)}</div>'
    yield "</figcaption></figure>"
