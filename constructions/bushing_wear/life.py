"""The pair's limits, and its worn states as numbers of a sketch, which follow a change of the inputs."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from constructions.bushing_wear.as_printed import Variant
from constructions.bushing_wear.model import (
    Law,
    bush_path,
    clearance,
    contact_angle,
    elastic_drop,
    final_drop,
)
from constructions.bushing_wear.pair import pair_inputs
from geomkit import Real, Sketch

_TOLERANCE = 1e-6
_LEAST_EXPONENT = 1e-4
_PRESSURE_SAMPLES = 8  # from the load line to the edge of the contact


@dataclass(frozen=True)
class Worn:
    """The pair after n revolutions."""

    n: Real
    U12: Real
    U2: Real
    alpha: Real  # α_n
    p_max: Real  # in the next revolution
    u2: Real
    u1: Real  # on the load line
    u12: Real
    pressures: tuple[Real, ...]  # p/p_max at even steps from the load line to the edge
    again: Mapping[str, Real]  # the right sides of the solver's equations, from `integrals`

    @property
    def U1(self) -> Real:
        return self.U12 - self.U2


def worn(s: Sketch, U12: Real, variant: Variant) -> Worn:
    """The pair when its axis has sunk by U12, which is within the life."""
    from constructions.bushing_wear.history import state_at
    from constructions.bushing_wear.integrals import over_the_arc, over_the_life

    def solve(function: Callable[..., Any], given: Mapping[str, Real], find: Sequence[Any]) -> dict[str, Any]:
        return s.numerical(function, given=given, find=find, tolerance=_TOLERANCE)

    at_drop = {"drop": U12, **pair_inputs(s)}
    names = "shaft_share", "revolutions", "thinning_share", "peak", ("pressures", _PRESSURE_SAMPLES)
    found = solve(partial(state_at, variant, _PRESSURE_SAMPLES), given=at_drop, find=names)
    U2, p_max = found["shaft_share"] * U12, found["peak"]
    alpha = contact_angle(clearance(s), U12, U2)
    u1 = bush_path(s) * Law.of(s, "bush").intensity(p_max)  # (7)
    u2 = found["thinning_share"] * u1
    u12 = u1 + u2 if variant.u2_sign < 0 else u1 - u2  # (10)

    answers = {"angle": alpha, "peak": p_max, "u2": u2, **pair_inputs(s)}
    again = solve(partial(over_the_arc, variant), given=answers, find=["carried", "thinning"])
    again |= solve(partial(over_the_life, variant), given=at_drop, find=["revolutions", "shaft_wear"])
    return Worn(found["revolutions"], U12, U2, alpha, p_max, u2, u1, u12, found["pressures"], again)


def solved_peak(s: Sketch, name: str, symbol: str, now: Worn, about: str) -> None:
    """The line of p_max. This and the next three give their equation, and its left side less its right."""
    s.calculate(name, now.p_max, unit="MPa", symbol=symbol, about=about, cites="(20), in the system (21)",
                solves="q = 2r0 ∫ p cos α dα (in N/mm, over half the arc, where (12) gives p)",
                residual=s["load"] / s["length"] - now.again["carried"])  # fmt: skip


def solved_thinning(s: Sketch, name: str, symbol: str, now: Worn, about: str) -> None:
    s.calculate(name, now.u2, unit="mm", symbol=symbol, about=about,
                cites="(8) or (13), in (21); the printed (13) has the shaft's constants in its bracket",
                solves=f"{symbol} = 2r0 ∫ I2 dα (in mm, over half the arc, where (2) and (12) give I2)",
                residual=now.u2 - now.again["thinning"])  # fmt: skip


def solved_revolutions(s: Sketch, name: str, symbol: str, now: Worn, about: str) -> None:
    s.calculate(name, now.n, unit="rev", symbol=symbol, about=about,
                cites="(15) and (23), which we start from (19) and sum as an integral",
                solves=f"{symbol} = ∫ dU/u12 (in revolutions, as the drop U grows from U12(0) to U12)",
                residual=now.n - now.again["revolutions"])  # fmt: skip


def solved_shaft_wear(s: Sketch, name: str, symbol: str, now: Worn, about: str) -> None:
    s.calculate(name, now.U2, unit="mm", symbol=symbol, about=about,
                cites="(14) and (23), which we sum as an integral",
                solves=f"{symbol} = ∫ u2 dn (in mm, over the revolutions so far)",
                residual=now.U2 - now.again["shaft_wear"])  # fmt: skip


def require_valid(s: Sketch, drawn_drop: Real) -> None:
    """Refuses a pair that the model doesn't fit, or that can't be drawn sunk by `drawn_drop`."""
    I01, Ig1, nu1 = s["bush_wear_at_zero"], s["bush_wear_at_stable"], s["bush_exponent"]
    I02, Ig2, nu2 = s["shaft_wear_at_zero"], s["shaft_wear_at_stable"], s["shaft_exponent"]
    no_pressure = (
        "bush_wear_at_stable ({}) must be above bush_wear_at_zero ({}): "
        "unless the bushing's wear grows with pressure, the pressure is undefined"
    )
    s.require(Ig1 > I01, no_pressure, Ig1, I01)
    s.require(Ig2 >= I02, "shaft_wear_at_stable ({}) must be at least shaft_wear_at_zero ({})", Ig2, I02)
    too_narrow = "bush_exponent ({}) must be at least {}, or the pressure's peak is too narrow to be computed"
    s.require(nu1 >= _LEAST_EXPONENT, too_narrow, nu1, _LEAST_EXPONENT)
    no_root = (
        "shaft_exponent ({}) must be below bush_exponent + 3 ({}), or no pressure may fit both wear laws"
    )
    s.require(nu2 < nu1 + 3, no_root, nu2, nu1 + 3)
    e, drawn_e = clearance(s) + final_drop(s), clearance(s) + drawn_drop
    r0, k = s["shaft_radius"], s["exaggeration"]
    too_deep = "radial clearance and drop come to {} mm, which must be well below shaft_radius ({} mm)"
    s.require(e < r0, too_deep, e, r0)
    outside = "an exaggeration of {} would draw the shaft's centre outside the bore: keep it below {}"
    s.require(k * drawn_e < r0, outside, k, r0 / drawn_e)


def check_life(s: Sketch, variant: Variant) -> None:
    """Warns of what the pair runs into on its way to the limit."""
    from constructions.bushing_wear.history import extremes

    names = ["peak", "shrinking", "unloading"]
    found = s.numerical(partial(extremes, variant), given=pair_inputs(s), find=names, tolerance=_TOLERANCE)
    if not variant.clips_pressure:
        negative = "without a lower bound, (12) takes a root of a negative number after {} revolutions"
        s.require(found["unloading"] < -0.5, negative, found["unloading"])
    unstable = (
        "The pressure reaches {} MPa, above stable_pressure ({} MPa), so the wear laws are extrapolated."
    )
    s.warn_if(found["peak"] > s["stable_pressure"], unstable, found["peak"], s["stable_pressure"])
    shrinks = "The shaft wears so fast that the contact arc shrinks, so the worn bore is no single crescent."
    s.warn_if(found["shrinking"] > 0, shrinks)
    spent = (
        "The elastic start alone sinks the shaft by {} mm, which reaches wear_limit ({} mm): the life is 0."
    )
    s.warn_if(elastic_drop(s) >= s["wear_limit"], spent, elastic_drop(s), s["wear_limit"])
    share = (clearance(s) + final_drop(s)) / s["shaft_radius"]
    too_deep = "Clearance and drop come to {} % of the shaft's radius. Equation (16) assumes under about 5 %."
    s.warn_if(share > 0.05, too_deep, 100 * share)
