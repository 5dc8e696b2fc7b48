"""Compares the moves that a lesson shows at other inputs with those of a fresh build in Python."""

import html
import random
import re
from collections import Counter

from geomkit import GeomkitError, Plate
from geomkit.api.artwork import artwork_of
from geomkit.api.wording import worded_quietly
from geomkit.text.markup import as_html

# The printed record has every step at once. A move whose words don't hold is null.
_MOVES = """() => {
  dispatchEvent(new Event("beforeprint"));
  if (document.querySelector("#alerts p") || !document.querySelector("#notice").hidden) return null;
  return [...document.querySelectorAll("#record > ol > li")].map((step) =>
    [...step.querySelectorAll(".moves li")].map((row) =>
      row.querySelector(".aside") ? null : row.textContent));
}"""
_INPUTS = """() => [...document.querySelectorAll("[type=range]:enabled")].map((slider) => {
  const box = [...document.querySelectorAll("[type=text]")].find((each) => each.name === slider.name);
  const stepped = slider.parentNode.classList.contains("stepped");
  return stepped ? [] : [[slider.name, ...[box.value.replace(",", "."), slider.min, slider.max].map(Number)]];
}).flat()"""


def shown_moves(reader):
    """Step by step, or None if the page doesn't reach the end."""
    steps = reader.page.evaluate(_MOVES)
    return steps and [[words and words.replace("\xa0", " ") for words in step] for step in steps]


def fresh_moves(subject, **options):
    artwork = artwork_of(subject if isinstance(subject, Plate) else Plate(subject))
    with worded_quietly(artwork, options):
        sheets = [sheet for sheet in artwork.layout(options).steps if sheet.scene.record.steps]
        return [[_as_read(move.words) for move in sheet.moves] for sheet in sheets]


def _as_read(words):
    return html.unescape(re.sub("<[^>]*>", "", as_html(words))).replace("\xa0", " ")


def seeded_inputs(reader, seed, count):
    """By turns, one slider anywhere on its track, and every slider a little way from its start."""
    chance, sliders = random.Random(seed), reader.page.evaluate(_INPUTS)
    for turn in range(count if sliders else 0):
        moved, share = (sliders, 0.04) if turn % 2 else ([chance.choice(sliders)], 1)
        inputs = {}
        for name, start, low, high in moved:
            reach = share * (high - low)
            inputs[name] = f"{chance.uniform(max(low, start - reach), min(high, start + reach)):.5g}"
        yield inputs


def compare_moves(reader, build, trials, **options):
    """Counts the sentences that are the `same` and those that are `withheld`, and lists any others."""
    counts, others = Counter(), []
    for inputs in trials:
        reader.follow_link(**inputs)
        try:
            shown = shown_moves(reader)
            fresh = shown and fresh_moves(build(**inputs), **options)
        except GeomkitError:
            continue
        for on_page, in_python in zip(shown or (), fresh or (), strict=True):
            if len(on_page) != len(in_python):
                others.append((inputs, on_page, in_python))
                continue
            for words, expected in zip(on_page, in_python, strict=True):
                if words in (None, expected):
                    counts["same" if words else "withheld"] += 1
                else:
                    others.append((inputs, words, expected))
    return counts, others
