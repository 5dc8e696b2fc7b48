"""Finds the names of drawn objects in an author's sentence."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, groupby
from typing import NamedTuple

from geomkit.lesson.names import Names, Setting
from geomkit.text.spans import Span, Text, meaning
from geomkit.text.symbols import as_plain

_BRACKET = re.compile(r"\([^()\s]*\)")  # as in K(0.4)
_OPAQUE = "\N{OBJECT REPLACEMENT CHARACTER}"


class Link(NamedTuple):
    """The lesson's numbers for the objects that some words stand for."""

    objects: list[int]


def linked(text: Text, names: Names, setting: Setting) -> Text:
    """The same words, in which each name means its `Link`."""
    flat = [as_plain((s,)) if s.kind == "name" else s.text if s.kind == "plain" else _OPAQUE for s in text]
    starts, whole = [0, *accumulate(map(len, flat))], "".join(flat)

    def between(low: int, high: int) -> Text:
        places = zip(text, starts, starts[1:], strict=False)
        return tuple(
            Span(span.text[max(low - start, 0) : high - start]) if span.kind == "plain" else span
            for span, start, end in places
            if (start < high and low < end and (span.kind == "plain" or low <= start))
        )

    found = [*_titles(whole, names, setting), *_symbols(text, starts, whole, names, setting)]
    made: Text = ()
    done = 0
    for start, end, objects in sorted(found, key=lambda name: (name[0], -name[1])):
        if start >= done and objects:
            made += between(done, start) + meaning(between(start, end), Link(objects))
            done = end
    return made + between(done, len(whole)) if done else text


def _titles(whole: str, names: Names, setting: Setting) -> Iterator[tuple[int, int, list[int]]]:
    titles = tuple(names.titles)
    for match in _any_of(titles).finditer(whole) if titles else ():
        title = next(title for title in titles if match[0] in _spellings(title))
        yield *match.span(), names.of_title(title, setting)


@lru_cache(maxsize=16)
def _any_of(titles: tuple[str, ...]) -> re.Pattern[str]:
    """The longest that is there, as whole words."""
    forms = {form for title in titles for form in _spellings(title)}
    options = "|".join(map(re.escape, sorted(forms, key=len, reverse=True)))
    return re.compile(rf"(?<![\w-])(?:{options})(?![\w′-]|[.,]\d)")


def _spellings(title: str) -> tuple[str, str]:
    """Within a sentence, and at its start."""
    return title, title[0].upper() + title[1:]


def _symbols(
    text: Text, starts: list[int], whole: str, names: Names, setting: Setting
) -> Iterator[tuple[int, int, list[int]]]:
    """Names that touch are one run, as they are where a style has renamed one of them."""
    for is_name, group in groupby(range(len(text)), lambda at: text[at].kind == "name"):
        if is_name:
            places = list(group)
            start, end = starts[places[0]], starts[places[-1] + 1]
            end = bracket.end() if (bracket := _BRACKET.match(whole, end)) else end
            yield start, end, names.of_symbol(whole[start:end].rstrip("²³"), setting)
