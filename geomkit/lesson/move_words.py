"""A move's sentence for the page. See StepMove in web/moves.d.ts."""

from geomkit.lesson.nodes import Json
from geomkit.lesson.words import Words
from geomkit.record.moves import Move


def move_words(move: Move, words: Words) -> Json:
    return words.live(move.live_words)
