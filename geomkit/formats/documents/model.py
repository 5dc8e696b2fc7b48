"""A document as plain data. Its words are spans, so users' text stays text in every format."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from geomkit.drawing.page import Page, Xy
from geomkit.text.spans import Text


@dataclass(frozen=True)
class Heading:
    """It stays with what follows. Level 1 is a section, and 2 a step."""

    text: Text
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    """One that `is_attached` belongs to the equation before it, and a format may keep it close to that."""

    text: Text
    tone: Literal["plain", "aside", "warning"] = "plain"
    is_attached: bool = False


@dataclass(frozen=True)
class Listing:
    items: Sequence[Text]
    is_numbered: bool = True


@dataclass(frozen=True)
class Equation:
    """Its `sides` stand between equals signs, and a long one breaks before any of them.

    The `remark` says what it means and where it is from.
    """

    sides: Sequence[Text]
    remark: Text = ()


@dataclass(frozen=True)
class Table:
    """The header is repeated on each page. The columns in `right` are set flush right."""

    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    right: Collection[int] = ()


@dataclass(frozen=True)
class Picture:
    """At its true size, since it states its scale. A format that must shrink one says so."""

    page: Page


@dataclass(frozen=True)
class Verbatim:
    """A command, letter for letter."""

    text: str


Block: TypeAlias = Heading | Paragraph | Listing | Equation | Table | Picture | Verbatim


@dataclass(frozen=True)
class Numbered:
    """A step of a worksheet, with blocks of its own. Only a handout has these, and a document has none."""

    number: int
    text: Text
    blocks: Sequence[Block] = ()


@dataclass(frozen=True)
class Document:
    """`paper` is its width and height in millimetres."""

    title: Text
    blocks: Sequence[Block]
    paper: Xy = (210.0, 297.0)
