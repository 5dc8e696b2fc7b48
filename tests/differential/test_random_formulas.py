"""A sweep against replays, on formulas that cancel and at values that strain floats."""

import random

import numpy as np
import pytest

import geomkit as g
from tests.differential.test_random_sketches import replayed

VALUES = [0, 1, -1, 0.1, -0.1, 0.3, 2, 3, 1e-9, 1e-20, -1e-20, 1e-40, 1.0000000001, 1e12, 3.141592653589793]
FORMS = [
    lambda a, b: a + b,
    lambda a, b: a - b,
    lambda a, b: a * b,
    lambda a, b: a / b,
    lambda a, b: (a + b) - b,
    lambda a, b: abs(a),
    lambda a, b: g.sqrt(a),
    lambda a, b: g.cbrt(a),
    lambda a, b: g.sqrt(b * b + a) - abs(b),
    lambda a, b: a / g.sqrt(a * a),
    lambda a, b: g.sign(a),
    lambda a, b: g.where(a > b, a * b, b),
    lambda a, b: g.where(a == b, 1, a),
    lambda a, b: g.sin(a),
    lambda a, b: g.cos(a * g.pi),
    g.maximum,
    g.minimum,
    g.atan2,
]


def formula(chance, leaves, depth):
    if not depth:
        return chance.choice(leaves)
    parts = formula(chance, leaves, depth - 1), formula(chance, leaves, chance.randrange(depth))
    return chance.choice(FORMS)(*parts)


@pytest.mark.parametrize("block", [0, *(pytest.param(each, marks=pytest.mark.slow) for each in range(1, 30))])
def test_a_row_equals_its_replay(block):
    defined = 0
    for seed in range(60 * block, 60 * block + 60):
        chance, s = random.Random(seed), g.Sketch()
        x, y = s.param("x", 0.7), s.param("y", 0.4)
        leaves = [x, y, x, y, x, g.pi, *map(g.number, (1, 0.1, 3, 1e-20, 1e12))]
        try:
            s.result("r", formula(chance, leaves, chance.choice([2, 3, 3, 4])))
        except g.GeomkitError:
            continue
        xs, ys = chance.choices(VALUES, k=14), chance.choices(VALUES, k=14)
        expected = [replayed(s, {"x": a, "y": b})["r"] for a, b in zip(xs, ys, strict=True)]
        np.testing.assert_allclose(s.sweep(x=xs, y=ys)["r"], expected, 1e-8, 1e-8, err_msg=f"seed {seed}")
        defined += np.isfinite(expected).sum()
    assert defined > 300
