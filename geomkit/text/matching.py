"""Finding a finished text among a catalogue's templates.

A record holds its words as they were written, with names and numbers already in them. So "tension of run 3"
is matched against "tension of run {i}", and what stood for each field is translated in its turn.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from geomkit.text.catalogue import Catalogue, Key, Message
from geomkit.text.phrase import Piece, inflected, pieces_of
from geomkit.text.sentences.record import THE_OBJECT
from geomkit.text.wordless import has_words, is_reference, list_separator, localised, words_in_other_alphabets

# Where a text that no one template covers may be cut, from the widest break to the narrowest.
_SENTENCE = re.compile(r"(?<=[.?!])\s+|\s*\n\s*")
_BREAKS = (_SENTENCE, *map(re.compile, ("; ", ": ", ", ", " [=≈] ", r" (?=\()")))
_CLAUSE = re.compile(r"[.?!;:]\s")
_WRAPPED = re.compile(r"(\s+|[(“]|)(.+?)(\s+|[.:)”]|)", re.DOTALL)
_WORD = re.compile(r"[^\W\d_]+")
_NUMBER = re.compile(r"[\d.]+")
_MOST_TRIES = 20_000  # for one text, which bounds the time that a long one with no translation takes
_DEEPEST = 60
_LONGEST_NAME = 3  # words, of a field that may stay untranslated inside a translated sentence
_AS_TYPED = ("code", "file", "erratum")  # fields that a command or a program must still be able to take


class Found(NamedTuple):
    """A translation, the catalogue's entries that it was made from, and its parts that have none."""

    text: str
    entries: tuple[Key, ...] = ()
    lacking: tuple[str, ...] = ()


class _Template(NamedTuple):
    pieces: Sequence[Piece]
    message: Message
    usual_count: int  # for a plural whose text shows none
    weight: int  # the length of its own words


class _TooHardError(Exception):
    pass


