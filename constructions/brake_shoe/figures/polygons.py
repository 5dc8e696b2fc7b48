"""Fig. 9: the force polygons."""

from constructions.brake_shoe.construction import steps_1_to_8
from constructions.brake_shoe.steps import step_9
from geomkit import Inputs, Plate, View


def plate(inputs: Inputs) -> Plate:
    s = inputs.sketch("Force polygons")
    brake, _, (worn,) = steps_1_to_8(s, inputs.replace(states=1))
    first_step = len(s.steps) + 1
    for reaction in worn.reactions:
        step_9(s, brake, reaction)
    steps = range(first_step, len(s.steps) + 1)
    views = (View(s, diagram=f"forces {number}", steps=steps) for number in (1, 2))
    caption = (
        "The hanger's pull T, along ED1, and the wheel's reaction F, along K1φ1 or K'1φ'1, balance P and G."
    )
    return Plate(*views, columns=1, caption=caption)
