"""A document as one web page, with its pictures and its mathematics inside. It runs and loads nothing."""

import re
from collections.abc import Iterator, Sequence
from html import escape, unescape
from importlib.resources import files
from itertools import pairwise

from geomkit.drawing.page import Page
from geomkit.formats.documents.model import (
    Block,
    Document,
    Equation,
    Heading,
    Listing,
    Paragraph,
    Picture,
    Table,
    Verbatim,
)
from geomkit.formats.documents.web_font import font_face
from geomkit.formats.svg import to_svg
from geomkit.text.language import language_tag
from geomkit.text.markup import Link, as_html, link
from geomkit.text.maths import as_mathml, boxed
from geomkit.text.spans import Box, Span, Text, printable
from geomkit.text.symbols import as_plain

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"


def to_html(document: Document, links: Sequence[Link] = ()) -> bytes:
    css = files(__package__).joinpath("html.css").read_text("utf-8")
    width, height = document.paper
    body = "\n".join(_block(block, place) for place, block in enumerate(document.blocks))
    if formulas := "".join(re.findall('<div class="line">.*?</div>|<math.*?</math>', body)):
        css += font_face("geomkit maths", frozenset(unescape(formulas)))
    lines = [
        f'<!doctype html>\n<html lang="{language_tag()}">\n<head>\n<meta charset="utf-8">',
        '<meta name="generator" content="geomkit">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        '<link rel="icon" href="data:,">',
        f"<title>{escape(as_plain(document.title))}</title>",
        f"<style>\n@page {{ size: {width:g}mm {height:g}mm; }}\n{css}</style>\n</head>\n<body>",
        *(f"<nav>{link(to)}</nav>" for to in links),
        f"<header><h1>{_text(document.title)}</h1>",
        *_contents(document.blocks),
        "</header>\n<main>",
        body,
        "</main>\n</body>\n</html>\n",
    ]
    return "\n".join(lines).encode()


def _contents(blocks: Sequence[Block]) -> Iterator[str]:
    yield "<nav>"
    for place, block in enumerate(blocks):
        if isinstance(block, Heading) and block.level == 1:
            yield f'<a href="#at-{place}">{_text(block.text)}</a>'
    yield "</nav>"


def _block(block: Block, place: int) -> str:
    match block:
        case Heading():
            return f'<h{block.level + 1} id="at-{place}">{_text(block.text)}</h{block.level + 1}>'
        case Paragraph():
            return f'<p class="{block.tone}">{_text(block.text)}</p>'
        case Listing():
            tag = "ol" if block.is_numbered else "ul"
            return f"<{tag}>{''.join(f'<li>{_text(item)}</li>' for item in block.items)}</{tag}>"
        case Equation():
            return _equation(block)
        case Table():
            return _table(block)
        case Picture():
            return f"<figure>{_svg(block.page)}</figure>"
        case Verbatim():
            return f"<pre><code>{escape(printable(block.text))}</code></pre>"
    raise TypeError(block)


def _equation(equation: Equation) -> str:
    """The sides after the first wrap as a group, so that a long line breaks under its first equals sign."""
    first, *rest = (_text(side, is_displayed=True) for side in equation.sides)
    sides = " ".join(
        f'<span class="side"><span class="equals">=</span><span>{side}</span></span>' for side in rest
    )
    remark = f'<div class="remark">{_text(equation.remark)}</div>' if equation.remark else ""
    line = f'<div class="line"><span class="side">{first}</span> <span class="sides">{sides}</span></div>'
    return f'<div class="equation">{line}{remark}</div>'


def _table(table: Table) -> str:
    def row(cells: Sequence[Text], tag: str) -> str:
        kinds = (' class="right"' if column in table.right else "" for column in range(len(cells)))
        inner = (f"<{tag}{kind}>{_text(cell)}</{tag}>" for cell, kind in zip(cells, kinds, strict=True))
        return f"<tr>{''.join(inner)}</tr>\n"

    body = "".join(row(cells, "td") for cells in table.rows)
    head = f"<thead>{row(table.header, 'th')}</thead>"
    return f'<div class="table"><table>{head}<tbody>\n{body}</tbody></table></div>'


def _svg(page: Page) -> str:
    return to_svg(page).decode().partition("\n")[2].rstrip()


def _text(text: Text, *, is_displayed: bool = False) -> str:
    return "".join(_span(span, is_displayed) for span in text)


def _span(span: Span, is_displayed: bool) -> str:
    if box := span.box or (is_displayed and span.kind == "name" and boxed((span,))):
        style = ' displaystyle="true"' if is_displayed else ""
        # A long row may wrap before a plus or a minus, which browsers don't do by themselves.
        pieces = _terms(box) if is_displayed else [box]
        return "<wbr>".join(
            f"<math{style}>{_mathml(piece, place)}</math>" for place, piece in enumerate(pieces)
        )
    return f"<b>{as_html((span,))}</b>" if span.kind == "bold" else as_html((span,))


def _terms(box: Box) -> list[Box]:
    if box.kind != "row":
        return [box]
    starts = [
        0,
        *(at for at, part in enumerate(box.parts) if at and part.kind == "sign" and part.text in "+−"),
    ]
    return [Box("row", parts=box.parts[start:end]) for start, end in pairwise([*starts, len(box.parts)])]


def _mathml(piece: Box, place: int) -> str:
    """After an empty term, a piece's leading sign is spaced as the operator that it is."""
    return as_mathml(Box("row", parts=(Box("letter"), *piece.parts)) if place else piece)
