"""The line that states, once, the unit which dimensions in ISO notation leave out."""

from collections.abc import Iterable, Iterator

from geomkit.drawing.layout.blocks import Block, Inked, paragraph
from geomkit.drawing.look import Look
from geomkit.drawing.page import Dimension, Group
from geomkit.drawing.views.viewport import Viewport
from geomkit.text.numbers import unit_sign
from geomkit.text.sentences.views import DIMENSIONS_IN
from geomkit.text.spans import plain


def unit_note(pictures: Iterable[Block], look: Look, width: float) -> Block:
    """Empty unless these pictures have such a dimension."""
    words = look.dimensions == "iso" and unit_sentence(_groups(pictures))
    return paragraph(plain(words), look.lettering, width) if words else Block()


def unit_sentence(groups: Iterable[Group]) -> str:
    units = (group.meaning.unit_left_out for group in groups if isinstance(group.meaning, Dimension))
    return next((DIMENSIONS_IN(unit=unit_sign(unit)) for unit in units if unit), "")


def _groups(pictures: Iterable[Block]) -> Iterator[Group]:
    for part, _ in (part for block in pictures for part in block.parts):
        if isinstance(part, Viewport):
            yield from (group for drawn in part.drawn if drawn.on_plate for group in drawn.ink.groups)
        elif isinstance(part, Inked):
            yield from part.groups
