"""Other symbols in a sentence: all at once, however a name is typed, and inside runs such as ED1."""

import re
import unicodedata
from collections.abc import Collection, Mapping
from functools import lru_cache

from geomkit.text.spans import Span, symbol
from geomkit.text.symbols import (
    _CARET,
    _MARKS,
    _WORD,
    FENCE,
    GREEK,
    LETTER,
    SUPERSCRIPTS,
    UNITS,
    Atom,
    as_plain,
    atoms,
    is_noun,
    prose,
)

_LONGEST = 40  # letters in a run
_TAIL = r"\(\d[\d.]*\)"  # of a name such as K(0.05)
_WHOLE_WORD = re.compile(rf"(?:{_WORD.pattern})(?:(?:{_TAIL}|(?<=\d)\.\d+)(?:{_WORD.pattern}|{_MARKS}+)?)*")
_TOKEN = re.compile(f"{FENCE}[^{FENCE}]*{FENCE}|{_WHOLE_WORD.pattern}")
_POWER = re.compile(rf"(.+?)([{SUPERSCRIPTS}]+|{_CARET})?", re.DOTALL)
_UNKNOWN = re.compile(
    rf"(?:{'|'.join(GREEK)}|{LETTER}){_MARKS}*(?:(?:_\{{[^{{}}]+\}}|_[^{{}}()^]+)(?:{_CARET})?)?"
)
_SCRIPT = re.compile(r"([_^])(?:\{([^{}]+)\}|([^\W_]+))")
_FUNCTIONS = ("sin", "cos", "tan", "cot", "tg", "ctg", "arctan")
_FUNCTION = "|".join(_FUNCTIONS)
SHORT_WORDS = re.compile("a[mnst]|b[ey]|[dgnst]o|[hmw]e|i[efnst]|my|o[fnr]|u[ps]|e[gq]|vs", re.IGNORECASE)
_PANEL = re.compile(r"Figs?\.\s(?:\d+[a-z]?(?:, | and | to |–))*\d+[a-z](?:[–,] ?[a-z])*(?!\w)")
_SUM, _PRODUCT = re.compile("^-|[+−±]"), re.compile("[/·×*]")


def as_set(name: str) -> tuple[Atom, ...]:
    """What is the same for phi1, φ1 and φ₁."""
    return atoms(Span(name, "name"))


def is_expression(label: str) -> bool:
    """Whether it has an operator, as D₀/2 and −M have."""
    bare = re.sub(rf"_\{{[^{{}}]*\}}|{_CARET}|\*$", "", label)  # α_{n−1} and E* have none
    return bool(_SUM.search(bare) or _PRODUCT.search(bare))


