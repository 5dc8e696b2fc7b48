"""A straight beam: its funicular polygon, and its diagrams of shear and bending moment."""

from geomkit.mechanics.beams.problem import Beam, beam

__all__ = ["Beam", "beam"]
