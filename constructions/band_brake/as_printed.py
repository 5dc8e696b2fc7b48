"""Where the print differs from what is right, and the printed formulas that `--as-printed` runs."""

from collections.abc import Callable
from dataclasses import dataclass

from constructions.band_brake import model
from geomkit import Erratum, Real, Sketch, Vector


@dataclass(frozen=True)
class Variant:
    """The formulas that an erratum can replace. The defaults are the correct ones."""

    cotangents: Callable[[Sketch, list[Real], Real], list[Real]] = lambda s, correct, f: correct
    tensions: Callable[[list[Vector], list[Real], Real, Real], list[Real]] = lambda chords, u, f, T0: (
        model.tensions(chords, f, T0)
    )
    normal_loads: Callable[[list[Vector], list[Real]], list[Real]] = model.normal_loads
    start_time: Callable[[model.Stop], Real] = lambda stop: stop.start_time
    slip_time: Callable[[Real], Real] = lambda correct: correct


def _loads_subtracted(chords: list[Vector], T: list[Real]) -> list[Real]:
    """Equation (2) as printed: Nᵢ = Tᵢsᵢ − Tᵢ₋₁sᵢ₋₁."""
    return [N - 2 * T[i] * chords[i].y for i, N in enumerate(model.normal_loads(chords, T))]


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
    "eq-2": Variant(normal_loads=_loads_subtracted),
    "eq-11": Variant(cotangents=_indices_exchanged),
    "eq-13": Variant(tensions=_tensions_of_equal_pitches),
    "eq-18": Variant(slip_time=lambda correct: -correct),
    "start-time": Variant(start_time=lambda stop: stop.stiffness),
}

ERRATA = (
    Erratum("eq-2", place="eq. (2)", printed="Nᵢ = Tᵢsᵢ − Tᵢ₋₁sᵢ₋₁", correct="Nᵢ = Tᵢsᵢ + Tᵢ₋₁sᵢ₋₁",
            evidence="Equations (4) and (12) and Table 2 all need the plus.", runnable=True),
    Erratum("eq-11", place="eq. (10), (11)", printed="zⱼ₋₂ = 1/(mⱼpⱼ₋₁ − f)", correct="zⱼ₋₂ = 1/(mⱼ₋₁pⱼ − f)",
            evidence="At f = 0.1 the printed form gives β₁ = 29.7°, and Table 1 has 25.1°.", runnable=True),
    Erratum("eq-13", place="eq. (13)", printed="mⱼ = (1 − fzⱼ)/(1 + fzⱼ)",
            correct="mⱼ = (cⱼ − fsⱼ)/(cⱼ₋₁ + fsⱼ₋₁)",
            evidence="The short form holds only for equal pitches.", runnable=True),
    Erratum("eq-14", place="eq. (14)", printed="the inertia term has mR²", correct="it has mR",
            evidence="The term must be a force."),
    Erratum("eq-18", place="eq. (18)", printed="the torque has the factor c₀ − γcₙ", correct="γcₙ − c₀",
            evidence="As printed, the full slip lasts a negative time.", runnable=True),
    Erratum("start-time", place="Tables 5 and 6, τₘ", printed="the stretch starts at the time λ = 5",
            correct="it starts at 1/λ, so each τₘ is 4.8 too large",
            evidence="τₘ and Tmax need reciprocal values of λ, and Tmax is the one that fits (6).",
            runnable=True),
    Erratum("middle-friction", place="text on Tables 1 and 2", printed="the middle row has f = 0.3",
            correct="f = 0.2, as the row itself says", evidence="0.3 gives β₁ = 47.9°, not 33.2°."),
    Erratum("table-3-heading", place="Table 3", printed="a column is headed β₀",
            correct="it holds the common pitch", evidence="T₁ is right only for β₀ = 0."),
    Erratum("wrap-limit", place="text on the limit at 20°", printed="the wrap passes 360° from f = 0.5",
            correct="the layout self-locks first, at f = 0.4694",
            evidence="At f = 0.5 the tensions are negative."),
    Erratum("radians", place="Tables 5 and 6", printed="the angles are in radians", correct="degrees"),
    Erratum("paired-start", place="Tables 5 and 6", printed="the grading starts from two equal pitches",
            correct="it is the smooth layout", evidence="Along each row, cot(β/2) steps by 2f."),
    Erratum("nine-slide", place="Tables 5 and 6, first rows", printed="k = 10", correct="k = 9",
            evidence="Ten would give Tmax = 12.80 and 4.31, not 11.44 and 3.94."),
    Erratum("conclusion", place="conclusion", printed="uniform spacing cuts the peaks 1.5 to 2 times",
            correct="graded spacing cuts Nmax, and only when many linings slide",
            evidence="Table 5 has 4.62 against 2.43 at k = 10, and no gain at k ≤ 4."),
    Erratum("load-and-friction", place="text", printed="the equal load hardly depends on f",
            correct="for a fixed T₀ it does", evidence="In Table 2 it rises from 0.45 to 2.36."),
    Erratum("shrinking-end", place="text", printed="the pitches shrink toward the running-off end",
            correct="they shrink toward the tight, running-on end", evidence="Tables 1 and 2 show it."),
)  # fmt: skip
