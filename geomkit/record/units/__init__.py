"""Which unit each number of a record is in, and warnings where two are mixed. A unit only labels a number."""

from geomkit.record.units.forces import polygon_unit, unit_in
from geomkit.record.units.mixing import trust_units, trusting_units, warn_of_mixed_units, warn_of_use
from geomkit.record.units.stating import given_in, in_degrees, known_unit, measured_in, noted_in

__all__ = [
    "given_in", "in_degrees", "known_unit", "measured_in", "noted_in", "polygon_unit", "trust_units",
    "trusting_units", "unit_in", "warn_of_mixed_units", "warn_of_use",
]  # fmt: skip
