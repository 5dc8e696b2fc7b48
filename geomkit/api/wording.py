"""Drawing in the language and to the digits that were asked for, and warning of words that went amiss."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from geomkit.api.artwork import Artwork
from geomkit.api.languages import catalogue_for
from geomkit.api.options import SaveOptions, check_option_names
from geomkit.drawing.edits import noting_rephrased
from geomkit.errors import RunWarning
from geomkit.text.catalogue import Key
from geomkit.text.language import noting_untranslated
from geomkit.text.numbers import showing_digits
from geomkit.text.phrase import present_catalogue, translating

_NAMED = 3  # of the texts with no translation, in a warning
_LIVE_NUMBER = re.compile("\0[0-9]+\0")  # what stands for one in a lesson's sentences


@dataclass
class Slips:
    """The texts that a catalogue lacked, and whether each key of a style, by its section, matched."""

    untranslated: dict[Key, None] = field(default_factory=dict)
    matches: dict[tuple[str, str], bool] = field(default_factory=dict)


@contextmanager
def worded_quietly(artwork: Artwork | None, options: SaveOptions) -> Iterator[Slips]:
    """Whatever is laid out or written within the block follows the options `lang` and `digits`."""
    check_option_names(options)
    slips, lang = Slips(), options.get("lang")
    offers = artwork.all_languages if artwork else ()
    catalogue = present_catalogue() if lang is None else catalogue_for(lang, offers)
    with translating(catalogue), showing_digits(options.get("digits")):
        with noting_untranslated(slips.untranslated), noting_rephrased() as rephrased:
            yield slips
        if artwork and options.get("style"):
            from geomkit.api.unmatched import style_matches

            slips.matches = style_matches(artwork, options, rephrased)


@contextmanager
def worded(artwork: Artwork | None, options: SaveOptions) -> Iterator[None]:
    """As `worded_quietly`, and then warns."""
    with worded_quietly(artwork, options) as slips:
        yield
    warn_of([slips])


def warn_of(several: Sequence[Slips]) -> None:
    """A style may name what only one of the figures has."""
    from geomkit.formats.limits import excerpt

    texts = (text for slips in several for _, text in slips.untranslated)
    untranslated = list(dict.fromkeys(_LIVE_NUMBER.sub("{}", text) for text in texts))
    if untranslated:
        more = f", and {len(untranslated) - _NAMED} more" * (len(untranslated) > _NAMED)
        named = ", ".join(map(excerpt, untranslated[:_NAMED])) + more
        remedy = "`geomkit list TARGET --strings --lang …` gives a catalogue to fill in."
        warnings.warn(f"there is no translation of {named}. {remedy}", RunWarning, stacklevel=2)
    matched = {key for slips in several for key, is_matched in slips.matches.items() if is_matched}
    if keys := dict.fromkeys(key[1] for slips in several for key in slips.matches if key not in matched):
        message = f"nothing that was drawn matches the style's {', '.join(keys)}."
        warnings.warn(message, RunWarning, stacklevel=2)
