"""The words of the lesson's moves and of its practice. See `lesson.py` for how the page names them."""

from geomkit.text.phrase import Phrase

PRACTISE = Phrase("Practise")
PRACTISE_TIP = Phrase("Make each move yourself, and have it checked")
BY_MOVE = Phrase("Move by move")
BY_MOVE_TIP = Phrase("Go move by move, or step by step (M)")
HELP_MOVES = Phrase("the previous or next move")
