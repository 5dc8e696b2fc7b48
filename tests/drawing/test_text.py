"""Lettering and label placement."""

import math
import random
from itertools import combinations, pairwise

import numpy as np
import pytest
import shapely

from geomkit.drawing.labels.placing import Obstacle, Request, place
from geomkit.drawing.type.glyphs import glyph
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.type.simplifying import simplified
from geomkit.drawing.type.wrapping import wrap
from geomkit.text.spans import plain, symbol
from geomkit.text.symbols import as_plain


def test_wrapping_keeps_every_letter_within_the_width():
    words = "Strike an arc of 212.4 mm about O'1, or " + "x" * 60
    lines = wrap(plain(words), 2.5, 30)
    assert max(measure(line, 2.5).width for line in lines) <= 30
    assert "".join(map(as_plain, lines)).replace(" ", "") == words.replace(" ", "")


def traced(loop):
    t = np.linspace(0, 1, 12)[:, None]
    pieces = [
        (1 - t) ** 2 * before[-1] + 2 * t * (1 - t) * piece[0] + t**2 * piece[-1]
        for before, piece in pairwise(loop)
    ]
    return shapely.LineString(np.vstack(pieces))


def test_simplified_letters_are_smaller_and_stay_true():
    loops = [loop for character in "Sagφ8Ж&" for loop in glyph(character).loops]
    fewer = [simplified(loop, 0.004) for loop in loops]
    assert sum(map(len, fewer)) < 0.8 * sum(map(len, loops))
    assert max(map(shapely.hausdorff_distance, map(traced, loops), map(traced, fewer))) < 0.006


@pytest.mark.parametrize("seed", range(3))
def test_labels_keep_off_each_other_and_off_points(seed):
    chance = random.Random(seed)
    spots = [(chance.gauss(60, 12), chance.gauss(60, 12)) for _ in range(40)]
    dots = [(x - 0.5, y - 0.5, x + 0.5, y + 0.5) for x, y in spots]
    requests = [Request(measure(symbol(f"P{n}"), 2.5), (spot,)) for n, spot in enumerate(spots)]
    placed = place(requests, keep_out=dots, bounds=(0, 0, 120, 120))
    boxes = [shapely.box(*each.box) for each in placed]
    assert all(each.fits for each in placed)
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))
    assert not shapely.union_all(boxes).intersects(shapely.union_all([shapely.box(*dot) for dot in dots]))


def test_a_label_leaves_a_line_unless_it_is_pinned():
    extent, line = measure(symbol("A"), 2.5), [Obstacle(((0, 0), (20, 20)))]
    free, pinned = (
        place([Request(extent, ((10, 10),), pin=pin)], lines=line, bounds=(0, 0, 20, 20))[0]
        for pin in (None, math.pi / 4)
    )
    assert (free.on_lines, pinned.on_lines) == (False, True)
