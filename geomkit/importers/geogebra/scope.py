"""The value of a GeoGebra definition, among the objects that the file or a macro has so far."""

from collections import ChainMap
from collections.abc import MutableMapping, Sequence
from copy import copy
from typing import Any

from geomkit.errors import GeomkitError
from geomkit.exact import ONE, Real, number, pi, where
from geomkit.formats import limits
from geomkit.geometry.lines import line_along
from geomkit.geometry.shapes import ORIGIN, Point, Vector, either
from geomkit.importers.geogebra import values
from geomkit.importers.geogebra.commands import conics, lines
from geomkit.importers.geogebra.context import Context, Outputs
from geomkit.importers.geogebra.document import Definition, Element, Macro
from geomkit.importers.geogebra.forms import BRANCHING, COMMANDS, run
from geomkit.importers.geogebra.syntax import BINDINGS, COMPARING, Tree
from geomkit.importers.geogebra.values import Angle, Arrow, Function, SkippedError, Truth, as_number
from geomkit.text.sentences import geogebra as says

_CONSTANTS = {
    "π": pi, "pi": pi, "Pi": pi, "°": pi / 180, "deg": pi / 180, "rad": ONE,
    "true": values.TRUE, "false": values.FALSE,
}  # fmt: skip
_AXES = {"xAxis": Vector(1, 0), "yAxis": Vector(0, 1)}
_FUNCTIONS = ("function", "functionnvar", "functionconditional")


