"""Finding the symbols in a typed sentence."""

from __future__ import annotations

import re
from collections.abc import Collection

from geomkit.drawing.notation import GREEK, LETTER, SUBSCRIPTS, SUPERSCRIPTS
from geomkit.drawing.page import Span, Text

UNIT = r"(?:[kMGmµμc]?(?:N|m|Pa|J|W|g|s|Hz)|h|t|K|rad|rev|min|deg)"
_UNITS = re.compile(rf"{UNIT}[²³]?(?:[·/⋅]{UNIT}[²³]?)*(?![\w'′])")
_WORD = re.compile(rf"{LETTER}(?:_\{{[^{{}}\s]+\}}|[\w'’′″‴]|\^-?\d)*")
_MARKS = rf"(?:['’′″‴\d{SUBSCRIPTS}{SUPERSCRIPTS}]|\^-?\d)"
_ONE = "[A-Za-zΑ-ϵ]"
_SYMBOL = re.compile(rf"(?:[Δδ]?{_ONE}|d[A-ZΑ-ϵ]|{'|'.join(GREEK)}){_MARKS}*(?:_.+)?")
_RUN = re.compile(rf"(?:{_ONE}{_MARKS}*)+")
# No article stands before these words, so an "a" that does is a symbol.
_AFTER_A_SYMBOL = re.compile(
    r"(?![ \n]+[\w\"'“‘(])| (?:and|or|to|is|are|was|has|on|in|at|of|by|as|for|from|with|about|onto|into|"
    r"along|through|towards?|against|lies|moves|meets|slides|turns|stays|goes|sin|cos|tan|the)(?![\w-])"
)


def prose(sentence: str, names: Collection[str] = ()) -> Text:
    """The sentence, with its symbols as `name` spans.

    A symbol is one of `names`, a run of them (OP, O'1D), or a word that looks like one (R, B'1, F_x, phi).
    Articles, "I", units and panel letters such as (a) stay as they are.
    """
    spans, done, skip_to = [], 0, 0
    for match in _WORD.finditer(sentence):
        start, word = match.start(), match[0]
        before = sentence[max(0, start - 8) : start]
        if start < skip_to or before.endswith("\\"):
            continue
        if (unit := _UNITS.match(sentence, start)) and _is_unit(unit[0], before, names):
            skip_to = unit.end()
            continue
        word = re.sub("['’]s$", "", word)
        if re.search(r"(^|\s)['‘]$", before):  # the last apostrophe closes a quotation
            word = re.sub("['’]$", "", word)
        end = start + len(word)
        if _is_symbol(word, before, sentence[end : end + 12], names):
            # Run together, A_wB would read as one subscript.
            parts = (_run_of(word, names) if "_" in word else None) or [word]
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
    return _run_of(word.rstrip(SUPERSCRIPTS), names) is not None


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


def _run_of(word: str, names: Collection[str]) -> list[str] | None:
    """The names that make up the word, if any do."""
    runs: dict[int, list[str]] = {0: []}
    for end in range(1, min(len(word), 40) + 1):
        if (start := next((each for each in runs if word[each:end] in names), None)) is not None:
            runs[end] = [*runs[start], word[start:end]]
    return runs.get(len(word))
