"""The words that join a list."""

from geomkit.text.phrase import Phrase

COMMA = Phrase("{earlier}, {next}")
AND = Phrase("{earlier} and {next}")
OR = Phrase("{earlier} or {next}")
MORE = Phrase("{count} more", "{count} more")
SEMICOLON = Phrase("{earlier}; {next}")
