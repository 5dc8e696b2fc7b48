"""What a mark states: never a unit that its number is known not to be in."""

from contextlib import suppress

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import Real, degrees
from geomkit.record.record import Record
from geomkit.record.units.inference import SHARE, Inferred, inference_of
from geomkit.record.units.mixing import may_be_to_scale, warn_of_label, warn_of_use
from geomkit.text.sentences import units as say
from geomkit.text.unit_algebra import are_of_two_kinds, decades, is_mechanical, powers_of, without_remark
from geomkit.text.units import conversion


def measured_in(record: Record, length: Real, unit: str) -> tuple[Real, str]:
    """A length of the present diagram, converted to `unit` if one is asked for."""
    return _converted(record, length, record.diagrams[record.diagram].unit, unit)


def given_in(record: Record, value: Real, unit: str, kind: str) -> tuple[Real, str]:
    """A dimension's own value. Only a bare input or a bare measure is converted."""
    wanted = unit or record.diagrams[record.diagram].unit
    if _is_a_distance(record, value, wanted):
        return measured_in(record, value, unit)
    if not (own := other_unit(record, value, wanted)):
        return value, unit
    found = inference_of(record).of(value)
    if exact.kind(value) in ("add", "sub", "mul", "div") or (found and found.constants):
        return value, unit or noted_in(record, value, wanted, kind)
    if not unit and are_of_two_kinds(own, wanted):
        return value, own
    return _converted(record, value, own, wanted)


def in_degrees(record: Record, angle: Real) -> Real:
    """An angle is in radians, unless it is known to be in another unit."""
    inference = inference_of(record)
    found = inference.of(angle) if exact.owner(angle) is record else None
    if found and found.clashes_with(inference.declared("rad")):
        with suppress(InputError):
            return angle * conversion(inference.spelled(found), "deg")
    return degrees(angle)


def noted_in(record: Record, value: Real, unit: str, kind: str) -> str:
    """The unit to write after a note's value, which is left as it is."""
    if not (own := other_unit(record, value, unit)):
        return unit
    if are_of_two_kinds(own, unit):
        warn_of_label(record, say.MARK_IN_OTHER_UNIT(kind=kind, own=own, unit=unit), say.WRITTEN_IN(unit=own))
    else:
        warn_of_use(record, value, unit, say.MARKS_VALUE(kind=kind))
    return own


def other_unit(record: Record, value: Real, stated: str) -> str | None:
    """The unit that a number is in, where that is known and isn't the `stated` one."""
    if not stated or exact.owner(value) is not record:
        return None
    # Constants may have any unit, so only an input as it stands is known to be of another kind.
    if (own := declared_unit(record, value)) and are_of_two_kinds(own, stated):
        return own
    inference = inference_of(record)
    found = inference.of(value)
    if not found or found.scaling > SHARE or may_be_to_scale(record, record.diagram, found):
        return None
    return inference.spelled(found) if found.clashes_with(inference.declared(stated)) else None


def known_unit(record: Record, value: Real) -> str:
    """That of the input or result which the number is, or else the one that it can only be in, if any."""
    if exact.owner(value) is not record:
        return ""
    results = (result.unit for result in record.results.values() if result.value is value)
    if stated := declared_unit(record, value) or next(results, ""):
        return stated
    inference = inference_of(record)
    found = inference.of(value)
    return inference.spelled(found) if found and found.powers and found.scaling <= SHARE else ""


def declared_unit(record: Record, value: Real) -> str:
    """That of the input which the number is, if it is one."""
    return next((parameter.unit for parameter in record.parameters.values() if parameter.node is value), "")


def _is_a_distance(record: Record, value: Real, wanted: str) -> bool:
    """It is in the diagram's unit, whatever constants went into its points' coordinates."""
    if exact.kind(value) != "sqrt" or exact.owner(value) is not record:
        return False
    found = inference_of(record).of(value)
    drawn = powers_of(record.diagrams[record.diagram].unit)
    if not found or not found.powers or decades(found.powers, drawn) is None:
        return False
    by_hand = found.powers == drawn and found.converting(decades(drawn, powers_of(wanted)) or 0)
    return not by_hand and not found.clashes_with(Inferred(drawn))


def _converted(record: Record, value: Real, own: str, wanted: str) -> tuple[Real, str]:
    unit = without_remark(wanted)
    if not own or not unit or own in (unit, wanted):
        return value, wanted
    try:
        return value * conversion(own, unit), wanted
    except InputError:
        if not is_mechanical(unit):
            return value, wanted
        warn_of_label(record, say.NOT_CONVERTIBLE(own=own, unit=wanted), say.WRITTEN_IN(unit=own))
        return value, own
