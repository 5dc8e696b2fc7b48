"""A TikZ picture whose labels TeX sets. One file serves both for \\input and as a document of its own."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from geomkit.drawing.page import Bow, Contour, Lettering, Page, Path, Xy, along, bridged, ends
from geomkit.drawing.type.lettering import measure, outline
from geomkit.errors import InputError
from geomkit.formats.tex import MACROS, as_tex
from geomkit.text.spans import printable
from geomkit.text.symbols import as_plain

LARGEST_PAGE = 5000  # mm: TeX's lengths end at 5758
_LARGEST_ARC = 500  # mm of radius: beyond it, TeX's sines are too coarse
_CAPITAL_HEIGHT = 0.683  # of Computer Modern, in ems
# The document's font may run wider than the one that the plate was laid out for.
PICTURE_MACROS = (
    r"\def\gktext#1#2#3{\fontsize{#1mm}{#1mm}\selectfont\sbox0{#3}%",
    r"  \ifdim\wd0>#2mm\resizebox{#2mm}{\height}{\usebox0}\else\usebox0\fi}",
)


def to_tikz(page: Page) -> bytes:
    """The page as LaTeX source."""
    drawn = picture(page, [*MACROS, *PICTURE_MACROS])
    encodings = "T2A,T1" if any(r"\gkcyr{" in line for line in drawn) else "T1"
    lines = [
        f"% {printable(page.title)}",
        rf"% Compile this file, or \input it after \usepackage{{tikz}}\usepackage[{encodings}]{{fontenc}}",
        r"\ifdefined\tikzpicture\def\gkend{}\else",
        r"  \documentclass{article}",
        rf"  \usepackage[papersize={{{page.width:.3f}mm,{page.height:.3f}mm}},margin=0pt]{{geometry}}",
        rf"  \usepackage[{encodings}]{{fontenc}}\usepackage{{amsmath,amssymb,tikz}}",
        r"  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}",
        r"  \pagestyle{empty}\topskip0pt\parindent0pt\def\gkend{\end{document}}",
        r"  \begin{document}",
        r"\fi",
        *drawn,
        r"\gkend",
    ]
    return ("\n".join(lines) + "\n").encode()


def picture(page: Page, definitions: Sequence[str] = ()) -> list[str]:
    """The lines of a `tikzpicture`. It needs `MACROS` and `PICTURE_MACROS`, in `definitions` or earlier."""
    if max(page.width, page.height) > LARGEST_PAGE:
        raise InputError(f"TeX can't set a page of more than {LARGEST_PAGE} mm a side.")
    body, colours = [], set()
    for group in page.groups:
        if group.name:
            body.append(f"% {printable(group.name)}")
        for item in group.items:
            if isinstance(item, Path):
                colours |= {item.fill, item.pen.colour if item.pen else None}
                body += _path(item)
            else:
                colours.add(item.colour)
                body += _lettering(item)
    return [
        r"\begin{tikzpicture}[x=1mm,y=1mm,line join=round,line cap=round,even odd rule,",
        r"  every node/.style={anchor=base west,inner sep=0pt,outer sep=0pt}]",
        *definitions,
        *(rf"\definecolor{{{_colour(c)}}}{{HTML}}{{{c[1:].upper()}}}" for c in sorted(filter(None, colours))),
        rf"\useasboundingbox (0,0) rectangle {_point((page.width, page.height))};",
        *body,
        r"\end{tikzpicture}%",
    ]


def _colour(colour: str) -> str:
    return f"gk{colour[1:]}"


def _number(value: float) -> str:
    return f"{round(value, 3) + 0.0:.3f}".rstrip("0").rstrip(".")


def _point(at: Xy) -> str:
    return f"({_number(at[0])},{_number(at[1])})"


def _command(head: str, parts: list[str]) -> Iterator[str]:
    """The command in short lines, since TeX's line buffer is finite."""
    rows = [" ".join(parts[at : at + 6]) for at in range(0, len(parts), 6)]
    if rows:
        yield f"{head} " + "\n  ".join(rows) + ";"


def _path(path: Path) -> Iterator[str]:
    options = [f"fill={_colour(path.fill)}"] if path.fill else []
    if pen := path.pen:
        options += [f"draw={_colour(pen.colour)}", f"line width={_number(pen.width)}mm"]
        if pen.dashes:
            dashes = pen.dashes * (1 + len(pen.dashes) % 2)
            pattern = " ".join(f"{('on', 'off')[i % 2]} {_number(dash)}mm" for i, dash in enumerate(dashes))
            options += ["line cap=butt", f"dash pattern={pattern}"]
    parts = [part for contour in path.contours for part in _contour(contour)]
    return _command(rf"\path[{','.join(options)}]", parts)


def _contour(contour: Contour) -> Iterator[str]:
    pieces = bridged(contour)
    if not pieces:
        return
    yield _point(ends(pieces[0])[0])
    for piece in pieces:
        if not isinstance(piece, Bow):
            yield from (f"-- {_point(point)}" for point in piece.points[1:])
        elif piece.radius <= _LARGEST_ARC:
            start = math.degrees(piece.start) % 360
            yield f"arc({start:.4f}:{start + math.degrees(piece.sweep):.4f}:{_number(piece.radius)})"
        else:
            yield from _curves(piece)
    if contour.closed:
        yield "-- cycle"


def _curves(bow: Bow) -> Iterator[str]:
    count = max(1, math.ceil(abs(bow.sweep) / 0.3))
    lead = 4 / 3 * math.tan(bow.sweep / count / 4)
    reach = replace(bow, radius=bow.radius * math.hypot(1, lead))
    ahead, behind = (replace(reach, start=bow.start + side * math.atan(lead)) for side in (1, -1))
    for index in range(count):
        start, end = index / count, (index + 1) / count
        yield _curve(along(ahead, start), along(behind, end), along(bow, end))


def _curve(first: Xy, second: Xy, end: Xy) -> str:
    return f".. controls {_point(first)} and {_point(second)} .. {_point(end)}"


def _lettering(lettering: Lettering) -> Iterator[str]:
    width = measure(lettering.text, lettering.size).width
    source = as_tex(lettering.text)
    if source is None:
        yield f"% Drawn, since pdflatex can't set it: {as_plain(lettering.text)}"
        yield from _command(rf"\fill[{_colour(lettering.colour)},nonzero rule]", list(_traced(lettering)))
    elif width:
        options = f"text={_colour(lettering.colour)}"
        options += f",rotate={_number(math.degrees(lettering.angle))}" if lettering.angle else ""
        sizes = f"{{{lettering.size / _CAPITAL_HEIGHT:.2f}}}{{{width + 0.2 * lettering.size:.2f}}}"
        yield rf"\node[{options}] at {_point(lettering.at)} {{\gktext{sizes}{{{source.lstrip()}}}}};"


def _traced(lettering: Lettering) -> Iterator[str]:
    """The glyphs' outlines, with each quadratic curve written as a cubic one."""
    for glyph, at, scale in outline(lettering):
        turn = scale * complex(math.cos(lettering.angle), math.sin(lettering.angle))
        for loop in glyph.loops:
            (here,), *segments = ([complex(*at) + turn * complex(*point) for point in part] for part in loop)
            yield _point((here.real, here.imag))
            for *control, end in segments:
                pulls = [(tip + 2 * control[0]) / 3 for tip in (here, end) if control]
                points = [(point.real, point.imag) for point in (*pulls, end)]
                yield _curve(*points) if control else f"-- {_point(points[0])}"
                here = end
            yield "-- cycle"
