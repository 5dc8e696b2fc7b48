"""From a .ggb file to trees of XML tags, within the limits and with no entities."""

import base64
import binascii
import codecs
import io
import re
import zipfile
import zlib
from dataclasses import dataclass, field
from itertools import accumulate
from xml.parsers import expat

from geomkit.errors import InputError
from geomkit.formats import limits
from geomkit.formats.geogebra.names import CONSTRUCTION

_MACROS, _SCRIPT = "geogebra_macro.xml", "geogebra_javascript.js"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OSError, OverflowError)
_MAX_MEMBERS = 10_000
_MAX_TAGS = 1_000_000
_MAX_ATTRIBUTES = 3_000_000
_LONG_TAG = re.compile(rb"<[^<]{2000000}")
_NOT_TAGS = re.compile(rb"<(?:!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:]]>|\Z)|[!?])", re.DOTALL)
_SUSPECT = re.compile(rb'="(?=[^"]{200}|[^"]*?[eE][-+]?[0-9]{5})([^"]*)"')
_FORMULA_FIELD = re.compile(rb"(\s([xyz]|[Aa][0-9]+|exp|min|max)|<value val)\Z")
_BASE64_START = re.compile(r"""\s*["']?(data:[^,]{0,200};base64,)?\s*(?=UEsD)""")  # "PK\\3"
_NO_SCRIPT = re.compile(rb"\s*(function ggbOnInit\(\)\s*\{\s*\}\s*)?")


@dataclass(slots=True)
class Tag:
    name: str
    attributes: dict[str, str]
    children: list["Tag"] = field(default_factory=list)

    def __getitem__(self, attribute: str) -> str:
        return self.attributes.get(attribute, "")

    def child(self, name: str) -> "Tag":
        """The first child of this name, or else an empty tag with no name."""
        return next((tag for tag in self.children if tag.name == name), None) or Tag("", {})

    def numbered(self) -> list[str]:
        """The attributes a0, a1, … in order."""
        return [self[f"a{place}"] for place in range(len(self.attributes))]


def read_archive(data: bytes) -> tuple[Tag, list[Tag], bool]:
    """The root tag, the macros' tags, and whether the file has a global script."""
    data = data if data.startswith(b"PK") else _decoded(data)
    limits.check_count(data.count(b"PK\x01\x02"), "files in its archive", _MAX_MEMBERS)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            limits.check_size(sum(member.file_size for member in archive.infolist()))
            texts = {name: _member(archive, name) for name in (CONSTRUCTION, _MACROS, _SCRIPT)}
    except InputError:
        raise
    except _DAMAGE:
        raise InputError("Its zip archive is damaged, or has been cut short.") from None
    if not texts[CONSTRUCTION]:
        raise InputError(f"It is a zip archive, but not a GeoGebra file: it holds no {CONSTRUCTION}.")
    _check_counts(texts[CONSTRUCTION], texts[_MACROS])
    for name in (CONSTRUCTION, _MACROS):
        _screen(texts[name])
    root = _tree(CONSTRUCTION, texts[CONSTRUCTION])
    macros = _tree(_MACROS, texts[_MACROS]).children if texts[_MACROS] else []
    has_script = not _NO_SCRIPT.fullmatch(texts[_SCRIPT])
    return root, [tag for tag in (*macros, *root.children) if tag.name == "macro"], has_script


def _decoded(data: bytes) -> bytes:
    """GeoGebra's applets and web pages hold an archive as base64 text."""
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = data.decode("utf-16" if is_wide else "utf-8-sig", errors="replace")
    if not (start := _BASE64_START.match(text)):
        raise InputError("It is not a GeoGebra file, which is a zip archive, or base64 text of one.")
    letters = text[start.end() :].encode().translate(None, b" \t\r\n").rstrip(b"\"'=")
    try:
        return base64.b64decode(letters + b"=" * (-len(letters) % 4), altchars=b"-_", validate=True)
    except binascii.Error:
        raise InputError("Its base64 text is damaged, or has been cut short.") from None


def _member(archive: zipfile.ZipFile, name: str) -> bytes:
    if name not in archive.NameToInfo:
        return b""
    info = archive.getinfo(name)
    if info.flag_bits & 1 or info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError("Its archive is encrypted, or packed in a way that GeoGebra doesn't use.")
    with archive.open(info) as member:
        return member.read(info.file_size + 1)  # read() would unpack all there is, whatever the size says


def _check_counts(*texts: bytes) -> None:
    def count(piece: bytes) -> int:
        return sum(text.count(piece) for text in texts)

    limits.check_count(max(map(count, (b"<element", b"<command", b"<expression"))))
    limits.check_count(count(b"<") - count(b"</"), "XML tags", _MAX_TAGS)
    limits.check_count(count(b"="), "XML attributes", _MAX_ATTRIBUTES)


def _screen(text: bytes) -> None:
    """Finds in the raw bytes what is plainly past a limit. Building the tree finds the rest, but later."""
    if b"\0" in text[:4]:  # UTF-16
        return
    if _LONG_TAG.search(text):
        raise limits.LimitError("It has an XML tag longer than the limit of 2 MB.")
    plain = _NOT_TAGS.sub(b"", text).replace(b"</", b"\0").replace(b"/>", b"\0")
    marks = plain.translate(bytes.maketrans(b"<", b"\2"), bytes(range(1, 256)).replace(b"<", b""))
    limits.check_nesting(max(accumulate(mark - 1 for mark in marks), default=0))
    for found in _SUSPECT.finditer(text):
        is_formula = _FORMULA_FIELD.search(text, max(0, found.start() - 12), found.start())
        if is_formula and b"&quot;" not in found[1]:
            limits.screen(found[1].decode(errors="replace"))


def _tree(name: str, text: bytes) -> Tag:
    top = Tag("", {})
    path = [top]

    def start(tag: str, attributes: dict[str, str]) -> None:
        path[-1].children.append(made := Tag(tag, attributes))
        path.append(made)
        limits.check_nesting(len(path) - 1)

    def refuse(*_: object) -> None:
        raise InputError(f"Its {name} declares a document type or entities, which are never read.")

    def check_root(tag: str, _: object) -> None:
        parser.StartElementHandler = None
        if tag != "geogebra":
            raise InputError(f"Its {name} is XML, but not GeoGebra's.")

    for is_building in (False, True):  # the first pass finds damage at the speed of C
        parser = expat.ParserCreate()
        parser.StartDoctypeDeclHandler = refuse
        parser.StartElementHandler = start if is_building else check_root
        if is_building:
            parser.EndElementHandler = lambda _: path.pop()
        try:
            parser.Parse(text.lstrip(b" \t\r\n"), True)
        except InputError:
            raise
        except (expat.ExpatError, ValueError, LookupError) as error:
            raise InputError(f"Its {name} is damaged, or has been cut short ({error}).") from None
    return top.children[0]
