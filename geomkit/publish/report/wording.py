"""How a report's pages write names and numbers."""

from geomkit.drawing.edits import reworded
from geomkit.errors import UndefinedError
from geomkit.exact import ZERO, Real
from geomkit.publish.report.inputs import Given
from geomkit.publish.report.solution import Part, Solution
from geomkit.record.items import Calculated, Result
from geomkit.record.working import Quantity
from geomkit.record.working.setting import amount, symbol_of
from geomkit.text.numbers import several, unit_sign
from geomkit.text.phrase import Phrase
from geomkit.text.sentences.record import UNDEFINED_NUMBER
from geomkit.text.sentences.views import NOTE
from geomkit.text.spans import Text, bold, phrased, plain
from geomkit.text.symbols import as_label, name_in_prose


def note(heading: str, words: Text) -> Text:
    return phrased(NOTE, heading=bold(heading), note=words)


def headings(*phrases: Phrase) -> list[Text]:
    return [plain(phrase()) for phrase in phrases]


def value_text(value: Real | tuple[Real, ...], unit: str = "", figures: int | None = None) -> Text:
    def one(number: Real) -> str:
        try:
            return amount(number, unit, figures)
        except UndefinedError:
            return UNDEFINED_NUMBER()

    return plain(one(value) if isinstance(value, Real) else several(map(one, value)))


def unit_text(unit: str) -> Text:
    return plain(unit_sign(unit))


def input_symbol(given: Given, solution: Solution) -> Text:
    """As the formulas have it."""
    if given.parts and isinstance(given.value, Real):
        return symbol_of(Quantity(given.name, given.value, given.unit, "input"), given.parts[0].notation)
    return as_label(reworded(given.symbol or name_in_prose(given.name), solution.layout.composition.edits))


def result_symbol(result: Result, part: Part) -> Text:
    """As its line has it, or would if it were one number."""
    line = part.result_lines.get(result.name)
    return symbol_of(
        line.quantity if line else Quantity(result.name, ZERO, result.unit, "line"), part.notation
    )


def result_meaning(result: Result, part: Part) -> Text:
    return part.sentence(result.about) if isinstance(result, Calculated) else ()
