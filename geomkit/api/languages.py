"""Choosing the catalogues for the option `lang`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from gettext import NullTranslations
from pathlib import Path
from typing import TYPE_CHECKING

from geomkit.api.options import StrPath
from geomkit.errors import InputError
from geomkit.formats.files import checked_path
from geomkit.text.catalogue import Catalogue, Message
from geomkit.text.phrase import ENGLISH

if TYPE_CHECKING:
    from geomkit.formats.catalogues import CatalogueFile

_SHIPPED = Path(__file__).parents[1] / "text" / "languages"
_CODE = re.compile("([A-Za-z]{2,3})(?:[-_][A-Za-z0-9]{2,4})*")


def catalogue_for(
    lang: StrPath | None, shipped: Iterable[Mapping[str, Path]] = (), *, may_be_new: bool = False
) -> NullTranslations:
    """A user's file outranks those that methods ship for its language, and they outrank the engine's."""
    if lang is None or (lang == "en" and not may_be_new):
        return ENGLISH
    from geomkit.formats.catalogues import read_catalogue

    offers = _offers(shipped)
    own = [] if _is_code(lang) else [read_catalogue(_existing(checked_path(lang), offers))]
    language = (own[0].language if own else str(lang)).replace("-", "_")
    codes = dict.fromkeys((language.partition("_")[0].lower(), language))
    paths = dict.fromkeys(offer[code] for offer in offers for code in codes if code in offer)
    if not own and not paths and not may_be_new:
        if "en" in codes:
            return ENGLISH
        raise InputError(f"There is no catalogue for the language {lang!r}. {_choices(offers)}")
    return _merged(language, (*map(read_catalogue, paths), *own))


def every_shipped(shipped: Iterable[Mapping[str, Path]]) -> list[Message]:
    """The entries of the engine's catalogues and of these, in all languages."""
    from geomkit.formats.catalogues import read_catalogue

    paths = (path for offer in _offers(shipped) for path in offer.values())
    return [message for path in paths for message in read_catalogue(path).messages]


def as_written(lang: StrPath | None) -> str:
    """The text of the user's own file, if the option names one."""
    from geomkit.formats.catalogues import read_catalogue

    return "" if lang is None or _is_code(lang) else read_catalogue(checked_path(lang)).text


def _is_code(lang: StrPath) -> bool:
    return isinstance(lang, str) and bool(_CODE.fullmatch(lang))


def _offers(shipped: Iterable[Mapping[str, Path]]) -> list[Mapping[str, Path]]:
    return [{path.stem: path for path in sorted(_SHIPPED.glob("*.po"))}, *shipped]


def _existing(path: Path, offers: Iterable[Mapping[str, Path]]) -> Path:
    if not path.is_file():
        raise InputError(f"There is no catalogue {path}. {_choices(offers)}")
    return path


def _choices(offers: Iterable[Mapping[str, Path]]) -> str:
    codes = ", ".join(dict.fromkeys(["en", *(code for offer in offers for code in offer)]))
    return f"Give one of {codes}, or the path of a .po file: `geomkit list TARGET --strings` starts one."


@lru_cache(maxsize=8)
def _merged(language: str, files: tuple[CatalogueFile, ...]) -> Catalogue:
    from geomkit.formats.catalogues import decimal_sign_of

    messages = (message for file in files for message in file.messages)
    return Catalogue(language, decimal_sign_of(language), messages)
