"""Heights, dropped parts and scales, measured on the written SVG."""

import re
import shlex
import xml.etree.ElementTree as ET

import pytest

import geomkit
from geomkit import Flowchart, InputError, Plate, Plot, Sketch, View
from geomkit.cli import main
from tests.drawing.measure import SVG, labels, path_box

STANDARD = {1, 2, 2.5, 4, 5}


def height_of(svg):
    return float(ET.fromstring(svg).get("viewBox").split()[3])


def texts(svg):
    return [text.replace("\xa0", " ") for text, _ in labels(svg)]


def spans(svg, name):
    """The width on the page of each object of this name."""
    groups = (g for g in ET.fromstring(svg).iter(f"{SVG}g") if g.get("data-name") == name)
    return [(box := path_box(group.find(f"{SVG}path").get("d")))[2] - box[0] for group in groups]


def bar(length=100, rise=80, unit="mm"):
    s = Sketch("A bar", unit=unit)
    s.segment(s.point("A", 0, 0), s.point("B", length, rise), name="bar")
    return s


def with_details():
    """Detail I is the author's, about C and D. II is geomkit's, about A and B."""
    s = Sketch("Two crowds")
    with s.step("Mark the points."):
        for name, at in {"A": (0, 0), "B": (0.4, 0), "C": (100, 70), "D": (100.5, 70)}.items():
            s.point(name, *at)
        s.style(s.mark.dimension(s["C"], s["D"], "c", value=False), view="details")
        s.mark.detail(s["C"], s["D"], ratio=30, title="clearance")
    return s


def three_panels():
    views = (View(bar(100, rise), title=title) for rise, title in ((80, "Low"), (90, "Mid"), (100, "High")))
    return Plate(*views, columns=1, caption="See (c).")


def ratios(svg):
    found = re.findall(
        r"\((?:1:([\d.]+)|([\d.]+):1|1 \w+ = ([\d.]+) \w+)\)", " ".join(texts(svg)).replace(",", ".")
    )
    return [float(f"{float(''.join(groups)):e}".partition("e")[0]) for groups in found]


@pytest.mark.parametrize("length", [37, 530, 700, 1130])
def test_a_drawing_fills_its_width_and_its_bar_is_true(draw, length):
    svg = draw(bar(length, 0))
    (drawn,) = spans(svg, "bar")
    assert drawn > 0.8 * 170
    stated = next(float(text.split()[0]) for text in texts(svg) if " mm" in text)
    *_, half = (p for p in ET.fromstring(svg).iter(f"{SVG}path") if p.get("fill") == "#ffffff")
    left, _, right, _ = path_box(half.get("d"))
    assert 2 * (right - left) / stated == pytest.approx(drawn / length, rel=2e-3)
    assert ratios(svg) == {37: [4], 700: [5]}.get(length, [])


def test_forces_and_details_have_standard_scales(draw):
    assert "5000 N (1 mm = 200 N)" in texts(draw(bar(17_000, 0, "N")))
    assert "I (25:1) clearance" in texts(draw(with_details()))


def test_like_panels_share_a_scale_and_unlike_ones_do_not(draw):
    first, second = spans(draw(Plate(View(bar(100, 40)), View(bar(130, 40)))), "bar")
    assert second / first == pytest.approx(1.3, abs=1e-3)
    first, second = spans(draw(Plate(View(bar(100, 40)), View(bar(1000, 400)))), "bar")
    assert second == pytest.approx(first, abs=0.01)


def test_a_stated_scale_that_is_too_large_for_one_is_lowered_for_both(draw):
    first, second = spans(draw(Plate(View(bar(50, 10), scale=1), View(bar(200, 10), scale=1))), "bar")
    assert second / first == pytest.approx(4, abs=1e-2)


def test_a_lower_plate_keeps_its_words_their_size_and_one_scale(draw):
    usual, low = (draw(three_panels(), height=height) for height in (600, 120))
    assert height_of(usual) > 300 and 60 < height_of(low) <= 120

    words = [dict(labels(svg)) for svg in (usual, low)]
    for text in ("(a) Low", "(b) Mid", "(c) High", "A", "B", "A bar. See (c)."):
        assert words[1][text][3] - words[1][text][1] == pytest.approx(
            words[0][text][3] - words[0][text][1], abs=0.03
        )
    assert max(spans(low, "bar")) - min(spans(low, "bar")) < 0.01


@pytest.mark.slow
def test_with_no_height_it_aims_at_a_page_and_is_never_refused(draw):
    assert height_of(draw(three_panels())) <= 230
    chart = Flowchart()
    for number in range(50):
        chart.box(f"Box {number}")
    assert height_of(draw(Plate(chart))) > 230


