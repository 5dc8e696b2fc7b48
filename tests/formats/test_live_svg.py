"""SVG whose labels can be retyped."""

import xml.etree.ElementTree as ET
import zipfile
from dataclasses import replace

import numpy as np
import pytest

from geomkit import Sketch, write_report
from geomkit.drawing.page import Finish, Group, Lettering, Page
from geomkit.formats.png import to_png
from geomkit.formats.registry import render
from geomkit.formats.svg import to_svg
from geomkit.methods.targets import Target
from geomkit.text.spans import Span, bold, plain, symbol
from geomkit.text.symbols import prose
from tests.drawing.measure import SVG, ink_box
from tests.formats.samples import AWKWARD, in_chromium, ink, run, sample, stray_pixels, text_page

UKRAINIAN = "Побудова кола тертя для зношеної колодки: об’єм, ґанок і її ширина 0,5 мм"


def live(page):
    return render(replace(page, finish=Finish(has_live_text=True)), ".svg")


def texts(svg):
    return list(ET.fromstring(svg).iter(f"{SVG}text"))


def words(element):
    return "".join(element.itertext())


def letterings(page):
    return [item for group in page.groups for item in group.items if isinstance(item, Lettering)]


def boxes_in_inkscape(svg):
    """The left, top, right and bottom of each text's ink, in millimetres."""
    rows = (line.split(",") for line in run("inkscape", "--query-all", svg.name, folder=svg.parent).split())
    found = np.array([row[1:] for row in rows if row[0].startswith("text")], float) * 25.4 / 96
    return np.hstack([found[:, :2], found[:, :2] + found[:, 2:]])


def test_outlines_are_the_default():
    assert render(sample(), ".svg") == to_svg(sample())
    assert not texts(to_svg(replace(sample(), finish=Finish(has_live_text=True))))


def test_each_label_is_one_text_and_a_users_words_stay_words():
    found = texts(live(sample()))
    assert len(found) == len(letterings(sample()))
    assert {"200", "O′1", AWKWARD} <= set(map(words, found))
    assert {element.tag for text in found for element in text} == {f"{SVG}tspan"}


def test_runs_follow_one_another_with_their_faces_and_scripts():
    (text,) = texts(live(text_page((*bold("Fig."), *prose(" The force F_x on 5 mm² of it")))))
    runs = {run.text.strip(): run.attrib for run in text}
    assert runs["Fig."] == {"font-weight": "bold"} and runs["F"] == {"font-style": "italic"}
    assert float(runs["x"]["baseline-shift"]) < 0 < float(runs["2"]["baseline-shift"])
    assert float(runs["x"]["font-size"]) == pytest.approx(0.72 * float(text.get("font-size")), abs=1e-3)
    assert not any({"x", "y", "dy"} & set(run.attrib) for run in text)


def test_a_symbol_has_its_face_even_when_all_of_it_is_retyped():
    (text,) = texts(live(text_page(symbol("D2"))))
    assert (text.text, text.get("font-style"), text[0].get("font-style")) == ("D", "italic", "normal")


def test_a_formula_is_text_but_for_its_rules_and_roots():
    svg = live(text_page((Span(r"\frac{a}{\sqrt b}", "tex"),)))
    assert list(map(words, texts(svg))) == ["ab"]
    assert len(ET.fromstring(svg).findall(f"{SVG}g/{SVG}path")) == 1


@pytest.mark.parametrize("odd", ["", " ", "\x00\ud800", "\u0301", "漢字", "]]></style>", "👩‍🔬"])
def test_no_character_breaks_the_file(odd):
    expected = {"\u0301": ["\u0301"], "漢字": ["漢字"], "]]></style>": [odd], "👩‍🔬": ["👩🔬"]}
    assert list(map(words, texts(live(text_page(plain(odd)))))) == expected.get(odd, [])


def test_a_picture_that_we_rasterise_keeps_its_lettering():
    page = text_page(plain("words"))
    assert to_png(replace(page, finish=Finish(has_live_text=True)), dpi=100) == to_png(page, dpi=100)


@pytest.mark.slow
def test_a_reports_pictures_keep_their_outlines(tmp_path):
    s = Sketch("A bar")
    s.segment(s.point("A", 0, 0), s.point("B", 80, 30))
    write_report(s, tmp_path / "a.docx", text="live")
    with zipfile.ZipFile(tmp_path / "a.docx") as file:
        pictures = [file.read(name) for name in file.namelist() if name.endswith(".svg")]
    assert pictures and all(b'aria-label="A"' in svg and not texts(svg) for svg in pictures)


@pytest.mark.slow
def test_a_browser_shows_the_same_as_the_outlines(tmp_path):
    more = (Lettering((*bold("Рис. 8. "), *plain(UKRAINIAN[:45])), (5, 67), 2.5, accents=((1, "#0072b2"),)),)
    page = replace(sample(), groups=(*sample().groups, Group(more)))
    (tmp_path / "a.svg").write_bytes(live(page))
    assert stray_pixels(in_chromium(tmp_path / "a.svg"), to_png(page, dpi=192)) == 0


@pytest.mark.slow
def test_a_label_can_be_retyped_in_inkscape(tmp_path):
    (first := tmp_path / "first.svg").write_bytes(live(text_page(prose("the force F_x acts"))))
    run("inkscape", first.name, "--export-filename=saved.svg", folder=tmp_path)
    saved = ET.parse(tmp_path / "saved.svg")
    (text,) = saved.iter(f"{SVG}text")
    assert words(text) == "the force Fx acts"
    text.text = "the force of the worn shoe "
    saved.write(second := tmp_path / "second.svg")

    (before,), (after,) = boxes_in_inkscape(first), boxes_in_inkscape(second)
    assert after[[0, 3]] == pytest.approx(before[[0, 3]], abs=0.05)  # its start and its subscript's foot
    assert 22 < after[2] - before[2] < 30  # the rest has made room for 17 letters
    run("inkscape", second.name, "--export-dpi=254", "--export-filename=second.png", folder=tmp_path)
    columns = np.flatnonzero(ink((tmp_path / "second.png").read_bytes(), darker_than=200).any(0)) / 10
    assert columns[-1] == pytest.approx(after[2], abs=0.2) and np.diff(columns).max() < 2


@pytest.mark.slow
def test_in_inkscape_labels_keep_to_their_places_and_captions_to_their_width(tmp_path):
    plate = Target.of("brake-shoe/fig-08", None, None, None).artwork.layout({}).plate()
    lines = tuple(Lettering(face(UKRAINIAN), (2, 9), 2.5) for face in (plain, bold))
    for page in (plate, Page(170, 20, (Group(lines),))):
        (svg := tmp_path / "a.svg").write_bytes(live(page))
        for lettering, box in zip(letterings(page), boxes_in_inkscape(svg), strict=True):
            left, bottom, right, top = ink_box(lettering)
            drift = box - (left, page.height - top, right, page.height - bottom)
            assert np.abs(drift[[0, 1, 3]]).max() < 0.5, lettering.text
            assert -0.6 - 0.1 * (right - left) < drift[2] < 0.4 + 0.01 * (right - left), lettering.text
