import math
from gettext import NullTranslations

import pytest

from geomkit.text import numbers
from geomkit.text.lists import OR, chained, listed
from geomkit.text.phrase import Phrase, translating


@pytest.mark.parametrize(
    ("form", "arguments", "written"),
    [
        (numbers.significant, (16737.0, 3), "1.67e+04"),
        (numbers.fixed, (12.5, 2), "12.50"),
        (numbers.grouped, (1249999.6,), "1,250,000"),
        (numbers.grouped, (10**20 + 1,), "100,000,000,000,000,000,001"),
        (numbers.percent, (0.95,), "95%"),
        (numbers.tabulated, (212.4,), "212.400000"),
        (numbers.tabulated, (5.2e-17,), "5.200000e-17"),
        (numbers.quantity, (16737.2, "N"), "16737 N"),
        (numbers.quantity, (45.0, "deg"), "45°"),
        (numbers.quantity, (-0.0,), "0"),
        (numbers.quantity, (293.15, "K"), "293.2 K"),  # its float is just under the tie
        (numbers.quantity, (-10.125,), "-10.13"),  # and this one is on it
        (numbers.quantity, (16736.5,), "16737"),
        (numbers.quantity, (1.25e-7,), "1.3e-07"),
        (numbers.quantity, (293.1499999999,), "293.1"),
        (numbers.quantity, (5.234e-17,), "5.2e-17"),
        (numbers.quantity, (math.inf, "mm"), "inf mm"),
        (numbers.printed_quantity, (-2.351e-11, "mm", 3), "−2.35×10⁻¹¹ mm"),
        (numbers.with_powers, ("Refuted, by 2.5e-07",), "Refuted, by 2.5×10⁻⁷"),
        (numbers.contour_level, (-1e6, "Pa"), "−10⁶ Pa"),
        (numbers.with_tolerance, ([12.3456, -0.001], 0.254), ["12.35", "0.00", "± 0.25"]),
        (numbers.even_ticks, ([-0.5, 1e-17, 0.5],), ["−0.5", "0", "0.5"]),
        (numbers.even_ticks, ([0, 5e5, 1e6, 1.5e6],), ["0", "5×10⁵", "10⁶", "1.5×10⁶"]),
        (numbers.logarithmic_ticks, ([0.001, 1, 1e4],), ["0.001", "1", "10000"]),
        (numbers.logarithmic_ticks, ([1, 1e5],), ["10⁰", "10⁵"]),
    ],
)
def test_the_forms_of_a_number(form, arguments, written):
    assert form(*arguments) == written


def test_lists_in_words():
    assert [listed("ABC"[:count]) for count in range(4)] == ["", "A", "A and B", "A, B and C"]
    assert listed("ABC", OR) == "A, B or C"
    assert listed("ABCDE", most=2) == "A, B and 3 more"
    assert (chained("ABC"), chained([])) == ("A and B and C", "")


class Ukrainian(NullTranslations):
    def gettext(self, message):
        words = {"kN": "кН", "m": "м", "{earlier} and {next}": "{earlier} і {next}", "{a}": "{a.__class__}"}
        return words.get(message, message)

    def pgettext(self, context, message):
        return self.gettext(message)


def test_units_and_lists_follow_the_catalogue():
    with translating(Ukrainian()):
        assert numbers.quantity(2, "kN·m²/widget") == "2 кН·м²/widget"
        assert listed("ABC") == "A, B і C"
    assert numbers.quantity(2, "kN·m") == "2 kN·m"


def test_a_catalogue_cannot_read_the_attributes_of_a_field():
    with translating(Ukrainian()):
        assert Phrase("{a}")(a=1) == "{a.__class__}"