def refusal(subject, path, **options):
    """The least height that the error states, and the keywords for each of its other remedies."""
    with pytest.raises(InputError, match="It would fit") as error:
        subject.save(path, **options)
    assert not path.exists()
    remedies = []
    for offer in re.findall(r"with (--[^,]*?)(?=,| or |\.$)", str(error.value)):
        flag, *words = shlex.split(offer)
        remedies.append({flag[2:]: words[::2] if flag == "--drop" else words[0] if words else True})
    return int(remedies[0]["height"].removesuffix("mm")), remedies[1:]


@pytest.mark.slow
def test_all_that_a_refusal_offers_is_true(draw, tmp_path):
    plate, narrow = three_panels(), {"width": 85}
    least, _ = refusal(plate, tmp_path / "no.svg", height=10, **narrow)
    assert least - 1 < height_of(draw(plate, height=least, **narrow)) <= least
    again, remedies = refusal(plate, tmp_path / "no.svg", height=least - 1, **narrow)
    assert again == least
    assert [name for remedy in remedies for name in remedy] == ["bare", "drop", "width"]
    for remedy in remedies:
        assert height_of(draw(plate, height=least - 1, **narrow | remedy)) <= least - 1


@pytest.mark.parametrize("name", ["b", "(b)", "Mid"])
def test_a_dropped_panel_leaves_the_others_their_letters(draw, name):
    headings = [text for text in texts(draw(three_panels(), drop=name)) if text.startswith("(")]
    assert headings == ["(a) Low", "(c) High"]


@pytest.mark.parametrize("name", ["I", "clearance"])
def test_a_dropped_detail_takes_its_marks_and_leaves_its_points(draw, name):
    assert {"I", "II", "c"} <= set(texts(draw(with_details())))
    found = set(texts(draw(with_details(), drop=name)))
    assert {"A", "B", "C", "D", "II"} <= found and not {"I", "c"} & found


@pytest.mark.slow
def test_only_a_detail_that_nobody_asked_for_gives_way_unless_it_is_kept(draw, tmp_path):
    options = {"width": 50, "bare": True}
    least, _ = refusal(with_details(), tmp_path / "no.svg", height=10, **options)
    found = set(texts(draw(with_details(), height=least, **options)))
    assert {"A", "B", "C", "D", "c", "I"} <= found and "II" not in found
    more, _ = refusal(with_details(), tmp_path / "no.svg", height=least, keep="II", **options)
    assert "II" in texts(draw(with_details(), height=more, keep="II", **options))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"drop": "III"}, "Unknown panel or detail 'III'. The names are 'a', 'I' = 'clearance', 'II', 'b'."),
        ({"keep": "z"}, "Unknown panel or detail 'z'"),
        ({"drop": ["a", "b"]}, "Every panel is dropped"),
        ({"drop": "a", "keep": "I"}, "Detail I is kept, but its panel (a) is dropped"),
    ],
)
def test_a_bad_choice_of_parts_is_refused(tmp_path, options, message):
    with pytest.raises(InputError, match=re.escape(message)):
        Plate(with_details(), bar()).save(tmp_path / "plate.svg", **options)


def test_a_style_drops_and_an_option_keeps(draw, tmp_path):
    (style := tmp_path / "style.toml").write_text('drop = ["a", "High"]')
    assert [text for text in texts(draw(three_panels(), style=style)) if text[0] == "("] == ["(b) Mid"]
    assert "(a) Low" in texts(draw(three_panels(), style=style, keep="Low"))


@pytest.mark.slow
def test_sheets_and_lessons_ignore_the_height_and_the_drops(tmp_path):
    def written(folder, **options):
        with_details().save(tmp_path / folder / "lesson.html", **options)
        with_details().save_steps(tmp_path / folder, **options)
        return {path.name: path.read_bytes() for path in (tmp_path / folder).iterdir()}

    assert written("low", height=10, drop="I") == written("usual")


@pytest.mark.slow
def test_among_many_figures_a_name_goes_to_those_that_have_it(tmp_path):
    with pytest.raises(InputError, match="Unknown panel or detail 'IX'"):
        geomkit.write_figures([with_details(), bar()], tmp_path, drop=["I", "IX"])
    assert not list(tmp_path.iterdir())
    geomkit.write_figures([with_details(), bar()], tmp_path, drop="I")
    assert "I" not in texts((tmp_path / "two-crowds.svg").read_bytes())


def line_plot(quantity, end, **options):
    return Plot(x=("time", "s"), y=quantity, **options).curve([0, end], [0, 700], label="it")


