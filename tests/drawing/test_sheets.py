"""What the step sheets say, and the habits of drafting that an editor would check."""

import re
import xml.etree.ElementTree as ET
from fractions import Fraction

import pytest

import geomkit
from geomkit import Plate, Plot, Sketch, View
from geomkit.api.artwork import artwork_of
from geomkit.record.record import record_of
from tests.drawing.measure import SVG, labels
from tests.drawing.sheet_faults import blank_band, crowded, faults, unlabelled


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


def near_miss(gap):
    """C falls within `gap` of B, and the caption names a point that the plate leaves to a detail."""
    s = Sketch("A near miss")
    A, B = s.point("A", 0, 0), s.point("B", 100, 40)
    with s.step("Step back from B.", why="C is on AB.", cites="§2; (4)"):
        s.segment(A, B)
        C = s.lay_off("C", B, (B, A), gap)
    with s.step("Raise the normal at C."):
        s.lay_off("D", C, (B - A).turned(), 30)
        s.segment(C, s["D"])
        s.claim("CD is square to AB", geomkit.perpendicular((C, s["D"]), (A, B)))
    return s


@pytest.mark.parametrize("gap", [20, 1, Fraction(1, 50), Fraction(1, 10**6)])
def test_sheets_label_what_they_name_and_part_what_is_crowded(gap):
    assert list(faults(Plate(near_miss(gap)))) == []


def test_the_measure_of_sheets_finds_each_kind_of_fault(tmp_path):
    s = near_miss(Fraction(1, 50))
    svg = s.save_steps(tmp_path)[0].read_text("utf-8")
    record = record_of(s)
    assert unlabelled(svg.replace('aria-label="A"', 'aria-label="Z"'), record) == [
        "A is named, and not labelled"
    ]
    assert crowded(Plate(View(s, details=False))._repr_svg_().replace("#000000", "#d55e00"), record)
    assert blank_band(re.sub(r'(height=|viewBox="0 0 [\d.]+ )("?)[\d.]+', r"\g<1>\g<2>500", svg, count=2))


def test_a_crowded_point_leads_in_a_close_up_beside_the_whole(tmp_path):
    first, second = words(near_miss(Fraction(1, 50)), tmp_path)
    assert re.search(r"I \(\d+:1\).*The whole", first)
    assert "Why: C is on AB. Source: §2; (4)" in first
    assert "The whole" not in second
    assert "CD is square to AB [angle 90° = 90°]" in second


def test_the_whole_has_the_item_numbers_that_the_caption_has(tmp_path):
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 100, 40)
    s.segment(A, B)
    s.mark.leader(A + (B - A) / 4, "7")
    s.mark.leader(B + (A - B) / 4, "8")
    with s.step("Mark C beside B, on part 7 alone."):
        s.lay_off("C", B, (B, A), Fraction(1, 50))
    svg = s.save_steps(tmp_path)[0].read_text("utf-8")
    assert "The whole" in svg and 'aria-label="7"' in svg and 'aria-label="8"' not in svg


@pytest.mark.parametrize(("count", "is_labelled"), [(6, True), (30, False)])
def test_a_close_up_of_many_points_labels_only_those_that_are_named(count, is_labelled, tmp_path):
    s = Sketch()
    s.point("A", -100, 0)
    cluster = [s.point(f"K{i}", Fraction(i % 2, 10), Fraction(i // 2, 500), fixed=True) for i in range(count)]
    with s.step("Halve K0K1."):
        s.midpoint("M", cluster[0], cluster[1])
    [sheet] = s.save_steps(tmp_path)
    assert ("K₃" in dict(labels(sheet.read_text("utf-8")))) == is_labelled
    assert list(faults(Plate(s))) == []


def test_an_idle_label_gives_way_to_a_new_line_and_then_returns(tmp_path):
    s = Sketch()
    with s.step("Mark the points."):
        A, B = s.point("A", -50, 2), s.point("B", 50, 2)
        s.style(s.point("Q", 0, 0), side="above")
    with s.step("Join A to B."):
        s.segment(A, B)
    with s.step("Go on."):
        s.segment(B, s.point("C", 50, 40))
    assert ["Q" in dict(labels(path.read_text("utf-8"))) for path in s.save_steps(tmp_path)] == [
        True,
        False,
        True,
    ]


def test_a_moves_sheet_has_only_what_is_drawn_by_then(tmp_path):
    files = geomkit.write_steps(near_miss(20), tmp_path, moves=True).files
    names = [file.relative_to(tmp_path).as_posix() for file in files if file.parent.name == "moves"]
    assert names == [f"moves/0{step}-0{move}.svg" for step in (1, 2) for move in (1, 2)]
    first, second = ((tmp_path / name).read_text("utf-8") for name in names[:2])
    assert "Step 1, move 1/2. Rule a line from A to B." in first
    assert [('data-name="C"' in svg, "C is on AB" in svg) for svg in (first, second)] == [
        (False, False),
        (True, True),
    ]


def test_only_our_own_unedited_moves_are_cleared_away(tmp_path):
    geomkit.write_steps(near_miss(20), tmp_path, moves=True)
    edited = tmp_path / "moves" / "02-01.svg"
    edited.write_text(edited.read_text("utf-8").replace("#d55e00", "#000000"), "utf-8")
    geomkit.write_steps(near_miss(20), tmp_path)
    assert list((tmp_path / "moves").iterdir()) == [edited]


def test_a_new_point_has_the_accent_in_the_words_too(tmp_path):
    svg = near_miss(20).save_steps(tmp_path)[1].read_text("utf-8")
    lines = {group.get("aria-label"): group for group in ET.fromstring(svg).iter(f"{SVG}g")}
    heading, told = (
        next(g for text, g in lines.items() if (text or "").startswith(lead)) for lead in ("Step", "Moves")
    )
    assert [[path.get("fill") for path in line] for line in (heading, told)] == [
        ["#000000"],
        ["#000000", "#d55e00"],
    ]


def test_moves_use_the_authors_labels_and_leave_out_what_is_hidden(tmp_path):
    second = words(Plate(near_miss(20)).label("C", "K_1").hide("D"), tmp_path)[1]
    assert (
        "Moves: Rule a line from K₁ to the point 70.29 mm to the right and 60.43 mm upward from A" in second
    )
