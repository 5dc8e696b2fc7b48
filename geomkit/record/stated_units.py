from geomkit.record.units import given_in, in_degrees, measured_in, noted_in  # noqa: F401  # MOVED
