import pytest

import geomkit
from geomkit import Figure, Input, Method, Plate, Sketch
from tests.publish.report.reading import words_of


def effects(target, **options):
    return {effect["input"]: effect for effect in geomkit.report(target, **options)["sensitivity"]}


def beam(read_plainly=False):
    def construct(inputs):
        s = inputs.sketch("A beam")
        s.segment(s.point("A", s["span"], s["span"]), s.point("B", 2 * s["span"], s["span"]))
        load = float(inputs["load"]) if read_plainly else s["load"]
        s.calculate("M", load * s["span"] ** 2 * inputs["bays"] + s["preload"])
        s.calculate("overhang", 2 * s["reach"])
        return s

    inputs = [
        Input("span", 4, symbol="L"),
        Input("load", 3, symbol="q", standing="printed"),
        Input("preload", 0),
        Input("bays", 2, whole=True, standing="option"),
        Input("reach", None, follows=lambda s: s["span"] / 4),
        Input("colour", 7),
    ]
    figures = [
        Figure(name, "A beam.", lambda inputs: Plate(construct(inputs))) for name in ("fig-01", "fig-02")
    ]
    return Method(
        "beam", title="Beam", source="", inputs=inputs, construct=construct, figures=figures,
        main_figure="fig-01", key_results=["M"],
    )  # fmt: skip


@pytest.mark.parametrize("read_plainly", [False, True])
def test_a_power_law_gives_its_exponents(read_plainly):
    found = effects(beam(read_plainly))
    assert {name: effect["difference"] for name, effect in found.items()} == {
        "span": "central", "load": "central", "preload": "zero", "bays": "discrete", "reach": "central",
    }  # fmt: skip
    assert found["span"]["results"]["M"] == pytest.approx(
        {"change": 1.92, "percent": 2, "forward": 96 * 0.0201, "backward": 96 * 0.0199}
    )
    assert found["load"]["results"]["M"]["percent"] == pytest.approx(1)


def test_an_input_that_follows_another_goes_on_following():
    found = effects(beam())
    assert [
        found[name]["results"]["overhang"]["percent"] for name in ("span", "reach", "load")
    ] == pytest.approx([1, 1, 0])
    assert effects(beam(), inputs={"reach": 1})["span"]["results"]["overhang"]["percent"] == 0


def test_assumed_inputs_are_marked_until_they_are_given(tmp_path):
    assert [effects(beam())[name]["assumed"] for name in ("span", "load")] == [True, False]
    words = words_of(beam(), tmp_path)
    assert "M depends most on L (+2.00%)." in words
    assert "L * +2.00 q +1.00" in words
    assert "Not used in this construction: colour." in words
    assert "L *" not in words_of(beam(), tmp_path, inputs={"span": 5})


def test_at_the_edge_of_a_range_or_of_the_construction_one_side_is_taken(tmp_path):
    s = Sketch()
    x, y, z = s.param("x", 2, range=(0, 2)), s.param("y", 3), s.param("z", 1, range=(1, 1))
    s.require(y >= 3, "y is too small")
    s.result("p", x * x * y * z)
    found = effects(s)
    assert [found[name]["difference"] for name in "xyz"] == ["backward", "forward", "impossible"]
    assert found["x"]["results"]["p"]["percent"] == pytest.approx(1.99)
    assert found["y"]["reasons"] == ["y is too small"]
    words = words_of(s, tmp_path)
    assert "For x, the difference is from 99% to 100%, since 101% fails: x must be from 0 to 2." in words
    assert "For z there is no difference" in words


def test_a_zero_moves_in_its_own_unit_and_a_corner_shows_both_sides(tmp_path):
    s = Sketch()
    x = s.param("x", 5, unit="mm")
    s.result("gap", x - 5, unit="mm")
    s.result("capped", geomkit.minimum(x, 5), unit="mm")
    s.result("nothing", geomkit.sqrt(x * 7) ** 2 / 7 - x)
    found = effects(s)["x"]["results"]
    assert (found["gap"]["change"], found["gap"]["percent"]) == (pytest.approx(0.05), None)
    assert found["nothing"]["change"] == 0
    assert "x +0.05 mm 0 / +1.00" in words_of(s, tmp_path)


def test_a_branch_that_a_replay_cannot_take_is_not_differenced_across():
    s = Sketch()
    x = s.param("x", 5)
    s.result("y", x if x >= 5 else 100 * x)
    assert effects(s)["x"]["difference"] == "forward"


@pytest.mark.slow
@pytest.mark.parametrize("target", ["brake-shoe", "band-brake", "brake-shoe/fig-08-schematic"])
def test_it_agrees_with_two_runs(target):
    data = geomkit.report(target)
    values = {given["name"]: given["value"] for given in data["inputs"]}
    varied = [effect for effect in data["sensitivity"] if effect["difference"] == "central"][::3]
    assert varied
    for effect in varied:
        name = effect["input"]
        more, less = (geomkit.run(target, inputs={name: values[name] * k})["results"] for k in (1.01, 0.99))
        for result in effect["results"].keys() & more.keys():
            wanted = (more[result] - less[result]) / 2
            assert effect["results"][result]["change"] == pytest.approx(
                wanted, abs=1e-8 * (1 + abs(more[result]))
            )
