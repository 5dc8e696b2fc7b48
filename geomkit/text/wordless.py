"""What changes with the language in text that has no words: decimal signs, units, and subscripts."""

import re
from collections.abc import Iterator

from geomkit.text.numbers import decimal_sign, unit_sign
from geomkit.text.phrase import present_catalogue
from geomkit.text.renaming import SHORT_WORDS
from geomkit.text.sentences.drawing import FUNCTION_NAMES, UNIT_NAMES
from geomkit.text.symbols import ADDRESS, FENCE, GREEK, LETTER, SUPERSCRIPTS

SUBSCRIPT = "subscript"  # the context of such entries in a catalogue

_NAME = "|".join(sorted((name.singular for name in UNIT_NAMES), key=len, reverse=True))
_UNIT = rf"(?:{_NAME})[{SUPERSCRIPTS}]*"
_UNITS = re.compile(rf"(?<![\w'′]){_UNIT}(?:[·/⋅]{_UNIT})*(?![\w'′(])")
_FUNCTIONS = {name.singular: name for name in FUNCTION_NAMES}
_FUNCTION = re.compile(rf"(?<![A-Za-z_])(?:{'|'.join(_FUNCTIONS)})(?![A-Za-z0-9])")
_SCRIPT = re.compile(r"(?<=[\w'′″)⁾])_(?:\{[^{}]*\}|[a-z]+)")
_COMPONENT = re.compile(r"(?<=\w)_[A-Z][xyz]\b")  # R_By has no word in it
_JOINED_WORDS = re.compile(r"\b([a-z]{3,})_[a-z_]+")  # other_than has no subscript, though phi_max has
_OTHER_WORD = re.compile(f"(?:(?![A-Za-zΑ-ϵµ]){LETTER}){{2,}}")
_GREEK = re.compile(rf"(?<![a-z])d?(?:{'|'.join(GREEK)})(?![a-z])")
# 1.2.3, §3.2 and (3.2) are references. A number that is part of a name, as in K(0.05), is not found here.
_DECIMAL = re.compile(r"(?<![\w.§'′])(?<![\w'′]\()(?<!§ )(?!(?<=\()[1-9]\d?\.\d\d?\))(\d+)\.(\d+)(?!\.?\d)")
_ABBREVIATION = re.compile(rf"(?<!\w){LETTER}{{1,5}}\.\s$")
_NUMBERING = re.compile(r"[1-9]\d?\.\d\d?(?![\d°%×]|\s?[=×·/*]|\s%)")
_NAMING_DECIMAL = re.compile(rf"([^\W\d_][\d_'′]*(?:\}}?{FENCE}?\()?\d+)\.(\d+)(?!\.?\d)")
_KEY = re.compile(r"[a-z]{3,}\d*(?:\.[^\s.]+)+")
_SYMBOL = re.compile(rf"{FENCE}[^{FENCE}]*{FENCE}|{ADDRESS.pattern}|(?:_\{{[^{{}}]*\}}|[\w'′″])+")


def has_words(text: str) -> bool:
    """Whether it has Latin letters that are no symbol, unit or function."""
    for pattern in (ADDRESS, _SCRIPT, _COMPONENT, _UNITS, _FUNCTION, _GREEK):
        text = pattern.sub(" ", text)
    words = re.findall("[A-Za-z][a-z]+", text)
    return any(len(word) > 2 or SHORT_WORDS.fullmatch(word) for word in words)


def is_key(name: str) -> bool:
    """Whether it is a name with a prefix, such as truss.N_AB, which is for programs to read."""
    return bool(_KEY.fullmatch(name))


def words_in_other_alphabets(text: str) -> list[str]:
    """Than Latin and Greek, in which symbols are written."""
    return [] if text.isascii() else _OTHER_WORD.findall(re.sub(r"_(?:\{[^{}]*\}|\w+)", " ", text))


def localised(text: str) -> str:
    """Its numbers, units and functions as the present language writes them. Symbols are left alone."""

    def unit(found: re.Match[str]) -> str:
        before = text[: found.start()]
        is_placed = re.search(rf"(?<![\w'′.])[\d.×{SUPERSCRIPTS}]+(?:e[-+]\d+)?\s$", before)
        is_bracketed = before.endswith(" (") and text.startswith(")", found.end())
        is_no_symbol = re.search("[a-zA-Zμ]{2}", found[0]) and found[0] not in _FUNCTIONS
        return unit_sign(found[0]) if is_placed or is_bracketed or is_no_symbol else found[0]

    def decimal(found: re.Match[str]) -> str:
        keeps_point = is_reference(found.string[: found.start()], found.string[found.start() :])
        return found[0] if keeps_point else found[1] + decimal_sign() + found[2]

    if ADDRESS.search(text):
        return text
    is_prose = words_in_other_alphabets(text)
    text = _UNITS.sub(unit, text).replace(", ", ", " if is_prose else list_separator(text))
    text = _FUNCTION.sub(lambda found: _FUNCTIONS[found[0]](), text)
    return _DECIMAL.sub(decimal, text)


def is_reference(before: str, rest: str) -> bool:
    """Whether the rest opens with the number of something that these words name, as in Fig. 2.1."""
    if not (number := _NUMBERING.match(rest)) or not _ABBREVIATION.search(before):
        return False
    after = re.match(r"\s(\w+)", rest[number.end() :])
    return not after or after[1] not in {name() for name in UNIT_NAMES}


def list_separator(text: str) -> str:
    """A comma between values would be taken for a decimal one."""
    has_values = _DECIMAL.search(text) or _NAMING_DECIMAL.search(text) or re.search(r" = [-−]?\d", text)
    return "; " if decimal_sign() == "," and has_values else ", "


def with_local_symbols(text: str) -> str:
    """H_forward with its subscript translated, and K(0.05) with the language's decimal sign."""

    def symbol(found: re.Match[str]) -> str:
        new = found[0] if ADDRESS.match(found[0]) else _SCRIPT.sub(_subscript, found[0])
        is_exposed = new != found[0] != text and FENCE not in new  # no list of names has it now
        return FENCE + new + FENCE if is_exposed else new

    text = _SYMBOL.sub(symbol, text)
    return text if ADDRESS.search(text) else _NAMING_DECIMAL.sub(rf"\1{decimal_sign()}\2", text)


def subscripts_in(text: str) -> Iterator[str]:
    """Those that are words, or short for words."""
    text = _JOINED_WORDS.sub(lambda found: found[0] if _GREEK.fullmatch(found[1]) else " ", text)
    for script in _SCRIPT.findall(ADDRESS.sub("", text)):
        yield from (word for word in re.findall("[a-z]{2,}", script) if word not in GREEK)


def _subscript(found: re.Match[str]) -> str:
    new = re.sub("[a-z]{2,}", lambda word: present_catalogue().pgettext(SUBSCRIPT, word[0]), found[0])
    runs_on = new != found[0] and "{" not in new and found.string[found.end() : found.end() + 1].isalpha()
    return f"_{{{new[1:]}}}" if runs_on else new
