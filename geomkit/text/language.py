"""An author's text in the present language. The record keeps it as it was written."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache

from geomkit.text.catalogue import Catalogue, Key
from geomkit.text.matching import Found, Matcher
from geomkit.text.numbers import decimal_sign
from geomkit.text.phrase import Worded, present_catalogue
from geomkit.text.spans import Math
from geomkit.text.symbols import FENCE
from geomkit.text.wordless import SUBSCRIPT, has_words, is_key, subscripts_in, with_local_symbols

_TEX_WORDS = re.compile(r"\\(?:text[a-z]*|mbox)\s*\{([^{}]*)\}")
_untranslated: ContextVar[dict[Key, None] | None] = ContextVar("untranslated", default=None)


def present_language() -> str:
    """Its code, such as "uk"."""
    return getattr(present_catalogue(), "language", "") or "en"


def language_tag() -> str:
    """As documents state it: "pt-BR". A user's catalogue may give anything as its language."""
    tag = re.match("[A-Za-z]{2,3}(_[A-Za-z0-9]{2,4})*(?![A-Za-z0-9])", present_language())
    return tag[0].replace("_", "-") if tag else "und"


def is_translating() -> bool:
    return isinstance(present_catalogue(), Catalogue)


@contextmanager
def noting_untranslated(noted: dict[Key, None]) -> Iterator[None]:
    """Adds each text that the catalogue is found to lack, within the block."""
    token = _untranslated.set(noted)
    try:
        yield
    finally:
        _untranslated.reset(token)


def translated(text: str, renamed: Callable[[str], str] = str) -> str:
    """What has no translation stays as it is. A translation has the symbols that its source has, so it is
    `renamed` before they too take the language's form.
    """
    catalogue = present_catalogue()
    if not isinstance(catalogue, Catalogue):
        return text if isinstance(text, Math) else renamed(text)
    if isinstance(text, Math):
        return Math(_formula(catalogue, text))
    if is_key(text) and (None, text) not in catalogue.messages:
        return renamed(text)
    found = Found(text) if isinstance(text, Worded) else looked_up(catalogue, text)
    text = renamed(found.text)
    if (noted := _untranslated.get()) is not None:
        words = () if found.lacking else (word for word in subscripts_in(text) if len(word) > 2)
        keys = [*((None, part) for part in found.lacking), *((SUBSCRIPT, word) for word in words)]
        noted.update((key, None) for key in keys if key not in catalogue.messages)
    return Worded(with_local_symbols(text))


def as_field(name: str) -> str:
    """An author's words for a phrase that will be `translated` as a whole, so that its symbols can wait."""
    catalogue = present_catalogue()
    if not isinstance(catalogue, Catalogue):
        return name
    found = looked_up(catalogue, name)
    if (noted := _untranslated.get()) is not None:
        noted.update(((None, part), None) for part in found.lacking)
    return Worded(found.text)


def shown_name(name: str) -> str:
    """The name of an input, a result or a preset, for a reader: as it is typed, unless it is translated."""
    return translated(name).replace(FENCE, "")


@lru_cache(maxsize=16384)
def looked_up(catalogue: Catalogue, text: str) -> Found:
    """The catalogue must be the present one."""
    return _matcher(catalogue)(text)


@lru_cache(maxsize=8)
def _matcher(catalogue: Catalogue) -> Matcher:
    return Matcher(catalogue)


def _formula(catalogue: Catalogue, tex: str) -> str:
    is_known = (None, tex) in catalogue.messages or tex in catalogue.own_words
    if (
        not is_known
        and any(map(has_words, _TEX_WORDS.findall(tex)))
        and (noted := _untranslated.get()) is not None
    ):
        noted[None, tex] = None
    if (None, tex) in catalogue.messages or decimal_sign() == ".":
        return catalogue.gettext(tex)
    return re.sub(r"(?<=\d)\.(?=\d)", f"{{{decimal_sign()}}}", tex)
