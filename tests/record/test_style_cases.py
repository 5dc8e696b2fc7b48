"""Styles that follow a comparison, and letters that several things share."""

import copy
import pickle

import pytest

from geomkit import Force, InputError, Sketch, load


def bar():
    s = Sketch()
    AB = s.segment(s.point("A", 0, 0), s.point("B", 40, 0), name="AB")
    force = s.param("N", 5)
    s.style(AB, when=force > 0, colour="blue", legend="tension")
    s.style(AB, when=force < 0, colour="red", legend="compression")
    s.style(AB, colour="grey", weight="thick")
    return s


def look(s):
    style = s._record.named["AB"].style
    return style.colour, style.legend, style.weight


def saved(s, folder):
    s.save(folder / "sketch.json")
    return load(folder / "sketch.json")


@pytest.mark.parametrize(
    "again",
    [lambda s, _: s, lambda s, _: copy.deepcopy(s), lambda s, _: pickle.loads(pickle.dumps(s)), saved],
)
def test_a_style_follows_a_sign(again, tmp_path):
    s = again(bar().at(N=-1), tmp_path)
    assert look(s) == ("red", "compression", "thick")
    assert look(s.at(N=2)) == ("blue", "tension", "thick")
    assert look(s.at(N=2).at(N=0)) == ("grey", None, "thick")
    assert not s.at(N=2).warnings


def test_a_comparison_that_is_undefined_does_not_hold():
    s = bar()
    s.style("AB", when=1 / s["N"] > 0, weight="thin")
    assert (look(s)[2], look(s.at(N=0))[2]) == ("thin", "thick")


def test_bad_cases_are_refused_whether_they_hold_or_not():
    s = bar()
    with pytest.raises(InputError, match="colour must be"):
        s.style("AB", when=s["N"] < 0, colour="pink")
    with pytest.raises(InputError, match="Expected a comparison"):
        s.style("AB", when=s["N"], colour="red")
    with pytest.raises(InputError, match="at most 4 numbers"):
        for limit in range(1, 5):
            s.style("AB", when=s["N"] > limit, colour="red")


def test_a_force_its_size_and_its_image_share_a_letter(tmp_path):
    s = Sketch()
    F = s.force("F", s.point("A", 0, 0), s.param("F", 12, unit="kN"), (0, -1))
    with s.diagram("forces", unit="kN"):
        tail = s.point("A", 0, 0)
        image = s.segment(tail, tail + F.vector, name="F")
    assert (s.label_of(image), s.label_of(tail), s["forces.F"], s["F"]) == ("F", "A", image, F)
    for other in (s.at(F=7), saved(s, tmp_path).at(F=7)):
        assert other.get("F", Force).size == 7 == other["forces.F"].length == other.inputs["F"]


def test_other_things_still_need_names_of_their_own():
    s = Sketch()
    A, size = s.point("A", 0, 0), s.param("F", 1)
    s.force("F", A, size, (0, 1))
    for make in (
        lambda: s.force("F", A, 2, (0, 1)),
        lambda: s.point("F", 1, 1),
        lambda: s.force("A", A, 2, (0, 1)),
    ):
        with pytest.raises(InputError, match="already in use"):
            make()
    with s.diagram("image"), pytest.raises(InputError, match=r"'image\.A' is already in use"):
        s.point("A", 0, 0)
        s.point("A", 1, 0)
