"""The pair's limits and its life, as live numbers of a sketch."""

import math
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from constructions.bushing_wear.inputs import elastic_drop
from constructions.bushing_wear.pair import Pair
from geomkit import Real, Sketch, atan2, maximum, sqrt

if TYPE_CHECKING:
    from constructions.bushing_wear.history import History

TOLERANCE = 1e-6
_LEAST_EXPONENT = 1e-4
PRESSURE_SAMPLES = 8  # on each side of the load line, which is one of them


@dataclass(frozen=True)
class Worn:
    """The pair when its axis has sunk by `drop`. `pressures` are parts of the peak, out to the edge."""

    clearance: Real
    drop: Real
    shaft_wear: Real
    revolutions: Real
    peak: Real
    carried: Real  # the right side of (20), by a quadrature of its own
    pressures: tuple[Real, ...]

    @property
    def depth(self) -> Real:
        return self.drop - self.shaft_wear

    @property
    def angle(self) -> Real:
        """Equation (16)."""
        adjacent = self.clearance + self.shaft_wear
        return atan2(sqrt(self.depth * (adjacent + self.clearance + self.drop)), adjacent)


def require_valid(s: Sketch, drawn_drop: Real | None = None) -> None:
    """`drawn_drop` is the greatest that is drawn, if that isn't the last."""
    idle, stable = s["bush_wear_at_zero"], s["bush_wear_at_stable"]
    s.require(
        stable > idle,
        "bush_wear_at_stable ({}) must be above bush_wear_at_zero ({}): "
        "unless the bushing's wear grows with pressure, the pressure is undefined",
        stable,
        idle,
    )
    idle, stable = s["shaft_wear_at_zero"], s["shaft_wear_at_stable"]
    s.require(
        stable >= idle, "shaft_wear_at_stable ({}) must be at least shaft_wear_at_zero ({})", stable, idle
    )
    s.require(
        s["bush_exponent"] >= _LEAST_EXPONENT,
        "bush_exponent ({}) must be at least {}, or the pressure's peak is too narrow to be computed",
        s["bush_exponent"],
        _LEAST_EXPONENT,
    )
    s.require(
        s["shaft_exponent"] < s["bush_exponent"] + 3,
        "shaft_exponent ({}) must be below bush_exponent + 3 ({}), or no pressure may fit both wear laws",
        s["shaft_exponent"],
        s["bush_exponent"] + 3,
    )
    eccentricity, radius = s["diametral_clearance"] / 2 + final_drop(s), s["shaft_radius"]
    s.require(
        eccentricity < radius,
        "radial clearance and drop come to {} mm, which must be well below shaft_radius ({} mm)",
        eccentricity,
        radius,
    )
    if drawn_drop is not None:
        eccentricity = s["diametral_clearance"] / 2 + drawn_drop
    s.require(
        s["exaggeration"] * eccentricity < radius,
        "an exaggeration of {} would draw the shaft's centre outside the bore: keep it below {}",
        s["exaggeration"],
        radius / eccentricity,
    )


def final_drop(s: Sketch) -> Real:
    return maximum(s["wear_limit"], elastic_drop(s))


def worn(s: Sketch, drop: Real, as_printed: str | None) -> Worn:
    """The state at a drop within the life."""
    share, revolutions, peak, carried, *shape = s.numerical(
        partial(_state_at, as_printed),
        drop,
        *Pair.numbers(s),
        count=4 + PRESSURE_SAMPLES,
        tolerance=TOLERANCE,
    )
    return Worn(s["diametral_clearance"] / 2, drop, share * drop, revolutions, peak, carried, tuple(shape))


def _state_at(as_printed: str | None, drop: float, *numbers: float) -> list[float]:
    import numpy as np
    from scipy.integrate import quad

    state = _history(numbers, as_printed).at_drop(drop)
    now = state.next
    half = quad(
        lambda a: float(now.pressure(np.array(a))) * math.cos(a), 0, now.loaded_angle, full_output=True
    )
    shape = now.pressure(np.linspace(0, now.angle, PRESSURE_SAMPLES)) / now.peak
    carried = 2 * now.pair.shaft_radius * half[0]
    return [state.shaft_wear / state.drop, state.revolutions, now.peak, carried, *shape]


def check_life(s: Sketch, as_printed: str | None) -> None:
    """Warns of what the pair runs into on its way to the limit."""
    peak, shrinking, unloading = s.numerical(
        partial(_extremes, as_printed), *Pair.numbers(s), count=3, tolerance=TOLERANCE
    )
    if as_printed == "unclipped":
        negative = "without a lower bound, (12) takes a root of a negative number after {} revolutions"
        s.require(unloading < -0.5, negative, unloading)
    s.warn_if(
        peak > s["stable_pressure"],
        "The pressure reaches {} MPa, above stable_pressure ({} MPa), so the wear laws are extrapolated.",
        peak,
        s["stable_pressure"],
    )
    s.warn_if(
        shrinking > 0,
        "The shaft wears so fast that the contact arc shrinks, so the worn bore is no single crescent.",
    )
    s.warn_if(
        elastic_drop(s) >= s["wear_limit"],
        "The elastic start alone sinks the shaft by {} mm, which reaches wear_limit ({} mm): the life is 0.",
        elastic_drop(s),
        s["wear_limit"],
    )
    share = (s["diametral_clearance"] / 2 + final_drop(s)) / s["shaft_radius"]
    s.warn_if(
        share > 0.05,
        "Clearance and drop come to {} % of the shaft's radius. Equation (16) assumes under about 5 %.",
        100 * share,
    )


def _extremes(as_printed: str | None, *numbers: float) -> list[float]:
    found = _history(numbers, as_printed)
    turns = [state.next for state in found.states]
    unloading = found.edge_unloading() if as_printed == "unclipped" else None
    return [
        max(each.peak for each in turns),
        max(each.shaft_wear / each.sinking - math.cos(each.angle) for each in turns),
        -1 if unloading is None else unloading,
    ]


def _history(numbers: tuple[float, ...], as_printed: str | None) -> "History":
    from constructions.bushing_wear.history import history

    return history(Pair.of(numbers, as_printed))
