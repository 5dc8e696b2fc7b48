"""Measures a written SVG, knowing nothing of how it was laid out."""

import cmath
import re
import xml.etree.ElementTree as ET
from functools import lru_cache

import numpy as np
import shapely
from fontTools.pens.boundsPen import BoundsPen
from fontTools.svgLib.path import parse_path

from geomkit.drawing.type.lettering import measure

SVG = "{http://www.w3.org/2000/svg}"
ROUNDING = 0.03  # mm


@lru_cache(maxsize=50_000)
def _bounds(data):
    pen = BoundsPen(None)
    parse_path(data, pen)
    return pen.bounds


def path_box(data):
    """Left, top, right and bottom of path data, with y down as in the file."""
    boxes = []
    for x, y, rest in re.findall(r"M([-\d.]+) ([-\d.]+)([^M]*)", data):
        if re.search("[A-Z]", rest):
            boxes.append(_bounds(f"M{x} {y}{rest}"))
        else:  # relative commands repeat with each letter, and are measured once
            boxes.append(np.add(_bounds(f"M0 0{rest}"), [float(x), float(y)] * 2))
    return _union(boxes)


def _union(boxes):
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return tuple(map(float, (min(lefts), min(tops), max(rights), max(bottoms))))


def _box(paths):
    return _union([path_box(path.get("d")) for path in paths])


def _groups(root, kind):
    return [group for group in root.iter(f"{SVG}g") if group.get("class") == kind]


def _labels(root):
    return [(group.get("aria-label"), _box(group.iter(f"{SVG}path"))) for group in _groups(root, "label")]


def labels(svg):
    """Each piece of text, with its box."""
    return _labels(ET.fromstring(svg))


def problems(svg):
    """A sentence for each label on another label or on a point, and for each thing off the page."""
    root = ET.fromstring(svg)
    _, _, width, height = map(float, root.get("viewBox").split())
    found = []
    for group in root.iter(f"{SVG}g"):
        for path in group.findall(f"{SVG}path"):
            left, top, right, bottom = path_box(path.get("d"))
            if (beyond := max(-left, -top, right - width, bottom - height)) > ROUNDING:
                name = group.get("aria-label") or group.get("data-name") or f"a path at {left:.1f}, {top:.1f}"
                found.append(f"{name!r} leaves the page by {beyond:.2f} mm")

    texts = [(f"label {text!r}", box) for text, box in _labels(root)]
    # A point's first path is its marker; a leader may follow.
    markers = [(group, group.findall(f"{SVG}path")[:1]) for group in _groups(root, "point")]
    things = texts + [(f"point {group.get('data-name')!r}", _box(paths)) for group, paths in markers if paths]
    if texts:
        shapes = shapely.box(*(np.array([box for _, box in things]) + ROUNDING * np.array([1, 1, -1, -1])).T)
        for one, other in shapely.STRtree(shapes).query(shapes[: len(texts)]).T:
            if one < other:
                left, top, *_ = things[one][1]
                found.append(f"{things[one][0]} overlaps {things[other][0]} at {left:.1f}, {top:.1f}")
    return found


def ink_box(lettering):
    """The upright box on the page that holds the lettering."""
    width, ascent, descent = measure(lettering.text, lettering.size)
    at, turn = complex(*lettering.at), cmath.rect(1, lettering.angle)
    corners = [at + turn * complex(x, y) for x in (0, width) for y in (-descent, ascent)]
    xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
    return (min(xs), min(ys), max(xs), max(ys))
