import math
import warnings
import zipfile

import pytest

import geomkit
from geomkit import GeomkitError, GeomkitWarning, Sketch, load
from geomkit.methods.registry import method_names
from tests.formats.every_operation import MOVES, every_operation, with_a_solver
from tests.formats.geogebra.support import needs_geogebra, place, quietly, recomputed, tree

NAMES = [
    "x",
    "e",
    "pi",
    "sin",
    "O'1",
    "H_forward",
    "H_{1}",
    "H_1",
    "bore centre",
    "2A",
    "Ж",
    'A<&"',
    "n_{1}",
    "α″",
]


def places(sketch):
    return {name: place(each) for name, each in sketch.points.items()}


def exported(sketch, folder):
    quietly(sketch.save, folder / "sketch.ggb")
    return folder / "sketch.ggb"


def awkward_names():
    s = Sketch("<Names> & \x01")
    last = s.point("start", s.param("the slider", -700), 1)
    for name in NAMES:
        last = s.midpoint(name, last, s.point(None, 3, len(name)))
    return s


def test_every_operation_comes_back_and_still_follows(tmp_path):
    original = every_operation()
    loaded = quietly(load, exported(original, tmp_path))
    assert loaded.warnings == ()
    assert all(name in loaded for name in [*original._record.named, *original.inputs])
    for moves in ({}, MOVES):
        expected, found = places(original.at(**moves)), places(loaded.at(**moves))
        assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-9)
    assert float(loaded.at(**MOVES)["opening"]) == pytest.approx(float(original.at(**MOVES)["opening"]))


def test_it_has_sliders_and_geogebras_own_commands(tmp_path):
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 3, 0)
    wheel = s.circle(A, radius=s.param("R", 4, range=(1, 12)), name="wheel")
    s.meet("X", wheel, s.perpendicular(s.midpoint("M", A, B), s.line(A, B)), index=0)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        s.save(tmp_path / "sketch.ggb")
    root = tree(tmp_path / "sketch.ggb")
    commands = ["Circle", "Midpoint", "Line", "OrthogonalLine", "Intersect"]
    assert [each.get("name") for each in root.iter("command")] == commands
    assert [(each.get("min"), each.get("max")) for each in root.iter("slider")] == [("1", "12")]


def test_names_that_geogebra_forbids_come_back(tmp_path):
    original = awkward_names()
    loaded = load(exported(original, tmp_path)).at(**{"the slider": 5})
    assert {name: place(loaded[name]) for name in original.points} == places(original.at(**{"the slider": 5}))


def test_a_numerical_value_is_not_frozen_silently(tmp_path):
    with pytest.warns(GeomkitWarning, match="can't repeat a numerical solver"):
        with_a_solver().save(tmp_path / "sketch.ggb")
    loaded = load(tmp_path / "sketch.ggb")
    assert place(loaded.at(b=1)["P"]) == pytest.approx(complex(math.log(2), 1))
    with pytest.raises(GeomkitError, match="P is undefined"):
        loaded.at(a=3)


def test_a_number_that_no_float_holds_is_refused(tmp_path):
    s = Sketch()
    s.point("A", 10**400, 0)
    with pytest.raises(GeomkitError, match="too large for GeoGebra"):
        s.save(tmp_path / "sketch.ggb")


@pytest.mark.slow
@pytest.mark.parametrize("name", method_names())
def test_each_method_comes_back(name, tmp_path):
    original = quietly(geomkit.method(name).sketch)
    found = places(quietly(load, exported(original, tmp_path)))
    assert {name: found[name] for name in original.points} == pytest.approx(places(original), abs=1e-7)


def fig_8():
    return geomkit.method("brake-shoe").figure("fig-08").sketches[0]


@pytest.mark.slow
@needs_geogebra
@pytest.mark.parametrize(
    ("build", "moves"),
    [
        (fig_8, {}),
        (every_operation, MOVES),
        (awkward_names, {}),
    ],
)
def test_geogebra_itself_finds_the_same_points(build, moves, tmp_path):
    original = build()
    found, expected = recomputed(exported(original, tmp_path), **moves), places(original.at(**moves))
    assert {name: found.get(name) for name in expected} == pytest.approx(expected, abs=2e-6)


def test_a_line_is_written_in_the_earlier_lines_and_still_follows(tmp_path):
    s = Sketch()
    half = s.calculate("half", s.param("a", 6) / 2, symbol="h", about="half of it")
    s.calculate("area", half * (half + 1))
    s.calculate("wear", half ** s.param("m", 1.5))
    s.save(tmp_path / "lines.ggb")
    with zipfile.ZipFile(tmp_path / "lines.ggb") as archive:
        assert b'exp="half * (half + 1)"' in archive.read("geogebra.xml")
    results = load(tmp_path / "lines.ggb").at(a=8, m=2.5).results
    assert results["area"] == 20 and results["wear"].digits(6) == "32.0000"
