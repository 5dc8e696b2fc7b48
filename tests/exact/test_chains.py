"""Claims along a chain, each about the chain's start, take one link each. The work is counted."""

import pytest

from geomkit import Sketch, distance, equal, radians
from geomkit.exact.prove.budget import Budget

LINKS = {
    "turn": lambda s, O, A: s.rotate(None, A, radians(7), about=O),
    "compass": lambda s, O, A: s.meet(None, s.circle(O, through=A), s.circle(A, through=O), left_of=(O, A)),
}


def work(link, count, monkeypatch):
    s = Sketch()
    O, start = s.point("O", 0, 0), s.point("A", 10, 0)
    A, spent, spend = start, [], Budget.spend
    for _ in range(count):
        A = link(s, O, A)
        s.claim("as far out as the start", equal(distance(O, A), distance(O, start)))
    with monkeypatch.context() as patch:
        patch.setattr(Budget, "spend", lambda self, units: spent.append(units) or spend(self, units))
        assert {(each.verdict, each.scope) for each in s.claims} == {("proved", "generic")}
    return sum(spent)


@pytest.mark.parametrize("link", LINKS)
def test_ten_times_the_claims_take_about_ten_times_the_work(link, monkeypatch):
    assert work(LINKS[link], 200, monkeypatch) < 12 * work(LINKS[link], 20, monkeypatch)


def test_a_goal_proved_for_these_values_does_not_serve_a_generic_proof():
    s = Sketch()
    x, y = s.param("x", 2), s.param("y", 2)
    a, b = (x * x + 1) ** 0.5, (y * y + 1) ** 0.5
    claims = [s.claim("equal", equal(a * k, b * k)) for k in (1, 2, 3)]
    assert {(each.verdict, each.scope) for each in claims} == {("proved", "these values")}
