"""Text as LaTeX source that pdflatex sets with no package but fontenc, for Cyrillic."""

import re
import unicodedata

from geomkit.text.spans import Text, printable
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
    Ø\O{} ⌀\O{} ł\l{} Ł\L{}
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


class _UnsettableError(Exception):
    """A character that pdflatex's standard fonts lack."""


def as_tex(text: Text) -> str | None:
    """The text for LaTeX's text mode, or None if it holds a character that pdflatex can't set."""
    try:
        return "".join(
            f"${_formula(span.text)}$" if span.kind == "tex" else "".join(map(_atom, atoms(span)))
            for span in text
            if span.text.strip() or span.kind != "tex"
        )
    except _UnsettableError:
        return None


def _formula(tex: str) -> str:
    def known(match: re.Match[str]) -> str:
        sign = match[0]
        return rf"\ensuremath{{{_MATHS[sign]}}}" if sign in _MATHS else rf"\mbox{{{_words(sign)}}}"

    if re.search(f"[{_CYRILLIC}]", tex):  # only a full parse could tell what size it should have
        raise _UnsettableError
    return re.sub(r"[^ -~]", known, printable(tex))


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
    raise _UnsettableError
