import math

import pytest

from geomkit import InputError, Sketch, Vector, angle, degrees, distance, maximum, sin, sqrt
from geomkit.record.units.inference import inference_of


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        (lambda s: s["load"], "kN"),
        (lambda s: -1.35 * s["load"] / 2 + 4, "kN"),
        (lambda s: s["load"] * s["count"] * sin(s["tilt"]), "kN"),
        (lambda s: sqrt(s["load"] ** 2 + 9), "kN"),
        (lambda s: maximum(s["load"], 3), "kN"),
        (lambda s: s["load"] * s["arm"], "kN·mm"),
        (lambda s: s["load"] * s["arm"] / distance(s["A"], s["M"]), "kN"),
        (lambda s: s["pull"] + s["load"] * 1000, "N"),
        (lambda s: s["pull"] + s["load"], None),
        (lambda s: s["count"], None),
        (lambda s: sqrt(2), None),
        (lambda s: s["tilt"], "rad"),
        (lambda s: s["tilt"] * s["arm"], "mm"),
        (lambda s: degrees(angle(s["M"] - s["A"], Vector(1, 0))), "deg"),
        (lambda s: s.numerical(abs, s["load"]), None),
    ],
)
def test_the_unit_of_a_number(formula, unit):
    s = Sketch()
    s.param("load", 20, unit="kN")
    s.param("pull", 500, unit="N")
    s.param("arm", 40, unit="mm")
    s.param("tilt", 30, unit="deg")
    s.param("count", 400)
    s.midpoint("M", s.point("A", 0, 0), s.point("B", 30, 40, fixed=True))
    value, inference = formula(s), inference_of(s._record)
    found = inference.of(value)
    assert (inference.spelled(found) if found and found.powers else None) == unit


@pytest.mark.parametrize(
    ("formula", "factor", "converts"),
    [
        (lambda x: x * 1000, 1000, True),
        (lambda x: x * 10 * 3 * 100, 1000, True),
        (lambda x: sqrt((x * 1000) ** 2 + 9), 1000, True),
        (lambda x: x * 1000 / 1000, 1000, False),
        (lambda x: x * 300, 1000, False),
        (lambda x: x * 20 * 50, 1000, False),
        (lambda x: x * 9.8, 9.80665, True),
        (lambda x: x * 10, 9.80665, False),
    ],
)
def test_only_the_real_factor_converts(formula, factor, converts):
    s = Sketch()
    value = formula(s.param("x", 2, unit="kN"))
    assert bool(inference_of(s._record).of(value).converting(math.log10(factor))) == converts


def test_what_rests_on_another_sketch_has_no_unit_here():
    other = Sketch()
    for subject in (other.param("load", 12, unit="kN"), other.point("A", 3, 4)):
        with pytest.raises(InputError, match="another sketch"):
            Sketch().unit_of(subject)
