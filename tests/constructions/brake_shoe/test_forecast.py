import csv
import json
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from constructions.brake_shoe.forecast import fleet, forecast, model
from constructions.brake_shoe.forecast.curves import Curves
from constructions.brake_shoe.forecast.fitting import forecast_shoe
from constructions.brake_shoe.forecast.readings import Readings
from geomkit import GeomkitWarning, InputError, method
from tests.cli.drawing_support import geomkit

SAMPLE = Path(__file__).parents[3] / "examples" / "synthetic-shoes.csv"
BRAKE = method("brake-shoe")
SHOE = model.Shoe(BRAKE.values())


@cache
def curves():
    return Curves(SHOE)


@pytest.fixture(autouse=True)
def _step_the_default_shoe_once(monkeypatch):
    monkeypatch.setattr(fleet, "Curves", lambda shoe: curves() if vars(shoe) == vars(SHOE) else Curves(shoe))


@cache
def stepped(braking, rub):
    history = SHOE.wear(np.array([rub / braking]))
    return 1000 * history.progress / np.hypot(braking, rub), {k: v[0] for k, v in history.depths.items()}


def synthetic(braking, rub, distance, noise, rng):
    """Measurements from the stepped model, and the true distance to the limit."""
    steps, depths = stepped(braking, rub)
    thickness = {
        place: 65 - np.interp(distance, steps, depths[place]) + rng.normal(0, noise, len(distance))
        for place in ("top", "bottom")
    }
    return Readings(None, np.arange(len(distance)), distance, thickness), np.interp(
        55, depths["deepest"], steps
    )


def in_frame(point):
    return complex(float(point.x), float(point.y)) * np.exp(1j * np.radians(10))


def test_the_models_facet_and_pressure_are_the_constructions():
    s = BRAKE.sketch(states=1)
    new = np.zeros(1, complex)
    top = in_frame(s["B_s"])
    tilted = model.Shoe(BRAKE.values(wrap_angle=2 * np.degrees(np.angle(top))))
    rubbing, divide = tilted.facet(new, np.array([abs(top) - 475]))
    assert (rubbing[0], divide[0]) == pytest.approx((in_frame(s["O_r"]), in_frame(s["N"])))
    for share, direction in ((1, "forward"), (0, "reverse")):
        load = model.Shoe(BRAKE.values(forward_share=share)).pressure(new, divide)[0]
        assert (load * np.exp(-1j * np.angle(divide[0]))).real == pytest.approx(
            float(s[f"dual_pressure_top_{direction}"])
        )


def test_the_models_pressure_on_a_reseated_shoe_is_the_constructions():
    s = BRAKE.sketch(states=1)
    centre, top = np.array([in_frame(s["O'1"])]), np.array([in_frame(s["B'1"])])
    load = model.Shoe(BRAKE.values(forward_share=1)).pressure(centre, top)
    assert (load * np.exp(-1j * np.angle(top - centre))).real[0] == pytest.approx(
        float(s["pressure_top_forward"])
    )


@pytest.mark.slow
def test_the_steps_are_fine_enough(monkeypatch):
    ratios = np.array([0, 1.5, 8])
    coarse = SHOE.wear(ratios).depths
    monkeypatch.setattr(model, "STEPS", 2 * model.STEPS)
    for place, fine in SHOE.wear(ratios).depths.items():
        assert np.abs(fine[:, ::2] - coarse[place]).max() < 0.05


@pytest.mark.parametrize(("braking", "rub"), [(0.2, 0.3), (0.15, 0.45)])
def test_the_rates_are_recovered_from_noisy_data(braking, rub):
    readings, truth = synthetic(braking, rub, np.linspace(0, 1e5, 21), 0.3, np.random.default_rng(1))
    made = forecast_shoe(readings, curves(), 10)
    found = made.wear.braking_rate, made.wear.rub_rate, made.wear.start, made.limit_km
    assert found == pytest.approx((braking, rub, 65, truth), rel=0.03)
    assert made.rms == pytest.approx(0.3, rel=0.3)