class Matcher:
    """It must be called while its catalogue is the present one."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._by_word: dict[str, list[_Template]] = defaultdict(list)
        self._whole: dict[str, Found | None] = {}
        self._tries = self._depth = 0
        for message in catalogue.messages.values():
            for count, source in enumerate(filter(None, (message.text, message.plural)), 1):
                pieces = pieces_of(source)
                own = " ".join(piece.words for piece in pieces)
                if len(pieces) > 1 and not message.context and (words := _WORD.findall(own)):
                    template = _Template(pieces, message, count, len(own))
                    self._by_word[max(words, key=len).lower()].append(template)

    def __call__(self, text: str) -> Found:
        """What can't be translated stays as it is, sentence by sentence."""
        if found := self._attempt(text):
            return found
        parts = re.split(f"({_SENTENCE.pattern})", text)
        sentences = [self._attempt(part) or self._but_for_names(part) for part in parts]
        if not any(sentence.entries for sentence in sentences):
            return Found(text, lacking=(text,))
        return _joined("".join(sentence.text for sentence in sentences), sentences)

    def _attempt(self, text: str) -> Found | None:
        self._tries = self._depth = 0
        with suppress(_TooHardError):
            return self._wholly(text)
        return None

    def _wholly(self, text: str) -> Found | None:
        if text not in self._whole:
            self._spend()
            self._depth += 1
            found = self._as_one(text) or self._recased(text) or self._in_parts(text)
            self._whole[text] = found or self._by_template(text, may_span_clauses=True)
            self._depth -= 1
        return self._whole[text]

    def _spend(self) -> None:
        self._tries += 1
        if self._tries > _MOST_TRIES or self._depth > _DEEPEST:
            raise _TooHardError

    def _as_one(self, text: str) -> Found | None:
        if message := self._catalogue.messages.get((None, text)):
            return Found(message.worded(), ((None, text),))
        if text in self._catalogue.own_words:
            return Found(text)
        if message := self._catalogue.messages.get((None, text.removeprefix("the "))):
            return Found(THE_OBJECT(noun=message.worded()), ((None, message.text),))  # not word by word
        if found := self._by_template(text):
            return found
        is_foreign = any(self._catalogue.letters.isdisjoint(word) for word in words_in_other_alphabets(text))
        return None if is_foreign or has_words(text) else Found(localised(text))

    def _by_template(self, text: str, *, may_span_clauses: bool = False) -> Found | None:
        """A field that could take in the clauses beside it does so only as a last resort."""
        for template in self._templates_for(text):
            for fields in self._fittings(template.pieces, text, {}):
                spans_clauses = any(map(_CLAUSE.search, fields.values()))
                if spans_clauses == may_span_clauses and all(map(self._field, fields, fields.values())):
                    return self._filled(template, fields)
        return None

    def _field(self, name: str, value: str) -> Found | None:
        is_typed = name in _AS_TYPED and (name == "code" or " " not in value)
        return Found(value) if is_typed else self._wholly(value)

    def _recased(self, text: str) -> Found | None:
        """A clause takes a capital where it opens a sentence, and a name has underscores for spaces."""
        if text[:1].isupper() and (found := self._as_one(text[0].lower() + text[1:])):
            return found._replace(text=_opening(found.text))
        if " " in text and (None, name := text.replace(" ", "_")) in self._catalogue.messages:
            return self._as_one(name)
        return self._as_one(text.replace("_", " ")) if text.isidentifier() and "_" in text else None

    def _in_parts(self, text: str) -> Found | None:
        for pattern in _BREAKS:
            for cut in pattern.finditer(text, 1):
                head, tail = text[: cut.start()], text[cut.end() :]
                if tail and (first := self._wholly(head)) and (second := self._wholly(tail)):
                    link = list_separator(text) if cut[0] == ", " else cut[0]
                    return _joined(first.text + link + second.text, (first, second))
        wrapped = _WRAPPED.fullmatch(text)
        if wrapped and wrapped[2] != text and (inner := self._wholly(wrapped[2])):
            return inner._replace(text=wrapped[1] + inner.text + wrapped[3])
        return None

    def _but_for_names(self, text: str) -> Found:
        """A known sentence may speak of something that its author has named and not translated."""
        self._tries = self._depth = 0
        with suppress(_TooHardError):
            for template in self._templates_for(text):
                for fields in self._fittings(template.pieces, text, {}):
                    names = [value for name, value in fields.items() if not self._field(name, value)]
                    is_mostly_known = template.weight > sum(map(len, names))
                    if is_mostly_known and all(len(name.split()) <= _LONGEST_NAME for name in names):
                        return self._filled(template, fields)
        return Found(text, lacking=(text,))

    def _templates_for(self, text: str) -> list[_Template]:
        """Those whose words it has, with the most telling first."""
        words = dict.fromkeys(_WORD.findall(text.lower()))
        found = (template for word in words for template in self._by_word.get(word, ()))
        fitting = (template for template in found if all(piece.words in text for piece in template.pieces))
        return sorted(fitting, key=lambda template: -template.weight)

    def _fittings(
        self, pieces: Sequence[Piece], text: str, known: dict[str, str]
    ) -> Iterator[dict[str, str]]:
        """Each way in which the text fits these pieces."""
        self._spend()
        (words, name, _), *rest = pieces
        if not text.startswith(words):
            return
        text = text[len(words) :]
        if name is None:
            yield from [] if text else [known]
            return
        is_last = len(rest) == 1
        for end in [len(text) - len(rest[0].words)] if is_last else range(len(text) + 1):
            value = text[:end]
            fits = end >= 0 and text.startswith(rest[0].words, end) and known.get(name, value) == value
            cuts_word = not rest[0].words and re.fullmatch("[a-z]{2}", text[max(end - 1, 0) : end + 1])
            # "the {noun} {name}" is no way to translate "the force polygon".
            is_noun = words == " " and name in ("name", "span") and re.fullmatch("[a-z ]{3,}", value)
            if fits and _is_balanced(value) and not (cuts_word and end) and not is_noun:
                yield from self._fittings(rest, text[end:], known | {name: value})

    def _filled(self, template: _Template, fields: dict[str, str]) -> Found:
        values = {
            name: self._field(name, text) or Found(text, lacking=(text,)) for name, text in fields.items()
        }
        shown = fields.get("count", "")
        count = int(shown) if re.fullmatch("[0-9]{1,9}", shown) else template.usual_count
        text = ""
        pieces = pieces_of(template.message.worded(count))
        for (words, name, case), (after, _, _) in pairwise([*pieces, pieces[-1]]):
            value = values[name].text if name in values else f"{{{name}}}" if name else ""
            if (
                name in fields
                and _NUMBER.fullmatch(fields[name])
                and is_reference(words, fields[name] + after)
            ):
                value = fields[name]
            text += words + (inflected(value, case) if case else value)
        return _joined(text, [Found("", ((None, template.message.text),)), *values.values()])


def _joined(text: str, parts: Sequence[Found]) -> Found:
    entries = tuple(key for part in parts for key in part.entries)
    return Found(text, entries, tuple(lacking for part in parts for lacking in part.lacking))


def _opening(text: str) -> str:
    """With a capital, unless it starts with a symbol."""
    return text[0].upper() + text[1:] if re.match(r"[^\W\d_]{2}|[^\x00-ϵ] ", text) else text


def _is_balanced(field: str) -> bool:
    return field.count("(") == field.count(")") and field.count("“") == field.count("”")
