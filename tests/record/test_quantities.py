import subprocess
import sys
from fractions import Fraction

import pytest

from geomkit import InputError, Sketch, pi
from geomkit.text.typed_numbers import read_quantity


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("17 kN", "N", 17000),
        ("17kn", "N", 17000),
        ("17 кН", "N", 17000),
        ("17 000", "N", 17000),
        ("1,234,567.5", "N", 1234567.5),
        ("1.234,5 N", "N", 1234.5),
        ("1.234", "", 1.234),
        ("0.475 m", "mm", 475),
        ("0,475 m", "mm", 475),
        ("1/2 in", "mm", 12.7),
        ("65 MM", "mm", 65),
        ("45°", "deg", 45),
        ("1 rad", "deg", 180 / pi),
        ("90 degrees", "rad", pi / 2),
        ("1/3", "", Fraction(1, 3)),
        ("−2.5e-3", "", -0.0025),
        ("20 %", "", 0.2),
        ("10 Nm", "N·m", 10),
        ("0.01 kN m", "N·m", 10),
        ("1 kgf·m", "N·m", 9.80665),
        ("210 GPa", "MPa", 210000),
        ("5 N/mm²", "MPa", 5),
        ("5 N/mm2", "MPa", 5),
        ("60 rpm", "1/min", 60),
        ("2 1/s", "1/min", 120),
        ("60 rpm", "rad/s", 2 * pi),
        ("12 thousand km", "km", 12000),
        ("0.3 mm/1000 km", "μm/km", 0.3),
        ("3 widgets", "widgets", 3),
    ],
)
def test_a_quantity_is_read_exactly(text, unit, value):
    assert read_quantity(text, unit) == value


@pytest.mark.parametrize(
    ("text", "unit", "message"),
    [
        ("17 kN", "mm", "kN is a force, but this must be a length, in mm"),
        ("17 kg", "N", "kg is a mass"),
        ("45 %", "deg", "must be an angle"),
        ("0.2 rad", "", "must be a plain number"),
        ("60 rpm", "1/s", "angular speed"),
        ("3 blorps", "mm", "not a unit"),
        ("3 m**9**9**9", "mm", "not a unit"),
        ("17,000", "N", "ambiguous: write 17000 or 17.000"),
        ("1,2,3", "", "not a number"),
        ("1 5", "", "not a number"),
        ("nan", "", "not a number"),
        ("", "mm", "not a number"),
        ("1/0", "", "divides by zero"),
        ("1e99999999999999999999", "", "out of reach"),
        ("1" * 3000, "", "3000 characters"),
    ],
    ids=lambda each: each[:20],
)
def test_a_refusal_names_its_cause(text, unit, message):
    with pytest.raises(InputError, match=message):
        read_quantity(text, unit)


def test_a_replay_takes_units():
    s = Sketch()
    s.param("R", "0.5 m", unit="mm")
    assert (s["R"], s.at(R="2 cm")["R"]) == (500, 20)


def test_a_number_in_its_own_unit_loads_no_unit_library():
    code = "import sys, geomkit; geomkit.Sketch().param('a', '45°', unit='deg')"
    code += "; assert 'pint' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True)