def test_a_long_series_narrows_the_interval():
    rng = np.random.default_rng(2)
    widths = []
    for count in (100, 10_000):
        low, high = forecast_shoe(
            synthetic(0.2, 0.3, np.linspace(0, 1e5, count), 0.3, rng)[0], curves(), 10
        ).interval_km
        widths.append(high - low)
    assert widths[0] / widths[1] == pytest.approx(10, rel=0.2)


@pytest.mark.parametrize(
    ("braking", "rub", "points", "trials"),
    [
        (0.2, 0.3, 8, 150),
        *(
            pytest.param(*case, 600, marks=pytest.mark.slow)
            for case in [(0.1, 0.5, 4), (0.2, 0.4, 3), (0.3, 0, 8)]
        ),
    ],
)
def test_the_interval_covers_the_truth_nine_times_in_ten(braking, rub, points, trials):
    rng, covered = np.random.default_rng(3), 0
    for _ in range(trials):
        readings, truth = synthetic(braking, rub, np.linspace(0, 6e4, points), 0.4, rng)
        low, high = forecast_shoe(readings, curves(), 10).interval_km
        covered += low <= truth <= high
    assert 0.85 <= covered / trials <= 0.95


def test_even_wear_wastes_nothing_and_is_thinnest_in_the_middle():
    distance, rng = np.linspace(0, 8e4, 9), np.random.default_rng(4)
    even, wedged = (forecast_shoe(synthetic(0.2, rub, distance, 0, rng)[0], curves(), 10) for rub in (0, 0.3))
    assert (even.thinnest, even.rubs, wedged.thinnest, wedged.rubs) == ("middle", False, "top", True)
    steps, depths = stepped(0.2, 0.3)
    left_by_even = 55 * np.sinc(1 / 8)  # the mean of cos θ over the face
    mean = np.interp(wedged.limit_km, steps, depths["mean"])
    assert even.wasted < 0.005 and wedged.wasted == pytest.approx((left_by_even - mean) / 65, abs=0.01)


def run(tmp_path, capsys, text, *options):
    (tmp_path / "wear.csv").write_text(text, "utf-8")
    status = geomkit("forecast", tmp_path / "wear.csv", "--json", *options)
    out, err = capsys.readouterr()
    return json.loads(out) if status == 0 else (status, err)


def lines(top, bottom, shoe="", start=65, count=6):
    return "".join(f"{shoe}{10_000 * i},{start - top * i},{start - bottom * i}\n" for i in range(count))


def test_a_fleets_figures_are_those_of_the_first_one_due(tmp_path, capsys):
    text = (
        "shoe,distance,top,bottom\n" + lines(4, 2, "quick,", count=3) + lines(3, 1.5, "=1+1 <b>,", count=15)
    )
    found = run(tmp_path, capsys, text + lines(3, 1, "new,", count=2), "--out", tmp_path / "out")
    assert [each["shoe"] for each in found["shoes"]] == ["=1+1 <b>", "quick", "new"]
    assert (found["shoe"], found["remaining_km"]) == ("=1+1 <b>", pytest.approx(found["limit_km"] - 140_000))
    assert found["limit_low_km"] < found["limit_km"] < found["limit_high_km"]
    assert found["line_limit_km"] == pytest.approx(55 / 3 * 10_000)
    assert "too few points" in found["warnings"][0] and "not been validated" in found["note"]
    with (tmp_path / "out" / "forecast.csv").open(newline="", encoding="utf-8") as file:
        assert next(csv.DictReader(file))["shoe"] == "'=1+1 <b>"
    words = " ".join(ElementTree.parse(tmp_path / "out" / "fig-07.svg").getroot().itertext())
    assert "=1+1 <b>" in words and "not been validated" in words


