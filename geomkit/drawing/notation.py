"""What typed text means: O'1 is an italic O with a prime over a subscript."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from geomkit.drawing.glyphs import Face
from geomkit.drawing.page import Span, Text

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()}

SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥⱼ"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ"
LETTER = rf"[^\W\d_{SUBSCRIPTS}{SUPERSCRIPTS}¼-¾⅐-⅞]"
_PRIMES = {"'": 1, "’": 1, "′": 1, "″": 2, "‴": 3}
_LOWERED = str.maketrans("0123456789", SUBSCRIPTS[:10])
_RAISED = str.maketrans("0123456789-", SUPERSCRIPTS[:10] + "⁻")
_MARK = re.compile(
    rf"(?P<primes>['’′″‴]+(?!s\b))|(?P<low>[{SUBSCRIPTS}]+)|(?P<high>[{SUPERSCRIPTS}]+)|\^(?P<power>-?[0-9]+)"
    rf"|_\{{(?P<braced>[^{{}}]+)\}}|_?(?P<index>[0-9]+(?:\.[0-9]+)?)|_(?P<word>{LETTER}+[0-9]*)"
)
_APOSTROPHE = re.compile(r"(?<=[a-z])'(?=[a-z])|'(?=s\b)|(?<=[a-z]s)'(?= )")
_STEM = re.compile(f"{LETTER}+")


@dataclass(frozen=True, slots=True)
class Atom:
    """Characters in one face, with what is stacked after them."""

    text: str
    face: Face = "upright"
    primes: int = 0
    below: tuple[Atom, ...] = ()
    above: tuple[Atom, ...] = ()


def printable(text: str) -> str:
    """The text on one line, without control characters or anything else that XML forbids."""
    if text.isascii() and text.isprintable():
        return text
    spaced = re.sub(r"[\t\n\v\f\r\x85\u2028\u2029]", " ", unicodedata.normalize("NFC", text))
    return "".join(c for c in spaced if unicodedata.category(c) not in ("Cc", "Cf", "Cs", "Cn"))


def atoms(span: Span) -> tuple[Atom, ...]:
    """The parts of a plain, bold or name span."""
    if span.kind == "name":
        return _read_name(span.text)[0]
    face: Face = "bold" if span.kind == "bold" else "upright"
    found = []
    for part in re.split(f"([{SUBSCRIPTS}]+|[{SUPERSCRIPTS}]+)", _APOSTROPHE.sub("’", printable(span.text))):
        if part and part[0] in SUBSCRIPTS:
            found.append(Atom("", below=(Atom(_level(part), face),)))
        elif part and part[0] in SUPERSCRIPTS:
            found.append(Atom("", above=(Atom(_level(part), face),)))
        elif part:
            found.append(Atom(part, face))
    return tuple(found)


def as_plain(text: Text) -> str:
    """The text in Unicode alone: O′₁, φ, H_forward. A TeX span gives its source."""
    return "".join(_read_name(span.text)[1] if span.kind == "name" else printable(span.text) for span in text)


def _level(scripts: str) -> str:
    return unicodedata.normalize("NFKC", scripts)


def _letters(word: str) -> str:
    """The word with a spelled-out Greek letter put in: phi, DeltaM, dphi."""
    if word in GREEK:
        return GREEK[word]
    if word[:-1] in GREEK and (word[-1].isupper() or word[:-1] == "Delta"):
        return GREEK[word[:-1]] + word[-1]
    if word[0] == "d" and word[1:] in GREEK:
        return "d" + GREEK[word[1:]]
    return word


def _is_symbol(letters: str) -> bool:
    """Whether the letters each stand for something (OP, dF, OaA), and aren't a word."""
    if len(letters) == 1 or re.fullmatch("d[a-z]", letters):
        return True
    return len(letters) <= 4 and not re.search("[a-z]{2}|[^A-Za-zΑ-ϵ]", letters)


def _slanted(letters: str) -> list[Atom]:
    """Latin and small Greek letters are italic; Greek capitals and Cyrillic stay upright."""
    runs = re.findall("([A-Za-zα-ωϑϕϵ]+)|([^A-Za-zα-ωϑϕϵ]+)", letters)
    return [Atom(italic, "italic") if italic else Atom(other) for italic, other in runs]


def _subscript(typed: str) -> list[Atom]:
    found: list[Atom] = []
    for word, other in re.findall(f"({LETTER}+)|(.)", typed):
        letters = GREEK.get(word, word)
        symbolic = len(letters) == 1 or (letters.isupper() and len(letters) <= 3)
        found += _slanted(letters) if symbolic else [Atom(letters or other.replace("-", "−"))]
    return found


@lru_cache(maxsize=8192)
def _read_name(typed: str) -> tuple[tuple[Atom, ...], str]:
    """A name's atoms and its plain form."""
    name = re.sub(rf"\b(?:Delta|Δ|delta(?=_[A-Z]))_(?={LETTER}(?!{LETTER}))", "Δ", printable(typed))
    found: list[Atom] = []
    plain, at = "", 0
    while at < len(name):
        if not (stem := _STEM.match(name, at)):
            found.append(Atom(name[at]))
            plain, at = plain + name[at], at + 1
            continue
        letters, at = _letters(stem[0]), stem.end()
        possessive = stem[0] == "s" and name[: stem.start()].endswith(("'", "’"))
        symbolic = _is_symbol(letters) and not possessive
        *first, last = _slanted(letters) if symbolic else [Atom(letters)]
        if not symbolic and re.match(f"_{LETTER}{{2}}", name[at:]):  # friction_circle is two words
            found.append(Atom(letters + " "))
            plain, at = plain + letters + "_", at + 1
            continue
        marked, marks, at = _read_marks(last, name, at)
        found += [*first, marked]
        plain += letters + marks
    return tuple(found), plain


def _read_marks(base: Atom, name: str, at: int) -> tuple[Atom, str, int]:
    """The base with the primes and scripts that follow it, their plain form, and where they end."""
    primes, low, high = 0, "", ""
    below: list[Atom] = []
    while mark := _MARK.match(name, at):
        at, kind = mark.end(), mark.lastgroup or ""
        typed = mark[kind]
        if kind == "primes":
            primes += sum(_PRIMES[each] for each in typed)
        elif kind in ("high", "power"):
            high += typed.translate(_RAISED)
        else:
            below += [Atom(",")] * bool(below) + _subscript(_level(typed) if kind == "low" else typed)
            if kind == "low" or (typed.isdigit() and not low):
                low += typed.translate(_LOWERED)
            else:
                low += "_" + (f"{{{typed}}}" if kind == "braced" else GREEK.get(typed, typed))
    above = (Atom(_level(high)),) if high else ()
    ticks = ("", "′", "″", "‴")[primes] if primes < 4 else "′" * primes
    return Atom(base.text, base.face, primes, tuple(below), above), ticks + low + high, at
