"""What a notebook shows of a claim, a comparison and a condition."""

from geomkit import Point, Sketch, equal, on, sqrt
from geomkit.record.record import record_of


def test_a_claim_shows_its_verdict():
    s = Sketch()
    R = s.param("R", 5)
    assert repr(s.claim("twice", equal(R + R, 2 * R))) == "<Claim 'twice': proved for all values>"
    assert repr(s.claim("five", equal(R, 5))) == "<Claim 'five': proved for these values>"
    assert repr(s.claim("seven", equal(R, 7))) == "<Claim 'seven': refuted, by 2>"
    assert "undefined" in repr(s.claim("a root", sqrt(R - 6) > 0))


def test_showing_a_comparison_or_a_condition_leaves_the_sketch_free():
    s = Sketch()
    R = s.param("R", 5)
    wheel = s.circle(s.point("O", 0, 0), radius=R)
    assert [repr(R > 3), repr(R == 3)] == [
        f"<Comparison: {truth} for these values>" for truth in (True, False)
    ]
    assert repr(on(Point(3, 4), wheel)) == "<Condition on: True for these values>"
    assert repr(equal(R, 4)) == "<Condition equal: False for these values>"
    assert repr(1 / (R - 5) > 0).startswith("<Comparison: undefined")
    s.point("P", R, 0)
    assert not record_of(s).guards
    assert float(s.at(R=1)["P"].x) == 1


def test_a_comparison_that_no_digits_decide_says_so():
    s = Sketch()
    root = s.numerical(lambda x: x**0.5, s.param("x", 2))
    assert "undecided" in repr(root * root == 2)
