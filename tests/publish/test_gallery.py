"""The gallery, and the links between its pages."""

import html
import json
import re
from dataclasses import replace
from urllib.parse import unquote

import pytest

import geomkit
from geomkit import Figure, Input, Method, Plate, Sketch
from geomkit.publish.gallery import Exhibit, gallery, listed_in
from tests.drawing.measure import labels
from tests.lesson import conftest
from tests.lesson.browser import DESKTOP, PHONE

browser = conftest.browser


def construct(inputs):
    s = inputs.sketch("A bar")
    with s.step("Draw the bar."):
        s.segment(A := s.point("A", 0, 0), B := s.point("B", s["run"], 9))
    with s.step("Halve it."):
        s.midpoint("M", A, B)
    return s


def draw(inputs):
    return Plate(construct(inputs))


BAR = Method(
    "bar",
    title="A slanting bar",
    source="Nobody (2000)",
    inputs=[Input("run", 90, unit="mm")],
    construct=construct,
    figures=[Figure("fig-01", "The whole bar.", draw)],
    main_figure="fig-01",
    missing={"fig-02": "Its data are lost."},
)


def chord(title="A chord"):
    s = Sketch(title)
    s.segment(s.point("A", 0, 0), s.point("B", 40, 10))
    return s


def markup(page):
    return re.sub(r"<(script|style).*?</\1>", "", page.read_text("utf-8"), flags=re.S)


def shown(page):
    return html.unescape(re.sub("<[^>]+>", "", markup(page)))


def links_from(page):
    """Each as a file and a place in it."""
    for link in re.findall(r'(?:href|src)="(?!data:)([^"]*)"', markup(page)):
        file, _, place = map(unquote, html.unescape(link).partition("#"))
        yield (page.parent / file).resolve() if file else page, place


def reached_from(start):
    """Follows every link, and fails on a dead one."""
    found = [start.resolve()]
    for page in found:
        for file, place in links_from(page) if page.suffix == ".html" else ():
            assert file.is_file(), (page, file)
            if place.startswith("step="):
                assert f'"number":{place[5:]}' in file.read_text("utf-8")
            elif place:
                assert f'id="{html.escape(place)}"' in markup(file), (page, place)
            found += [] if file in found else [file]
    return set(found)


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    return geomkit.write_figures([BAR, chord()], tmp_path_factory.mktemp("figures"))


def test_every_link_leads_somewhere_and_every_file_is_reached(written):
    assert reached_from(written.path) == {file.resolve() for file in written.files}


@pytest.mark.parametrize(
    ("page", "place"),
    [
        ("bar/fig-01/index.html", "bar/fig-01"),
        ("bar/fig-01/steps.html", "bar/fig-01"),
        ("bar/report.html", "bar"),
        ("a-chord/index.html", "a-chord"),
    ],
)
def test_each_page_links_back_to_its_place(written, page, place):
    assert (written.path.resolve(), place) in links_from(written.path.parent / page)


def test_a_caption_is_shown_once_and_the_plate_keeps_its_own(written):
    def lettering(file):
        return [text for text, _ in labels((written.path.parent / file).read_bytes())]

    assert [shown(written.path).count(part) for part in ("The whole bar.", "run = 90\xa0mm")] == [1, 1]
    plate, preview = lettering("bar/fig-01.svg"), lettering("bar/fig-01/preview.svg")
    assert {"A", "B", "M"} <= set(preview)
    assert plate[: len(preview)] == preview
    assert plate[len(preview)].startswith("Fig. 1. The whole bar.")
    assert re.search(r'href="bar/fig-01/index.html"><img src="bar/fig-01/preview.svg"', markup(written.path))


def test_the_steps_are_in_order_and_need_no_script(written):
    page = (written.path.parent / "bar/fig-01/steps.html").read_text("utf-8")
    sheets = [("step-01.svg", "Draw the bar."), ("step-02.svg", "Halve it.")]
    assert re.findall('<img src="(.*?)" alt="(.*?)"', page) == sheets
    assert "<script" not in page


def test_a_lesson_written_alone_has_no_link(tmp_path):
    assert not list(links_from(geomkit.write_steps(chord(), tmp_path).path))


def test_links_avoid_the_pages_of_others_and_take_any_name(tmp_path):
    (script := tmp_path / "a #2 é.py").write_text(
        'from geomkit import Sketch\nsketch = Sketch()\nsketch.point("A", 0, 0)', "utf-8"
    )
    theirs = [tmp_path / "index.html", tmp_path / script.stem / "index.html"]
    theirs[1].parent.mkdir()
    for page in theirs:
        page.write_text("mine")
    written = geomkit.write_figures(script, tmp_path)
    assert reached_from(written.path) == {file.resolve() for file in written.files}
    assert not set(theirs) & set(written.files)


