"""The last free body: the drive, whose balance gives the torque."""

from collections.abc import Sequence

from geomkit import Force, Real
from geomkit.mechanics.forces.parts import Acting, Contact, Reaction, total
from geomkit.mechanics.forces.placing import at_pin
from geomkit.mechanics.forces.sheet import SIGNS, TAKE_MOMENTS, Desk, Polygon
from geomkit.text.phrase import Phrase

_FORCES = Phrase("Forces on the drive")
_FREE = Phrase("Take the drive by itself, and find the force of its bearing at {point}.")
_WHY_FREE = Phrase(
    "Each link pushes back on the drive as hard as it is pushed, and the bearing balances the sum."
)
_WHY_TOUCH = Phrase("Its force touches the friction circle, on the side where it resists the turning.")
_WHY_TORQUE = Phrase("The torque balances all the other moments on the drive.")
_ABOUT = Phrase("torque that the drive must give")
_FRICTION = Phrase("friction in the bearing")

TORQUE = "M_d"


def draw_drive(desk: Desk, bearing: Contact, given: Sequence[Acting]) -> tuple[Reaction, Real]:
    """Returns the bearing's reaction and the torque."""
    s, pivot = desk.s, desk.name(bearing.point)
    why = f"{_WHY_FREE()} {_WHY_TOUCH()}" if bearing.is_rough_pin else _WHY_FREE()
    with s.step(_FREE(point=pivot), why=why):
        loads = desk.free([bearing.on], {bearing.on: list(given)})[bearing.on]
        forces = [load for _, load in loads if isinstance(load, Force)]
        if forces[1:]:
            polygon = Polygon(desk, "forces 1", _FORCES())
            start, tip = polygon.lay_off(loads)
            reaction = at_pin(bearing, polygon.measure(bearing, tip, start))
        else:
            reaction = at_pin(bearing, -total(given), abs(forces[0].size) if forces else None)
            desk.reaction(bearing, reaction.force.size)
        desk.show(bearing, reaction.force)
    with s.step(TAKE_MOMENTS(point=pivot, forces=TORQUE), why=f"{_WHY_TORQUE()} {SIGNS()}"):
        if bearing.is_rough_pin:
            loads.append(bearing.rubbing(reaction.force.size, bearing.on))
            desk.calculate_load(loads[-1], _FRICTION())
        torque = -desk.moments(loads, bearing.point)
        desk.board.calculate(TORQUE, torque, desk.moment_unit, _ABOUT(), name="torque")
        with s.styled(colour="red"):
            pin = bearing.point + (desk.chain.crank_pin.point - bearing.point) * 0.7
            s.mark.rotation(bearing.point, torque, TORQUE, at=pin)
    return reaction, torque
