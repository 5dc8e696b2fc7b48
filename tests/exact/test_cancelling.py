"""Proofs in which each root is only a letter."""

from random import Random

import pytest

from geomkit import Sketch, number, sign, sin, sqrt, where
from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.prove.fractions import cancels


def proves(value):
    return cancels(value, Budget(100_000))


def test_fractions_of_unrelated_roots_cancel():
    a, b, c = sqrt(2), sqrt(3), sin(number(1))
    assert proves(a / (b + c) - a / b + a * c / (b * (b + c)))
    assert not proves(a / (b + c) - a / b + a * c / (b * (b - c)))


def test_inputs_choices_and_whole_roots_are_taken_as_they_are_now():
    s = Sketch()
    x, root = s.param("x", 4), s.param("root", sqrt(5))
    assert proves((sqrt(x) - 2) * root + where(x > 1, root, 7) - sign(root - 1) * root)
    assert not proves(where(x < 1, root, 7) - root)


def test_it_knows_nothing_of_what_a_root_is():
    assert not proves((sqrt(7) + 1) * (sqrt(7) - 1) - 6)


def test_no_random_number_that_differs_from_zero_is_proved_zero():
    chance = Random(5)
    for _ in range(200):
        a, b, c = (sqrt(chance.randint(2, 30)) + chance.randint(1, 5) for _ in range(3))
        k = chance.randint(1, 3)
        value = (a + b) / c - a / c - k * b / c
        assert proves(value) == (k == 1)


def test_it_gives_up_on_too_many_letters():
    with pytest.raises(OutOfBudget):
        proves(sum(sin(number(n)) for n in range(1, 100)))
