"""Fig. 8's lesson: its size, and what a slider move costs in Chromium, beside an exact replay and redraw."""

import statistics
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

import geomkit
from tests.lesson.browser import Reader, launch

MOVES = 100

_SLIDE = """async ([name, count]) => {
  const slider = document.querySelector(`[type=range][name=${name}]`);
  for (let move = 0; move < count; move++) {
    slider.value = Number(slider.min) + ((slider.max - slider.min) * (move + 1)) / (count + 1);
    slider.dispatchEvent(new Event("input"));
    await new Promise(requestAnimationFrame);
  }
}"""


def milliseconds_a_move(page, name):
    """CPU time of the page's main thread, with a frame after each move: script, style, layout and paint."""
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable")

    def spent():
        metrics = session.send("Performance.getMetrics")["metrics"]
        return next(each["value"] for each in metrics if each["name"] == "ThreadTime")

    before = spent()
    page.evaluate(_SLIDE, [name, MOVES])
    return (spent() - before) * 1000 / MOVES


def busiest_step(page):
    """Turns to the step that has the most lines, and gives their count."""

    def lines_in(dot):
        dot.dispatch_event("click")
        return page.locator("#lines li").count()

    page.emulate_media(reduced_motion="reduce")
    return lines_in(max(page.locator("#dots button").all(), key=lines_in))


def main():
    method = geomkit.method("brake-shoe")
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        method.figure("fig-08").save(path := Path(folder) / "lesson.html")
        size = path.stat().st_size
        page = Reader(launch(playwright)).open(path).page
        moves = {name: milliseconds_a_move(page, name) for name in ("wedge_wear", "friction", "wheel_radius")}
        worked = busiest_step(page)
        moves[f"wedge_wear, in a step with {worked} lines"] = milliseconds_a_move(page, "wedge_wear")
        page.evaluate("location.hash = 'step=5&move=2'")
        moves["wedge_wear, in a move's close-up"] = milliseconds_a_move(page, "wedge_wear")
        exact = []
        for wear in (10, 15, 25):
            start = time.process_time()
            method.figure("fig-08", wedge_wear=wear).save(Path(folder) / "plate.svg")
            exact.append((time.process_time() - start) * 1000)
    print(f"lesson, with its presets: {size / 1000:.0f} kB")
    for name, spent in moves.items():
        print(f"a move of {name}: {spent:.1f} ms")
    print(f"an exact rebuild and SVG in Python: {statistics.median(exact):.0f} ms")


if __name__ == "__main__":
    main()
