"""What `truss` refuses, in which words, and that it then leaves the sketch as it was."""

import pytest

from geomkit import ConstructionError, Force, InputError, Point, Sketch, Vector, mechanics, number
from geomkit.mechanics import Clamp, Pin, Roller, Spread
from geomkit.record.record import record_of
from tests.mechanics.truss_cases import CASES, PIN, SIMPLE, UP, case

SQUARE, TRIANGLE = "A 0 0, B 4 0, C 4 3, D 0 3", "A 0 0, B 4 0, C 2 2"
ON_A_CIRCLE = "A -3 -4, B 3 -4, C 5 0, D 4 3, E 0 5, G -5 0"


@pytest.mark.parametrize(
    ("joints", "bars", "supports", "words"),
    [
        (SQUARE, "AB BC CD DA", SIMPLE, "mechanism: joints C and D can move. Add a bar"),
        (TRIANGLE, "AB BC CA", {}, "joints A, B and C can move. Its supports give fewer than three"),
        (TRIANGLE, "AB BC CA", {"A": UP, "B": UP, "C": UP}, "A, B and C can move. It has enough bars"),
        (TRIANGLE, "AB BC CA", {"A": PIN, "B": (1, 0)}, "joints B and C can move"),
        ("A 0 0, B 4 0, C 2 0", "AC CB", {"A": PIN, "B": PIN}, "joint C can move. It has enough bars"),
        (ON_A_CIRCLE, "AB BC CD DE EG GA AD BE CG", SIMPLE, "joints C, D, E and G can move"),
        (f"{SQUARE}, E 8 0", "AB BC CD DA AC BD CE", SIMPLE, "joint E can move.*one part has too many"),
        (f"{TRIANGLE}, D 2 0", "AB BC CA CD", SIMPLE, "joint D can move.*The bar AB passes D"),
        (f"{TRIANGLE}, D 2 1e-15", "AB BC CA CD", SIMPLE, "joint D can move.*The bar AB passes D"),
        (f"{TRIANGLE}, D 2 2.000000000001", "AB BC DA", SIMPLE, "C and D are nearly in one place"),
        (f"{TRIANGLE}, D 8 0, E 9 1", "AB BC CA DE", SIMPLE, "joints D and E can move"),
        (
            f"{SQUARE}, E 8 0",
            "AB BC CD DA AC BD BE CE",
            SIMPLE,
            "of AB, BC, CD, DA, AC and BD. .*take out BD",
        ),
        (TRIANGLE, "AB BC CA", {"A": PIN, "B": PIN}, "degree 1.* of AB, the pin.*make the pin at B a roller"),
        (TRIANGLE, "AB BC CA", {"A": PIN, "B": UP, "C": UP}, "take out the roller at C"),
    ],
)
def test_a_truss_that_statics_cannot_solve_is_refused(joints, bars, supports, words):
    s = Sketch(unit="m")
    with pytest.raises(ConstructionError, match=words):
        case(joints, bars, supports, "C 1").build(s)
    assert not s.steps
    assert not s.results


WRONG = {
    "The load at M isn't on a joint": lambda s: {"loads": [s.force(None, s["M"], 1, (0, 1))]},
    r"The support at \(1, 0\) isn't on a joint. The nearest is A, 1 away": lambda s: {
        "supports": [Pin(Point(1, 0))]
    },
    "no couple": lambda s: {"loads": [s.couple(None, s["A"], 1)]},
    "no spread load": lambda s: {"loads": [Spread(s["A"], s["B"], 1)]},
    "no clamp": lambda s: {"supports": [Clamp(s["A"])]},
    "normal of no length": lambda s: {"supports": [Pin(s["A"]), Roller(s["B"], (0, 0))]},
    "Make it with s.force": lambda s: {"loads": [Force(s["B"], Vector(1, 0), number(1))]},
    "both its ends at A": lambda s: {"bars": [(s["A"], Point(0, 0))]},
    "at least one bar": lambda s: {"bars": []},
    "A bar is two points": lambda s: {"bars": [("A", "B")]},
    "must be a list of pairs": lambda s: {"bars": 3},
    "The loads must be a list": lambda s: {"loads": s.force(None, s["B"], 1, (1, 0))},
}


@pytest.mark.parametrize("words", WRONG)
def test_a_wrong_argument_is_refused_before_anything_is_recorded(words):
    s = Sketch()
    A, B, _ = s.point("A", 0, 0), s.point("B", 4, 0), s.point("M", 2, 0)
    arguments = {"bars": [(A, B)], "loads": [], "supports": [Pin(A), Roller(B)]} | WRONG[words](s)
    before = len(record_of(s).log)
    with pytest.raises(InputError, match=words):
        mechanics.truss(s, **arguments)
    assert len(record_of(s).log) == before


def test_only_a_bar_has_a_tension():
    s, truss = CASES["pratt"].build()
    with pytest.raises(InputError, match="no bar between A and B"):
        truss.tension(s["A"], s["B"])
    with pytest.raises(InputError, match="Expected a point"):
        truss.tension("A", "C")
