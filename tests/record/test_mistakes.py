"""A user's slips get a warning or a sentence that names them."""

import math
from fractions import Fraction

import numpy as np
import pytest

from geomkit import ConstructionError, GeomkitWarning, InputError, Point, Sketch, View, load, number, pi


def test_a_replay_repeats_that_a_float_froze_a_value(tmp_path):
    s = Sketch()
    x = s.param("x", 4)
    with pytest.warns(GeomkitWarning), s.step("Freeze it"):
        s.point("A", math.sqrt(x), 0)
    s.save(tmp_path / "s.json")
    with pytest.warns(GeomkitWarning):
        replays = [s.at(x=9), s.at(x=9).at(x=16), load(tmp_path / "s.json").at(x=9)]
    assert "won't follow" in s.warnings[0]
    assert [each.warnings for each in replays] == [s.warnings] * 3


@pytest.mark.parametrize("convert", [math.sqrt, round, int, math.floor, math.ceil])
def test_a_float_outside_a_step_warns_on_replay_if_something_was_built_after_it(convert):
    s = Sketch()
    x = s.param("x", 4)
    assert f"{x:.1f}" == "4.0"
    s.point("O", 0, 0)
    plain = convert(x)
    assert s.at(x=9).warnings == ()
    s.result("plain", plain)
    assert s.warnings == ()
    with pytest.warns(GeomkitWarning, match=r"^A number was turned into a float \(test_mistakes.py, line"):
        assert len(s.at(x=9).warnings) == 1
    with pytest.warns(GeomkitWarning, match="won't follow"):
        s.sweep(x=[4, 9])


def test_an_iteration_on_constants_is_refused_before_it_fills_the_memory(monkeypatch):
    def iterated(y):
        for _ in range(14):
            y = 3.7 * y * (1 - y)
        return y

    monkeypatch.setattr("geomkit.exact.real.MAX_BITS", 1000)
    with pytest.raises(InputError, match="Start from a parameter"):
        iterated(number(0.3))
    assert float(iterated(Sketch().param("y", 0.3))) == pytest.approx(iterated(0.3))


@pytest.mark.parametrize("unit", ["deg", "°", "degree", "Degrees"])
def test_degrees_by_any_name_come_back_in_radians(unit):
    assert Sketch().param("a", 30, unit=unit) == pi / 6


def test_an_array_is_a_list_of_results():
    s = Sketch()
    s.result("a", np.array([0.5, 2]))
    assert s["a"] == (Fraction(1, 2), 2)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"P": 5}, r"P is a free point, and takes a pair \(x, y\)"),
        ({"M": (1, 2)}, "M is constructed or fixed"),
        ({"R": "12.000000000001"}, r"from 1 to 12, not 12\.000000000001\.$"),
        ({"R": 10**400}, r"not 1e\+?400\.$"),
    ],
)
def test_a_refused_input_is_described_as_it_is(inputs, message):
    s = Sketch()
    s.param("R", 5, range=(1, 12))
    s.midpoint("M", s.point("O", 0, 0), s.point("P", 2, 0))
    with pytest.raises(InputError, match=message):
        s.at(**inputs)


@pytest.mark.parametrize(
    ("name", "called"),
    [
        *((each, f"The line {each}") for each in ("mcd", "aba", "omega", "seg2", "lineAB", "l")),
        *((each, f"The {each}") for each in ("axis", "rim", "hinge's path", "tie-rod", "вісь")),
    ],
)
def test_a_symbol_is_not_taken_for_a_noun(name, called):
    s = Sketch()
    line = s.line(s.point("A", 0, 0), s.point("B", 1, 0), name=name)
    with pytest.raises(ConstructionError, match=f"^{called} "):
        s.meet("X", line, s.circle(s.point("O", 0, 5), radius=1))


@pytest.mark.parametrize("path", [None, 3, "a\0.svg"])
def test_what_is_no_path_is_refused(path):
    for save in (Sketch().save, Sketch().save_steps):
        with pytest.raises(InputError, match="Expected the path"):
            save(path)


def test_an_unknown_suffix_lists_every_format(tmp_path):
    with pytest.raises(InputError, match=r"\.svg.*\.html.*\.json.*\.ggb"):
        Sketch().save(tmp_path / "a.doc")


def test_a_width_in_points(tmp_path):
    Sketch().save(tmp_path / "a.svg", width="288pt")
    assert 'width="101.6mm"' in (tmp_path / "a.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("slip", "message"),
    [
        (lambda s: s.curve([s["A"]], 0, 1), "takes a function"),
        (lambda s: s.locus(s["A"], s["A.x"], 0, 1), "the name of its parameter"),
        (lambda s: s.region(s["rim"], holes=s["rim"]), "holes takes a list"),
        (lambda s: s.force_polygon(find=[s["A"], s["A"]]), "for each name"),
        (lambda s: s.numerical(abs, 1, count=1.5), "whole number"),
        (lambda s: s.numerical(abs, 1, tolerance=None), "tolerance between"),
        (lambda s: s.mark.support(s["A"], toward=Point(0, 1)), "must be a vector"),
        (lambda s: s.mark.load(3), "pairs"),
        (lambda s: s.mark.rotation(s["A"], None), "Expected a number"),
        (lambda s: s.mark.detail(s["A"], ratio="5:1"), "positive ratio"),
        (lambda s: View(s, hide="rim"), "hide takes a list"),
        (lambda s: View(s, frame=s["rim"]), "frame takes a list"),
        (lambda s: View(s, steps=1), "steps takes a list"),
        (lambda s: View(s, title=1), "must be text"),
        (lambda s: s.save("unwritten.svg", style={"labels": {}}), "Expected the path"),
    ],
)
def test_an_argument_of_the_wrong_kind_is_refused_at_once(slip, message):
    s = Sketch()
    s.circle(s.point("A", 0, 0), radius=1, name="rim")
    with pytest.raises(InputError, match=message):
        slip(s)
