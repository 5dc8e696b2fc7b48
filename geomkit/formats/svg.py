"""SVG of plain paths, in millimetres from the page's top left corner."""

import math
import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any, TypeAlias

import svgwrite

from geomkit.drawing.look import WHITE
from geomkit.drawing.page import Bow, Contour, Dot, Group, Lettering, Page, Path, Xy, along
from geomkit.drawing.type.glyphs import Glyph, Stamp
from geomkit.drawing.type.lettering import by_colour
from geomkit.drawing.type.simplifying import simplified
from geomkit.text.sentences.drawing import UNDESCRIBED_DRAWING, UNTITLED_DRAWING
from geomkit.text.spans import printable
from geomkit.text.symbols import as_plain

Letterer: TypeAlias = Callable[[Lettering, float], list[Any]]  # its elements, on a page of this height

ELEMENTS = svgwrite.Drawing(debug=False)  # a factory of elements, to which none is added
_FAITHFUL = 1.0  # steps of the grid by which a letter's outline may stray, to need fewer curves


def to_svg(page: Page) -> bytes:
    """The page as an SVG file whose lettering is outlines. The same page gives the same bytes."""
    return lettered_svg(page, _outlined)


def lettered_svg(page: Page, letterer: Letterer, css: str = "") -> bytes:
    width, height = (f"{round(side, 3):.10g}" for side in (page.width, page.height))
    drawing = svgwrite.Drawing(size=(f"{width}mm", f"{height}mm"), debug=False)
    drawing.update({"viewBox": f"0 0 {width} {height}", "stroke-linejoin": "round"})
    drawing.elements.clear()  # svgwrite starts with an empty <defs>
    title, description = printable(page.title), printable(page.description)
    drawing.set_desc(title or UNTITLED_DRAWING(), description or UNDESCRIBED_DRAWING())
    if css:
        drawing.add(drawing.style(css))
    drawing.add(drawing.path(f"M0 0H{width}V{height}H0z", fill=WHITE, class_="background"))
    head = drawing.tostring().removesuffix("</svg>")
    body = "".join(_written(group, page.height, letterer) for group in page.groups)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{head}{body}</svg>\n'.encode()


@lru_cache(maxsize=8192)
def _written(group: Group, height: float, letterer: Letterer) -> str:
    """Cached, since the sheets of a construction have most of their groups in common."""
    element = ELEMENTS.g()
    element["data-step"] = str(group.step)
    if group.name is not None:
        element["data-name"] = printable(group.name)
    if isinstance(group.meaning, Dot):
        element["class"] = "point"
    for item in group.items:
        if isinstance(item, Path):
            if data := "".join(_contour(contour, height) for contour in item.contours):
                element.add(ELEMENTS.path(data, **_paint(item)))
        else:
            for part in letterer(item, height):
                element.add(part)
    return "\n" + str(element.tostring()).replace("><g ", ">\n<g ")


def _outlined(lettering: Lettering, height: float) -> list[Any]:
    label = ELEMENTS.g(class_="label", role="img", aria_label=as_plain(lettering.text))
    for colour, stamps in by_colour(lettering).items():
        label.add(ELEMENTS.path(letters(lettering, stamps, height), fill=colour))
    return [label] if label.elements else []


def _paint(path: Path) -> dict[str, str]:
    paint = {"fill": path.fill or "none"}
    if path.fill:
        paint["fill-rule"] = "evenodd"
    if pen := path.pen:
        paint |= {"stroke": pen.colour, "stroke-width": f"{pen.width:.4g}"}
        if pen.dashes:
            paint["stroke-dasharray"] = " ".join(f"{dash:.4g}" for dash in pen.dashes)
        else:
            paint["stroke-linecap"] = "round"
    return paint


def numbers(values: Iterable[float], places: int = 3) -> str:
    texts = (f"{value:.{places}f}".rstrip("0").rstrip(".") for value in values)
    return " ".join("0" if text == "-0" else text for text in texts)


def _contour(contour: Contour, height: float) -> str:
    commands: list[str] = []
    last = ""

    def go(point: Xy, command: str = "L") -> None:
        nonlocal last
        to = numbers((point[0], height - point[1]))
        if to != last or command != "L":
            commands.append((command if commands else "M") + to)
        last = to

    for piece in contour.pieces:
        if isinstance(piece, Bow):
            # The ends of a half turn fix its centre badly once they are rounded; those of a quarter don't.
            count = max(1, math.ceil(abs(piece.sweep) / (math.pi / 2) - 1e-9))
            arc = f"A{numbers((piece.radius, piece.radius))} 0 0 {int(piece.sweep < 0)} "
            for index in range(count + 1):
                go(along(piece, index / count), arc if index else "L")
        else:
            for point in piece.points:
                go(point)
    return "".join(commands) + ("z" if contour.closed and commands else "")


def letters(lettering: Lettering, stamps: Iterable[Stamp], height: float) -> str:
    places = 2 if lettering.size >= 2 else 3
    return "".join(
        f"M{numbers((x + dx, height - y + dy), places)}{rest}"
        for glyph, (x, y), scale in stamps
        for (dx, dy), rest in _loops(glyph, scale, lettering.angle, places)
    )


@lru_cache(maxsize=4096)
def _loops(glyph: Glyph, scale: float, angle: float, places: int) -> list[tuple[Xy, str]]:
    """Each loop's start and its relative commands, which are the same wherever the glyph stands."""
    grid = 10**places
    turn = scale * grid * complex(math.cos(angle), math.sin(angle))

    def snapped(point: Xy) -> complex:  # rounding before subtracting keeps errors from adding up
        exact = complex(*point) * turn
        return complex(round(exact.real), -round(exact.imag))

    tolerance = 2.0 ** math.floor(math.log2(_FAITHFUL / grid / scale))  # so that sizes share the work
    loops = []
    for (first,), *segments in (simplified(loop, tolerance) for loop in glyph.loops):
        start = here = mirrored = snapped(first)
        data = previous = ""
        for segment in segments:
            control, end = snapped(segment[0]), snapped(segment[-1])
            if end == here or (end == start and len(segment) == 1):
                continue
            pull, move = control - here, end - here
            if len(segment) > 1 and previous in ("q", "t") and abs(control - mirrored) < 1.5:
                command, steps, control = "t", [move.real, move.imag], mirrored
            elif abs((pull / move).imag * move) > 1:  # it bulges by more than half a step of the grid
                command, steps = "q", [pull.real, pull.imag, move.real, move.imag]
            elif move.real and move.imag:
                command, steps = "l", [move.real, move.imag]
            else:
                command, steps = "h" if move.real else "v", [move.real + move.imag]
            moves = [step / grid for step in steps]
            data += (" " if command == previous else command) + numbers(moves, places)
            here, mirrored, previous = end, 2 * end - control, command
        data = re.sub(r"(?<!\d)0\.", ".", data).replace(" -", "-")
        loops.append(((start.real / grid, start.imag / grid), re.sub(r"(\.\d+) (?=\.)", r"\1", data) + "z"))
    return loops
