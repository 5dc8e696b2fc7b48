"""Mathematics as data, from which the page builds its MathML. See Maths in web/types.d.ts."""

import re
from collections.abc import Iterator, Mapping
from xml.etree.ElementTree import Element, fromstring

from geomkit.lesson.nodes import Json
from geomkit.text.markup import as_elements
from geomkit.text.maths import as_mathml, row
from geomkit.text.spans import Box, Text, printable

_BLANK = re.compile("#[0-9]+")  # any other letter is one character
_BREAKS = ("+", "−", "×")


def with_maths(text: Text, objects: Mapping[str, list[int]] | None = None) -> list[Json]:
    """Rich text, whose spans of mathematics are set as such. Their symbols may stand for `objects`."""
    named = {
        symbol: f'data-objects="{" ".join(map(str, own))}"' for symbol, own in (objects or {}).items() if own
    }
    parts = ([{"maths": in_pieces(span.box, named)}] if span.box else as_elements((span,)) for span in text)
    return [part for several in parts for part in several]


def blank(place: int) -> Box:
    """It stands for a numeral that the page fills in."""
    return Box("letter", f"#{place}")


def in_pieces(box: Box, attributes: Mapping[str, str] | None = None) -> list[list[Json]]:
    """A browser can't break a formula, so it is cut before each sign at which a line may end."""
    pieces: list[list[Json]] = [[]]
    follows_operand = False
    for element in _unnested(fromstring(printable(as_mathml(row(box), attributes)))):
        if element.tag == "mo" and element.text in _BREAKS:
            element.set("form", "infix" if follows_operand else "prefix")
            pieces += [[]] if follows_operand else []
        follows_operand = element.tag != "mo" or element.text in (")", "|")
        pieces[-1].append(_as_data(element))
    return pieces


def _unnested(element: Element) -> Iterator[Element]:
    """Brackets that grow to fit must stay with what they hold, and so must the bars of a size."""
    fence = element.find("mo[@stretchy]")
    if (
        element.tag == "mrow"
        and not element.attrib
        and (fence is None or (fence.text, fence.get("stretchy")) == ("(", "false"))
    ):
        for child in element:
            yield from _unnested(child)
    else:
        yield element


def _as_data(element: Element) -> Json:
    text = element.text or ""
    if element.tag == "mi" and not element.attrib and _BLANK.fullmatch(text):
        return int(text[1:])
    return [element.tag, element.attrib, text or list(map(_as_data, element))]
