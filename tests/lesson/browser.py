"""Drives a lesson in Chromium, as a reader would, and notes every error and request."""

import os
import shutil
from itertools import count
from urllib.parse import urlencode

DESKTOP = {"viewport": {"width": 1366, "height": 768}}
PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True, "is_mobile": True}
_OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
]

_visits = count()

_TYPE = """(values) => {
  for (const [name, value] of Object.entries(values)) {
    const box = [...document.querySelectorAll("input[type=text]")].find((each) => each.name === name);
    box.value = value;
    box.dispatchEvent(new Event("change"));
    if (box.hasAttribute("aria-invalid")) throw new Error(`${name} refused ${value}`);
  }
}"""
# A large lesson starts once it is unpacked. A notebook's page has no position of its own.
_STARTED = "() => document.querySelector('#position')?.textContent !== ''"
_FOLLOW = """(fragment) => new Promise((arrived) => {
  addEventListener("hashchange", () => arrived(), { once: true });
  location.hash = fragment;
})"""
_POINTS = """() => Object.fromEntries([...document.querySelectorAll("#point-rows tr")].map((row) =>
  [row.firstChild.textContent, [...row.querySelectorAll("data")].map((each) => Number(each.value))]))"""
_SLIDERS = """() => [...document.querySelectorAll(":not(.stepped) > [type=range]")].map((each) =>
  [each.name, Number(each.min), Number(each.max)])"""
_TO_BOTH_ENDS = """() => [...document.querySelectorAll("[type=range]:enabled")].flatMap((slider) => {
  const seen = [slider.min, slider.max].map((end) => {
    slider.value = end;
    slider.dispatchEvent(new Event("input"));
    const problem = slider.parentNode.querySelector(".problem").textContent;
    const broken = /NaN|Infinity|undefined"/.test(document.querySelector("#figure").outerHTML);
    return [slider.name, slider.nextSibling.value, problem || (broken ? "a broken drawing" : "")];
  });
  document.querySelector("#reset").click();
  return seen;
})"""


def find_chromium():
    names = filter(
        None, (os.environ.get("GEOMKIT_CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    )
    return next(filter(None, map(shutil.which, names)), None)


def launch(playwright):
    return playwright.chromium.launch(executable_path=find_chromium(), args=_OFFLINE)


class Reader:
    def __init__(self, browser, **device):
        self.page = page = browser.new_page(**(DESKTOP | device))
        self.faults, self.address = [], ""
        page.set_default_timeout(60_000)
        page.on("console", lambda said: said.type in ("error", "warning") and self.faults.append(said.text))
        page.on("pageerror", lambda error: self.faults.append(error.stack or str(error)))
        page.on("request", lambda r: r.url.startswith((self.address, "blob:")) or self.faults.append(r.url))

    def open(self, path, fragment=""):
        # A query of its own makes the browser load the file afresh, whatever it showed before.
        self.faults, self.address = [], f"{path.as_uri()}?{next(_visits)}"
        self.page.goto(self.address + fragment)
        self.page.wait_for_function(_STARTED)
        return self

    def text(self, selector):
        return self.page.text_content(selector).replace("\xa0", " ")

    def type(self, **values):
        self.page.evaluate(_TYPE, {name: str(value) for name, value in values.items()})

    def follow_link(self, **values):
        """Sets every input at once."""
        self.page.evaluate(_FOLLOW, urlencode({f"set.{name}": value for name, value in values.items()}))

    def points(self):
        """The table of coordinates, at full precision."""
        if not self.page.evaluate("document.querySelector('#points').open"):
            self.page.click("#points summary")
            self.page.wait_for_selector("#point-rows data[value]")
        return self.page.evaluate(_POINTS)

    def results(self):
        rows = self.page.locator("#result-rows tr")
        return dict(zip(*(rows.locator(cell).all_text_contents() for cell in ("th", "td")), strict=True))

    def sliders(self):
        """The ends of each continuous one."""
        return {name: (low, high) for name, low, high in self.page.evaluate(_SLIDERS)}

    def slide_each_to_both_ends(self):
        """Each slider's name, the value that its box then shows, and what was wrong."""
        return self.page.evaluate(_TO_BOTH_ENDS)

    def drawn(self, name):
        return self.page.locator(f'#figure [data-name="{name}"]').first

    def pixel(self, name):
        box = self.drawn(name).bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
