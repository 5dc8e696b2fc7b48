"""The served page, in Chromium."""

import pytest

from geomkit import installed_methods, method, view
from tests.lesson.browser import PHONE, Reader
from tests.view.served import PATIENCE, ROOT, SOLVED, WHEEL, fetch, scene

pytestmark = pytest.mark.slow

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=PATIENCE * 1000)


@pytest.fixture
def visit(browser, closer):
    """A console error, or a request to any other address, fails the test."""
    readers = []

    def opened(address, fragment="", *, is_built=True, **device):
        readers.append(reader := Reader(browser, reduced_motion="reduce", **device))
        closer.callback(reader.page.close)
        reader.address = address
        reader.page.goto(address + fragment)
        if is_built:
            expect(reader.page.locator("#position")).not_to_be_empty()
        return reader

    yield opened
    assert [fault for reader in readers for fault in reader.faults] == []


def shows(reader, selector, text):
    expect(reader.page.locator(selector)).to_contain_text(text)


def box(reader, name):
    return reader.page.locator(f'#inputs input[name="{name}"]:not([type=range])')


def is_settled(reader):
    expect(reader.page.locator("body.behind")).to_have_count(0)


def test_the_page_follows_saves_and_keeps_its_step_zoom_and_inputs(script, visit):
    with view(script, browser=False, wait=False) as viewer:
        reader = visit(viewer.address, "#step=2&set.R=6")
        reader.press("+", "+")
        zoomed = reader.drawn("wheel").bounding_box()
        script.write_text(WHEEL.replace("It cuts", "This cuts") + "s.point('far', 16, 12)")
        shows(reader, "#sentence", "This cuts the wheel")
        expect(box(reader, "R")).to_have_value("6")
        assert reader.drawn("wheel").bounding_box() == pytest.approx(zoomed, abs=1)

        script.write_text(WHEEL + "raise ValueError('<b>bold</b>')")
        shows(reader, "#build-problem .message", "ValueError: <b>bold</b>")
        shows(reader, "#build-problem .place", "wheel.py, line 13")
        shows(reader, "#build-problem mark", "raise ValueError('<b>bold</b>')")
        assert reader.drawn("wheel").bounding_box() == pytest.approx(zoomed, abs=1)

        script.write_text(WHEEL)
        expect(reader.page.locator("#build-problem")).to_be_hidden()
        shows(reader, "#sentence", "It cuts the wheel")
        reader.press("0")
        reader.page.mouse.move(*reader.pixel("T"))
        shows(reader, "#card .source", "wheel.py, line 10")
    shows(reader, "#server-gone", "geomkit view has stopped")
    reader.type(R=12)
    assert reader.results() == {"PT": "5\xa0mm"}


def test_a_held_slider_stays_held_and_its_verdicts_become_exact(script, serve, visit):
    reader = visit(serve(script), "#step=2")
    track, mouse = reader.page.locator("[type=range][name=R]").bounding_box(), reader.page.mouse
    middle = track["y"] + track["height"] / 2
    seen = """() => new MutationObserver(() => (window.seen += document.querySelector("#claims").textContent))
      .observe(document.querySelector("#claims"), { childList: true })"""
    reader.page.evaluate(seen)
    mouse.move(track["x"] + track["width"] * 0.3, middle)
    mouse.down()
    shows(reader, "#claims", "proved")
    assert "holds in floats" in reader.page.evaluate("window.seen")
    first = float(box(reader, "R").input_value())
    mouse.move(track["x"] + track["width"] * 0.5, middle)
    assert float(box(reader, "R").input_value()) > first + 2
    shows(reader, "#claims", "proved")
    mouse.up()
    reader.page.click("#reset")
    assert reader.results() == {"PT": "12\xa0mm"}
    shows(reader, "#claims", "proved")
    expect(reader.page.locator("#reset")).to_have_attribute("aria-disabled", "true")


def test_the_picture_holds_still_when_its_verdicts_become_exact(serve, visit):
    reader = visit(serve(ROOT / "docs" / "examples" / "four_bar.py"))
    (x, y), mouse = reader.pixel("Q"), reader.page.mouse
    mouse.move(x, y)
    mouse.down()
    mouse.move(x - 60, y - 40)
    shows(reader, "#claims", "holds in floats")
    mouse.up()
    dropped = reader.pixel("Q")
    shows(reader, "#claims", "proved")
    assert reader.pixel("Q") == pytest.approx(dropped, abs=1)


def test_practice_takes_a_student_s_inputs_and_outlasts_a_save(script, serve, visit):
    reader = visit(serve(script), "#practice=on&set.R=6")
    shows(reader, "#given > .known", "R = 6")
    script.write_text(WHEEL.replace("Draw the circle", "Strike the circle"))
    shows(reader, "#step-list", "Strike the circle")
    shows(reader, "#given > .known", "R = 6")
    expect(reader.page.locator("#practice")).to_be_visible()


