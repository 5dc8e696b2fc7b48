import math
import random

import numpy as np
import pytest

from geomkit import Flowchart, InputError, Plot, Sketch
from geomkit.drawing.charts.chart import draw_chart
from geomkit.drawing.look import Look
from geomkit.drawing.page import Lettering, Page, Path
from geomkit.formats.svg import to_svg
from geomkit.text.symbols import as_plain
from tests.drawing.measure import ink_box, problems

XS = np.linspace(0, 60, 31)


def drawn(chart, width=85, **look):
    groups, height = draw_chart(chart, width, Look(**look))
    return Page(width, height, tuple(groups))


def items(page, kind, layer=None):
    return [i for g in page.groups if layer in (None, g.layer) for i in g.items if isinstance(i, kind)]


def middles(page):
    boxes = {as_plain(each.text): ink_box(each) for each in items(page, Lettering)}
    return {text: ((box[0] + box[2]) / 2, (box[1] + box[3]) / 2) for text, box in boxes.items()}


def runs(page, layer="outline"):
    return [c.pieces[0].points for path in items(page, Path, layer) for c in path.contours]


def test_a_point_stands_over_its_numbers_on_both_kinds_of_axis():
    plot = Plot(x=("n", "rev"), y=("p", "MPa"), y2="q", log="x", x_range=(1, 1e4), y_range=(0, 8))
    page = drawn(plot.curve([1, 100], [0, 6]).curve([1, 1000, 1e4], [20, 40, 50], axis="y2"), 170)
    at, (first, second) = middles(page), runs(page)
    assert first[-1] == pytest.approx((at["100"][0], at["6"][1]), abs=0.1)
    assert second[-1][1] == pytest.approx(at["50"][1], abs=0.1)
    assert {"n (rev)", "p (MPa)", "q"} <= at.keys()


def test_a_gap_and_the_frame_both_cut_a_curve():
    page = drawn(Plot(y_range=(0, 2)).curve(range(6), [1, 1, None, 1, 1, 1e6]))
    assert len(runs(page)) == 2
    assert problems(to_svg(page)) == []


def test_contours_of_a_cone_are_circles_at_equal_scales():
    xs = np.linspace(-2, 2, 81)
    rows = [[math.hypot(x, y) for x in xs] for y in xs[10:-10]]
    page = drawn(Plot(aspect="equal").contours(xs, xs[10:-10], rows, levels=[0.5, 1], unit="mm"))
    at = middles(page)
    centre = np.mean([items(page, Path, "frame")[1].contours[0].pieces[0].points], axis=1)
    small, large = (np.hypot(*(run - centre).T) for run in runs(page))
    assert [*small * 2, *large] == pytest.approx([large[0]] * (len(small) + len(large)), rel=0.01)
    assert np.hypot(*(at["1 mm"] - centre[0])) == pytest.approx(large[0], abs=0.5)
    assert {"0.5 mm", "1 mm"} <= middles(page).keys()


def test_in_black_and_white_the_legend_still_tells_curves_apart():
    plot = Plot()
    for slope in range(5):
        plot.curve(XS, XS * slope, legend=f"case {slope}")
    pens = [path.pen for path in items(drawn(plot, mono=True), Path, "outline")]
    assert ({pen.colour for pen in pens}, len({pen.dashes for pen in pens})) == ({"#000000"}, 5)


def test_a_legend_with_no_clear_place_goes_under_the_axis():
    crowded = drawn(Plot(x="time").curve(XS, (-1) ** np.arange(31), legend="a wave"))
    roomy = drawn(Plot(x="time").curve(XS, XS, legend="a wave"))
    assert middles(crowded)["a wave"][1] < middles(crowded)["time"][1]
    assert middles(roomy)["a wave"][1] > middles(roomy)["time"][1]


