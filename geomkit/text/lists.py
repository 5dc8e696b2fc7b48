"""Lists in words. To count things, use a `Phrase` with a plural."""

from collections.abc import Iterable
from functools import reduce

from geomkit.text.phrase import Phrase
from geomkit.text.sentences.lists import AND, COMMA, MORE, OR

__all__ = ["AND", "COMMA", "OR", "chained", "listed"]


def listed(words: Iterable[str], last: Phrase = AND, *, most: int | None = None) -> str:
    """A, B and C. A list of more than `most` ends in a count: A, B and 3 more."""
    items = list(words)
    if most is not None and len(items) > most:
        items[most:] = [MORE(count=len(items) - most)]
    return last(earlier=chained(items[:-1], COMMA), next=items[-1]) if len(items) > 1 else "".join(items)


def chained(words: Iterable[str], link: Phrase = AND) -> str:
    """With the same link between every two: A and B and C."""
    return reduce(lambda earlier, word: link(earlier=earlier, next=word), list(words) or [""])
