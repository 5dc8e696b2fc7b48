"""Automatic label placement: each label takes the cheapest of many trial positions.

Overlapping another label, a keep-out box or the edge is forbidden. Everything else has a price: lying on
a line, distance, an unwanted direction, a leader, and what the leader crosses.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely

from geomkit.drawing.labels.collisions import Array, Window, crossing, distances, meeting, piercing, widened
from geomkit.drawing.look import WEIGHTS
from geomkit.drawing.page import Box, Xy
from geomkit.drawing.type.lettering import Extent

# In millimetres.
BETWEEN_LABELS, OFF_OBSTACLES, OFF_LINES, _LEADER_GAP = 0.7, 0.25, 0.35, 0.45
_SAME_SPOT, CLUSTER = 0.2, 2.0
# Trials come in stages: the distances past the clearance, and how many directions. A stage after the first
# needs a leader, and is tried only if it could be cheaper.
STAGES = (
    ((0.0, 0.45, 1.0, 1.7), 16),
    ((3.0, 4.5, 6.5, 9.0, 12.0), 24),
    ((16.0, 21.0, 27.0, 35.0, 46.0, 60.0), 24),
)
# Prices. A tangle is a leader through a label, or a label that seems to name another point.
ON_LINE, LEADER, LEADER_PER_MM, TANGLE, _UNPINNED = 7.0, 3.0, 0.22, 60.0, 1000.0
_MOST_REPAIRS = 40
_IN_LINE = np.array([-1.6, 1.0, 1.6, -1.0])  # turns a box into the places a word's space before and after it


@dataclass(frozen=True, slots=True)
class Request:
    """A label to place near one of its anchors, the first if it can. Directions are radians on the page.

    With one anchor it names a point, and other labels keep farther from that point than from their own.
    """

    extent: Extent
    anchors: tuple[Xy, ...]
    clearance: float = 1.0
    prefer: float | None = None
    pin: float | None = None
    always_leader: bool = False
    minds_width: bool = False  # it keeps its distance from a thick line's edge, not just from its middle


@dataclass(frozen=True, slots=True)
class Obstacle:
    """A polyline, or a `filled` polygon, that labels would rather avoid.

    From a weight of about 0.6, a short leader is thought better than lying on it.
    """

    points: tuple[Xy, ...]
    weight: float = 1.0
    filled: bool = False
    holes: tuple[tuple[Xy, ...], ...] = ()
    width: float = 0.0  # of its pen


@dataclass(frozen=True, slots=True)
class Placed:
    """Where a label went. If it found no room, `fits` is false and it may overlap anything."""

    at: Xy  # the left end of the baseline
    box: Box
    leader: tuple[Xy, Xy] | None = None  # from the anchor to the label
    fits: bool = True
    on_lines: bool = False


def place(
    requests: Sequence[Request], *, lines: Sequence[Obstacle] = (), keep_out: Sequence[Box] = (), bounds: Box
) -> list[Placed]:
    """A position for each request, in their order. The same input gives the same result."""
    placer = _Placer(requests, lines, keep_out, bounds)
    order = sorted(range(len(requests)), key=placer.urgency)
    for index in order:
        placer.settle(index)
    for index in sorted(order, key=lambda index: -placer.regret(index))[:_MOST_REPAIRS]:
        placer.repair(index)
    return placer.finished([placer.chosen[index].placed for index in range(len(requests))])


def place_again(
    index: int,
    requests: Sequence[Request],
    placed: Sequence[Placed],
    *,
    lines: Sequence[Obstacle] = (),
    keep_out: Sequence[Box] = (),
    bounds: Box,
) -> Placed:
    """A new position for `requests[index]`, with every other label where `placed` has it."""
    placer = _Placer(requests, lines, keep_out, bounds)
    for other, spot in enumerate(placed):
        if other != index:
            placer.put(other, _Choice(0.0, spot))
    placer.settle(index)
    return placer.finished([placer.chosen[index].placed])[0]


class _Choice(NamedTuple):
    cost: float
    placed: Placed


class _Trials(NamedTuple):
    """Positions of one label, priced against all that doesn't move."""

    boxes: Array
    leaders: Array | None
    costs: Array


