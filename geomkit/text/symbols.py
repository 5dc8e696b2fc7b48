"""What is a symbol, and how a name becomes one: O'1 is an italic O with a prime over a subscript.

`atoms` reads a name, and is the one rule for how it is set. `_is_symbolic` is the one rule that tells a
symbol's letters from a word's. `prose` finds the names in a sentence, where their neighbours count too.
"""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Collection, Container
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, TypeAlias

from geomkit.text.numbers import subscript
from geomkit.text.spans import Math, Span, Text, plain, printable, symbol

Face: TypeAlias = Literal["upright", "italic", "bold"]

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()}
_EVERY_GREEK = {*GREEK, "digamma", "heta", "koppa", "lamda", "sampi", "san", "sho", "stigma"}  # in Unicode

SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥⱼ"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ"
LETTER = rf"[^\W\d_{SUBSCRIPTS}{SUPERSCRIPTS}¼-¾⅐-⅞]"
# Unseen, on each side of a symbol that a style has put into a sentence. That is a name, whatever its look.
FENCE = "\u2063"
_PRIMES = {"'": 1, "’": 1, "′": 1, "″": 2, "‴": 3}
_CARET = rf"\^(?:\{{[^{{}}\s]+\}}|[-−]?(?:[0-9]++|{LETTER}++[0-9]*+)|\*)"  # with what it raises
_RAISED = {unicodedata.normalize("NFKC", letter): letter for letter in SUPERSCRIPTS}
_MARK = re.compile(
    rf"(?P<primes>['’′″‴]+(?!s\b))|(?P<low>[{SUBSCRIPTS}]+)|(?P<high>[{SUPERSCRIPTS}]+|{_CARET})"
    rf"|_\{{(?P<braced>[^{{}}]+)\}}|_?(?P<index>[0-9]+(?:[.,][0-9]+)?)|_(?P<word>{LETTER}+[0-9]*)"
)
_APOSTROPHE = re.compile(r"(?<=[a-z])'(?=[a-z])|'(?=s\b)|(?<=[a-z]s)'(?= )")
_AXES = re.compile("[A-Zxyz][xyz]")  # the subscript of a component, as in R_Ax and τ_xy
_STEM = re.compile(f"{LETTER}+")
# Before a capital, as in delta_T, this is a difference. Before anything else it is δ with a subscript.
_DIFFERENCE = "delta_"

UNIT = r"(?:[kMGmµμc]?(?:N|m|Pa|J|W|g|s|Hz)|h|t|K|rad|rev|min|deg)"
# No line breaks here. Units are many, and differ by language, so any short word after a number counts.
SPACE_BEFORE_UNIT = rf"(?<=[\d{SUPERSCRIPTS}]) (?=[%°]|{LETTER}{{1,4}}(?!{LETTER}))"
UNITS = re.compile(rf"{UNIT}[²³]?(?:[·/⋅]{UNIT}[²³]?)*(?![\w'′])")
_WORD = re.compile(rf"{LETTER}(?:_\{{[^{{}}\s]+\}}|[\w'’′″‴]|{_CARET})*")
_FENCED_OR_WORD = re.compile(f"{FENCE}(?P<fenced>[^{FENCE}]*){FENCE}|{_WORD.pattern}")
ADDRESS = re.compile(r"(?:\b(?:https?|ftp)://|\bwww\.|\b10\.\d{4,9}/)\S+")  # a web address or a DOI
_MARKS = rf"(?:['’′″‴\d{SUBSCRIPTS}{SUPERSCRIPTS}]|{_CARET})"
_ONE = "[A-Za-zΑ-ϵ]"
_SYMBOL = re.compile(rf"(?:[Δδ]?{_ONE}|d[A-ZΑ-ϵ]|{'|'.join(GREEK)}){_MARKS}*(?:_.+)?")
_RUN = re.compile(rf"(?:{_ONE}{_MARKS}*)+")
# No article stands before these words or before Cyrillic, so an "a" that does is a symbol.
_AFTER_A_SYMBOL = re.compile(
    r"(?![ \n]+[\w\"'“‘(\u2063])| [Ѐ-ӿ]"
    r"| (?:and|or|to|is|are|was|has|on|in|at|of|by|as|for|from|with|about|onto|"
    r"into|along|through|towards?|against|lies|moves|meets|slides|turns|stays|goes|sin|cos|tan|the)(?![\w-])"
)


