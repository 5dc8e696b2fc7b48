"""What a student is told: the given values, and the numbered steps with their formulas."""

from collections.abc import Iterator, Mapping

from geomkit import exact
from geomkit.api.sketch import Sketch, sketch_of
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.instruments import tool_note
from geomkit.drawing.layout.column import Column
from geomkit.drawing.type.glyphs import formula
from geomkit.errors import GeomkitError
from geomkit.exact import Real, rough_float, walk
from geomkit.geometry.shapes import Point
from geomkit.methods.inputs import Inputs
from geomkit.publish.worksheet.variants import used_parameters
from geomkit.record.items import Step
from geomkit.record.parameters import Parameter
from geomkit.record.wording import definition
from geomkit.text.numbers import quantity
from geomkit.text.spans import Span, Text, plain, symbol
from geomkit.text.symbols import as_text, prose

_FORMULAS = {
    "friction_circle": "r = Rμ/√(1 + μ²)",
    "resultant": "F = ΣF_i, on the line where its moment is the sum of their moments",
}
_MOST_NODES = 20  # of an expression that is short enough to print


def stated_parameters(sketch: Sketch) -> list[Parameter]:
    """A free point's coordinates aren't among them: the point is printed."""
    return [each for each in used_parameters(sketch) if each.name.rpartition(".")[0] not in sketch.points]


def symbols_of(inputs: Inputs | None) -> dict[str, str]:
    return {name: each.symbol for name, each in inputs._declared.items() if each.symbol} if inputs else {}


def value_of(parameter: Parameter) -> str:
    return quantity(rough_float(parameter.node), parameter.unit, 6).replace("-", "−")


def add_givens(column: Column, sketch: Sketch, inputs: Inputs | None, edits: Edits) -> None:
    """A method's counts and choices are no parameters, and come from its `inputs`."""
    symbols = symbols_of(inputs)
    rows = [
        (
            symbol(reworded(symbols.get(each.name, each.name), edits)),
            plain(value_of(each)),
            reworded(each.about, edits),
        )
        for each in stated_parameters(sketch)
    ]
    for name, value, declared in ((n, v, inputs._declared[n]) for n, v in inputs.items()) if inputs else ():
        if not isinstance(value, Real | bool | None) and (declared.symbol or declared.choices):
            rows.append((symbol(symbols.get(name, name)), plain(str(value)), reworded(declared.about, edits)))
    if rows:
        column.heading(reworded("Given", edits))
        column.table(("input", "value", "meaning" * any(about for *_, about in rows)), rows)


def add_steps(column: Column, scene: Scene, given: int, symbols: Mapping[str, str], edits: Edits) -> None:
    column.heading(reworded("Steps", edits))
    indent = 3 * column.size
    for step in scene.record.steps:
        caption = edits.step_captions.get(step.number, reworded(step.caption, edits))
        done = plain(f" ({reworded('This is printed for you.', edits)})") * (step.number <= given)
        column.paragraph((*as_text(caption, column.names), *done), number=f"{step.number}.", indent=indent)
        if step.number > given:
            stated = [as_text(reworded(step.formula, edits), column.names)] if step.formula else []
            for text in dict.fromkeys(stated or _formulas(scene, step, symbols)):
                column.paragraph(text, indent=2 * indent)
            if not stated and (note := tool_note(scene, step)):
                column.paragraph(plain(reworded(note, edits)), indent=indent)
        column.space(0.3)


def _formulas(scene: Scene, step: Step, symbols: Mapping[str, str]) -> Iterator[Text]:
    """For a step whose author gave none: each number that it calculates from the inputs alone."""
    record = scene.record
    placed = {
        exact.serial(n)
        for e in scene.entries
        if isinstance(e.value, Point)
        for n in e.value
        if exact.owner(n)
    }
    placed -= {exact.serial(each.node) for each in stated_parameters(sketch_of(record))}
    for entry in scene.entries:
        if entry.step != step.number or not entry.style.visible or entry.operation.name == "mark":
            continue
        if entry.operation.name in _FORMULAS:
            yield prose(_FORMULAS[entry.operation.name])
        own = {exact.serial(node) for node in entry.value} if isinstance(entry.value, Point) else set()
        for key, value in entry.arguments.items():
            if not isinstance(value, Real) or exact.kind(value) == "parameter" or exact.is_constant(value):
                continue
            nodes = {exact.serial(node) for node in walk([value])}
            if len(nodes) <= _MOST_NODES and not nodes & (placed - own) and (tex := _as_tex(value, symbols)):
                subject = entry.name or definition(record, entry)
                yield (*prose(f"For {subject}: {key} = ", record.named), Span(tex, "tex"))


def _as_tex(value: Real, symbols: Mapping[str, str]) -> str:
    import sympy

    try:
        form = sympy.sympify(value.sympy(symbolic=True))
        letters = {s: sympy.latex(sympy.Symbol(symbols.get(s.name, s.name))) for s in form.free_symbols}
        formula(tex := str(sympy.latex(form, symbol_names=letters)))
    except GeomkitError:
        return ""
    return tex
