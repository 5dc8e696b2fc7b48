import copy
import json
import math
import pickle
import warnings
from dataclasses import fields
from pathlib import Path

import pytest

import geomkit
from geomkit import GeomkitError, InputError, Line, Math, Plate, Point, Sketch, collinear, equal, load, sqrt
from geomkit.cli import main
from geomkit.geometry.operation import OPERATIONS
from geomkit.methods.registry import method_names
from geomkit.record.items import Entry
from geomkit.record.style import Style
from tests.constraints.sketches import belt, four_bar, triad
from tests.formats.every_operation import MOVES, every_operation, with_a_solver
from tests.formats.geogebra.support import place, quietly

HERE = Path(__file__).parent


def again(sketch, folder):
    sketch.save(folder / "sketch.json")
    return quietly(load, folder / "sketch.json")


def verdicts(sketch):
    return [(each.text, each.step, each.verdict, each.scope) for each in sketch.claims]


def places(sketch):
    return {name: place(each) for name, each in sketch.points.items()}


@pytest.fixture(scope="module")
def original():
    return every_operation()


def test_the_sample_uses_every_operation(original):
    assert {each.operation.name for each in original._record.all(Entry)} == OPERATIONS.keys()


@pytest.mark.slow
def test_loading_gives_the_same_verdicts_drawing_and_file(original, tmp_path):
    loaded = again(original, tmp_path)
    first = (tmp_path / "sketch.json").read_bytes()
    assert verdicts(loaded) == verdicts(original)
    assert loaded.steps == original.steps
    assert loaded._repr_svg_() == original._repr_svg_()
    again(loaded, tmp_path)
    assert (tmp_path / "sketch.json").read_bytes() == first


def test_a_small_sketch_draws_the_same(tmp_path):
    original = with_a_solver()
    assert again(original, tmp_path)._repr_svg_() == original._repr_svg_()


def test_a_loaded_sketch_is_live_and_keeps_its_limits(original, tmp_path):
    loaded = again(original, tmp_path)
    assert places(loaded.at(**MOVES)) == places(original.at(**MOVES))
    assert loaded.at(R=3.5).inputs["half radius"] == 1.75
    with pytest.raises(InputError, match="phi must be above 0 and below 90"):
        loaded.at(phi=90)
    with pytest.raises(GeomkitError, match=r"R is 11\.5, which is too much"):
        loaded.at(R=11.5)


def test_version_1_opens_for_ever():
    """Neither of these two files may ever be written again. A new version gets files of its own."""
    expected = json.loads((HERE / "version-1-expected.json").read_text("utf-8"))
    loaded = load(HERE / "version-1.json")
    for inputs, points in ({}, expected["points"]), (expected["moves"], expected["moved"]):
        assert places(loaded.at(**inputs)) == pytest.approx({k: complex(*v) for k, v in points.items()})
    assert {each.text: each.verdict for each in loaded.claims} == expected["verdicts"]
    for kind, names in expected["parts"].items():
        shape = next(each.value for each in loaded._record.all(Entry) if type(each.value).__name__ == kind)
        assert set(names) <= {each.name for each in fields(shape)}
    assert set(expected["style"]) <= {each.name for each in fields(Style)}


def test_version_2_opens_for_ever():
    """This file may never be written again."""
    loaded = load(HERE / "version-2.json").at(span=10)
    assert [(step.why, step.cites) for step in loaded.steps] == [
        ("Each crossing is as far from A as from B.", "Euclid I.10"),
        (r"AM = \frac{1}{2} AB", ""),
        ("", "ours; the result is (7)"),
    ]
    assert isinstance(loaded.steps[1].why, Math)
    assert place(loaded["M"]) == 5
    assert [claim.verdict for claim in loaded.claims] == ["proved"]


@pytest.mark.parametrize(("words", "version"), [({}, 1), ({"why": "So."}, 2), ({"cites": "(4)"}, 2)])
def test_a_sketch_is_saved_in_the_oldest_version_that_holds_it(words, version, tmp_path):
    s = Sketch()
    with s.step("Mark A.", formula="x = 1", **words):
        s.point("A", 1, 2)
    assert again(s, tmp_path).steps == s.steps
    assert json.loads((tmp_path / "sketch.json").read_text("utf-8"))["version"] == version


def test_reasons_outlast_copies_and_replays_and_stop_no_export(tmp_path):
    s = load(HERE / "version-2.json")
    twins = [copy.copy(s), copy.deepcopy(s), pickle.loads(pickle.dumps(s)), s.at(span=3), again(s, tmp_path)]
    assert [twin.steps for twin in twins] == [s.steps] * len(twins)
    assert all(isinstance(twin.steps[1].why, Math) for twin in twins)
    quietly(s.save, tmp_path / "halving.ggb")
    assert place(load(tmp_path / "halving.ggb")["M"]) == 4


