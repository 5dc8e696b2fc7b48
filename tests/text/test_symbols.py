import re

import pytest

from geomkit.text.markup import as_elements, as_html
from geomkit.text.phrase import Phrase
from geomkit.text.spans import Math, Span, phrased, plain, symbol
from geomkit.text.symbols import as_label, as_plain, atoms, is_noun, name_in_prose, name_text, prose


@pytest.mark.parametrize(
    ("name", "shown"),
    [("O'1", "O′₁"), ("B''12", "B″₁₂"), ("phi", "φ"), ("DeltaM", "ΔM"), ("A_{12}", "A₁₂"), ("M_в", "M_в")],
)
def test_a_name_as_it_is_set(name, shown):
    assert as_plain(symbol(name)) == shown


@pytest.mark.parametrize(
    ("sentence", "symbols"),
    [
        ("A line through A meets OP at a right angle", ["A", "OP"]),
        ("A force of 5 N acts on N", ["N"]),
        ("The radius A_wB_w", ["A_w", "B_w"]),
        ("See (a) in Fig. 4b, e.g. for phi", ["phi"]),
    ],
)
def test_the_symbols_in_a_sentence(sentence, symbols):
    text = prose(sentence, ["A", "O", "P", "N", "A_w", "B_w"])
    assert [span.text for span in text if span.kind == "name"] == symbols


def test_a_label_of_one_word_is_a_name():
    assert as_label("wheel") == symbol("wheel")
    assert as_label("the wheel") == plain("the wheel")
    assert as_label(Math("x")) == (Span("x", "tex"),)
    assert as_label("") == ()


def test_the_names_of_results_and_inputs():
    assert (name_text("F_forward"), name_text("wedge_wear")) == (symbol("F_forward"), plain("wedge_wear"))
    assert [name_in_prose(name) for name in ("F_x", "wedge_wear", "delta_M")] == ["F_x", "wedge wear", "ΔM"]


def test_delta_before_any_capital_is_a_difference():
    names = ("delta_T", "delta_P_2", "Delta_x", "delta_x")
    assert [as_plain(symbol(name)) for name in names] == ["ΔT", "ΔP₂", "Δx", "δ_x"]


def test_which_names_are_nouns():
    names = ["wheel", "hinge's path", "mcd", "omega", "Lambda", "digamma", "abe", "OPQ", "F_x"]
    assert [name for name in names if is_noun(name, {"A", "B", "E"})] == ["wheel", "hinge's path"]


def test_a_phrase_with_symbols_for_fields():
    text = phrased(Phrase("through {point}, {count} times"), point=symbol("A"), count=2)
    assert text == (Span("through "), Span("A", "name"), Span(", 2 times"))


def test_symbols_on_a_web_page():
    text = prose("<br> O'1")
    assert as_html(text) == "&lt;br&gt; <i>O</i>′<sub>1</sub>"
    tags = {"i": "O", "prime": "′", "sub": "1"}
    assert as_elements(text) == ["<br> ", *({"tag": tag, "parts": [part]} for tag, part in tags.items())]


@pytest.mark.parametrize("address", ["https://a.org/b_c/a_1.pdf", "www.a.org/x1", "doi:10.1000/a_1"])
def test_an_address_has_no_symbols(address):
    spans = prose(f"R is in {address} with x_1")
    assert [span.text for span in spans if span.kind == "name"] == ["R", "x_1"]


@pytest.mark.parametrize(
    ("name", "html", "in_unicode"),
    [
        ("a_B^n", "<i>a</i><sub><i>B</i></sub><sup><i>n</i></sup>", "a_Bⁿ"),
        ("a^t_{BA}", "<i>a</i><sub><i>BA</i></sub><sup><i>t</i></sup>", "a_{BA}^t"),
        ("a^tau", "<i>a</i><sup><i>τ</i></sup>", "a^τ"),
        ("x^{n+1}", "<i>x</i><sup><i>n</i>+1</sup>", "xⁿ⁺¹"),
        ("F^max", "<i>F</i><sup>max</sup>", "F^{max}"),
        ("e^-x", "<i>e</i><sup>−<i>x</i></sup>", "e^{−x}"),
        ("E^*", "<i>E</i><sup>*</sup>", "E^*"),
        ("s^-2", "<i>s</i><sup>−2</sup>", "s⁻²"),
    ],
)
def test_a_caret_raises_in_a_label_a_sentence_and_a_table(name, html, in_unicode):
    assert as_html(as_label(name)) == as_html(name_text(name)) == html
    assert as_html(prose(f"Then {name}, too.")) == f"Then {html}, too."
    assert as_plain(symbol(name)) == in_unicode
    assert as_html(symbol(in_unicode)) == html
    assert name_in_prose(name) == name


def test_a_label_may_raise_after_a_bracket_or_a_number():
    assert as_html(as_label("(1+x)^n")).endswith(")<sup><i>n</i></sup>")
    assert as_html(as_label("10^{-3}")) == "10<sup>−3</sup>"


@pytest.mark.parametrize(
    "sentence", ["see ^ above", "the caret^sign", "well ^_^", "up^ and ^down", "x^ or x^{"]
)
def test_a_caret_in_ordinary_prose_stays(sentence):
    assert re.sub("</?i>", "", as_html(prose(sentence))) == sentence


@pytest.mark.parametrize(("name", "face"), [("R_Ax", "italic"), ("τ_xy", "italic"), ("M_max", "upright")])
def test_the_axes_in_a_subscript_are_symbols(name, face):
    (atom,) = atoms(*symbol(name))
    assert {part.face for part in atom.below} == {face}
