"""Work is counted here, in calls and in compared pairs. `bench_growth` times it."""

import sys

import pytest

from geomkit import Plate, Point, View
from geomkit.api.artwork import artwork_of
from geomkit.drawing.labels import crowded, placing
from geomkit.drawing.views import viewport
from tests.drawing import measure
from tests.drawing.growing import ARRANGEMENTS, chain, scattered, truss

MOST_GROWTH = 15


def calls(work):
    count = 0

    def counted(frame, event, argument):
        nonlocal count
        count += event in ("call", "c_call")

    before = sys.getprofile()
    sys.setprofile(counted)
    try:
        work()
    finally:
        sys.setprofile(before)
    return count


def growth(build, count, work):
    work(build(count))  # fonts and caches
    small, large = build(count), build(10 * count)
    return calls(lambda: work(large)) / calls(lambda: work(small))


def laid_out(sketch):
    return artwork_of(Plate(sketch)).layout({}).plate()


@pytest.mark.slow
@pytest.mark.parametrize("arrangement", ARRANGEMENTS)
def test_ten_times_the_points_take_about_ten_times_the_calls(arrangement):
    assert growth(lambda count: scattered(arrangement, count), 100, laid_out) < MOST_GROWTH


def test_a_crowd_is_not_compared_pair_by_pair(monkeypatch):
    pairs = []
    for name in ("meeting", "piercing", "crossing", "distances"):
        test = getattr(placing, name)
        monkeypatch.setattr(
            placing, name, lambda a, b, test=test: pairs.append(len(a) * len(b)) or test(a, b)
        )
    laid_out(scattered("random", 100))
    few, pairs[:] = sum(pairs), []
    laid_out(scattered("random", 1000))
    assert 0 < sum(pairs) < MOST_GROWTH * few


@pytest.mark.slow
@pytest.mark.parametrize("build", [chain, truss])
def test_ten_times_the_steps_take_about_ten_times_the_calls_for_a_plate(build):
    assert growth(build, 30, laid_out) < MOST_GROWTH


@pytest.mark.slow
def test_sheets_grow_no_faster_than_what_they_show():
    def shown(count):
        layout, pages = artwork_of(Plate(chain(count))).layout({}), []
        made = calls(lambda: pages.extend(layout.sheets().values()))
        return made / sum(len(page.groups) for page in pages)

    assert shown(120) < shown(12)


def test_sheets_share_the_ink_that_they_have_in_common():
    pages = artwork_of(Plate(chain(24))).layout({}).sheets().values()
    groups = [group for page in pages for group in page.groups if group.name]
    assert len(set(map(id, groups))) < 0.6 * len(groups)


@pytest.mark.parametrize(
    "arrangement",
    [each if each == "circle" else pytest.param(each, marks=pytest.mark.slow) for each in ARRANGEMENTS],
)
def test_a_crowd_has_no_overlap_and_counts_what_it_leaves_out(arrangement):
    svg = Plate(View(scattered(arrangement, 600), details=False), title="")._repr_svg_().encode()
    texts = [text for text, _ in measure.labels(svg)]
    named = sum(text.startswith("P") for text in texts)
    assert not measure.problems(svg)
    assert named > 350
    assert f"Labels left out for lack of room: {600 - named}. Use a greater width." in texts


def test_in_a_crowd_a_label_keeps_its_side_and_keeps_off_the_lines():
    s = scattered("circle", 300)
    s.style(s.point("A", 0, 10), side="below")
    s.segment(s.point("B", 0, -10), Point(10, 0))
    s.segment(s["B"], Point(10, -10))
    s.mark.leader(Point(-15, 0), "item")
    (panel,) = artwork_of(Plate(s)).layout({}).panels()
    assert crowded.is_crowded([panel.main._request(each) for each in panel.main.drawn if each.text])
    placed = {each.thing.label: each.placed for each in panel.main.drawn if each.thing}
    assert placed["A"].box[3] < panel.main.window(s["A"]).imag and not placed["A"].leader
    assert not placed["B"].on_lines and placed["item"].leader


def test_labels_with_room_are_placed_with_full_care(monkeypatch):
    monkeypatch.setattr(viewport, "place_in_crowd", None)
    assert not measure.problems(scattered("random", 100)._repr_svg_().encode())