@pytest.mark.slow
@pytest.mark.parametrize("name", method_names())
def test_each_method_survives(name, tmp_path):
    sketch = quietly(geomkit.method(name).sketch)
    loaded = again(sketch, tmp_path)
    assert verdicts(loaded) == verdicts(sketch)
    assert loaded.warnings == sketch.warnings
    assert repr(loaded.results) == repr(sketch.results)
    assert loaded._repr_svg_() == sketch._repr_svg_()


@pytest.mark.parametrize(
    ("build", "moves"), [(four_bar, {"theta": 200}), (belt, {"r": 30}), (triad, {"l": 51})]
)
def test_constraints_are_kept_and_stay_live(build, moves, tmp_path):
    sketch = build()
    loaded = again(sketch, tmp_path)
    assert repr(loaded.solutions) == repr(sketch.solutions)
    assert loaded.solutions[0].constraints == sketch.solutions[0].constraints
    assert verdicts(loaded) == verdicts(sketch)
    assert places(loaded.at(**moves)) == places(sketch.at(**moves))


def test_numbers_stay_exact(tmp_path):
    s = Sketch()
    tiny = geomkit.number(1) / 3**9000
    s.point("A", s.param("a", sqrt(2)) + tiny, -geomkit.pi / 7)
    loaded = again(s, tmp_path)
    assert loaded["A"].x - sqrt(2) == tiny
    assert loaded["A"].y * 7 == -geomkit.pi


@pytest.mark.parametrize(
    "name",
    [
        "pi",
        "sqrt",
        "P.x",
        "_1",
        "point_1",
        "2 A",
        "1e999999999",
        "a1e999999999",
        "a[0]",
        "Ж′",
        '"\\\n',
        "\ud800",
    ],
)
def test_any_name_is_kept(name, tmp_path):
    s = Sketch(name)
    first = s.point(None, geomkit.pi, 1)
    s.midpoint("M", s.point(name, 2, 3), first)
    loaded = again(s, tmp_path)
    assert loaded.title == name
    assert place(loaded.at(**{name: (4, 5)})["M"]) == pytest.approx(complex(2 + math.pi / 2, 3))


def test_a_long_chain_of_arithmetic_is_no_deep_formula(tmp_path):
    s = Sketch()
    value = s.param("a", 1)
    for _ in range(3000):
        value = 1 / (1 + value)
    s.result("golden", value)
    assert float(again(s, tmp_path)["golden"]) == pytest.approx((5**0.5 - 1) / 2)


def test_a_shape_that_no_operation_made(tmp_path):
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 2, 2)
    s.meet("X", Line(A, B, B - A), s.line(Point(0, 1), Point(1, 1)))
    assert place(again(s, tmp_path).at(B=(4, 2))["X"]) == 2 + 1j


def test_a_numerical_value_is_kept_and_never_goes_stale(tmp_path):
    loaded = again(with_a_solver(), tmp_path)
    assert place(loaded.at(b=5)["P"]) == pytest.approx(complex(math.log(2), 5))
    assert loaded.claims[0].verdict == "agrees"
    with pytest.raises(GeomkitError, match="numerical solver"):
        loaded.at(a=3)
    edited = tmp_path / "sketch.json"
    edited.write_text(edited.read_text().replace('"value": "2"', '"value": "3"'))
    with pytest.raises(GeomkitError, match="numerical solver"):
        load(edited)


def test_a_result_that_needs_the_solver_does_not_hold_up_the_others(tmp_path, capsys):
    s = Sketch()
    a = s.param("a", 2)
    s.result("twice", 2 * a)
    s.result("log", s.numerical(math.log, a))
    s.save(tmp_path / "s.json")
    assert main(["run", str(tmp_path / "s.json"), "--set", "a=3", "--json"]) == 0
    document = json.loads(capsys.readouterr().out)
    assert document["results"] == {"twice": 6, "log": None}
    assert "a saved sketch holds no solver" in document["warnings"][0]


def test_a_guard_still_guards(tmp_path):
    s = Sketch()
    a = s.param("a", 2)
    s.point("P", 1 if a > 1 else -1, a)
    with pytest.raises(GeomkitError, match="comes out the other way"):
        again(s, tmp_path).at(a=0)


def test_a_claim_that_was_left_out_comes_back(tmp_path):
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 1, 0)
    s.claim("On one line", collinear(A, B, A))
    collapsed = quietly(lambda: s.at(B=(0, 0)))
    loaded = again(collapsed, tmp_path)
    assert (loaded.claims, loaded.warnings) == ((), collapsed.warnings)
    assert loaded.at(B=(2, 0)).claims[0].verdict == "proved"


def test_a_verdict_is_never_read_from_the_file(tmp_path):
    s = Sketch()
    s.claim("a is 2", equal(s.param("a", 2), 2))
    s.save(path := tmp_path / "sketch.json")
    path.write_text(path.read_text().replace('"value": "2"', '"value": "2.000000000000000000001"'))
    assert load(path).claims[0].verdict == "refuted"


