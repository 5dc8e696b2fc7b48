"""TIFF as journals ask for it: LZW, with its resolution and no alpha, in RGB or else in greyscale."""

from io import BytesIO
from tempfile import TemporaryFile

from PIL.PngImagePlugin import PngImageFile

from geomkit.drawing.page import Page
from geomkit.formats.png import resolution, to_png


def to_tiff(page: Page) -> bytes:
    """The same pixels as the PNG. The same page gives the same bytes."""
    # Not Image.open, whose limit on pixels is for strangers' files, and is lower than ours.
    image = PngImageFile(BytesIO(to_png(page))).convert("L" if page.finish.is_grey else "RGB")
    with TemporaryFile() as file:  # in memory, libtiff would leave its padding uninitialised
        image.save(file, "TIFF", compression="tiff_lzw", dpi=(resolution(page),) * 2)
        file.seek(0)
        return file.read()