class Scope:
    """`names` holds each object's value, or the error for which it was skipped."""

    def __init__(self, context: Context, within: Macro | None = None) -> None:
        self.context, self.macros, self.within = context, context.document.macros, within
        self.names: MutableMapping[str, Any] = {}
        self.repeats = 0  # how often a sequence or function has this scope's trees evaluated

    def define(self, definition: Definition, outputs: Sequence[Element], place: int = 0) -> list[Any]:
        """The values of these outputs, of which the first is the definition's output number `place`."""
        element, tree = outputs[0], definition.tree
        if "3d" in element.type or element.type.startswith("quadric"):
            raise SkippedError(says.SOLID())
        if not any(output.exists for output in outputs):
            raise SkippedError(says.UNDEFINED())
        if tree is None:
            return [self.free(element)]
        if element.type in _FUNCTIONS and (tree.kind != "call" or tree.head.islower()):
            return [self.function(tree)]
        value = self.call(tree, outputs, place) if tree.kind == "call" else self.value(tree)
        if not isinstance(value, Outputs):
            return [value]
        if len(value) != len(outputs) > 1:  # a regular polygon keeps the labels of corners that it has lost
            points = (made for made in value if isinstance(made, Point))
            others = (made for made in value if not isinstance(made, Point))
            return [next(points if output.type == "point" else others, None) for output in outputs]
        return value[place:]

    def parts(self, definition: Definition) -> list[tuple[int, list[str]]]:
        """The groups of outputs that are made together, each with its place."""
        tree = definition.tree
        if tree and tree.kind == "call" and tree.head in BRANCHING and tree.head not in self.macros:
            return [(place, [label]) for place, label in enumerate(definition.labels) if label]
        return [(0, definition.labels)] if any(definition.labels) else []

    def free(self, element: Element) -> Any:
        match element.type:
            case "point":
                x, y, z = element.numbers(3)
                return Point(x / z, y / z)
            case "vector":
                return Arrow(Vector(*element.numbers(3)[:2]))
            case "numeric" | "angle":
                return element.numbers(1)[0]
            case "boolean":
                return values.TRUE if element.truth else values.FALSE
            case "line":
                return lines.line_of_equation(self.context, *element.numbers(3))
            case "conic":
                return conics.conic_of_matrix(self.context, *element.numbers(6))
        raise SkippedError(says.UNKNOWN_TYPE(type=limits.excerpt(element.type)))

    def value(self, tree: Tree) -> Any:
        if self.repeats:
            self.context.spend(1)
        match tree.kind:
            case "number" | "text":
                return tree.head
            case "name":
                return self.named(tree.head)
            case "call":
                made = self.call(tree)
                return made[0] if isinstance(made, Outputs) else made
            case "unreadable":
                raise SkippedError(tree.head)
            case "chain" if tree.head == ("=",):
                return self.curve(tree)
        parts = []
        for part in tree.parts:
            parts.append(self.value(part))  # a comprehension would cost a stack frame at each level
        if tree.kind == "chain":
            return self.chain(tree.head, parts)
        if tree.head == "-":
            return -parts[0] if isinstance(parts[0], Real) else values.arithmetic("*", -ONE, parts[0])
        if tree.head == "¬":
            return run(self.context, "¬", parts)
        if tree.head == "list":
            return parts
        first, second = map(as_number, parts)
        return Point(first, second) if tree.head == "pair" else ORIGIN + Vector.polar(first, second)

    def named(self, name: str) -> Any:
        if name in self.names:
            if isinstance(value := self.names[name], GeomkitError):
                raise SkippedError(says.DEPENDS(name=name))
            return value
        if name in _AXES:
            return line_along(ORIGIN, _AXES[name])
        if name not in _CONSTANTS:
            raise SkippedError(says.UNKNOWN_NAME(name=limits.excerpt(name)))
        return _CONSTANTS[name]

    def chain(self, operators: tuple[str, ...], parts: list[Any]) -> Any:
        if BINDINGS[operators[0]] == COMPARING:  # a < b < c
            return Truth.all(*map(self.comparison, operators, parts, parts[1:]))
        value = parts[0]
        for operator, other in zip(operators, parts[1:], strict=True):
            if operator == "=":
                raise SkippedError(says.THREE_SIDES())
            if operator == "^":
                value = values.power(value, as_number(other))
            elif operator in "∧∨":
                value = run(self.context, operator, [value, other])
            else:
                value = values.arithmetic(operator, value, other)
        return value

    def comparison(self, operator: Any, a: Any, b: Any) -> Any:
        if operator == "!=":
            return run(self.context, "¬", [self.comparison("==", a, b)])
        if operator in COMMANDS:
            return run(self.context, operator, [a, b])
        return Truth.that(as_number(a) - as_number(b), operator)

    def call(self, tree: Tree, outputs: Sequence[Element] = (), place: int = 0) -> Any:
        name, c = tree.head, self.context
        macro = self.macros.get(name)
        if macro and self.within and macro.place >= self.within.place:
            macro = None
        if name == "If" and len(tree.parts) >= 2:
            return self.conditional(tree.parts)
        if name == "Sequence" and len(tree.parts) in (4, 5) and tree.parts[1].kind == "name":
            return self.sequence(tree.parts)
        is_own = name in self.names and (name not in COMMANDS or isinstance(self.names[name], Function))
        if not (macro or is_own or name in COMMANDS):
            raise SkippedError(says.UNKNOWN_COMMAND(command=limits.excerpt(name)[1:-1]))
        arguments, was_proving = [], c.is_proving
        c.is_proving = was_proving or name in ("Prove", "ProveDetails")
        try:
            for part in tree.parts:
                if part.kind != "name" or part.head != "xOyPlane":  # newer files may name it
                    arguments.append(self.value(part))
        finally:
            c.is_proving = was_proving
        if macro:
            return self.macro(macro, arguments, outputs)
        if is_own:
            return self.applied(self.named(name), arguments)
        c.output, c.place = (outputs[0] if outputs else None), place
        return run(c, name, arguments)

    def applied(self, value: Any, arguments: list[Any]) -> Any:
        """A name before a bracket: a function's value, a list's element or a product."""
        if isinstance(value, list):
            return run(self.context, "Element", [value, *arguments])
        if len(arguments) not in (1, 2):
            raise SkippedError(says.SEVERAL_VARIABLES())
        other = arguments[0] if len(arguments) == 1 else Point(*map(as_number, arguments))
        if isinstance(value, Function):
            return value.at(as_number(other))
        return values.arithmetic("*", value, other)

    def bound(self, repeats: int, **variables: Real) -> "Scope":
        inner = copy(self)
        inner.names, inner.repeats = ChainMap(variables, self.names), max(1, self.repeats) * repeats
        return inner

    def function(self, tree: Tree) -> Function:
        variable = "x"
        if tree.kind == "chain" and tree.head == ("=",):
            head, tree = tree.parts
            if [part.kind for part in head.parts] == ["name"]:
                variable = head.parts[0].head
        return Function(lambda x: as_number(self.bound(1, **{variable: x}).value(tree)))

    def curve(self, equation: Tree) -> Any:
        if _degree(equation) > 2:
            raise SkippedError(says.HIGH_DEGREE())

        def residue(point: Point) -> Real:
            at_point = self.bound(1, x=point.x, y=point.y)
            left, right = (as_number(at_point.value(side)) for side in equation.parts)
            return left - right

        return conics.curve_of_equation(self.context, residue)

    def sequence(self, parts: tuple[Tree, ...]) -> list[Any]:
        start, stop, step = (*(as_number(self.value(part)) for part in parts[2:]), ONE)[:3]
        count = max(0, self.context.floor((stop - start) / step) + 1)
        limits.check_count(count * max(1, self.repeats))
        if count > values.MAX_LIST:
            raise SkippedError(says.LONG_SEQUENCE(most=values.MAX_LIST))
        return [self.bound(count, **{parts[1].head: start + step * i}).value(parts[0]) for i in range(count)]

    def conditional(self, parts: tuple[Tree, ...]) -> Any:
        """Numbers, points and vectors switch live. For other objects, a replay must keep to the same arm."""
        if len(parts) < 2:
            return self.value(parts[0]) if parts else values.UNDEFINED
        if not isinstance(truth := self.value(parts[0]), Truth):
            raise SkippedError(says.NO_CONDITION())
        arms: list[Any] = []
        for arm in (parts[1:2], parts[2:]):
            checkpoint = self.context.record.checkpoint()
            try:
                found = self.value(arm[0]) if len(arm) == 1 else self.conditional(arm)
                arms.append(found.value if isinstance(found, Angle) else found)
            except GeomkitError as error:
                self.context.back_out(error, checkpoint)
                arms.append(error)
        (first, second), test = arms, truth.test
        if isinstance(first, Real) and isinstance(second, Real):
            return where(test, first, second)
        if isinstance(first, Point | Arrow) and isinstance(second, Point | Arrow):
            chosen = either(test, values.as_vector(first), values.as_vector(second))
            return Arrow(chosen) if isinstance(first, Arrow) else ORIGIN + chosen
        taken = first if self.context.decide(test, says.OUTCOME) else second
        if isinstance(taken, GeomkitError):
            raise taken
        return taken

    def macro(self, macro: Macro, arguments: list[Any], outputs: Sequence[Element]) -> Outputs:
        """What the macro stored is of another figure, so only the caller's outputs can tell the branches."""
        if len(arguments) != len(macro.inputs) or not macro.outputs:
            raise SkippedError(says.MACRO_ARGUMENTS(number=len(macro.inputs)))
        self.context.spend(macro.size * bool(self.repeats))
        inner = Scope(self.context, macro)
        inner.names.update(zip(macro.inputs, arguments, strict=True))
        shown = dict(zip(macro.outputs, outputs, strict=False))
        for definition in macro.body.definitions:
            for place, labels in inner.parts(definition):
                if all(label in macro.inputs for label in labels):
                    continue
                stored = [macro.body.element(label) for label in labels]
                if definition.tree:
                    stored = [shown.get(element.label) or element.blank() for element in stored]
                checkpoint = self.context.record.checkpoint()
                try:
                    made = inner.define(definition, stored, place)
                except GeomkitError as error:
                    self.context.back_out(error, checkpoint)
                    made = [error] * len(labels)
                inner.names.update(zip(labels, made, strict=False))
        found = [inner.names.get(label) for label in macro.outputs]
        if all(value is None or isinstance(value, GeomkitError) for value in found):
            errors = (value for value in inner.names.values() if isinstance(value, GeomkitError))
            raise SkippedError(says.IN_MACRO(reason=next(errors, says.NOTHING_MADE())))
        return Outputs(None if isinstance(value, GeomkitError) else value for value in found)


def _degree(tree: Tree) -> float:
    """In x and y. It is infinite for what isn't a polynomial."""
    degrees = list(map(_degree, tree.parts))
    if not any(degrees):
        return int(tree.kind == "name" and tree.head in ("x", "y"))
    if tree.kind == "prefix" or (tree.kind == "chain" and tree.head[0] in "+-="):
        return max(degrees)
    if tree.kind == "chain" and tree.head == ("^",):
        return next((n * degrees[0] for n in (1, 2) if tree.parts[1].head is number(n)), float("inf"))
    if tree.kind == "chain" and all(o == "*" or not d for o, d in zip(tree.head, degrees[1:], strict=True)):
        return sum(degrees)
    return float("inf")
