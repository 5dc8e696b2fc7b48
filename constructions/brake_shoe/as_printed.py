"""Where the print differs from what is right, and the printed steps that `--as-printed` runs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from constructions.brake_shoe import steps
from constructions.brake_shoe.shoe import Brake, Direction, Loads, Position, Reaction, UniquePoints, Worn
from geomkit import Circle, Erratum, Point, Real, Sketch, cos, distance, tan


@dataclass(frozen=True)
class Variant:
    """The steps that an erratum can replace. The defaults are the correct ones."""

    step_2: Callable[[Sketch, Brake, Real], Circle] = steps.step_2
    step_3: Callable[[Sketch, Brake, Circle], UniquePoints] = steps.step_3
    step_4: Callable[[Sketch, Sequence[Worn], Real], None] = steps.step_4
    hinge_path: Callable[[Sketch, Brake], Circle] = steps.hinge_path
    step_7: Callable[[Sketch, Brake, Worn], None] = steps.step_7
    step_8: Callable[[Sketch, Brake, Position, Direction, Point, Real], Reaction] = steps.step_8
    hinge_sense: Callable[[Direction], Direction] = lambda running: running  # whose sign M_fr takes in (10)
    loads: Callable[[Sketch, Reaction, Loads], Loads] = lambda s, reaction, loads: loads  # step 9's, changed
    taken_F: str = "The method takes the polygon's F."


def _arctangent(s: Sketch, brake: Brake, mu: Real) -> Circle:
    """With μ = arctan ψ, ψ is tan μ, so tan ψ is tan(tan μ)."""
    return steps.step_2(s, brake, tan(tan(mu)))


def _circle_twice_the_size(s: Sketch, brake: Brake, friction_circle: Circle) -> UniquePoints:
    """The circle of radius R about O₁ misses the friction circle, so the step stops at their meeting."""
    too_large = s.circle(s.midpoint(None, brake.O, brake.C), radius=s["wheel_radius"])
    s.meet(None, friction_circle, too_large, left_of=(brake.O, brake.C))
    return steps.step_3(s, brake, friction_circle)


def _arcs_of_half_the_radius(s: Sketch, states: Sequence[Worn], R: Real) -> None:
    steps.step_4(s, states, R / 2)


def _arc_of_radius_AB(s: Sketch, states: Sequence[Worn], R: Real) -> None:
    steps.worn_tops(s, states)
    for worn in states:
        A = worn.face.A
        about_A, about_B_ = s.compass(A, radius=R), s.compass(worn.B_, radius=distance(A, worn.B_))
        worn.O_ = s.meet(f"O'{worn.i}", about_A, about_B_, left_of=(A, worn.B_))


def _path_about_O(s: Sketch, brake: Brake) -> Circle:
    """O takes the place of the pin E."""
    return steps.hinge_path(s, replace(brake, E=brake.O))


def _whole_chord(s: Sketch, brake: Brake, worn: Worn) -> None:
    """B takes the place of C, so the chord struck is AB."""
    steps.step_7(s, replace(brake, C=brake.B), worn)


def _new_shoes_K(s: Sketch, brake: Brake, shoe: Position, running: Direction, _: Point, l1: Real) -> Reaction:
    return steps.step_8(s, brake, shoe, running, s[f"K{running.prime}"], l1)


def _other_sign_of_M_fr(running: Direction) -> Direction:
    return running._replace(sense=-running.sense)


def _radial_push(s: Sketch, reaction: Reaction, loads: Loads) -> Loads:
    F = reaction.reported(s["push"] * cos(s["drop_angle"]))
    return loads._replace(F=F, source_of_F="(1), in place of the polygon's")


VARIANTS = {
    None: Variant(),
    "friction-angle": Variant(step_2=_arctangent),
    "unique-circle": Variant(step_3=_circle_twice_the_size),
    "step-4": Variant(step_4=_arcs_of_half_the_radius),
    "arc-about-b": Variant(step_4=_arc_of_radius_AB),
    "hinge-path": Variant(hinge_path=_path_about_O),
    "step-7": Variant(step_7=_whole_chord),
    "step-8": Variant(step_8=_new_shoes_K),
    "hinge-moment": Variant(hinge_sense=_other_sign_of_M_fr),
    "radial-push": Variant(loads=_radial_push, taken_F="As printed, the moments take F from (1)."),
}

ERRATA = (
    Erratum("friction-angle", kind="misprint", place="(6)", printed="φₖ = arctan ψ", correct="φₖ = tan ψ",
            evidence="Equation (4) follows only from the second.", runnable=True),
    Erratum("right-angle", kind="reading", place="under Fig. 4",
            printed="∠OCc is right, if our scan has the letters' case right", correct="∠OcC is right",
            evidence="The same sentence makes cC a tangent, so the right angle is at c."),
    Erratum("unique-circle", kind="misprint", place="Fig. 10, box 2",
            printed="the circle of unique points has radius 0.5·D₀", correct="0.25·D₀, as in the text",
            evidence="The larger circle misses the friction circle.", runnable=True),
    Erratum("step-4", kind="misprint", place="steps 3 and 4",
            printed="the arcs to O′ have radius R₀, defined as 0.25·D₀",
            correct="they have the wheel's radius", evidence="As printed, the arcs of step 5 miss.",
            runnable=True),
    Erratum("arc-about-b", kind="misprint", place="Fig. 10, box 4", printed="the arc about B′ has radius AB",
            correct="it has the wheel's radius",
            evidence="Step 4 gives both arcs one radius, and calls O′ the wheel's centre.", runnable=True),
    Erratum("hinge-path", kind="misprint", place="Fig. 10, box 5", printed="the hinge's path is centred on O",
            correct="it is centred on E", evidence="Concentric circles don't meet.", runnable=True),
    Erratum("step-7", kind="misprint", place="step 7", printed="strike the chord of the whole arc AB",
            correct="strike the chord of half of it, as in Fig. 10",
            evidence="The whole chord leads to the top of the face, not to its middle.", runnable=True),
    Erratum("step-8", kind="approximation", place="step 8",
            printed="the new shoe's K serves every worn state",
            correct="K moves with the bisector of the face",
            evidence="For our assumed inputs it changes M_forward by 0.04%.", runnable=True),
    Erratum("hinge-moment", kind="reading", place="(10)",
            printed="M_fr is positive going forward, in the convention of Fig. 5, which our copy lacks",
            correct="we take it to oppose the drag, and so the weight's moment",
            evidence="With the weight's sign, M_forward is 4% larger, and ΔM nearly the same.",
            runnable=True),
    Erratum("signed-lengths", kind="reading", place="(13)", printed="l₁ + l₂ = l, with φ between E and D",
            correct="we take the lengths as signed, so that φ may lie beyond D",
            evidence="It does lie there forward, since our assumed M_fr exceeds our assumed G·h_s."),
    Erratum("radial-push", kind="approximation", place="Fig. 3", printed="F = P cos α",
            correct="the force polygon gives F, as in step 9",
            evidence="For our assumed inputs they differ by about 1% for a new shoe.", runnable=True),
    Erratum("reversal", kind="approximation", place="after (15)", printed="F doesn't change on reversal",
            correct="each direction has its own force polygon",
            evidence="For our assumed inputs F changes by 0.02% for a new shoe, and by 1% at Δl = 20 mm."),
    Erratum("subscripts", kind="reading", place="conclusions 3 and 7", printed="в and н mean upper and lower",
            correct="we read them as forward and reverse, as in step 8",
            evidence="Both hold: a new shoe's H lies above C forward, and below it in reverse."),
    Erratum("items", kind="misprint", place="text at Fig. 2",
            printed="item 2 is the dividing line, 3 the braking facet",
            correct="2 is the braking facet and 3 the dividing line, as in the caption"),
    Erratum("equal-moments", kind="approximation", place="under Fig. 11",
            printed="M_в and M_н come out equal", correct="we find each by itself",
            evidence="For our assumed inputs they are nearly equal for a new shoe, and part as it wears."),
)  # fmt: skip
