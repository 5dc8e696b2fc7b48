"""What a student is told: the given values, and the numbered steps with their formulas."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from geomkit import exact
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.edits import reworded
from geomkit.drawing.instruments import tool_note
from geomkit.exact import Real, rough_float
from geomkit.formats.documents.model import Block, Equation, Numbered, Paragraph, Table
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.shapes import Point
from geomkit.geometry.traits import Trait
from geomkit.methods.inputs import Input, Inputs, declaration_of, declared_inputs
from geomkit.publish.worksheet.questions import Questions
from geomkit.publish.worksheet.wording import Wording
from geomkit.record.givens import is_given
from geomkit.record.items import Calculated, Entry, Result, Step
from geomkit.record.marking import REMARK
from geomkit.record.marks import Mark
from geomkit.record.parameters import Parameter
from geomkit.record.wording import definition
from geomkit.record.working import Line, Quantity, Term, remark_on, set_equation, set_line
from geomkit.record.working.terms import Reader, UnwritableError, is_leaf
from geomkit.text.language import translated
from geomkit.text.lists import chained_texts
from geomkit.text.numbers import quantity, true_minus
from geomkit.text.sentences import instruments as says
from geomkit.text.sentences.lists import COMMA
from geomkit.text.spans import Text, phrased, plain, symbol
from geomkit.text.symbols import prose

_MOST_TERMS = 24  # of an expression that is short enough to print


def _stated_parameters(questions: Questions) -> list[Parameter]:
    """A free point's coordinates aren't among them: the point is printed."""
    named = questions.record.named
    return [given for given in questions.parameters if given.name.rpartition(".")[0] not in named]


def symbols_of(inputs: Inputs | None) -> dict[str, str]:
    declared = declared_inputs(inputs) if inputs else {}
    return {name: declaration.symbol for name, declaration in declared.items() if declaration.symbol}


def value_of(parameter: Parameter) -> str:
    return _as_given(parameter.node, parameter.unit)


def _as_given(value: Real, unit: str) -> str:
    return true_minus(quantity(rough_float(value), unit, 6))


def _stated_loads(questions: Questions) -> Iterator[tuple[str, str, str]]:
    """The sizes that remarks give for the printed loads, where those aren't inputs of the same name."""
    record = questions.record
    printed = [entry for entry in record.visible_entries if is_given(record, entry, questions.given)]
    loads = {entry.label for entry in printed if isinstance(entry.value, Force | Couple)}
    for entry in printed:
        mark, is_wanted = entry.value, entry.label in loads and entry.label not in record.parameters
        if is_wanted and isinstance(mark, Mark) and mark.kind == REMARK.name and mark.value is not None:
            yield entry.label, _as_given(mark.value, mark.unit), ""


def givens(questions: Questions, inputs: Inputs | None, wording: Wording) -> Iterator[Block]:
    """A method's counts and choices are no parameters, and come from its `inputs`."""
    stated = _stated_parameters(questions)
    found = [(given.name, value_of(given), given.about) for given in stated]
    found += _stated_loads(questions)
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
        if inputs:
            values = {name: inputs.get(name) for name, *_ in found} | {p.name: p.given for p in stated}
            yield Paragraph(_standing(values, declarations, wording))


def _standing(values: Mapping[str, object], declarations: Mapping[str, Input], wording: Wording) -> Text:
    """Only a value that the paper prints is the paper's."""
    printed = [
        symbol(wording.notation.symbol(name))
        for name, declared in declarations.items()
        if name in values and declared.standing == "printed" and declared.default is not None
        if values[name] == declaration_of(declared).read(declared.default)
    ]
    if not printed:
        return plain(says.ALL_OURS())
    return phrased(says.OTHERS_ARE_OURS, inputs=chained_texts(printed, COMMA))


