"""The words that join a list."""

from geomkit.text.phrase import Phrase

COMMA = Phrase("{earlier}, {next}")
AND = Phrase("{earlier} and {next}")
OR = Phrase("{earlier} or {next}")
MORE = Phrase("{count} more", "{count} more")
SEMICOLON = Phrase("{earlier}; {next}")
PANEL_LETTERS = Phrase("a b c d e f g h i j k l m n o p q r s t u v w x y z", context="panel")
