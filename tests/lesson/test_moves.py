"""The lesson move by move."""

import math

import pytest

from geomkit import Sketch
from tests.lesson.student import Student
from tests.lesson.test_practice import triangle


def drawn(reader, step):
    return len(Student(reader).all(f'#figure [data-step="{step}"]'))


def test_each_move_adds_its_own_stroke_and_says_what_it_is(read):
    reader = read(triangle(), "#step=2")
    assert not reader.page.is_visible("#move") and drawn(reader, 2) == 4
    reader.page.click("#by-move")
    seen = []
    for _ in range(3):
        seen.append((reader.text("#move"), drawn(reader, 2)))
        assert "It is b from A" in reader.text("#reasons") and "Euclid I.22" in reader.text("#reasons")
        reader.page.click("#next")
    assert [count for _, count in seen] == [1, 3, 4]
    assert seen[0][0] == "Move 1 of 3About A, draw a circle with the radius b = 50 mm."
    assert reader.text("#position") == "Step 3 of 3" and reader.text("#move").startswith("Move 1 of 2")
    reader.press("ArrowUp")
    assert reader.text("#move") == seen[2][0]
    reader.press("m")
    assert not reader.page.is_visible("#move") and reader.text("#position") == "Step 2 of 3"


def test_a_line_of_the_calculation_comes_with_the_move_that_needs_it(read):
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 60, 0)
    with s.step("Strike two circles."):
        s.circle(A, through=B)
        s.circle(B, radius=s.calculate("r", s.param("d", 30, unit="mm") / 2, unit="mm"))
    reader = read(s, "#step=1&move=1")
    assert not Student(reader).all("#lines li")
    reader.press("ArrowDown")
    assert Student(reader).all("#lines .present", "data-name") == ["r"]
    reader.type(d=44)
    assert "r = 22 mm" in reader.text("#move") and "22" in reader.text("#lines .result")


def test_a_link_names_its_move(read):
    reader = read(triangle(), "#step=2&move=2")
    assert reader.text("#move").startswith("Move 2 of 3")
    reader.page.click("#show-moves")
    reader.page.click("#moves li:last-child button", position={"x": 2, "y": 2})
    reader.page.wait_for_function("() => location.hash === '#step=2&move=3'")
    assert "That step has no move 9." in read(triangle(), "#step=2&move=9").text("#notice")


def crowd():
    s = Sketch()
    O, D, E = s.point("O", 0, 0), s.point("D", 500, 0), s.point("E", 500, 300)
    wear = s.param("wear", 1, unit="mm", range=(0.1, 3))
    with s.step("Find the worn hinge."):
        path = s.circle(E, through=D)
        s.meet("D1", s.circle(O, radius=500 - wear), path, right_of=(O, E))
    return s


def gap(reader):
    return math.dist(reader.pixel("D"), reader.pixel("D1"))


def test_the_view_travels_to_a_crowd_follows_it_and_comes_back(read):
    reader = read(crowd(), "#step=1&move=2")
    assert gap(reader) > 120 and reader.page.is_visible(".locator .looked-at")
    reader.type(wear=3)
    assert 120 < gap(reader) < 500
    reader.page.click("#zoom-out")
    own = gap(reader)
    reader.type(wear=1.5)
    assert gap(reader) == pytest.approx(own / 2, rel=0.05), "the reader's own zoom is left alone"
    reader.press("Tab")
    reader.page.click("#back")
    reader.page.click("#by-move")
    assert gap(reader) < 10 and not reader.page.is_visible(".locator .looked-at")


def test_the_travel_is_seen_on_its_way(read):
    reader = read(crowd(), "#step=1&move=1", reduced_motion="no-preference")
    reader.page.clock.install()
    reader.page.clock.pause_at(2e12)
    reader.press("ArrowDown")
    gaps = []
    for _ in range(30):
        reader.page.clock.run_for(100)
        gaps += [gap(reader)] if reader.drawn("D1").is_visible() else []
    assert gaps == sorted(gaps) and gaps[0] < 10 and gaps[-1] > 120
    assert any(20 < each < 100 for each in gaps)
