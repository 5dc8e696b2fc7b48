"""Axes, pointers, tables and the symbols of supports."""

import pytest

from geomkit import InputError, Point, Sketch
from geomkit.api.artwork import Artwork
from geomkit.drawing.canvas.ink import bounds, inked_points
from geomkit.drawing.layout.plate import Layout
from geomkit.drawing.look import Look
from geomkit.drawing.page import Lettering
from geomkit.text.symbols import as_plain
from tests.drawing.measure import labels


def page_of(s, **look):
    return Layout(Artwork.of(s).composition, Look(**look)).plate()


def lettering(page):
    return [item for group in page.groups for item in group.items if isinstance(item, Lettering)]


def written(page):
    return {as_plain(item.text).strip(): item.at for item in lettering(page)}


def box_of(page, name):
    return bounds(inked_points(group for group in page.groups if group.name == name))


def bar():
    s = Sketch()
    s.segment(s.point("A", 0, 0), s.point("B", 100, 0))
    return s


@pytest.mark.parametrize("scale", [3, -3, 0.004])
def test_a_tick_stands_where_its_value_lies(scale):
    s = bar()
    s.mark.axis(
        Point(0, -20), Point(100, -20), "M", zero=Point(40, -20), scale=scale, unit="N·m", name="axis"
    )
    page = page_of(s)
    ticks = next(g for g in page.groups if g.name == "axis" and g.layer == "dimension").items[0].contours
    numbers = next(g for g in page.groups if g.name == "axis" and g.layer == "text").items[1:]
    assert len(ticks) == len(numbers) >= 5 and "M (N·m)" in written(page)
    for tick, number in zip(ticks, numbers, strict=True):
        value = float(as_plain(number.text).replace("−", "-"))
        assert tick.pieces[0].points[0][0] == pytest.approx(page.model((40 + value / scale, 0))[0])


def test_a_number_under_an_outline_is_left_out():
    s = bar()
    s.mark.axis(Point(0, -20), Point(100, -20))
    assert "50" in written(page_of(s))
    s.segment(Point(50, -40), Point(50, 0))
    assert "50" not in written(page_of(s)) and "60" in written(page_of(s))


@pytest.mark.parametrize(("end", "scale"), [((0, 0), 1), ((50, 0), 0)])
def test_an_axis_with_no_range_has_no_ticks(end, scale):
    s = bar()
    s.mark.axis(Point(0, 0), Point(*end), "x", scale=scale, unit="")
    assert "0" not in written(page_of(s)) and "x" in written(page_of(s))


def test_a_pointer_reaches_a_near_point_and_costs_no_scale_for_a_far_one():
    s = bar()
    s.mark.pointer(s["A"], (30, 40), "P", divisor=s.param("k", 1), name="pointer")
    near = page_of(s)
    assert box_of(near, "pointer")[2:] == pytest.approx(near.model((30, 40)), abs=0.7)
    for k, way in ((1e-3, 1), (0, 1), (-1e-3, -1)):
        page = page_of(s.at(k=k))
        left, bottom, right, top = box_of(page, "pointer")
        assert page.model.scale == pytest.approx(page_of(bar()).model.scale, rel=0.1) and "P" in written(page)
        assert (top - bottom) / (right - left) == pytest.approx(4 / 3, rel=0.1)
        assert (bottom if way > 0 else top) == pytest.approx(page.model((0, 0))[1])


def test_a_table_follows_the_inputs_and_lines_up_its_decimals():
    s = bar()
    load = s.param("load", 2)
    s.mark.table(["bar", "N"], [("AB", load * 100.25), ("BA", -load / 8)], "Forces")
    cells = written(page_of(s.at(load=-2)))
    assert {"Forces", "bar", "N", "AB", "−200.5", "0.25"} <= set(cells)
    assert cells["AB"][1] == cells["−200.5"][1] and cells["−200.5"][0] < cells["0.25"][0]


@pytest.mark.parametrize("width", [50, 85, 170])
def test_a_long_or_wordy_table_keeps_within_the_plate(width, draw):
    s = bar()
    s.mark.table(["n", "square"], [(f"r{n}", n * n) for n in range(40)])
    s.mark.table(["a heading of very many words, " * 4, "x"], [("more words " * 9, 1)])
    draw(s, width=width)
    assert {str(n * n) for n in range(40)} <= set(written(page_of(s, width=width)))


def test_a_table_alone_in_a_diagram_is_a_panel_with_no_scale_bar():
    s = Sketch()
    with s.diagram("numbers"):
        s.mark.table(["x"], [[7]])
    assert set(written(page_of(s))) == {"x", "7"}


