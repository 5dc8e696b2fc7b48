"""The steps that the solver finds say why they are right."""

from geomkit import Sketch
from tests.constraints.sketches import four_bar


def test_a_crossing_has_its_reason():
    [step] = [step for step in four_bar().steps if step.caption.startswith("Find C")]
    assert step.why == "C must lie on both, so it is a point that they share."


def test_a_choice_is_not_passed_off_as_forced():
    s = Sketch()
    c = s.constraints()
    A, B = c.point("A", 0, 0, fixed=True), c.point("B", 30, 10)
    c.distance(A, B, 40)
    c.solve()
    assert s.steps[-1].why == "The constraints leave B free to move along it."
