"""A step as moves: one to a stroke, each with a sentence that names only what is already drawn."""

from geomkit.record.moves.cutting import moves_of
from geomkit.record.moves.live import Amount, Choice, Mention, NumberName, UntellableError
from geomkit.record.moves.naming import Namer
from geomkit.record.moves.notation import Notation
from geomkit.record.moves.strokes import Move

__all__ = [
    "Amount",
    "Choice",
    "Mention",
    "Move",
    "Namer",
    "Notation",
    "NumberName",
    "UntellableError",
    "moves_of",
]
