"""Vector PDF at true size with real text, and long files put together from parts."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from io import BytesIO
from typing import NamedTuple, TypeVar

import pypdf
from pypdf.generic import NameObject, TextStringObject

from geomkit.drawing.page import Page
from geomkit.errors import InputError
from geomkit.formats.pdf_file import pdf_of
from geomkit.text.language import language_tag
from geomkit.text.spans import printable

T = TypeVar("T")

_AT_ONCE = 20  # pages, which bounds Typst's memory and the wait after Ctrl-C


class Joined(NamedTuple):
    contents: bytes
    page_count: int


def to_pdf(pages: Page | Sequence[Page]) -> bytes:
    """One page, or several that each keep their size, as a PDF file. It takes the first one's title."""
    several = [pages] if isinstance(pages, Page) else pages
    if not several:
        raise InputError("A PDF needs at least one page.")
    return joined([pdf_of(several)], several[0].title, several[0].description).contents


def batches(items: Iterable[T], pages_of: Callable[[T], float] = lambda _: 1) -> Iterator[list[T]]:
    """As many as Typst is given at once. `pages_of` tells roughly how long each is."""
    batch: list[T] = []
    for item in items:
        batch.append(item)
        if sum(map(pages_of, batch)) >= _AT_ONCE:
            yield batch
            batch = []
    if batch:
        yield batch


def joined(parts: Iterable[bytes], title: str, subject: str = "") -> Joined:
    """Several PDF files as one, with their outlines."""
    document = pypdf.PdfWriter()
    for part in parts:
        document.append(BytesIO(part))
    document.add_metadata(
        {"/Title": printable(title), "/Subject": printable(subject), "/Producer": "geomkit"}
    )
    document.root_object[NameObject("/Lang")] = TextStringObject(language_tag())
    # Or viewers shrink it to fit the paper.
    document.create_viewer_preferences()[NameObject("/PrintScaling")] = NameObject("/None")
    document.compress_identical_objects()
    written = BytesIO()
    document.write(written)
    return Joined(written.getvalue(), len(document.pages))
