"""A document as one LaTeX file, which a single run of pdflatex sets."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import assert_never

from geomkit.drawing.page import Page, Xy
from geomkit.drawing.type.glyphs import formula
from geomkit.formats.documents import fitting
from geomkit.formats.documents.fitting import NEWLINE, POINTS_PER_MM, Columns
from geomkit.formats.documents.model import (
    Block,
    Document,
    Equation,
    Heading,
    Listing,
    Paragraph,
    Picture,
    Table,
    Verbatim,
)
from geomkit.formats.tex import DOCUMENT_MACROS, as_formula, as_prose, as_typed
from geomkit.formats.tikz import PICTURE_MACROS, picture
from geomkit.text.language import language_tag
from geomkit.text.sentences.publish import SHRUNK_TO_FIT
from geomkit.text.spans import Span, Text, plain
from geomkit.text.symbols import as_plain

_SIZE, _TABLE_SIZE = 10, 9  # points
_INDENT = 2.5  # ems: enough for a list, an equation or a command
_LINE = 110  # letters of source
_SECTIONS = ("section", "subsection", "subsubsection")
_LAYOUT = r"""
\usepackage{amsmath,amssymb,array,booktabs,graphicx,longtable,tikz}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\setlength{\parindent}{0pt}\setlength{\parskip}{5pt plus 1pt}
\setlength{\LTleft}{0pt}\setlength{\LTpre}{6pt}\setlength{\LTpost}{4pt}\setlength{\tabcolsep}{4.5pt}
\renewcommand{\arraystretch}{1.2}\setlength{\jot}{5pt}
\sloppy\raggedbottom\frenchspacing\clubpenalty10000 \widowpenalty10000
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1}}
\newcommand{\gkheading}{\bfseries\boldmath\raggedright}
\makeatletter
\renewcommand{\section}{\@startsection{section}{1}{0pt}{-14pt}{1pt}{\Large\gkheading}}
\renewcommand{\subsection}{\@startsection{subsection}{2}{0pt}{-12pt}{1pt}{\gkheading}}
\def\@listi{\leftmargin2.2em \labelwidth1.7em \topsep0pt \partopsep0pt \parsep0pt \itemsep2pt}
\let\@listI\@listi
\makeatother
% Starts a new page if less than this is left. A long table would otherwise leave its heading behind.
\newcommand{\gkneed}[1]{\par\vskip0pt plus#1\penalty-100\vskip0pt plus-#1
  \vskip#1\penalty9999\vskip-#1\vskip0pt}
\newcommand{\gkaside}[1]{{\small\textcolor{black!70}{#1}\par}}
\newcommand{\gkwarning}[1]{\textcolor{red!65!black}{#1}\par}
\newcommand{\gkattached}[1]{\nopagebreak{\leftskip1.5em \parskip2pt \leavevmode#1\par}}
\newcommand{\gkcommand}[1]{{\leftskip1.5em \rightskip0pt plus 1fil \exhyphenpenalty10000
  \small\ttfamily\leavevmode#1\par}}
% A line of the calculation, and its remark: beside it if there is room, and otherwise under it.
\newcommand{\gkline}[2]{\par\begingroup
  \sbox0{\hspace{1.5em}$\begin{aligned}[b]#1\end{aligned}$}\sbox2{\small#2}%
  \ifdim\wd0>\linewidth\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \lineskip2pt \vskip2pt \leavevmode\usebox0
  \ifdim\wd2>0pt
    \ifdim\dimexpr\wd0+\wd2+2em>\linewidth\par\nobreak\parskip1pt \raggedleft\else\hfill\fi
    \gkaside{#2}%
  \fi\par\endgroup}
""".strip()


def to_latex(document: Document) -> bytes:
    """The same document gives the same bytes."""
    area = fitting.text_area(document)
    title = _text(document.title, area[0] * POINTS_PER_MM / 18)
    parts = [_filled(rf"{{\LARGE\gkheading {title}\par}}")]
    parts += ["\n".join(_block(block, area)) for block in document.blocks]
    body = "\n\n".join(filter(None, parts))
    (width, height), side = document.paper, (document.paper[0] - area[0]) / 2
    lines = [
        _comment(as_plain(document.title)),
        "% Compile this file with pdflatex. It needs no other, since the pictures are in it as TikZ.",
        rf"\documentclass[{_SIZE}pt]{{article}}",
        rf"\usepackage[papersize={{{width:g}mm,{height:g}mm}},hmargin={side - 0.01:.3f}mm,"
        rf"top={fitting.TOP:g}mm,bottom={fitting.BOTTOM - 0.01:g}mm,footskip=8mm]{{geometry}}",
        rf"\usepackage[{'T2A,T1' if re.search('gk(math)?cyr', body) else 'T1'}]{{fontenc}}",
        _LAYOUT,
        *DOCUMENT_MACROS,
        *PICTURE_MACROS,
        "\n\\begin{document}\n",
        *_language(),
        body,
        "\n\\end{document}\n",
    ]
    return "\n".join(lines).encode()


def _language() -> Iterator[str]:
    """Its tag, and its rules for hyphens if TeX has them. Without those, no word is hyphenated."""
    if (tag := language_tag()).partition("-")[0] != "en":
        from geomkit.formats.catalogues import english_name_of

        rules = "l@" + re.sub("[^a-z]", "", english_name_of(tag).lower())
        yield rf"\ifdefined\pdfcatalog\pdfcatalog{{/Lang ({tag})}}\fi"
        yield rf"\ifcsname {rules}\endcsname\language\csname {rules}\endcsname\else\hyphenpenalty10000 \fi"
        yield ""


def _block(block: Block, area: Xy) -> Iterator[str]:
    room = area[0] * POINTS_PER_MM / _SIZE - _INDENT
    match block:
        case Heading(text, level):
            yield r"\gkneed{28mm}" if level == 1 else r"\gkneed{20mm}"
            yield _filled(rf"\{_SECTIONS[min(level, 3) - 1]}*{{{_text(text, room / 1.6)}}}")
        case Paragraph(text, "plain", is_attached=True):
            yield _filled(rf"\gkattached{{{_text(text, room)}}}")
        case Paragraph(text, "plain"):
            yield _filled(_text(text, room))
        case Paragraph(text, tone):
            yield _filled(rf"\gk{tone}{{{_text(text, room)}}}")
        case Listing(items, is_numbered):
            if items:
                environment = "enumerate" if is_numbered else "itemize"
                yield rf"\begin{{{environment}}}"
                yield from (_filled(rf"\item {_text(item, room)}", "  ") for item in items)
                yield rf"\end{{{environment}}}"
        case Equation():
            yield from _equation(block, room)
        case Table():
            for columns in fitting.columns_of(block, area[0] * POINTS_PER_MM / _TABLE_SIZE):
                yield from _table(columns)
        case Picture(page):
            yield from _picture(page, area)
        case Verbatim(text):
            lines = (_command(line) for line in NEWLINE.split(text))
            yield _filled(r"\gkcommand{" + r"\newline\null ".join(lines) + "}")
        case _:
            assert_never(block)


def _comment(words: str) -> str:
    return "% " + textwrap.shorten(words, _LINE)


def _filled(source: str, indent: str = "") -> str:
    """In short lines, broken only at spaces, where a line's end means the same to TeX."""
    return textwrap.fill(
        source, _LINE, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )


def _text(text: Text, room: float) -> str:
    source = r"\allowbreak{}".join(
        "".join(map(_span, part)) for part in fitting.breakable(fitting.tied(text), room)
    )
    return "{}" + source if source.lstrip().startswith(("[", "*")) else source  # \item and \\ would take it


def _span(span: Span) -> str:
    if span.kind not in ("plain", "bold"):
        return as_prose(_checked((span,)))
    return r"\leavevmode\newline{}".join(
        as_prose((Span(line, span.kind),)) for line in NEWLINE.split(span.text)
    )


def _checked(text: Text) -> Text:
    """Refuses the TeX that a plate would."""
    for span in text:
        if span.kind == "tex":
            formula(span.text)
    return text


def _command(line: str) -> str:
    """A word too long for a line may break anywhere."""
    words = (re.findall(".", word) if len(word) > 60 else [word] for word in line.split(" "))
    typed = " ".join(r"\allowbreak{}".join(map(as_typed, letters)) for letters in words)
    return re.sub(r"(?<![^ ]) ", r"\\ ", typed)


def _equation(equation: Equation, room: float) -> Iterator[str]:
    head, rows = fitting.broken(equation.sides, room)
    lines = []
    for number, row in enumerate(rows):
        source = as_formula(_checked(row))
        runs_on = number > 0 and not (head and source.startswith("="))
        lines.append(rf"&\quad {source}" if runs_on else f"&{source}")
    if head:
        lines[0] = f"{as_formula(_checked(head))} {lines[0]}"
    lines[0] = r"\gkline{" + ("{}" if lines[0].startswith("[") else "") + lines[0]
    yield " \\\\\n  ".join(_filled(line, "    ") for line in lines) + "}"
    yield _filled(f"  {{{_text(equation.remark, room)}}}", "  ")


def _table(table: Columns) -> Iterator[str]:
    def line(cells: Sequence[Text]) -> str:
        return _filled(" & ".join(map(_text, cells, table.widths)) + r" \\", "  ")

    sizes = zip(table.is_right, table.widths, strict=True)
    layout = "".join(
        f"{'R' if is_right else 'L'}{{{width * _TABLE_SIZE:.1f}pt}}" for is_right, width in sizes
    )
    yield rf"{{\small\begin{{longtable}}{{@{{}}{layout}@{{}}}}"
    rows = [line(cells) for cells in table.rows]
    for at in {0, len(rows) - 2} if len(rows) > 1 else ():  # no row stands alone on a page
        rows[at] += "*"
    if table.header:
        yield from (r"\toprule", line(table.header), r"\midrule\endhead\bottomrule\endfoot", *rows)
    else:
        yield from (r"\toprule", *rows, r"\bottomrule")
    yield r"\end{longtable}}"


def _picture(page: Page, area: Xy) -> Iterator[str]:
    share = fitting.reduction(page, area)
    yield _comment(f"Picture: {page.description or page.title}")
    yield r"{\centering" + (rf"\scalebox{{{share - 1e-4:.4f}}}{{%" if share < 1 else "")
    yield from picture(page)
    if share < 1:
        yield rf"}}\par\nobreak\gkaside{{{as_prose(plain(SHRUNK_TO_FIT()))}}}"
    yield r"\par}% End of the picture"
