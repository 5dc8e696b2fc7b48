"""Lists in words. To count things, use a `Phrase` with a plural."""

from collections.abc import Iterable, Sequence
from functools import reduce

from geomkit.text.phrase import Phrase
from geomkit.text.sentences.lists import AND, COMMA, MORE, OR, PANEL_LETTERS, SEMICOLON
from geomkit.text.spans import Text, phrased

__all__ = [
    "AND",
    "COMMA",
    "OR",
    "SEMICOLON",
    "chained",
    "chained_texts",
    "listed",
    "listed_texts",
    "panel_letter",
]


def listed(words: Iterable[str], last: Phrase = AND, *, most: int | None = None) -> str:
    """A, B and C. A list of more than `most` ends in a count: A, B and 3 more."""
    items = list(words)
    if most is not None and len(items) > most:
        items[most:] = [MORE(count=len(items) - most)]
    return last(earlier=chained(items[:-1], COMMA), next=items[-1]) if len(items) > 1 else "".join(items)


def chained(words: Iterable[str], link: Phrase = AND) -> str:
    """With the same link between every two: A and B and C."""
    return reduce(lambda earlier, word: link(earlier=earlier, next=word), list(words) or [""])


def listed_texts(texts: Sequence[Text]) -> Text:
    """As `listed`, for text that is set in spans."""
    return chained_texts([chained_texts(texts[:-1], COMMA), texts[-1]] if len(texts) > 1 else texts)


def chained_texts(texts: Iterable[Text], link: Phrase = AND) -> Text:
    """As `chained`, for text that is set in spans."""
    return reduce(lambda earlier, text: phrased(link, earlier=earlier, next=text), list(texts) or [()])


def panel_letter(latin: str) -> str:
    """The letter that has the same place in the present language's alphabet."""
    return dict(zip(PANEL_LETTERS.singular.split(), PANEL_LETTERS().split(), strict=False)).get(latin, latin)