def test_a_diagram_may_go_without_its_scale_bar():
    s = Sketch()
    with s.diagram("sketchy", scale_bar=False):
        s.segment(s.point("A", 0, 0), s.point("B", 9, 3))
    assert set(written(page_of(s))) == {"A", "B"}


@pytest.mark.parametrize(
    ("columns", "rows", "message"),
    [
        (["a", "b"], [[1]], "Row 1 of the table must have 2 cells, not 1"),
        (["a"], [], "1 to 5000 rows"),
        (["a"] * 13, [[1] * 13], "1 to 12 columns"),
        (["a"], [[None]], "rows must be"),
        ("ab", [[1, 2]], "columns must be"),
    ],
)
def test_a_bad_table_is_refused(columns, rows, message):
    with pytest.raises(InputError, match=message):
        Sketch().mark.table(columns, rows)


@pytest.mark.parametrize("kind", ["support", "roller", "clamp", "slider", "slot"])
@pytest.mark.parametrize("way", [(0, 1), (1, 0), (0, -1), (-1, 0)])
def test_no_symbol_hides_an_arrowhead(kind, way):
    s = bar()
    s.style(s.force("R", s["A"], 1, way), push=True)
    symbol = getattr(s.mark, kind)(s["A"])
    s._record.name(s._record.entry_of(symbol), "symbol")
    page = page_of(s)
    names = [group.name for group in page.groups]
    assert names.index("R") > max(at for at, name in enumerate(names) if name == "symbol")
    tip = next(group for group in page.groups if group.name == "R").items[1].contours[0].pieces[0].points[0]
    gap = abs(complex(*tip) - complex(*page.model((0, 0))))
    assert gap > (6 if kind in ("support", "roller") and way == (0, 1) else 2.4 if kind[:2] == "sl" else 0.5)


def test_small_tables_stand_side_by_side():
    s = bar()
    s.mark.table(["x"], [[17]]), s.mark.table(["y"], [[19]])
    cells = written(page_of(s))
    assert cells["17"][1] == cells["19"][1] and cells["17"][0] < cells["19"][0]


def test_a_tall_panel_is_not_narrowed_until_its_table_breaks():
    s = Sketch()
    for name in ("", "second", "third"):
        with s.diagram(name):
            s.segment(Point(0, 0), Point(10, 90))
    s.mark.table(["first", "second", "third", "fourth"], [(-1.234, -2.345, -3.456, -4.567)])
    assert {"−1.234", "−2.345", "−3.456", "−4.567"} <= set(written(page_of(s, width=85)))


@pytest.mark.parametrize("typed", ["F, N", "F (N)"])
def test_a_unit_in_a_heading_is_no_symbol_and_is_translated(typed, draw):
    s = bar()
    s.mark.table([typed, "from A, B"], [(1, 2)])
    head = next(item for item in lettering(page_of(s)) if as_plain(item.text).startswith("F"))
    assert [span.text for span in head.text if span.kind == "name"] == ["F"]
    assert {"F (N)", "from A, B"} <= set(written(page_of(s)))
    assert "F, Н" in [text for text, _ in labels(draw(s, lang="uk"))]


@pytest.mark.parametrize(("rows", "parts"), [(5, 1), (6, 2), (7, 2)])
def test_only_a_long_table_continues_beside_itself(rows, parts):
    s = Sketch()
    s.mark.table(["heading"], [[n] for n in range(rows)])
    assert [as_plain(item.text).strip() for item in lettering(page_of(s))].count("heading") == parts


def test_a_table_stands_on_its_own_sheet_and_on_the_last(tmp_path):
    s = Sketch()
    for number in range(4):
        with s.step("Mark a point."):
            s.point(f"P{number}", 10 * number, number**2)
            if number == 1:
                s.mark.table(["heading"], [[7]])
    assert ["heading" in path.read_text("utf-8") for path in s.save_steps(tmp_path)] == [
        False,
        True,
        False,
        True,
    ]


def test_three_diagrams_share_the_row_under_the_main_view():
    s = Sketch()
    s.segment(Point(0, 0), Point(40, 10))
    for title in ("first", "second", "third"):
        with s.diagram(title, title=title):
            s.segment(Point(0, 0), Point(40, 10))
    heights = [
        at[1] for text, at in written(page_of(s)).items() if text.endswith(("first", "second", "third"))
    ]
    assert heights == pytest.approx([heights[0]] * 3)
