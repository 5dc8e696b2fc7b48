"""What a mark states: never a unit that its number is known not to be in."""

from geomkit.errors import InputError
from geomkit.exact import Real, degrees, walk
from geomkit.sketch.inferred_units import unit_of
from geomkit.sketch.mixed_units import warn_of_use
from geomkit.sketch.parameters import Parameter
from geomkit.sketch.record import Record
from geomkit.sketch.unit_algebra import kind_of_unit
from geomkit.sketch.units import conversion
from geomkit.sketch.wording import in_step


def measured_in(record: Record, length: Real, unit: str) -> tuple[Real, str]:
    """A length of the present diagram, converted to `unit` if one is asked for."""
    return _converted(record, length, record.diagrams[record.diagram].unit, unit)


def given_in(record: Record, value: Real, unit: str) -> tuple[Real, str]:
    """A dimension's own value, converted to `unit` or to the diagram's if it is known to be in another."""
    wanted = unit or record.diagrams[record.diagram].unit
    if not (own := other_unit(record, value, wanted)):
        return value, unit
    if not unit and kind_of_unit(own) != kind_of_unit(wanted):
        return value, own
    return _converted(record, value, own, wanted)


def in_degrees(record: Record, angle: Real) -> Real:
    """An angle is in radians, unless it is known to be in another unit."""
    own = other_unit(record, angle, "rad")
    return angle * conversion(own, "deg") if own and kind_of_unit(own) == "rad" else degrees(angle)


def noted_in(record: Record, value: Real, unit: str, kind: str) -> str:
    """The unit to write after a note's value, which is left as it is."""
    if not (own := other_unit(record, value, unit)):
        return unit
    if kind_of_unit(own) == kind_of_unit(unit):
        warn_of_use(record, value, unit, f"a mark's value ({kind})")
    else:
        warn_of_label(record, f"a mark's value ({kind}) is in {own}, not {unit}", f"it is written in {own}")
    return own


def other_unit(record: Record, value: Real, stated: str) -> str | None:
    """The unit that a number is in, where that is known and isn't the `stated` one."""
    if not stated or value._owner is None:
        return None
    if (own := unit_of(record, value, stated)) is None:
        # Constants may have any unit, so only an input as it stands is known to be of another kind.
        own = declared_unit(record, value)
        return own if len({kind_of_unit(own), kind_of_unit(stated)} - {None}) == 2 else None
    return own if own != stated and not may_be_converted(record, value) else None


def declared_unit(record: Record, value: Real) -> str:
    """That of the input which the number is, if it is one."""
    return next((each.unit for each in record.parameters.values() if each.node is value), "")


def inputs_of(record: Record, value: Real) -> list[Parameter]:
    nodes = {each._serial for each in walk([value])}
    return [each for each in record.parameters.values() if each.node._serial in nodes]


def may_be_converted(record: Record, value: Real) -> bool:
    """Whether one of its factors is an input with no unit, which may be that of a conversion."""
    factors = [value]
    for each in factors:
        factors += each._args if each._op in ("mul", "div", "neg") and len(factors) < 100 else ()
    serials = {each._serial for each in factors}
    return any(not each.unit and each.node._serial in serials for each in record.parameters.values())


def warn_of_label(record: Record, fact: str, outcome: str) -> None:
    """In the words of `mixed_units`, by which a replay knows to keep the warning."""
    record.notice(in_step(record.step, f"{fact}. A unit only labels a number, so {outcome}."))


def _converted(record: Record, value: Real, own: str, wanted: str) -> tuple[Real, str]:
    if not own or not wanted or own == wanted:
        return value, wanted
    try:
        return value * conversion(own, wanted), wanted
    except InputError:
        warn_of_label(record, f"a number in {own} can't be converted to {wanted}", f"it is written in {own}")
        return value, own
