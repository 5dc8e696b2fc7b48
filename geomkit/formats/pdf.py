"""Vector PDF at true size, which Typst converts from the SVG."""

from collections.abc import Iterator, Sequence
from io import BytesIO

import pypdf
from pypdf.generic import NameObject

from geomkit.drawing.page import Page
from geomkit.errors import InputError
from geomkit.formats.searchable import add_text
from geomkit.formats.svg import to_svg
from geomkit.text.spans import printable

_AT_ONCE = 20  # pages, which bounds Typst's memory and the wait after Ctrl-C
_PROGRAM = """
#for (width, height, svg) in json(bytes(sys.inputs.data)) {
  let size = (width: width * 1mm, height: height * 1mm)
  page(..size, margin: 0pt, place(image(bytes(svg), format: "svg", fit: "stretch", ..size)))
}
"""


def to_pdf(pages: Page | Sequence[Page], *, searchable: bool = False) -> bytes:
    """One page, or several that each keep their size, as a PDF file. It takes the first one's title.

    A plate isn't made `searchable`, since that takes a Type 3 font, which some publishers refuse.
    """
    several = [pages] if isinstance(pages, Page) else pages
    if not several:
        raise InputError("A PDF needs at least one page.")
    document = pypdf.PdfWriter()
    for page, converted in zip(several, _converted(several), strict=True):
        sheet = document.add_page(converted)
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


def _converted(pages: Sequence[Page]) -> Iterator[pypdf.PageObject]:
    from geomkit.formats.typesetting import typeset  # Typst may be absent, which callers check for

    for first in range(0, len(pages), _AT_ONCE):
        data = [(page.width, page.height, to_svg(page).decode()) for page in pages[first : first + _AT_ONCE]]
        yield from pypdf.PdfReader(BytesIO(typeset(_PROGRAM, data))).pages
