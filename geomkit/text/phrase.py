"""A sentence as one whole template, which a gettext catalogue can translate."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache, singledispatch
from gettext import NullTranslations
from typing import Any, NamedTuple, TypeVar

Field = TypeVar("Field")

ENGLISH = NullTranslations()

_catalogue = ContextVar("catalogue", default=ENGLISH)
# A field is only a name. Unlike `str.format`, this lets no catalogue reach into a field's attributes.
_FIELD = re.compile(r"\{([A-Za-z_][A-Za-z0-9_]*)(?::(\w+))?\}")
_LONGEST_HEAD = 4  # words at the start of a field that a grammatical case can change


@contextmanager
def translating(catalogue: NullTranslations) -> Iterator[None]:
    """Words every phrase from this catalogue, within the block."""
    token = _catalogue.set(catalogue)
    try:
        yield
    finally:
        _catalogue.reset(token)


def present_catalogue() -> NullTranslations:
    return _catalogue.get()


class Worded(str):
    """Words that are in the present language already, and so are not looked up again."""

    __slots__ = ()


class Piece(NamedTuple):
    """Words, and the field after them. A translation may ask for it in a `case`, as in {line:genitive}."""

    words: str
    field: str | None
    case: str | None


@dataclass(frozen=True)
class Phrase:
    """Words with named {fields}. With a `plural`, the field `count` chooses the form.

    A `context` sets it apart from the same letters in another sense, as the unit N from a force N.
    """

    singular: str
    plural: str | None = None
    context: str | None = None

    def template(self, count: int = 1) -> str:
        """In the present language, with its fields still in braces."""
        if self.context:
            return _catalogue.get().pgettext(self.context, self.singular)
        if self.plural is None:
            return _catalogue.get().gettext(self.singular)
        return _catalogue.get().ngettext(self.singular, self.plural, count)

    @property
    def fields(self) -> list[str]:
        return [piece.field for piece in pieces_of(self.singular) if piece.field]

    def __call__(self, /, **fields: object) -> str:
        words = "".join(map(str, self.parts(**fields)))
        return words if _catalogue.get() is ENGLISH else Worded(words)

    def parts(self, /, **fields: Field) -> Iterator[str | Field]:
        """The words and the fields in order, for fields that are more than text, such as symbols."""
        count = fields["count"] if self.plural else 1
        assert isinstance(count, int)
        for words, name, case in pieces_of(self.template(count)):
            if words:
                yield words
            if name is not None:
                yield inflected(fields[name], case) if case else fields[name]


@lru_cache(maxsize=8192)
def pieces_of(template: str) -> tuple[Piece, ...]:
    parts = [*_FIELD.split(template), None, None]
    return tuple(Piece(parts[at] or "", parts[at + 1], parts[at + 2]) for at in range(0, len(parts), 3))


@singledispatch
def inflected(field: Any, case: str) -> Any:
    """The field in a grammatical case. The catalogue gives the forms of its first words, by that context."""
    return field


@inflected.register
def _inflected_words(field: str, case: str) -> str:
    ends = [word.end() for word in re.finditer(r"[\w'’-]+", field)][:_LONGEST_HEAD]
    for end in reversed(ends):
        if (form := _catalogue.get().pgettext(case, field[:end])) != field[:end]:
            return form + field[end:]
    return field


def inflected_forms(words: str) -> set[str]:
    """As they are, and in every case that the catalogue's sentences ask for."""
    return {words, *(inflected(words, case) for case in _cases_in(_catalogue.get()))}


@lru_cache(maxsize=4)
def _cases_in(catalogue: NullTranslations) -> set[str]:
    forms = (form for message in getattr(catalogue, "messages", {}).values() for form in message.forms)
    return {case for form in forms for _, case in _FIELD.findall(form) if case}