class Board:
    """What doesn't move while labels are placed: the bounds, the points that are named, and the obstacles."""

    def __init__(self, requests: Sequence[Request], lines: Sequence[Obstacle], bounds: Box) -> None:
        self.requests, self.bounds = requests, bounds
        self.points = np.array([r.anchors[0] * 2 for r in requests if len(r.anchors) == 1]).reshape(-1, 4)
        self.weights = np.array([line.weight for line in lines], float)
        self.filled = np.array([line.filled for line in lines], bool)
        pieces = [(owner, piece) for owner, line in enumerate(lines) for piece in _pieces(line)]
        self.tree = shapely.STRtree([piece for _, piece in pieces])
        self.owners = np.array([owner for owner, _ in pieces], int)

    def under(self, boxes: Array, margin: float, *, regions: bool = True) -> Array:
        """For each box, the total weight of the obstacles within the margin."""
        if not len(self.weights):
            return np.zeros(len(boxes))
        return self.touching(shapely.box(*widened(boxes, margin).T), regions=regions)

    def touching(self, shapes: Array, *, regions: bool) -> Array:
        if not len(shapes) or not len(self.weights):
            return np.zeros(len(shapes))
        shape, piece = self.tree.query(shapes, predicate="intersects")
        count = len(self.weights)
        shape, line = np.divmod(np.unique(shape * count + self.owners[piece]), count)
        weights = self.weights[line] * (regions | ~self.filled[line])
        return np.bincount(shape, weights, len(shapes)).astype(float)

    def finished(self, placed: Sequence[Placed]) -> list[Placed]:
        """With `on_lines` set where a label needs a white ground. One that is only near a line doesn't."""
        under = self.under(np.array([spot.box for spot in placed]).reshape(-1, 4), OFF_LINES / 2)
        return [replace(spot, on_lines=spot.fits and bool(under[n])) for n, spot in enumerate(placed)]


