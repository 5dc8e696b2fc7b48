"""Does a lesson's practice as a student would: by mouse, by finger, or by the keys alone."""

import base64
import json
import random
import re
import zlib
from importlib.resources import files
from pathlib import Path

TOOLS = {
    "ruler": ("join", "bisector", "angle", "tangent"),
    "compass": ("through", "radius", "three", "halve"),
    "square": ("parallel", "square", "mirror", "reflect"),
    "scale": ("toward", "along", "across", "shift"),
    "protractor": ("turn", "turn line", "polar"),
}
_GRAPH = re.sub("^export ", "", (files("geomkit.lesson") / "web/graph.js").read_text("utf-8"), flags=re.M)
_VALUES = f"""([scene, given]) => {{
  {_GRAPH}
  const graph = new Graph(scene);
  graph.evaluate(given);
  return [...graph.values];
}}"""
# Where the pointer's highlight lies. For a line, a place on it that is in sight.
_LIT = """(share) => {
  const stage = document.querySelector("#figure").getBoundingClientRect();
  for (const ink of document.querySelectorAll(".pane:not([display]) .hovered :is(circle, path)")) {
    if (ink.tagName === "path" && !ink.getAttribute("d")) continue;
    const at = ink.tagName === "path" ? ink.getPointAtLength(ink.getTotalLength() * share)
      : { x: ink.cx.baseVal.value, y: ink.cy.baseVal.value };
    const pane = ink.closest(".pane");
    const [x, y, wide, high] = ["x", "y", "width", "height"].map((key) => +pane.getAttribute(key));
    if (at.x > 0 && at.y > 0 && at.x < wide && at.y < high) return [stage.x + x + at.x, stage.y + y + at.y];
  }
  return null;
}"""
_ALL = """([selector, what]) => [...document.querySelectorAll(selector)]
  .filter((found) => found.getClientRects().length).map((found) => found[what] ?? found.getAttribute(what))"""
_UNCOVERED = """([selector, at]) => {
  const target = document.querySelectorAll(selector)[at];
  target.scrollIntoView({ block: "nearest" });
  const { x, y, width, height } = target.getBoundingClientRect();
  const pixel = [x + width / 2, y + height / 2];
  return target.contains(document.elementFromPoint(...pixel)) ? pixel : null;
}"""
_ENTER = """(selector) => document.querySelector(selector).dispatchEvent(new Event("pointerenter"))"""
_OFFERS = """() => [...document.querySelectorAll("#offers > div")].map((row) =>
  [row.className, row.title, row.querySelector("small")?.textContent ?? ""])"""


def stored_data(path):
    data = json.loads(path.read_text("utf-8").partition('id="data">')[2].partition("</script>")[0])
    return json.loads(zlib.decompress(base64.b64decode(data))) if isinstance(data, str) else data