class Renaming:
    """`labels` are the new symbols by the old. `names` are the others, of which runs are made.

    The `points` among them are also renamed inside a symbol that has no label of its own, such as DS or M_E.
    """

    def __init__(self, labels: Mapping[str, str], names: Collection[str], points: Collection[str]) -> None:
        self._points = set(map(as_set, points))
        self._typed = dict(labels)
        self._labels = {as_set(name): label for name, label in labels.items() if name}
        self._names = {*names, *labels}
        self._known = {as_set(name) for name in (*self._names, *_FUNCTIONS)}

    def __call__(self, text: str) -> str:
        """In a sentence, each new symbol is fenced, so that it is set as one and never renamed again."""
        if whole := self._label(text):
            return whole
        symbols, at = set[int](), 0
        for span in prose(text, self._names):
            if span.kind == "name":
                at = text.index(span.text, at)
                symbols.update(range(at, at + len(span.text)))
            at = text.index(span.text, at) + len(span.text)
        panels = {at for found in _PANEL.finditer(text) for at in range(*found.span())}
        parts, done, at = [], 0, 0
        while found := _TOKEN.search(text, at):
            start, at = found.span()
            if found[0].startswith(FENCE) or start in panels or text.endswith("\\", 0, start):
                continue
            if not (pieces := self._with_tail(found[0])):
                word = re.sub("['’]s$", "", re.split(r"[(.]", found[0])[0])
                if start in symbols and start + len(word) - 1 not in symbols:  # it closes a quotation
                    word = word[:-1]
                pieces, at = self._pieces(word, is_symbol=start in symbols), start + len(word)
            pieces = [part for piece in pieces for part in self._parts(piece)]
            if any(self._label(_split(piece)[0]) or self._rescripted(piece) != piece for piece in pieces):
                parts += [text[done:start], self._rewritten(pieces, text[:start], text[at:])]
                done = at
        return "".join([*parts, text[done:]]) if parts else text

    def _label(self, name: str) -> str | None:
        return self._typed.get(name) or (self._labels.get(as_set(name)) if len(name) <= _LONGEST else None)

    def _is_known(self, piece: str) -> bool:
        return as_set(piece) in self._known or as_set(_split(piece)[0]) in self._known

    def _points_in(self, word: str) -> list[str]:
        """The fewest points that the word is a run of, or none. The word "face" is no run of four."""
        runs: dict[int, list[str]] = {0: []}
        for end in range(1, min(len(word), _LONGEST) + 1):
            found = (
                [*run, word[start:end]]
                for start, run in runs.items()
                if as_set(word[start:end]) in self._points
            )
            if run := min(found, key=len, default=None):
                runs[end] = run
        run = runs.get(len(word), [])
        return [] if run[1:] and (word in GREEK or re.fullmatch(".?[a-z]{3,}", word)) else run

    def _parts(self, piece: str) -> list[str]:
        """DS and DS_max as the points that they are named after, even if they are names themselves.

        A fence parts the last point from an index that belongs to the whole.
        """
        name, power = _split(piece)
        if self._label(piece) or self._label(name) or as_set(name) in self._points:
            return [piece]
        if run := self._points_in(name):
            return [*run[:-1], run[-1] + power]
        stem = re.split("[_^(]", piece)[0]
        for letters in (stem, stem.rstrip("0123456789'′″")):
            *first, last = self._points_in(letters) or [""]
            if first:
                return [*first, last + FENCE + piece[len(letters) :]]
        return [piece]

    def _rescripted(self, piece: str) -> str:
        """With the new labels of the points that its scripts name. A small letter above is an exponent."""

        def script(found: re.Match[str]) -> str:
            typed = found[2] or found[3]
            is_word = re.fullmatch("[a-z]{2,}" if found[1] == "_" else "[a-z]+", typed) and typed not in GREEK
            parts = [] if is_word else re.split("([,/])", typed)
            runs = [self._points_in(part) or [part] for part in parts]
            labels = {name: self._label(name) for run in runs for name in run if as_set(name) in self._points}
            if not any(labels.values()):
                return found[0]
            letters = "".join(_level(labels.get(name) or name) for run in runs for name in run)
            return found[1] + (letters if len(letters) == 1 else f"{{{letters}}}")

        return _SCRIPT.sub(script, piece)

    def _with_tail(self, word: str) -> list[str]:
        """K(0.05) is one name if it is known as one, and otherwise K before a number."""
        return self._run(word) if re.search("[(.]", word) else []

    def _pieces(self, word: str, *, is_symbol: bool) -> list[str]:
        """The symbols that make up the word, or none if it is an ordinary word or a unit."""
        if is_symbol:
            return self._run(word) or [word]
        if word.isascii() and word.isalpha():
            is_word = re.fullmatch(".|.[a-z]{2,}", word) or SHORT_WORDS.fullmatch(word)
            if is_word or UNITS.fullmatch(word):
                return []
        pieces = [] if UNITS.fullmatch(word) else self._run(word)
        is_marked = bool(re.search(r"[\d_]", word)) and not re.search("[a-z]{2}", word.partition("_")[0])
        return pieces if is_marked or all(map(self._is_known, pieces)) else []

    def _run(self, word: str) -> list[str]:
        """The split that has the fewest unknown symbols, and then the fewest of all."""
        best: dict[int, tuple[int, int, list[str]]] = {0: (0, 0, [])}
        for end in range(1, min(len(word), _LONGEST) + 1):
            if end < len(word) and (not re.match(LETTER, word[end]) or self._is_in_script(word, end)):
                continue
            splits = []
            for start, (unknown, count, pieces) in best.items():
                piece = word[start:end]
                if re.search("_[^{}]*$", piece) and re.match("[a-z]", word[end:]):  # within a subscript
                    continue
                if (is_known := self._is_known(piece)) or _UNKNOWN.fullmatch(piece):
                    splits.append((unknown + (not is_known), count + 1, [*pieces, piece]))
            if splits:
                best[end] = min(splits)
        return best[len(word)][2] if len(word) in best else []

    def _is_in_script(self, word: str, at: int) -> bool:
        """Whether this place is within an exponent, or within a subscript of points, as in v_BA."""
        if re.search(rf"\^[-−]?{LETTER}*$|\{{[^}}]*$", word[:at]):
            return True
        scripts = (found for found in _SCRIPT.finditer(word) if found.start() < at < found.end())
        return any(found[3] and self._points_in(found[3]) for found in scripts)

    def _rewritten(self, pieces: list[str], before: str, after: str) -> str:
        written, has_word = [], False
        for place, piece in enumerate(pieces):
            name, power = (piece, "") if FENCE not in piece and self._label(piece) else _split(piece)
            is_difference = name == "Δ" and place + 1 < len(pieces)
            if is_difference or not (label := self._label(name)):
                written.append(self._rescripted(name + power))
                continue
            if is_expression(label) and (power or len(pieces) > 1 or _binds(label, before, after)):
                label = f"({label})"
            has_word |= is_noun(label, ())
            written.append(label + self._rescripted(power))
        fenced = (piece if " " in piece else FENCE + piece + FENCE for piece in written)
        return ("–" if has_word else "").join(fenced)


def _level(name: str) -> str:
    """As it stands within a script, which has no scripts of its own: O′1 for O'_1."""
    return re.sub(r"[_^{}\s]", "", unicodedata.normalize("NFKC", as_plain(symbol(name))))


def _split(piece: str) -> tuple[str, str]:
    """The name, and its power, or the index of the run that it ends, if it has one."""
    if FENCE in piece:
        name, _, index = piece.partition(FENCE)
        return name, index
    parts = _POWER.fullmatch(piece)
    return (parts[1], parts[2] or "") if parts else (piece, "")


def _binds(label: str, before: str, after: str) -> bool:
    """Whether a neighbour would take only part of this expression, as in R/2 or R sin ψ for R = D₀/2."""
    operators = "·×*/√" + "+−±" * bool(_SUM.search(label))
    taken_before = re.search(rf"(?:[{operators}] ?|[\d)]|\b(?:{_FUNCTION}) )$", before[-10:])
    return bool(taken_before or re.match(rf" ?[·×*/]|[(√]| (?:{_FUNCTION})\b", after))


@lru_cache(maxsize=16)
def renaming(labels: tuple[tuple[str, str], ...], names: frozenset[str], points: frozenset[str]) -> Renaming:
    """One for all the texts of a plate."""
    return Renaming(dict(labels), names, points)
