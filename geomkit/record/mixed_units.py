from geomkit.record.units import trust_units, trusting_units, warn_of_mixed_units, warn_of_use  # noqa: F401  # MOVED