def test_a_call_gives_what_the_command_prints_and_prints_nothing(tmp_path, capsys):
    text = "shoe,distance,top,bottom,depot\n" + (lines(4, 2, "a,") + lines(3, 2, "b,")).replace("\n", ",x\n")
    printed = run(tmp_path, capsys, text, "--set", "thickness_limit=2 cm")
    (tmp_path / "p.toml").write_text("thickness_limit = 20")
    told = []
    with pytest.warns(GeomkitWarning, match="Columns not read: 'depot'"):
        made = forecast(
            str(tmp_path / "wear.csv"),
            tmp_path / "out",
            format=["svg"],
            shoe="b",
            params=tmp_path / "p.toml",
            progress=lambda *state: told.append(state),
            mono=True,
        )
    assert made.data == printed and made.text.startswith("Forecast for shoe 'a'")
    assert set(made.files) == set((tmp_path / "out").iterdir())
    assert "shoe “b”" in made.files[1].read_text("utf-8")
    assert told == [(0, 2, ""), (1, 2, "a"), (2, 2, "b")]
    assert capsys.readouterr() == ("", "")


def test_the_order_of_rows_does_not_matter_and_the_limit_does(tmp_path, capsys):
    title, header, *rows = SAMPLE.read_text("utf-8").splitlines()
    assert "Synthetic" in title
    clean = run(tmp_path, capsys, "\n".join([header, *rows]))
    assert run(tmp_path, capsys, "\n".join([header, *rows[::-1]])) == clean
    sooner = run(tmp_path, capsys, "\n".join([header, *rows]), "--set", "thickness_limit=2 cm")
    assert sooner["limit_km"] == pytest.approx(clean["limit_km"] * 45 / 55, rel=0.01)


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        (lines(1, 4), "fits worse than straight lines"),
        (lines(4, 2, start=50), "but a new shoe has 65 mm"),
        (lines(12, 6), "already reached the limit"),
        ("0,65,65\n10,61,63\n20,57,61\n", "thousands of km"),
    ],
)
def test_warnings(tmp_path, capsys, rows, warning):
    assert warning in " ".join(run(tmp_path, capsys, "distance,top,bottom\n" + rows)["warnings"])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (lines(3, 2, count=2) * 2, "too few points"),
        (lines(0, 0, start=64.1), "doesn't fall"),
        (lines(-0.5, -0.5), "doesn't fall"),
        ("0,65,65\n1000,64,65.5\n2000,65.5,64\n3000,64.5,65\n", "doesn't fall"),
        (lines(3, 2) + "60000,65,65\n", "top rises from 50 mm in row 7 to 65 mm in row 8"),
        (lines(0.3, 0.2, start=6.5), "If it isn't in mm"),
        (lines(3, 2) + "60000,-1,40\n", "row 8, top: -1 mm is negative"),
    ],
)
def test_refusals(tmp_path, capsys, rows, message):
    status, said = run(tmp_path, capsys, "distance,top,bottom\n" + rows)
    assert status == 2 and message in said


def test_fig_7_follows_the_inputs_and_says_that_it_is_a_model():
    caption = BRAKE.figure("fig-07", rub_rate=0.55).caption
    assert "limit at 100 thousand km" in caption and "not the paper's measurements" in caption
    with pytest.raises(InputError, match="must be less than thickness"):
        BRAKE.figure("fig-07", thickness_limit=70)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:there is no translation of 'left'")
def test_the_figure_follows_the_language_and_no_comma_parts_its_thousands(tmp_path):
    (tmp_path / "wear.csv").write_text("shoe,distance,top,bottom\n" + lines(3, 1.5, "left,"))
    forecast(tmp_path / "wear.csv", tmp_path, lang="uk")
    words = " ".join(ElementTree.parse(tmp_path / "fig-07.svg").getroot().itertext())
    assert "Рис. 7. Залежність товщини колодки «left» від пробігу" in words
    assert "за лінійною апроксимацією — 183 333 км" in " ".join(words.split())
