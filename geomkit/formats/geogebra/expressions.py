"""Numbers and shapes as GeoGebra's expressions, in terms of the objects that have been written so far."""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from itertools import count

from geomkit import exact
from geomkit.errors import GeomkitError
from geomkit.exact import KINDS, Comparison, Real, maximum, nearest_float, rough_float, sqrt, where
from geomkit.formats.formulas import NEGATION, PRODUCT, Formulas, Text
from geomkit.formats.geogebra.names import COMMAND_NAMES
from geomkit.geometry import shapes
from geomkit.geometry.shapes import Line, Point, Round, Shape, Vector, find_all

Call = tuple[str, ...]  # a command and its arguments, or else one expression

_LETTERS = "A-Za-zÀ-ÖØ-öø-ÿΑ-ΡΣ-Ωα-ορ-ωА-я"
_LABEL = re.compile(
    rf"[{_LETTERS}][{_LETTERS}0-9']*(_([{_LETTERS}0-9]|\{{[{_LETTERS}0-9]+\}})[{_LETTERS}0-9']*)?"
)
_RESERVED = frozenset(
    """x y z e i pi Pi deg rad true false xAxis yAxis zAxis exp ln log lg ld sinh cosh tanh coth sech csch
    asinh acosh atanh gamma beta psi erf random conjugate real imaginary nroot zeta If""".split()  # noqa: SIM905
)


