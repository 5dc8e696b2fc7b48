"""Figs. 8 to 11: the method, its force polygons, its flowchart and its results."""

from constructions.brake_shoe.construction import construct
from geomkit import Inputs, Plate


def construction(inputs: Inputs) -> Plate:
    return Plate(construct(inputs))
