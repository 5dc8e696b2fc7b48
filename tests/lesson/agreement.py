"""Takes a lesson's sliders to their stops, and compares what the page shows with a fresh build in Python."""

import math
import re
import shlex
import unicodedata
from collections import Counter
from operator import attrgetter, itemgetter

import pytest

from geomkit import GeomkitError
from geomkit.api.artwork import artwork_of
from geomkit.drawing.canvas.ink import Tag
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.canvas.texts import tag_text
from geomkit.exact import nearest_float
from geomkit.geometry.loads import Side
from geomkit.lesson.nodes import constant
from geomkit.record.items import Approximation, Claim
from geomkit.record.marks import Mark, traits_of
from geomkit.text.symbols import GREEK, as_plain
from tests.lesson.calculator import LINES, check_lines

# The printed record has every step and claim at once.
_SHOWN = """(printed) => {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const texts = (selector, within) => all(selector, within).map((each) => each.textContent);
  document.querySelector("#record").replaceChildren();
  if (printed) dispatchEvent(new Event("beforeprint"));
  return {
    boxes: Object.fromEntries(all(".control [type=text]").map((each) => [each.name, each.value])),
    problems: texts(".problem").join(""),
    alerts: texts("#alerts p"),
    command: texts("#record > code")[0],
    warnings: texts("#warnings p"),
    remarks: texts("#notes p"),
    results: all("#result-rows tr").map((row) => [row.title, row.lastChild.textContent]),
    points: all("#point-rows tr").map((row) =>
      [row.firstChild.textContent, ...all("data", row).map((each) => each.value)]),
    labels: all(":is(#figure, #record) .pane:not([display]) > [aria-label]:not([display])")
      .map((each) => each.getAttribute("aria-label")).sort(),
    steps: texts("#record > ol > li > p:first-child"),
    claims: all("#record .claims li").map((row) =>
      [row.firstChild.textContent, row.querySelector(".verdict").textContent]),
    lines: (LINES)(":is(#working, #record) .lines li"),
    broken: /NaN|Infinity|undefined"/.test(document.querySelector("#figure").outerHTML),
  };
}""".replace("LINES", LINES)
_VISIT = f"""([name, samples]) => {{
  const shown = {_SHOWN};
  const slider = [...document.querySelectorAll("[type=range]")].find((each) => each.name === name);
  const [least, most, step, home] = ["min", "max", "step", "value"].map((key) => Number(slider[key]));
  const places = slider.parentNode.classList.contains("stepped")
    ? Array.from({{ length: most + 1 }}, (_, at) => at)
    : [home + step, ...samples.map((share) => least + (most - least) * share)];
  const slide = (place, printed) => {{
    slider.value = place;
    slider.dispatchEvent(new Event("input"));
    return shown(printed);
  }};
  return places.filter((place) => place !== home).map((place) => [slide(place, true), slide(home, false)]);
}}"""
_SPELLED = {letter: name for name, letter in GREEK.items()}
_NUMBER = re.compile(r"[-−]?\d+\.?\d*(?:e[-−+]?\d+)?")


def slide_everything(reader, build, samples=(0, 0.37, 1)):
    """`build` makes the plate for some inputs. Counts the states that exist, are impossible, and are lost.

    `samples` are the shares of a continuous slider to visit, beyond the notch next to its start.
    """
    reader.page.evaluate("document.querySelector('#points').open = true")
    reader.page.evaluate("document.querySelector('#reset').click()")
    start, on_screen = (reader.page.evaluate(_SHOWN, printed) for printed in (True, False))
    outcomes, has_one_sketch = Counter(), len(build().sketches) == 1
    assert _compare(start, build, {}) == "exists"
    for name in reader.page.eval_on_selector_all("[type=range]", "(all) => all.map((each) => each.name)"):
        visits = reader.page.evaluate(_VISIT, [name, samples])
        assert any(there != start for there, _ in visits), f"the slider {name} is dead"
        for there, back in visits:
            inputs = {name: there["boxes"][name]} if there != start else {}
            try:
                outcomes[_compare(there, build, inputs, has_one_sketch)] += 1
                assert back == on_screen
            except AssertionError as error:
                error.add_note(f"at {inputs}")
                raise
    return outcomes


def compare_now(reader, build, inputs):
    """For a page that is at these inputs."""
    return _compare(reader.page.evaluate(_SHOWN, True), build, inputs)


