"""The method as a worksheet sets it: the shortest way by hand from the data to a worn shoe's moments.

It leaves out the new shoe's own reaction, the three printed values of μ and the plot. The unique points
come after the shoe is seated, so that they are constructed once.
"""

from collections.abc import Sequence

from constructions.brake_shoe import equations, steps, styles
from constructions.brake_shoe.as_printed import Variant
from constructions.brake_shoe.construction import balances, names, step_1, step_2, step_4, step_5
from constructions.brake_shoe.shoe import DIRECTIONS, Brake, Worn
from geomkit import Circle, Inputs, Sketch, tangent

_CORRECTED = Variant()


def exercise(inputs: Inputs) -> Sketch:
    s = inputs.sketch("Centres of wear of a hanging brake shoe")
    brake, states = step_1(s, inputs["states"])
    friction_circle = step_2(s, brake, _CORRECTED)
    step_4(s, states, _CORRECTED)
    step_5(s, brake, states, _CORRECTED)
    _seat(s, brake, states)
    _unique_points(s, brake, states, friction_circle, is_fixed=inputs["fixed_unique_point"])
    _lines_of_action(s, brake, states)
    _moments(s, brake, states)
    with s.step(
        "Add the two moments, for the excess moment ΔM.",
        why="A wagon runs both ways. If the moments of the two directions don't cancel, "
        "what is left wears one end faster: the top, if ΔM is positive.",
        cites="step 11; Fig. 11, and the text under it. The signs of the moments are ours",
    ):
        for worn in states:
            equations.excess(s, worn)
    return s


def _seat(s: Sketch, brake: Brake, states: Sequence[Worn]) -> None:
    """The paper's steps 6 and 7. Of the rest of the shoe, only the centre of weight is needed."""
    a, hinges, ends = states[0].face.A_name, names("D{}", states), names("A{}", states)
    with s.step(
        f"About {hinges}, strike the radius {a}D, to cut the wheel at {ends}. The centre of weight moves "
        f"with the shoe: find {names('S{}', states)} at DS from the hinge, and at {a}S from that end.",
        why="The wedge leaves the lower end unworn: it keeps its distance from the hinge, and lies on the "
        "wheel. The shoe is rigid, so its centre of weight keeps its distances from both.",
        cites="step 6. Carrying the centre of weight is ours",
    ):
        for worn in states:
            with styles.colour_of(s, worn):
                steps.lower_end(s, brake, worn)
                steps.centre_of_weight(s, brake, worn)
            with styles.unseen(s):  # only to check that H falls on the face
                worn.B = s.move(None, worn.B_, (worn.O_, brake.D), (brake.O, worn.D))
    with s.step(
        f"From {ends}, strike the chord AC on the wheel, to find {names('C{}', states)}.",
        why="Even pressure would act at the middle of the face, so the moment is taken about that. "
        "The face still spans g, so the chord of half of it is still AC.",
        cites="step 7; Fig. 10, box 7",
    ):
        for worn in states:
            with styles.colour_of(s, worn):
                steps.step_7(s, brake, worn)


def _unique_points(
    s: Sketch, brake: Brake, states: Sequence[Worn], friction_circle: Circle, *, is_fixed: bool
) -> None:
    """The paper's step 3: on OC if the new shoe's points serve for all, and otherwise on each OCᵢ."""
    diameters, forward, reverse = (
        name.format("") if is_fixed else names(name, states) for name in ("OC{}", "K{}", "K'{}")
    )
    with s.step(
        f"On {diameters} as diameter, draw a circle. It cuts the friction circle at the unique points: "
        f"{forward} above, for forward running, and {reverse} below, for reverse.",
        why="A tangent is square to its radius, so by Thales the circle on OC finds where a tangent from C "
        "touches the friction circle. All the forces on a short face nearly meet there, at what the paper "
        "calls a unique point. So the wheel's reaction F, their resultant, is taken to pass through it.",
        cites="step 3; (5); Figs. 3 and 4"
        if is_fixed
        else "step 3; (5). Taking the worn face's middle is ours",
    ):
        fixed = steps.step_3(s, brake, friction_circle) if is_fixed else None
        for worn in states:
            with styles.colour_of(s, worn):
                worn.unique = fixed or steps.own_unique_points(s, brake, worn, friction_circle)
            s.style(worn.unique.circle, dash="dashed", label="")
            if not fixed:
                i = worn.i
                s.claim(
                    f"C{i}K{i} touches the friction circle", tangent((worn.C, worn.unique.K), friction_circle)
                )


def _lines_of_action(s: Sketch, brake: Brake, states: Sequence[Worn]) -> None:
    with s.step(
        f"Along {names('ED{}', states)}, set off l1 from E to φ for forward running, and l'1 to "
        "φ' for reverse. Rule F's lines to them from the unique points. They cut the wheel at the centres of "
        "wear H.",
        why="F's line needs a second point. The balances of moments about the pin and about the hinge give "
        "the distances a and b of that line from them, as the ratio q. Those two perpendiculars make "
        "similar triangles with the hanger, so the line divides the hanger in the same ratio, at φ.",
        cites="step 8; (9) to (14); Fig. 5. We sign b in (10) as (12) does, "
        "and the sense of M_fr is our reading",
    ):
        for worn in states:
            equations.load_arms(s, brake.E, worn)
            for direction, K in zip(DIRECTIONS, (worn.unique.K, worn.unique.K_), strict=True):
                F_a, F_b = balances(s, brake.E, worn, direction, _CORRECTED)
                l1 = equations.second_point(s, worn, direction, F_a, F_b)
                with styles.colour_of(s, worn):
                    worn.reactions.append(reaction := steps.step_8(s, brake, worn, direction, K, l1))
                styles.line_of_action(s, reaction)


def _moments(s: Sketch, brake: Brake, states: Sequence[Worn]) -> None:
    with s.step(
        "Close a force polygon for each of F's lines, with T parallel to the hanger and F parallel to its "
        "line. Measure F, and its arm δ from the middle of the worn face: positive if F passes above.",
        why="Two unknown forces of known direction close a polygon: T along the hanger, F along its line. "
        "F misses the middle of the face by δ, so its moment M presses one end harder, which wears faster.",
        cites="step 9; (8), (15); Fig. 9",
    ):
        for reaction in (reaction for worn in states for reaction in worn.reactions):
            reaction.shoe.loads.append(loads := steps.step_9(s, brake, reaction))
            equations.sides(s, reaction, loads)
            equations.moment(s, reaction, loads)
