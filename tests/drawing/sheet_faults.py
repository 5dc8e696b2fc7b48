"""Measures written sheets against the standard for steps.

To list the faults: python -m tests.drawing.sheet_faults METHOD[/FIGURE] ... [preset=NAME] [INPUT=VALUE]
With seeds=0:20 in place of inputs, it tries that range of seeded ones.
"""

import io
import random
import re
import sys
import xml.etree.ElementTree as ET
from contextlib import suppress
from itertools import groupby, product

import numpy as np
import resvg_py
from PIL import Image

import geomkit
from geomkit.api.artwork import artwork_of
from geomkit.formats.svg import to_svg
from geomkit.geometry.shapes import rough_position
from geomkit.text.symbols import as_label, as_plain, prose, run_of
from tests.drawing.measure import SVG, path_box, problems

ACCENT = "#d55e00"
APART = 3.0  # mm


def faults(plate, *, moves=True, **options):
    """A sentence for each fault, on each step's sheet and each move's."""
    layout = artwork_of(plate).layout(options)
    sheets = {(number, 0): page for number, page in layout.sheets().items()}
    sheets |= layout.move_sheets() if moves else {}
    for (step, move), page in sheets.items():
        svg, record = to_svg(page).decode(), layout.steps[step - 1].scene.record
        found = [*unlabelled(svg, record), *crowded(svg, record), *blank_band(svg), *problems(svg)]
        yield from (f"step {step}{f', move {move}' if move else ''}: {fault}" for fault in found)


def _points(root):
    return [group for group in root.iter(f"{SVG}g") if group.get("class") == "point"]


def unlabelled(svg, record):
    """A point that isn't drawn yet has no label, so this also finds one that is named too early."""
    root = ET.fromstring(svg)
    beside_points = {label for point in _points(root) for label in point.findall(f"{SVG}g")}
    labelled = {label.get("aria-label") for label in beside_points}
    entries = [
        e for e in record.entries if isinstance(e.value, geomkit.Point) and (e.style.visible or e.name)
    ]
    known = {as_plain(as_label(entry.label or entry.name or "")) for entry in entries} - {""}
    lines = [
        label.get("aria-label")
        for group in root
        if group.get("data-step") == "0" and group.get("data-name") is None
        for label in group.findall(f"{SVG}g")
    ]
    words = " ".join(
        line for line in lines if not re.fullmatch(r"[IVX]+( \(.*\))?", line)
    )  # a close-up's number
    words = re.sub(r"(?<=\d)[a-d]\b(?=[;.,)]|$| and| [A-Z])", "", words)  # a panel, as in Fig. 4a
    named = {label for label in known if "(" in label and label in words}
    for label in named:
        words = words.replace(label, "it")
    for span in prose(words, known):
        named.update(run_of(span.text, known) or () if span.kind == "name" else ())
    return [f"{label} is named, and not labelled" for label in sorted(named - labelled)]


def crowded(svg, record):
    dots = []
    for group in _points(ET.fromstring(svg)):
        marker = group.find(f"{SVG}path")
        left, top, right, bottom = path_box(marker.get("d"))
        dots.append(
            (group.get("data-name"), complex(left + right, top + bottom) / 2, marker.get("fill") == ACCENT)
        )
    places = {name: rough_position(record.named[name].value) for name, *_ in dots if name}
    size = max(map(abs, places.values()), default=0)

    def is_clear(name, at):
        near = (other for other, there, _ in dots if abs(there - at) < APART and (other, there) != (name, at))
        return all(other is None or abs(places[other] - places[name]) <= 1e-9 * size for other in near)

    new = {name for name, _, is_new in dots if is_new and name}
    clear = {name for name, at, _ in dots if name in new and is_clear(name, at)}
    return [f"{name} is within {APART} mm of a neighbour in every view" for name in sorted(new - clear)]


def blank_band(svg):
    png = resvg_py.svg_to_bytes(svg_string=svg, dpi=30, background="#ffffff", skip_system_fonts=True)
    blank = (np.asarray(Image.open(io.BytesIO(bytes(png))).convert("L")) == 255).all(1)
    longest = max((len(list(rows)) for is_blank, rows in groupby(blank) if is_blank), default=0)
    return (
        [f"a blank band takes {longest / len(blank):.0%} of the height"] if longest > len(blank) / 5 else []
    )


def seeded_inputs(method, seed):
    """Half of the inputs, each within a quarter of its default or any of its choices, such that it runs."""
    chance = random.Random(f"{method.name} {seed}")
    while True:
        inputs = {}
        for declared in chance.sample(list(method.inputs), len(method.inputs) // 2):
            if declared.choices or isinstance(declared.default, bool):
                inputs[declared.name] = chance.choice(list(declared.choices or (False, True)))
            elif isinstance(declared.default, int | float):
                value = declared.default * chance.uniform(0.75, 1.25)
                inputs[declared.name] = round(value) if declared.whole else float(f"{value:.3g}")
        with suppress(geomkit.GeomkitError):
            method.sketch(**inputs)
            return inputs


def faults_of(method, names, inputs):
    for name in names:
        try:
            yield from (f"{method.name}/{name}, {fault}" for fault in faults(method.figure(name, **inputs)))
        except geomkit.GeomkitError as error:
            yield f"{method.name}/{name} can't be drawn: {error}"


if __name__ == "__main__":
    given = dict(argument.split("=") for argument in sys.argv[1:] if "=" in argument)
    seeds = range(*map(int, given.pop("seeds").split(":"))) if "seeds" in given else [None]
    for target, seed in product((argument for argument in sys.argv[1:] if "=" not in argument), seeds):
        method, figure = geomkit.method(target.partition("/")[0]), target.partition("/")[2]
        inputs = given if seed is None else seeded_inputs(method, seed)
        names = [figure] if figure else [f.name for f in method.figures if not (inputs and f.preset)]
        if found := list(faults_of(method, names, inputs)):
            print(*found, f"  for {inputs or 'the defaults'}", sep="\n", flush=True)
