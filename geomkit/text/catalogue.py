"""The translations of one language, from any number of gettext files."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from gettext import NullTranslations
from typing import NamedTuple, TypeAlias

Key: TypeAlias = tuple[str | None, str]  # a context, and the text that is translated


class Message(NamedTuple):
    """An entry of a catalogue. If its text has a `plural`, then `form_for` a count picks one of `forms`."""

    context: str | None
    text: str
    plural: str | None
    forms: tuple[str, ...]
    form_for: Callable[[int], int]

    def worded(self, count: int = 1) -> str:
        return self.forms[min(self.form_for(count), len(self.forms) - 1) if self.plural else 0]


class Catalogue(NullTranslations):
    """A later message outranks an earlier one for the same text."""

    def __init__(self, language: str, decimal_sign: str, messages: Iterable[Message]) -> None:
        super().__init__()
        self.language, self.decimal_sign = language, decimal_sign
        self.messages: Mapping[Key, Message] = {(found.context, found.text): found for found in messages}

    def gettext(self, message: str) -> str:
        return found.worded() if (found := self.messages.get((None, message))) else message

    def pgettext(self, context: str, message: str) -> str:
        return found.worded() if (found := self.messages.get((context, message))) else message

    def ngettext(self, singular: str, plural: str, n: int) -> str:
        found = self.messages.get((None, singular))
        return found.worded(n) if found else super().ngettext(singular, plural, n)

    @cached_property
    def own_words(self) -> frozenset[str]:
        """What is in this language already."""
        return frozenset(form for message in self.messages.values() for form in message.forms)

    @cached_property
    def letters(self) -> frozenset[str]:
        """A word that has none of these is in another language."""
        return frozenset("".join(self.own_words))
