"""Steps as the slides of a PDF, with real text."""

from collections.abc import Iterable

from geomkit.drawing.layout.sheet_words import Note, Slide
from geomkit.drawing.layout.sheets import SLIDE_PICTURE
from geomkit.formats.documents.model import Equation
from geomkit.formats.paging import Data, blocks_data, paged, picture_data, text_data
from geomkit.formats.pdf import batches, joined
from geomkit.text.sentences.publish import CONTINUED, SCALED_TO_SLIDE
from geomkit.text.symbols import as_plain

_MOST_ENLARGED = 2.0  # beyond this, a picture's labels would dwarf the heading


def to_slides(slides: Iterable[Slide], title: str) -> bytes:
    """All are 16:9 and of one size. A step whose words are too many takes more than one."""
    shared = {
        "picture-room": SLIDE_PICTURE,
        "most-enlarged": _MOST_ENLARGED,
        "continued": CONTINUED(),
        "scaled": SCALED_TO_SLIDE(),
    }
    parts = (paged("slides", {**shared, "slides": batch}) for batch in batches(map(_slide, slides)))
    return joined(parts, title).contents


def _slide(slide: Slide) -> Data:
    return {
        "name": as_plain(slide.heading),
        "heading": text_data(slide.heading, slide.accents),
        "picture": picture_data(slide.picture),
        "notes": [_note(note, slide) | {"colour": note.colour} for note in slide.notes],
    }


def _note(note: Note, slide: Slide) -> Data:
    if note.sides:
        return blocks_data([Equation(note.sides, note.remark)])[0]
    return {"text": text_data(note.text, slide.accents), "remark": text_data(note.remark)}
