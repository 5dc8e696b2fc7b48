"""The shapes' nouns, and why an operation fails. An operation's own wording stands at its definition."""

from geomkit.text.phrase import Phrase

_NOUNS = (
    Phrase("point"), Phrase("vector"), Phrase("line"), Phrase("ray"), Phrase("segment"),
    Phrase("circle"), Phrase("arc"), Phrase("polygon"), Phrase("conic"), Phrase("curve"),
    Phrase("region"), Phrase("force"), Phrase("couple"), Phrase("side"), Phrase("mark"),
)  # fmt: skip
NOUNS = {noun.singular: noun for noun in _NOUNS}
