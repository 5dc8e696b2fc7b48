"""From a file's suffix to the writer of its format, which loads when first needed."""

from importlib import import_module

from geomkit.drawing.page import Page
from geomkit.errors import InputError, UnknownNameError

_MODULES = {".svg": "svg", ".pdf": "pdf", ".png": "png", ".tikz": "tikz", ".tex": "tikz", ".dxf": "dxf"}
SUFFIXES = tuple(_MODULES)
# Compiled libraries that a platform may have no wheel of: the module, and its name on PyPI.
_LIBRARIES = {".pdf": ("typst", "typst"), ".png": ("resvg_py", "resvg-py")}


def check_installed(suffix: str) -> None:
    """Refuses a format whose library is absent, so that a command can stop before its work."""
    if suffix.lower() not in _LIBRARIES:
        return
    module, package = _LIBRARIES[suffix.lower()]
    try:
        import_module(module)
    except ImportError as error:
        raise InputError(
            f"{suffix[1:].upper()} output needs the package {package}, which can't be loaded ({error}). "
            f"Try `pip install {package}`. The other formats work without it."
        ) from None


def render(page: Page, suffix: str) -> bytes:
    """The page in the format of this suffix, which may lack its dot."""
    known = "." + suffix.lower().removeprefix(".")
    if known not in _MODULES:
        raise UnknownNameError(f"Unknown drawing format {suffix!r}. There are: {', '.join(SUFFIXES)}.")
    check_installed(known)
    name = _MODULES[known]
    data: bytes = getattr(import_module(f"geomkit.formats.{name}"), f"to_{name}")(page)
    return data
