"""The unit of a force polygon, from those of its loads."""

from collections.abc import Sequence

from geomkit import exact
from geomkit.exact import Real, serial, walk
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.shapes import Shape
from geomkit.geometry.traits import Trait
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record
from geomkit.record.units.inference import TOLERANCE, Inferred, inference_of
from geomkit.record.units.mixing import warn_of_label
from geomkit.record.units.stating import declared_unit, known_unit
from geomkit.text.lists import chained
from geomkit.text.sentences import units as say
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
        added = chained([say.LOAD_IN_UNIT(load=label, unit=unit) for label, unit in units.values()])
        warn_of_label(record, say.POLYGON_ADDS(loads=added), say.POLYGON_WRONG())
        return ""
    ((label, unit),) = units.values()
    if asked not in (None, unit):
        fact = say.LOAD_IN_OTHER_UNIT(load=label, own=unit, unit=asked)
        warn_of_label(record, fact, say.POLYGON_IN(unit=unit))
    return unit


def unit_in(record: Record, subject: Shape | Real) -> str:
    """That of a number, a force, or a shape's diagram, or "" if it can't be told."""
    if isinstance(subject, Force):
        return _unit_of_load(record, subject) or ""
    if isinstance(subject, Real | Couple):
        return known_unit(record, subject if isinstance(subject, Real) else subject.moment)
    entry = record.entry_of(subject)
    return record.diagrams[entry.diagram if entry else record.diagram].unit


def _unit_of_load(record: Record, load: Force) -> str | None:
    """None where it can't be told, and "" where nothing speaks for any unit."""
    if declared := declared_unit(record, load.size) or _unit_found_in(record, load):
        return declared
    if exact.owner(load.size) is not record:
        return ""
    # An input with no unit may be a ratio, or the factor of a conversion.
    as_ratio, as_factor = (inference_of(record, by_value=flag).of(load.size) for flag in (False, True))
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
    return "N" if is_plain or any(found.converting(way) for way in ways if way) else None


def _force_unit(found: Inferred, powers: Powers) -> str | None:
    own = sorted(word for word, _ in powers if kind_of_unit(word) == "N")
    apart = {unit: decades(powers, powers_of(unit)) or 0 for unit in (*own, *_METRIC, *_OTHERS)}
    sizes = [size if power > 0 else -size for size, power in found.constants]
    if converted := _converted_to(found, [*own, *_METRIC]):
        may_be_a_lever = converted != "N" and apart[converted] <= -3 and max(sizes) >= 2  # F * 600 / 1000
        return None if may_be_a_lever else converted
    if any(abs(size - apart[unit]) < TOLERANCE for size in sizes for unit in _OTHERS if apart[unit]):
        return None  # 0.225 is as likely a coefficient as the factor from N to lbf
    if any(size > apart["N"] >= 3 for size in sizes):
        # 1500 may be 1.5 × 1000. A torque in N·m over a diameter in mm is usually written with 2000.
        return "N" if own == ["N"] else None
    return next((unit for unit in apart if not apart[unit]), None)


def _converted_to(found: Inferred, units: Sequence[str]) -> str | None:
    """The unit whose real factor takes up most of its constants, if there is one."""
    apart = {unit: decades(found.powers or frozenset(), powers_of(unit)) for unit in units}
    counts = {unit: found.converting(size) for unit, size in apart.items() if size}
    return max(counts, key=counts.__getitem__) if any(counts.values()) else None


def _weight(mass: Inferred) -> Inferred:
    """With kgf for kg, so that 9.81 is the factor to N."""
    return mass._replace(powers=product(mass.powers or frozenset(), _GRAVITY, 1))


def _inputs_not_in_newtons(record: Record, load: Force) -> list[Parameter]:
    nodes = set(map(serial, walk([load.size])))
    inputs = [given for given in record.parameters.values() if given.unit and serial(given.node) in nodes]
    return [given for given in inputs if 0 not in (decades_to_newtons(powers_of(given.unit)) or {0})]


def _warn_of_doubt(record: Record, load: Force, label: str, asked: str | None) -> None:
    sources = _inputs_not_in_newtons(record, load)
    mentions = [say.UNIT_FROM_INPUT(unit="", name=source.name) for source in sources]
    if any(mention in notice for mention in mentions for notice in record.notices):
        return  # the mix that caused it has had its warning
    if sources:
        fact = say.LOAD_FROM_INPUT_UNCLEAR(load=label, name=sources[0].name, unit=sources[0].unit)
    else:
        fact = say.LOAD_UNCLEAR(load=label)
    warn_of_label(record, fact, say.CONVERT_LOAD(unit=asked) if asked else say.GIVE_POLYGON_UNIT())


def _unit_found_in(record: Record, load: Force) -> str:
    """That of the polygon which found this force, if one did."""
    entry = record.entry_of(load)
    if not entry or not entry.name or len(record.diagrams) < 2:
        return ""
    for side in record.entries:
        is_its_side = isinstance(side.value, Side) and side.value.size is load.size
        if is_its_side and side.operation.has(Trait.FINDS_FORCE) and side.style.label == entry.name:
            return record.diagrams[side.diagram].unit
    return ""
