"""The results that aren't the paper's: the pressure on the face, and dual wear."""

from collections.abc import Sequence

from constructions.brake_shoe.dual_wear import unseen_dual_wear
from constructions.brake_shoe.pressure import Pressure, pressure, symmetric_shift
from constructions.brake_shoe.shoe import DIRECTIONS, MM_PER_M, Brake, Direction, Seated, Worn
from constructions.brake_shoe.steps import load_moments
from geomkit import Point, Real, Sketch, degrees


def _face_pressure(
    s: Sketch, E: Point, shoe: Seated, ends: tuple[Real, Real], direction: Direction
) -> Pressure:
    m_E, m_D = load_moments(s, E, shoe, direction)
    return pressure(s, shoe.C, ends, direction.sense * s["friction"], pin=(E, m_E), hinge=(shoe.D, m_D))


def worn_pressure(s: Sketch, brake: Brake, worn: Worn, direction: Direction) -> Pressure:
    half = s["wrap_angle"] / 2
    return _face_pressure(s, brake.E, worn, (-half, half), direction)


def declare_checks(s: Sketch, pressures: Sequence[Pressure]) -> None:
    for direction, check in zip(DIRECTIONS, pressures, strict=True):
        s.result(f"continuum_F_{direction.name}", check.force, unit="N")
        s.result(f"continuum_M_{direction.name}", check.moment / MM_PER_M, unit="N·m")
        s.result(f"pressure_top_{direction.name}", check.top, unit="N/mm")
        s.result(f"pressure_bottom_{direction.name}", check.bottom, unit="N/mm")
    s.result("symmetric_shift", symmetric_shift(s["wheel_radius"], s["wrap_angle"], s["friction"]), unit="mm")
    s.result("hanger_cross_force", s["hinge_moment"] * MM_PER_M / s["hanger_length"], unit="N")


def declare_dual_wear(s: Sketch, brake: Brake) -> None:
    """It belongs to Figs. 1 and 2, so here it gives its numbers and is not drawn."""
    worn = unseen_dual_wear(s, brake)
    s.result("effective_wrap", degrees(worn.effective_wrap), unit="deg")
    low = -s["wrap_angle"] / 2
    for direction in DIRECTIONS:
        check = _face_pressure(s, brake.E, brake, (low, low + worn.effective_wrap), direction)
        s.result(f"dual_pressure_top_{direction.name}", check.top, unit="N/mm")
        s.result(f"dual_pressure_bottom_{direction.name}", check.bottom, unit="N/mm")
