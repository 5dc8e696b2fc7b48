"""Wear summed over small turns, to the end of life: equations (21) to (29)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np
from scipy.integrate import RK23
from scipy.optimize import brentq

from constructions.lobed_bearing.bearing import Bearing, Contours
from constructions.lobed_bearing.contact import half_angle, intensity, peak_pressure, pressure_shape
from constructions.lobed_bearing.seating import Array, Seats, first_greatest, gap, seats
from geomkit import InputError

Ending = Literal["limit", "no wear", "revolutions", "shaft", "blocks"]

MAX_BLOCKS = 1000
SHAFT_SPENT = 0.1  # of its radius


@dataclass(frozen=True)
class State:
    """The wear at each node after some revolutions, and the extremes over the next one."""

    revolutions: float
    bush: Array  # h1, from the load line
    shaft: Array  # h2, from a crest
    peak: float
    widest: float
    narrowest: float
    overlap: float  # of two areas, in radians; negative if they are clear of each other


@dataclass(frozen=True)
class History:
    """`states` are the ends of the solver's own blocks, and `ending` says why the last is the last."""

    states: tuple[State, ...]
    ending: Ending

    @property
    def life(self) -> float:
        return self.states[-1].revolutions if self.ending == "limit" else math.inf


@lru_cache(maxsize=4)
def _seats_over_a_repeat(contours: Contours, repeats: int, positions: int) -> tuple[Array, Seats]:
    """Kept, since most inputs that a sweep varies leave the contours alone."""
    shaft_angles = np.linspace(0, math.tau / repeats, positions, endpoint=False)
    return shaft_angles, seats(contours, shaft_angles)


class Turn:
    """Every contact area of one revolution, found once from the unworn contours.

    The wear is one array: the bush's nodes, then the shaft's over one repeat of its lobes.
    """

    def __init__(self, bearing: Bearing) -> None:
        self.bearing, self.nodes = bearing, bearing.intervals
        self.repeats = math.gcd(self.nodes, bearing.contours.shaft_lobes)
        self.period, self.pitch = self.nodes // self.repeats, math.tau / self.nodes
        shaft_angles, found = _seats_over_a_repeat(bearing.contours, self.repeats, self.period)
        loaded = found.shares > 0
        self.position = np.nonzero(loaded)[0]
        self.normal, self.force = found.normals[loaded], found.shares[loaded] * bearing.line_load
        self.conformity = found.conformities[loaded]
        if not bearing.variant.curvature_at_contact:
            self.conformity = gap(bearing.contours, np.zeros(1), shaft_angles[self.position])[2]
        self.paired = np.flatnonzero(np.diff(self.position) == 0)

    def state(self, revolutions: float, wear: Array) -> State:
        angles, peaks = self._areas(wear)[:2]
        first, second = self.paired, self.paired + 1
        overlaps = angles[first] + angles[second] - (self.normal[first] - self.normal[second])
        # The lesser of two areas starts from nothing, so it doesn't count as the narrowest.
        narrowest = angles[self.force >= self.bearing.line_load / 2].min()
        bush, shaft = wear[: self.nodes], np.tile(wear[self.nodes :], self.repeats)
        extremes = peaks.max(), angles.max(), narrowest, overlaps.max(initial=-np.pi)
        return State(revolutions, bush, shaft, *map(float, extremes))

    def rates(self, _: float, wear: Array) -> Array:
        """Equations (26) and (27): the wear of each node in one revolution."""
        bearing, centres = self.bearing, self.normal / self.pitch
        angles, peaks, parts = self._areas(wear)

        # Only the nodes under each area, laid end to end.
        lowest = np.ceil(centres - angles / self.pitch).astype(int)
        counts = np.floor(centres + angles / self.pitch).astype(int) + 1 - lowest
        area = np.repeat(np.arange(len(counts)), counts)
        node = np.arange(len(area)) + (lowest + counts - np.cumsum(counts))[area]
        offset = node * self.pitch - self.normal[area]
        pressure = np.zeros(len(area))
        for angle, peak in parts:
            pressure += peak[area] * pressure_shape(offset, np.tan(angle / 2)[area])

        bush = np.bincount(node % self.nodes, intensity(bearing, bearing.bush, pressure), self.nodes)
        if not bearing.variant.bush_has_profile:
            bush = np.full(self.nodes, intensity(bearing, bearing.bush, peaks).sum())
        passing = (node - self.position[area]) % self.period
        shaft = np.zeros(self.period)
        gather = np.add if bearing.variant.shaft_wears_throughout else np.maximum
        gather.at(shaft, passing, intensity(bearing, bearing.shaft, pressure))
        summed: Array = np.concatenate([self.repeats * bush, shaft], dtype=np.float64)
        return bearing.shaft_radius * self.pitch * summed  # (21)

    def wear_of(self, state: State) -> Array:
        return np.concatenate([state.bush, state.shaft[: self.period]])

    def depths(self, wear: Array) -> tuple[Array, Array]:
        """h1 and h2 at the middle of each area."""
        centres = self.normal / self.pitch
        return _between(wear[: self.nodes], centres), _between(wear[self.nodes :], centres - self.position)

    def hardest_pressed(self, wear: Array) -> int:
        """The area with the highest peak."""
        return int(first_greatest(self._areas(wear)[1]))

    def turns_over(self, node: int) -> int:
        """In how many small turns of a revolution an unworn area wears this node of the bush."""
        if not self.bearing.variant.bush_has_profile:
            return self.nodes
        covered = np.cos(node * self.pitch - self.normal) > np.cos(
            half_angle(self.bearing, self.force, self.conformity)
        )
        return self.repeats * len(set(self.position[covered]))

    def summed_again(self, states: Sequence[State]) -> Array:
        """Equations (28) and (29) by Simpson's rule, on a cubic through each two of the solver's states."""
        wears = [self.wear_of(state) for state in states]
        rates, total = [self.rates(0, wear) for wear in wears], 0 * wears[0]
        for i, block in enumerate(np.diff([state.revolutions for state in states])):
            middle = (wears[i] + wears[i + 1]) / 2 + block * (rates[i] - rates[i + 1]) / 8
            total += block * (rates[i] + 4 * self.rates(0, middle) + rates[i + 1]) / 6
        return total

    def _areas(self, wear: Array) -> tuple[Array, Array, list[tuple[Array, Array]]]:
        """Each area's half-angle and peak, and those of the parts that its pressure is the sum of."""
        bearing, (h1, h2) = self.bearing, self.depths(wear)
        opening = h2 - h1  # εh, by (23)
        angles = half_angle(bearing, self.force, self.conformity + opening)  # (14) to (18)
        peaks = peak_pressure(bearing, self.force, angles)
        if bearing.variant.one_worn_contact:
            return angles, peaks, [(angles, peaks)]
        unworn = half_angle(bearing, self.force, self.conformity)
        original = peak_pressure(bearing, self.force, unworn)
        added = peaks * opening * np.pi * bearing.stiffness * np.sin(angles / 2) ** 2 / self.force  # × εh/εe
        return np.maximum(angles, unworn), original + added, [(unworn, original), (angles, added)]


