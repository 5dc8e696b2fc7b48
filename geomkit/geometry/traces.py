"""Operations that make sampled curves and regions."""

from itertools import chain

from geomkit.errors import InputError
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Conic, Point, Polygon, Region, Round, Segment, Trace
from geomkit.geometry.traits import Calculation, Pencil, Trait
from geomkit.text.phrase import Phrase


@operation(
    Phrase("a curve through computed points"),
    tool="curve",
    traits=Trait.HAS_GAPS,
    instrument=Calculation(Phrase("Plot {name} through calculated points.")),
)
def trace(samples: tuple[Point, ...], closed: bool = False) -> Trace:
    if len(samples) < 2:
        raise InputError("A curve needs two samples or more.")
    return Trace(samples, closed)


@operation(
    Phrase("a region"),
    instrument=Pencil(Phrase("Outline {name}, along {boundaries}.")),
)
def region(boundaries: tuple[tuple[Point | Segment | Round | Polygon | Conic | Trace, ...], ...]) -> Region:
    if not boundaries or not all(boundaries):
        raise InputError("A region needs a boundary.")
    if any(isinstance(piece, Conic) and piece.kind != "ellipse" for piece in chain(*boundaries)):
        raise InputError("Of the conics, only an ellipse can bound a region.")
    return Region(boundaries)
