"""Where the print differs from what is right. Our copy is a poor scan, so a slip may be the scan's."""

from dataclasses import dataclass

from constructions.lobed_bearing.model import Parts
from geomkit import Erratum, Real, Sketch


@dataclass(frozen=True)
class Variant:
    """The choices that an erratum can reverse. The defaults are the correct ones."""

    curvature_at_contact: bool = True  # as printed, on the load line
    one_worn_contact: bool = True  # as printed, (14) to (18) add a wear term to the unworn pressure
    bush_has_profile: bool = True  # as printed, (26) sums all the wear at θ = 0
    shaft_wears_throughout: bool = True  # as printed, (27) wears a point for one interval in a turn

    def conformity(self, parts: Parts, theta: Real) -> Real:
        """ε_δ for the contact whose normal is θ."""
        return parts.conformity(theta if self.curvature_at_contact else 0 * theta)

    def require_contact(self, s: Sketch, conformity: Real) -> None:
        """Where the parts touch, ε_δ is never negative. On the load line it may be."""
        if not self.curvature_at_contact:
            s.require(conformity > 0, "ε_δ on the load line is {} mm, so (10) gives no contact", conformity)


CORRECT = Variant()
VARIANTS = {
    None: CORRECT,
    "curvature-angle": Variant(curvature_at_contact=False),
    "worn-pressure": Variant(one_worn_contact=False),
    "bush-point": Variant(bush_has_profile=False),
    "shaft-interval": Variant(shaft_wears_throughout=False),
}

ERRATA = (
    Erratum("modulus", place="definition of E", printed="2G/(1 + μ)", correct="2G(1 + μ)",
            evidence="Standard elasticity. E is an input here, so no result depends on it."),
    Erratum("k2-term", place="(5)", printed="no legible k2 term", correct="add −k2·p(α)",
            evidence="Lamé's case of uniform pressure needs it. The model uses (6) to (12), not (5)."),
    Erratum("angle-fractions", place="Eδ, (8) to (12)", printed="illegible fractions of the angle",
            correct="a/2 and a/4", evidence="Then (10) is the integral of (6), and Hertz's limit holds."),
    Erratum("line-load", place="definition of N", printed="a concentrated force",
            correct="a force for each unit of length", evidence="The dimensions of (10)."),
    Erratum("curvature-angle", place="Σδ for two areas", printed="D2 at the rotation angle",
            correct="D2 at each contact", runnable=True,
            evidence="Between two areas the shaft is flatter than the bore, so εδ comes out negative."),
    Erratum("worn-pressure", place="(14) to (18)", runnable=True,
            printed="the unworn pressure plus a wear term, each with its own angle",
            correct="one contact, with εδ + εh in place of εδ",
            evidence="The sum doesn't balance the force, and turns negative as the bush wears."),
    Erratum("slope", place="(19)", printed="S = f·(wear term)/εh", correct="S = f·dp_max/dε",
            evidence="The printed slope is about twice the true one. No result rests on (19)."),
    Erratum("inverse", place="(20), (21)", printed="mostly illegible", correct="derived by inverting (19)"),
    Erratum("shaft-sum", place="Σ2, the shaft's form of (19)", printed="a/π − h1/h2", correct="1 − h1/h2",
            evidence="It must give the same εh as Σ1."),
    Erratum("bush-point", place="(26)", printed="every interval's wear summed at θ = 0",
            correct="a profile over θ", evidence="Two areas mostly don't touch θ = 0.", runnable=True),
    Erratum("shaft-interval", place="(27)", printed="a shaft point wears for one interval in each turn",
            correct="it wears for its whole passage through the contact", runnable=True,
            evidence="Otherwise the shaft's wear is proportional to the arbitrary Δα."),
    Erratum("speed-symbol", place="(22), (30)", printed="one symbol for speed and for revolutions",
            correct="rpm and n", evidence="The dimensions."),
)  # fmt: skip
