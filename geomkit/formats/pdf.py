"""Vector PDF at true size, converted from the SVG."""

from collections.abc import Sequence
from io import BytesIO

import pypdf
import svg2pdf_py
from pypdf.generic import NameObject

from geomkit.drawing.notation import printable
from geomkit.drawing.page import Page
from geomkit.errors import InputError
from geomkit.formats.searchable import POINTS_PER_MM, add_text
from geomkit.formats.svg import to_svg


def to_pdf(pages: Page | Sequence[Page], *, searchable: bool = False) -> bytes:
    """One page, or several that each keep their size, as a PDF file. It takes the first one's title.

    A plate isn't made `searchable`, since that takes a Type 3 font, which some publishers refuse.
    """
    several = [pages] if isinstance(pages, Page) else pages
    if not several:
        raise InputError("A PDF needs at least one page.")
    document, no_fonts = pypdf.PdfWriter(), svg2pdf_py.FontDatabase()
    for page in several:
        converted = pypdf.PdfReader(BytesIO(svg2pdf_py.svg_to_pdf(to_svg(page).decode(), no_fonts)))
        sheet = document.add_page(converted.pages[0])
        sheet.scale_by(page.width * POINTS_PER_MM / sheet.mediabox.width)  # svg2pdf writes pixels as points
        if searchable:
            add_text(document, sheet, page)
        sheet.compress_content_streams()
    title, subject = printable(several[0].title), printable(several[0].description)
    document.add_metadata({"/Title": title, "/Subject": subject, "/Producer": "geomkit"})
    # Or viewers shrink it to fit the paper.
    document.create_viewer_preferences()[NameObject("/PrintScaling")] = NameObject("/None")
    document.compress_identical_objects()
    written = BytesIO()
    document.write(written)
    return written.getvalue()
