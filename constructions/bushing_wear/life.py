"""The pair's limits, and its worn states as numbers of a sketch, which follow a change of the inputs."""

from dataclasses import dataclass
from functools import partial

from constructions.bushing_wear.as_printed import Variant
from constructions.bushing_wear.model import clearance, contact_angle, elastic_drop, final_drop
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
    u12: Real  # in the next revolution
    u2: Real
    p_max: Real
    carried: Real  # the right side of (20), by a quadrature of its own
    pressures: tuple[Real, ...]  # p/p_max at even steps from the load line to the edge

    @property
    def U1(self) -> Real:
        return self.U12 - self.U2


def worn(s: Sketch, U12: Real, variant: Variant) -> Worn:
    """The pair when its axis has sunk by U12, which is within the life."""
    from constructions.bushing_wear.history import state_at

    next_turn = "sinking", "thinning", "peak", "carried"
    found = s.numerical(
        partial(state_at, variant, _PRESSURE_SAMPLES),
        given={"drop": U12, **pair_inputs(s)},
        find=["shaft_share", "revolutions", *next_turn, ("pressures", _PRESSURE_SAMPLES)],
        tolerance=_TOLERANCE,
    )
    U2 = found["shaft_share"] * U12
    alpha = contact_angle(clearance(s), U12, U2)
    u12, u2, p_max, carried = (found[name] for name in next_turn)
    return Worn(found["revolutions"], U12, U2, alpha, u12, u2, p_max, carried, found["pressures"])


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