class _Placer(Board):
    """The page while labels are placed on it. `trials` are kept by the label's index and the stage."""

    def __init__(
        self, requests: Sequence[Request], lines: Sequence[Obstacle], keep_out: Sequence[Box], bounds: Box
    ) -> None:
        super().__init__(requests, lines, bounds)
        self.keep_out = np.array(keep_out, float).reshape(-1, 4)
        thick = [line for line in lines if line.width >= WEIGHTS["thick"]]
        self.thick = Board((), thick, bounds) if thick and any(r.minds_width for r in requests) else None
        self.fans = _fans(requests)
        self.trials: dict[tuple[int, int], _Trials] = {}
        self.chosen: dict[int, _Choice] = {}
        self.boxes, self.leaders = np.full((2, len(requests), 4), np.nan)  # NaN meets nothing

    def urgency(self, index: int) -> tuple[int, int]:
        """Pinned labels go first, then clusters, then those with the fewest good positions."""
        request = self.requests[index]
        if request.pin is not None or index in self.fans:
            return (int(request.pin is None), 0)
        if request.always_leader:
            return (3, 0)
        return (2, int((self._trials(index, 0).costs < LEADER).sum()))

    def regret(self, index: int) -> float:
        """How much the label pays for the other labels being there."""
        tried = (self.trials[index, stage] for stage in self._stages(index) if (index, stage) in self.trials)
        least = min(trials.costs.min(initial=math.inf) for trials in tried)
        return self.chosen[index].cost - float(least) if least < math.inf else 0.0

    def put(self, index: int, choice: _Choice) -> None:
        self.chosen[index] = choice
        _, placed = choice
        self.boxes[index] = placed.box if placed.fits else np.nan
        self.leaders[index] = (*placed.leader[0], *placed.leader[1]) if placed.leader else np.nan

    def settle(self, index: int) -> None:
        """Put the label in its cheapest position, given the others."""
        self.boxes[index] = self.leaders[index] = np.nan
        request = self.requests[index]
        best = _Choice(10 * _UNPINNED, self._misfit(request))
        for stage in self._stages(index):
            if stage and best.cost <= LEADER + LEADER_PER_MM * STAGES[stage][0][0]:
                break
            trials = self._trials(index, stage)
            costs = self._costs_among_labels(trials)
            if len(costs) and costs[pick := int(costs.round(6).argmin())] < best.cost:
                box = tuple(trials.boxes[pick].tolist())
                ends = None if trials.leaders is None else tuple(trials.leaders[pick].tolist())
                leader = (ends[:2], ends[2:]) if ends else None
                best = _Choice(costs[pick], Placed((box[0], box[1] + request.extent.descent), box, leader))
        self.put(index, best)

    def repair(self, index: int) -> None:
        """Let the label choose before each of its nearest neighbours, where both together gain."""
        spot = np.array([self.requests[index].anchors[0] * 2])
        away = distances(self.boxes, spot)[:, 0]
        for other in np.argsort(away.round(6), kind="stable")[:4].tolist():
            if self.regret(index) < 1.5:
                return
            if other == index or self.requests[other].pin is not None:
                continue
            mine, theirs = self.chosen[index], self.chosen[other]
            self.boxes[other] = self.leaders[other] = np.nan
            self.settle(index)
            self.settle(other)
            if self.chosen[index].cost + self.chosen[other].cost > mine.cost + theirs.cost - 0.01:
                self.put(index, mine)
                self.put(other, theirs)

    def _stages(self, index: int) -> range:
        request = self.requests[index]
        led = request.always_leader or (index in self.fans and request.pin is None)
        return range(int(led), len(STAGES))

    def _misfit(self, request: Request) -> Placed:
        (x, y), (width, ascent, descent) = request.anchors[0], request.extent
        x = max(self.bounds[0], min(x + request.clearance, self.bounds[2] - width))
        y = max(self.bounds[1] + descent, min(y + request.clearance, self.bounds[3] - ascent))
        return Placed((x, y), (x, y - descent, x + width, y + ascent), fits=False)

    def _costs_among_labels(self, trials: _Trials) -> Array:
        costs = trials.costs.copy()
        if not len(costs):
            return costs
        window = Window(trials.boxes, *([] if trials.leaders is None else [trials.leaders]))
        boxes, leaders = window.reached_by(self.boxes), window.reached_by(self.leaders)
        costs[meeting(widened(trials.boxes, BETWEEN_LABELS), boxes).any(1)] = math.inf
        free = np.flatnonzero(costs < math.inf)
        # Labels side by side read as one.
        costs[free] += 0.5 * meeting(widened(trials.boxes[free], 2 * BETWEEN_LABELS), boxes).sum(1)
        costs[free] += LEADER * meeting(trials.boxes[free] + _IN_LINE, boxes).any(1)
        costs[free] += TANGLE * piercing(leaders, widened(trials.boxes[free], OFF_OBSTACLES)).sum(0)
        if trials.leaders is not None:
            costs[free] += TANGLE * piercing(trials.leaders[free], widened(boxes, OFF_OBSTACLES)).sum(1)
            costs[free] += TANGLE / 2 * crossing(trials.leaders[free], leaders).sum(1)
        return costs

    def _trials(self, index: int, stage: int) -> _Trials:
        if (index, stage) not in self.trials:
            self.trials[index, stage] = self._priced(index, stage)
        return self.trials[index, stage]

    def _priced(self, index: int, stage: int) -> _Trials:
        request = self.requests[index]
        boxes, leaders, costs = positions(request, stage, self.fans.get(index))
        window = Window(boxes, leaders)
        keep_out = window.reached_by(self.keep_out)
        allowed = (boxes[:, :2] >= self.bounds[:2]).all(1) & (boxes[:, 2:] <= self.bounds[2:]).all(1)
        allowed &= ~meeting(widened(boxes, OFF_OBSTACLES / 2), keep_out).any(1)
        boxes, leaders, costs = boxes[allowed], leaders[allowed], costs[allowed]
        line_costs = self.under(boxes, OFF_LINES)
        if request.minds_width and self.thick:
            line_costs = np.maximum(line_costs, self.thick.under(boxes, OFF_LINES + WEIGHTS["thick"] / 2))
        if request.pin is not None:  # the author's side counts for more than a clear background
            # One that has a leader anyway may as well go further out on that side.
            costs += (ON_LINE if request.always_leader else 1.5) * line_costs / (1 + line_costs)
            return _Trials(boxes, leaders if stage else None, costs)
        costs += ON_LINE * line_costs
        if not stage:
            costs += ambiguity(request, boxes, leaders[:, :2], window.reached_by(self.points))
            return _Trials(boxes, None, costs)
        # Leader or not, a label beside another point is read as that point's.
        costs += LEADER * (distances(boxes, window.reached_by(self.points)) < CLUSTER).any(1)
        # A leader can't help starting among its neighbours, and on the lines through its anchor.
        start, run = leaders[:, :2], leaders[:, 2:] - leaders[:, :2]
        outer = np.hstack([start + run * (CLUSTER / np.hypot(*run.T))[:, None], leaders[:, 2:]])
        costs += 0.3 * piercing(leaders, keep_out).sum(1) + TANGLE / 4 * piercing(outer, keep_out).sum(1)
        costs += 0.4 * self.touching(shapely.linestrings(outer.reshape(-1, 2, 2)), regions=False)
        # One that runs along a line is lost in it.
        costs += 1.2 * np.minimum(self.under(np.hstack([outer[:, :2]] * 2), 0.35, regions=False), 1)
        return _Trials(boxes, leaders, costs)


def beside(side: float, bar: complex) -> float:
    """The direction nearest to `side` in which a level label is clear of a bar through its anchor."""
    slope = round((bar * bar).imag, 3)  # positive if it rises to the right, and zero if level or plumb
    if slope:
        ways = [135, -45] if slope > 0 else [45, -135]
    else:
        ways = [45, 135, -45, -135, *((90, -90) if abs(bar.real) > 0.5 else (0, 180))]
    return max(map(math.radians, ways), key=lambda way: round(math.cos(way - side), 6))


