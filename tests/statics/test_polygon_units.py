import re

import pytest

from geomkit import GeomkitWarning, Point, Sketch, Vector, load, sin
from tests.drawing.measure import labels

pytestmark = pytest.mark.filterwarnings("error::geomkit.GeomkitWarning")
O, DOWN = Point(0, 0), Vector(0, -1)
INPUTS = {
    "load": (20, "kN"), "pull": (500, "N"), "heavy": (3, "lbf"), "mass": (2, "t"), "g": (10, "m/s²"),
    "q": (4, "kN/m"), "span": (5, "m"), "p": (2, "MPa"), "side": (10, "mm"), "tilt": (30, "deg"),
    "share": (0.5, ""), "to_N": (1000, ""), "to_kN": (0.001, ""), "kgf": (200, "kgf"), "daN": (20, "daN"),
    "kg": (200, "kg"), "air": (6, "bar"), "part": (30, "%"), "torque": (100, "N·m"),
}  # fmt: skip


def hung(*sizes, **options):
    s = Sketch("Hung")
    for name, (value, unit) in INPUTS.items():
        s.param(name, value, unit=unit)
    loads = [s.force(name, O, size(s), DOWN) for name, size in zip("WV", sizes, strict=False)]
    s.force_polygon(*loads, find={"T": (O, Point(-4, 3)), "S": (O, Point(-4, 0))}, **options)
    return s


def lettered(s):
    return [text for text, _ in labels(s._repr_svg_())]


@pytest.mark.parametrize(
    ("size", "options", "words"),
    [
        (lambda s: s["load"], {}, "20 kN"),
        (lambda s: s["load"], {"unit": "kN"}, "20 kN"),
        (lambda s: s["load"] * s["share"] * sin(s["tilt"]) + 1, {}, "6 kN"),
        (lambda s: s["load"] * 50, {}, "1000 kN"),
        (lambda s: s["load"] * 1000, {}, "20000 N"),
        (lambda s: s["load"] * s["to_N"], {"unit": "N"}, "20000 N"),
        (lambda s: s["pull"] / 1000, {"unit": "kN"}, "0.5 kN"),
        (lambda s: s["heavy"] * 2, {}, "6 lbf"),
        (lambda s: s["q"] * s["span"], {}, "20 kN"),
        (lambda s: s["p"] * s["side"] ** 2, {}, "200 N"),
        (lambda s: s["mass"] * s["g"], {}, "20 kN"),
        (lambda s: s["kgf"] * 9.81, {}, "1962 N"),
        (lambda s: s["kgf"] * 9.81 / 1000, {}, "1.962 kN"),
        (lambda s: s["kgf"] * 9, {}, "1800 kgf"),
        (lambda s: s["heavy"] * 4.448, {}, "13.34 N"),
        (lambda s: s["daN"] * 10, {}, "200 N"),
        (lambda s: s["air"] * s["side"] ** 2 / 10, {}, "60 N"),
        (lambda s: s["load"] * 300, {}, "6000 kN"),
        (lambda s: s["load"] * 300, {"unit": "kN"}, "6000 kN"),
        (lambda s: s["load"] * 1000, {"unit": "kN"}, "20000 kN"),
        (lambda s: s["load"] * 1500, {"unit": "N"}, "30000 N"),
        (lambda s: s["load"] * 1000 * 0.01, {}, "200 N"),
        (lambda s: s["load"] * s["to_N"], {}, "20000 N"),
        (lambda s: s["load"], {"unit": "kN (design)"}, "20 kN (design)"),
        (lambda s: s["pull"] / 1000, {}, "0.5 kN"),
        (lambda s: s["pull"] * 0.001, {"unit": "N"}, "0.5 N"),
        (lambda s: s["pull"] * 0.002, {}, "1 N"),
        (lambda s: s["pull"] * 0.02 * 0.05, {}, "0.5 N"),
        (lambda s: s["pull"] / 10, {}, "50 N"),
        (lambda s: s["mass"] * 9.81, {}, "19.62 kN"),
        (lambda s: s["mass"] * 9810, {}, "19620 N"),
        (lambda s: s["kg"] * 9.81, {}, "1962 N"),
        (lambda s: s["kg"] * 10, {}, "2000 N"),
        (lambda s: s["kg"] * s["g"] / 1000, {}, "2 kN"),
        (lambda s: s["load"] * s["part"] / 100, {}, "6 kN"),
        (lambda s: s["load"] * 1000 * s["part"] / 100, {}, "6000 N"),
        (lambda s: s["q"] * 4, {"unit": "kN"}, "16 kN"),
        (lambda s: s["q"] * 4 * 1000, {}, "16000 N"),
        (lambda s: s["p"] * 100, {}, "200 N"),
        (lambda s: s["torque"] / 0.25, {}, "400 N"),
        (lambda s: 2000 * s["torque"] / s["side"], {}, "20000 N"),
        (lambda s: 7, {}, "7 N"),
        (lambda s: 7, {"unit": "kN"}, "7 kN"),
    ],
)
def test_a_polygon_is_in_its_loads_unit(size, options, words):
    s = hung(size, **options)
    assert f"W = {words}" in lettered(s)
    assert not s.warnings


