"""A record's numbers as a hand calculation: symbol = formula = numbers = result.

Formulas aren't stored. They are read from the graph that is evaluated, so they can't drift from the numbers.
"""

from geomkit.record.working.lines import Line, lines_by_step, lines_of
from geomkit.record.working.notation import in_notation
from geomkit.record.working.setting import Sides, remark_on, set_equation, set_line, symbol_of, with_blanks
from geomkit.record.working.terms import Quantity, Term

__all__ = [
    "Line",
    "Quantity",
    "Sides",
    "Term",
    "in_notation",
    "lines_by_step",
    "lines_of",
    "remark_on",
    "set_equation",
    "set_line",
    "symbol_of",
    "with_blanks",
]
