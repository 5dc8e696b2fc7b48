"""Operations as GeoGebra's own commands, where those mean the same."""

from typing import Any

from geomkit import exact
from geomkit.errors import GeomkitError
from geomkit.exact import Comparison, nearest_float, walk
from geomkit.formats.geogebra.expressions import Call, Expressions, decimal
from geomkit.geometry.crossings import candidates
from geomkit.geometry.measures import distance
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import Arc, Circle, Conic, Line, Point, Polygon, Round, Straight
from geomkit.importers.geogebra.commands.paths import rough
from geomkit.record.items import Entry

_COMMANDS = {
    "midpoint": "Midpoint a b",
    "centre": "Center circle",
    "line": "Line a b",
    "parallel": "Line through line",
    "perpendicular": "OrthogonalLine through line",
    "perpendicular_bisector": "LineBisector a b",
    "angle_bisector": "AngularBisector a vertex b",
    "circle_through": "Circle centre through",
    "circumcircle": "Circle a b c",
    "incircle": "Incircle a b c",
    "arc": "CircleArc centre start end",
    "rotate": "Rotate shape angle about",
    "reflect": "Mirror shape mirror",
    "translate": "Translate shape by",
    "dilate": "Dilate shape ratio about",
}


def command_for(entry: Entry, write: Expressions, points: list[complex]) -> Call | None:
    """`points` are where the points written so far are."""
    name, given = entry.operation.name, entry.arguments
    if name == "meet":
        return _meet(entry, write, points)
    if name == "transfer":
        return write.call(
            "Circle", given["centre"], f"Distance[{write.text(given['a'])}, {write.text(given['b'])}]"
        )
    if name == "foot":
        line = write.text(_whole(given["line"]))
        return "Intersect", f"OrthogonalLine[{write.text(given['source'])}, {line}]", line
    if name not in _COMMANDS or given.get("external") or isinstance(given.get("shape"), Polygon | Arc):
        return None
    command, *keys = _COMMANDS[name].split()
    return write.call(command, *(given[key] for key in keys))


def _whole(curve: Any) -> Any:
    if isinstance(curve, Straight) and not isinstance(curve, Line):
        return Line(curve.start, curve.end, curve.direction)
    return curve


def _meet(entry: Entry, write: Expressions, points: list[complex]) -> Call | None:
    given: dict[str, Any] = entry.arguments
    a, b, point = given["a"], given["b"], entry.value
    assert isinstance(point, Point)
    if isinstance(a, Conic) or isinstance(b, Conic):
        if not any(exact.kind(each) == "root" for each in walk(point, stop=write.known)):
            return None
        if isinstance(a, Polygon) or isinstance(b, Polygon):
            polygon, conic = (a, b) if isinstance(a, Polygon) else (b, a)
            a, b = min(polygon.edges, key=lambda edge: nearest_float(distance(point, edge))), conic
        return write.call("Intersect", a, b, f"({', '.join(decimal(nearest_float(each)) for each in point)})")
    if not (isinstance(a, Straight | Round) and isinstance(b, Straight | Round)):
        return None
    try:
        found = candidates(a, b)
        places = [rough(each.point) for each in found]
    except GeomkitError:
        return None
    if isinstance(a, Straight) and isinstance(b, Straight):
        return (
            write.call("Intersect", a, b)
            if is_true(Comparison(a.direction.cross(b.direction), "!="))
            else None
        )
    # Floats can't be trusted with a tangency, and GeoGebra reorders points that coincide with earlier ones.
    radius = max(nearest_float(each.radius) for each in (a, b) if isinstance(each, Round))
    if len(found) != 2 or abs(places[0] - places[1]) < 1e-4 * radius:
        return None
    is_crowded = any(abs(each - other) < 1e-6 * radius for each in places for other in points)
    branch = next(
        (i for i, each in enumerate(found) if each.point.x is point.x and each.point.y is point.y), None
    )
    if branch is not None and not is_crowded and all(isinstance(each, Line | Circle) for each in (a, b)):
        # GeoGebra numbers a pair's points once, whichever curve a later command names first.
        if isinstance(a, Circle) and isinstance(b, Circle) and write.text(a) > write.text(b):
            a, b, branch = b, a, 1 - branch
        return write.call("Intersect", a, b, str(branch + 1))
    return None
