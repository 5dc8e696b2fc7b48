"""A method that reads an input's plain value is built anew when that input changes."""

import copy

import numpy as np
import pytest

import geomkit
from geomkit import (
    ConstructionError,
    Figure,
    GeomkitWarning,
    Input,
    InputError,
    Method,
    Plate,
    Sketch,
    Vector,
    load,
)

INPUTS = (Input("a", 2), Input("b", 3), Input("c", None, follows=lambda s: 2 * s["b"]))


def _method(construct):
    figure = Figure("fig-01", "", lambda inputs: Plate(construct(inputs)))
    return Method(
        "m", title="", source="", inputs=INPUTS, construct=construct, figures=[figure], main_figure=""
    )


def _reading(read, *, early=False):
    def construct(inputs):
        a = read(inputs) if early else None
        s = inputs.sketch("")
        a = a if early else read(inputs)
        with s.step(f"Take {float(a):g}."):
            s.result("sum", a + s["b"])
        return s

    return _method(construct)


@pytest.mark.parametrize("early", [True, False])
@pytest.mark.parametrize(
    "read",
    [
        lambda inputs: inputs["a"],
        lambda inputs: inputs.get("a"),
        lambda inputs: dict(inputs.items())["a"],
        lambda inputs: next(iter(inputs.values())),
        lambda inputs: {**inputs}["a"],
        lambda inputs: inputs.replace(b=1)["a"],
        lambda inputs: copy.deepcopy(inputs)["a"],
    ],
)
def test_every_way_of_reading_is_recorded(read, early):
    sketch = _reading(read, early=early).sketch()
    moved = sketch.at(b=10).at(a=5)
    assert (moved.steps[0].caption, float(moved["sum"])) == ("Take 5.", 15)
    assert sketch.sweep(a=[2, 7, 2, -1], b=[1, 2, 3, 4])["sum"].tolist() == [3, 9, 5, 3]


def test_what_was_not_read_stays_live():
    builds = []
    sketch = _reading(lambda inputs: builds.append("b" in inputs) or inputs["a"]).sketch()
    assert float(sketch.at(b=10, a=2)["sum"]) == 12
    assert sketch.sweep(b=np.arange(100))["sum"].tolist() == list(range(2, 102))
    assert builds == [True]


@pytest.mark.parametrize("source", [lambda inputs, s: inputs, lambda inputs, s: s])
def test_a_last_branch_that_builds_nothing_is_a_choice(source):
    def construct(inputs):
        s = inputs.sketch("")
        s.result("first", s["b"])
        if source(inputs, s)["a"] > 5:
            s.result("second", s["b"])
        return s

    assert list(_method(construct).sketch().at(a=6).results) == ["first", "second"]


def test_whether_an_input_follows_is_a_choice():
    def construct(inputs):
        s = inputs.sketch("")
        s.result("size", s["c"] if inputs["c"] is None else -s["c"])
        return s

    sketch = _method(construct).sketch()
    assert [float(each["size"]) for each in (sketch.at(b=5), sketch.at(c=1))] == [10, -1]
    assert sketch.sweep(b=[1, 2])["size"].tolist() == [2, 4]
    assert sketch.sweep(c=[1, 2])["size"].tolist() == [-1, -2]


def test_a_sketch_that_the_method_makes_by_itself_is_guarded():
    def construct(inputs):
        s = Sketch()
        s.result("square", s.param("a", inputs["a"]) * inputs["a"])
        return s

    assert float(_method(construct).sketch().at(a=5)["square"]) == 25


def test_a_saved_sketch_and_a_figures_warn_of_what_they_cannot_rebuild(tmp_path):
    method = _reading(lambda inputs: inputs["a"])
    method.sketch().save(tmp_path / "m.json")
    for sketch in (load(tmp_path / "m.json"), *method.figure("fig-01").sketches):
        assert float(sketch.at(b=1)["sum"]) == 3  # though the caption states b
        for again in (sketch.at, sketch.sweep):
            with pytest.warns(GeomkitWarning, match="The method read a as a plain number"):
                assert float(again(a=1, b=1)["sum"]) == 3


def test_a_saved_method_names_no_line_of_its_source(tmp_path):
    geomkit.method("brake-shoe").sketch().save(tmp_path / "shoe.json")
    with pytest.raises(ConstructionError, match="the comparison in the method brake-shoe comes out"):
        load(tmp_path / "shoe.json").at(uniform_wear=10)


@pytest.mark.parametrize(
    "value",
    [
        lambda inputs, s: s.numerical(lambda b: b * float(inputs["a"]), s["b"]),
        lambda inputs, s: float(s["a"]) * s["b"],
    ],
)
@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
def test_a_solvers_late_reading_and_a_float_are_recorded(value):
    def construct(inputs):
        s = inputs.sketch("")
        s.result("product", value(inputs, s))
        return s

    assert float(_method(construct).sketch().at(a=5)["product"]) == 15
    assert _method(construct).sketch().sweep(a=[1, 4])["product"].tolist() == [3, 12]


def test_an_input_that_the_method_overrides_stays_overridden():
    def construct(inputs):
        s = inputs.replace(a=inputs["b"] + 1).sketch("")
        s.result("kept", s["a"])
        return s

    sketch = _method(construct).sketch()
    assert [float(each["kept"]) for each in (sketch.at(a=9), sketch.at(b=7))] == [4, 8]


def _with_a_point(inputs):
    s = inputs.sketch("")
    with s.step(f"Take {float(inputs['a']):g}."):
        s.translate("Q", s.point("P", 1, 1), Vector(s["a"], 0))
    return s


def test_a_rebuild_keeps_free_points_styles_and_additions():
    sketch = _method(_with_a_point).sketch().at(P=(10, 20))
    sketch.style("Q", colour="red")
    with sketch.step("Mine"):
        sketch.midpoint("M", sketch["P"], sketch["Q"])
        sketch.result("mine", sketch["M"].x * sketch.param("factor", 2))
    moved = sketch.at(a=4).at(a=6, factor=3)
    assert [each.caption for each in moved.steps] == ["Take 6.", "Mine"]
    assert (float(moved["mine"]), float(moved["M"].y)) == (39, 20)
    assert moved._record.named["Q"].style.colour == "red"
    assert float(sketch.at(a=4, P=(0, 0))["mine"]) == 4
    assert sketch.sweep(a=[2, 8])["mine"].tolist() == [22, 28]


def test_additions_to_a_stale_constant_are_refused():
    def construct(inputs):
        s = inputs.sketch("")
        s.result("plain", inputs["a"])
        return s

    sketch = _method(construct).sketch()
    sketch.result("twice", 2 * sketch["plain"])
    with pytest.raises(InputError, match="would lose what was added"):
        sketch.at(a=5)


@pytest.mark.parametrize("added", [lambda s: s["b"] * 2, lambda s: s["A"].x])
def test_an_addition_that_may_mean_either_an_object_or_its_old_formula_is_refused(added):
    def construct(inputs):
        s = inputs.sketch("")
        s.point("A", s["b"] * inputs["a"], 0)
        return s

    sketch = _method(construct).sketch()
    sketch.result("twice", added(sketch))
    with pytest.raises(InputError, match="would lose what was added"):
        sketch.at(a=3)
