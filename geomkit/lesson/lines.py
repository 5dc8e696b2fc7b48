"""A line of the calculation for the page, which fills in its numbers. See Line in web/types.d.ts."""

from contextlib import suppress
from dataclasses import replace

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import ONE, Real, radians, serial
from geomkit.lesson.line_names import LineNames
from geomkit.lesson.mathml import blank, in_pieces, with_maths
from geomkit.lesson.nodes import Json, Nodes
from geomkit.lesson.words import Words
from geomkit.record.items import Calculated
from geomkit.record.log import Log
from geomkit.record.moves import Notation
from geomkit.record.working import (
    Line,
    Quantity,
    Term,
    lines_of,
    set_equation,
    set_line,
    symbol_of,
    with_blanks,
)
from geomkit.record.working.rounding import decimal
from geomkit.record.working.terms import evaluated, is_leaf
from geomkit.text.markup import as_elements
from geomkit.text.maths import boxed, maths
from geomkit.text.numbers import figures_shown, with_unit
from geomkit.text.spans import Text, printable

_RESIDUAL_FIGURES = 2


def line_data(line: Line, notation: Notation, nodes: Nodes, words: Words, *, judged: bool) -> Json:
    """Only if it is `judged` does it carry the exact numerals for the starting values."""
    sides, formula, value = set_line(line, notation), line.formula, line.quantity.value
    blanks = _Blanks(formula) if formula and formula.quantities and not is_leaf(formula) else None
    names, start = LineNames(line, notation, words), None
    if judged:
        with suppress(UndefinedError):
            rounding, leaves = sides.rounding, blanks.leaves if blanks else []
            start = {
                "numerals": [rounding.numeral(leaf) for leaf in leaves] if rounding else None,
                "result": decimal(value, figures_shown()),
                "residual": None if line.residual is None else decimal(line.residual, _RESIDUAL_FIGURES),
            }
    return {
        "name": line.result and printable(line.result.name),
        "symbol": names.symbol(with_maths(_as_maths(sides.symbol))),
        "formula": names.formula(_as_maths(sides.formula)),
        "choices": [nodes.test(choice) for choice in line.choices],
        "numbers": blanks and blanks.data(nodes, notation),
        "ref": nodes(value),
        "unit": _unit(line.quantity),
        "solved": nodes.rest_on_solver(value),
        "remark": names.remark(),
        "equation": names.equation(set_equation(replace(line, residual=None), notation)),
        "residual": None if line.residual is None else nodes(line.residual),
        "start": start,
    }


def outside_steps(record: Log) -> list[Line]:
    """Those that say more than a row among the results does. Steps that `calculate` tell the whole story."""
    if record.steps and any(isinstance(result, Calculated) for result in record.results.values()):
        return []
    loose = (line for line in lines_of(record) if not line.step)
    return [line for line in loose if line.formula or not line.result or isinstance(line.result, Calculated)]


def _unit(quantity: Quantity) -> str:
    """As it follows a numeral, with its space."""
    return printable(with_unit("0", quantity.unit))[1:]


def _as_maths(text: Text) -> Text:
    """A symbol is set in the face of the formulas that use it."""
    return maths(boxed(text)) if text and all(span.kind == "name" for span in text) else text


class _Blanks:
    """A formula's numerals, and the formula in terms of them, so that the page can try out its rounding."""

    def __init__(self, formula: Term) -> None:
        self.leaves: list[Term] = []
        self._places: dict[tuple[Quantity, bool], int] = {}
        self._box = with_blanks(formula, lambda leaf: blank(self._place(leaf)))
        owner = exact.Owner()
        self._numerals = [exact.parameter(str(place), ONE, owner) for place in range(len(self.leaves))]
        self._again = evaluated(formula, self._value)

    def data(self, nodes: Nodes, notation: Notation) -> Json:
        names = {serial(numeral): str(place) for place, numeral in enumerate(self._numerals)}
        own = Nodes(names)
        return {
            "pieces": in_pieces(self._box),
            "leaves": [
                [nodes(quantity.value), "°" if is_angle else ""] for quantity, is_angle in self._places
            ],
            "symbols": [
                [as_elements(symbol_of(quantity, notation)), "°" if is_angle else _unit(quantity)]
                for quantity, is_angle in self._places
            ],
            "result": own(self._again),
            "nodes": own.finished(list(names.values())),
        }

    def _place(self, leaf: Term) -> int:
        key = leaf.quantities[0], bool(leaf.parts)
        if key not in self._places:
            self._places[key] = len(self.leaves)
            self.leaves.append(leaf)
        return self._places[key]

    def _value(self, leaf: Term) -> Real:
        numeral = self._numerals[self._place(leaf)]
        return radians(numeral) if leaf.parts else numeral
