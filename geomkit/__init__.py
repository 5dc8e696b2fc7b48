"""Exact geometric constructions, checked and drawn step by step."""

from geomkit.api.plate import Plate
from geomkit.api.sketch import Sketch
from geomkit.constraints.solution import ConflictError
from geomkit.drawing.charts.flowchart import Flowchart
from geomkit.drawing.charts.plot import Plot
from geomkit.drawing.view import View
from geomkit.errors import ConstructionError, GeomkitError, GeomkitWarning, InputError
from geomkit.exact import (
    Real,
    atan2,
    cbrt,
    cos,
    degrees,
    maximum,
    minimum,
    number,
    pi,
    radians,
    sign,
    sin,
    sqrt,
    tan,
    where,
)
from geomkit.formats.tables.reading import read_table
from geomkit.formats.tables.writing import write_table
from geomkit.geometry.conditions import (
    collinear,
    concyclic,
    equal,
    less_than,
    on,
    parallel,
    perpendicular,
    tangent,
)
from geomkit.geometry.loads import Force
from geomkit.geometry.measures import angle, distance
from geomkit.geometry.shapes import Arc, Circle, Line, Point, Ray, Segment, Shape, Vector
from geomkit.importers.loading import load
from geomkit.methods.inputs import Input, Inputs
from geomkit.methods.method import Command, Figure, Method
from geomkit.methods.printed import Cell, Erratum
from geomkit.methods.registry import method
from geomkit.record.style import Math

__all__ = [
    "Arc",
    "Cell",
    "Circle",
    "Command",
    "ConflictError",
    "ConstructionError",
    "Erratum",
    "Figure",
    "Flowchart",
    "Force",
    "GeomkitError",
    "GeomkitWarning",
    "Input",
    "InputError",
    "Inputs",
    "Line",
    "Math",
    "Method",
    "Plate",
    "Plot",
    "Point",
    "Ray",
    "Real",
    "Segment",
    "Shape",
    "Sketch",
    "Vector",
    "View",
    "angle",
    "atan2",
    "cbrt",
    "collinear",
    "concyclic",
    "cos",
    "degrees",
    "distance",
    "equal",
    "less_than",
    "load",
    "maximum",
    "method",
    "minimum",
    "number",
    "on",
    "parallel",
    "perpendicular",
    "pi",
    "radians",
    "read_table",
    "sign",
    "sin",
    "sqrt",
    "tan",
    "tangent",
    "where",
    "write_table",
]
