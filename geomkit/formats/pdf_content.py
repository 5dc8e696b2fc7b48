"""A page's ink as PDF's drawing operators. Lettering is text, set exactly where its outlines would be."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from geomkit.drawing.look import WHITE
from geomkit.drawing.page import Bow, Contour, Lettering, Page, Path, Xy, bridged, ends
from geomkit.drawing.type.glyphs import CAPITAL_HEIGHT, Glyph, Stamp, glyph
from geomkit.drawing.type.lettering import characters
from geomkit.formats import cubics
from geomkit.formats.fonts import advance_in_thousandths, can_hold

POINTS_PER_MM = 72 / 25.4
FONT = "/F"


class UsedGlyphs:
    """Those of a file's font, in order."""

    def __init__(self) -> None:
        self.shapes: list[Glyph] = []
        self._numbers: dict[object, int] = {}

    def number(self, shape: Glyph) -> int:
        key = (shape.character, shape.advance, shape.box)  # its identity would depend on what caches hold
        if key not in self._numbers:
            self.shapes.append(shape)
            self._numbers[key] = len(self.shapes)
        return self._numbers[key]


def content(page: Page, used: UsedGlyphs) -> bytes:
    """The page's glyphs are added to those `used`."""
    lines = [f"q {POINTS_PER_MM:.8f} 0 0 {POINTS_PER_MM:.8f} 0 0 cm 1 j"]
    lines.append(f"{_colour(WHITE)} rg 0 0 {_numbers(page.width, page.height)} re f")
    for group in page.groups:
        for item in group.items:
            lines += _path(item) if isinstance(item, Path) else _lettering(item, used)
    return "\n".join([*lines, "Q"]).encode()


def _numbers(*values: float, places: int = 3) -> str:
    texts = (f"{value:.{places}f}".rstrip("0").rstrip(".") for value in values)
    return " ".join("0" if text == "-0" else text for text in texts)


def _colour(colour: str) -> str:
    return _numbers(*(part / 255 for part in bytes.fromhex(colour[1:])), places=4)


def _path(path: Path) -> Iterator[str]:
    moves = [move for contour in path.contours for move in _contour(contour)]
    if not moves or not (path.pen or path.fill):
        return
    if path.fill:
        yield f"{_colour(path.fill)} rg"
    if pen := path.pen:
        cap = 0 if pen.dashes else 1
        yield f"{_colour(pen.colour)} RG {_numbers(pen.width)} w {cap} J [{_numbers(*pen.dashes)}] 0 d"
    yield from moves
    yield "B*" if pen and path.fill else "S" if pen else "f*"


def _contour(contour: Contour) -> Iterator[str]:
    if not (pieces := bridged(contour)):
        return
    yield f"{_numbers(*ends(pieces[0])[0])} m"
    for piece in pieces:
        if isinstance(piece, Bow):
            # So that no curve strays by a micrometre. The error grows with the angle's sixth power.
            widest = 1.6 / max(1.0, piece.radius / 3) ** (1 / 6)
            yield from map(_move, cubics.of_bow(piece, widest))
        else:
            yield from (_move([point]) for point in piece.points[1:])
    if contour.closed:
        yield "h"


def _move(points: Sequence[Xy]) -> str:
    return _numbers(*(value for point in points for value in point)) + (" c" if len(points) > 1 else " l")


def _lettering(lettering: Lettering, used: UsedGlyphs) -> Iterator[str]:
    stamps = characters(lettering)
    cos, sin = math.cos(lettering.angle), math.sin(lettering.angle)
    yield f"q {_numbers(cos, sin, -sin, cos, places=6)} {_numbers(*lettering.at)} cm"
    if text := [(stamp, colour) for stamp, colour in stamps if can_hold(stamp.glyph)]:
        yield f"BT {_numbers(text[0][0].at[0])} 0 Td"
        (last, (x, y), size), colour = text[-1]
        space = Stamp(glyph(" "), (x + last.advance * size, y), size)  # or readers join it to the next label
        yield from _shown([*text, (space, colour)], used)
        yield "ET"
    for stamp, colour in stamps:
        if stamp.glyph.loops and not can_hold(stamp.glyph):
            yield f"{_colour(colour)} rg"
            for start, moves in cubics.of_stamp(stamp):
                yield from (f"{_numbers(*start)} m", *map(_move, moves), "h")
            yield "f"
    yield "Q"


def _shown(text: Sequence[tuple[Stamp, str]], used: UsedGlyphs) -> Iterable[str]:
    """Scripts are placed by rise and spacing alone, since a reader takes any other move for a new word."""
    states = []
    for (stamp, colour), (following, _) in zip(text, [*text[1:], (None, "")], strict=True):
        size = stamp.scale / CAPITAL_HEIGHT
        end = stamp.at[0] + size * advance_in_thousandths(stamp.glyph) / 1000
        spacing = following.at[0] - end if following else 0.0
        font = f"{FONT} {_numbers(size, places=5)} Tf"
        state = (
            f"{_colour(colour)} rg",
            font,
            f"{_numbers(stamp.at[1])} Ts",
            f"{_numbers(spacing, places=4)} Tc",
        )
        states.append((state, used.number(stamp.glyph)))
    before: Sequence[str] = ()
    for state, run in groupby(states, lambda pair: pair[0]):
        yield from (setting for setting in state if setting not in before)
        yield "<" + "".join(f"{number:04x}" for _, number in run) + "> Tj"
        before = state
