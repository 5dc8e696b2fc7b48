"""The results of Fig. 8's forces, and those that aren't the paper's: the pressure, and dual wear."""

from constructions.brake_shoe.dual_wear import unseen_dual_wear
from constructions.brake_shoe.pressure import Pressure, pressure, symmetric_shift
from constructions.brake_shoe.shoe import DIRECTIONS, Brake, Direction, Position
from constructions.brake_shoe.steps import load_arms, load_moments
from constructions.common import MM_PER_M
from geomkit import Sketch, degrees, where

_UNITS = {"M": "N·m", "F": "N", "T": "N", "arm": "mm"}


def add_second_points(s: Sketch, brake: Brake, shoe: Position) -> None:
    """What places φ, by (12) and (14)."""
    for name, arm in zip(("h_x", "h_e", "h_s"), load_arms(brake.E, shoe), strict=True):
        s.result(name + shoe.ending, arm, unit="mm")
    for reaction in shoe.reactions:
        m_E, m_D = load_moments(s, brake.E, shoe, reaction.direction)
        s.result(f"q_{reaction.suffix}", -m_E / m_D)
        s.result(f"t_{reaction.suffix}", reaction.t)
        s.result(f"l1_{reaction.suffix}", reaction.t * s["hanger_length"], unit="mm")


def add_loads(s: Sketch, shoe: Position) -> None:
    for reaction, loads in zip(shoe.reactions, shoe.loads, strict=True):
        for name, unit in _UNITS.items():
            value = getattr(loads, name)
            s.result(f"{name}_{reaction.suffix}", value if shoe.i else reaction.if_possible(value), unit=unit)


def add_no_loads(s: Sketch, direction: Direction) -> None:
    """For a new shoe whose reaction has no line."""
    undefined = 1 / where(s["wheel_radius"] > 0, 0, 1)  # a plain 1/0 would be refused at once
    for name, unit in _UNITS.items():
        s.result(f"{name}_{direction.name}_0", undefined, unit=unit)


def add_excess(s: Sketch, shoe: Position) -> None:
    s.result(f"delta_M{shoe.ending}", s[f"M_forward{shoe.ending}"] + s[f"M_reverse{shoe.ending}"], unit="N·m")


def add_pressures(s: Sketch, pressures: list[Pressure]) -> None:
    for direction, check in zip(DIRECTIONS, pressures, strict=True):
        s.result(f"continuum_F_{direction.name}", check.force, unit="N")
        s.result(f"continuum_M_{direction.name}", check.moment / MM_PER_M, unit="N·m")
        s.result(f"pressure_top_{direction.name}", check.top, unit="N/mm")
        s.result(f"pressure_bottom_{direction.name}", check.bottom, unit="N/mm")
    s.result("symmetric_shift", symmetric_shift(s["wheel_radius"], s["wrap_angle"], s["friction"]), unit="mm")
    s.result("hanger_cross_force", s["hinge_moment"] * MM_PER_M / s["hanger_length"], unit="N")


def add_dual_wear(s: Sketch, brake: Brake) -> None:
    """It belongs to Figs. 1 and 2, so here it gives its numbers and is not drawn."""
    worn = unseen_dual_wear(s, brake)
    s.result("effective_wrap", degrees(worn.effective_wrap), unit="deg")
    low = -s["wrap_angle"] / 2
    for direction in DIRECTIONS:
        check = pressure(s, brake.E, brake, direction, low, low + worn.effective_wrap)
        s.result(f"dual_pressure_top_{direction.name}", check.top, unit="N/mm")
        s.result(f"dual_pressure_bottom_{direction.name}", check.bottom, unit="N/mm")
