"""What a student is told: the given values, and the numbered steps with their formulas."""

import re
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
from geomkit.methods.inputs import Inputs, declared_inputs
from geomkit.publish.worksheet.variants import used_parameters
from geomkit.record.items import Step
from geomkit.record.marks import Mark
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record
from geomkit.record.wording import definition
from geomkit.text.numbers import quantity, true_minus
from geomkit.text.renaming import is_expression
from geomkit.text.sentences import instruments as says
from geomkit.text.spans import Span, Text, plain, printable, symbol
from geomkit.text.symbols import as_text, prose

_MOST_NODES = 20  # of an expression that is short enough to print


def stated_parameters(sketch: Sketch) -> list[Parameter]:
    """A free point's coordinates aren't among them: the point is printed."""
    used = used_parameters(sketch)
    return [parameter for parameter in used if parameter.name.rpartition(".")[0] not in sketch.points]


def symbols_of(inputs: Inputs | None) -> dict[str, str]:
    declared = declared_inputs(inputs) if inputs else {}
    return {name: declaration.symbol for name, declaration in declared.items() if declaration.symbol}


def value_of(parameter: Parameter) -> str:
    return true_minus(quantity(rough_float(parameter.node), parameter.unit, 6))


def add_givens(column: Column, sketch: Sketch, inputs: Inputs | None, edits: Edits) -> None:
    """A method's counts and choices are no parameters, and come from its `inputs`."""
    symbols = symbols_of(inputs)
    givens = [
        (reworded(symbols.get(parameter.name, parameter.name), edits), value_of(parameter), parameter.about)
        for parameter in stated_parameters(sketch)
    ]
    declarations = declared_inputs(inputs) if inputs else {}
    for name, value in inputs.items() if inputs else ():
        declared = declarations[name]
        if not isinstance(value, Real | bool | None) and (declared.symbol or declared.choices):
            givens.append((reworded(symbols.get(name, name), edits), str(value), declared.about))
    if rows := [(symbol(name), plain(value), reworded(about, edits)) for name, value, about in givens]:
        column.heading(reworded(says.GIVEN(), edits))
        meaning = says.MEANING() if any(about for *_, about in rows) else ""
        column.table((says.INPUT(), says.VALUE(), meaning), rows)


def add_steps(column: Column, scene: Scene, given: int, symbols: Mapping[str, str], edits: Edits) -> None:
    column.heading(reworded(says.STEPS(), edits))
    indent = 3 * column.size
    for step in scene.record.steps:
        caption = edits.step_captions.get(step.number, reworded(step.caption, edits))
        done = plain(f" ({reworded(says.PRINTED(), edits)})") if step.number <= given else ()
        column.paragraph((*as_text(caption, column.names), *done), number=f"{step.number}.", indent=indent)
        if step.number > given:
            stated = [as_text(reworded(step.formula, edits), column.names)] if step.formula else []
            for text in dict.fromkeys(stated or _formulas(scene.record, step, symbols, edits)):
                column.paragraph(text, indent=2 * indent)
            if not stated and (note := tool_note(scene, step)):
                column.paragraph(plain(reworded(note, edits)), indent=indent)
        column.space(0.3)


def _formulas(record: Record, step: Step, symbols: Mapping[str, str], edits: Edits) -> Iterator[Text]:
    """For a step whose author gave none: each number that it calculates from the inputs alone."""
    points = [entry.value for entry in record.entries if isinstance(entry.value, Point)]
    placed = {exact.serial(node) for point in points for node in point if exact.owner(node)}
    placed -= {exact.serial(parameter.node) for parameter in stated_parameters(sketch_of(record))}
    letters = {name: reworded(symbols.get(name, name), edits) for name in record.parameters}
    for entry in record.entries_of(step.number):
        if not entry.style.visible or isinstance(entry.value, Mark):
            continue
        if entry.operation.formula:
            yield prose(reworded(entry.operation.formula(), edits))
        own = {exact.serial(node) for node in entry.value} if isinstance(entry.value, Point) else set()
        for key, value in entry.arguments.items():
            if not isinstance(value, Real) or exact.kind(value) == "parameter" or exact.is_constant(value):
                continue
            nodes = {exact.serial(node) for node in walk([value])}
            if len(nodes) <= _MOST_NODES and not nodes & (placed - own) and (tex := _as_tex(value, letters)):
                subject = reworded(entry.name or definition(record, entry), edits)
                word = next((word() for word in says.ARGUMENTS if word.singular == key), key)
                line = says.CALCULATED(subject=subject, argument=word, formula="\0")
                before, _, after = line.rpartition("\0")  # the formula's place: it is TeX, the rest prose
                yield (*prose(before, record.named), Span(tex, "tex"), *prose(after, record.named))


def _as_tex(value: Real, symbols: Mapping[str, str]) -> str:
    import sympy

    def set_as(letter: str) -> str:
        if not is_expression(letter):
            return str(sympy.latex(sympy.Symbol(letter)))
        tex = re.sub(r"[^\W\d]\w*", lambda name: set_as(name[0]), letter)
        return rf"\left({tex}\right)"

    try:
        form = sympy.sympify(value.sympy(symbolic=True))
        letters = {s: set_as(printable(symbols.get(s.name, s.name))) for s in form.free_symbols}
        formula(tex := str(sympy.latex(form, symbol_names=letters)))
    except GeomkitError:
        return ""
    return tex
