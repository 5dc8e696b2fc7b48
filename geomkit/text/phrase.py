"""A sentence as one whole template, which a gettext catalogue can translate."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache
from gettext import NullTranslations
from string import Formatter
from typing import TypeVar

Field = TypeVar("Field")

_ENGLISH = NullTranslations()
_catalogue = ContextVar("catalogue", default=_ENGLISH)


@contextmanager
def translating(catalogue: NullTranslations) -> Iterator[None]:
    """Words every phrase from this catalogue, within the block."""
    token = _catalogue.set(catalogue)
    try:
        yield
    finally:
        _catalogue.reset(token)


@dataclass(frozen=True)
class Phrase:
    """Words with named {fields}. With a `plural`, the field `count` chooses the form."""

    singular: str
    plural: str | None = None

    def template(self, count: int = 1) -> str:
        """In the present language, with its fields still in braces."""
        if self.plural is None:
            return _catalogue.get().gettext(self.singular)
        return _catalogue.get().ngettext(self.singular, self.plural, count)

    @property
    def fields(self) -> list[str]:
        return [name for _, name in _parsed(self.singular) if name]

    def __call__(self, /, **fields: object) -> str:
        return "".join(map(str, self.parts(**fields)))

    def parts(self, /, **fields: Field) -> Iterator[str | Field]:
        """The words and the fields in order, for fields that are more than text, such as symbols."""
        count = fields["count"] if self.plural else 1
        assert isinstance(count, int)
        for words, name in _parsed(self.template(count)):
            if words:
                yield words
            if name is not None:
                yield fields[name]


@lru_cache(maxsize=2048)
def _parsed(template: str) -> list[tuple[str, str | None]]:
    """A field is only a name. Unlike `str.format`, this lets no catalogue reach into a field's attributes."""
    return [(words, name) for words, name, _, _ in Formatter().parse(template)]
