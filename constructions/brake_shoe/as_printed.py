"""Where the print differs from what is right, and the printed steps that `--as-printed` runs."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from constructions.brake_shoe import steps
from constructions.brake_shoe.shoe import Brake, Direction, Loads, Reaction, UniquePoints, Worn
from geomkit import Circle, Erratum, Point, Real, Sketch, cos, distance, tan


@dataclass(frozen=True)
class Variant:
    """The steps that an erratum can replace. The defaults are the correct ones."""

    step_2: Callable[[Sketch, Brake, Real], Circle] = steps.step_2
    step_3: Callable[[Sketch, Brake, Circle], UniquePoints] = steps.step_3
    step_4: Callable[[Sketch, Worn, Real], None] = steps.step_4
    hinge_path: Callable[[Sketch, Brake], Circle] = steps.hinge_path
    step_7: Callable[[Sketch, Brake, Worn, Circle], None] = steps.step_7
    step_8: Callable[[Sketch, Brake, Worn, Direction, Point], Reaction] = steps.step_8
    step_9: Callable[[Sketch, Brake, Reaction], Loads] = steps.step_9


def _arctangent(s: Sketch, brake: Brake, mu: Real) -> Circle:
    """With μ = arctan ψ, ψ is tan μ, so tan ψ is tan(tan μ)."""
    return steps.step_2(s, brake, tan(tan(mu)))


def _circle_twice_the_size(s: Sketch, brake: Brake, friction_circle: Circle) -> UniquePoints:
    """The circle of radius R about O₁ misses the friction circle, so the step stops at their meeting."""
    too_large = s.circle(s.midpoint(None, brake.O, brake.C), radius=s["wheel_radius"])
    s.meet(None, friction_circle, too_large, left_of=(brake.O, brake.C))
    return steps.step_3(s, brake, friction_circle)


def _arcs_of_half_the_radius(s: Sketch, worn: Worn, R: Real) -> None:
    steps.step_4(s, worn, R / 2)


def _arc_of_radius_AB(s: Sketch, worn: Worn, R: Real) -> None:
    A, B = worn.face.A, worn.face.B
    worn.B_ = steps.worn_top(s, f"B'{worn.i}", A, B, worn.wear)
    about_A, about_B_ = s.compass(A, radius=R), s.compass(worn.B_, radius=distance(A, worn.B_))
    worn.O_ = s.meet(f"O'{worn.i}", about_A, about_B_, left_of=(A, worn.B_))


def _path_about_O(s: Sketch, brake: Brake) -> Circle:
    """O takes the place of the pin E."""
    return steps.hinge_path(s, replace(brake, E=brake.O))


def _whole_chord(s: Sketch, brake: Brake, worn: Worn, friction_circle: Circle) -> None:
    """B takes the place of C, so the chord struck is AB."""
    steps.step_7(s, replace(brake, C=brake.B), worn, friction_circle)


def _new_shoes_K(s: Sketch, brake: Brake, worn: Worn, direction: Direction, _: Point) -> Reaction:
    return steps.step_8(s, brake, worn, direction, s[f"K{direction.prime}"])


def _other_sign_of_M_fr(s: Sketch, brake: Brake, worn: Worn, direction: Direction, K: Point) -> Reaction:
    opposite = direction._replace(sense=-direction.sense)
    return replace(steps.step_8(s, brake, worn, opposite, K), direction=direction)


def _radial_push(s: Sketch, brake: Brake, reaction: Reaction) -> Loads:
    return steps.step_9(s, brake, reaction)._replace(F=s["push"] * cos(s["drop_angle"]))


VARIANTS = {
    None: Variant(),
    "friction-angle": Variant(step_2=_arctangent),
    "unique-circle": Variant(step_3=_circle_twice_the_size),
    "step-4": Variant(step_4=_arcs_of_half_the_radius),
    "arc-about-b": Variant(step_4=_arc_of_radius_AB),
    "hinge-path": Variant(hinge_path=_path_about_O),
    "step-7": Variant(step_7=_whole_chord),
    "step-8": Variant(step_8=_new_shoes_K),
    "hinge-moment": Variant(step_8=_other_sign_of_M_fr),
    "radial-push": Variant(step_9=_radial_push),
}

ERRATA = (
    Erratum("friction-angle", place="(6)", printed="φₖ = arctan ψ", correct="φₖ = tan ψ",
            evidence="Equation (4) follows only from the second.", runnable=True),
    Erratum("right-angle", place="under Fig. 4", printed="∠OCc is right", correct="∠OcC is right"),
    Erratum("unique-circle", place="Fig. 10, box 2", printed="the circle of unique points has radius 0.5·D₀",
            correct="0.25·D₀, as in the text", evidence="The larger circle misses the friction circle.",
            runnable=True),
    Erratum("step-4", place="steps 3 and 4", printed="the arcs to O′ have radius R₀, defined as 0.25·D₀",
            correct="they have the wheel's radius", evidence="As printed, the arcs of step 5 miss.",
            runnable=True),
    Erratum("arc-about-b", place="Fig. 10, box 4", printed="the arc about B′ has radius AB",
            correct="it has the wheel's radius", runnable=True),
    Erratum("hinge-path", place="Fig. 10, box 5", printed="the hinge's path is centred on O",
            correct="it is centred on E", evidence="Concentric circles don't meet.", runnable=True),
    Erratum("step-7", place="step 7", printed="strike the chord of the whole arc AB",
            correct="strike the chord of half of it, as in Fig. 10",
            evidence="The whole chord leads to the top of the face, not to its middle.", runnable=True),
    Erratum("step-8", place="step 8", printed="the new shoe's K serves every worn state",
            correct="K moves with the bisector of the face", runnable=True),
    Erratum("hinge-moment", place="(10)", printed="going forward, M_fr has the sign of the weight's moment",
            correct="it has the other sign, since it opposes the drag", runnable=True),
    Erratum("signed-lengths", place="(13)", printed="l₁ + l₂ = l, with φ between E and D",
            correct="true only of signed lengths: φ may lie beyond D"),
    Erratum("radial-push", place="Fig. 3", printed="F = P cos α",
            correct="an approximation; the force polygon gives F", runnable=True),
    Erratum("reversal", place="after (15)", printed="F doesn't change on reversal",
            correct="it changes by about 1%"),
    Erratum("subscripts", place="conclusions 3 and 7", printed="в and н mean upper and lower",
            correct="they mean forward and reverse, as in step 8"),
    Erratum("items", place="text at Fig. 2", printed="item 2 is the dividing line, 3 the braking facet",
            correct="2 is the braking facet and 3 the dividing line, as in the caption"),
    Erratum("equal-moments", place="under Fig. 11", printed="M_в and M_н come out equal",
            correct="they are nearly equal only for a new shoe"),
)  # fmt: skip
