"""Handouts as one PDF with real text: drawings at exactly their size, and then blocks of words."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from geomkit.drawing.page import Page, Xy
from geomkit.drawing.type.glyphs import CAPITAL_HEIGHT
from geomkit.drawing.type.wrapping import wrap
from geomkit.formats.documents.model import Block, Numbered
from geomkit.formats.paging import Data, blocks_data, paged, picture_data, text_data
from geomkit.formats.pdf import Joined, batches, joined
from geomkit.text.sentences.publish import CHECK_BAR, PAGE_FOOT
from geomkit.text.spans import Text, bold, plain, printable

_MARGIN, _CHECK = 12.0, 100  # mm


@dataclass(frozen=True)
class Handout:
    """It starts a page, and numbers its own. If it has `drawings`, its `note` and a check bar lead them.

    Each drawing has a caption. Handouts whose drawings are of the same sizes have them in the same places.
    One that `is_compact` has its words in two columns even on a narrow sheet, if that saves a page.
    """

    name: str
    title: Text
    blocks: Sequence[Block | Numbered]
    note: Text = ()
    drawings: Sequence[tuple[Text, Page]] = ()
    is_compact: bool = False


@dataclass(frozen=True)
class Stationery:
    """What a file's handouts share. `lettering` is the height of capitals, and all sizes are millimetres."""

    title: str
    paper: str
    size: Xy
    lettering: float

    @cached_property
    def heights(self) -> dict[str, float]:
        """Of all that can stand over a drawing."""
        lines = len(wrap(bold(self.title), 1.5 * self.lettering, self.size[0] - 2 * _MARGIN))
        shares = {"title": 2.6 * max(lines, 1) + 0.2, "note": 2.4, "check": 2.0, "caption": 3.5}
        return {part: share * self.lettering for part, share in shares.items()}

    def room(self, *, is_first: bool) -> Xy:
        """The first drawing may fill its page, and each other one half of a page."""
        width, height = (side - 2 * _MARGIN for side in self.size)
        free = height - sum(self.heights.values()) if is_first else height / 2 - self.heights["caption"]
        return width, free - 0.3 * self.lettering


def to_handouts(handouts: Iterable[Handout], stationery: Stationery) -> Joined:
    """Only a few are held at a time."""
    shared = {
        "paper": stationery.size,
        "margin": _MARGIN,
        "check": _CHECK,
        "heights": stationery.heights,
        "size": stationery.lettering / CAPITAL_HEIGHT,
    }
    data = (
        [_handout(handout, stationery.paper) for handout in batch] for batch in batches(handouts, _length)
    )
    return joined((paged("handouts", {**shared, "handouts": batch}) for batch in data), stationery.title)


def _length(handout: Handout) -> float:
    """Roughly, in pages."""
    count = sum(1 + len(block.blocks) if isinstance(block, Numbered) else 1 for block in handout.blocks)
    return max(1, len(handout.drawings) / 2 + count / 20)


def _handout(handout: Handout, paper: str) -> Data:
    name = printable(handout.name)
    counts: dict[str, object] = {"number": {"count": "page"}, "total": {"count": "pages"}}
    return {
        "name": name,
        "title": text_data(handout.title),
        "note": text_data(handout.note),
        "check": text_data(plain(CHECK_BAR(length=_CHECK, paper=paper))),
        "drawings": [(text_data(caption), picture_data(page)) for caption, page in handout.drawings],
        "blocks": blocks_data(handout.blocks),
        "compact": handout.is_compact,
        "foot": list(PAGE_FOOT.parts(sheet=name, **counts)),
    }
