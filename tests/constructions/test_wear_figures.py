"""The plates of both wear methods."""

import pytest

import geomkit
from tests.drawing.measure import problems

PLOTS = pytest.mark.slow


@pytest.mark.parametrize(
    ("target", "inputs", "words"),
    [
        ("bushing-wear/fig-01", {}, "k = 15"),
        ("bushing-wear/fig-01", {"wear_limit": 0.004, "exaggeration": 50}, "k = 50"),
        ("bushing-wear/fig-02", {"shaft_wear_at_stable": 0, "shaft_wear_at_zero": 0}, "drawn enlarged"),
        ("bushing-wear/fig-03", {}, "our addition"),
        ("lobed-bearing/fig-01", {}, "on two areas"),
        ("lobed-bearing/fig-01", {"preset": "round"}, "on one area"),
        ("lobed-bearing/fig-02", {"preset": "trilobe"}, "k = 20"),
        pytest.param("bushing-wear/design-plots", {"load": 20000}, "These plots are ours", marks=PLOTS),
        pytest.param("lobed-bearing/design-plots", {"preset": "round"}, "(19)", marks=PLOTS),
        pytest.param("lobed-bearing/design-plots", {"friction": 0.002}, "These plots are ours", marks=PLOTS),
    ],
)
def test_a_plate_is_legible_and_says_what_it_shows(target, inputs, words, tmp_path):
    method, figure = target.split("/")
    plate = geomkit.method(method).figure(figure, **inputs)
    plate.save(tmp_path / "plate.svg")
    svg = (tmp_path / "plate.svg").read_text(encoding="utf-8")
    assert not problems(svg.encode())
    assert words in svg.replace("\N{NO-BREAK SPACE}", " ")
    assert all(claim.verdict != "refuted" for sketch in plate.sketches for claim in sketch.claims)