def steps(scene: Scene, questions: Questions, wording: Wording) -> Iterator[Block | Numbered]:
    edits = wording.edits
    yield wording.heading(says.STEPS())
    for step in questions.steps:
        caption, own = wording.caption(step), questions.lines.get(step.number, ())
        lines = [block for line in own for block in _line(line, questions, wording)]
        polygons = list(map(Paragraph, _polygons(scene, step, wording)))
        if step.number <= questions.given:
            yield Numbered(step.number, (*caption, *plain(f" ({reworded(says.PRINTED(), edits)})")), lines)
        elif step.formula:
            yield Numbered(
                step.number, caption, [Paragraph(wording.sentence(step.formula)), *polygons, *lines]
            )
        else:
            note = tool_note(scene, step)
            notes = [
                *dict.fromkeys(_formulas(step, questions, wording)),
                *([plain(reworded(note, edits))] if note else []),
            ]
            yield Numbered(step.number, caption, [*polygons, *lines, *map(Paragraph, notes)])


def _polygons(scene: Scene, step: Step, wording: Wording) -> Iterator[Text]:
    """The order of the sides, if one step draws a whole polygon. In another order it might leave its room."""
    sides: dict[str, list[Entry]] = defaultdict(list)
    for thing in scene.new_in(step.number):
        if isinstance(thing.shape, Side):
            sides[thing.entry.diagram].append(thing.entry)
    for name, entries in sides.items():
        is_found = {entry.operation.has(Trait.FINDS_FORCE) for entry in entries}
        if len(is_found) == 2:
            forces = chained_texts(
                [wording.notation.words(wording.notation.label(e)) for e in entries], COMMA
            )
            yield phrased(
                says.SIDES_IN_TURN, title=wording.sentence(scene.record.diagrams[name].title), forces=forces
            )


def _line(line: Line, questions: Questions, wording: Wording) -> Iterator[Block]:
    """Its formula without its numbers. A value that neither a formula nor the drawing gives is stated."""
    if not line.result or not line.is_worked:
        return
    notation, is_asked = wording.notation, any(question.line is line for question in questions.asked)
    if questions.is_trimmed and isinstance(line.result, Calculated):
        line = replace(line, result=replace(line.result, cites=""))  # the student hasn't the method's paper
    sides, remark = set_line(line, notation), remark_on(line, notation)
    is_stated = line.how in ("solved", "stated") and not is_asked
    shown = [side for side in (sides.symbol, sides.result if is_stated else sides.formula) if side]
    if shown[1:] or isinstance(line.result, Calculated):
        yield Equation(shown, remark)
    equation = set_equation(replace(line, residual=None), notation)
    if equation and questions.is_printed(term for term in line.equation if isinstance(term, Term)):
        yield Paragraph(equation, is_attached=True)


def _formulas(step: Step, questions: Questions, wording: Wording) -> Iterator[Text]:
    """For a step whose author gave none: each number that it sets off, unless that is an input or a line."""
    record, edits = wording.record, wording.edits
    points = [entry.value for entry in record.entries if isinstance(entry.value, Point)]
    placed = {exact.serial(node) for point in points for node in point if exact.owner(node)}
    inputs = [Quantity(p.name, p.node, p.unit, "input") for p in _stated_parameters(questions)]
    printed = [line for lines in questions.lines.values() for line in lines if line.result and line.is_worked]
    in_step = {exact.serial(line.quantity.value) for line in printed if line.step == step.number}
    for entry in record.entries_of(step.number):
        if not entry.style.visible or isinstance(entry.value, Mark):
            continue
        if entry.operation.formula:
            yield prose(reworded(entry.operation.formula(), edits))
        own = {exact.serial(node) for node in entry.value} if isinstance(entry.value, Point) else set()
        earlier = [line.quantity for line in printed if record.place(line.before) < record.place(entry)]
        for key, value in entry.arguments.items():
            if not isinstance(value, Real) or in_step & {exact.serial(value), exact.serial(-value)}:
                continue
            if formula := _formula(value, [*inputs, *earlier], placed - own):
                subject = prose(reworded(entry.name or definition(record, entry), edits), record.letters)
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
