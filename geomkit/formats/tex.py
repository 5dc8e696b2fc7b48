"""Text as LaTeX source that pdflatex sets with no package but fontenc, for Cyrillic."""

import re
import unicodedata

from geomkit.drawing.page import Lettering
from geomkit.formats.tex_formulas import for_pdflatex
from geomkit.formats.tikz_paths import TEX_CAPITAL_HEIGHT, traced
from geomkit.text.maths import NOTHING
from geomkit.text.spans import Box, Span, Text, printable
from geomkit.text.symbols import GREEK, Atom, atoms

# What the source needs defined: Cyrillic, and ordinary text at the size of a subscript.
MACROS = (
    r"\def\gkcyr#1{{\IfFileExists{t2a\familydefault.fd}{}{\fontfamily{cmr}}\fontencoding{T2A}\selectfont#1}}",
    r"\def\gkscript#1{\mbox{\fontsize{\csname sf@size\endcsname}{0}\selectfont#1}}",
)


def _table(entries: str) -> dict[str, str]:
    return {entry[0]: entry[1:] for entry in entries.split()}


_TEXT = _table(
    r"""
    \\textbackslash{} {\{ }\} $\$ &\& #\# %\% _\_ ^\textasciicircum{} ~\textasciitilde{} <\textless{}
    >\textgreater{} |\textbar{} "{\ttfamily\char34} `\textasciigrave{} –\textendash{} —\textemdash{}
    ‘\textquoteleft{} ’\textquoteright{} “\textquotedblleft{} ”\textquotedblright{} …\dots{} †\dag{} ‡\ddag{}
    §\S{} °\textdegree{} №\textnumero{} ½\textonehalf{} ¼\textonequarter{} ¾\textthreequarters{}
    •\textbullet{} ⅓\textsuperscript{1}/\textsubscript{3} ⅔\textsuperscript{2}/\textsubscript{3}
    ‰\textperthousand{} ©\textcopyright{} €\texteuro{} £\pounds{} ß\ss{} æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{}
    Ø\O{} ⌀\O{} ł\l{} Ł\L{} ʼ\textquoteright{} „\quotedblbase{}
    """
) | {"\xa0": "~", "\u202f": r"\,", "\u2009": r"\,"}
_MATHS = (
    {letter: "\\" + name for name, letter in GREEK.items()}
    | {greek: rf"\mathrm{{{latin}}}" for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)}
    | _table(
        r"""
        οo ε\varepsilon ϵ\epsilon φ\varphi ϕ\phi ϑ\vartheta ς\varsigma µ\mu ∆\Delta ′{}' ″{}'' ‴{}''' −- ±\pm
        ∓\mp ×\times ·\cdot ⋅\cdot ÷\div ≈\approx ≠\neq ≤\leq ≥\geq ≪\ll ≫\gg ≡\equiv ≅\cong ∼\sim ∝\propto
        ∞\infty √\surd ∛{}^3\!\surd ∠\angle △\triangle ⊥\perp ⟂\perp ∥\parallel →\rightarrow ←\leftarrow
        ↔\leftrightarrow ⇒\Rightarrow ↑\uparrow ↓\downarrow ∈\in ∩\cap ∪\cup ∑\Sigma ∫\smallint ∂\partial
        ∇\nabla ℓ\ell ∘\circ ⌢\frown ⊙\odot
        """
    )
)
_ACCENTS = _table(
    "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0327c"
)
_CYRILLIC = "А-яЁёЄєІіЇїҐґЎўЂђЈјЉљЊњЋћЏџЅѕ«»"
_FUNCTIONS = ("sin", "cos", "tan", "arcsin", "arccos", "arctan", "min", "max", "exp", "ln", "log")
# These need `DOCUMENT_MACROS`. A backslash in a user's words is escaped, so it can't spell them.
_MISSING, _CYRILLIC_IN_TEX, _DRAWN = r"\gkmissing{", r"\gkmathcyr{", r"\gkdrawn{"
DOCUMENT_MACROS = (
    *MACROS,
    r"\def\gkmathcyr#1{\text{\gkcyr{#1}}}",
    r"\def\gkmissing#1{{\fboxsep1pt\fbox{\scriptsize U+#1}}}% a character that pdflatex has no font for",
    rf"\def\gkdrawn#1{{\mbox{{\tikz[baseline=0pt,x={TEX_CAPITAL_HEIGHT}em,y={TEX_CAPITAL_HEIGHT}em]\fill#1;}}}}",
)


def as_tex(text: Text) -> str | None:
    """A label for LaTeX's text mode, or None if it holds a character or a formula that pdflatex can't set."""
    source = "".join(_span(span, r"\displaystyle ") for span in text)
    return None if any(macro in source for macro in (_MISSING, _CYRILLIC_IN_TEX, _DRAWN)) else source


def as_prose(text: Text) -> str:
    """For a document's text mode. A character that pdflatex can't set shows as its code point."""
    return "".join(_span(span, "") for span in text)


def as_formula(text: Text) -> str:
    """For a document's mathematics mode. Each span is of kind "maths" or "tex"."""
    return " ".join(_box(span.box) if span.box else _formula(span.text) for span in text)


def as_typed(line: str) -> str:
    """Letter for letter, with straight quotes, for a typewriter font."""
    return r"\textquotesingle{}".join(map(_words, printable(line).split("'")))


def _span(span: Span, style: str) -> str:
    if span.box:
        source = _box(span.box)
        return source and "$" + (style if r"\frac" in source else "") + source + "$"
    if span.kind == "tex":
        return f"${_formula(span.text)}$" if span.text.strip() else ""
    return "".join(map(_atom, atoms(span)))


