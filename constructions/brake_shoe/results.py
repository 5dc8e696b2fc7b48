"""The results of Fig. 8's forces, and those that aren't the paper's: the pressure, and dual wear."""

from constructions.brake_shoe.dual_wear import unseen_dual_wear
from constructions.brake_shoe.pressure import Pressure, pressure, symmetric_shift
from constructions.brake_shoe.shoe import DIRECTIONS, Brake, Direction
from constructions.common import MM_PER_M
from geomkit import Sketch, degrees, where

_UNITS = {"M": "N·m", "F": "N", "T": "N", "arm": "mm"}


def add_no_loads(s: Sketch, direction: Direction) -> None:
    """For a new shoe whose reaction has no line."""
    undefined = 1 / where(s["wheel_radius"] > 0, 0, 1)  # a plain 1/0 would be refused at once
    for name, unit in _UNITS.items():
        s.result(f"{name}_{direction.name}_0", undefined, unit=unit)


def add_pressures(s: Sketch, pressures: list[Pressure]) -> None:
    for direction, check in zip(DIRECTIONS, pressures, strict=True):
        s.result(f"continuum_F_{direction.name}", check.force, unit="N")
        s.result(f"continuum_M_{direction.name}", check.moment / MM_PER_M, unit="N·m")
        s.result(f"pressure_top_{direction.name}", check.top, unit="N/mm")
        s.result(f"pressure_bottom_{direction.name}", check.bottom, unit="N/mm")
    s.result("symmetric_shift", symmetric_shift(s["wheel_radius"], s["wrap_angle"], s["friction"]), unit="mm")


def add_dual_wear(s: Sketch, brake: Brake) -> None:
    """It belongs to Figs. 1 and 2, so here it gives its numbers and is not drawn."""
    worn = unseen_dual_wear(s, brake)
    s.result("effective_wrap", degrees(worn.effective_wrap), unit="deg")
    low = -s["wrap_angle"] / 2
    for direction in DIRECTIONS:
        check = pressure(s, brake.E, brake, direction, low, low + worn.effective_wrap)
        s.result(f"dual_pressure_top_{direction.name}", check.top, unit="N/mm")
        s.result(f"dual_pressure_bottom_{direction.name}", check.bottom, unit="N/mm")
