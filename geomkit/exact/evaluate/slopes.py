from geomkit.exact.arrays import slopes  # noqa: F401  # MOVED
