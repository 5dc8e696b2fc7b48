"""Sheets as the slides of a PDF."""

from collections.abc import Sequence
from dataclasses import replace

from geomkit.drawing.page import Page, shifted
from geomkit.formats.pdf import to_pdf

_MARGIN = 4.0  # mm
_SHAPE = 16 / 9


def to_slides(sheets: Sequence[Page], title: str) -> bytes:
    """All slides are 16:9 and of one size. The sheets hang from one corner, so that nothing jumps."""
    wide, tall = max(sheet.width for sheet in sheets), max(sheet.height for sheet in sheets)
    width = max(wide + 2 * _MARGIN, _SHAPE * (tall + 2 * _MARGIN))
    height = width / _SHAPE
    left, top = (width - wide) / 2, height - _MARGIN
    slides = [
        Page(width, height, tuple(shifted(group, left, top - sheet.height) for group in sheet.groups))
        for sheet in sheets
    ]
    return to_pdf([replace(slides[0], title=title), *slides[1:]], searchable=True)
