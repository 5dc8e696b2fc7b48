"""The unit of a force polygon, from those of its loads."""

from collections.abc import Sequence
from contextlib import suppress

from geomkit.errors import InputError
from geomkit.exact import rough_float
from geomkit.sketch.inferred_units import unit_of
from geomkit.sketch.items import Entry
from geomkit.sketch.record import Record
from geomkit.sketch.stated_units import declared_unit, inputs_of, may_be_converted, warn_of_label
from geomkit.sketch.unit_algebra import decades, kind_of_unit, powers_of
from geomkit.sketch.units import conversion
from geomkit.statics.loads import Force, Side

_BY_SIZE = {-3: "mN", 0: "N", 3: "kN", 6: "MN"}


def polygon_unit(record: Record, loads: Sequence[Force], labels: Sequence[str], asked: str | None) -> str:
    """A load of no known unit is taken to be in that of the rest. Loads in two units leave it with none."""
    units: dict[str, tuple[str, str]] = {}
    for load, label in zip(loads, labels, strict=True):
        if unit := _unit_of_load(record, load, asked):
            units.setdefault(_plain(unit), (label, unit))
    if len(units) > 1:
        listed = " and ".join(f"{label} in {unit}" for label, unit in units.values())
        outcome = "their sum and the forces found are wrong, and are written with no unit. Convert the loads"
        warn_of_label(record, f"the force polygon adds {listed}", outcome)
        return ""
    if units:
        ((plain, (label, unit)),) = units.items()
        if asked is None:
            return unit if unit.isalpha() else plain
        if asked and _plain(asked) != plain:
            warn_of_label(record, f"the load {label} is in {unit}, not {asked}", f"the polygon is in {unit}")
            return unit
    if asked is not None:
        return asked
    sources = (each for load in loads for each in inputs_of(record, load.size))
    if other := next((each for each in sources if each.unit != "N" and kind_of_unit(each.unit) == "N"), None):
        fact = f"the loads are computed from {other.name} in {other.unit}, but their own unit can't be told"
        warn_of_label(record, fact, "the polygon is written with none. Give it unit=")
        return ""
    return "N"


def _unit_of_load(record: Record, load: Force, asked: str | None) -> str | None:
    size = load.size
    own: str | None
    if own := declared_unit(record, size) or _unit_found_in(record, load):
        return own
    if asked and (own := unit_of(record, size, asked)):
        return asked if may_be_converted(record, size) else own
    # Asked for a unit far from all others, it gives the true one unless constants amount to a conversion.
    if (own := unit_of(record, size, "μN")) and own != "μN":
        return own
    if (own := unit_of(record, size, "N")) or not (own := unit_of(record, size)):
        return own
    return own if _plain(own) in _BY_SIZE.values() else None  # a mass times an acceleration


def _unit_found_in(record: Record, load: Force) -> str:
    """That of the polygon which found this force, if one did."""
    entry = record.entry_of(load)
    for each in record.all(Entry) if entry and entry.name and len(record.diagrams) > 1 else ():
        is_its_side = isinstance(each.value, Side) and each.value.size is load.size
        if is_its_side and each.operation.name == "closing_side" and entry and each.style.label == entry.name:
            return record.diagrams[each.diagram].unit
    return ""


def _plain(unit: str) -> str:
    """N for MPa·mm², and kN for кН."""
    if (apart := decades(powers_of(unit), powers_of("N"))) is not None:
        return next((name for size, name in _BY_SIZE.items() if size == apart), unit)
    with suppress(InputError):
        factor = rough_float(conversion(unit, "N"))
        return next((name for size, name in _BY_SIZE.items() if factor == 10.0**size), unit)
    return unit
