"""The last free body: the drive, whose balance gives the torque."""

from collections.abc import Sequence

from geomkit import Couple, Force, Real
from geomkit.mechanics.forces.parts import Acting, Contact, Reaction, total
from geomkit.mechanics.forces.placing import at_pin
from geomkit.mechanics.forces.sheet import Desk, FreeBody, Polygon
from geomkit.text.phrase import Phrase

_TITLE = Phrase("The drive")
_FORCES = Phrase("Forces on the drive")
_FREE = Phrase("Free the drive, and find the force of its bearing at {point}.")
_WHY_FREE = Phrase(
    "Each link that hangs on the drive pushes back as hard as it is pushed. The bearing balances the sum."
)
_WHY_TOUCH = Phrase("Its force touches the friction circle, on the side where it resists the turning.")
_TORQUE = Phrase("Take moments about {point}, to find the torque {torque}.")
_WHY_TORQUE = Phrase(
    "The torque balances all the other moments on the drive. Moments and arms count as positive anticlockwise."
)
_ABOUT = Phrase("torque that the drive must give")
_FRICTION = Phrase("friction in the bearing")

TORQUE = "M_d"


def draw_drive(desk: Desk, bearing: Contact, given: Sequence[Acting]) -> tuple[Reaction, Real]:
    """Returns the bearing's reaction and the torque."""
    s, pivot = desk.s, desk.name(bearing.point)
    body = FreeBody(desk, "drive", _TITLE())
    why = f"{_WHY_FREE()} {_WHY_TOUCH()}" if bearing.is_rough_pin else _WHY_FREE()
    with s.step(_FREE(point=pivot), why=why):
        with body.panel():
            body.draw([bearing.on], [bearing])
            loads = body.load(given)
        if sum(isinstance(load, Force) for _, load in loads) > 1:
            polygon = Polygon(desk, "forces 1", _FORCES())
            start, tip = polygon.lay_off(loads)
            reaction = at_pin(bearing, polygon.measure(bearing, tip, start))
        else:
            only = next((load for _, load in loads if isinstance(load, Force)), None)
            reaction = at_pin(bearing, -total(given), abs(only.size) if only else None)
            desk.reaction(bearing, reaction.force.size)
        with body.panel(), s.styled(colour="red"):
            body.load(reaction.on(bearing.on, bearing))
    with s.step(_TORQUE(point=pivot, torque=TORQUE), why=_WHY_TORQUE()), body.panel():
        if bearing.is_rough_pin:
            loads.append(rubbing := bearing.rubbing(reaction.force.size, bearing.on))
            desk.calculate(rubbing.label, rubbing.load.moment_about(bearing.point), desk.moment_unit, _FRICTION())
        torque = -desk.moments(loads, body[bearing.point])
        desk.board.calculate(TORQUE, torque, desk.moment_unit, _ABOUT(), name="torque")
        with s.styled(colour="red"):
            body.load([Acting(TORQUE, Couple(bearing.point, torque))])
        s.mark.remark(TORQUE, value=torque, unit=desk.moment_unit)
    return reaction, torque
