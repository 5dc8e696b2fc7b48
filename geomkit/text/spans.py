"""Text as a row of spans, each of which is set in its own way."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import groupby, takewhile
from typing import Literal, TypeAlias

from geomkit.text.phrase import Phrase, inflected


class Math(str):
    r"""A label in TeX's notation for mathematics. Other text is never TeX.

    >>> from geomkit import Math, Sketch
    >>> s = Sketch()
    >>> A = s.point("A", 0, 0)
    >>> s.style(A, label=Math(r"\frac{g}{2}"))
    """

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Box:
    """A piece of mathematics, laid out. The kinds on the left have `text`, and the others `parts`:

    letter    one, in italics            row       its parts side by side
    word      upright                    fraction  what is over, and what is under
    number    its digits                 scripts   the base, what is below, and what is above
    sign      an operator or a prime     root      its radicand. The text is √ or ∛
    space     a thin one                 brackets  what they hold. The text is the two fences
    """

    kind: Literal[
        "letter", "word", "number", "sign", "space", "row", "fraction", "scripts", "root", "brackets"
    ]
    text: str = ""
    parts: tuple["Box", ...] = ()
    symbol: str = field(default="", compare=False)  # of a formula's quantity, if it is one or a part of one


@dataclass(frozen=True, slots=True)
class Span:
    """A stretch of text. `plain` and `bold` are set letter for letter, `name` as O'1 → O′₁, `tex` as TeX.

    A span of `maths` is set from its `box`, by whatever can do that, and otherwise as plain text.
    """

    text: str
    kind: Literal["plain", "bold", "name", "tex", "maths"] = "plain"
    box: Box | None = None


Text: TypeAlias = tuple[Span, ...]


class Composed(tuple[Span, ...]):
    """Text that remembers its `parts`, and what it `means`: a number, say, which a page can write afresh.

    Its spans are those of any other text. Only `phrased`, `+` and inflection keep what it remembers.
    """

    parts: tuple[Text, ...] = ()
    means: object = None
    case: str = ""  # the grammatical one that it was put in

    def __add__(self, other: Text) -> Text:  # type: ignore[override]
        return _composed((*self, *other), (self, other))

    def __radd__(self, other: Text) -> Text:
        return _composed((*other, *self), (other, self))


def _composed(spans: Text, parts: Iterable[Text], means: object = None, case: str = "") -> Composed:
    text = Composed(spans)
    text.parts, text.means, text.case = tuple(parts), means, case
    return text


def meaning(text: Text, means: object) -> Text:
    return _composed(text, (text,), means)


def plain(text: str) -> Text:
    """Text that is set letter for letter."""
    return (Span(text),)


def bold(text: str) -> Text:
    return (Span(text, "bold"),)


def symbol(name: str) -> Text:
    """A name as people type it, set as mathematics."""
    return (Span(name, "name"),)


def phrased(phrase: Phrase, /, **fields: Text | str | int) -> Text:
    """A phrase whose fields may be spans. Its own words, and its other fields, are plain."""
    parts = [part if isinstance(part, tuple) else plain(str(part)) for part in phrase.parts(**fields)]
    spans = merged(span for part in parts for span in part)
    return _composed(spans, parts) if any(isinstance(part, Composed) for part in parts) else spans


@inflected.register(tuple)
def _inflected_text(text: Text, case: str) -> Text:
    if not text or text[0].kind in ("tex", "maths"):
        return text
    head, *rest = merged(text)
    return (replace(head, text=inflected(head.text, case)), *rest)


@inflected.register
def _inflected_parts(text: Composed, case: str) -> Text:
    """The words that change may run on from one part to the next, up to one that means something."""
    parts = list(filter(None, text.parts))
    if bare := list(takewhile(lambda part: not isinstance(part, Composed), parts)):
        parts[: len(bare)] = [sum(bare, ())]
    parts[:1] = [inflected(part, case) for part in parts[:1]]
    return _composed(_inflected_text(tuple(text), case), parts, text.means, case)


def merged(spans: Iterable[Span]) -> Text:
    """The same text with neighbouring plain, or bold, spans as one."""
    joined: list[Span] = []
    for kind, run in groupby(spans, lambda span: span.kind):
        if kind in ("plain", "bold"):
            joined.append(Span("".join(span.text for span in run), kind))
        else:
            joined += run
    return tuple(joined)


def printable(text: str) -> str:
    """The text on one line, without control characters or anything else that XML forbids."""
    if text.isascii() and text.isprintable():
        return text
    spaced = re.sub(r"[\t\n\v\f\r\x85\u2028\u2029]", " ", unicodedata.normalize("NFC", text))
    return "".join(c for c in spaced if unicodedata.category(c) not in ("Cc", "Cf", "Cs", "Cn"))