@dataclass(frozen=True, slots=True)
class Atom:
    """Characters in one face, with what is stacked after them."""

    text: str
    face: Face = "upright"
    primes: int = 0
    below: tuple[Atom, ...] = ()
    above: tuple[Atom, ...] = ()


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


def with_units_tied(words: str) -> str:
    """So that no line ends between a number and its unit. A word between two numbers is none."""
    return re.sub(SPACE_BEFORE_UNIT + r"(?!\w+ [-−]?\d)", "\N{NO-BREAK SPACE}", words)


def _level(scripts: str) -> str:
    return unicodedata.normalize("NFKC", scripts)


def _letters(word: str) -> str:
    """The word with a spelled-out Greek letter put in: phi, DeltaM, dphi."""
    if word[:-1] in GREEK and (word[-1].isupper() or word[:-1] == "Delta"):
        return GREEK[word[:-1]] + word[-1]
    if word[0] == "d" and word[1:] in GREEK:
        return "d" + GREEK[word[1:]]
    return GREEK.get(word, word)


def _is_symbolic(letters: str, *, short: int = 1, capitals: float = math.inf) -> bool:
    """Letters are a symbol, and no word, if there are at most `short`, or at most `capitals` in capitals."""
    return len(letters) <= short or (letters.isupper() and len(letters) <= capitals)


def _is_italic(letters: str) -> bool:
    """Whether the letters each stand for something: up to four, like OP and OaA, or a differential."""
    is_run = len(letters) <= 4 and not re.search("[a-z]{2}|[^A-Za-zΑ-ϵ]", letters)
    return _is_symbolic(letters, capitals=0) or is_run or bool(re.fullmatch("d[a-z]", letters))


def _slanted(letters: str) -> list[Atom]:
    """Latin and small Greek letters are italic; Greek capitals and Cyrillic stay upright."""
    runs = re.findall("([A-Za-zα-ωϑϕϵ]+)|([^A-Za-zα-ωϑϕϵ]+)", letters)
    return [Atom(italic, "italic") if italic else Atom(other) for italic, other in runs]


def _script(typed: str) -> list[Atom]:
    found: list[Atom] = []
    for word, other in re.findall(f"({LETTER}+)|(.)", typed):
        letters = GREEK.get(word, word)
        symbolic = word and (_is_symbolic(letters, capitals=3) or _AXES.fullmatch(letters))
        found += _slanted(letters) if symbolic else [Atom(letters or other.replace("-", "−"))]
    return found


@lru_cache(maxsize=8192)
def _read_name(typed: str) -> tuple[tuple[Atom, ...], str]:
    """A name's atoms and its plain form. Delta_x and delta_T are differences, not letters with subscripts."""
    name = re.sub(rf"\b(?:Delta_|Δ_|{_DIFFERENCE}(?=[A-Z]))(?={LETTER}(?!{LETTER}))", "Δ", printable(typed))
    found: list[Atom] = []
    unicode, at = "", 0
    while at < len(name):
        if not (stem := _STEM.match(name, at)):
            sign, marks, end = Atom(name[at]), "", at + 1
            if re.match(rf"[\d)\]|]{_CARET}", name[at:]):  # as in (1+x)^n
                sign, marks, end = _read_marks(sign, name, end)
            found.append(sign)
            unicode, at = unicode + name[at] + marks, end
            continue
        letters, at = _letters(stem[0]), stem.end()
        possessive = stem[0] == "s" and name[: stem.start()].endswith(("'", "’"))
        symbolic = _is_italic(letters) and not possessive
        *first, last = _slanted(letters) if symbolic else [Atom(letters)]
        if not symbolic and re.match(f"_{LETTER}{{2}}", name[at:]):  # friction_circle is two words
            found.append(Atom(letters + " "))
            unicode, at = unicode + letters + "_", at + 1
            continue
        marked, marks, at = _read_marks(last, name, at)
        found += [*first, marked]
        unicode += letters + marks
    return tuple(found), unicode


