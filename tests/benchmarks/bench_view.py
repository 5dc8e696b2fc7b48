"""From saving docs/examples/four_bar.py to the new picture in Chromium, beside an export of its lesson."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

import geomkit
from tests.benchmarks.bench_lesson import milliseconds_a_move
from tests.lesson.browser import Reader, launch

ROOT = Path(__file__).parents[2]
RUNS = 9
PAUSE = 2.0  # seconds between two saves, in which the next worker warms up

# The time is the wall clock's, once a frame with the new crank has been painted.
_WATCH = """(length) => {
  window.painted = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.querySelector("[type=text][name=crank]").value !== length) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
    });
    observer.observe(document.querySelector("#figure"), { childList: true });
  });
}"""
_EXACT = """async (value) => {
  const box = document.querySelector("[type=text][name=friction]");
  const start = performance.now();
  box.value = value;
  box.dispatchEvent(new Event("change"));
  while (!document.querySelector("#claims .proved")) await new Promise(requestAnimationFrame);
  return performance.now() - start;
}"""


def export_time(script):
    command = [sys.executable, "-m", "geomkit", "export", script, "--out", script.with_suffix(".html")]
    start = time.perf_counter()
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    return (time.perf_counter() - start) * 1000


def save_time(page, script, source, length):
    time.sleep(PAUSE)
    page.evaluate(_WATCH, str(length))
    start = time.time()
    script.write_text(source.replace('("crank", 30)', f'("crank", {length})'), "utf-8")
    return page.evaluate("window.painted") - start * 1000


def opened(browser, viewer):
    page = Reader(browser).page
    page.goto(viewer.address)
    page.wait_for_selector("#position:not(:empty)")
    return page


def main():
    source = (ROOT / "docs" / "examples" / "four_bar.py").read_text("utf-8")
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        (script := Path(folder) / "four_bar.py").write_text(source, "utf-8")
        exported = statistics.median(export_time(script) for _ in range(RUNS))
        browser = launch(playwright)
        with geomkit.view(script, browser=False, wait=False) as viewer:
            page = opened(browser, viewer)
            saved = statistics.median(save_time(page, script, source, 20 + run) for run in range(RUNS))
        with geomkit.view("brake-shoe/fig-08", browser=False, wait=False) as viewer:
            page = opened(browser, viewer)
            time.sleep(PAUSE)
            exact = statistics.median(page.evaluate(_EXACT, value) for value in ("0.31", "0.32", "0.33"))
            move = milliseconds_a_move(page, "wedge_wear")
    print(f"exporting four_bar.py's lesson: {exported:.0f} ms")
    print(f"from saving it to the new picture: {saved:.0f} ms, or {saved / exported:.2f} of that")
    print(f"Fig. 8, a move of wedge_wear: {move:.1f} ms")
    print(f"Fig. 8, from a slider's last move to exact verdicts: {exact:.0f} ms")


if __name__ == "__main__":
    main()
