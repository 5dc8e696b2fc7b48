import pytest

from geomkit.drawing.edits import Edits, reworded
from geomkit.text.spans import Math
from geomkit.text.symbols import as_label, as_plain, prose

POINTS = ("O", "E", "D", "D1", "O'1", "K1", "K2", "phi1", "K(0.05)", "K'(0.05)", "K(0.2)", "K(0.4)", "A")
NAMES = frozenset((*POINTS, "a", "c", "t", "P", "h_x", "l", "Δl", "N", "m", "M_fr"))
LABELS = {
    "μ": "φ_k",
    "phi1": "ф1",
    "D": "d",
    "D1": "d1",
    "O'1": "Q1",
    "K": "c",
    "K(0.05)": "K0.5",
    "K(0.2)": "K2",
    "K2": "K^2",
    "R": "D0/2",
    "M_reverse": "−M_н",
    "H_forward": "H_в",
    "M_f": "X",
    "a": "u",
    "l": "L",
    "N": "Z",
    "h_x": "y",
    "T": "pivot",
    "E": "",
    "P": Math(r"\hat P"),
}
EDITS = Edits(labels=LABELS, symbols=NAMES)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("phi1, φ1, φ₁ and phi_1, but phi2 and φ", "ф₁, ф₁, ф₁ and ф₁, but φ₂ and φ"),
        ("ED1, ED₁, ED, O'1D and O′₁D₁", "Ed₁, Ed₁, Ed, Q₁d and Q₁d₁"),
        ("K1φ1 = K1phi1 = K₁φ₁", "K₁ф₁ = K₁ф₁ = K₁ф₁"),
        ("K(0.05), K(0.4), K'(0.05) and K(3)", "K_0.5, K(0.4), K′(0.05) and c(3)"),
        ("OK(0.2) and K(0.2)φ₁.", "OK₂ and K₂ф₁."),
        ("from K(0.2) to K2", "from K₂ to K²"),
        ("r = Rμ/√(1+μ²)", "r = (D₀/2)φ_k/√(1+φ_k²)"),
        (
            "R = 475 mm, R/2, 2R, R² and R sin ψ; l − R",
            "D₀/2 = 475 mm, (D₀/2)/2, 2(D₀/2), (D₀/2)² and (D₀/2) sin ψ; L − D₀/2",
        ),
        ("M_reverse = 3; x − M_reverse", "−M_н = 3; x − (−M_н)"),
        ("Ph_x, cosμ and H_forwardD", "Py, cosφ_k and H_вd"),
        ("M_fr, Δl, ΔD and D2", "M_fr, Δl, Δd and D₂"),
        (
            "Draw a line at a, to Oa; Do it as D's hinge does",
            "Draw a line at u, to Ou; Do it as d's hinge does",
        ),
        ("N = 5 N, or 3 N·m, in kN", "Z = 5 N, or 3 N·m, in kN"),
        ("Figs. 4a and 6a, panel (a), and 2a", "Figs. 4a and 6a, panel (a), and 2u"),
        ("the point 'D' and TD", "the point 'd' and pivot–d"),
        ("ISO and DXF", "ISO and DXF"),
    ],
)
def test_symbols_are_replaced_wherever_they_stand_and_only_once(text, wanted):
    once = reworded(text, EDITS)
    assert as_plain(prose(once, NAMES)) == wanted
    assert reworded(once, EDITS) == once


def test_a_new_symbol_is_set_as_one_though_it_looks_like_a_word():
    edits = Edits(labels={"D": "n", "B": "a"}, symbols=frozenset("ODB"))
    spans = prose(reworded("Draw OD to B here, a B arc", edits))
    assert [span.text for span in spans if span.kind == "name"] == ["O", "n", "a", "a"]
    assert [span.text for span in as_label(reworded("H_forwardD", EDITS))] == ["H_в", "d"]


INSIDE = Edits(
    labels={"D": "Q", "E": "K'_1", "a": "u", "n": "m", "v_B": "w", "ED": "hanger", "D_h": "D_h"},
    symbols=frozenset([*"DSEBAacefn", "DS", "DS1", "ED", "M_E", "DS_max", "face", "v_B", "D_h"]),
    points=frozenset("DSEBAacefn"),
)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("DS", "QS"),
        ("DS = 40 mm, DS² and 2DS", "QS = 40 mm, QS² and 2QS"),
        ("DS_max and DS1, but D_max and D1", "QS_max and QS₁, but D_max and D₁"),
        ("M_E, M_a and F'_D", "M_{K′1}, M_u and F′_Q"),
        ("v_BD, v_{D/B} and v_B", "v_{BQ}, v_{Q/B} and w"),
        ("a_D^n, a^t_{BD}, M^D and v_B^n", "a_Qⁿ, a_{BQ}^t, M^Q and wⁿ"),
        ("ED and D_h have labels of their own", "hanger and D_h have labels of their own"),
        ("the face, F_an and DXF", "the face, F_an and DXF"),
    ],
)
def test_a_point_is_renamed_inside_other_symbols(text, wanted):
    once = reworded(text, INSIDE)
    assert as_plain(prose(once, INSIDE.symbols)) == wanted
    assert reworded(once, INSIDE) == once