def _read_marks(base: Atom, name: str, at: int) -> tuple[Atom, str, int]:
    """The base with the primes and scripts that follow it, their plain form, and where they end."""
    primes, low, high = 0, "", ""
    below: list[Atom] = []
    while mark := _MARK.match(name, at):
        at, kind = mark.end(), mark.lastgroup or ""
        typed = mark[kind]
        if kind == "primes":
            primes += sum(_PRIMES[prime] for prime in typed)
        elif kind == "high":
            high += _level(typed).strip("^{}").replace("-", "−")
        else:
            below += [Atom(",")] * bool(below) + _script(_level(typed) if kind == "low" else typed)
            if kind == "low" or (typed.isdigit() and not low):
                low += subscript(typed)
            else:
                low += "_" + (f"{{{typed}}}" if kind == "braced" else GREEK.get(typed, typed))
    above = _script(high) if _STEM.search(high) else [Atom(high)] if high else []
    ticks = ("", "′", "″", "‴")[primes] if primes < 4 else "′" * primes
    return Atom(base.text, base.face, primes, tuple(below), tuple(above)), ticks + low + _raised(high), at


def _raised(script: str) -> str:
    """In Unicode's superscripts, where it has them all."""
    if set(script) <= _RAISED.keys():
        return "".join(map(_RAISED.__getitem__, script))
    script = GREEK.get(script, script)
    return f"^{script}" if len(script) == 1 else f"^{{{script}}}"


def prose(sentence: str, names: Collection[str] = ()) -> Text:
    """The sentence, with its symbols as `name` spans.

    A symbol is one of `names`, a run of them (OP, O'1D), or a word that looks like one (R, B'1, F_x, phi).
    Articles, "I", units, web addresses and panel letters such as (a) stay as they are.
    """
    spans, done, skip_to = [], 0, 0
    in_address = {at for address in ADDRESS.finditer(sentence) for at in range(*address.span())}
    for match in _FENCED_OR_WORD.finditer(sentence):
        start, word = match.start(), match[0]
        if match["fenced"] is not None:
            spans += [Span(sentence[done:start]), Span(match["fenced"], "name")]
            done = match.end()
            continue
        before = sentence[max(0, start - 8) : start]
        if start < skip_to or start in in_address or before.endswith("\\"):
            continue
        if word == "s" and re.search("\\d['’]$", before):
            continue
        if (unit := UNITS.match(sentence, start)) and _is_unit(unit[0], before, names):
            skip_to = unit.end()
            continue
        word = re.sub("['’]s$", "", word)
        if re.search(r"(^|\s)['‘]$", before):  # the last apostrophe closes a quotation
            word = re.sub("['’]$", "", word)
        end = start + len(word)
        if _is_symbol(word, before, sentence[end : end + 12], names):
            # Run together, A_wB would read as one subscript.
            parts = (run_of(word, names) if "_" in word else None) or [word]
            spans += [Span(sentence[done:start]), *(Span(part, "name") for part in parts)]
            done = end
    return tuple(span for span in (*spans, Span(sentence[done:])) if span.text)


def _is_unit(word: str, before: str, names: Collection[str]) -> bool:
    parts = re.split("[·/⋅]", word)
    if re.search(r"(?<![^\W\d])(?<!['′_])\d[ \xa0\u202f]$", before):
        return True
    named = all(part in names for part in parts)
    return not named and (
        len(parts) > 1 or before[-1:].isdigit() or (word == "N" and before.endswith(("in ", " (")))
    )


def _is_symbol(word: str, before: str, after: str, names: Collection[str]) -> bool:
    if len(word) == 1 and word.isascii():
        return _is_lone_symbol(word, before, after, names)
    if word in names:
        return True
    if word in GREEK:
        return word.islower()
    if re.fullmatch(r"[A-Za-z]['’](m|d|ll|ve|t)", word):
        return False
    if _SYMBOL.fullmatch(word):
        return True
    if re.fullmatch("[A-Z]?[a-z]+", word):  # "At" and "be" are words, whatever the points are called
        return False
    if _RUN.fullmatch(word) and not re.search("[a-z]{2}", word):
        marked = re.search(rf"['′″α-ω{SUBSCRIPTS}{SUPERSCRIPTS}]", word)
        if marked or before.endswith(("∠", "△", "|")):
            return True
    return run_of(re.sub(f"{_CARET}$", "", word).rstrip(SUPERSCRIPTS), names) is not None


