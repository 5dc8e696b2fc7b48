"""The contours of lines, circles, curves and regions in a view."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

import numpy as np

from geomkit.drawing.canvas.clipping import span_within, without_holes
from geomkit.drawing.canvas.ink import bow, corners, polyline, run, unit
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.page import Bow, Contour, Run, ends
from geomkit.geometry import shapes

OVERRUN = 4.0  # mm that a line or a compass stroke runs past its last point
MIDWAY = (0.5, 0.35, 0.65, 0.2, 0.8)  # shares of a line's length where its label may stand, best first
_JOINED = 14.0  # mm: compass strokes nearer than this are struck as one


def contours_of(thing: Thing, window: Window) -> list[Contour]:
    shape = thing.shape
    if isinstance(shape, shapes.Line | shapes.Ray):
        return _ruled(thing, shape, window)
    if isinstance(shape, shapes.Round) and thing.extent == "marks" and (riders := window.scene.riders(thing)):
        has_missed = window.scene.failure and thing.entry.step == window.scene.failure.step
        spots = [window(rider) for rider in riders]
        overrun = OVERRUN * (4 if has_missed else window.look.narrowing)
        return arcs_through(window(shape.centre), window.length(shape.radius), spots, overrun)
    contours = whole(shape, window)
    has_holes = isinstance(shape, shapes.Region) and len(contours) > 1
    return without_holes(contours[0], contours[1:]) if has_holes else contours


def whole(shape: shapes.Shape, window: Window) -> list[Contour]:
    """A bounded shape's contours. An open conic runs out of the view."""
    match shape:
        case shapes.Point():
            return [run(window(shape))]
        case shapes.Segment():
            return [run(window(shape.start), window(shape.end))]
        case shapes.Arc():
            centre = window(shape.centre)
            start, end = (cmath.phase(window(end) - centre) for end in (shape.start, shape.end))
            return [bow(centre, window.length(shape.radius), start, (end - start) % math.tau)]
        case shapes.Round():
            return [bow(window(shape.centre), window.length(shape.radius))]
        case shapes.Polygon():
            return [run(*map(window, shape.vertices), closed=True)]
        case shapes.Conic():
            return _conic(shape, window)
        case shapes.Trace():
            return list(_traced([window(sample) for sample in shape.samples], shape.closed))
        case shapes.Region():
            outlines = ([c for part in edge for c in whole(part, window)] for edge in shape.boundaries)
            return [_joined(parts) for parts in outlines if parts]
    return []


def _ruled(thing: Thing, line: shapes.Line | shapes.Ray, window: Window) -> list[Contour]:
    start, way = window(line.start), unit(window.scene.at(line.direction))
    reach = [((window(rider) - start) / way).real for rider in window.scene.riders(thing)]
    first, last = min(reach) - OVERRUN, max(reach) + OVERRUN
    if thing.extent == "whole" or max(reach) - min(reach) < 1e-6:
        first, last = -math.inf, math.inf
    first, last = span_within(start, way, window.clip, 0 if isinstance(line, shapes.Ray) else first, last)
    return [run(start + way * first, start + way * last)] if first < last else []


def arcs_through(centre: complex, radius: float, through: Sequence[complex], overrun: float) -> list[Contour]:
    if radius < 1e-6:
        return []
    first = cmath.phase(through[0] - centre)
    angles = sorted(first + cmath.phase((spot - centre) / cmath.rect(1, first)) for spot in through)
    half, spans = min(overrun / radius, 0.7), [[angles[0], angles[0]]]
    for angle in angles[1:]:
        if (angle - spans[-1][1]) * radius < _JOINED or angle - spans[-1][1] < 0.25:
            spans[-1][1] = angle
        else:
            spans.append([angle, angle])
    return [bow(centre, radius, low - half, min(high - low + 2 * half, math.tau)) for low, high in spans]


