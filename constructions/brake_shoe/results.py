"""The results of Fig. 8's forces, and those that aren't the paper's: the pressure, and dual wear."""

from constructions.brake_shoe.dual_wear import unseen_dual_wear
from constructions.brake_shoe.pressure import Pressure, pressure, symmetric_shift
from constructions.brake_shoe.shoe import DIRECTIONS, Brake, Worn
from constructions.common import MM_PER_M
from geomkit import Sketch, degrees


def add_loads(s: Sketch, worn: Worn) -> None:
    for reaction, loads in zip(worn.reactions, worn.loads, strict=True):
        s.result(f"M_{reaction.suffix}", loads.M, unit="N·m")
        s.result(f"F_{reaction.suffix}", loads.F, unit="N")
        s.result(f"T_{reaction.suffix}", loads.T, unit="N")
        s.result(f"arm_{reaction.suffix}", loads.arm, unit="mm")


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
