"""Where the print differs from what is right. Our copy is a poor scan, so a slip may be the scan's."""

from collections.abc import Callable
from dataclasses import dataclass

from constructions.bushing_wear.model import elastic_drop
from geomkit import Erratum, Real, Sketch, number


@dataclass(frozen=True)
class Variant:
    """The signs, choices and formulas that an erratum can replace. The defaults are the correct ones."""

    shaft_law_sign: int = 1  # of B2·p^ν2 in (8)
    u2_sign: int = -1  # in (12)
    clips_pressure: bool = True  # at 0, in (12)
    bush_constants_inside: bool = True  # in the inner bracket of (13)
    first_drop: Callable[[Sketch], Real] = elastic_drop  # U12(0) in (15)
    e_sign: int = -1  # of e², before (16)
    cosine_claim: str = "cos ∠BO1A = (R0² − e² − r²)/(2e·r), with e = OO1"


def _no_drop(_: Sketch) -> Real:
    return number(0)


CORRECT = Variant()
VARIANTS = {
    None: CORRECT,
    "shaft-law-sign": Variant(shaft_law_sign=-1),
    "pressure-sign": Variant(u2_sign=1),
    "unclipped": Variant(clips_pressure=False),
    "inner-constants": Variant(bush_constants_inside=False),
    "pythagoras": Variant(e_sign=1, cosine_claim="cos ∠BO1A = (R0² + e² − r²)/(2e·r), with e = OO1"),
    "no-start": Variant(first_drop=_no_drop),
}

ERRATA = (
    Erratum("shaft-law-sign", place="(8)", printed="I02 and B2·p^ν2 joined by “=” or “−”",
            correct="I02 + B2·p^ν2", evidence="It must be the law (2). With the minus, the shaft grows.",
            runnable=True),
    Erratum("pressure-sign", place="(12)", printed="u12·cos α + u2", correct="u12·cos α − u2",
            evidence="It follows from (11); the paper's (21) and (24) have the minus.", runnable=True),
    Erratum("unclipped", place="(12)", printed="no lower bound on the bracket", correct="clip it at 0",
            evidence="In our example the bracket turns negative before the end of life.", runnable=True),
    Erratum("inner-constants", place="(13)", printed="B2 and I0 (we run it as I02) in the inner bracket",
            correct="B1 and I01", evidence="The bracket is the bushing's law (12).", runnable=True),
    Erratum("pythagoras", place="before (16)", printed="R0² + e² − r²", correct="R0² − e² − r²",
            evidence="The circles' intersection refutes the plus.", runnable=True),
    Erratum("reference", place="(17)", printed="said to follow from (15)", correct="follows from (16)",
            evidence="It is (16) solved for U12."),
    Erratum("start-angle", place="(18)", printed="an empirical formula, illegible but for arccot, E and μ",
            correct="our substitute, cot² α0 = πE*ε/(4q), or the input start_angle",
            evidence="It has Hertz's limit, and the life hardly depends on α0."),
    Erratum("left-side", place="(21), line 2", printed="u12 on the left", correct="u2",
            evidence="The line is (8)."),
    Erratum("no-start", place="(15), (23)", printed="U12 = Σ u12", correct="U12 = U12(0) + Σ u12",
            evidence="Otherwise (16) starts from an angle of 0, not from α0.", runnable=True),
    Erratum("accuracy", place="(25)", printed="an illegible power of ten", correct="1e-8 or tighter",
            evidence="Our choice."),
)  # fmt: skip
