"""A catalogue of a target's text, to translate."""

import re
from collections.abc import Iterable, Iterator
from itertools import count

from geomkit.api.languages import as_written, catalogue_for, every_shipped
from geomkit.api.options import StrPath
from geomkit.api.texts import texts_in_record, texts_of
from geomkit.formats.catalogues import to_po
from geomkit.methods.targets import Target, TargetLike
from geomkit.record.record import record_of
from geomkit.text.catalogue import Catalogue, Key
from geomkit.text.extraction import engine_phrases
from geomkit.text.language import looked_up
from geomkit.text.phrase import Phrase, translating
from geomkit.text.spans import Math
from geomkit.text.symbols import name_in_prose
from geomkit.text.wordless import SUBSCRIPT, subscripts_in

_SAMPLE = "9081726354"  # stands for a message's value, while its text is looked up


def strings(target: TargetLike, *, lang: StrPath | None = None, problem: str | None = None) -> str:
    """A gettext catalogue of all the target's text, as `geomkit list TARGET --strings` prints it.

    The target's own text comes first, and then the engine's. With a `lang`, the entries hold what is
    translated already, and those of the engine are left out if it ships that language. Save the catalogue
    as a .po file, fill it in, and give its path as the `lang` of anything that draws.

    >>> from geomkit import Sketch, strings
    >>> 'msgid "A wheel"' in strings(Sketch("A wheel"), lang="uk")
    True
    """
    chosen = Target.of(target, problem=problem)
    offers = chosen.artwork.all_languages
    known = catalogue_for(lang, offers, may_be_new=True)
    known = known if isinstance(known, Catalogue) else Catalogue("", ".", ())
    ready = catalogue_for(known.language or None, may_be_new=True)
    # A catalogue in any language shows which texts are templates filled in.
    index = Catalogue("", ".", [*every_shipped(offers), *known.messages.values()])
    index.letters = known.letters
    keys = list(_keys(_texts(chosen), index))
    if chosen.method and not chosen.figure:  # and what only other inputs would bring out
        keys += [key for key in index.messages if key[0] in (None, SUBSCRIPT)]
    engine = {(said.context, said.singular): (said, place) for said, place in engine_phrases().items()}
    own = [(_phrase(key, index), chosen.text) for key in dict.fromkeys(keys) if key not in engine]
    wanted = () if known.language.partition("_")[0] == "en" else engine
    unshipped = (engine[key] for key in wanted if key not in getattr(ready, "messages", ()))
    return to_po([*own, *unshipped], known, as_written(lang))


def _texts(target: Target) -> Iterator[str]:
    method, targets = target.method, [target]
    if method and not target.figure:
        targets = [target.with_figure(figure.name) for figure in method.figures]
        yield from texts_in_record(record_of(target.sketch))
        if method.exercise:
            yield from texts_in_record(record_of(method.exercise(method.values())))
    for figure in targets:
        yield from texts_of(figure.artwork.composition)
    yield from targets[0].artwork.other_texts()
    for cell in method.printed() if method and not target.figure else ():
        yield from filter(None, (cell.table, cell.row, cell.column, cell.note))


def _keys(texts: Iterable[str], index: Catalogue) -> Iterator[Key]:
    for text in dict.fromkeys(texts):
        if isinstance(text, Math):
            yield from [(None, text)] if re.search(r"\\(text|mathrm|mbox)", text) else []
            continue
        with translating(index):
            found = looked_up(index, text.replace("{}", _SAMPLE))
        yield from found.entries
        yield from (
            (None, _with_fields(name_in_prose(part) if part.isidentifier() else part))
            for part in found.lacking
        )
        yield from ((SUBSCRIPT, word) for word in subscripts_in(found.text))


def _with_fields(text: str) -> str:
    numbers = count(1)
    return re.sub(_SAMPLE, lambda _: f"{{value{next(numbers)}}}", text)


def _phrase(key: Key, index: Catalogue) -> Phrase:
    plural = index.messages[key].plural if key in index.messages else None
    return Phrase(singular=key[1], plural=plural, context=key[0])
