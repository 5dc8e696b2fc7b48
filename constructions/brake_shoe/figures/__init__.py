"""The paper's figures, in its order."""

from constructions.brake_shoe.figures import method
from geomkit import Figure

FIGURES = (Figure("fig-08", "Construction of the centres of wear of a worn shoe", method.construction),)
