"""Fig. 8: the method, at true scale or with its points spread out."""

from constructions.brake_shoe import graph
from constructions.brake_shoe.construction import construct_with_positions
from geomkit import Inputs, Plate, View


def construction(inputs: Inputs) -> Plate:
    s, _ = construct_with_positions(inputs)
    polygons = (View(s, diagram=f"forces {number}") for number in (1, 2))
    return Plate(View(s), *polygons, View(s, diagram=graph.DIAGRAM, scale_bar=False, details=False))
