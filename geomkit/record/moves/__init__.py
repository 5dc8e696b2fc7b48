"""A step as moves: one to a stroke, each with a sentence that names only what is already drawn."""

from geomkit.record.moves.cutting import moves_of
from geomkit.record.moves.notation import Notation
from geomkit.record.moves.strokes import Move

__all__ = ["Move", "Notation", "moves_of"]
