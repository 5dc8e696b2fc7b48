"""Where we depart from the print. Our copy is a poor scan, so a slip may be the scan's."""

from dataclasses import dataclass

from geomkit import Erratum, Real, Sketch, number


@dataclass(frozen=True)
class Variant:
    """The choices that an erratum can reverse. The defaults are the ones we use."""

    curvature_at_contact: bool = True  # read the other way, on the load line
    one_worn_contact: bool = True  # as printed, (14) to (18) add a wear term to the unworn pressure
    bush_has_profile: bool = True  # as printed, (26) sums all the wear at θ = 0
    shaft_wears_throughout: bool = True  # as printed, (27) wears a point for one interval in a turn

    def curvature_angle(self, theta: Real) -> Real:
        """Where ε_δ is taken for the contact whose normal is θ."""
        return theta if self.curvature_at_contact else number(0)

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
    Erratum("modulus", kind="misprint", place="definition of E", printed="2G/(1 + μ)", correct="2G(1 + μ)",
            evidence="Only then does the paper's Z agree with its k1. No result depends on it."),
    Erratum("k2-term", kind="reading", place="(5)", printed="no k2 term that is legible in our copy",
            correct="add −k2·p(α)",
            evidence="Lamé's case of uniform pressure needs it. The model uses (6) to (12), not (5)."),
    Erratum("angle-fractions", kind="reading", place="E_δ, (8) to (12)",
            printed="fractions of the angle that are hard to read in our copy", correct="γ/2 and γ/4",
            evidence="Then (10) is the integral of (6), and Hertz's limit holds."),
    Erratum("line-load", kind="reading", place="definition of N", printed="a concentrated force on a disc",
            correct="a force for each unit of length", evidence="The dimensions of (10)."),
    Erratum("curvature-angle", kind="reading", place="Σδ for two areas", runnable=True,
            printed="D2 at the rotation angle, and defined elsewhere (we run it on the load line)",
            correct="D2 at each contact",
            evidence="On the load line, between two areas, the shaft is flatter than the bore, so ε_δ would "
            "be negative. But our oval shaft then has lower pressures on two areas than on one, and the "
            "abstract of what is probably the paper's Part 2 reports higher ones, for inputs that we don't "
            "know."),
    Erratum("worn-pressure", kind="approximation", place="(14) to (18)", runnable=True,
            printed="the unworn pressure plus a wear term, each with its own angle",
            correct="one contact, with ε_δ + ε_h in place of ε_δ",
            evidence="The sum carries the force only while the wear is small, and later turns negative."),
    Erratum("slope", kind="approximation", place="(19)", printed="S = f·(wear term)/ε_h",
            correct="S = f times the slope of p_max against ε",
            evidence="It follows from (14), and is about twice the true slope. No result rests on (19)."),
    Erratum("inverse", kind="reading", place="(20), (21)", printed="mostly illegible in our copy",
            correct="derived by inverting (19)", evidence="The paper says that (20) follows from (19)."),
    Erratum("shaft-sum", kind="reading", place="Σ2, the shaft's form of (19)", printed="γ/π − h1/h2",
            correct="1 − h1/h2",
            evidence="It must give the same ε_h as Σ1. The print does, if its h2 is the wear of a point that "
            "never leaves the contact; ours is the depth really worn."),
    Erratum("bush-point", kind="approximation", place="(26)", runnable=True,
            printed="every interval's wear summed at θ = 0", correct="a profile over θ",
            evidence="The printed sum suits one area, but two areas mostly don't touch θ = 0."),
    Erratum("shaft-interval", kind="approximation", place="(27)", runnable=True,
            printed="a shaft point wears for one interval in each turn",
            correct="it wears for its whole passage through the contact",
            evidence="The printed rule suits an interval as wide as the contact, but makes the wear "
            "proportional to Δα."),
    Erratum("speed-symbol", kind="reading", place="(22), (30)",
            printed="n2 both for the speed and for the revolutions", correct="rpm and n",
            evidence="The dimensions tell which is meant."),
)  # fmt: skip
