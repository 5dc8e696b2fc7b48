"""Fig. 10: the flowchart of the paper's program."""

from constructions.brake_shoe.construction import construct
from geomkit import Inputs, Plate


def plate(inputs: Inputs) -> Plate:
    from geomkit import Flowchart

    return Plate(Flowchart.of(construct(inputs.replace(states=1))))
