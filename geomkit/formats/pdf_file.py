"""Pages as the objects of a PDF file, with one embedded font for them all."""

import hashlib
import zlib
from collections.abc import Sequence

from geomkit.drawing.page import Page
from geomkit.drawing.type.glyphs import CAPITAL_HEIGHT, Glyph, unstyled
from geomkit.formats import fonts
from geomkit.formats.pdf_content import FONT, POINTS_PER_MM, UsedGlyphs, content

_MAP_START = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange
<0000> <ffff>
endcodespacerange"""
_MAP_END = "endcmap CMapName currentdict /CMap defineresource pop end end"
_MAP_BLOCK = 100  # entries: the most that a block may have


class _Objects:
    def __init__(self) -> None:
        self.bodies: list[bytes] = []

    def reference(self, ahead: int = 0) -> str:
        """To the last object, or to one that is still to be added."""
        return f"{len(self.bodies) + ahead} 0 R"

    def add(self, entries: str) -> str:
        self.bodies.append(f"<< {entries} >>".encode())
        return self.reference()

    def stream(self, data: bytes, entries: str = "") -> str:
        packed = zlib.compress(data)
        self.add(f"/Filter /FlateDecode /Length {len(packed)} {entries}")
        self.bodies[-1] += b"\nstream\n" + packed + b"\nendstream"
        return self.reference()

    def file(self, root: str) -> bytes:
        data, table = bytearray(b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n"), "0000000000 65535 f \n"
        for number, body in enumerate(self.bodies, 1):
            table += f"{len(data):010} 00000 n \n"
            data += b"%d 0 obj\n%s\nendobj\n" % (number, body)
        size = len(self.bodies) + 1
        trailer = f"trailer\n<< /Size {size} /Root {root} >>\nstartxref\n{len(data)}\n%%EOF\n"
        return bytes(data) + f"xref\n0 {size}\n{table}{trailer}".encode()


def pdf_of(pages: Sequence[Page]) -> bytes:
    """Each page keeps its size."""
    objects, used = _Objects(), UsedGlyphs()
    streams = [objects.stream(content(page, used)) for page in pages]
    resources = f"/Font << {FONT} {_font(objects, used.shapes)} >>" if used.shapes else ""
    tree = objects.reference(len(pages) + 1)
    kids = [
        objects.add(
            f"/Type /Page /Parent {tree} /Contents {stream} /Resources << {resources} >> "
            f"/MediaBox [0 0 {page.width * POINTS_PER_MM:.4f} {page.height * POINTS_PER_MM:.4f}]"
        )
        for page, stream in zip(pages, streams, strict=True)
    ]
    objects.add(f"/Type /Pages /Kids [{' '.join(kids)}] /Count {len(kids)}")
    return objects.file(objects.add(f"/Type /Catalog /Pages {tree}"))


def _font(objects: _Objects, shapes: Sequence[Glyph]) -> str:
    data = fonts.truetype(shapes, {})
    tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(data).digest()[:6])  # marks a subset
    name = f"/{tag}+{fonts.FAMILY.replace(' ', '')}"
    unit = 1000 * CAPITAL_HEIGHT
    lefts, bottoms, rights, tops = zip(*(shape.box or (0, 0, 0, 0) for shape in shapes), strict=True)
    box = " ".join(f"{side * unit:.0f}" for side in (min(lefts), min(bottoms), max(rights), max(tops)))
    descriptor = objects.add(
        f"/Type /FontDescriptor /FontName {name} /Flags 6 /FontBBox [{box}] /ItalicAngle 0 /StemV 80 "
        f"/Ascent {1000 * fonts.ASCENT:.0f} /Descent {-1000 * fonts.DESCENT:.0f} /CapHeight {unit:.0f} "
        f"/FontFile2 {objects.stream(data, f'/Length1 {len(data)}')}"
    )
    widths = " ".join(str(fonts.advance_in_thousandths(shape)) for shape in shapes)
    descendant = objects.add(
        f"/Type /Font /Subtype /CIDFontType2 /BaseFont {name} /FontDescriptor {descriptor} /W [1 [{widths}]] "
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> /CIDToGIDMap /Identity"
    )
    return objects.add(
        f"/Type /Font /Subtype /Type0 /BaseFont {name} /Encoding /Identity-H /DescendantFonts [{descendant}] "
        f"/ToUnicode {objects.stream(_readings(shapes))}"
    )


def _readings(shapes: Sequence[Glyph]) -> bytes:
    """What a search finds each glyph by: the letter that one would type, whatever its face."""
    typed = (" " if shape.character.isspace() else unstyled(shape.character) for shape in shapes)
    entries = [f"<{number:04x}> <{text.encode('utf-16-be').hex()}>" for number, text in enumerate(typed, 1)]
    lines = [_MAP_START]
    for start in range(0, len(entries), _MAP_BLOCK):
        block = entries[start : start + _MAP_BLOCK]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    return "\n".join([*lines, _MAP_END]).encode()
