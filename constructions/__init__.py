"""The papers' methods, one package to a paper, written with geomkit's public API."""

# The commands that the methods bring, with their help, so that `geomkit --help` need not load any method.
GEOMKIT_COMMANDS = {
    "brake-shoe": {"forecast": "brake-shoe wear fitted to measurements, and the distance left"}
}
