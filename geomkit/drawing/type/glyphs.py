"""Outlines of single characters and of TeX formulas, in units of the height of capitals."""

import re
import threading
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache, partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from geomkit.drawing.page import Box, Xy
from geomkit.errors import InputError
from geomkit.text.maths import as_mathml
from geomkit.text.spans import Box as MathsBox
from geomkit.text.symbols import Face

# A closed loop: its first point, then (end,) for each line and (control, end) for each quadratic curve.
Loop: TypeAlias = tuple[tuple[Xy, ...], ...]

CAPITAL_HEIGHT = 0.657  # of STIX Two, in ems
BOLD_CAPITAL_HEIGHT = 0.676  # of the font with the bold letters that STIX Two Math lacks
# Fonts that come with our dependencies: the package, the file, and the height of capitals in ems.
_MAIN = ("ziamath", "fonts/STIXTwoMath-Regular.ttf", CAPITAL_HEIGHT)
_BOLD = ("matplotlib", "mpl-data/fonts/ttf/STIXGeneralBol.ttf", BOLD_CAPITAL_HEIGHT)
_SPARE = ("matplotlib", "mpl-data/fonts/ttf/DejaVuSans.ttf", 0.729)
_MISSING = "□"
_EM = 1000
_MOST_ROWS = 11  # one inside another: each doubles the time that ziamath takes
_LOCK = threading.Lock()  # fontTools reads tables lazily, and ziamath's settings are global


@dataclass(frozen=True, slots=True, eq=False)
class Glyph:
    """Loops filled by the non-zero rule. `box` holds the ink, and is None for a space.

    It reads as `character` in `face`. A formula has no character, and its `parts` draw the same as its loops.
    """

    loops: tuple[Loop, ...]
    advance: float
    box: Box | None
    character: str = ""
    face: Face = "upright"
    parts: tuple["Stamp", ...] = ()


class Stamp(NamedTuple):
    """A glyph, scaled about its origin and put at a point."""

    glyph: Glyph
    at: Xy
    scale: float


@lru_cache(maxsize=4096)
def glyph(character: str, face: Face = "upright") -> Glyph:
    """The character from the first font that has it, or else a box."""
    choices = [(_MAIN, _styled(character, face)), (_MAIN, character), (_SPARE, character)]
    if face == "bold":
        choices.insert(1, (_BOLD, character))
    with _LOCK:
        for (package, file, capitals), wanted in choices:
            names, shapes, em = _font(package, file)
            if wanted and ord(wanted) in names:
                shape = shapes[names[ord(wanted)]]
                traced = _traced(shape.draw, shapes, shape.width, 1 / (em * capitals))
                return replace(traced, character=character, face=face)
    return replace(glyph(_MISSING), character=character, face=face)


def is_missing(character: str) -> bool:
    """Whether no font has it, so that a box stands in for it."""
    return character != _MISSING and glyph(character).loops == glyph(_MISSING).loops


@lru_cache(maxsize=1024)
def formula(tex: str) -> Glyph:
    """TeX mathematics as one glyph."""
    from ziamath.zmath import Latex

    def refuse(reason: str) -> InputError:
        return InputError(f"Can't set the TeX '{tex}': {reason}.")

    if not tex.strip():
        return Glyph((), 0.0, None)
    bare = re.sub(r"\\.", "", tex)
    if bare.count("{") != bare.count("}"):
        raise refuse("its braces don't match")
    if re.search("[$%#]", bare):
        raise refuse("write $, % and # with a backslash, and put no $ around it")
    try:
        setting, drawing = _set(partial(Latex, tex, inline=True))
    except Exception as error:  # the parser's errors share no base
        raise refuse("it is incomplete or malformed") from error
    if unknown := re.search(r"\\[A-Za-z]+", " ".join(setting.mathml.itertext())):
        raise refuse(f"{unknown[0]} is unknown")
    if any("stroke" in element.attrib for element in drawing.iter()):
        raise refuse("frames and strike-outs aren't supported")
    return _from_drawing(setting, drawing)


def can_build(box: MathsBox) -> bool:
    """Whether the main font has all its characters, since ziamath uses no other, and it is not too deep."""
    with _LOCK:
        names = _font(*_MAIN[:2])[0]

    def fits(part: MathsBox, rows: int) -> bool:
        rows += part.kind in ("row", "brackets", "root")
        has_glyphs = all(ord(character) in names for character in part.text)
        return has_glyphs and rows <= _MOST_ROWS and all(fits(inner, rows) for inner in part.parts)

    return fits(box, 0)


@lru_cache(maxsize=2048)
def built_up(box: MathsBox) -> Glyph:
    """Our own mathematics as one glyph, with its fractions at full size."""
    from ziamath.zmath import Math

    mathml = as_mathml(box).replace("-", "&#45;")  # ziamath's search for minus signs would cut across tags
    return _from_drawing(*_set(partial(Math, f'<math display="block">{mathml}</math>')))


def _set(setter: Callable[..., Any]) -> tuple[Any, Any]:
    from ziamath.config import config

    with _LOCK:
        before, config.svg2 = config.svg2, False  # paths, not symbols
        try:
            setting = setter(size=_EM)
            return setting, setting.svgxml()
        finally:
            config.svg2 = before


