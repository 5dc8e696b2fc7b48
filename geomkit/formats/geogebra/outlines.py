"""A region's boundary as the corners of a polygon, since GeoGebra fills no chain of arcs."""

from geomkit.errors import GeomkitError
from geomkit.formats.geogebra.expressions import Expressions
from geomkit.geometry.shapes import Arc, Conic, Point, Round, Shape, find_all, rough_position

_CHORDS = 24  # to an arc, circle or ellipse


def corners(boundary: tuple[Shape, ...], write: Expressions) -> list[Point | str]:
    """Each piece runs whichever way leaves the shorter gaps, as on a plate."""
    pieces = [piece for piece in (_piece(shape, write) for shape in boundary) if piece[0]]

    def chained(first_way: int) -> tuple[float, list[Point | str]]:
        found: list[Point | str] = []
        ends: list[complex] = []
        for points, (start, end) in pieces:
            way = first_way if not ends else 1 if abs(ends[-1] - start) <= abs(ends[-1] - end) else -1
            found += points[::way]
            ends += (start, end)[::way]
        return sum(abs(ends[place] - ends[place - 1]) for place in range(0, len(ends), 2)), found

    return min(map(chained, (1, -1)), key=lambda chain: chain[0])[1]


def _piece(shape: Shape, write: Expressions) -> tuple[list[Point | str], tuple[complex, complex]]:
    if isinstance(shape, Round | Conic):
        path = write.text(shape)
        samples: list[Point | str] = [f"Point[{path}, {step} / {_CHORDS}]" for step in range(_CHORDS + 1)]
        if isinstance(shape, Arc):
            return samples, (rough_position(shape.start), rough_position(shape.end))
        return samples[:-1], (0j, 0j)
    points = [point for point in find_all(Point, shape) if exists(point)]
    return list(points), (rough_position(points[0]), rough_position(points[-1])) if points else (0j, 0j)


def exists(point: Point) -> bool:
    """A curve's sample may not."""
    try:
        rough_position(point)
    except GeomkitError:
        return False
    return True
