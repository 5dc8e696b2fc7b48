"""Tensions and loads around the rim at the peak of a stop (Fig. 5), in multiples of T₀.

The three steps are taken at constant pitch, and again at graded pitch. Each works out the first lining.
"""

from constructions.band_brake import model, styles
from constructions.band_brake.band import Band, Drum, last_pitch, last_pitch_for_total, lay_out, step_off
from constructions.band_brake.calculation import sum_of_pitches
from geomkit import (
    Inputs,
    Real,
    Sketch,
    Vector,
    atan2,
    degrees,
    equal,
    maximum,
    minimum,
    number,
    radians,
    tan,
)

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
    drum, first = step_1(s, band)
    chords = [band.chords[0], Vector.polar(1, first / 2), *band.chords[2:]]
    tensions = step_2(s, band, drum, chords, scale)
    step_3(s, band, drum, model.normal_loads(chords, tensions), scale)


def _marks(band: Band) -> tuple[str, str]:
    """What tells the two layouts apart: in a result's name, and in a symbol."""
    return ("graded", "'") if band.is_graded else ("uniform", "")


def step_1(s: Sketch, band: Band) -> tuple[Drum, Real]:
    n, prime = band.n, _marks(band)[1]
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
        return drum, _graded_pitches(s, band) if band.is_graded else _equal_pitch(s, band)


def _equal_pitch(s: Sketch, band: Band) -> Real:
    s.calculate("pitch_uniform", degrees(band.beta[1]), symbol="β", unit="deg",
                about="pitch of every run and of both ends",
                cites="our reading of Tables 5 and 6")  # fmt: skip
    return band.beta[1]


def _graded_pitches(s: Sketch, band: Band) -> Real:
    """Returns β₁."""
    n, beta_n, prime = band.n, band.beta[band.n], _marks(band)[1]
    equation, miss = f"{sum_of_pitches(n, prime)} = 270°", band.wrap + beta_n - _TABLES_TURN
    if "total_wrap" in s:
        equation, miss = f"{sum_of_pitches(n - 1, prime)} = α", band.wrap - s["total_wrap"]
    s.calculate("last_pitch_graded", degrees(beta_n), symbol=f"β'{n}", unit="deg", about="pitch of both ends",
                cites="our reading of Tables 5 and 6", solves=equation, residual=degrees(miss))  # fmt: skip
    u = s.calculate("last_cotangent", 1 / tan(beta_n / 2), symbol="u", about="start of (11)", cites="ours")
    first = 2 * atan2(1 / model.cotangents(u, band.f, n, band.spacing)[0], 1)
    s.calculate("first_pitch_graded", degrees(first), symbol="β'1", unit="deg", about="pitch of run 1",
                cites="(11), in our closed form")  # fmt: skip
    return first


def step_2(s: Sketch, band: Band, drum: Drum, chords: list[Vector], scale: Real) -> list[Real]:
    kind, prime = _marks(band)
    with s.step(
        "Join the linings by runs of band, and outside each run raise a strip as high as its tension.",
        why="Nothing touches the band between linings, so a run has one tension. It rises at each lining "
        "that slides, but not past the peak to which the drum stretches the tight end.",
        cites="Fig. 5; (6), and the peak from (16)",
        tool="calculation",
    ):
        s.calculate(f"frequency_{kind}", band.stop.w, symbol=f"χ{prime}", cites="(16), divided by ω0",
                    about="angular frequency of the drum on the spring")  # fmt: skip
        peak = s.calculate(f"free_peak_{kind}", band.stop.free_peak, symbol=f"T{prime}_s",
                           about="tension at which the spring alone would stop the drum, as a share of T0",
                           cites="(16) at its crest")  # fmt: skip
        tensions, sliding = _at_peak(band), model.next_tension(number(1), chords[0], chords[1], band.f)
        tensions[1] = s.calculate(f"first_tension_{kind}", minimum(sliding, peak), symbol=f"T{prime}1",
                                  about="tension of run 1, as a share of T0", cites="(6)")  # fmt: skip
        styles.tension_strips(s, band, drum, tensions, scale)
    return tensions


def step_3(s: Sketch, band: Band, drum: Drum, loads: list[Real], scale: Real) -> None:
    kind, prime = _marks(band)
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
    ):
        s.calculate(f"first_load_{kind}", loads[0], symbol=f"N{prime}1", cites="(2), with the plus sign",
                    about="normal load on lining 1, as a share of T0")  # fmt: skip
        for i, N in enumerate(loads, 1):
            styles.load_bar(s, band, drum, i, N, scale)
        if band.is_graded:
            for i in range(2, band.n):
                s.claim(
                    f"N{i} = N{i + 1} in full slip", equal(band.N[i] / band.T[0], band.N[i + 1] / band.T[0])
                )
