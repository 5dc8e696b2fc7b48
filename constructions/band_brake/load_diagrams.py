"""Tensions and loads around the rim at the peak of a stop (Fig. 5), in multiples of T₀.

The three steps are taken at constant pitch, and again at graded pitch.
"""

from constructions.band_brake import model, styles
from constructions.band_brake.band import Band, Drum, last_pitch, last_pitch_for_total, lay_out, step_off
from geomkit import Inputs, Real, Sketch, equal, maximum, minimum, number, radians

GRADED = "graded"
_TABLES_TURN = radians(270)  # β₁ + … + βₙ in Tables 5 and 6


def construct(inputs: Inputs, spacing: str) -> Sketch:
    s, n = inputs.sketch("Tension and lining load around the rim"), inputs["linings"]
    uniform, graded = _band(s, n, "uniform"), _band(s, n, spacing)
    scale = s["drum_radius"] * styles.TALLEST_STRIP / maximum(_at_peak(uniform)[n], _at_peak(graded)[n])
    _take_steps(s, uniform, scale)
    with s.diagram(GRADED, title="Graded pitch"):
        _take_steps(s, graded, scale)
    for name, band in (("uniform", uniform), ("graded", graded)):
        s.result(f"tensions_{name}", _at_peak(band))
        s.result(f"normal_loads_{name}", model.normal_loads(band.chords, _at_peak(band)))
    return s


def _band(s: Sketch, n: int, spacing: str) -> Band:
    """As in Tables 5 and 6: β₀ = βₙ, and the band turns through 270° unless the wrap is given."""
    if "total_wrap" in s:
        beta_n = last_pitch(s, n, spacing)
    else:
        beta_n = last_pitch_for_total(s, _TABLES_TURN, [1] * n, spacing)
    band = lay_out(s, n, spacing, beta_n, beta_n)
    band.require_unlocked(s)
    band.require_wrap(s)
    return band


def _at_peak(band: Band) -> list[Real]:
    """T₀ … Tₙ. Beyond the last lining that slides, the band is at the peak tension of (16)."""
    return [number(1), *(minimum(T / band.T[0], band.stop.free_peak) for T in band.T[1:])]


def _take_steps(s: Sketch, band: Band, scale: Real) -> None:
    drum = step_1(s, band)
    step_2(s, band, drum, scale)
    step_3(s, band, drum, scale)


def step_1(s: Sketch, band: Band) -> Drum:
    n, prime = band.n, "'" if band.is_graded else ""
    with s.step(
        f"Step the {'graded' if band.is_graded else 'equal'} pitches off on the rim, "
        f"from P{prime}1 to P{prime}{n}.",
        why="The pitches shrink toward the tight end by (11), and the last is solved for so that they add up "
        "to the same angle as the equal ones."
        if band.is_graded
        else "The model takes each lining as a point of the rim, a pitch from the one before.",
        cites="Fig. 3; the pitches are our reading of Tables 5 and 6",
    ):
        rim = s.circle(s.point(f"O{prime}", 0, 0, fixed=True), radius=s["drum_radius"])
        drum = step_off(s, band, rim, f"P{prime}")
        styles.bare_rim(s, drum, rim)
    return drum


def step_2(s: Sketch, band: Band, drum: Drum, scale: Real) -> None:
    with s.step(
        "Join the linings by runs of band, and outside each run raise a strip as high as its tension.",
        why="Nothing touches the band between linings, so a run has one tension. It rises at each lining "
        "that slides, but not past the peak to which the drum stretches the tight end.",
        cites="Fig. 5; (6), and the peak from (16)",
        tool="calculation",
        formula="Tᵢ = Tᵢ₋₁(cos(βᵢ₋₁/2) + f sin(βᵢ₋₁/2))/(cos(βᵢ/2) − f sin(βᵢ/2))",
    ):
        styles.tension_strips(s, band, drum, _at_peak(band), scale)


def step_3(s: Sketch, band: Band, drum: Drum, scale: Real) -> None:
    with s.step(
        "At each lining, draw a radial bar as long as its normal load, to the same scale.",
        why="The two runs at a lining both press it onto the drum. "
        + (
            "Where the linings slide, the pitch falls just as the tension rises, so the loads stay equal."
            if band.is_graded
            else "At equal pitches, the load therefore grows with the tension."
        ),
        cites="Fig. 5; (2), with the plus sign that (12) has",
        tool="calculation",
        formula="Nᵢ = Tᵢ sin(βᵢ/2) + Tᵢ₋₁ sin(βᵢ₋₁/2)",
    ):
        for i, N in enumerate(model.normal_loads(band.chords, _at_peak(band)), 1):
            styles.load_bar(s, band, drum, i, N, scale)
        if band.is_graded:
            for i in range(2, band.n):
                s.claim(
                    f"N{i} = N{i + 1} in full slip", equal(band.N[i] / band.T[0], band.N[i + 1] / band.T[0])
                )