def _compare(page, build, inputs, has_one_sketch=True):
    assert not page["problems"] and not page["broken"]
    said = " ".join(page["alerts"])
    assert not re.search(r"\.py\b|line \d", said)
    if page["command"].startswith("geomkit"):
        assert all(f"{name}={value}" in shlex.split(page["command"]) for name, value in inputs.items())
    if said:
        assert {words for _, words in page["results"]} <= {"—"}
    if "can't follow" in said:
        assert page["command"] in said
        return "lost"
    try:
        plate = build(**inputs)
    except GeomkitError as error:
        assert "mpossible" in said, error
        if (record := getattr(error, "record", None)) and has_one_sketch:
            _compare_labels(page, [record])
        return "impossible"
    assert not said
    records = [each._record for each in plate.sketches]
    _compare_numbers(page, records)
    check_lines(page["lines"], records)
    _compare_words(page, records, artwork_of(plate).composition.steps)
    return "exists"


def _compare_numbers(page, records):
    for name, text in page["boxes"].items():
        values = [nearest_float(each.parameters[name].node) for each in records if name in each.parameters]
        assert any(float(text) == pytest.approx(each, rel=1e-6) for each in values), name

    results = [each for record in records for each in record.results.values()]
    results.sort(key=attrgetter("name"))  # the page lists the leading ones first
    listed = sorted(page["results"], key=itemgetter(0))
    assert [name for name, _ in listed] == [each.name for each in results]
    for (name, words), result in zip(listed, results, strict=True):
        if words != "needs the solver":
            values = result.value if isinstance(result.value, tuple) else (result.value,)
            shown = re.findall(f"{_NUMBER.pattern}|—", words.split("\xa0")[0])
            assert len(shown) == len(values) and all(map(_rounds_to, values, shown)), (name, words, values)

    is_partial = any("is left out" in each for each in page["warnings"])
    for name, *shown in page["points"]:
        if not (is_partial and "NaN" in shown):
            points = [each.named[name].value for each in records if name in each.named]
            exact = [[nearest_float(value) for value in point] for point in points]
            misses = [math.dist(map(float, shown), each) / (1 + math.hypot(*each)) for each in exact]
            assert min(misses, default=1) < 1e-6, (name, shown, exact)
    _compare_labels(page, records)


def _compare_labels(page, records):
    marks = {}
    for scene in map(Scene, records):
        for thing in scene.things:
            is_measure = isinstance(thing.shape, Mark) and traits_of(thing.shape).is_quantity
            value = thing.shape.value if is_measure else None
            value = abs(thing.shape.size) if isinstance(thing.shape, Side) else value
            words = as_plain(tag_text(Tag(thing.label, ()), scene))
            marks.setdefault(_squeezed(words), []).append(value)
    for label in page["labels"] + page["remarks"]:
        words, _, amount = label.rpartition(" = ")
        shown = _NUMBER.match(amount)
        if _squeezed(label) in marks or amount == "—":
            continue
        values = [each for each in marks.get(_squeezed(words), ()) if each is not None]
        assert shown and any(_rounds_to(each, shown[0]) for each in values), (label, values)


def _compare_words(page, records, steps):
    assert _squeezed_all(page["steps"]) == _squeezed_all(step.caption for each, step in steps if each.steps)
    stated = [item for each in records for item in each.log if isinstance(item, Claim | Approximation)]
    for text, standing in page["claims"]:
        fresh = [each for each in stated if _squeezed(each.text) == _squeezed(text)]
        assert fresh, text
        if standing.startswith("assumed"):
            assert any(_rounds_to(abs(each.miss), _NUMBER.search(standing)[0]) for each in fresh), text
        elif standing.startswith(("fails", "refuted")):
            assert any(each.verdict == "refuted" for each in fresh), text
    crossed = [each for each in page["warnings"] if "needs the solver" not in each]
    if crossed == page["warnings"]:
        is_untried = any("isn't tried again" in warning for each in records for warning in each.warnings())
        limits = [each for each in crossed if "isn't tried again" not in each]
        assert is_untried or limits == crossed
        assert len(limits) == sum(len(each.crossed_limits()) for each in records)


def _rounds_to(value, shown):
    """Within the digits shown, or within what a solver or a cancellation leaves of them."""
    if shown == "—":
        return constant(value) is None
    mantissa, _, power = shown.replace("−", "-").partition("e")
    exact, page = nearest_float(value), float(shown.replace("−", "-"))
    last_digit = 10.0 ** (int(power or 0) - len(mantissa.partition(".")[2]))
    return abs(exact - page) <= min(
        0.51 * last_digit, abs(exact) * (0.05 if power else 6e-4)
    ) + 1e-9 + 1e-7 * abs(exact)


def _squeezed(text):
    """Without what typesetting changes."""
    spelled = "".join(_SPELLED.get(letter, letter) for letter in unicodedata.normalize("NFKC", text))
    return re.sub(r"[\W_]", "", spelled)


def _squeezed_all(texts):
    return list(map(_squeezed, texts))