class Student:
    """`hand` is "mouse", "finger" or "keys". Points and lines are called by the names that the page shows."""

    def __init__(self, reader, hand="mouse"):
        self.reader, self.page, self.hand = reader, reader.page, hand
        self.on_figure = 0  # picks that were made in the picture, and not from the list

    def all(self, selector, what="textContent"):
        """A property, or failing that an attribute, of each element that is on show."""
        return [str(found).replace("\xa0", " ") for found in self.page.evaluate(_ALL, [selector, what])]

    def reply(self):
        return " ".join(self.all("#reply p > b, #reply p > span")).strip()

    def phase(self):
        return next(iter(self.all("#work", "data-phase")), "done")

    def current(self):
        return int(self.all("#goals [aria-current]", "data-task")[0])

    def press(self, selector, at=0):
        """With the keys, by tabbing to it."""
        if self.hand == "keys":
            self._tab_to(selector)
            self.page.keyboard.press("Enter")
        else:
            pixel = self.page.evaluate(_UNCOVERED, [selector, at])
            assert pixel, f"{selector} is hidden or covered"
            self._hit(pixel)

    def _hit(self, pixel):
        (self.page.touchscreen.tap if self.hand == "finger" else self.page.mouse.click)(*pixel)

    def _tab_to(self, selector):
        side = """(wanted) => {
          const [focus, target] = [document.activeElement, document.querySelector(wanted)];
          return focus === target ? 0 : focus.compareDocumentPosition(target) & 2 ? -1 : 1;
        }"""
        for _ in range(120):
            if not (way := self.page.evaluate(side, selector)):
                return
            self.page.keyboard.press("Tab" if way > 0 else "Shift+Tab")
        raise AssertionError(f"The keys don't reach {selector}")

    def take(self, mode):
        tool = next(tool for tool, modes in TOOLS.items() if mode in modes)
        if not self.all(f"[data-tool={tool}][aria-pressed=true]"):
            self.press(f"[data-tool={tool}]")
        self.press(f'[data-mode="{mode}"]')

    def type(self, text):
        if self.hand == "keys":
            self._tab_to("#answer")
        else:
            self.press("#answer")
        self.page.keyboard.press("Control+a")
        self.page.keyboard.type(text)
        self.page.keyboard.press("Enter") if self.hand == "keys" else self.press("#entry button")

    def pick(self, name, kind=None, view=""):
        """A number is typed. `view` tells apart the namesakes of two diagrams."""
        if not isinstance(name, str):
            return self.type(f"{name:.6g}")
        offers = self.page.evaluate(_OFFERS)
        fitting = [
            (where != view, bool(where), at)
            for at, (own, text, where) in enumerate(offers)
            if re.fullmatch(name, text.replace("\xa0", " ")) and kind in (None, own)
        ]
        assert fitting, f"{name} is not among {[text for _, text, _ in offers]}"
        return self._pick_offer(min(fitting)[-1], offers)

    def _pick_offer(self, at, offers):
        kind, text, _ = offers[at]
        if self.hand == "keys":
            self._tab_to("#answer")
            if (
                kind == "point"
                and text.replace("′", "").isascii()
                and [o[1] for o in offers].count(text) == 1
            ):
                self.page.keyboard.type(text.replace("′", "'"))
            else:
                for _ in range(at + 1 if len(offers) > 1 else 0):
                    self.page.keyboard.press("ArrowDown")
            return self.page.keyboard.press("Enter")
        if not self._pick_on_figure(at, kind, text):
            self.press(f"#offer-{at}")
        return None

    def _pick_on_figure(self, at, kind, text):
        """Its name in the list lights it. Hovering there tells what a click would pick."""
        for share in (0.43, 0.71, 0.19, 0.9) if kind in ("line", "circle") else (0,):
            self.page.evaluate(_ENTER, f"#offer-{at}")
            if not (pixel := self.page.evaluate(_LIT, share)):
                return False
            lit = self.all(".hovered", "innerHTML")
            self.page.mouse.move(0, 0)
            self.page.mouse.move(*pixel)
            if self.all(".hovered", "innerHTML") == lit:
                self._hit(pixel)
                if rows := self.all("#pick-menu button"):
                    if text not in rows:
                        return False
                    self.press("#pick-menu button", rows.index(text))
                self.on_figure += 1
                return True
        return False

    def stroke(self, mode, *picks):
        self.take(mode)
        for name in picks:
            self.pick(re.escape(name) if isinstance(name, str) else name)
        return self.reply()

    def choose(self, words):
        self.pick(f". · {words}")
        return self.reply()

    def totals(self):
        """Unaided, with hints, done for you, not done, mistakes."""
        return [int(count) for count in self.all("#practice .efforts tr:last-child td")]

    def answer(self, number):
        self.type(number if isinstance(number, str) else f"{number:.4g}")
        return self.reply()


