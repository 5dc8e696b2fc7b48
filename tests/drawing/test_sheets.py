"""What the step sheets say, and the habits of drafting that an editor would check."""

from fractions import Fraction

import pytest

import geomkit
from geomkit import Plate, Plot, Sketch
from geomkit.api.artwork import artwork_of
from tests.drawing.measure import labels


def boxes(drawing, folder):
    drawing.save(folder / "plate.svg")
    return dict(labels((folder / "plate.svg").read_text("utf-8")))


def words(drawing, folder):
    return [
        " ".join(text for text, _ in labels(path.read_text("utf-8"))) for path in drawing.save_steps(folder)
    ]


@pytest.mark.parametrize(
    ("miss", "lettered"),
    [
        (Fraction(1, 4), "0.25"),
        (Fraction(25, 10**8), "2.5×10⁻⁷"),
        (Fraction(1, 10**400), "1.0×10⁻⁴⁰⁰"),
        (10**400, "1.0×10⁴⁰⁰"),
    ],
    ids=["plain", "small", "below floats", "above floats"],
)
def test_a_refuted_claim_is_lettered_with_its_miss(miss, lettered, tmp_path):
    s = Sketch()
    with s.step("Compare."):
        s.claim("it is level", geomkit.equal(s.point("A", 0, 0).y, miss))
    assert f"Refuted, by {lettered}: it is level" in words(s, tmp_path)[0]


def test_a_given_has_the_symbol_that_the_captions_use(tmp_path):
    assert "wheel radius R = 475 mm" in words(geomkit.method("brake-shoe").figure("fig-03"), tmp_path)[
        0
    ].replace("_", " ")


@pytest.mark.parametrize(("unit", "size", "ratio"), [("cm", 3, "(5:1)"), ("m", 3, "(1:20)")])
def test_a_metric_scale_is_a_ratio(unit, size, ratio, tmp_path):
    s = Sketch("Bar", unit=unit)
    s.segment(s.point("A", 0, 0), s.point("B", size, 0))
    assert any(text.endswith(ratio) for text in boxes(s, tmp_path))


def test_a_value_stands_over_its_dimension_line(tmp_path):
    s = Sketch("Bar")
    A, B = s.point("A", 0, 0), s.point("B", 100, 0)
    s.mark.dimension(A, B, offset=-12)
    s.mark.text(s.point(None, 50, 0), "x")
    found = boxes(s, tmp_path)
    assert 3 < found["100 mm"][3] - found["x"][3] < 14


def test_a_long_label_stands_past_the_end_of_its_curve(tmp_path):
    plot = Plot(x_range=(0, 15))
    for rise in (1, 2):
        plot.curve([0, 10], [0, rise], label=f"rise = {rise}")
    found = boxes(Plate(plot), tmp_path)
    assert found["rise = 1"][0] == pytest.approx(found["rise = 2"][0], abs=0.1)
    assert found["rise = 1"][0] > found["10"][0]


def test_an_angle_draws_the_arm_that_nothing_else_does(tmp_path):
    def strokes(*, ruled):
        s = Sketch("Angle")
        A, B, C = s.point("A", 0, 0), s.point("B", 60, 0), s.point("C", 40, 40)
        for end in (B, C)[:ruled]:
            s.segment(A, end)
        s.mark.angle(B, A, C, "x", value=False)
        page = artwork_of(Plate(s)).layout({}).plate()
        return next(len(each.items[0].contours) for each in page.groups if each.layer == "dimension")

    assert [strokes(ruled=count) for count in (0, 1, 2)] == [3, 2, 1]
