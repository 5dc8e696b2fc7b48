"""Choosing a main view's window: what it must show, and the scale at which that fits."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from geomkit.drawing.canvas.ink import bounds, corners, diagonal_of, grown, inked_points, middle_of, polyline
from geomkit.drawing.canvas.outlines import OVERRUN, whole
from geomkit.drawing.canvas.scene import Thing, marks_among
from geomkit.drawing.canvas.window import Window, filling_scale, standard_scale
from geomkit.drawing.marks.pointers import target_of
from geomkit.drawing.marks.stencil import Painter, anchors_of
from geomkit.drawing.page import Box
from geomkit.geometry.shapes import Circle, Conic, Line, Point, Ray, Shape, Straight, find_all
from geomkit.record.marking import POINTER
from geomkit.record.marks import Mark

_HUGE = 3.0  # a circle this many times wider than all the rest is cropped
_WIDENED = 1.5  # the most that a view's diagonal grows for the sake of one far point
_SMALLEST = 1e-12  # of the distance from the origin: floats can't resolve less


def extent_of(unscaled: Window, things: Sequence[Thing], frame: Sequence[Shape]) -> tuple[complex, complex]:
    """The size and the middle of what must be in view."""
    spots = [spot for shape in frame for spot in _extremes(shape, unscaled)] or _wanted(things, unscaled)
    spots = list(filter(cmath.isfinite, spots)) or [0j]
    size, middle = diagonal_of(spots), middle_of(spots)
    if abs(size) <= _SMALLEST * abs(middle):
        size = (1 + 1j) * max(10.0, 1e-3 * abs(middle))
    return size, middle


def main_window(
    unscaled: Window,
    things: Sequence[Thing],
    frame: Sequence[Shape],
    room: tuple[float, float],
    units_per_mm: float | None,
    most: float = math.inf,
    *,
    is_standard: bool = False,
) -> Window:
    """`room` is the greatest width and height, and `most` the greatest scale.

    The stated scale is used if it fits the width. Any other fills the room, unless it must be standard.
    """
    look, (size, middle) = unscaled.look, extent_of(unscaled, things, frame)
    rounded = standard_scale if is_standard else filling_scale
    margin = OVERRUN * look.narrowing + look.lettering * (room[0] > 100)
    across = min(most, (room[0] - 2 * margin) / max(size.real, 1e-3 * size.imag))
    largest = min(across, max(room[1] - 2 * margin, 10) / max(size.imag, 1e-3 * size.real))
    fits = units_per_mm and units_per_mm * across >= 1 - 1e-9
    scale, slack = 1 / units_per_mm if units_per_mm and fits else rounded(largest), 1.0
    for _ in range(16):  # the dimensions are drawn in, or the scale reduced, until the marks fit too
        half = size * scale / 2
        clip = grown((-half.real, -half.imag, half.real, half.imag), margin)
        window = replace(unscaled, middle=middle, scale=scale, clip=clip, slack=slack)
        left, _, right, _ = inked_box(things, window)
        if (excess := right - left - (room[0] - 0.6)) <= 0:
            break
        if right - left - size.real * scale > 0.45 * room[0] and slack > 0.4:
            slack *= 0.75
        else:
            scale = rounded(scale * min(0.99, max(0.8, 1 - excess / max(size.real * scale, 1))))
    return window


def inked_box(things: Sequence[Thing], window: Window) -> Box:
    """The window's clip, and the dimensions and arrows that reach beyond it."""
    reach = list(corners(window.clip))
    for ink in Painter(window).all(filter(anchors_of, things)).values():
        spare = window.look.lettering if ink.tag else 0.3
        reach += [spot + side for spot in inked_points(ink.groups) for side in (-spare, spare)]
    return bounds(reach)


def _wanted(things: Sequence[Thing], unscaled: Window) -> list[complex]:
    """What must be in view. A circle is left to be cropped if it would dwarf the rest."""
    spots: list[complex] = []
    optional: list[list[complex]] = []
    for thing in things:
        shape = thing.shape
        if thing.extent == "cropped" or thing.style.view == "details":
            continue
        is_struck = isinstance(shape, Circle) and thing.extent == "marks" and unscaled.scene.riders(thing)
        if isinstance(shape, Line | Ray) or is_struck:
            spots += map(unscaled, unscaled.scene.riders(thing))
        elif isinstance(shape, Circle) and thing.extent != "whole":
            optional.append(list(_extremes(shape, unscaled)))
        elif isinstance(shape, Mark):
            spots += map(unscaled, anchors_of(thing))
        else:
            spots += _extremes(shape, unscaled)
    spots = list(filter(cmath.isfinite, spots))
    is_placed = False  # until there are three points, no circle is huge beside the rest
    for circle in sorted(optional, key=_span):
        if is_placed := is_placed or len(set(spots)) > 2:
            spots = list(corners(bounds(spots)))
        if not is_placed or _span(circle) <= _HUGE * _span(spots):
            spots += filter(cmath.isfinite, circle)
    return [*spots, *_near_targets(things, spots, unscaled)]


def _near_targets(things: Sequence[Thing], spots: Sequence[complex], unscaled: Window) -> Iterator[complex]:
    """The points that pointers aim at, if they cost the view little of its scale."""
    if spots and (pointers := marks_among(things, POINTER)):
        box = corners(bounds(spots))
        for thing, mark in pointers:
            is_finite = (
                thing.extent != "cropped" and mark.value is not None and unscaled.scene.number(mark.value)
            )
            if is_finite and _span([*box, target := unscaled(target_of(mark))]) <= _WIDENED * _span(box):
                yield target


def _span(spots: Sequence[complex]) -> float:
    return abs(diagonal_of(spots))


def _extremes(shape: Shape, unscaled: Window) -> Iterator[complex]:
    if isinstance(shape, Conic) and shape.kind != "ellipse":
        origin, axis, a = unscaled(shape.origin), unscaled.scene.at(shape.axis), unscaled.length(shape.a)
        reach = (2 * a + 2j * unscaled.length(shape.b)) if shape.kind == "hyperbola" else a * (2.25 + 3j)
        ends = (reach, reach.conjugate(), -reach if shape.kind == "hyperbola" else 0)
        yield from (origin + axis * end for end in ends)
    elif isinstance(shape, Straight) or not (contours := whole(shape, unscaled)):
        yield from map(unscaled, find_all(Point, shape))
    else:
        # Sampled at a size like the paper's, whatever the model's.
        rough = [spot for contour in contours for spot in polyline(contour) if cmath.isfinite(spot)]
        scale = 200 / (_span(rough) or 1) if len(rough) > 1 else 1
        for contour in whole(shape, replace(unscaled, scale=scale)):
            yield from (spot / scale for spot in polyline(contour))