def _conic(conic: shapes.Conic, window: Window) -> list[Contour]:
    origin, axis = window(conic.origin), window.scene.at(conic.axis)
    a, b = window.length(conic.a), window.length(conic.b)
    low, high = corners(window.clip)
    reach = abs(origin - (low + high) / 2) + abs(high - low)
    t = np.linspace(-1, 1, 361)
    if conic.kind == "ellipse":
        branches = [(a * np.cos(math.pi * t) + 1j * b * np.sin(math.pi * t))[:-1]]
    elif not a or (conic.kind == "hyperbola" and not b):
        branches = []
    elif conic.kind == "parabola":
        y = t * min(reach, 2 * math.sqrt(a * reach))
        branches = [y * y / (4 * a) + 1j * y]
    else:
        t *= math.asinh(reach / max(a, b))
        branches = [side * a * np.cosh(t) + 1j * b * np.sinh(t) for side in (1, -1)]
    return [run(*(origin + axis * branch).tolist(), closed=conic.kind == "ellipse") for branch in branches]


def _traced(samples: list[complex], closed: bool) -> Iterator[Contour]:
    if closed and not all(map(cmath.isfinite, samples)):
        gap = next(i for i, sample in enumerate(samples) if not cmath.isfinite(sample))
        samples, closed = samples[gap:] + samples[:gap], False
    for exists, stretch in groupby(samples, cmath.isfinite):
        points = [point for point, _ in groupby(stretch)]
        if exists and len(points) > 1:
            yield run(*smoothed(points, closed), closed=closed)


def smoothed(points: list[complex], closed: bool) -> list[complex]:
    """Cubics through the samples. A turn of over 40° is taken for a corner, and left sharp."""
    points = points + points[:1] if closed and points[0] != points[-1] else points
    chords = [b - a for a, b in pairwise(points)]
    before = [chords[-1] if closed else chords[0], *chords[:-1]]
    after = [*chords[1:], chords[0] if closed else chords[-1]]

    def tangent(chord: complex, neighbour: complex) -> complex:
        if abs(cmath.phase(neighbour / chord)) > 0.7:
            return chord
        return unit(unit(chord) * abs(neighbour) + unit(neighbour) * abs(chord)) * abs(chord)

    smooth = []
    for start, chord, previous, following in zip(points, chords, before, after, strict=False):
        leaving, arriving = tangent(chord, previous), tangent(chord, following)
        count = min(12, 1 + int(2.5 * math.sqrt(abs(leaving - chord) + abs(arriving - chord))))
        for t in (i / count for i in range(count)):
            bulge = t * (1 - t) * ((1 - t) * (leaving - chord) - t * (arriving - chord))
            smooth.append(start + chord * t + bulge)
    return smooth if closed else [*smooth, points[-1]]


def _joined(parts: list[Contour]) -> Contour:
    """One closed contour. Each part runs whichever way leaves the shorter gaps."""
    pieces = [piece for part in parts for piece in part.pieces]

    def chained(first: Run | Bow) -> tuple[float, list[Run | Bow]]:
        chain, gaps = [first], 0.0
        for piece in pieces[1:]:
            here = ends(chain[-1])[1]
            nearer = min(piece, _reversed(piece), key=lambda way: round(math.dist(here, ends(way)[0]), 9))
            chain.append(nearer)
            gaps += math.dist(here, ends(nearer)[0])
        return round(gaps + math.dist(ends(chain[-1])[1], ends(first)[0]), 9), chain

    _, chain = min(chained(pieces[0]), chained(_reversed(pieces[0])), key=lambda option: option[0])
    return Contour(tuple(chain), True)


def _reversed(piece: Run | Bow) -> Run | Bow:
    if isinstance(piece, Run):
        return Run(piece.points[::-1])
    return Bow(piece.centre, piece.radius, piece.start + piece.sweep, -piece.sweep)


def spots_along(contours: Sequence[Contour], shares: Sequence[float]) -> tuple[complex, ...]:
    """Points at these shares of the longest contour's length."""
    lines = [np.array(polyline(contour)) for contour in contours]
    points = max(lines, key=lambda line: round(float(np.abs(np.diff(line)).sum()), 6))
    lengths = np.concatenate([[0], np.cumsum(np.abs(np.diff(points)))])
    return tuple(np.interp(np.array(shares) * lengths[-1], lengths, points).tolist())