def _is_lone_symbol(letter: str, before: str, after: str, names: Collection[str]) -> bool:
    if re.match(r"\.[a-z]\.", after) or re.search(r"\b[a-z]\.$", before):  # e.g., i.e.
        return False
    if letter.islower() and re.search(r"(^|\s)\($", before) and after.startswith(")"):
        return False
    if letter.islower() and before[-1:].isdigit():  # Fig. 4a, but the angle 2a
        return letter in names
    opens = not before.strip() or re.search(r"[.:;!?)]\s+$|[(\"“\n]$", before)
    if letter == "a" or (letter == "A" and opens) or (letter == "I" and letter not in names):
        return bool(_AFTER_A_SYMBOL.match(after))
    return True


def run_of(word: str, names: Collection[str]) -> list[str] | None:
    """The names that make up the word, if any do."""
    runs: dict[int, list[str]] = {0: []}
    for end in range(1, min(len(word), 40) + 1):
        if (start := next((at for at in runs if word[at:end] in names), None)) is not None:
            runs[end] = [*runs[start], word[start:end]]
    return runs.get(len(word))


def as_text(typed: str, names: Collection[str] = ()) -> Text:
    """An author's words: TeX if they are `Math`, and otherwise prose."""
    return (Span(typed, "tex"),) if isinstance(typed, Math) else prose(typed, names)


def as_label(typed: str, names: Collection[str] = ()) -> Text:
    """The words beside an object. A single word is its name, whatever it looks like."""
    is_one_name = not isinstance(typed, Math) and typed.split() == [typed] and FENCE not in typed
    return symbol(typed) if is_one_name else as_text(typed, names)


def name_text(name: str) -> Text:
    """A result's name in a table: as a symbol if it is one, such as F_forward, and otherwise as typed."""
    scripts = rf"(?:_[^\W_]+|_\{{[^{{}}]+\}}|{_CARET})*"
    parts = re.fullmatch(rf"(?:{_DIFFERENCE})?([^\W\d_]|[A-Za-z]+)['\d]*{scripts}(\([\d.]+\))?", name)
    return symbol(name) if parts and _is_symbolic(parts[1]) else plain(name)


def name_in_prose(name: str) -> str:
    """An input's or result's name, ready for `prose`: wedge_wear is two words, F_x stays, delta_T is ΔT."""
    name = re.sub(f"^{_DIFFERENCE}(?=[A-Z])", "Δ", name)
    stem = re.split("[_^]", name)[0]
    return name if _is_symbolic(GREEK.get(stem, stem), short=2, capitals=0) else name.replace("_", " ")


def is_noun(name: str, names: Container[str]) -> bool:
    """Whether a name can follow "the", like wheel or hinge's path, and is no symbol, like mcd or omega."""
    if not re.fullmatch(r"[^\W\d_]{3}[^_]*", name) or _is_symbolic(name) or name.lower() in _EVERY_GREEK:
        return False
    spells_points = len(name) == 3 and all(letter in names or letter.upper() in names for letter in name)
    is_word = not name.isascii() or re.fullmatch(r"(?=.*[aeiouyAEIOUY])[A-Za-z][a-z'-]+", name) is not None
    return " " in name or (is_word and not spells_points)


def emboldened(text: Text) -> Text:
    """With its words in bold, and so its names that are words. Symbols keep their face."""

    def is_word(span: Span) -> bool:
        word = re.fullmatch("[A-Za-z][a-z]*", as_plain((span,))) if span.kind == "name" else None
        return not _is_symbolic(word[0], short=2) if word else span.kind == "plain"

    return tuple(Span(span.text, "bold") if is_word(span) else span for span in text)