def test_a_partial_run_keeps_what_an_earlier_version_listed(tmp_path):
    (tmp_path / "old/fig-08").mkdir(parents=True)
    for name in ("old/fig-08.svg", "old/fig-08/index.html"):
        (tmp_path / name).write_text("")
    old = {"name": "old/fig-08", "title": "Fig. 8. A shoe.", "caption": "It is worn.", "heading": "Shoes"}
    old |= {"picture": "old/fig-08.svg", "files": ["old/fig-08.svg", "old/fig-08.pdf"], "step_count": 11}
    listing = json.dumps([old | {"lesson": "old/fig-08/index.html"}])
    (tmp_path / "index.html").write_text(
        '<meta name="generator" content="geomkit">'
        f'<script type="application/json" id="figures">{listing}</script>'
    )
    page = geomkit.write_figures(chord(), tmp_path).path
    assert (tmp_path / "old/fig-08/index.html").resolve() in reached_from(page)
    assert "Fig. 8" in shown(page)
    assert "worn" not in shown(page)  # its picture has the caption

    (tmp_path / "a-chord/preview.svg").unlink()
    assert [exhibit.picture for exhibit in listed_in(page)] == ["a-chord.svg", "old/fig-08.svg"]


def test_the_contents_have_each_papers_figures_by_number():
    names = ["b/plots", "b/fig-10", "b/fig-8", "b/fig-8-as-printed-step-4", "b/fig-9"]
    exhibits = [Exhibit(name, "Design plots", "", is_featured=True) for name in names]
    page = gallery([Exhibit("a/fig-01", "", ""), *exhibits]).decode()
    assert re.findall('<a href="#[ab]/.*?>(.*?)<', page) == [
        *("Fig. 8", "Fig. 8, as printed: step-4", "Fig. 9", "Fig. 10", "Design plots"),
        "Fig. 1",
    ]


@pytest.mark.slow
def test_the_brake_shoe_is_first_whichever_of_its_figures_is_drawn(tmp_path):
    page = geomkit.write_figures(["ball-ramp-brake/fig-02", "brake-shoe/fig-10"], tmp_path).path
    assert listed_in(page)[0].name == "brake-shoe/fig-10"


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:there is no translation")
def test_the_pages_are_in_the_language_asked_for(tmp_path):
    german = {
        "A slanting bar": "Ein schräger Stab",
        "Nobody (2000)": "Niemand (2000)",
        "Its data are lost.": "Die Daten fehlen.",
        "Fig. {number}": "Abb. {number}",
        "All figures": "Alle Abbildungen",
    }
    entries = "".join(f'\nmsgid "{old}"\nmsgstr "{new}"\n' for old, new in german.items())
    (catalogue := tmp_path / "de.po").write_text(f'msgid ""\nmsgstr "Language: de\\n"\n{entries}', "utf-8")
    page = geomkit.write_figures(replace(BAR, languages={"de": catalogue}), tmp_path, lang="de").path
    for words in ("Ein schräger Stab", "Niemand", "Die Daten fehlen.", "Abb. 2"):
        assert words in shown(page)
    assert '<html lang="de">' in markup(page) and '<html lang="de">' in markup(
        tmp_path / "bar/fig-01/steps.html"
    )
    for other in ("fig-01/steps.html", "fig-01/index.html", "report.html"):
        assert "Alle Abbildungen" in shown(tmp_path / "bar" / other)


@pytest.mark.slow
@pytest.mark.parametrize("device", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_a_reader_goes_round_by_keyboard(browser, written, device):
    page = browser.new_page(**device)

    def follow(words, address):
        for _ in range(40):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.textContent") == words:
                break
        page.keyboard.press("Enter")
        page.wait_for_url(re.compile(address))
        assert page.evaluate("document.documentElement.scrollWidth") == device["viewport"]["width"]

    page.goto(written.path.as_uri())
    follow("Fig. 1", "#bar/fig-01$")
    follow("2 steps", "bar/fig-01/steps.html$")
    follow("Try step 2 in the lesson", "bar/fig-01/index.html#step=2$")
    page.wait_for_selector("#position:text('Step 2 of 2')")
    follow("All figures", "index.html#bar/fig-01$")
    assert 0 <= page.locator("article:target h3").bounding_box()["y"] < device["viewport"]["height"] - 100
    page.close()
