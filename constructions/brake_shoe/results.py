"""The lines that aren't the paper's: t, ΔM for each printed μ, the pressure, and dual wear."""

from collections.abc import Mapping

from constructions.brake_shoe.dual_wear import unseen_dual_wear
from constructions.brake_shoe.pressure import Pressure, pressure
from constructions.brake_shoe.shoe import DIRECTIONS, FORWARD, Brake, Direction
from constructions.common import MM_PER_M
from geomkit import Real, Sketch, cos, degrees, sin, sqrt, where

_MODEL = (
    ". Our rigid shoe carries a load that varies as a sine along the face, and none where that would pull"
)
_UNITS = {"M": "N·m", "F": "N", "T": "N", "arm": "mm"}


def add_no_loads(s: Sketch, direction: Direction) -> None:
    """For a new shoe whose reaction has no line."""
    undefined = 1 / where(s["wheel_radius"] > 0, 0, 1)  # a plain 1/0 would be refused at once
    for name, unit in _UNITS.items():
        s.result(f"{name}_{direction.name}_0", undefined, unit=unit)


def add_shares(s: Sketch) -> None:
    for running in DIRECTIONS:
        t, about = s[f"l1_{running.name}"] / s["hanger_length"], f"l{running.prime}1 as a share of the hanger"
        s.calculate(f"t_{running.name}", t, symbol=f"t{running.prime}", about=about, cites="ours")


def add_excesses(s: Sketch, own_distances: Mapping[float, Real]) -> None:
    for mu, k in own_distances.items():
        about = f"k + k' of step 10, if ruled from state 1's own unique points for μ = {mu}"
        s.calculate(f"k_sum({mu})", k, symbol=f"k_sum({mu})", unit="mm", about=about, cites="ours, not drawn")
        excess, about = s["F_across"] * k / MM_PER_M, f"excess moment of state 1 for μ = {mu}"
        s.calculate(f"delta_M({mu})", excess, unit="N·m", about=about, cites="ours")


def resultant_moment(s: Sketch, load: Pressure, running: Direction) -> Real:
    """Clockwise about the middle of the face, in N·m."""
    R, mu, X, Y, N = load.R, s.get("friction", Real), load.along, load.across, load.total
    cos_m, sin_m = cos(load.middle), sin(load.middle)
    if running == FORWARD:
        whole, part = Y + mu * (N - X), (Y - mu * X) * cos_m + (X + mu * Y) * sin_m + mu * N
    else:
        whole, part = Y - mu * (N - X), (Y + mu * X) * cos_m + (X - mu * Y) * sin_m - mu * N
    return R * where(load.lifts > 0, part, whole) / MM_PER_M


def add_pressures(s: Sketch, pressures: list[Pressure]) -> None:
    """State 1's F and M once more, from the pressure on its face."""
    for running, load in zip(DIRECTIONS, pressures, strict=True):
        way, prime, mu = running.name, running.prime, s["friction"]
        _add_ends(s, load, running, "pressure", "state 1", ("B1", "A1"), "D1")
        s.calculate(
            f"contact_angle_{way}", degrees(load.span), symbol=f"g{prime}_c", unit="deg", cites="ours",
            about="angle of the arc that bears, which is g unless an end lifts off", residual=load.at_edge,
            solves="the condition of no load where an end lifts off (in N/mm, and 0 if neither does)",
        )  # fmt: skip
        X, Y = load.along, load.across
        for name, symbol, value, unit, about in (
            ("along", "X", X, "N", "its resultant with no friction, along the middle radius of that arc"),
            ("across", "Y", Y, "N", "and across that radius, toward the top"),
            (
                "F",
                "F_p",
                sqrt((1 + mu**2) * (X**2 + Y**2)),
                "N",
                f"the pressure's F, to compare with F{prime}1",
            ),
            (
                "M",
                "M_p",
                resultant_moment(s, load, running),
                "N·m",
                f"the pressure's M, to compare with M_{way}",
            ),
        ):
            primed = symbol[0] + prime + symbol[1:]
            s.calculate(f"continuum_{name}_{way}", value, symbol=primed, unit=unit, about=about, cites="ours")


def add_dual_wear(s: Sketch, brake: Brake) -> None:
    """It belongs to Figs. 1 and 2, so here it gives its numbers and is not drawn."""
    wrap = unseen_dual_wear(s, brake).effective_wrap
    about, cites = (
        "∠AON, the part of a new face that still brakes when its top is rubbed away as far as N",
        "ours; Fig. 2 constructs N",
    )
    s.calculate("effective_wrap", degrees(wrap), symbol="g_N", unit="deg", about=about, cites=cites)
    low = -s["wrap_angle"] / 2
    for running in DIRECTIONS:
        load = pressure(s, brake.E, brake, running, low, low + wrap)
        _add_ends(s, load, running, "dual_pressure", "the facet AN", ("N", "A"), "D")


def _add_ends(
    s: Sketch, load: Pressure, running: Direction, name: str, face: str, ends: tuple[str, str], hinge: str
) -> None:
    """The line load at the two ends, each with one of the two balances that fix them together."""
    on_pin, on_hinge = load.unbalanced
    sign, arms = "−" if running == FORWARD else "+", ", with the new shoe's arms" * (hinge == "D")
    for end, point, value, joint, balance, left in (
        ("top", ends[0], load.top, "E", "P·h_x − G·h_e = the anticlockwise", on_pin),
        ("bottom", ends[1], load.bottom, hinge, f"G·h_s {sign} M_fr = the clockwise", on_hinge),
    ):
        more = _MODEL if (name, end, running) == ("pressure", "top", FORWARD) else ""
        s.calculate(
            f"{name}_{end}_{running.name}", value, symbol=f"p{running.prime}_{point}", unit="N/mm",
            about=f"line load at the {end} of {face}, {running.name}{more}", cites="ours",
            solves=f"{balance} moment of p and its friction about {joint} (in N·mm{arms})", residual=left,
        )  # fmt: skip