def test_impossible_values_are_told_once(script, serve, visit):
    reader = visit(serve(script), "#set.R=15")
    shows(reader, "#alerts", "Step 2 is impossible")
    expect(reader.page.locator("#build-problem")).to_be_hidden()
    reader.type(R=12)
    expect(reader.page.locator("#alerts")).to_be_empty()
    assert reader.results() == {"PT": "5\xa0mm"}


def test_a_first_build_that_fails_or_hangs(script, serve, visit):
    script.write_text("sketch = (")
    reader = visit(serve(script), "#step=1&set.R=12&set.gone=1", is_built=False)
    shows(reader, "#build-problem", "wheel.py, line 1")
    script.write_text("while True: pass")
    shows(reader, "#busy", "Still building")
    script.write_text(WHEEL)
    shows(reader, "#position", "Step 1 of 2")
    shows(reader, "#notice", "gone = 1 is left out")
    assert reader.results() == {"PT": "5\xa0mm"}
    expect(reader.page.locator("#busy")).to_be_hidden()
    script.write_text(WHEEL.replace("A wheel", "Edited"))
    shows(reader, "#title", "Edited")
    assert reader.page.locator("#notice").is_hidden()


def test_the_page_stays_with_its_step_when_another_is_put_before_it(script, serve, visit):
    reader = visit(serve(script), "#step=2")
    script.write_text(
        WHEEL.replace("with s.step", "with s.step('First'): s.point('Z', 1, 1)\nwith s.step", 1)
    )
    shows(reader, "#position", "of 3")
    assert reader.text("#position") == "Step 3 of 3"
    assert "It cuts the wheel" in reader.text("#sentence")


def test_values_that_end_the_process_have_no_results(script, serve, visit):
    script.write_text(f"{WHEEL}import os\nif R > 8: os._exit(3)")
    (reader := visit(serve(script))).type(R=9)
    shows(reader, "#build-problem", "status 3")
    assert reader.results() == {"PT": "—"}
    assert "proved" not in reader.text("#claims")


def test_a_refused_count_goes_back_to_the_last_good_one(serve, visit):
    reader = visit(serve("band-brake"), "#set.linings=3")
    before, problem = reader.results(), ".control:has([name=linings]) .problem"
    box(reader, "linings").fill("60")
    reader.press("Enter")
    shows(reader, problem, "not 60")
    assert (box(reader, "linings").input_value(), reader.results()) == ("3", before)
    reader.page.click("#reset")
    assert reader.text(problem) == ""


def test_a_figure_that_python_has_built_anew_is_framed_anew(serve, visit):
    reader = visit(address := serve("lobed-bearing"))
    box(reader, "shaft_lobes").fill("3")
    reader.press("Enter")
    is_settled(reader)
    opened = visit(address, "#set.shaft_lobes=3")
    bars = [tab.page.locator("#figure").text_content() for tab in (reader, opened)]
    assert bars[0] == bars[1]
    assert reader.pixel("O1") == pytest.approx(opened.pixel("O1"), abs=1)


def test_key_inputs_come_first_even_if_only_a_plot_uses_them(serve, visit):
    reader = visit(serve("bushing-wear/design-plots"))
    keys = method("bushing-wear").key_inputs
    first = [
        label.get_attribute("title") for label in reader.page.locator(".control label").all()[: len(keys)]
    ]
    assert first == list(keys)
    track, field = (each.bounding_box() for each in reader.page.locator(f"input[name={keys[0]}]").all())
    assert track["x"] + track["width"] <= field["x"]


def test_a_phone_cuts_off_neither_a_choice_nor_the_line_at_fault(script, serve, visit):
    reader = visit(serve("ball-ramp-brake", lang="uk"), **PHONE)
    is_cut = """(field) => {
      const pen = new OffscreenCanvas(1, 1).getContext("2d");
      pen.font = getComputedStyle(field).font;
      const words = field.selectedOptions?.[0].text ?? field.placeholder;
      return pen.measureText(words).width > field.clientWidth - (field.options ? 30 : 12);
    }"""
    for name in ("mean_radius", "required_gain"):
        assert not reader.page.locator(f"[name={name}]").evaluate(is_cut)
    script.write_text(WHEEL.replace("thales, left_of", "thalez, left_of"))
    line = visit(serve(script), is_built=False, **PHONE).page.locator("#build-problem mark")
    assert line.evaluate("(line) => line.scrollWidth <= Math.min(line.clientWidth, innerWidth)")