def test_the_unit_reaches_the_scale_the_sheets_a_replay_and_a_file(tmp_path):
    s = hung(lambda s: s["load"], lambda s: 10)
    assert s["T"].size == 50
    s.save(tmp_path / "s.json")
    for each in (s.at(load=50), load(tmp_path / "s.json").at(load=50)):
        texts = lettered(each)
        assert {"W = 50 kN", "V = 10 kN", "T = 100 kN"} <= set(texts)
        assert any(text.endswith(" kN)") and "1 mm = " in text for text in texts)
    sheets = [text for path in s.save_steps(tmp_path) for text, _ in labels(path.read_bytes())]
    assert "T = 50 kN" in sheets and not any(" N" in text for text in sheets)


@pytest.mark.parametrize(("factor", "words"), [(1, "R = 25 kN"), (1000, "R = 25000 N")])
def test_a_resultant_has_the_unit_of_its_loads(factor, words):
    s = Sketch()
    down = s.force("W", O, s.param("w", 20, unit="kN") * factor, DOWN)
    across = s.force("H", O, s.param("h", 15, unit="kN") * factor, Vector(1, 0))
    s.force_polygon(s.resultant("R", down, across, near=O), find={"T": (O, DOWN), "S": (O, Vector(1, 0))})
    assert words in lettered(s)


def test_a_mix_after_a_polygon_still_gets_its_warning():
    s = hung(lambda s: s["load"])
    with pytest.warns(GeomkitWarning, match="in kN.* added to .* in N"):
        s.result("sum", s["T"].size + s["pull"])


def test_a_force_that_was_found_brings_its_unit_to_the_next_polygon():
    s = hung(lambda s: 6, unit="kN")
    s.force_polygon(s["T"], find={"H": (O, Vector(1, 0)), "U": (O, DOWN)})
    assert "U = 6 kN" in lettered(s)


@pytest.mark.parametrize(
    ("sizes", "options", "warning", "label"),
    [
        ([lambda s: s["load"], lambda s: s["pull"]], {}, "adds W in kN and V in N", "W = 20"),
        ([lambda s: s["load"], lambda s: s["load"] * 1000], {}, "adds W in kN and V in N", "W = 20"),
        ([lambda s: s["load"]], {"unit": "N"}, "W is in kN, not N", "W = 20 kN"),
        ([lambda s: s["load"] * 2], {"unit": "N"}, "W is in kN, not N", "W = 40 kN"),
        ([lambda s: s["mass"] * 9.81], {"unit": "N"}, "W is in kN, not N", "W = 19.62 kN"),
        ([lambda s: s["load"], lambda s: s["pull"]], {"unit": "N"}, "adds W in kN and V in N", "W = 20"),
        ([lambda s: s["load"] + s["pull"]], {}, "in kN .* added to .* in N", "W = 520"),
        ([lambda s: s["q"] * 4], {}, "from q in kN/m, can't be told", "W = 16"),
        ([lambda s: s["q"] * 4, lambda s: s["pull"]], {}, "can't be told", "W = 16"),
        ([lambda s: s["load"] * 1500], {}, "can't be told", "W = 30000"),
        ([lambda s: s["load"] * s["part"]], {}, "can't be told", "W = 600"),
        ([lambda s: s["pull"] * 600 / 1000], {}, "can't be told", "W = 300"),
        ([lambda s: s["pull"] / 9.81], {}, "can't be told", "W = 50.97"),
        ([lambda s: s["pull"] * s["to_kN"]], {}, "can't be told", "W = 0.5"),
        ([lambda s: s.numerical(abs, s["load"])], {}, "from load in kN.*Give it unit=", "W = 20"),
    ],
)
def test_units_that_disagree_get_one_warning_and_no_false_label(sizes, options, warning, label):
    with pytest.warns(GeomkitWarning):
        s = hung(*sizes, **options)
    (only,) = s.at(share=1).warnings
    assert re.search(warning, only)
    assert label in lettered(s)