class Diligent(Student):
    """Knows the record's own way. Its numbers are the `results` that Python gives for the same inputs."""

    def __init__(self, reader, path, results, hand="mouse", **inputs):
        super().__init__(reader, hand)
        self.scene, self.results = stored_data(path)["scenes"][0], results
        self.tasks = self.scene["practice"]["tasks"]
        given = [inputs.get(control["name"]) for control in self.scene["inputs"]]
        self.values = self.page.evaluate(_VALUES, [self.scene, given])
        self.order = []

    def do_all(self, seed=None):
        """With a seed, any task that is open comes next, and not the one that the page proposes."""
        shuffle = random.Random(seed)
        while not self.all("#verdict"):
            if self.phase() == "done":
                self.press("#onward")
                continue
            at = current = self.current()
            if seed is not None:
                at = int(shuffle.choice(self.all("#goals .open", "data-task")))
            if at != current and "stroke" not in self.tasks[at]:
                self.press(f'[data-task="{at}"]')
            before = self.all("#goals .own", "data-task")
            self.do(self.tasks[at])
            assert self.reply().count("Right."), (self.words(self.tasks[at]["goal"]), self.reply())
            # One stroke may serve two tasks, and the page then takes it for the one that it proposes.
            self.order += [int(at) for at in self.all("#goals .own", "data-task") if at not in before]

    def do(self, task):
        if "line" in task:
            self.answer(float(self.results[self.scene["lines"][task["line"]]["name"]]))
            return
        if stroke := task.get("stroke"):
            self.take(stroke["mode"])
            for pick in stroke["picks"]:
                self._recorded(pick)
            if self.reply():
                return
            task = self.tasks[self.current()]
        self._choose(task)

    def _recorded(self, pick):
        practice = self.scene["practice"]
        if "size" in pick:
            self.pick(abs(self.values[pick["size"]]))
        elif "axis" in pick:
            self.pick(f"the {('horizontal', 'vertical')[pick['axis']]} line", "axis")
        elif "guide" in pick:
            guide = practice["guides"][pick["guide"]]
            self._drawn(guide, "line" if "along" in guide else "circle")
        for anchor in pick.get("anchors", ()):
            self._drawn(practice["anchors"][anchor], "point")

    def _drawn(self, thing, kind):
        made = self.scene["objects"][thing["object"]]
        place = (thing["sketch"], thing["diagram"], None)
        view = next(v for v in self.scene["views"] if (v["sketch"], v["diagram"], v["parent"]) == place)
        name = self.words(thing["name"] or made["definition"] or made["title"], re.escape)
        self.pick(name, kind, self.words(view["title"]))

    def _choose(self, task):
        right, *others = ([self.values[x], self.values[y]] for x, y in task["choices"])
        offers = self.page.evaluate(_OFFERS)
        others = [at for at in others if abs(at[0] - right[0]) + abs(at[1] - right[1]) > 1e-7]
        is_across = any("left" in text for _, text, _ in offers)
        before = {round(at[0], 6) for at in others if (at[0] < right[0] if is_across else at[1] > right[1])}
        self._pick_offer(len(before) if len(offers) > 1 else 0, offers)

    def words(self, rich, escape=str):
        """A number that follows the inputs stands as a pattern."""
        return "".join(
            escape(part.replace("\xa0", " "))
            if isinstance(part, str)
            else self.words(part["parts"], escape)
            if "parts" in part
            else ".+?"
            for part in rich
        )


def play(reader, path, fields="", seed=0):
    """Runs player.js in a copy of the lesson, which is far quicker than a `Diligent` student's clicks."""
    page = re.sub("<meta[^>]*Content-Security-Policy[^>]*>", "", path.read_text("utf-8"))
    player = Path(__file__).with_name("player.js").read_text("utf-8")
    start = "start(await storedData());"
    (copy := path.with_suffix(".played.html")).write_text(
        page.replace(start, f"{player}window.lesson = {start}"), "utf-8"
    )
    reader.open(copy)
    reader.page.evaluate("localStorage.clear()")
    reader.page.evaluate(
        "(fields) => lesson.readAddress(`${location.href.split('#')[0]}#${fields}`)", f"practice=on&{fields}"
    )
    if not reader.page.evaluate("lesson.practice.isOn"):
        return {"troubles": [], "asked": 0, "drawnIn": []}
    return reader.page.evaluate("(seed) => playPractice(seed)", seed)
