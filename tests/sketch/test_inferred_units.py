import pytest

from geomkit import Sketch, Vector, angle, degrees, distance, maximum, sin, sqrt
from geomkit.sketch.inferred_units import unit_of


@pytest.mark.parametrize(
    ("formula", "expected", "unit"),
    [
        (lambda s: s["load"], "", "kN"),
        (lambda s: -1.35 * s["load"] / 2 + 4, "", "kN"),
        (lambda s: s["load"] * s["count"] * sin(s["tilt"]), "", "kN"),
        (lambda s: sqrt(s["load"] ** 2 + 9), "", "kN"),
        (lambda s: maximum(s["load"], 3), "", "kN"),
        (lambda s: s["load"] * s["arm"], "", "kN·mm"),
        (lambda s: s["load"] * s["arm"] / distance(s["A"], s["M"]), "", "kN"),
        (lambda s: s["pull"] + s["load"] * 1000, "", "N"),
        (lambda s: s["load"] * 1000, "", None),
        (lambda s: s["load"] * 1000, "N", "N"),
        (lambda s: s["load"] * 0.02, "N", "kN"),
        (lambda s: s["pull"] / 1000, "N", None),
        (lambda s: s["pull"] / s["arm"] ** 2, "MPa", "MPa"),
        (lambda s: s["arm"], "N", None),
        (lambda s: s["pull"] + s["load"], "", None),
        (lambda s: s["count"], "", None),
        (lambda s: sqrt(2), "", None),
        (lambda s: s["tilt"], "", "rad"),
        (lambda s: s["tilt"] * s["arm"], "", "mm"),
        (lambda s: degrees(angle(s["M"] - s["A"], Vector(1, 0))), "", "deg"),
        (lambda s: s.numerical(abs, s["load"]), "", None),
    ],
)
def test_the_unit_of_a_number(formula, expected, unit):
    s = Sketch()
    s.param("load", 20, unit="kN")
    s.param("pull", 500, unit="N")
    s.param("arm", 40, unit="mm")
    s.param("tilt", 30, unit="deg")
    s.param("count", 400)
    s.midpoint("M", s.point("A", 0, 0), s.point("B", 30, 40, fixed=True))
    assert unit_of(s._record, formula(s), expected) == unit
