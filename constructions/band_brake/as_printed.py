"""Where the print differs from what is right, and the printed formulas that `--as-printed` runs."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from constructions.band_brake import model
from geomkit import Erratum, Real, Sketch, Vector


@dataclass(frozen=True)
class Variant:
    """The formulas that an erratum can replace. The defaults are the correct ones."""

    printed: str = ""  # the equation that is taken as printed
    cotangents: Callable[[Sketch, list[Real], Real], list[Real]] = lambda s, correct, f: correct
    tensions: Callable[[list[Vector], list[Real], Real, Real], list[Real]] = lambda chords, u, f, T0: (
        model.tensions(chords, f, T0)
    )
    normal_loads: Callable[[list[Vector], list[Real]], list[Real]] = model.normal_loads
    start_time: Callable[[model.Stop], Real] = lambda stop: stop.start_time

    def is_printed(self, equation: str) -> bool:
        return equation == self.printed

    def citing(self, equation: str, departure: str) -> str:
        return f"{equation}, {'as printed' if self.is_printed(equation) else departure}"

    @property
    def breaks_pattern(self) -> bool:
        """Whether the linings no longer repeat one another, so that each must be worked."""
        return self.printed in ("(2)", "(10)", "(13)")


def _loads_subtracted(chords: list[Vector], T: list[Real]) -> list[Real]:
    """Equation (2) as printed: Nᵢ = Tᵢsᵢ − Tᵢ₋₁sᵢ₋₁."""
    return [b - a for a, b in pairwise(T_i * chord.y for T_i, chord in zip(T, chords, strict=True))]


def _indices_exchanged(s: Sketch, correct: list[Real], f: Real) -> list[Real]:
    """Equation (11) as printed, with uⱼ and uⱼ₋₁ exchanged, from the same last two pitches."""
    u = list(correct)
    for j in reversed(range(len(u) - 2)):
        u[j] = model.earlier_cotangent(u[j + 2], u[j + 1], f)
        s.require(u[j] > f, f"as printed, the brake self-locks at chord {j + 1}")
    return u


def _tensions_of_equal_pitches(chords: list[Vector], u: list[Real], f: Real, T0: Real) -> list[Real]:
    """Equation (13) as printed: each ratio is (u + f)/(u − f), whatever the pitch before it."""
    T = [T0]
    for u_j in u:
        T.append(T[-1] * (u_j + f) / (u_j - f))
    return T


CORRECT = Variant()
VARIANTS = {
    None: CORRECT,
    "eq-2": Variant("(2)", normal_loads=_loads_subtracted),
    "eq-11": Variant("(10)", cotangents=_indices_exchanged),
    "eq-13": Variant("(13)", tensions=_tensions_of_equal_pitches),
    "eq-18": Variant("(18)"),
    "start-time": Variant("t0 after (15)", start_time=lambda stop: stop.stiffness),
}

ERRATA = (
    Erratum("eq-2", kind="misprint", place="eq. (2)", printed="Nᵢ = Tᵢsᵢ − Tᵢ₋₁sᵢ₋₁",
            correct="Nᵢ = Tᵢsᵢ + Tᵢ₋₁sᵢ₋₁",
            evidence="Equations (4) and (12) and Table 2 all need the plus.", runnable=True),
    Erratum("eq-11", kind="misprint", place="eq. (10), (11)", printed="zⱼ₋₂ = 1/(mⱼpⱼ₋₁ − f)",
            correct="zⱼ₋₂ = 1/(mⱼ₋₁pⱼ − f)", runnable=True,
            evidence="So (9) has it. At f = 0.1 the printed form gives β₁ = 29.7°, and Table 1 has 25.1°."),
    Erratum("eq-13", kind="misprint", place="eq. (13)", printed="m_j = (1 − f·z_j)/(1 + f·z_j)",
            runnable=True,
            correct="m_j = (c_j − f·s_j)/(c_{j−1} + f·s_{j−1}), "
            "with the cosine c and the sine s of half a pitch",
            evidence="The short form follows from (12) only for equal pitches, and here they differ."),
    Erratum("eq-14", kind="misprint", place="eq. (14)", printed="the inertia term has m·R²",
            correct="it has m·R", evidence="The term is a force, and (13), which it sums, has m·R."),
    Erratum("eq-18", kind="reading", place="eq. (18)", runnable=True,
            printed="the divisor has the factor c₀ − γcₙ, and our copy has lost the numerator (we run it as "
            "positive)", correct="a positive numerator, over the factor γcₙ − c₀",
            evidence="The printed factor is the negative one of (17), and the full slip can't last a "
            "negative time. If the lost numerator is negative, the print is right."),
    Erratum("middle-friction", kind="misprint", place="text on Tables 1 and 2",
            printed="the middle row has f = 0.3", correct="f = 0.2, as the row itself says",
            evidence="0.3 gives β₁ = 47.9°, not 33.2°."),
    Erratum("radians", kind="misprint", place="text on Tables 5 and 6", printed="the angles are in radians",
            correct="degrees", evidence="The tables have pitches such as 27."),
    Erratum("shrinking-end", kind="misprint", place="text after Table 4",
            printed="the pitches shrink toward the running-off end",
            correct="they shrink toward the tight, running-on end",
            evidence="The text after (16) puts β₀ at the running-off end, and in Table 1 β₁ is the widest."),
    Erratum("wrap-limit", kind="approximation", place="text before Fig. 4",
            printed="at a last pitch of 20°, the wrap passes 360° from f = 0.5",
            correct="the layout self-locks a little earlier, at f = 0.4694",
            evidence="The paper tests only the wrap, which by (11) does reach 360° at f = 0.4928. "
            "By then (4) gives negative tensions."),
    Erratum("start-time", kind="reading", place="Tables 5 and 6, τₘ",
            printed="the times fit a stretch that starts at λ = 5",
            correct="it starts at 1/λ, which makes each τₘ 4.8 less", runnable=True,
            evidence="The paper doesn't define λ. Its τₘ and T_max need reciprocal values, "
            "and we follow T_max, which fits (6)."),
    Erratum("table-3-heading", kind="reading", place="Table 3", printed="a column's heading looks like β₀",
            correct="it is β°, the common pitch",
            evidence="The next heading is α°, and T₁ is right only for β₀ = 0."),
    Erratum("paired-start", kind="reading", place="Tables 5 and 6",
            printed="the text offers (10), started from two equal pitches",
            correct="the rows are the smooth layout",
            evidence="Along every graded row but one, cot(β/2) steps by 2f."),
    Erratum("nine-slide", kind="reading", place="Tables 5 and 6, first rows", printed="k = 10",
            correct="nine pitches are graded, and the peak is the ninth tension",
            evidence="Ten would give T_max = 12.80 and 4.31, not 11.44 and 3.94."),
    Erratum("conclusion", kind="reading", place="text before Table 5",
            printed="an even placing of the linings cuts the peaks 1.5 to 2 times",
            correct="for N_max that is the equal-load spacing, and only when many linings slide",
            evidence="Table 5 has 2.43 against 4.62 at k = 10, and no gain at k ≤ 4. "
            "Constant pitch does have the lower T_max, by up to 1.6 times."),
    Erratum("load-and-friction", kind="reading", place="text after Table 4",
            printed="the equal load hardly depends on f",
            correct="the loads can be made equal at each f, but their size depends on it",
            evidence="In Table 2 it rises from 0.45 to 2.36 times T₀."),
)  # fmt: skip
