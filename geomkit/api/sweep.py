from geomkit.sweep.arrays import sweep_arrays as sweep  # noqa: F401  # MOVED
