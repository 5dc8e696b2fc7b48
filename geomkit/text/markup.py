"""Text for a web page, with its symbols set as on a plate."""

from collections.abc import Iterable, Iterator
from html import escape
from typing import NamedTuple, TypeAlias, TypedDict

from geomkit.text.spans import Text, printable
from geomkit.text.symbols import Atom, atoms, with_units_tied


class Element(TypedDict):
    tag: str  # "i", "prime", "sub" or "sup"
    parts: list["Part"]


Part: TypeAlias = str | Element


class Link(NamedTuple):
    words: str
    address: str


def link(to: Link) -> str:
    return f'<a href="{escape(to.address)}">{escape(printable(to.words))}</a>'


def as_elements(text: Text) -> list[Part]:
    """As data, for a script to build the page from. Its strings are never markup."""
    spans = (
        _parts(atoms(span)) if span.kind == "name" else [with_units_tied(printable(span.text))]
        for span in text
    )
    return joined(part for parts in spans for part in parts)


def as_html(text: Text) -> str:
    return "".join(map(_html, as_elements(text)))


def _parts(several: Iterable[Atom]) -> Iterator[Part]:
    for atom in several:
        yield Element(tag="i", parts=[atom.text]) if atom.face == "italic" else atom.text
        if atom.primes:
            yield Element(tag="prime", parts=["′" * atom.primes])
        for tag, script in (("sub", atom.below), ("sup", atom.above)):
            if script:
                yield Element(tag=tag, parts=joined(_parts(script)))


def joined(parts: Iterable[Part]) -> list[Part]:
    """With neighbouring strings as one."""
    merged: list[Part] = []
    for part in filter(None, parts):
        if isinstance(part, str) and merged and isinstance(merged[-1], str):
            merged[-1] += part
        else:
            merged.append(part)
    return merged


def _html(part: Part) -> str:
    if isinstance(part, str):
        return escape(part)
    tag, inner = part["tag"], "".join(map(_html, part["parts"]))
    return inner if tag == "prime" else f"<{tag}>{inner}</{tag}>"
