"""Gettext's .po files, through Babel."""

import codecs
import gettext
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import lru_cache
from io import BytesIO, StringIO
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from babel import Locale, UnknownLocaleError
from babel.core import get_global
from babel.messages import Catalog
from babel.messages import Message as Entry
from babel.messages.pofile import PoFileError, read_po, write_po
from babel.numbers import get_decimal_symbol

from geomkit.errors import InputError
from geomkit.formats.limits import excerpt
from geomkit.text.catalogue import Catalogue, Message
from geomkit.text.phrase import Phrase, pieces_of

_MOST_BYTES = 5_000_000
_COMPILED = (b"\xde\x12\x04\x95", b"\x95\x04\x12\xde")  # how a .mo file starts
_OPENS_TEXT = re.compile(r'(?:msg[\w\[\]]+ +|(?="))(.*)')
_QUOTED = re.compile(r'"(?:[^\\]|\\.)*"')
_ESCAPED = frozenset("\a\b\f\r\t\v")  # what \alpha, \frac or \text becomes with only one backslash


class CatalogueFile(NamedTuple):
    language: str  # as its header states it, or ""
    messages: tuple[Message, ...]
    text: str  # as it is written, with its comments and its unfinished entries


def read_catalogue(path: Path) -> CatalogueFile:
    """Without the entries that are empty, or marked fuzzy."""
    try:
        with path.open("rb") as file:
            return _parsed(file.read(_MOST_BYTES + 1))
    except OSError as error:
        raise InputError(f"The catalogue {path} can't be read: {error.strerror}.") from None
    except InputError as error:
        raise InputError(f"Catalogue {path}: {error}") from None


def decimal_sign_of(language: str) -> str:
    """A comma or a point."""
    with suppress(UnknownLocaleError, ValueError):
        return "," if get_decimal_symbol(Locale.parse(language)) == "," else "."
    return "."


def with_region(tag: str) -> str:
    """With the likeliest one, if it has none: "uk-UA"."""
    likely = get_global("likely_subtags").get(tag)
    return f"{tag}-{likely.rpartition('_')[2]}" if likely else tag


def english_name_of(tag: str) -> str:
    """Empty if it is unknown."""
    return str(Locale("en").languages.get(tag.partition("-")[0].lower(), ""))


def to_po(phrases: Iterable[tuple[Phrase, str]], known: Catalogue, earlier: str = "") -> str:
    """All of an `earlier` file, and then each new phrase with its place and any `known` translation."""
    file = read_po(StringIO(earlier))
    with suppress(UnknownLocaleError, ValueError):
        file.locale = known.language or None
    for phrase, place in phrases:
        if file.get(phrase.singular, phrase.context):
            continue
        message = known.messages.get((phrase.context, phrase.singular))
        forms = message.forms if message else ("",) * file.num_plurals
        source = (phrase.singular, phrase.plural) if phrase.plural else phrase.singular
        words = forms if phrase.plural else forms[0]
        file.add(source, words, auto_comments=[place], context=phrase.context).flags.clear()
    written = BytesIO()
    write_po(written, file, width=0, omit_header=True)
    header = {
        "Language": known.language,
        "Content-Type": "text/plain; charset=UTF-8",
        **({"Plural-Forms": file.plural_forms} if file.locale else {}),
    }
    lines = ['msgid ""', 'msgstr ""', *(f'"{name}: {value}\\n"' for name, value in header.items())]
    return "\n".join([*lines, "", written.getvalue().decode().strip()])


@lru_cache(maxsize=16)
def _parsed(data: bytes) -> CatalogueFile:
    if len(data) > _MOST_BYTES:
        raise InputError(f"It is larger than the limit of {_MOST_BYTES // 10**6} MB.")
    if data.startswith(_COMPILED):
        raise InputError("It is a compiled .mo file. Give the .po file that it was made from.")
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = re.sub("\r\n?", "\n", data.decode("utf-16" if is_wide else "utf-8-sig"))
        file = read_po(StringIO(text), abort_invalid=True)
        form_for = gettext.c2py(file.plural_expr)
        if not all(0 <= form_for(count) < file.num_plurals for count in range(200)):
            raise ValueError("its Plural-Forms pick a form that there isn't")
    except UnicodeDecodeError:
        raise InputError("It isn't UTF-8. Give the .po file, saved in that encoding.") from None
    except PoFileError as error:
        raise InputError(f"Line {error.lineno + 1} isn't in gettext's form: {excerpt(error.line)}.") from None
    except (ValueError, LookupError, ArithmeticError) as error:
        raise InputError(f"It isn't in gettext's form, or its header is wrong: {error}.") from None
    if "msgid" not in text:
        raise InputError("It has no entries. `geomkit list TARGET --strings` gives one to start from.")
    _check_lines(text, file)
    messages = (_message(entry, form_for) for entry in file if entry.id and not entry.fuzzy)
    return CatalogueFile(str(file.locale_identifier or ""), tuple(filter(None, messages)), text)


def _check_lines(text: str, file: Catalog) -> None:
    """Babel takes a text's first and last letters for its quotes, and passes over a repeated entry."""
    lines, read = [line.strip() for line in text.split("\n")], {entry.lineno for entry in file}
    for number, (line, following) in enumerate(pairwise([*lines, ""]), 1):
        if (opened := _OPENS_TEXT.fullmatch(line)) and not _QUOTED.fullmatch(opened[1]):
            raise InputError(f'Line {number} needs its text between straight quotes ("): {excerpt(line)}.')
        is_header = line == 'msgid ""' and not following.startswith('"')
        if line.startswith("msgid ") and not is_header and number not in read:
            raise InputError(f"Line {number} repeats an earlier entry: {excerpt(line)}. Keep one of them.")


def _message(entry: Entry, form_for: Callable[[int], int]) -> Message | None:
    text, plural = (entry.id, None) if isinstance(entry.id, str) else entry.id
    forms = (entry.string,) if isinstance(entry.string, str) else tuple(entry.string or ())
    if not forms or not all(forms):
        return None
    for form in forms:
        if _ESCAPED.intersection(form).difference(text):
            raise InputError(f"Line {entry.lineno}: type each backslash twice in {excerpt(form)}.")
        unknown = _fields_in(form) - _fields_in(text) - _fields_in(plural or "")
        lost = _fields_in(text) - _fields_in(form) - ({"count"} if plural else set())
        if unknown or lost:
            fault = f"has a field {{{min(unknown)}}} of its own" if unknown else f"lacks {{{min(lost)}}}"
            raise InputError(f"Line {entry.lineno}: the translation of {excerpt(text)} {fault}.")
    return Message(entry.context, text, plural, forms, form_for)


def _fields_in(template: str) -> set[str]:
    """Braces in TeX, or after _ or ^, may only group."""
    if re.search(r"\\[A-Za-z]", template):
        return set()
    return {name for words, name, _ in pieces_of(template) if name and not words.endswith(("_", "^"))}