class Expressions(Formulas):
    def __init__(self, names: Iterable[str], declare: Callable[[str, str], None]) -> None:
        super().__init__()
        self.labels: dict[int, str] = {}
        self.is_frozen = False  # some value could only be written as it is now
        self._declare = declare
        self._promised, self._taken, self._serials = set(names), set[str](), count(1)

    def label(self, name: str | None, stem: str = "n", *, braced: bool = False) -> str:
        """The name itself, if GeoGebra allows it and nothing has it yet.

        Only with braces is more than one letter a subscript, which matters where no caption hides the label.
        """
        label = name or ""
        if name and (not _LABEL.fullmatch(label) or (braced and re.search(r"_\w\w", label))):
            head, *rest = re.findall(rf"[{_LETTERS}0-9]+", name.replace("′", "p")) or [stem]
            label = head + (f"_{{{''.join(rest)}}}" if rest else "")
        while (
            not _LABEL.fullmatch(label)
            or _plain(label) in self._taken
            or label in _RESERVED
            or label in COMMAND_NAMES
            or (label != name and label in self._promised)
        ):
            head = label.partition("_")[0]
            label = f"{head if _LABEL.fullmatch(head) else stem}_{{{next(self._serials)}}}"
        self._taken.add(_plain(label))
        return label

    def learn(self, shape: Shape, label: str) -> None:
        self.labels[id(shape)] = label
        parts = {"x({})": shape.x, "y({})": shape.y} if isinstance(shape, Point) else {}
        for form, value in ({"Radius[{}]": shape.radius} if isinstance(shape, Round) else parts).items():
            if exact.arguments(value) and exact.serial(value) not in self.placed:
                self.place(value, form.format(label))

    def define(self, text: str) -> str:
        self._declare(label := self.label(None), text)
        return label

    def function(self, node: Real, args: list[Text]) -> Text:
        kind, texts = KINDS[exact.kind(node)], [arg.text for arg in args]
        if kind.arity is None:
            return self._frozen(node, args)
        if kind.name == "where":
            return Text(f"If[{_positive(exact.arguments(node)[0], args[0])}, {texts[1]}, {texts[2]}]")
        if kind.name == "sqrt" and (noise := _noise(exact.arguments(node)[0])):
            radicand = self.define(texts[0])
            return Text(f"If[{radicand} ≥ -{noise}, sqrt(Max[{radicand}, 0])]")
        if kind.name == "pow":
            return Text(f"If[{texts[0]} ≥ 0, ({texts[0]})^({texts[1]})]")
        name = kind.geogebra or kind.name
        return Text(f"{name}({', '.join(texts)})" if texts else name)

    def _frozen(self, node: Real, args: list[Text]) -> Text:
        """GeoGebra can't repeat a solver or a search for a root, so the value holds until an input moves."""
        self.is_frozen = True
        try:
            value = decimal(nearest_float(node))
            inputs = [nearest_float(arg) for arg in exact.arguments(node)]
        except GeomkitError:
            return Text("0 / 0", PRODUCT)
        moves = [
            f"abs({text.text} - ({decimal(now)})) / {decimal(max(1, abs(now)))}"
            for arg, text, now in zip(exact.arguments(node), args, inputs, strict=True)
            if not exact.is_constant(arg)
        ]
        return Text(f"If[{' + '.join(moves)} < 0.0000001, {value}]") if moves else Text(value, NEGATION)

    def text(self, value: object) -> str:
        """An argument for a command."""
        if isinstance(value, Real):
            return self(value).text
        if id(value) in self.labels:
            return self.labels[id(value)]
        assert isinstance(value, Shape)
        name, *arguments = self.spelled(value)
        return f"{name}[{', '.join(arguments)}]" if arguments else name

    def call(self, name: str, *arguments: object) -> Call:
        formulas = [arg for arg in arguments if isinstance(arg, Real | Point | Vector)]
        self.prepare(find_all(Real, tuple(arg for arg in formulas if id(arg) not in self.labels)))
        return (name, *(arg if isinstance(arg, str) else self.text(arg) for arg in arguments))

    def spelled(self, shape: Shape) -> Call:
        """Any shape from the formulas of its parts, for an operation that has no command of its own."""
        match shape:
            case Point():
                self.prepare(shape)
                return (f"({self(shape.x).text}, {self(shape.y).text})",)
            case Vector():
                return "Vector", *self.spelled(Point(*shape))
            case shapes.Segment():
                return self.call("Segment", shape.start, shape.end)
            case shapes.Ray():
                return self.call("Ray", shape.start, shape.end)
            case Line():
                return self.call("Line", shape.start, shape.direction)
            case shapes.Arc():
                return self.call("CircleArc", shape.centre, shape.start, shape.end)
            case Round():
                return self.call("Circle", shape.centre, shape.radius)
            case shapes.Polygon():
                return self.call("Polygon", *shape.vertices)
        assert isinstance(shape, shapes.Conic)
        origin, axis, a, b = shape.origin, shape.axis, shape.a, shape.b
        if shape.kind == "parabola":
            return self.call("Parabola", origin + axis * a, Line(origin - axis * a, origin, axis.turned()))
        if shape.kind == "hyperbola":
            reach = axis * sqrt(a * a + b * b)
            return self.call("Hyperbola", origin - reach, origin + reach, a)
        is_wide = Comparison(a - b, ">=")
        major = Vector(where(is_wide, axis.x, -axis.y), where(is_wide, axis.y, axis.x))
        reach = major * sqrt(abs(a * a - b * b))
        return self.call("Ellipse", origin - reach, origin + reach, maximum(a, b))


def decimal(value: float) -> str:
    return f"{Decimal(repr(value + 0.0)):f}".removesuffix(".0")


def _plain(label: str) -> str:
    return label.replace("{", "").replace("}", "")


def _noise(value: Real) -> str:
    """For a number that is now zero, how far rounding in GeoGebra's floats could take it."""
    terms = exact.arguments(exact.arguments(value)[0] if exact.kind(value) == "neg" else value)
    try:
        size = max(abs(rough_float(term)) for term in terms or [value])
        is_zero = abs(rough_float(value)) <= 1e-12 * size
        return decimal(float(f"{1e-12 * max(size, 1):.0e}")) if is_zero else ""
    except GeomkitError:
        return ""


def _positive(value: Real, text: Text) -> str:
    """GeoGebra takes numbers within 1e-8 of each other as equal, so a small one is scaled up first."""
    if exact.kind(value) in ("add", "sub", "neg") and float(noise := _noise(value) or 0) > 1e-9:
        return f"{text.text} > {noise}"
    try:
        size = abs(rough_float(value))
    except GeomkitError:
        size = 0
    is_small = 0 < size < 1e-6 and not _noise(value)
    return f"{text.within(PRODUCT)} / {decimal(float(f'{size:.0e}'))} > 0" if is_small else f"{text.text} > 0"
