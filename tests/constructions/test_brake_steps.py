"""The steps, errata and notation of the band brake and the ball-ramp brake."""

import math
import re

import pytest

import geomkit
from geomkit import distance
from tests.drawing.measure import labels

BAND, BALL = geomkit.method("band-brake"), geomkit.method("ball-ramp-brake")


def linings(plate):
    return sum(bool(re.fullmatch(r"P\d+", name)) for name in plate.sketches[0].points)


@pytest.mark.parametrize(
    ("inputs", "count"),
    [({}, 6), ({"linings": 7}, 7), ({"friction": 0.45}, 6), ({"friction": 0.1, "last_pitch": 45}, 6)],
)
def test_the_unrolled_band_has_an_even_count_unless_one_is_given(inputs, count):
    plate = BAND.figure("fig-01", **inputs)
    assert linings(plate) == count
    assert f"n = {count}" in plate.caption


def test_a_given_count_that_locks_is_refused():
    with pytest.raises(geomkit.ConstructionError, match="self-locks"):
        BAND.figure("fig-01", linings=8, friction=0.45)


def test_the_free_ends_leave_the_tangent_by_half_their_pitches():
    s = BAND.sketch(linings=3, entry_pitch=50, last_pitch=36)
    for end, lining, pitch in (("A", "P1", 50), ("B", "P3", 36)):
        to_radius = math.degrees(geomkit.angle(s[end] - s[lining], s["O"] - s[lining]))
        assert to_radius == pytest.approx(90 - pitch / 2)


def test_the_ball_rolls_up_its_flank_and_stays_at_its_radius():
    s = BALL.sketch(ramp_angle=40, ball_radius=7)
    assert float(distance(s["O'"], s["A'"])) == pytest.approx(7)
    assert float(distance(s["C'"], s["A'"])) > float(distance(s["C"], s["A"]))
    assert [*map(float, s["O'"])] == pytest.approx([0, 0])


@pytest.mark.parametrize(
    ("method", "approximations", "readings"),
    [
        (
            BAND,
            {"wrap-limit"},
            {
                "eq-18",
                "start-time",
                "table-3-heading",
                "paired-start",
                "nine-slide",
                "conclusion",
                "load-and-friction",
            },
        ),
        (BALL, {"eq-8", "rolling-loss", "torque-arm"}, {"eq-10"}),
    ],
)
def test_choices_and_readings_are_not_called_misprints(method, approximations, readings):
    assert {erratum.id for erratum in method.errata if erratum.kind == "approximation"} == approximations
    assert {erratum.id for erratum in method.errata if erratum.kind == "reading"} == readings


@pytest.mark.slow
@pytest.mark.parametrize(
    ("method", "figure", "ours", "papers"),
    [
        (BAND, "fig-03", r"β_n|\bn =", "β_k"),
        (BALL, "fig-01", "R_f|N_n", "N_н"),
        (BALL, "fig-02", "R_f|ψ", "R_ср"),
    ],
)
def test_the_paper_style_leaves_none_of_our_notation(tmp_path, method, figure, ours, papers):
    plate = method.figure(figure)
    plate.save(tmp_path / "plate.svg", style="paper")
    sheets = [tmp_path / "plate.svg", *plate.save_steps(tmp_path, style="paper")]
    words = " ".join(text for sheet in sheets for text, _ in labels(sheet.read_bytes()))
    assert papers in words
    assert not re.findall(ours, words)
