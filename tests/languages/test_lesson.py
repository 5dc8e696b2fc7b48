"""The live lesson in another language, and to other digits."""

import pytest

from geomkit import Plate, Plot
from tests.languages.lever import WORDS, english_in, lever
from tests.languages.support import catalogue
from tests.lesson.conftest import browser, desk, read  # noqa: F401
from tests.lesson.student import stored_data

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("error:there is no translation")]

# Each text and each label for a screen reader. A command, and the tip that names an input for one, stay.
_TEXTS = """() => [...document.body.querySelectorAll(":not(script, code, textarea)")].flatMap((element) => [
  ...[...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
  element.getAttribute("aria-label") ?? "",
  element.getAttribute("aria-valuetext") ?? "",
  element.localName === "button" ? element.title : "",
  element.type === "text" ? element.value : "",
]).filter((text) => !text.includes("sketch"))"""


@pytest.fixture
def opened(read, tmp_path):  # noqa: F811
    def opened(fragment="", **options):
        lever().save(tmp_path / "lesson.html", **{"lang": catalogue(tmp_path, WORDS), **options})
        return read(tmp_path / "lesson.html", fragment)

    return opened


def enter(reader, name, typed):
    """Even what the page refuses."""
    reader.page.fill(box := f"input[type=text][name={name}]", typed)
    reader.page.dispatch_event(box, "change")


def test_no_english_is_left_at_any_step_or_value(opened):
    reader = opened("#step=1")
    assert reader.page.get_attribute("html", "lang") == "uk"
    texts = reader.page.evaluate(_TEXTS)
    reader.press("ArrowRight")
    for typed in ("42,5", "45,25", "5", "?", "80,5"):
        enter(reader, "arm", typed)
        texts += reader.page.evaluate(_TEXTS)
    assert "відрізок від A до P і обід не мають спільних точок" in reader.text("#alerts")
    reader.type(arm="30,5")
    reader.page.emulate_media(media="print")
    reader.page.wait_for_selector("#record h1")
    assert english_in(texts + reader.page.evaluate(_TEXTS)) == {}
    assert "Має бути від 10,5 до 90\xa0мм." in texts


def test_a_comma_is_typed_and_shown_but_the_command_has_a_point(opened):
    reader = opened()
    reader.type(arm="30,25")
    assert reader.page.input_value("input[type=text][name=arm]") == "30,25"
    assert reader.page.locator(".label[aria-label='30,25 мм']").count() == 1
    reader.page.wait_for_url(lambda address: address.endswith("set.arm=30.25"))
    reader.page.click("#copy-command")
    reader.page.wait_for_selector("#copied[open]")
    assert reader.page.input_value("#copied-text") == 'sketch.at(**{"arm": "30.25"})'


def test_in_english_a_comma_is_no_decimal_sign(opened):
    reader = opened(lang=None)
    enter(reader, "load", "1,500")
    assert "Type a number" in reader.text("#controls")


def test_live_numbers_have_the_digits_that_were_asked_for(opened):
    reader = opened("#step=2", digits=3, lang=None)
    reader.type(arm=30.25)
    assert reader.page.locator(".label[aria-label='30.3 mm']").count() == 1
    assert reader.page.locator("#result-rows td").all_text_contents() == ["16.8°", "506000\xa0N·mm"]
    assert "506000" in reader.text("#lines")
    reader.type(arm=40.04)
    assert "An arm of 40.04 mm is long." in reader.text("#warnings")


def test_no_english_is_left_in_the_practice(opened):
    reader = opened("#practice=on")
    texts = []
    while not reader.page.is_visible("#verdict"):
        if reader.page.is_visible("#onward"):
            reader.page.click("#onward")
            continue
        for _ in range(3):
            reader.page.dispatch_event("#hint", "click")
        texts += reader.page.evaluate(_TEXTS)
        reader.page.click("#show-me")
    assert "Ще підказка" in texts and english_in(texts + reader.page.evaluate(_TEXTS)) == {}


def test_a_plots_title_is_translated(tmp_path):
    plot = Plot("A lever", x="x", y="y")
    plot.curve([0, 1], [0, 1])
    Plate(plot).save(path := tmp_path / "plot.html", lang=catalogue(tmp_path, {"A lever": "Важіль"}))
    assert stored_data(path)["scenes"][0]["views"][0]["title"] == ["Важіль"]
