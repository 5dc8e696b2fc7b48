from geomkit.exact.arrays import Floats, Mask  # noqa: F401  # MOVED
