"""Text as CAD programs read it: in signs that their fonts have, and with none of their codes by accident."""

import re

from geomkit.text.numbers import subscript, superscript
from geomkit.text.spans import Text, printable
from geomkit.text.symbols import Atom, as_plain, atoms

# LibreCAD takes a style's name for its font, and this one alone has Greek, Cyrillic, primes and a minus.
# AutoCAD takes the style's file.
STYLE, FONT_FILE = "lc_opengost-br", "times.ttf"
WEIGHT = 25  # hundredths of a millimetre. With a hairline, that font's decimal point is lost

# What that font lacks, and would draw as a diamond.
_STAND_INS = str.maketrans(
    dict.fromkeys("\u00a0\u2002\u2003\u2009\u200a\u202f", " ")
    | {
        "ϕ": "φ",
        "ϵ": "ε",
        "ϑ": "θ",
        "⋅": "·",
        "∑": "Σ",
        "→": "->",
        "←": "<-",
        "⇒": "=>",
        "†": "*",
        "✓": "√",
        "✗": "×",
    }
)
_PRIMES = ("", "′", "″", "‴")


def literal(text: str) -> str:
    """For a TEXT entity, in which a CAD program then finds none of its codes: ^J, \\U+00B0, %%d or %<."""
    text = re.sub(r"(?<!\\)\\(?=[UM]\+)", r"\\U+005C", printable(text).replace("^", "^ "))
    return re.sub(r"%{2,}|%(?=<\\)", lambda run: "%%%" * len(run[0]), text)


def one_line(text: Text) -> str:
    """For a TEXT entity."""
    return literal(as_plain(text).translate(_STAND_INS))


def needs_stacking(text: Text) -> bool:
    """Whether it has a subscript or a superscript that Unicode's small figures can't write."""
    scripts = (s for span in text if span.kind != "tex" for a in atoms(span) for s in (a.below, a.above))
    return any(script and not _is_figures(_letters(script)) for script in scripts)


def formatted(text: Text) -> str:
    """For an MTEXT entity or a dimension, which can stack a script."""
    parts = (_escaped(span.text) if span.kind == "tex" else "".join(map(_atom, atoms(span))) for span in text)
    return "".join(parts).replace("<>", "<{}>")


def _atom(atom: Atom) -> str:
    written = _escaped(atom.text) + (_PRIMES[atom.primes] if atom.primes < 4 else "′" * atom.primes)
    low, high = _letters(atom.below), _letters(atom.above)
    if _is_figures(low) and _is_figures(high):
        return written + subscript(low) + superscript(high)
    high, low = (_escaped(re.sub(r"[\\^;{}#]", "", script)).replace("/", "∕") for script in (high, low))
    return rf"{written}{{\H0.7x;\S{high}^ {low};}}"


def _letters(script: tuple[Atom, ...]) -> str:
    return "".join(atom.text for atom in script)


def _is_figures(script: str) -> bool:
    return bool(re.fullmatch("[0-9]*|[-−][0-9]+", script))


def _escaped(text: str) -> str:
    return literal(re.sub(r"[\\{}]", r"\\\g<0>", printable(text).translate(_STAND_INS)))
