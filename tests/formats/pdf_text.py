"""A PDF's text, as a viewer's search finds it."""

import unicodedata
from io import BytesIO

import pypdf


def pages_of(pdf):
    """From the file's bytes, or its path."""
    return pypdf.PdfReader(BytesIO(pdf) if isinstance(pdf, bytes) else pdf).pages


def text_of(*pages):
    """On one line. Like a viewer, it takes the italic letters of mathematics for plain ones."""
    return " ".join(unicodedata.normalize("NFKC", " ".join(page.extract_text() for page in pages)).split())


def letters_of(*pages):
    """Without spaces, which mathematics has none of."""
    return text_of(*pages).replace(" ", "")
