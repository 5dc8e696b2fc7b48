"""An equation of fractions gets its verdict without the search for a generic proof."""

import pytest

from geomkit import ConstructionError, Sketch, equal, maximum, sqrt
from geomkit.exact.prove import algebra, proof


def test_only_the_scope_pays_for_a_generic_proof(monkeypatch):
    s = Sketch()
    x = s.param("x", 2)
    always, here = (
        s.claim("always", equal((x + 1) * (x - 1), x * x - 1)),
        s.claim("here", equal(x * x, x + x)),
    )
    with monkeypatch.context() as patched:
        patched.setattr(proof, "Elimination", None)
        assert (always.verdict, here.verdict) == ("proved", "proved")
    assert (always.scope, here.scope) == ("generic", "these values")
    assert s.at(x=3).claims[1].verdict == "refuted"


def test_choices_and_a_root_need_no_generic_proof_either(monkeypatch):
    s = Sketch()
    x = s.param("x", -2)
    size = maximum(abs(x), 1) * sqrt(3)
    true, false = (s.claim("square", equal((size + 1) * (size - 1), 3 * x * x - less)) for less in (1, 2))
    with monkeypatch.context() as patched:
        patched.setattr(proof, "Elimination", None)
        assert true.verdict == "proved"
    assert false.verdict == "refuted"


def test_a_hidden_division_by_zero_is_not_proved():
    s = Sketch()
    x = s.param("x", 2)
    with pytest.raises(ConstructionError):
        _ = s.claim("0 = 0", equal(0 * (1 / (x - 2)), 0)).verdict


def test_too_many_symbols_are_not_worked_forwards(monkeypatch):
    s = Sketch()
    inputs = [s.param(f"x{i}", i) for i in range(60)]
    monkeypatch.setattr(algebra, "Algebra", None)
    with pytest.raises(algebra.OutOfBudget):
        algebra.vanishes(sum(inputs) - sum(inputs[::-1]), algebra.Budget(15_000))