def test_a_failed_save_leaves_the_earlier_file(tmp_path):
    (path := tmp_path / "sketch.json").write_text("earlier")
    s = Sketch()
    s.result("huge", geomkit.number(10**9000) ** 4)
    with pytest.raises(InputError, match="more digits than the limit"):
        s.save(path)
    with pytest.raises(InputError, match="holds one sketch, and this plate has 2"):
        Plate(Sketch(), Sketch()).save(path)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize("suffix", [".json", ".ggb"])
def test_the_command_line_writes_and_takes_these_files(suffix, tmp_path, capsys):
    (script := tmp_path / "mine.py").write_text(
        "from geomkit import Sketch\nsketch = s = Sketch()\n"
        "with s.step('Halve AB.'): s.midpoint('M', s.point('A', 0, 0), s.point('B', 4, 2))\n"
    )
    saved = str(tmp_path / f"saved{suffix}")
    with warnings.catch_warnings():
        warnings.simplefilter("error", geomkit.GeomkitWarning)
        assert main(["export", str(script), "--out", saved]) == 0
    capsys.readouterr()
    assert main(["run", saved, "--set", "B.x=10", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["points"]["M"] == [5, 1]
    assert main(["export", saved, "--out", str(tmp_path / "plate.svg")]) == 0
    assert 'data-name="M"' in (tmp_path / "plate.svg").read_text("utf-8")


def test_version_4_opens_for_ever(tmp_path):
    """This file may never be written again."""
    loaded = load(HERE / "version-4.json").at(r=7)
    assert [float(loaded[name].value) for name in ("bore", "rim")] == [14, 40]
    marks = [entry.value for entry in loaded._record.all(Entry) if entry.operation.name == "mark"]
    assert [(mark.kind, len(mark.points), mark.size) for mark in marks] == [
        ("diameter", 2, None),
        ("diameter", 4, 0),
        ("centre", 2, None),
        ("centre", 4, None),
    ]
    older = tmp_path / "older.json"
    older.write_text(
        (HERE / "version-4.json").read_text("utf-8").replace('"version": 4', '"version": 3'), "utf-8"
    )
    with pytest.raises(geomkit.InputError, match='"diameter" needs format version 4, but the file says 3'):
        load(older)


@pytest.mark.parametrize(("kind", "version"), [("radius", 1), ("diameter", 4), ("centre", 4)])
def test_only_a_diameter_or_a_centre_mark_needs_version_4(kind, version, tmp_path):
    s = Sketch()
    getattr(s.mark, kind)(s.circle(s.point("O", 0, 0), radius=5))
    s.save(tmp_path / "sketch.json")
    assert json.loads((tmp_path / "sketch.json").read_text("utf-8"))["version"] == version


def test_version_5_opens_for_ever(tmp_path):
    """This file may never be written again."""
    loaded = load(HERE / "version-5.json").at(F=-6)
    assert float(loaded["F"].size) == -6 and float(loaded["image.A"].y) == -6
    assert loaded._record.named["AB"].style.colour == "red" and not loaded._record.diagrams["image"].scale_bar
    assert [
        [cell if isinstance(cell, str) else float(cell) for cell in row] for row in loaded["forces"].rows
    ] == [["AB", -3]]
    assert place(loaded["C"]) == place(Point(0, -3)) and float(loaded["y"]) == -3
    kinds = [entry.value.kind for entry in loaded._record.all(Entry) if entry.operation.name == "mark"]
    assert kinds == ["roller", "clamp", "slider", "slot", "axis", "pointer", "text"]
    older = tmp_path / "older.json"
    older.write_text(
        (HERE / "version-5.json").read_text("utf-8").replace('"version": 5', '"version": 4'), "utf-8"
    )
    with pytest.raises(geomkit.InputError, match="needs format version 5, but the file says 4"):
        load(older)


@pytest.mark.parametrize(
    "use",
    [
        lambda s: s.force("F", s["A"], s.param("F", 1), (0, 1)),
        lambda s: s.style("A", when=s.param("F", 1) > 0, colour="red"),
        lambda s: s.mark.table(["x"], [[1]]),
        lambda s: s.similar("B", s["A"], (Point(1, 0), Point(0, 1)), (Point(2, 0), Point(0, 2))),
        lambda s: s.style("A", visible="stage"),
        lambda s: s.calculate("y", 1, measured=True),
        lambda s: s.diagram("image", scale_bar=False).__enter__(),
    ],
)
def test_what_needs_version_5_says_so(use, tmp_path):
    s = Sketch()
    s.point("A", 0, 0)
    use(s)
    s.save(tmp_path / "new.json")
    assert json.loads((tmp_path / "new.json").read_text("utf-8"))["version"] == 5
