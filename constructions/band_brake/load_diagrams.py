"""Tensions and loads around the rim at the peak of a stop (Fig. 5), in multiples of T₀.

The three steps are taken at constant pitch, and again at graded pitch.
"""

from itertools import pairwise

from constructions.band_brake import model, styles
from constructions.band_brake.band import Band, Drum, last_pitch, last_pitch_for_total, lay_out, step_off
from geomkit import Inputs, Real, Segment, Sketch, equal, maximum, minimum, number, radians

GRADED = "graded"
_TABLES_TURN = radians(270)  # β₁ + … + βₙ in Tables 5 and 6


def construct(inputs: Inputs, spacing: str) -> Sketch:
    s, n = inputs.sketch("Tension and lining load around the rim"), inputs["linings"]
    uniform, graded = _band(s, n, "uniform"), _band(s, n, spacing)
    scale = s["drum_radius"] * styles.TALLEST_STRIP / maximum(_at_peak(uniform)[n], _at_peak(graded)[n])
    _take_steps(s, uniform, scale)
    with s.diagram(GRADED, title="Graded pitch"):
        _take_steps(s, graded, scale)
        for i in range(2, n):
            s.claim(f"N{i} = N{i + 1} in full slip", equal(graded.N[i], graded.N[i + 1]))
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
    drum, runs = step_1(s, band)
    step_2(s, band, drum, runs, scale)
    step_3(s, band, drum, scale)


def step_1(s: Sketch, band: Band) -> tuple[Drum, list[Segment]]:
    """The pitches were solved for from their sum, so they are laid off with a protractor."""
    R, n, kind = s["drum_radius"], band.n, "graded" if band.is_graded else "equal"
    with s.step(f"Step the {kind} pitches off on the rim, and join the linings.", tool="protractor"):
        rim = s.circle(s.point(None, 0, 0), radius=R)
        drum = step_off(s, band, rim, named=False)
        slack, tight = drum.P[1] - drum.along[0] * (R / 3), drum.P[n] + drum.along[n] * (R / 3)
        runs = [s.segment(a, b) for a, b in pairwise([slack, *drum.P.values(), tight])]
        styles.bare_rim(s, rim, runs)
    return drum, runs


def step_2(s: Sketch, band: Band, drum: Drum, runs: list[Segment], scale: Real) -> None:
    """The tension is constant along a chord, and rises by (4) at each lining that slides."""
    with s.step("Outside each run of the band, raise a strip as high as its tension.", tool="calculation"):
        for i, T in enumerate(_at_peak(band)):
            styles.tension_strip(s, band, drum, i, runs[i], T, scale)


def step_3(s: Sketch, band: Band, drum: Drum, scale: Real) -> None:
    """Equation (2) holds whether or not a lining slides."""
    with s.step("At each lining, draw a radial bar as long as its normal load.", tool="calculation"):
        for i, N in enumerate(model.normal_loads(band.chords, _at_peak(band)), 1):
            styles.load_bar(s, band, drum, i, N, scale)
