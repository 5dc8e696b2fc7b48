"""Placing labels in a crowd, where pricing every trial against every neighbour would take too long.

The trials and the rules are those of `placing`. What is on the page is kept in a raster, so a trial costs the
same however many neighbours it has. The raster errs toward keeping labels apart, and its prices are rough.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from geomkit.drawing.labels import placing
from geomkit.drawing.labels.collisions import Array, Window
from geomkit.drawing.labels.placing import BETWEEN_LABELS, LEADER, STAGES, TANGLE, Obstacle, Placed, Request
from geomkit.drawing.page import Box, Xy
from geomkit.drawing.type.lettering import Extent

# The page is cut into squares. Each label counts the share of its square that is filled beyond _ROOMY.
_FEW, _ROOMY, _MOST_EXCESS = 40, 0.3, 35
_SHORTLIST = 6  # trials of a stage that are priced against the lines
_MOST_CELLS = 20e6
# In millimetres. A label is covered with square probes, and each is looked up by its middle.
_CELL, _PROBE, _STRIDE = 0.15, 2.0, 0.6
# A cell's flags: too near something for a probe, near a point, under a label, a keep-out box or a leader.
_NO_PROBE, _BY_A_POINT, _LABEL, _SOLID, _LEADER = 1, 2, 4, 8, 16
_INWARD = np.diag([1.0, 1, -1, -1])
_FLAGS = np.arange(32)
# What a leader pays for a millimetre of its way, by what is there.
_TOLLS = TANGLE * ((_FLAGS & _LABEL > 0) / 3 + (_FLAGS & _SOLID > 0) / 6 + (_FLAGS & _LEADER > 0) / 2)


def is_crowded(requests: Sequence[Request]) -> bool:
    """Whether many labels are too close together to stand beside their anchors."""
    if len(requests) <= _FEW:
        return False
    extents = (request.extent for request in requests)
    areas = np.array([(w + BETWEEN_LABELS) * (up + down + BETWEEN_LABELS) for w, up, down in extents])
    side = 3 * math.sqrt(np.median(areas))
    corners = np.floor(np.array([request.anchors[0] for request in requests]) / side)
    square = np.unique(corners[:, 0] + 1j * corners[:, 1], return_inverse=True)[1]
    filled = np.bincount(square, areas)[square] / side**2
    return bool(np.maximum(filled - _ROOMY, 0).sum() > _MOST_EXCESS)


def place_in_crowd(
    requests: Sequence[Request], *, lines: Sequence[Obstacle] = (), keep_out: Sequence[Box] = (), bounds: Box
) -> list[Placed]:
    """As `placing.place`. All take the places beside their anchors before any takes a leader."""
    crowd = _Crowd(requests, lines, keep_out, bounds)
    found = [Placed(request.anchors[0], request.anchors[0] * 2, fits=False) for request in requests]
    order = sorted(range(len(requests)), key=lambda index: requests[index].pin is None)
    for stages, most in ((1, TANGLE), (len(STAGES), math.inf)):
        for index in order:
            if not found[index].fits:
                found[index] = crowd.settle(index, stages, most) or found[index]
    return crowd.finished(found)


class _Trials(NamedTuple):
    """The positions of one stage, from the first anchor. The last three have a row of points to each."""

    boxes: Array
    leaders: Array
    costs: Array
    probes: Array
    edges: Array
    strides: Array  # along the leader, which can't help starting among its neighbours
    is_stride: Array  # and not past its end


class _Raster:
    """Flags for the cells of a box. Points are complex, and what is read beyond the box means nothing."""

    def __init__(self, box: Box) -> None:
        width, height = max(box[2] - box[0], 0), max(box[3] - box[1], 0)
        self.low, self.cell = complex(*box[:2]), max(_CELL, math.sqrt(width * height / _MOST_CELLS))
        self.flags = np.zeros((int(width / self.cell) + 1, int(height / self.cell) + 1), np.uint8)

    def _cells(self, origin: complex, offsets: Array) -> Array:
        points = (offsets + (origin - self.low)) * (1 / self.cell)
        return np.asarray(points.real.astype(int) * self.flags.shape[1] + points.imag.astype(int))

    def at(self, origin: complex, offsets: Array) -> Array:
        return np.asarray(self.flags.take(self._cells(origin, offsets), mode="clip"))

    def fill(self, box: Box, margin: float, flag: int) -> None:
        def span(start: float, stop: float) -> slice:
            ends = ((start - margin) / self.cell, (stop + margin) / self.cell + 1)
            return slice(*(max(0, math.floor(end)) for end in ends))

        x, y = self.low.real, self.low.imag
        self.flags[span(box[0] - x, box[2] - x), span(box[1] - y, box[3] - y)] |= flag

    def rule(self, start: complex, end: complex, flag: int) -> None:
        """Wide enough that no stride steps over it."""
        length, step = abs(end - start), 0.7 * self.cell
        band = np.arange(0, length, step)[:, None] + 1j * np.arange(-_STRIDE / 2, _STRIDE / 2, step)
        cells = self._cells(start, band * ((end - start) / length))
        self.flags.put(cells, self.flags.take(cells, mode="clip") | flag, mode="clip")


class _Crowd(placing.Board):
    def __init__(
        self, requests: Sequence[Request], lines: Sequence[Obstacle], keep_out: Sequence[Box], bounds: Box
    ) -> None:
        super().__init__(requests, lines, bounds)
        self.forms, self.raster = list(map(_form, requests)), _Raster(bounds)
        self.spent: set[tuple[int, int]] = set()  # each label's stages that have no free place left
        for box in keep_out:
            self.raster.fill(box, placing.OFF_OBSTACLES / 2 + _PROBE / 2, _NO_PROBE)
            self.raster.fill(box, 0, _SOLID)
        for box in self.points.tolist():
            self.raster.fill(box, 0.8 * placing.CLUSTER + _PROBE / 2, _BY_A_POINT)

    def settle(self, index: int, stages: int, most: float) -> Placed | None:
        """Takes the cheapest position in the first stages, if it costs less than `most`."""
        request, best = self.requests[index], None
        for stage in range(request.always_leader, stages):
            if stage and most <= LEADER + placing.LEADER_PER_MM * STAGES[stage][0][0]:
                break
            if (index, stage) not in self.spent and (found := self._cheapest(index, stage, most)):
                most, best = found[0], found[1:]
        if not best:
            return None
        (left, bottom, right, top), leader = best
        width, ascent, descent = request.extent
        x, y = (left + right - width) / 2, (bottom + top - ascent - descent) / 2
        box = (x, y, x + width, y + ascent + descent)
        self.raster.fill(box, BETWEEN_LABELS + _PROBE / 2, _NO_PROBE)
        self.raster.fill(box, placing.OFF_OBSTACLES, _LABEL)
        if leader:
            self.raster.rule(complex(*leader[0]), complex(*leader[1]), _LEADER)
        return Placed((x, y + descent), box, leader)

    def _cheapest(
        self, index: int, stage: int, most: float
    ) -> tuple[float, Box, tuple[Xy, Xy] | None] | None:
        request, trials, at = self.requests[index], _trials(self.forms[index], stage), self.raster.at
        anchor, shift = complex(*request.anchors[0]), np.array(request.anchors[0] * 2)
        flags, boxes = np.bitwise_or.reduce(at(anchor, trials.probes), 1), trials.boxes + shift
        free = np.flatnonzero((flags & _NO_PROBE == 0) & ((boxes - self.bounds) @ _INWARD >= 0).all(1))
        if not len(free):
            self.spent.add((index, stage))
            return None
        boxes, leaders, costs = boxes[free], trials.leaders[free] + shift, trials.costs[free]
        costs += TANGLE * (at(anchor, trials.edges[free]) & _LEADER).any(1)
        if stage:
            tolls = _TOLLS.take(at(anchor, trials.strides[free]) * trials.is_stride[free])
            costs += LEADER * (flags[free] & _BY_A_POINT > 0) + _STRIDE * tolls.sum(1)
        elif request.pin is None:
            costs += placing.ambiguity(request, boxes, leaders[:, :2], Window(boxes).reached_by(self.points))
        best = costs.round(6).argsort(kind="stable")[:_SHORTLIST]
        costs = costs[best]
        if costs[0] < most and request.pin is None:
            costs += placing.ON_LINE * self.under(boxes[best], placing.OFF_LINES)
        if (cost := costs[pick := costs.round(6).argmin()]) >= most:
            return None
        x0, y0, x1, y1 = leaders[best[pick]].tolist()
        return cost, tuple(boxes[best[pick]].tolist()), ((x0, y0), (x1, y1)) if stage else None


def _form(request: Request) -> Request:
    """At the origin and with its size rounded up, so that many requests share their trials."""
    (x, y), (width, ascent, descent) = request.anchors[0], request.extent
    width, height = (max(_PROBE, math.ceil(side / _CELL) * _CELL) for side in (width, ascent + descent))
    anchors = tuple((round(u - x, 6), round(v - y, 6)) for u, v in request.anchors)
    return replace(request, extent=Extent(width, height, 0.0), anchors=anchors)


@lru_cache(maxsize=128)
def _trials(form: Request, stage: int) -> _Trials:
    boxes, leaders, costs = placing.positions(form, stage, None)
    width, height, _ = form.extent
    columns, rows = (
        np.linspace(0, side - _PROBE, math.ceil(side / _PROBE)) + _PROBE / 2 for side in (width, height)
    )
    probes = [complex(x, y) for x in columns for y in rows]
    edges = [complex(x, y) for x in np.arange(0, width, _STRIDE) for y in (0, height)]
    edges += [complex(x, y) for y in np.arange(0, height, _STRIDE) for x in (0, width)]
    corners, (starts, ends) = boxes.view(complex)[:, :1], np.hsplit(leaders.view(complex), 2)
    lengths = np.maximum(abs(ends - starts), _STRIDE)
    shares = np.arange(placing.CLUSTER, lengths.max(), _STRIDE) / lengths
    strides = starts + shares * (ends - starts)
    return _Trials(boxes, leaders, costs, corners + probes, corners + edges, strides, shares < 1)
