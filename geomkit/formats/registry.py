"""Every format that geomkit writes. To add one, write its module and add its row to `FORMATS`, or to
`DOCUMENT_FORMATS` if it holds running text.

A format's module loads when its first file is written, so this table costs nothing at start-up.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Literal, TypeAlias

from geomkit.errors import InputError, UnknownNameError

if TYPE_CHECKING:
    from geomkit.drawing.layout.sheet_words import Slide
    from geomkit.drawing.page import Page
    from geomkit.formats.documents.model import Document
    from geomkit.record.record import Record

Content: TypeAlias = Literal["page", "lesson", "record", "document"]


@dataclass(frozen=True)
class Format:
    """A kind of file. It `holds` a drawn page, a live lesson, a construction's record, or a document.

    `writer` names a function under `geomkit.formats`, which makes the file's bytes from what it holds.
    `slides_writer` makes one file from all the steps, where other formats have a file for each.
    `library` is a compiled library that a platform may have no wheel of: its module and its name on PyPI.
    `slides_library` is one that only the slides need.
    """

    suffixes: tuple[str, ...]
    holds: Content
    writer: str = ""
    slides_writer: str = ""
    library: tuple[str, str] | None = None
    slides_library: tuple[str, str] | None = None

    @property
    def name(self) -> str:
        return self.suffixes[0].removeprefix(".")

    def check_installed(self, *, for_slides: bool = False) -> None:
        """Refuses a format whose library is absent, so that a command can stop before its work."""
        if (library := (for_slides and self.slides_library) or self.library) is None:
            return
        module, package = library
        try:
            import_module(module)
        except ImportError as error:
            raise InputError(
                f"{self.name.upper()} output needs the package {package}, which can't be loaded ({error}). "
                f"Try `pip install {package}`. The other formats work without it."
            ) from None

    def contents(self, source: Page | Record | Document) -> bytes:
        self.check_installed()
        return self._call(self.writer, source)

    def slides(self, slides: Iterable[Slide], title: str) -> bytes:
        self.check_installed(for_slides=True)
        return self._call(self.slides_writer, slides, title)

    def _call(self, function: str, *arguments: object) -> bytes:
        data: bytes = resolve_name(f"geomkit.formats.{function}")(*arguments)
        return data


_TYPST, _RESVG = ("typst", "typst"), ("resvg_py", "resvg-py")
FORMATS = (
    Format((".svg",), "page", "live_svg:to_svg_as_asked"),
    Format((".pdf",), "page", "pdf:to_pdf", slides_writer="slides:to_slides", slides_library=_TYPST),
    Format((".png",), "page", "png:to_png", library=_RESVG),
    Format((".tiff", ".tif"), "page", "tiff:to_tiff", library=_RESVG),
    Format((".tikz", ".tex"), "page", "tikz:to_tikz"),
    Format((".dxf",), "page", "dxf:to_dxf"),
    Format((".html",), "lesson"),  # written by the package `lesson`, which stands above this one
    Format((".json",), "record", "saved.writing:to_json"),
    Format((".ggb",), "record", "geogebra.exporting:to_ggb"),
)
DOCUMENT_FORMATS = (
    Format((".pdf",), "document", "documents.pdf:to_pdf", library=_TYPST),
    Format((".html",), "document", "documents.html:to_html"),
    Format((".tex",), "document", "documents.latex:to_latex"),
    Format((".docx",), "document", "documents.word:to_docx", library=("docx", "python-docx")),
)
_BY_SUFFIX = {suffix: found for found in FORMATS for suffix in found.suffixes}


def suffixes(holding: Content | None = None) -> list[str]:
    """Of all formats, or of those that hold this."""
    return [suffix for suffix, found in _BY_SUFFIX.items() if holding in (None, found.holds)]


def page_format_names() -> list[str]:
    """One name for each format that holds a page, as a help text lists them."""
    return [found.name for found in FORMATS if found.holds == "page"]


def format_of(path: Path) -> Format:
    if path.suffix.lower() not in _BY_SUFFIX:
        raise InputError(f"The suffix of {path} names no format. There are: {', '.join(_BY_SUFFIX)}.")
    return _BY_SUFFIX[path.suffix.lower()]


def document_suffixes() -> list[str]:
    return [suffix for found in DOCUMENT_FORMATS for suffix in found.suffixes]


def document_format(path: Path) -> Format:
    for found in DOCUMENT_FORMATS:
        if path.suffix.lower() in found.suffixes:
            return found
    known = ", ".join(document_suffixes())
    raise InputError(f"The suffix of {path} names no format of a report. There are: {known}.")


def page_format(suffix: str) -> Format:
    """The suffix may be in capitals, and lack its dot."""
    known = suffixes("page")
    if (dotted := "." + suffix.lower().removeprefix(".")) not in known:
        raise UnknownNameError(f"Unknown drawing format {suffix!r}. There are: {', '.join(known)}.")
    return _BY_SUFFIX[dotted]


def page_suffixes(names: str | Iterable[str]) -> list[str]:
    """The suffixes that a `format` option asks for, as "svg,pdf" or as a list. Each can be written here."""
    words = names.split(",") if isinstance(names, str) else names if isinstance(names, Iterable) else ()
    asked = ["." + str(word).strip().lower().lstrip(".") for word in words if str(word).strip()]
    if not asked or not set(asked) <= set(suffixes("page")):
        known = ", ".join(suffix[1:] for suffix in suffixes("page"))
        raise InputError(f"--format takes one or more of {known}, with commas between, not {names!r}.")
    for suffix in asked:
        _BY_SUFFIX[suffix].check_installed()
    return list(dict.fromkeys(asked))


def render(page: Page, suffix: str) -> bytes:
    return page_format(suffix).contents(page)
