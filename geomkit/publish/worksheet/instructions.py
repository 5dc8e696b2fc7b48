"""What a student is told: the given values, and the numbered steps with their formulas."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from geomkit import exact
from geomkit.api.sketch import Sketch, sketch_of
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.edits import reworded
from geomkit.drawing.instruments import tool_note
from geomkit.exact import Real, rough_float
from geomkit.formats.documents.model import Block, Equation, Numbered, Paragraph, Table
from geomkit.geometry.shapes import Point
from geomkit.methods.inputs import Inputs, declared_inputs
from geomkit.publish.worksheet.variants import used_parameters
from geomkit.publish.worksheet.wording import Wording
from geomkit.record.givens import given_steps
from geomkit.record.items import Calculated, Result, Step
from geomkit.record.marks import Mark
from geomkit.record.parameters import Parameter
from geomkit.record.wording import definition
from geomkit.record.working import Line, Quantity, Term, lines_of, remark_on, set_equation, set_line
from geomkit.record.working.terms import Reader, UnwritableError, is_leaf
from geomkit.text.language import translated
from geomkit.text.numbers import quantity, true_minus
from geomkit.text.sentences import instruments as says
from geomkit.text.spans import Text, phrased, plain, symbol
from geomkit.text.symbols import prose

_MOST_TERMS = 24  # of an expression that is short enough to print


def stated_parameters(sketch: Sketch) -> list[Parameter]:
    """A free point's coordinates aren't among them: the point is printed."""
    used = used_parameters(sketch)
    return [parameter for parameter in used if parameter.name.rpartition(".")[0] not in sketch.points]


def symbols_of(inputs: Inputs | None) -> dict[str, str]:
    declared = declared_inputs(inputs) if inputs else {}
    return {name: declaration.symbol for name, declaration in declared.items() if declaration.symbol}


def value_of(parameter: Parameter) -> str:
    return true_minus(quantity(rough_float(parameter.node), parameter.unit, 6))


def givens(sketch: Sketch, inputs: Inputs | None, wording: Wording) -> Iterator[Block]:
    """A method's counts and choices are no parameters, and come from its `inputs`."""
    found = [(given.name, value_of(given), given.about) for given in stated_parameters(sketch)]
    declarations = declared_inputs(inputs) if inputs else {}
    for name, value in inputs.items() if inputs else ():
        declared = declarations[name]
        if not isinstance(value, Real | bool | None) and (declared.symbol or declared.choices):
            found.append((name, translated(str(value)), declared.about))
    if found:
        meaning = says.MEANING() if any(about for *_, about in found) else ""
        rows = [
            (symbol(wording.notation.symbol(name)), plain(value), wording.sentence(about))
            for name, value, about in found
        ]
        yield wording.heading(says.GIVEN())
        yield Table([plain(head) for head in (says.INPUT(), says.VALUE(), meaning)], rows)


def steps(scene: Scene, asked: Collection[str], wording: Wording) -> Iterator[Block | Numbered]:
    """`asked` names the results that the student is to find."""
    edits, given = wording.edits, given_steps(scene.record)
    yield wording.heading(says.STEPS())
    for step in scene.record.steps:
        caption = wording.caption(step)
        lines = [block for line in scene.lines.get(step.number, ()) for block in _line(line, asked, wording)]
        if step.number <= given:
            yield Numbered(step.number, (*caption, *plain(f" ({reworded(says.PRINTED(), edits)})")), lines)
        elif step.formula:
            yield Numbered(step.number, caption, [Paragraph(wording.sentence(step.formula)), *lines])
        else:
            note = tool_note(scene, step)
            notes = [
                *dict.fromkeys(_formulas(step, wording)),
                *([plain(reworded(note, edits))] if note else []),
            ]
            yield Numbered(step.number, caption, [*lines, *map(Paragraph, notes)])


def _line(line: Line, asked: Collection[str], wording: Wording) -> Iterator[Block]:
    """Its formula without its numbers. A value that neither a formula nor the drawing gives is stated."""
    if not line.result or not line.is_worked:
        return
    notation, is_asked = wording.notation, line.result.name in asked
    sides, remark = set_line(line, notation), remark_on(line, notation)
    is_stated = line.how in ("solved", "stated") and not is_asked
    shown = [side for side in (sides.symbol, sides.result if is_stated else sides.formula) if side]
    if shown[1:] or isinstance(line.result, Calculated):
        yield Equation(shown, remark)
    if equation := set_equation(replace(line, residual=None), notation):
        yield Paragraph(equation, is_attached=True)


def _formulas(step: Step, wording: Wording) -> Iterator[Text]:
    """For a step whose author gave none: each number that it sets off, unless that is an input or a line."""
    record, edits = wording.record, wording.edits
    points = [entry.value for entry in record.entries if isinstance(entry.value, Point)]
    placed = {exact.serial(node) for point in points for node in point if exact.owner(node)}
    inputs = [Quantity(p.name, p.node, p.unit, "input") for p in stated_parameters(sketch_of(record))]
    for entry in record.entries_of(step.number):
        if not entry.style.visible or isinstance(entry.value, Mark):
            continue
        if entry.operation.formula:
            yield prose(reworded(entry.operation.formula(), edits))
        own = {exact.serial(node) for node in entry.value} if isinstance(entry.value, Point) else set()
        earlier = [
            line.quantity
            for line in lines_of(record)
            if line.result and line.is_worked and record.place(line.result) < record.place(entry)
        ]
        for key, value in entry.arguments.items():
            if isinstance(value, Real) and (formula := _formula(value, [*inputs, *earlier], placed - own)):
                subject = prose(reworded(entry.name or definition(record, entry), edits), record.named)
                word = next((word() for word in says.ARGUMENTS if word.singular == key), key)
                as_result = Result(key, value, "", step.number)
                line = Line(Quantity(word, value, "", "line"), step.number, as_result, "formula", formula)
                written = set_line(line, wording.notation).formula
                yield phrased(says.CALCULATED, subject=subject, argument=prose(word), formula=written)


def _formula(value: Real, known: Sequence[Quantity], placed: Collection[int]) -> Term | None:
    """In the `known` quantities, if it is short and takes none of the coordinates that are `placed`."""
    terms = {
        exact.serial(q.value): Term("quantity", quantity=q)
        for q in known[::-1]
        if not exact.is_fraction(q.value)
    }

    def named(node: Real) -> Term | None:
        if exact.serial(node) in placed and exact.serial(node) not in terms:
            raise UnwritableError
        return terms.get(exact.serial(node))

    with suppress(UnwritableError):
        formula = Reader(named, _MOST_TERMS)(value)
        return formula if formula.quantities and not is_leaf(formula) else None
    return None
