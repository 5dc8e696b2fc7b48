"""The reactions of one rigid body, or of two that share a hinge."""

from geomkit.mechanics.bodies.hinged import find_hinged_reactions
from geomkit.mechanics.bodies.holding import check_held, check_hinged
from geomkit.mechanics.bodies.problem import reactions
from geomkit.mechanics.bodies.rigid import find_reactions

__all__ = ["check_held", "check_hinged", "find_hinged_reactions", "find_reactions", "reactions"]
