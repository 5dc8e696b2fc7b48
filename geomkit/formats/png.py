"""PNG, rendered from the SVG by resvg."""

import math
import struct
import zlib

import resvg_py

from geomkit.drawing.look import WHITE
from geomkit.drawing.page import Page
from geomkit.errors import InputError
from geomkit.formats.svg import to_svg
from geomkit.text.numbers import fixed, significant

USUAL_DPI, MOST_PIXELS = 300, 250_000_000
_HEADER_END = 33  # the signature and the IHDR chunk


def resolution(page: Page) -> int:
    return page.finish.dpi or USUAL_DPI


def to_png(page: Page, *, dpi: float | None = None) -> bytes:
    """The page as a PNG file that records its resolution, so that it prints at true size."""
    dpi = resolution(page) if dpi is None else dpi
    if not 10 <= dpi <= 4800:
        raise InputError(f"The resolution must be 10 to 4800 dpi, not {significant(dpi)}.")
    if (pixels := page.width * page.height * (dpi / 25.4) ** 2) > MOST_PIXELS:
        raise InputError(
            f"At {significant(dpi)} dpi this page has {fixed(pixels / 1e6)} million pixels, and the limit is "
            f"{MOST_PIXELS // 10**6} million. Give --dpi {math.floor(dpi * math.sqrt(MOST_PIXELS / pixels))} "
            "or less, make it narrower, or save it as SVG or PDF."
        )
    svg = to_svg(page).decode()
    image = bytes(resvg_py.svg_to_bytes(svg_string=svg, dpi=dpi, background=WHITE, skip_system_fonts=True))
    per_metre = round(dpi / 0.0254)
    density = b"pHYs" + struct.pack(">IIB", per_metre, per_metre, 1)
    chunk = struct.pack(">I", len(density) - 4) + density + struct.pack(">I", zlib.crc32(density))
    return image[:_HEADER_END] + chunk + image[_HEADER_END:]
