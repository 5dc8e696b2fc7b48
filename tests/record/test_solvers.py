import pickle

import pytest

from geomkit import InputError, Sketch


def parts(total, *, share):
    return {"rest": [total * (1 - share), 0.0], "first": total * share, "unasked": "ignored"}


def split(**options):
    s = Sketch()
    total, share = s.param("total", 8), s.param("share", 0.25)
    return s, s.numerical(parts, given={"share": share, "total": total}, **options)


def test_a_solver_takes_and_gives_values_by_name_and_runs_again_on_a_replay():
    s, found = split(find=["first", ("rest", 2)])
    s.result("first", found["first"])
    s.result("rest", found["rest"])
    for sketch in (s, pickle.loads(pickle.dumps(s))):
        again = sketch.at(share=0.75)
        assert [float(again["first"]), *map(float, again["rest"])] == [6, 2, 0]
    assert s.sweep(total=[4, 12])["first"].tolist() == [1, 3]


def test_named_values_follow_those_given_in_order():
    assert float(Sketch().numerical(lambda a, b, c: a - b / c, 7, given={"c": 2, "b": 6})) == 4


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"find": ["second"]}, "parts gave no 'second'"),
        ({"find": [("rest", 3)]}, "must give 3 numbers as 'rest'"),
        ({"find": [("first", 1)]}, "must give 1 numbers as 'first'"),
        ({"find": ["first", "first"]}, "names 'first' twice"),
        ({"find": "first"}, "find takes a list of names"),
        ({"find": [3]}, "pairs of a name and a length"),
        ({"find": ["first"], "count": 1}, "either count= or find="),
    ],
)
def test_a_wrong_name_or_length_is_explained(options, cause):
    with pytest.raises(InputError, match=cause):
        for value in split(**options)[1].values():
            float(value[0] if isinstance(value, tuple) else value)