def ambiguity(request: Request, boxes: Array, anchors: Array, points: Array) -> Array:
    """The price of standing as near to another point as to the label's own."""
    apart = distances(np.hstack([anchors, anchors]), points)
    own = np.hypot(*np.maximum(np.maximum(boxes[:, :2] - anchors, anchors - boxes[:, 2:]), 0).T)
    rivals = distances(boxes, points) < own[:, None] + np.minimum(0.8, apart / 2)
    price = TANGLE if len(request.anchors) == 1 else LEADER
    return np.where((rivals & (apart > _SAME_SPOT)).any(1), price, 0.0)


def positions(request: Request, stage: int, fan: float | None) -> tuple[Array, Array, Array]:
    """The boxes of one stage, the leaders that they would have, and the price of their place alone."""
    gaps, count = STAGES[stage]
    wanted = next((angle for angle in (request.pin, fan, request.prefer) if angle is not None), None)
    anchors = np.array(request.anchors, float)[: 3 if stage else None]
    grid = np.meshgrid(np.arange(len(anchors)), gaps, np.arange(count) * math.tau / count, indexing="ij")
    rank, gap, turn = (axis.ravel() for axis in grid)
    angle = turn + (math.pi / 4 if wanted is None else wanted)
    way = np.column_stack([np.cos(angle), np.sin(angle)])
    width, ascent, descent = request.extent
    half = np.array([width, ascent + descent]) / 2
    # The box meets the ray with the middle of a side when square to it, and with a corner when oblique.
    shift = half * np.clip(2 * way, -1, 1)
    reach = (request.clearance + gap)[:, None] * way
    nearest = np.hypot(*np.maximum(np.abs(reach + shift) - half, 0).T)
    reach *= ((request.clearance + gap) / np.maximum(nearest, 1e-9))[:, None]
    start = anchors[rank]
    boxes = np.hstack([start + reach + shift - half, start + reach + shift + half])
    leaders = np.hstack([start, start + reach - _LEADER_GAP * way])
    astray = (1 - np.cos(turn)) / 2
    costs = np.minimum(0.25 * rank, 1.5) + (LEADER + LEADER_PER_MM * gap if stage else 1.1 * gap)
    if request.pin is not None:
        costs += np.where(turn > 0, _UNPINNED / 50 + _UNPINNED * astray, 0)
    else:
        costs += astray * (12.0 if fan is not None else 0.3 if wanted is None else 1.6)
    if stage:  # a level or plumb leader looks like part of the drawing
        costs += 0.4 * (np.abs(way).min(1) < 0.1)
    return boxes, leaders, costs


def _fans(requests: Sequence[Request]) -> dict[int, float]:
    """For each point in a tight cluster, the direction of its leader: evenly spread, and not crossing."""
    indices = [index for index, request in enumerate(requests) if len(request.anchors) == 1]
    spots = [complex(*requests[index].anchors[0]) for index in indices]
    shapes = shapely.points(np.array([(spot.real, spot.imag) for spot in spots]).reshape(-1, 2))
    near: list[list[int]] = [[] for _ in spots]
    for one, other in shapely.STRtree(shapes).query(shapes, "dwithin", distance=CLUSTER).T.tolist():
        near[one].append(other)
    fans: dict[int, float] = {}
    for seed in sorted(range(len(spots)), key=lambda n: -len(near[n])):
        members = sorted(n for n in near[seed] if indices[n] not in fans)
        if not 4 <= len(members) <= 24:
            continue
        centre = sum(spots[n] for n in members) / len(members)
        members.sort(key=lambda n: np.angle(spots[n] - centre))
        slots = np.exp(1j * math.tau * np.arange(len(members)) / len(members))
        twist = sum((spots[n] - centre) / slot for n, slot in zip(members, slots, strict=True))
        ends = (centre + 7 * slots * np.exp(1j * np.angle(twist))).tolist()
        for _ in members:  # swapping the ends of two leaders that cross always shortens them
            for i, j in combinations(range(len(members)), 2):
                a, b = spots[members[i]], spots[members[j]]
                if abs(a - ends[j]) + abs(b - ends[i]) < abs(a - ends[i]) + abs(b - ends[j]) - 1e-9:
                    ends[i], ends[j] = ends[j], ends[i]
        fans |= {indices[m]: float(np.angle(end - spots[m])) for m, end in zip(members, ends, strict=True)}
    return fans


def _pieces(line: Obstacle) -> list[shapely.Geometry]:
    """Short pieces have small bounding boxes, which makes the index quick."""
    if line.filled and len(line.points) > 2:
        return [shapely.Polygon(line.points, line.holes)]
    return [shapely.linestrings(line.points[at : at + 9]) for at in range(0, len(line.points) - 1, 8)]
