"""GeoGebra's commands, under the names that its files use. Importing a module registers its own."""

from geomkit.geometry.operation import OPERATIONS
from geomkit.importers.geogebra.commands import (  # noqa: F401
    circles,
    conics,
    equality,
    intersections,
    lines,
    logic,
    measures,
    motions,
    paths,
    points,
)
from geomkit.importers.geogebra.forms import COMMANDS, adopt, derive
from geomkit.importers.geogebra.values import Sector

__all__ = ["COMMANDS"]

_SYNONYMS = {
    "Center": ["Centre", "Midpoint"],
    "CircleArc": ["CircularArc"],
    "LineBisector": ["PerpendicularBisector"],
}

# Last, so that a form that also follows GeoGebra's own course along the result is found first.
for _operation in OPERATIONS.values():
    adopt(_operation, _SYNONYMS)

# A sector takes the arguments of its arc.
derive("CircleSector CircularSector", "CircleArc", Sector)
derive("CircumcircleSector CircumcircularSector", "CircumcircleArc", Sector)
derive("Sector", "Arc", Sector)