def test_a_solver_s_input_is_live_and_its_failure_is_shown(script, serve, visit):
    script.write_text(SOLVED.replace("    return", "    assert volume != 13, 'unlucky'\n    return"))
    reader = visit(serve(script))
    result = reader.page.locator("#result-rows td")
    reader.type(volume=343)
    expect(result).to_have_text("7")
    reader.type(volume=13)
    shows(reader, "#build-problem", "unlucky")
    expect(result).to_have_text("—")
    reader.type(volume=27)
    expect(result).to_have_text("3")
    expect(reader.page.locator("#build-problem")).to_be_hidden()
    track, mouse = reader.page.locator("[type=range][name=volume]").bounding_box(), reader.page.mouse
    mouse.move(track["x"] + track["width"] / 4, track["y"] + track["height"] / 2)
    mouse.down()
    for share in (0.5, 0.8):  # the figure follows while the slider is still held
        mouse.move(track["x"] + track["width"] * share, track["y"] + track["height"] / 2, steps=5)
        is_settled(reader)
        volume = float(box(reader, "volume").input_value())
        assert volume == pytest.approx(1000 * share, abs=50)
        assert float(result.text_content()) == pytest.approx(volume ** (1 / 3), rel=1e-5)


def test_an_edit_spares_what_is_being_typed(script, serve, visit):
    reader = visit(serve(script))
    box(reader, "R").fill("")
    reader.page.keyboard.type("1")
    script.write_text(WHEEL.replace("A wheel", "Edited").replace("(1, 20)", "(1, 30)"))
    shows(reader, "#title", "Edited")
    reader.press("2", "Enter")
    assert reader.results() == {"PT": "5\xa0mm"}


def test_counts_choices_flags_and_presets(serve, visit):
    def exactly(**inputs):
        results = method("ball-ramp-brake").sketch(**inputs).results
        return {name: float(value) for name, value in results.items() if not isinstance(value, tuple)}

    reader = visit(address := serve("ball-ramp-brake", digits=6))
    inputs = {
        "faces": 6,
        "mean_radius": "pressure",
        "rolling": not method("ball-ramp-brake").values()["rolling"],
    }
    assert reader.text("label[title=balls]") == "i number of balls"
    box(reader, "faces").fill("6")
    reader.press("Enter")
    reader.page.select_option("select[name=mean_radius]", "pressure")
    box(reader, "rolling").click()
    before, after = exactly(), exactly(**inputs)
    moved = [name for name in after if after[name] != before.get(name)]
    assert moved
    reader.page.wait_for_function("() => location.hash.split('set.').length === 4")
    for tab in (reader, visit(address, "#" + reader.page.url.partition("#")[2])):
        is_settled(tab)
        for name in moved:
            shown = tab.text(f'#result-rows tr[title="{name}"] td').split()[0].replace("−", "-").rstrip("°")
            assert float(shown) == pytest.approx(after[name], rel=1e-4)
    reader.page.click("#copy-command")
    reader.page.wait_for_selector("#copied[open]")
    assert "--digits 6 --set faces=6 --set mean_radius=pressure" in reader.page.input_value("#copied-text")
    reader.press("Escape")
    box(reader, "balls").fill("0")
    reader.press("Enter")
    shows(reader, ".control:has([name=balls]) .problem", "balls must be at least 1")

    reader = visit(serve("band-brake"), "#step=2")
    reader.page.select_option("#preset", "wrap-270")
    expect(box(reader, "total_wrap")).to_have_value("270")
    reader.page.wait_for_url("**#step=2&preset=wrap-270")
    reader.page.evaluate("location.hash = 'step=3&set.linings=5'")
    reader.page.wait_for_function("() => document.querySelector('#position').textContent.includes('Step 3')")
    expect(box(reader, "linings")).to_have_value("5")
    expect(reader.page.locator("#preset")).to_have_value("default")
    expect(reader.page.locator("#notice")).to_be_hidden()


def test_the_page_speaks_the_language_asked_for(script, serve, visit):
    reader = visit(serve(script, lang="uk"))
    script.write_text(WHEEL + "1 / 0")
    shows(reader, "#build-problem", "wheel.py, рядок 13")
    shows(reader, "#reset", "Скинути")


def test_the_gallery_leads_to_each_live_lesson_and_back(serve, visit, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    reader = visit(serve(), is_built=False)
    figures = sum(len(each.figures) for each in installed_methods())
    expect(reader.page.locator("a.lesson")).to_have_count(figures)
    reader.page.wait_for_function("() => document.querySelector('img').naturalWidth > 0")
    reader.page.click('[id="band-brake/fig-03"] a.lesson')
    shows(reader, "#title", "Fig. 3")
    reader.page.click("#links a")
    expect(reader.page.locator("a.lesson")).to_have_count(figures)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("paper", installed_methods(), ids=lambda paper: paper.name)
def test_every_figure_of_the_gallery_has_a_picture_and_a_lesson_with_nothing_fixed(serve, connect, paper):
    address = serve()
    for figure in paper.figures:
        folder = f"{address}{paper.name}/{figure.name}/"
        assert "<path" in fetch(f"{folder}preview.svg")[1]
        built = scene(connect(folder).ask())
        assert not any(control["fixed"] or control["stops"] for control in built["inputs"])
        settable = {fixed["name"] for fixed in built["fixed"] if fixed["typed"] is not None}
        assert settable <= {each["name"] for each in built["settings"]}
