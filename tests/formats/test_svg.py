import xml.etree.ElementTree as ET

import pytest

from geomkit.drawing.page import Bow, Dot, Group, Lettering, Page, Run
from geomkit.formats.png import to_png
from geomkit.formats.svg import to_svg
from geomkit.text.spans import Span, plain, symbol
from tests.drawing.measure import SVG, ink_box, labels, problems
from tests.formats.samples import AWKWARD, in_chromium, sample, stray_pixels, stroke, text_page


def test_the_file_is_plain_paths_in_millimetres():
    root = ET.fromstring(to_svg(sample()))
    assert (root.get("width"), root.get("height"), root.get("viewBox")) == ("120mm", "80mm", "0 0 120 80")
    assert {element.tag.removeprefix(SVG) for element in root.iter()} == {"svg", "title", "desc", "g", "path"}
    assert root.find(f"{SVG}g[@data-name='base'][@data-step='1']/{SVG}path").get("d") == "M10 70L110 70"
    assert root.find(f"{SVG}g[@class='point']").get("data-name") == "O'1"


def test_text_stays_text():
    svg = to_svg(sample())
    root = ET.fromstring(svg)
    assert root.find(f"{SVG}title").text == AWKWARD
    assert AWKWARD in [group.get("data-name") for group in root]
    assert {AWKWARD, "O′₁"} <= {text for text, _ in labels(svg)}


def test_characters_that_xml_forbids_are_dropped():
    bad = "a\x00\x1b\ud800\uffff\nb"
    svg = to_svg(Page(20, 10, (Group((Lettering(plain(bad), (1, 3), 2.5),), name=bad),), bad, bad))
    assert [text for text, _ in labels(svg)] == ["a b"]


@pytest.mark.parametrize("text", [symbol("B''12"), plain("jiffy Щ@g"), (Span(r"\sqrt{\frac1x}", "tex"),)])
@pytest.mark.parametrize("size", [1, 2.5, 20])
def test_the_written_ink_is_what_was_measured(text, size):
    lettering = Lettering(text, (7, 50), size)
    left, bottom, right, top = ink_box(lettering)
    [(_, box)] = labels(to_svg(Page(200, 100, (Group((lettering,)),))))
    assert box == pytest.approx((left, 100 - top, right, 100 - bottom), abs=0.02)


def test_a_long_caption_leaves_room_for_the_drawing():
    line = plain("Arcs of the wheel's radius about both ends of the shoe meet at its centre. ")
    assert len(to_svg(text_page(*[line] * 12))) < 200_000  # 900 characters


def test_the_measuring_helper_finds_each_kind_of_problem():
    groups = (
        Group((Lettering(plain("one"), (5, 5), 2.5), Lettering(plain("two"), (8, 6), 2.5))),
        Group((Lettering(plain("three"), (5, 15), 2.5), Lettering(plain("four"), (27, 15), 2.5))),
        Group((stroke(Run(((7, 16), (7.5, 16.5)))),), name="P", meaning=Dot((7, 16))),
        Group((stroke(Bow((20, 3), 4, 3.5, 1.5)),), name="arc"),
    )
    assert [
        problem.split(" at ")[0].split(" by ")[0] for problem in problems(to_svg(Page(30, 20, groups)))
    ] == [
        "'four' leaves the page",
        "'arc' leaves the page",
        "label 'one' overlaps label 'two'",
        "label 'three' overlaps point 'P'",
    ]
    assert problems(to_svg(sample())) == []


@pytest.mark.slow
def test_chromium_and_resvg_draw_the_same(tmp_path):
    (tmp_path / "plate.svg").write_bytes(to_svg(sample()))
    assert stray_pixels(in_chromium(tmp_path / "plate.svg"), to_png(sample(), dpi=192)) == 0
