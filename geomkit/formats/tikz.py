"""A TikZ picture whose labels TeX sets. One file serves both for \\input and as a document of its own."""

import math
from collections.abc import Iterator, Sequence

from geomkit.drawing.page import Lettering, Page, Path
from geomkit.drawing.type.lettering import measure
from geomkit.errors import InputError
from geomkit.formats.tex import MACROS, as_tex
from geomkit.formats.tikz_paths import (
    TEX_CAPITAL_HEIGHT,
    colour_name,
    command,
    coordinate,
    number,
    path_command,
    traced,
)
from geomkit.text.spans import printable
from geomkit.text.symbols import as_plain

LARGEST_PAGE = 5000  # mm: TeX's lengths end at 5758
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
                body += path_command(item)
            else:
                colours.add(item.colour)
                body += _lettering(item)
    return [
        r"\begin{tikzpicture}[x=1mm,y=1mm,line join=round,line cap=round,even odd rule,",
        r"  every node/.style={anchor=base west,inner sep=0pt,outer sep=0pt}]",
        *definitions,
        *(
            rf"\definecolor{{{colour_name(c)}}}{{HTML}}{{{c[1:].upper()}}}"
            for c in sorted(filter(None, colours))
        ),
        rf"\useasboundingbox (0,0) rectangle {coordinate((page.width, page.height))};",
        *body,
        r"\end{tikzpicture}%",
    ]


def _lettering(lettering: Lettering) -> Iterator[str]:
    width = measure(lettering.text, lettering.size).width
    source = as_tex(lettering.text)
    if source is None:
        yield f"% Drawn, since pdflatex can't set it: {as_plain(lettering.text)}"
        yield from command(rf"\fill[{colour_name(lettering.colour)},nonzero rule]", list(traced(lettering)))
    elif width:
        options = f"text={colour_name(lettering.colour)}"
        options += f",rotate={number(math.degrees(lettering.angle))}" if lettering.angle else ""
        sizes = f"{{{lettering.size / TEX_CAPITAL_HEIGHT:.2f}}}{{{width + 0.2 * lettering.size:.2f}}}"
        yield rf"\node[{options}] at {coordinate(lettering.at)} {{\gktext{sizes}{{{source.lstrip()}}}}};"
