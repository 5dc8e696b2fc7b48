"""From a file's suffix to the writer of its format, which loads when first needed."""

from importlib import import_module

from geomkit.drawing.page import Page
from geomkit.errors import UnknownNameError

_MODULES = {".svg": "svg", ".pdf": "pdf", ".png": "png", ".tikz": "tikz", ".tex": "tikz", ".dxf": "dxf"}
SUFFIXES = tuple(_MODULES)


def render(page: Page, suffix: str) -> bytes:
    """The page in the format of this suffix, which may lack its dot."""
    known = "." + suffix.lower().removeprefix(".")
    if known not in _MODULES:
        raise UnknownNameError(f"Unknown drawing format {suffix!r}. There are: {', '.join(SUFFIXES)}.")
    name = _MODULES[known]
    data: bytes = getattr(import_module(f"geomkit.formats.{name}"), f"to_{name}")(page)
    return data
