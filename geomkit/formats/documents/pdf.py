"""A document as a PDF with real text."""

from geomkit.formats.documents.model import Document
from geomkit.formats.paging import blocks_data, paged, text_data
from geomkit.text.sentences.publish import CONTINUED
from geomkit.text.symbols import as_plain


def to_pdf(document: Document) -> bytes:
    """The same document gives the same bytes."""
    title = {"title": text_data(document.title), "plain-title": as_plain(document.title)}
    blocks = blocks_data(document.blocks)
    return paged("document", {**title, "paper": document.paper, "blocks": blocks, "continued": CONTINUED()})
