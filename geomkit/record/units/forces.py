"""The unit of a force polygon, from those of its loads."""

from collections.abc import Sequence

from geomkit import exact
from geomkit.exact import walk
from geomkit.geometry.loads import Force, Side
from geomkit.record.items import Entry
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record
from geomkit.record.units.inference import TOLERANCE, Inferred, inference_of
from geomkit.record.units.stating import declared_unit, warn_of_label
from geomkit.text.unit_algebra import Powers, decades, decades_to_newtons, kind_of_unit, powers_of, product

_NEWTON, _GRAVITY = powers_of("N"), powers_of("kgf/kg")
_METRIC = ("N", "kN", "MN")
_OTHERS = ("kgf", "tf", "lbf", "kip")


def polygon_unit(record: Record, loads: Sequence[Force], labels: Sequence[str], asked: str | None) -> str:
    """A load that no unit goes into is taken to be in that of the rest. Any doubt leaves it with none."""
    units: dict[float | str, tuple[str, str]] = {}
    for load, label in zip(loads, labels, strict=True):
        unit = _unit_of_load(record, load) if asked is None else _unit_despite(record, load, asked)
        if unit is None:
            _warn_of_doubt(record, load, label, asked)
            return ""
        if unit:
            apart = decades(powers_of(unit), _NEWTON)
            units.setdefault(unit if apart is None else apart, (label, unit))
    if not units:
        return "N" if asked is None else asked
    if len(units) > 1:
        listed = " and ".join(f"{label} in {unit}" for label, unit in units.values())
        outcome = "their sum and the forces found are wrong, and are written with no unit. Convert the loads"
        warn_of_label(record, f"the force polygon adds {listed}", outcome)
        return ""
    ((label, unit),) = units.values()
    if asked not in (None, unit):
        warn_of_label(record, f"the load {label} is in {unit}, not {asked}", f"the polygon is in {unit}")
    return unit


def _unit_of_load(record: Record, load: Force) -> str | None:
    """None where it can't be told, and "" where nothing speaks for any unit."""
    if declared := declared_unit(record, load.size) or _unit_found_in(record, load):
        return declared
    if exact.owner(load.size) is not record:
        return ""
    # An input with no unit may be a ratio, or the factor of a conversion.
    as_ratio, as_factor = (inference_of(record, by_value=each).of(load.size) for each in (False, True))
    if as_ratio is None:
        return None if _inputs_not_in_newtons(record, load) else ""
    own, converted = _told(as_ratio), as_factor and _told(as_factor)
    if own is None or converted == "N":
        return converted
    return own if converted in (None, own) else None


def _unit_despite(record: Record, load: Force, asked: str) -> str | None:
    """The unit that was asked for, unless the load can't be in it."""
    if not kind_of_unit(asked):
        return asked
    if own := declared_unit(record, load.size) or _unit_found_in(record, load):
        return own if kind_of_unit(own) and decades(powers_of(own), powers_of(asked)) != 0 else asked
    found = inference_of(record).of(load.size) if exact.owner(load.size) is record else None
    if found and _converted_to(_weight(found), _METRIC):
        found = _weight(found)
    return _told(found) if found and found.clashes_with(Inferred(powers_of(asked))) else asked


def _told(found: Inferred) -> str | None:
    if not found.powers:
        return ""
    if decades(found.powers, _NEWTON) is not None:
        return _force_unit(found, found.powers)
    if weight := _converted_to(_weight(found), _METRIC):
        return weight
    # Constants stand for the lengths or accelerations that it lacks, so only the usual newton is stated.
    if not (ways := decades_to_newtons(found.powers)):
        return ""
    is_plain = 0 in ways and not found.converting(-3) and not found.converting(-6)
    return "N" if is_plain or any(found.converting(each) for each in ways if each) else None


def _force_unit(found: Inferred, powers: Powers) -> str | None:
    own = sorted(word for word, _ in powers if kind_of_unit(word) == "N")
    apart = {each: decades(powers, powers_of(each)) or 0 for each in (*own, *_METRIC, *_OTHERS)}
    sizes = [size if power > 0 else -size for size, power in found.constants]
    if converted := _converted_to(found, [*own, *_METRIC]):
        may_be_a_lever = converted != "N" and apart[converted] <= -3 and max(sizes) >= 2  # F * 600 / 1000
        return None if may_be_a_lever else converted
    if any(abs(size - apart[each]) < TOLERANCE for size in sizes for each in _OTHERS if apart[each]):
        return None  # 0.225 is as likely a coefficient as the factor from N to lbf
    if any(size > apart["N"] >= 3 for size in sizes):
        # 1500 may be 1.5 × 1000. A torque in N·m over a diameter in mm is usually written with 2000.
        return "N" if own == ["N"] else None
    return next((each for each in apart if not apart[each]), None)


def _converted_to(found: Inferred, units: Sequence[str]) -> str | None:
    """The unit whose real factor takes up most of its constants, if there is one."""
    apart = {each: decades(found.powers or frozenset(), powers_of(each)) for each in units}
    counts = {each: found.converting(size) for each, size in apart.items() if size}
    return max(counts, key=counts.__getitem__) if any(counts.values()) else None


def _weight(mass: Inferred) -> Inferred:
    """With kgf for kg, so that 9.81 is the factor to N."""
    return mass._replace(powers=product(mass.powers or frozenset(), _GRAVITY, 1))


def _inputs_not_in_newtons(record: Record, load: Force) -> list[Parameter]:
    nodes = {exact.serial(each) for each in walk([load.size])}
    inputs = (each for each in record.parameters.values() if each.unit and exact.serial(each.node) in nodes)
    return [each for each in inputs if 0 not in (decades_to_newtons(powers_of(each.unit)) or {0})]


def _warn_of_doubt(record: Record, load: Force, label: str, asked: str | None) -> None:
    sources = _inputs_not_in_newtons(record, load)
    if any(f"(from {each.name})" in notice for each in sources for notice in record.notices):
        return  # the mix that caused it has had its warning
    source = f", which comes from {sources[0].name} in {sources[0].unit}," if sources else ""
    remedy = f"Convert the load to {asked}" if asked else "Give it unit="
    fact = f"the unit of the load {label}{source} can't be told"
    warn_of_label(record, fact, f"the polygon is written with none. {remedy}")


def _unit_found_in(record: Record, load: Force) -> str:
    """That of the polygon which found this force, if one did."""
    entry = record.entry_of(load)
    for each in record.all(Entry) if entry and entry.name and len(record.diagrams) > 1 else ():
        is_its_side = isinstance(each.value, Side) and each.value.size is load.size
        if is_its_side and each.operation.name == "closing_side" and entry and each.style.label == entry.name:
            return record.diagrams[each.diagram].unit
    return ""
