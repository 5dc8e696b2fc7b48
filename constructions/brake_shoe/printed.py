"""What the paper printed: its one number, and the places where it differs from what is right."""

from collections.abc import Iterator

from constructions.brake_shoe.pressure import symmetric_shift
from geomkit import Cell, Erratum, Inputs, radians


def cells(inputs: Inputs) -> Iterator[Cell]:
    shift = symmetric_shift(inputs["wheel_radius"], radians(inputs["wrap_angle"]), inputs["friction"])
    yield Cell(
        table="text", row="Δ", column="mm", printed="2.4", recomputed=float(shift), tolerance=0.05,
        note="The wrap angle of 45° was inferred from this number.", calibrated=True,
    )  # fmt: skip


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
