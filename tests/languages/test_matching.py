"""A finished text is found among a catalogue's templates."""

import pytest

from geomkit import Math
from geomkit.api.languages import catalogue_for
from geomkit.text.language import noting_untranslated, translated
from geomkit.text.phrase import Phrase, translating
from geomkit.text.spans import phrased, plain, symbol
from geomkit.text.symbols import as_plain, prose
from tests.languages.support import catalogue

ENTRIES = {
    "wedge": "клин",
    "worn face": "зношена поверхня",
    ("genitive", "зношена поверхня"): "зношеної поверхні",
    ("subscript", "front"): "пер",
    "tension of run {i}": "натяг ділянки {i}",
    "middle of the {thing}": "середина {thing:genitive}",
    "From {a} to {b}, lay off {length}.": "Відкладіть {length} від {a} до {b}.",
    "Cut {n} and {n} again": "Відріжте {n} і знову {n}",
    "strut_length": "довжина підкоса",
    "It holds.": "Це так.",
    "H_front lies at K(0.05)": "H_front лежить у K(0.05)",
    "the sum of {a} (in {b})": "сума {a} (у {b})",
    ("{count} lining", "{count} linings"): ("{count} накладка", "{count} накладки", "{count} накладок"),
    r"F_\text{net}": r"F_\text{рез}",
}


@pytest.fixture(scope="module")
def ukrainian(tmp_path_factory):
    return catalogue_for(catalogue(tmp_path_factory.mktemp("po"), ENTRIES))


@pytest.fixture
def lacking(ukrainian):
    with translating(ukrainian), noting_untranslated(noted := {}):
        yield noted


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("tension of run 3", "натяг ділянки 3"),
        ("Tension of run 3", "Натяг ділянки 3"),
        ("From A to B'1, lay off 2.5 mm.", "Відкладіть 2,5 мм від A до B′₁."),
        ("middle of the worn face", "середина зношеної поверхні"),
        ("strut length", "довжина підкоса"),  # as a sweep's axis writes it
        ("EN 13001, §4.2, (3.2)", "EN 13001, §4.2, (3.2)"),
        ("Fig. 2.1", "Рис. 2.1"),
        ("Див. рис. 2.1 та п. 4.3. Це все. 2.5 mm досить", "Див. рис. 2.1 та п. 4.3. Це все. 2,5 мм досить"),
        ("0.5, 1.5", "0,5; 1,5"),
        ("worn_face", "зношена поверхня"),
        ("It holds. From A to B, lay off 3 kN·m. It holds.", "Це так. Відкладіть 3 кН·м від A до B. Це так."),
        ("Assumed: μ = 0.2, R = 475 mm, wedge = 1.5 N.", "Прийнято: μ = 0,2; R = 475 мм; клин = 1,5 Н."),
        ("wedge (worn face)", "клин (зношена поверхня)"),
        ("the sum of f(x) (in mm)", "сума f(x) (у мм)"),
        ("1 lining; 3 linings; 11 linings; 21 linings", "1 накладка; 3 накладки; 11 накладок; 21 накладка"),
        ("H_front lies at K(0.05)", "H_пер лежить у K(0,05)"),
        ("r = 2.5×10⁻³ m", "r = 2,5×10⁻³ м"),
        ("F (N)", "F (Н)"),
        ("T = N tan α + m·g", "T = N tg α + m·g"),  # letters that are units only after a number
        ("N", "N"),
        ("(3.2); §4.1; 1.2.3; (0.5)", "(3.2); §4.1; 1.2.3; (0,5)"),
        ("https://example.org/a_front/1.5", "https://example.org/a_front/1.5"),
        ("Тут R = 5.5, а коло мале", "Тут R = 5,5, а коло мале"),
    ],
)
def test_a_text_is_translated_whole(lacking, text, wanted):
    assert as_plain(prose(translated(text))) == wanted
    assert not lacking


@pytest.mark.parametrize(
    ("text", "wanted", "part"),
    [
        ("Lay off 2.5 mm, by eye.", "Lay off 2.5 mm, by eye.", "Lay off 2.5 mm, by eye."),
        ("It holds. So they say.", "Це так. So they say.", "So they say."),
        ("From A to hub, lay off 2 mm.", "Відкладіть 2 мм від A до hub.", "hub"),
        ("Cut 2 and 3 again", "Cut 2 and 3 again", "Cut 2 and 3 again"),
        ("middle of the night, when all are fast asleep", None, None),
    ],
)
def test_what_has_no_translation_stays_and_is_noted(lacking, text, wanted, part):
    assert translated(text) == (wanted or text)
    assert list(lacking) == [(None, part or text)]


def test_a_subscript_with_no_translation_is_noted(lacking):
    assert translated("H_rear") == "H_rear"
    assert list(lacking) == [("subscript", "rear")]


def test_a_style_renames_before_a_symbol_takes_the_language(lacking):
    renamed = translated("H_front lies at K(0.05)", lambda text: text.replace("K(0.05)", "K0.5"))
    assert as_plain(prose(renamed)).startswith("H_пер лежить у K")
    assert "0,5" in renamed


def test_tex_stays_tex(lacking):
    assert [translated(Math(tex)) for tex in (r"F_\text{net}", "0.5x")] == [r"F_\text{рез}", "0{,}5x"]
    assert isinstance(translated(Math("x")), Math)


def test_words_in_tex_with_no_translation_are_noted(lacking):
    for tex in (r"F_\text{net}", r"\mathrm{d}x\,\text{kN}", r"F_\text{gross}"):
        translated(translated(Math(tex)))
    assert list(lacking) == [(None, r"F_\text{gross}")]


def test_a_field_in_spans_takes_its_case(lacking):
    said = phrased(Phrase("middle of the {thing}"), thing=(*plain("зношена поверхня "), *symbol("AB")))
    assert said == (*plain("середина зношеної поверхні "), *symbol("AB"))


@pytest.mark.parametrize("piece", ["wedge, ", "the circle about O and ", "(", "a. ", "From A to "])
def test_a_long_text_with_no_translation_is_given_up(lacking, piece):
    text = piece * (1990 // len(piece)) + "unheard"
    assert translated(text).endswith("unheard")
    assert lacking


def test_a_lone_a_is_a_symbol_in_ukrainian():
    assert symbol("a")[0] in prose("точка a лежить на колі")