def _formula(tex: str) -> str:
    def known(match: re.Match[str]) -> str:
        sign = match[0]
        if re.match(f"[{_CYRILLIC}]", sign):
            return f"{{{_CYRILLIC_IN_TEX}{sign}}}}}"
        return rf"\ensuremath{{{_MATHS[sign]}}}" if sign in _MATHS else rf"\mbox{{{_words(sign)}}}"

    if (source := for_pdflatex(printable(tex))) is None:
        return _DRAWN + " ".join(traced(Lettering((Span(tex, "tex"),), (0.0, 0.0), 1.0))) + "}"
    return re.sub(r"[^ -~]", known, source)


def _box(box: Box, in_script: bool = False) -> str:
    parts = [_box(part, in_script or (box.kind == "scripts" and at > 0)) for at, part in enumerate(box.parts)]
    match box.kind:
        case "letter" | "number" | "sign" | "word":
            return _token(box, in_script)
        case "space":
            return r"\,"
        case "fraction":
            return rf"\frac{{{parts[0]}}}{{{parts[1]}}}"
        case "root":
            return rf"\sqrt{'' if box.text == '√' else '[3]'}{{{parts[0]}}}"
        case "brackets":
            left, right = (_TEXT[fence] if fence in "{}" else fence for fence in box.text)
            if left == "|" or re.search(r"\\frac|\\sqrt", parts[0]):
                return rf"\left{left}{parts[0]}\right{right}"
            return left + parts[0] + right
        case "scripts":
            is_single = box.parts[0].kind not in ("row", "scripts") and not re.search(
                r"(?:'|circ|^)$", parts[0]
            )
            primes, power = re.findall(r"^((?:\{\}'+)?) ?(.*)", parts[2])[0]
            below = f"_{{{parts[1]}}}" if box.parts[1] != NOTHING else ""
            above = primes.removeprefix("{}") + (f"^{{{power}}}" if power else "")
            base = parts[0] if is_single else f"{{{parts[0]}}}"
            return f"{base}{above}{below}"
    source = re.sub(r"(?<=\d) (?=\d)", "", " ".join(filter(None, parts)))
    function = rf"\\(?:{'|'.join(_FUNCTIONS)})(?:\^\{{\d+\}})?"
    return re.sub(rf"(?:\\, )?({function})(?: \\,)?", r"\1", source)  # TeX spaces a function by itself


def _token(box: Box, in_script: bool) -> str:
    text = printable(box.text)
    if box.kind == "word" and text in _FUNCTIONS and not in_script:
        return "\\" + text
    if text and not text.strip("′"):
        return "{}" + "'" * len(text)
    if text == "°":
        return r"{}^\circ"
    if re.fullmatch(r"−?\d+,\d+", text, re.ASCII):
        return _symbols(text).replace(",", "{,}")  # or TeX would put a space after a decimal comma
    if re.fullmatch(r"−?[\d.]+|[-+=<>,;/()\[\]|]", text, re.ASCII) or (text and set(text) <= set(_MATHS)):
        return _symbols(text)
    if text.isascii() and text.isalnum():
        return text if box.kind == "letter" else rf"\mathrm{{{text}}}"
    return text and (r"\gkscript" if in_script else r"\mbox") + f"{{{_words(text)}}}"


def _atom(atom: Atom) -> str:
    marks = "'" * atom.primes
    marks += f"^{{{_script(atom.above)}}}" if atom.above else ""
    marks += f"_{{{_script(atom.below)}}}" if atom.below else ""
    if atom.face == "italic":
        return f"${_symbols(atom.text)}{marks}$"
    words = _words(atom.text)
    if atom.face == "bold":
        words = rf"\textbf{{\boldmath {words}}}" if "$" in words else rf"\textbf{{{words}}}"
    return words + (f"${{}}{marks}$" if marks else "")


def _script(several: tuple[Atom, ...]) -> str:
    def part(atom: Atom) -> str:
        if re.fullmatch("[₀-₉]", atom.text):  # an index within the script
            return f"{{}}_{{{unicodedata.digit(atom.text)}}}"
        if atom.face == "italic" or all(sign in "0123456789+−=(),." or sign in _MATHS for sign in atom.text):
            return _symbols(atom.text)
        if atom.text.isascii() and atom.text.isalnum():
            return rf"\mathrm{{{atom.text}}}"
        return rf"\gkscript{{{_words(atom.text)}}}"

    return "".join(map(part, several))


def _symbols(letters: str) -> str:
    return "".join(f"{_MATHS[letter]} " if letter in _MATHS else letter for letter in letters).strip()


def _words(text: str) -> str:
    parts = re.split("(?<=[-',])(?=[-',])", text)  # TeX would join -- into a dash
    source = "{}".join("".join(map(_character, part)) for part in parts)
    source = re.sub(f"[{_CYRILLIC}](?:[{_CYRILLIC} ]*[{_CYRILLIC}])?", r"\\gkcyr{\g<0>}", source)
    return re.sub("(?<= ) ", r"\\ ", source)


def _character(character: str) -> str:
    if character in _TEXT:
        return _TEXT[character]
    if character in _MATHS:
        return f"${_MATHS[character]}$"
    if character.isascii() or re.match(f"[{_CYRILLIC}]", character):
        return character
    base, *accents = list(unicodedata.normalize("NFD", character))
    if base.isascii() and base.isalpha() and len(accents) == 1 and accents[0] in _ACCENTS:
        return rf"\{_ACCENTS[accents[0]]}{{{base}}}"
    return f"{_MISSING}{ord(character):04X}}}"
