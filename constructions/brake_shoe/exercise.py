"""The method as a worksheet sets it: the shortest way by hand from the data to a worn shoe's moments.

It leaves out the new shoe's own reaction, the three printed values of μ and the plot. The unique points
come after the shoe is seated, so that they are constructed once. The student has no picture of the result,
so the captions say which crossing is meant, and name the worn shoe's points.
"""

from collections.abc import Sequence

from constructions.brake_shoe import equations, steps, styles
from constructions.brake_shoe.as_printed import Variant
from constructions.brake_shoe.construction import balances, names, step_1, step_2, step_4, step_5
from constructions.brake_shoe.shoe import DIRECTIONS, Brake, Worn
from geomkit import Circle, Inputs, Real, Sketch, tangent

_CORRECTED = Variant()


def exercise(inputs: Inputs) -> Sketch:
    s = inputs.sketch("Centres of wear of a hanging brake shoe")
    brake, states = step_1(s, inputs["states"])
    friction_circle = step_2(s, brake, _CORRECTED)
    step_4(s, states, _CORRECTED, " Take the wear Δl into the shoe, and the centre near O.")
    step_5(s, brake, states, _CORRECTED)
    _seat(s, brake, states)
    _unique_points(s, brake, states, friction_circle, is_fixed=inputs["fixed_unique_point"])
    _lines_of_action(s, brake, states, _divide_hanger(s, brake, states))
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
    copies = names("A{i}D{i}S{i}", states)
    with s.step(
        f"About {hinges}, strike the radius {a}D, to cut the wheel near A at {ends}. The centre of weight "
        f"moves with the shoe: copy the triangle {a}DS as {copies}, the same way round.",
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
        f"From {ends}, strike the chord AC up the wheel, to find {names('C{}', states)}.",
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


def _divide_hanger(s: Sketch, brake: Brake, states: Sequence[Worn]) -> list[list[Real]]:
    """Each state's l₁, forward and in reverse."""
    with s.step(
        f"The hinge is now at {names('D{}', states)}, and the weight at {names('S{}', states)}. Work out "
        "where the wheel's reaction F crosses the hanger. Its arms about E and about the hinge are a and b.",
        why="The balances of moments about the pin and about the hinge give a and b, as the ratio q. Those "
        "two perpendiculars make similar triangles with the hanger, which F's line divides in the same "
        "ratio.",
        cites="step 8; (9) to (14); Fig. 5. We sign b in (10) as (12) does, "
        "and the sense of M_fr is our reading",
    ):
        found = []
        for worn in states:
            equations.load_arms(s, brake.E, worn)
            moments = ((way, balances(s, brake.E, worn, way, _CORRECTED)) for way in DIRECTIONS)
            found.append([equations.second_point(s, worn, way, *both) for way, both in moments])
        return found


def _lines_of_action(s: Sketch, brake: Brake, states: Sequence[Worn], lengths: list[list[Real]]) -> None:
    with s.step(
        f"Along {names('ED{}', states)}, set off l1 from E to φ for forward running, and l'1 to "
        "φ' for reverse. Rule F's lines to them from the unique points. They cut the wheel at the centres of "
        "wear H.",
        why="Two points fix F's line.",
        cites="step 8",
    ):
        for worn, own in zip(states, lengths, strict=True):
            for direction, K, l1 in zip(DIRECTIONS, (worn.unique.K, worn.unique.K_), own, strict=True):
                with styles.colour_of(s, worn):
                    worn.reactions.append(reaction := steps.step_8(s, brake, worn, direction, K, l1))
                styles.line_of_action(s, reaction)


def _moments(s: Sketch, brake: Brake, states: Sequence[Worn]) -> None:
    with s.step(
        "Close a force polygon for each of F's lines, with the hanger's pull T parallel to "
        f"{names('ED{}', states)}, and F parallel to its line. "
        f"Measure F, and its arm δ from {names('C{}', states)}: positive if F passes above.",
        why="Two unknown forces of known direction close a polygon: T along the hanger, F along its line. "
        "F misses the middle of the face by δ, so its moment M presses one end harder, which wears faster.",
        cites="step 9; (8), (15); Fig. 9",
    ):
        for reaction in (reaction for worn in states for reaction in worn.reactions):
            reaction.shoe.loads.append(loads := steps.step_9(s, brake, reaction))
            equations.sides(s, reaction, loads)
            equations.moment(s, reaction, loads)
