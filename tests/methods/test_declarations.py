"""A method's input and a sketch's parameter are read, refused and worded alike."""

import pytest

from geomkit import Input, InputError, Inputs, Method, Sketch


@pytest.mark.parametrize(
    ("options", "value", "message"),
    [
        ({"range": (0, 5), "unit": "mm"}, "1 cm", "x must be from 0 to 5 mm, not 10."),
        ({"range": (0, 5), "exclusive": True}, 5, "x must be above 0 and below 5, not 5."),
        ({"range": (1, None), "unit": "N"}, 0, "x must be at least 1 N, not 0."),
        ({"range": (0, None), "exclusive": True}, 0, "x must be above 0, not 0."),
        ({"range": (None, 0.5)}, "2/3", "x must be at most 0.5, not 0.6666666667."),
        ({"range": (None, 1), "exclusive": True, "unit": "m"}, 1, "x must be below 1 m, not 1."),
        ({"range": (2, 1)}, 1, "The range of x runs backwards: 2 to 1."),
        ({"unit": "mm"}, "long", "x: 'long' is not a number of mm."),
    ],
)
def test_both_refuse_a_value_in_the_same_words(options, value, message):
    with pytest.raises(InputError) as from_a_sketch:
        Sketch().param("x", value, **options)
    with pytest.raises(InputError) as from_a_method:
        Inputs({"x": Input("x", value, **options)}, {})
    assert str(from_a_sketch.value) == str(from_a_method.value) == message


@pytest.mark.parametrize(
    "unused",
    [
        Input("n", 3, whole=True, slider=(1, 9, 1)),
        Input("n", None, range=(2, 1), slider=5),
        Input("n", True, range=(False, True)),
        Input("n", "a", choices=("a", "b"), range=("a", "b")),
    ],
)
def test_bounds_are_refused_only_where_they_are_used(unused):
    inputs = [Input("x", 1), unused]
    method = Method("m", title="", source="", inputs=inputs, construct=_construct, figures=(), main_figure="")
    assert method.sketch().sweep(x=[2])["y"].tolist() == [4]


def test_a_wrong_slider_is_refused_by_the_sketch_that_would_have_it():
    values = Inputs({"x": Input("x", 1, slider=(2, 1))}, {})
    with pytest.raises(InputError, match="runs backwards"):
        values.sketch("")


def _construct(inputs):
    s = inputs.sketch("")
    s.result("y", 2 * s["x"])
    return s


def test_a_whole_number_is_read_exactly_where_a_float_would_round_it():
    assert Inputs({"n": Input("n", 3, whole=True)}, {"n": "9007199254740993"})["n"] == 2**53 + 1
