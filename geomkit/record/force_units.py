from geomkit.record.units import polygon_unit  # noqa: F401  # MOVED
