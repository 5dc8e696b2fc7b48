"""Fig. 9: the force polygons, under the lines of action that their sides are parallel to."""

import math

from constructions.brake_shoe import equations
from constructions.brake_shoe.construction import steps_1_to_8
from constructions.brake_shoe.figures.setting import corners, draw_seated
from constructions.brake_shoe.shoe import FORWARD, Brake, Loads, Reaction, Worn
from constructions.brake_shoe.steps import step_9
from constructions.brake_shoe.styles import draw_hanger
from constructions.common import DOWN, LEFT
from geomkit import Inputs, Plate, Shape, Sketch, View

_LONGEST_SIDE = 112  # mm, which leaves room for a detail beside it
_STANDARD = (1, 2, 2.5, 4, 5, 10)


def plate(inputs: Inputs) -> Plate:
    s = inputs.sketch("Force polygons")
    brake, _, (worn,) = steps_1_to_8(s, inputs.replace(states=1))
    first_step = len(s.steps) + 1
    drawn = _lines_of_action(s, brake, worn)
    found = [_polygon(s, brake, reaction) for reaction in worn.reactions]
    steps = range(first_step, len(s.steps) + 1)
    tail_of_push = worn.D - LEFT * (s["wheel_radius"] / 5)
    frame = [*corners(s, brake), brake.E, tail_of_push, *(reaction.K for reaction in worn.reactions)]
    shoe = View(s, title="The lines of action", only=drawn, frame=frame, max_height=72, steps=steps)
    # The two are to be compared, so they share a scale.
    sizes = s["push"], s["weight"], *(size for loads in found for size in (loads.F, loads.T))
    least = max(abs(float(size)) for size in sizes) / _LONGEST_SIDE
    decade = 10.0 ** math.floor(math.log10(least))
    scale = min(digit * decade for digit in _STANDARD if digit * decade >= least)
    polygons = (View(s, diagram=f"forces {number}", scale=scale, steps=steps) for number in (1, 2))
    caption = (
        "The hanger's pull T, along ED1, and the wheel's reaction F, along its line in (a), balance P and G. "
        "The paper has one polygon; (a) and the second direction are ours."
    )
    return Plate(shoe, *polygons, columns=1, caption=caption)


def _lines_of_action(s: Sketch, brake: Brake, worn: Worn) -> list[Shape]:
    with s.step(
        "Take the worn shoe from Fig. 8, with the loads P and G, the hanger ED1, "
        "and F's line for each direction.",
        why="A polygon needs each force's direction, and the size of all but two. "
        "The sizes of T and F are what it will give.",
        cites="steps 8 and 9; Fig. 8",
    ):
        drawn = [*draw_seated(s, brake, worn), *draw_hanger(s, brake, worn.D), brake.E, worn.D]
        with s.styled(view="main"):
            drawn.append(s.mark.arrow(worn.D - LEFT * (s["wheel_radius"] / 5), worn.D, "P"))
            s.style(drawn[-1], side="above")
            drawn.append(s.mark.arrow(worn.S, worn.S + DOWN * (s["wheel_radius"] / 5), "G"))
        with s.styled(role="centre", view="details"):
            drawn.append(s.line(brake.E, worn.D))
        for reaction in worn.reactions:
            s.style(reaction.K, reaction.phi, visible=True)
            drawn += [reaction.K, reaction.phi, reaction.line]
    return drawn


def _polygon(s: Sketch, brake: Brake, reaction: Reaction) -> Loads:
    forward = (
        "Running forward, lay off P and G to scale, "
        "and close the polygon with parallels to the hanger and to F's line.",
        "The shoe is at rest, so its four forces add up to nothing: tip to tail, they return to their start. "
        "The two parallels meet in only one point, which fixes both sizes.",
    )
    reverse = (
        "Do the same in reverse, with F's other line.",
        "The drag now lifts the shoe, so the hanger has less to hold. "
        "F itself changes little, and the paper takes it to be the same.",
    )
    caption, why = forward if reaction.direction == FORWARD else reverse
    cites = "step 9; (8); Fig. 9" if reaction.direction == FORWARD else "step 9; (8); the text after (15)"
    with s.step(caption, why=why, cites=cites, formula="P + G + T + F = 0"):
        loads = step_9(s, brake, reaction)
        equations.sides(s, reaction, loads)
    return loads
