from fractions import Fraction

import pytest

from geomkit import InputError
from geomkit.text.units import conversion

MILLI, MEGA = Fraction(1, 1000), 10**6


@pytest.mark.parametrize("base", ["N", "Pa", "W", "J", "g", "s", "Hz", "V", "Pa·s", "N·m", "Nm", "N/m"])
def test_milli_is_never_mega(base):
    assert conversion(f"m{base}", f"M{base}") == MILLI / MEGA
    assert conversion(f"M{base}", f"m{base}") == MEGA / MILLI
    assert (conversion(f"m{base}", base), conversion(f"M{base}", base)) == (MILLI, MEGA)


@pytest.mark.parametrize(
    ("written", "wanted", "factor"),
    [
        ("мПа·с", "Pa·s", MILLI),
        ("мПа", "MPa", MILLI / MEGA),
        ("МПа", "Pa", MEGA),
        ("мН", "N", MILLI),
        ("МН", "кН", 1000),
        ("нм", "μm", MILLI),
        ("Нм", "N·m", 1),
        ("нм", "N·m", 1),
        ("кНм", "N·m", 1000),
        ("pF", "PF", Fraction(1, 10**27)),
        ("S", "mS", 1000),
        ("mm³/(N·m)", "m²/N", Fraction(1, 10**9)),
        ("mm3/Nm", "mm³/(N·m)", 1),
        ("mm^3/(N m)", "1/MPa", MILLI),
        ("mm³/N·m", "mm3/Nm", 1),
        ("mm3/N/m", "mm³/N·m", 1),
        ("mm³ N⁻¹ m⁻¹", "mm3/Nm", 1),
        ("mm³·(N·m)⁻¹", "mm3/kNm", 1000),
        ("мм³/(Н·м)", "mm³/Nmm", MILLI),
        ("kNm²", "N·m²", 1000),
        ("Nm-1", "N/mm", MILLI),
        ("kg/s·m", "N·s", 1),
        ("mm/(1000 km)", "μm/km", 1),
        ("degC", "°C", 1),
        ("1", "%", 100),
        ("об/мин", "1/min", 1),
    ],
)
def test_a_unit_means_what_it_says(written, wanted, factor):
    assert conversion(written, wanted) == factor


@pytest.mark.parametrize(
    ("written", "wanted", "factor"),
    [
        ("KN", "N", 1000),
        ("kn", "N", 1000),
        ("KNM", "N·m", 1000),
        ("N/MM2", "MPa", 1),
        ("MPA", "MPa", 1),
        ("Mpa", "kPa", 1000),
        ("МПА", "MPa", 1),
        ("mpa·s", "mPa·s", 1),
        ("gpa", "MPa", 1000),
        ("M", "mm", 1000),
        ("RPM", "1/min", 1),
        ("1/Min", "1/min", 1),
        ("kw", "kW", 1),
        ("cm", "MM", 10),
        ("Widgets", "widgets", 1),
        ("Millimetre", "millimetre", 1),
    ],
)
def test_case_is_forgiven_where_it_changes_no_prefix(written, wanted, factor):
    assert conversion(written, wanted) == factor


@pytest.mark.parametrize(
    ("written", "wanted", "message"),
    [
        ("mpa", "MPa", "mpa may be mPa or MPa"),
        ("мпа", "Pa", "мпа may be мПа or МПа"),
        ("MPA·S", "Pa·s", "may be mPa or MPa"),
        ("MPA", "mPa", "may be mPa or MPa"),
        ("mn", "MN", "may be mN or MN"),
        ("mw", "MW", "may be mW or MW"),
        ("MS", "ms", "may be ms or Ms"),
        ("Mm", "mm", "millimetres or megametres"),
        ("pA", "Pa", "must be a pressure"),
        ("mS", "ms", "must be a time"),
        ("nm", "N·m", "nm is a length"),
        ("Nm", "nm", "Nm is a moment"),
        ("mm³/N·mm", "mm³/N·m", "two ways"),
        ("mm/(N", "mm/N", "not a unit"),
        ("mm/()", "mm", "not a unit"),
    ],
)
def test_a_doubtful_unit_is_refused(written, wanted, message):
    with pytest.raises(InputError, match=message):
        conversion(written, wanted)


@pytest.mark.parametrize(("written", "wanted"), [("mm/mm", ""), ("N·m/m", "N"), ("m", "m·s/s")])
def test_words_that_cancel_drop_out(written, wanted):
    assert conversion(written, wanted) == 1
