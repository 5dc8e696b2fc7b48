from geomkit.exact.arrays import ExactRows as Doubts  # noqa: F401  # MOVED
