"""Styles that follow a sign, axes, pointers and tables, as a slider moves."""

import pytest

from geomkit import Point, Sketch

pytestmark = pytest.mark.slow
BLUE, RED, BLACK = "#0072b2", "#d55e00", "#000000"


def loaded_bar():
    s = Sketch()
    A, B, N = s.point("A", 0, 0), s.point("B", 100, 0), s.param("N", 5, slider=(-10, 10))
    bar = s.segment(A, B, name="bar")
    s.style(bar, when=N > 0, colour="blue", legend="tension")
    s.style(bar, when=N < 0, colour="red", legend="compression")
    s.style(note := s.mark.text(Point(50, 10), "buckles"), visible=False)
    s.style(note, when=N < -3, visible=True)
    s.mark.axis(Point(0, -20), Point(100, -20), scale=N, unit="kN")
    s.mark.pointer(A, (100, 50), "P", divisor=N, name="pointer")
    s.mark.table(["bar", "N"], [("<b>AB</b>", 2 * N)])
    return s


def test_they_follow_a_slider(read):
    reader = read(loaded_bar())

    def shown(selector, attribute):
        found = reader.page.locator(f"#figure {selector}")
        return found.evaluate_all(
            """(all, key) => all.filter((each) => !each.closest('[display="none"]'))
               .map((each) => each.getAttribute(key) ?? each.textContent)""",
            attribute,
        )

    assert "tension" in reader.text("#legend") and "compression" in reader.text("#legend")
    for N, colour, last_tick, is_far in (
        (5, BLUE, "500", False),
        (0, BLACK, None, True),
        (-4, RED, "−400", None),
    ):
        reader.type(N=N)
        assert shown('[data-name="bar"] path', "stroke") == [colour]
        assert ("buckles" in shown(".label", "aria-label")) == (N < -3)
        ticks = shown(".tick", "words")
        assert last_tick in ticks if last_tick else not ticks
        assert reader.page.locator("#tables td").all_inner_texts() == [
            "<b>AB</b>",
            str(2 * N).replace("-", "−"),
        ]
        if is_far is not None:
            assert ("#ffffff" not in shown('[data-name="pointer"] path', "fill")) == is_far


@pytest.mark.parametrize("first", [5, -5])
def test_a_remark_follows_a_sign(read, first):
    s = Sketch()
    s.segment(s.point("A", 0, 0), s.point("B", 100, 0))
    s.style(s.mark.remark("It may buckle."), when=s.param("N", first, slider=(-10, 10)) >= 0, visible=False)
    reader = read(s)
    for N in (-2, 3):
        reader.type(N=N)
        assert ("It may buckle." in reader.text("#notes")) == (N < 0)
