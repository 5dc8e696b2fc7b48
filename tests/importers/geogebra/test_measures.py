import math

import pytest

from geomkit import GeomkitError, pi, sqrt
from tests.formats.geogebra.support import command, element, expression, loaded, point, slider

A, B, C = point("A", 0, 0), point("B", 4, 0), point("C", 0, -1)
QUARTERS = command("a", "CircleArc", "A", "B", "(0, 1)"), command("s", "CircleSector", "A", "B", "(0, 1)")


def angle(label, value, style):
    return element(label, "angle", f'<value val="{value}"/><angleStyle val="{style}"/>')


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("Area[a]", 4 * pi - 8),
        ("Area[CircleArc[A, B, C]]", 12 * pi + 8),
        ("Perimeter[a]", 2 * pi + sqrt(32)),
        ("Circumference[a]", 2 * pi + sqrt(32)),
        ("a + 0", 2 * pi),
        ("Area[s]", 4 * pi),
        ("Perimeter[s]", 2 * pi + 8),
        ("Length[s]", 2 * pi),
        ("s + 0", 4 * pi),
        ("Radius[Circle[A, s]]", 4 * pi),
        ("Sum[{s, a}]", 6 * pi),
        ("Element[{s}, 1] + 0", 4 * pi),
        ("Dilate[Mirror[s, xAxis], 2] + 0", 16 * pi),
        ("Area[Arc[Mirror[Circle[A, B], xAxis], B, C]]", 4 * pi - 8),
        ("round(-1.5)", -2),
        ("round(-0.5)", -1),
        ("round(-1.4)", -1),
        ("round(2.5)", 3),
        ("Angle[-π / 2] + 0", 3 * pi / 2),
        ("x(Vertex[Polygon[A, B, C], 1.7])", 0),
    ],
)
def test_a_measure_is_geogebras(text, value, tmp_path):
    s = loaded(tmp_path, A, B, C, *QUARTERS, expression("n", text))
    assert (float(s["n"]), s.warnings) == (pytest.approx(float(value)), ())


def test_an_old_file_may_round_a_half_upward(tmp_path):
    s = loaded(tmp_path, expression("n", "round(-1.5)"), element("n", "numeric", '<value val="-1"/>'))
    assert (s["n"], s.warnings) == (-1, ())


@pytest.mark.parametrize(
    ("start", "kept", "changed"), [(-1.2, -0.5, -1.5), (0.2, -0.4, -0.5), (-0.2, 0.4, -0.5)]
)
def test_a_rounded_value_never_freezes_silently(start, kept, changed, tmp_path):
    s = loaded(tmp_path, slider("r", start, -5, 5), expression("n", "round(r)"))
    assert s.at(r=kept).results["n"] == round(start)
    with pytest.raises(GeomkitError, match="rounded value"):
        s.at(r=changed)


@pytest.mark.parametrize("definition", ["Angle[B, A, C]", "x(B) 67.5°"])
@pytest.mark.parametrize(
    ("style", "stored", "shown"), [(0, 270, 270), (1, 270, 90), (1, 90, 90), (2, 270, 270), (3, 270, 270)]
)
def test_an_angle_may_be_stored_as_turned_or_as_shown(definition, style, stored, shown, tmp_path):
    s = loaded(tmp_path, A, B, C, expression("α", definition), angle("α", math.radians(stored), style))
    assert (float(s.results["α"]), s.warnings) == (shown, ())


@pytest.mark.parametrize(
    ("ends", "style", "stored", "shown"),
    [("CAB", 2, 90, 270), ("CAB", 2, 270, 270), ("BAC", 3, -90, -90), ("BAB", 0, 360 - 1e-12, 0)],
)
def test_the_other_styles_of_angle(ends, style, stored, shown, tmp_path):
    s = loaded(tmp_path, A, B, C, command("α", "Angle", *ends), angle("α", math.radians(stored), style))
    assert (float(s.results["α"]), s.warnings) == (shown, ())


@pytest.mark.parametrize(("style", "stored"), [(0, 90), (1, 100), (2, 100), (3, 90)])
def test_an_angle_that_does_differ_is_reported(style, stored, tmp_path):
    s = loaded(tmp_path, A, B, C, command("α", "Angle", *"BAC"), angle("α", math.radians(stored), style))
    assert "α is rebuilt from its definition, and differs" in s.warnings[0]


def test_a_free_angle_is_used_as_it_is_shown(tmp_path):
    s = loaded(tmp_path, B, angle("α", 1.5 * math.pi, 1), command("P", "Rotate", "B", "α"))
    assert (s["P"].y, s.at(α=90)["P"].y) == (4, 4)


@pytest.mark.parametrize(("r", "shown"), [(1, 100), (3.6, 360), (0, 0), (-1, 260), (20, 200), (-20, 160)])
def test_an_angle_stays_within_a_turn_however_far_it_goes(r, shown, tmp_path):
    s = loaded(tmp_path, slider("r", 1, -30, 30), expression("α", "r 100°", "angle"))
    assert float(s.at(r=r).results["α"]) == pytest.approx(shown)


def test_a_point_translated_by_a_point_moves_by_its_position(tmp_path):
    s = loaded(tmp_path, point("U", 6, 0), point("V", 1, 4), command("W", "Translate", "U", "V"))
    assert tuple(s["W"]) == (7, 4)
