import pytest
import sympy

from geomkit import InputError, Sketch, cos, maximum, number, pi, sqrt
from geomkit.exact import real_roots
from geomkit.exact.symbolic import MAX_NODES
from tests.benchmarks.peer_cases import walk
from tests.benchmarks.peer_kits import Geomkit

R, mu = sympy.symbols("R mu", real=True)


@pytest.fixture
def brake():
    s = Sketch()
    O = s.point("O", 0, 0, fixed=True)
    wheel, C = s.circle(O, radius=s.param("R", 475)), s.point("C", s["R"], 0)
    circle = s.friction_circle(wheel, s.param("mu", 0.2), name="friction")
    s.meet("K", circle, s.circle(s.midpoint(None, O, C), through=C), left_of=(O, C))
    return s


def test_the_friction_circle_and_its_unique_point(brake):
    radius = brake["friction"].radius
    assert radius.sympy(symbolic=True) == R * mu / sympy.sqrt(1 + mu**2)
    assert radius.latex(symbolic=True) == r"\frac{R \mu}{\sqrt{\mu^{2} + 1}}"
    assert [each.sympy(symbolic=True) for each in brake["K"]] == [
        R * mu**2 / (1 + mu**2),
        R * mu / (1 + mu**2),
    ]
    assert brake["K"].y.sympy() == sympy.Rational(2375, 26)
    assert radius._repr_latex_() == r"$\frac{475 \sqrt{26}}{26} \approx 93.1552$"


def test_a_choice_stays_a_choice(brake):
    assert maximum(brake["R"], 500).sympy(symbolic=True).subs(R, 600) == 600
    assert sqrt((brake["R"] - 3) ** 2).sympy(symbolic=True) == abs(R - 3)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (sqrt(5 + 2 * sqrt(6)), "sqrt(2) + sqrt(3)"),
        (1 / (1 + sqrt(2)), "-1 + sqrt(2)"),
        (sqrt(2) * sqrt(3) - sqrt(6), "0"),
        (2 * cos(pi / 7), "2*cos(pi/7)"),
        (real_roots([-2, 1, 0, 0, 0, 3])[0], "CRootOf(3*x**5 + x - 2, 0)"),
    ],
)
def test_constants(value, text):
    assert str(value.sympy()) == text


def test_a_long_form_comes_as_definitions_that_give_the_number():
    x = walk(Geomkit(), 12)[-1][0]
    definitions, values = x.sympy(), {}
    for each in definitions:
        values[each.lhs] = each.rhs.xreplace(values).evalf(60)
    assert abs(values[definitions[-1].lhs] - sympy.Float(x.digits(50), 50)) < 1e-40
    assert len(definitions) < 6 * 12
    assert x.latex().startswith("\\begin{aligned}\nt_{1} &=")
    assert x._repr_latex_() is None


def test_what_has_no_closed_form_says_why():
    x = sqrt(2)
    for _ in range(MAX_NODES):
        x += 1
    with pytest.raises(InputError, match="up to 20,000 operations"):
        x.sympy()
    with pytest.raises(InputError, match="numerical solver"):
        Sketch().numerical(lambda: 1.5).sympy()


def test_numbers_from_sympy():
    assert number(sympy.sqrt(8) / 2 + sympy.acos(sympy.Rational(1, 3)) * 0) == sqrt(2)
    assert cos(number(sympy.acos(sympy.Rational(1, 3)))) * 3 == 1
    for bad in (sympy.I, sympy.cbrt(-8), sympy.Symbol("x"), sympy.E, sympy.oo):
        with pytest.raises(InputError):
            number(bad)


def test_a_sympy_number_on_the_left_freezes_nothing():
    s = Sketch()
    x = s.param("x", 5)
    s.result("values", [sympy.sqrt(2) * x, sympy.Rational(1, 2) + x, sympy.pi / x, sympy.Integer(2) - x])
    assert list(s.at(x=9)["values"]) == [9 * sqrt(2), 9.5, pi / 9, -7]
    assert sympy.sqrt(2) < x
    assert sympy.sqrt(2) * sqrt(2) == 2
    with pytest.raises(sympy.SympifyError):
        sympy.sqrt(x)
