"""Wear from the elastic start to the limit: equations (14) to (19), in the limit of small blocks."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.integrate import RK45, DenseOutput, OdeSolution
from scipy.optimize import brentq

from constructions.bushing_wear.as_printed import Variant
from constructions.bushing_wear.pair import Pair
from constructions.bushing_wear.rates import Array, Revolution, revolution
from geomkit import InputError

MAX_BLOCKS = 2000


@dataclass(frozen=True)
class State:
    """The totals after some revolutions, and what the next one does."""

    revolutions: float
    drop: float  # U12
    shaft_wear: float  # U2
    next: Revolution


@dataclass(frozen=True)
class History:
    """`states` are the ends of the solver's own blocks, from the start to the end of life."""

    pair: Pair
    states: tuple[State, ...]
    _between: OdeSolution | None = None

    def at_drop(self, drop: float) -> State:
        """The state when the shaft's axis has sunk this far, held to the span of the life."""
        if self._between is None or drop <= self.states[0].drop:
            return self.states[0]
        if drop >= self.states[-1].drop:
            return self.states[-1]
        return _state(self.pair, math.log(drop), self._between(math.log(drop)))

    def after(self, revolutions: float) -> State:
        """The state after this many revolutions, held to the span of the life."""
        first, last = self.states[0], self.states[-1]
        if not 0 < revolutions < last.revolutions:
            return last if revolutions > 0 else first
        return self.at_drop(
            brentq(lambda d: self.at_drop(d).revolutions - revolutions, first.drop, last.drop, xtol=1e-15)
        )

    def edge_unloading(self) -> float | None:
        """The revolutions after which the arc's edge carries no pressure, if that is within the life."""

        def margin(drop: float) -> float:
            now = self.at_drop(drop).next
            return now.reach - 2 * math.sin(now.angle / 2) ** 2

        unloaded = next((state for state in self.states if margin(state.drop) < 0), None)
        if unloaded is None or unloaded is self.states[0]:
            return 0.0 if unloaded else None
        return self.at_drop(brentq(margin, self.states[0].drop, unloaded.drop)).revolutions


@lru_cache(maxsize=8)
def history(pair: Pair) -> History:
    """Integrates over log U12, since the angle moves fastest while U12 is small."""
    with _within_floats():
        start = pair.clearance * 2 * math.sin(pair.start_angle / 2) ** 2 / math.cos(pair.start_angle)  # (19)
        totals = np.array([0.0, start, 0.0])
        states = [_state(pair, math.log(start), totals)]
        if start >= pair.wear_limit:
            return History(pair, tuple(states))

        def slopes(log_drop: float, totals: Array) -> Array:
            state = _state(pair, log_drop, totals)
            share = state.next.shaft_wear / state.next.sinking
            return np.array([state.drop / state.next.sinking, state.drop * (1 - share), state.drop * share])

        floor = 1e-10 * start * np.array([1 / states[0].next.sinking, 1, 1])
        span = math.log(start), math.log(pair.wear_limit)
        solver = RK45(slopes, span[0], totals, span[1], rtol=1e-8, atol=floor, max_step=0.5)
        ends = [solver.t]
        pieces: list[DenseOutput] = []
        while solver.status == "running" and len(pieces) < MAX_BLOCKS:
            if solver.step() is None:
                ends.append(solver.t)
                pieces.append(solver.dense_output())
                states.append(_state(pair, solver.t, solver.y))
    if solver.status != "finished":
        raise InputError(
            f"The wear can't be followed past U12 = {states[-1].drop:.3g} mm in {MAX_BLOCKS} blocks: "
            "the shaft wears too much faster than the bushing."
        )
    return History(pair, tuple(states), OdeSolution(ends, pieces))


def _state(pair: Pair, log_drop: float, totals: Array) -> State:
    revolutions, depth, shaft_wear = map(float, totals)
    drop = math.exp(log_drop)
    versine = max(depth, 1e-12 * drop) / (pair.clearance + drop)  # 1 − cos αn, by (16)
    if versine > 1 + 1e-3:
        raise InputError(f"The contact angle passes 90° at U12 = {drop:.3g} mm, where (16) has no meaning.")
    return State(revolutions, drop, shaft_wear, revolution(pair, 2 * math.asin(math.sqrt(versine / 2))))


def state_at(variant: Variant, samples: int, *, drop: float, **inputs: float) -> dict[str, object]:
    """For a sketch: the state at one drop, with its pressure at so many angles as a share of the peak.

    The wears are given as shares too, since a sketch's tolerance is absolute for so small a number.
    """
    state = history(Pair.of(inputs, variant)).at_drop(drop)
    now = state.next
    return {
        "shaft_share": state.shaft_wear / state.drop,
        "revolutions": state.revolutions,
        "thinning_share": now.shaft_wear / now.bush_wear,
        "peak": now.peak,
        "pressures": now.pressure(np.linspace(0, now.angle, samples)) / now.peak,
    }


def extremes(variant: Variant, **inputs: float) -> dict[str, float]:
    """For a sketch: the worst that happens in the life.

    `shrinking` is positive if the arc ever shrinks. `unloading` is the revolutions after which an unclipped
    (12) has no value, or −1.
    """
    life = history(Pair.of(inputs, variant))
    turns = [state.next for state in life.states]
    unloading = None if variant.clips_pressure else life.edge_unloading()
    return {
        "peak": max(turn.peak for turn in turns),
        "shrinking": max(turn.shaft_wear / turn.sinking - math.cos(turn.angle) for turn in turns),
        "unloading": -1 if unloading is None else unloading,
    }


@contextmanager
def _within_floats() -> Iterator[None]:
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            yield
    except (OverflowError, ZeroDivisionError, FloatingPointError):
        raise InputError(
            "The wear rates for these inputs are too large or too small to compute. "
            "Check the exponents, and the load against stable_pressure."
        ) from None
