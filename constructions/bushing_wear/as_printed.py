"""Where we depart from the print. Our copy is a poor scan, so a slip may be the scan's."""

from collections.abc import Callable
from dataclasses import dataclass

from constructions.bushing_wear.model import elastic_drop
from geomkit import Erratum, Real, Sketch, number


@dataclass(frozen=True)
class Variant:
    """The signs, choices and formulas that an erratum can replace. The defaults are the ones we use."""

    shaft_law_sign: int = 1  # of B2·p^ν2 in (8)
    u2_sign: int = -1  # in (12)
    clips_pressure: bool = True  # at 0, in (12)
    bush_constants_inside: bool = True  # in the inner bracket of (13)
    first_drop: Callable[[Sketch], Real] = elastic_drop  # U12(0) in (15)
    e_sign: int = -1  # of e², before (16)
    cosine_claim: str = "O1B/O1A = (OA² − OO1² − O1A²)/(2·OO1·O1A)"


def _no_drop(_: Sketch) -> Real:
    return number(0)


CORRECT = Variant()
VARIANTS = {
    None: CORRECT,
    "shaft-law-sign": Variant(shaft_law_sign=-1),
    "pressure-sign": Variant(u2_sign=1),
    "unclipped": Variant(clips_pressure=False),
    "inner-constants": Variant(bush_constants_inside=False),
    "pythagoras": Variant(e_sign=1, cosine_claim="O1B/O1A = (OA² + OO1² − O1A²)/(2·OO1·O1A)"),
    "no-start": Variant(first_drop=_no_drop),
}

ERRATA = (
    Erratum("shaft-law-sign", kind="reading", place="(8)", runnable=True,
            printed="a damaged sign between I02 and the term in B2 (we run it as a minus)", correct="a plus",
            evidence="The law (2) has the plus, and so do (13) and (21). With a minus, the shaft grows."),
    Erratum("pressure-sign", kind="misprint", place="(12)", runnable=True,
            printed="u12·cos α + u2", correct="u12·cos α − u2",
            evidence="It follows from (11); the paper's (21) and (24) have the minus."),
    Erratum("unclipped", kind="reading", place="(12)", runnable=True,
            printed="nothing on a bracket below 0", correct="no pressure there",
            evidence="In our example the bracket turns negative near the edge, before the end of life."),
    Erratum("inner-constants", kind="misprint", place="(13)", runnable=True,
            printed="B2 and I0 (we run it as I02) in the inner bracket", correct="B1 and I01",
            evidence="The bracket is the bushing's law (12); the paper's (24) has B1 and I01."),
    Erratum("pythagoras", kind="misprint", place="before (16)", runnable=True,
            printed="R0² + e² − r², where e is the centres' distance", correct="R0² − e² − r²",
            evidence="The paper's line above it gives the minus, and so does the circles' intersection."),
    Erratum("reference", kind="misprint", place="(17)",
            printed="said to follow from (15)", correct="follows from (16)",
            evidence="It is (16) solved for U12."),
    Erratum("start-angle", kind="reading", place="(18)",
            printed="an empirical formula, illegible in our copy but for arccot, E and μ",
            correct="our substitute, cot² α0 = π·E*·ε·L/(4Q), or the input start_angle",
            evidence="It has Hertz's limit, and the life hardly depends on α0."),
    Erratum("left-side", kind="reading", place="(21), line 2",
            printed="a damaged index on the left, perhaps that of u12", correct="u2",
            evidence="The line is (8)."),
    Erratum("no-start", kind="reading", place="(15), (23)", runnable=True,
            printed="U12 = Σ u12, with no word on where the sum starts", correct="U12 = U12(0) + Σ u12",
            evidence="The paper's flow chart starts from (19). From 0, (16) would give no arc of contact."),
    Erratum("accuracy", kind="reading", place="(25)",
            printed="a power of ten that is illegible in our copy", correct="1e-8 or tighter",
            evidence="Our choice."),
)  # fmt: skip