@pytest.mark.slow
def test_stacked_plots_share_an_axis_that_holds_all_their_data(draw):
    plate = Plate(line_plot("speed", 4), line_plot("force", 10), line_plot("heat", 8), columns=1)
    assert texts(draw(plate, height=600)).count("time (s)") == 3
    svg = draw(plate, height=150)
    assert height_of(svg) <= 150
    assert [texts(svg).count(text) for text in ("time (s)", "10", "it", "speed")] == [1, 1, 3, 1]
    curves = (p for p in ET.fromstring(svg).iter(f"{SVG}path") if p.get("stroke") == "#0072b2")
    boxes = [path_box(curve.get("d")) for curve in curves]
    assert len({round(box[0], 2) for box in boxes}) == 1
    assert [10 * (b[2] - b[0]) / (boxes[1][2] - b[0]) for b in boxes] == pytest.approx([4, 10, 8], abs=0.01)


@pytest.mark.slow
def test_plots_in_a_row_share_the_range_that_their_author_gave_them(draw):
    assert texts(draw(Plate(*(line_plot("F", 4, y_range=(0, 800)) for _ in "ab")))).count("800") == 1
    assert texts(draw(Plate(*(line_plot("F", 4, y_range=(0, top)) for top in (800, 900))))).count("F") == 2


@pytest.mark.slow
def test_a_plot_with_equal_scales_keeps_them_when_it_is_lowered(draw):
    plot = Plot(x="x", y="y", aspect="equal").curve([0, 10], [0, 10])
    svg = draw(Plate(plot), height=70)
    curve = next(p for p in ET.fromstring(svg).iter(f"{SVG}path") if p.get("stroke") == "#0072b2")
    left, top, right, bottom = path_box(curve.get("d"))
    assert height_of(svg) <= 70 and right - left == pytest.approx(bottom - top, abs=0.05)


@pytest.mark.slow
def test_a_short_caption_is_honest_and_the_file_keeps_the_whole(draw):
    plate = geomkit.method("brake-shoe").figure("fig-07", rub_rate=0.5)
    assert "Assumed: R" in " ".join(texts(draw(plate)))
    svg = draw(plate, height=70)
    printed = " ".join(texts(svg))
    assert "Some inputs are assumed" in printed and "Given: rub rate" in printed and "475" not in printed
    assert "Assumed: R = 475" in ET.fromstring(svg).find(f"{SVG}desc").text
    plate.caption = "Mine. " * 100
    assert "assumed" not in " ".join(texts(draw(plate, height=80)))


@pytest.mark.slow
def test_a_comparison_fits_the_height_that_its_refusal_states(tmp_path, capsys):
    command = ["export", "ball-ramp-brake/fig-02", "--out", str(tmp_path / "both.svg"), "--as-printed"]
    command.append(geomkit.method("ball-ramp-brake").errata[0].id)
    assert main([*command, "--height", "40mm"]) == 2
    least = re.search(r"--height (\d+)mm", capsys.readouterr().err)[1]
    assert main([*command, "--height", least]) == 0
    assert height_of((tmp_path / "both.svg").read_text("utf-8")) <= int(least)


PLATES = [
    (name, figure.name)
    for name in ("brake-shoe", "band-brake", "ball-ramp-brake", "bushing-wear", "lobed-bearing")
    for figure in geomkit.method(name).figures
    if figure.name != "design-plots"
]


def labelled(svg):
    """The names of the objects, and the words of the unnamed ones, that have a label in some view."""
    groups = (
        g for g in ET.fromstring(svg).iter(f"{SVG}g") if g.get("class") in ("point", "dimension", "force")
    )
    return {label.get("aria-label") for group in groups for label in group.findall(f"{SVG}g")}


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:there is no translation")  # which tests/languages looks for
@pytest.mark.parametrize(("name", "figure"), PLATES)
def test_every_paper_s_plate_fits_a_column_and_a_page(draw, name, figure):
    method = geomkit.method(name)
    plate = method.figure(figure)
    for options in ({}, {"lang": "uk", "style": "paper" if "paper" in method.styles else None}):
        page, column = draw(plate, **options), draw(plate, bare=True, width=85, height=220, **options)
        assert height_of(page) <= 230 and height_of(column) <= 220
        assert labelled(page) <= labelled(column)
        for svg in (page, column):
            assert not re.search("left out|пропущено написів", " ".join(texts(svg)))
            assert set(ratios(svg)) <= STANDARD


@pytest.mark.slow
def test_a_style_for_every_figure_is_warned_of_a_part_that_is_not_there(draw, tmp_path):
    (style := tmp_path / "style.toml").write_text('drop = ["b", "z"]')
    with pytest.warns(geomkit.GeomkitWarning, match="style's part 'z'\\.$"):
        svg = draw(geomkit.method("band-brake").figure("fig-01"), style=style)
    assert [text for text in texts(svg) if text[0] == "("] == ["(a) Constant pitch"]
