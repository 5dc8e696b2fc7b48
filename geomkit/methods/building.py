from geomkit.methods.method import build, declarations  # noqa: F401  # MOVED