def _between(profile: Array, places: Array) -> Array:
    """A periodic profile, interpolated between its nodes."""
    below = np.floor(places).astype(int)
    part = places - below
    between: Array = (1 - part) * profile[below % len(profile)] + part * profile[(below + 1) % len(profile)]
    return between


@lru_cache(maxsize=8)
def history(bearing: Bearing, *, tolerance: float = 1e-5) -> History:
    """Advances both profiles in blocks that a Runge–Kutta method sizes."""
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            return _history(Turn(bearing), tolerance)
    except FloatingPointError:
        raise InputError(
            "The wear rates for these inputs are too large to compute. Check the exponents and thresholds."
        ) from None


def _history(turn: Turn, tolerance: float) -> History:
    bearing, nodes = turn.bearing, turn.nodes
    unworn = np.zeros(nodes + turn.period)
    states = [turn.state(0, unworn)]
    if not (fastest := turn.rates(0, unworn).max()):
        return History(tuple(states), "no wear")
    depth = min(bearing.wear_limit, bearing.contours.radial_clearance)
    first = min(0.01 * depth / fastest, bearing.max_revolutions)
    errors = {"rtol": tolerance, "atol": tolerance * depth / 10}
    solver = RK23(turn.rates, 0, unworn, bearing.max_revolutions, first_step=first, **errors)
    while len(states) <= MAX_BLOCKS and solver.step() is None:
        if solver.y[:nodes].max() >= bearing.wear_limit:
            within = solver.dense_output()
            end = brentq(
                lambda n, at=within: at(n)[:nodes].max() - bearing.wear_limit,
                solver.t_old,
                solver.t,
                xtol=1e-12 * solver.t,
            )
            return History((*states, turn.state(end, within(end))), "limit")
        states.append(turn.state(solver.t, solver.y))
        if not solver.f.any():
            return History(tuple(states), "no wear")
        if states[-1].shaft.max() >= SHAFT_SPENT * bearing.shaft_radius:
            return History(tuple(states), "shaft")
        if solver.status == "finished":
            return History(tuple(states), "revolutions")
    return History(tuple(states), "blocks")
