"""Operations as GeoGebra's own commands, where those mean the same."""

import ast
import re
from typing import Any

from geomkit import exact
from geomkit.errors import GeomkitError
from geomkit.exact import Comparison, nearest_float, walk
from geomkit.formats.geogebra.expressions import Call, Expressions, decimal
from geomkit.geometry import shapes
from geomkit.geometry.crossings import candidates
from geomkit.geometry.measures import distance
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import Arc, Circle, Conic, Line, Point, Polygon, Round, Straight
from geomkit.geometry.traits import Trait
from geomkit.record.items import Entry


def command_for(entry: Entry, write: Expressions, points: list[complex]) -> Call | None:
    """The operation's own command. `points` are where those written so far are.

    There is none for an option that the command lacks, nor for the image of a polygon or an arc.
    """
    if entry.operation.has(Trait.CROSSING):
        return _intersect(entry, write, points)
    command, given = entry.operation.geogebra, dict(entry.arguments)
    words = re.findall(r"\w+", command)
    has_option = any(key not in words and value is not False for key, value in given.items())
    is_image = isinstance(entry.value, Polygon | Arc) and type(entry.value) in map(type, given.values())
    if not command or has_option or is_image:
        return None
    for key in dict.fromkeys(re.findall(r"whole\((\w+)\)", command)):
        given[key] = write.text(shapes.whole(given[key]))

    def argument(node: ast.expr) -> object:
        if isinstance(node, ast.Name):
            return given[node.id]
        name, parts = called(node)
        texts = [part if isinstance(part, str) else write.text(part) for part in parts]
        return texts[0] if name == "whole" else f"{name}[{', '.join(texts)}]"

    def called(node: ast.expr) -> tuple[str, list[object]]:
        assert isinstance(node, ast.Call) and isinstance(node.func, ast.Name), command
        return node.func.id, list(map(argument, node.args))

    name, parts = called(ast.parse(command, mode="eval").body)
    return write.call(name, *parts)


def _intersect(entry: Entry, write: Expressions, points: list[complex]) -> Call | None:
    """Only where GeoGebra is sure to find the same one of the common points."""
    given: dict[str, Any] = entry.arguments
    a, b, point = given["a"], given["b"], entry.value
    assert isinstance(point, Point)
    if isinstance(a, Conic) or isinstance(b, Conic):
        if not any(exact.kind(node) == "root" for node in walk(point, stop=write.known)):
            return None
        polygon, conic = (a, b) if isinstance(a, Polygon) else (b, a)
        if isinstance(polygon, Polygon):
            a, b = min(polygon.edges, key=lambda edge: nearest_float(distance(point, edge))), conic
        x, y = (decimal(nearest_float(value)) for value in point)
        return write.call("Intersect", a, b, f"({x}, {y})")
    if not (isinstance(a, Straight | Round) and isinstance(b, Straight | Round)):
        return None
    try:
        found = candidates(a, b)
        places = [shapes.rough_position(crossing.point) for crossing in found]
    except GeomkitError:
        return None
    if isinstance(a, Straight) and isinstance(b, Straight):
        do_cross = is_true(Comparison(a.direction.cross(b.direction), "!="))
        return write.call("Intersect", a, b) if do_cross else None
    # Floats can't be trusted with a tangency, and GeoGebra reorders points that coincide with earlier ones.
    radius = max(nearest_float(curve.radius) for curve in (a, b) if isinstance(curve, Round))
    if len(found) != 2 or abs(places[0] - places[1]) < 1e-4 * radius:
        return None
    is_crowded = any(abs(place - other) < 1e-6 * radius for place in places for other in points)
    is_it = [crossing.point.x is point.x and crossing.point.y is point.y for crossing in found]
    if any(is_it) and not is_crowded and all(isinstance(curve, Line | Circle) for curve in (a, b)):
        branch = is_it.index(True)
        # GeoGebra numbers a pair's points once, whichever curve a later command names first.
        if isinstance(a, Circle) and isinstance(b, Circle) and write.text(a) > write.text(b):
            a, b, branch = b, a, 1 - branch
        return write.call("Intersect", a, b, str(branch + 1))
    return None