@pytest.mark.parametrize(
    "seed", [*range(10), *(pytest.param(n, marks=pytest.mark.slow) for n in range(10, 150))]
)
def test_any_plot_stays_on_its_page_with_its_text_apart(seed):
    chance = random.Random(seed)
    size, offset = 10.0 ** chance.randint(-9, 9), chance.choice([0, 0, -1, 1000])
    logs = chance.sample(["x", "y", "y2"], chance.randint(0, 2))
    plot = Plot(x=("A long name of a quantity", "N·m"), y=("M_forward", "deg"), y2="β", log=logs)
    xs = XS * 10.0 ** chance.randint(-6, 6)
    for index in range(chance.randint(0, 5)):
        ys = size * (offset + chance.choice([0, 1, 1]) * np.cos(XS / chance.uniform(5, 90) + index))
        words = {chance.choice(["label", "legend"]): f"μ = 0.{index}", "axis": chance.choice(["y", "y2"])}
        chance.choice([plot.curve, plot.points])(xs, ys, **words)
    plot.line(y=size, label="limit").shade(x=(xs[3], xs[9]), label="zone")
    assert problems(to_svg(drawn(plot, chance.choice([60, 85, 170])))) == []


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Plot().curve([1, 2], [1]), "xs has 2, ys has 1"),
        (lambda: Plot().curve([1], ["one"]), "must hold numbers"),
        (lambda: Plot().curve([1], [1], axis="y2"), "axis must be 'y'"),
        (lambda: Plot().curve([1], [1], colour="pink"), "colour must be"),
        (lambda: Plot(x_range=(2, 1)), "a lower and a higher"),
        (lambda: Plot(log="y", y_range=(0, 1)), "above zero"),
        (lambda: Plot().contours([1, 2], [1, 2], [[1, 2]]), "2 rows"),
        (lambda: Plot(max_height="tall"), "max_height must be a number"),
        (lambda: Plot(max_height=50, aspect="equal"), "takes no max_height"),
        (lambda: Plot(log=True), "Unknown axis True"),
        (lambda: Flowchart().box("a", name=1), "must be text"),
        (lambda: Plot().line(), "either x= or y="),
        (lambda: Flowchart().box("a", name="a").arrow("a", "b"), "Unknown box 'b'"),
        (lambda: Flowchart.of(Sketch()), "has steps"),
    ],
)
def test_mistakes_are_named(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_a_sketch_gives_its_own_flowchart():
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", s.param("d", 4), 0)
    with s.step("Halve AB"):
        s.result("half", s.midpoint("M", A, B).x)
    at = middles(drawn(Flowchart.of(s)))
    assert list(at) == ["Given: d, A, B", "1. Halve AB", "M", "Results: half"]
    assert at["Given: d, A, B"][1] > at["1. Halve AB"][1] > at["Results: half"][1]


@pytest.mark.parametrize("width", [75, 170])
def test_a_loop_goes_back_up_around_the_boxes(width):
    chart = Flowchart().box("Start").box("Improve the guess", name="again")
    chart.box("Good enough?", kind="decision", name="test").box("Stop", beside="test", arrow="yes")
    page = drawn(chart.arrow("test", "again", "no"), width)
    at, loop = middles(page), next(run for run in runs(page, "frame") if len(run) == 4)
    assert (loop[0][1], loop[-1][1]) == pytest.approx((at["Stop"][1], at["Improve the guess"][1]), abs=0.6)
    assert loop[1][0] < min(x for run in runs(page) if len(run) == 4 for x, _ in run)
    assert problems(to_svg(page)) == []


def test_a_tall_plot_stops_at_its_greatest_height():
    free, held = (drawn(Plot(aspect=2, max_height=most).curve(XS, XS), 120) for most in (None, 90))
    assert free.height - held.height == pytest.approx(200 - 90, abs=1)


def test_a_short_label_stands_past_the_end_where_the_range_leaves_room():
    at = middles(drawn(Plot(x_range=(0, 80)).curve(XS, XS, label="k")))
    assert at["k"][0] > (at["40"][0] + at["80"][0]) / 2
