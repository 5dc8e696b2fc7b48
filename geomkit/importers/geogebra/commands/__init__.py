"""GeoGebra's commands, under the names that its files use. Importing a module registers its own."""

from geomkit.importers.geogebra.commands import (
    circles,
    conics,
    equality,
    intersections,
    lines,
    logic,
    measures,
    membership,
    motions,
    paths,
    points,
)
from geomkit.importers.geogebra.context import COMMANDS

__all__ = [
    "COMMANDS", "circles", "conics", "equality", "intersections", "lines", "logic", "measures", "membership",
    "motions", "paths", "points",
]  # fmt: skip
