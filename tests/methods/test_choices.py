"""A method whose Python code chooses a shape is built anew when the choice changes."""

import pytest

from geomkit import ConstructionError, Input, Method


def _construct(inputs):
    s = inputs.sketch("Roots")
    s.result("roots", [s["c"], -s["c"]] if s["c"] > 0 else [0])
    return s


ROOTS = Method(
    "roots", title="", source="", inputs=[Input("c", 2)], construct=_construct, figures=(), main_figure=""
)


def test_a_changed_choice_rebuilds_the_method():
    none = ROOTS.sketch().at(c=-1)
    assert [float(each) for each in none["roots"]] == [0]
    assert [float(each) for each in none.at(c=3)["roots"]] == [3, -3]


def test_a_sweep_crosses_the_choice():
    table = ROOTS.sketch().sweep(c=[2, -1, 3])
    assert list(table["status"]) == ["ok"] * 3
    assert list(table["roots"][:, 0]) == [2, 0, 3]


def test_a_plain_sketch_still_refuses():
    with pytest.raises(ConstructionError, match="can't be replayed"):
        _construct(ROOTS.values()).at(c=-1)