def _from_drawing(setting: Any, drawing: Any) -> Glyph:
    parts = list(_characters(setting.node, 0.0, 0.0))
    if rules := list(drawing.iter("rect")):
        parts.append(Stamp(_drawn((), rules, 0.0), (0.0, 0.0), 1.0))
    return replace(_drawn(drawing.iter("path"), rules, setting.node.bbox.xmax), parts=tuple(parts))


def _characters(node: Any, x: float, y: float) -> Iterator[Stamp]:
    """Those under one of ziamath's nodes, whose y runs down."""
    if hasattr(node, "nodexy"):
        for (dx, dy), inner in zip(node.nodexy, node.nodes, strict=False):
            yield from _characters(inner, x + dx, y + dy)
    elif hasattr(node, "glyph") and not node.phantom:
        unit = _EM * CAPITAL_HEIGHT
        yield Stamp(_variant(node.glyph, node.char), (x / unit, -y / unit), node.size / _EM)


@lru_cache(maxsize=1024)
def _variant(chosen: Any, character: str) -> Glyph:
    """The glyph that ziamath chose for a character, which may be stretched, or cut for a script."""
    with _LOCK:
        drawing = chosen.svgpath(scale_factor=_EM / chosen.DFLT_SIZE_PT)
        advance = chosen.advance()
        names, shapes, _ = _font(*_MAIN[:2])
        name = shapes.font.getGlyphName(chosen.index).partition(".ssty")[0]
    twins = (chr(code) for code, other in names.items() if other == name)  # in the face that it chose
    character = next((twin for twin in twins if character in (twin, unstyled(twin))), character[:1])
    plain = character and unstyled(character)
    faces: tuple[Face, ...] = ("italic", "bold")
    face = next((face for face in faces if _styled(plain, face) == character), None) if plain else None
    shape = _drawn(() if drawing is None else drawing.iter("path"), (), advance)
    return replace(shape, character=plain if face else character, face=face or "upright")


def unstyled(character: str) -> str:
    """The plain letter, if this is one of Unicode's mathematical alphabets, and otherwise itself."""
    kind, _, code = unicodedata.decomposition(character).partition(" ")
    return chr(int(code, 16)) if kind == "<font>" else character


def _drawn(paths: Iterable[Any], rules: Iterable[Any], advance: float) -> Glyph:
    """From the elements of ziamath's SVG."""
    from fontTools.pens.transformPen import TransformPen
    from fontTools.svgLib.path import parse_path

    def draw(pen: Any) -> None:
        upright = TransformPen(pen, (1, 0, 0, -1, 0, 0))
        for path in paths:
            parse_path(path.attrib["d"], upright)
        for rule in rules:
            x, y, width, height = (rule.attrib[key] for key in ("x", "y", "width", "height"))
            parse_path(f"M{x} {y}h{width}v{height}h-{width}z", upright)

    return _traced(draw, None, advance, 1 / (_EM * CAPITAL_HEIGHT))


def _styled(character: str, face: Face) -> str:
    """The character's twin among Unicode's mathematical alphabets, or "" if it has none."""
    if face == "upright":
        return character
    if (character, face) == ("h", "italic"):
        return "ℎ"
    name = re.sub("^(LATIN|GREEK) |LETTER ", "", unicodedata.name(character, ""))
    try:
        return unicodedata.lookup(f"MATHEMATICAL {face.upper()} {name}")
    except KeyError:
        return ""


@cache
def _font(package: str, file: str) -> tuple[dict[int, str], Any, int]:
    from fontTools.ttLib import TTFont

    # Finding the package without importing it saves a third of a second.
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"geomkit takes a font from {package}, which isn't installed.")
    font = TTFont(Path(spec.origin).parent / file)
    return font.getBestCmap(), font.getGlyphSet(), font["head"].unitsPerEm


def _traced(draw: Any, components: Any, advance: float, scale: float) -> Glyph:
    from fontTools.pens.basePen import decomposeQuadraticSegment
    from fontTools.pens.boundsPen import BoundsPen
    from fontTools.pens.recordingPen import DecomposingRecordingPen
    from fontTools.pens.transformPen import TransformPen

    record, bounds = DecomposingRecordingPen(components), BoundsPen(None)
    draw(record)
    record.replay(TransformPen(bounds, (scale, 0, 0, scale, 0, 0)))
    loops: list[list[tuple[Xy, ...]]] = []
    for verb, given in record.value:
        points = [(point[0] * scale, point[1] * scale) for point in given if point is not None]
        if verb == "moveTo":
            loops.append([(points[0],)])
        elif verb == "lineTo":
            loops[-1].append((points[0],))
        elif verb == "qCurveTo":
            if given[-1] is None:  # TrueType's loop of control points alone
                points.append(((points[0][0] + points[-1][0]) / 2, (points[0][1] + points[-1][1]) / 2))
                loops.append([(points[-1],)])
            loops[-1].extend(decomposeQuadraticSegment(points))
    return Glyph(tuple(tuple(loop) for loop in loops if len(loop) > 1), advance * scale, bounds.bounds)
