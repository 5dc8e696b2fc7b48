"""The digits to print, so that a calculator gives the printed result from the printed numbers."""

from contextlib import suppress
from dataclasses import dataclass
from decimal import Context, Decimal

from geomkit import exact
from geomkit.errors import GeomkitError, UndecidedError
from geomkit.exact import Real, nearest_float, number, radians
from geomkit.record.working.terms import Term, evaluated
from geomkit.text.numbers import FLOAT_FIGURES, figures_shown, numeral, past_a_tie, significant

MOST_FIGURES = 40


@dataclass(frozen=True)
class Rounding:
    """Each number of a formula to so many significant figures. Whole digits are never rounded away."""

    figures: int

    def numeral(self, leaf: Term) -> str:
        """An angle's is in degrees."""
        return decimal(leaf.quantities[0].value, self.figures)

    def value(self, leaf: Term) -> Real:
        rounded = number(Decimal(self.numeral(leaf)))
        return radians(rounded) if leaf.parts else rounded


def decimal(value: Real, figures: int) -> str:
    """As `numeral` writes it, but with a small number's figures too, and with more than a float has."""
    size = abs(near := nearest_float(value))
    if not size and (exact.rests_on_solver(value) or not exact.decide(value).sign):
        return "0"
    if 1e-300 < size < 1e300 and figures < FLOAT_FIGURES:
        if 1e-4 <= size < 1e7:
            return numeral(near, figures)
        return f"{Decimal(f'{past_a_tie(near, figures):.{figures - 1}e}').normalize(_WIDE):e}"
    try:
        digits = Decimal(exact.digits(value, figures)).normalize(_WIDE)
    except UndecidedError:  # it rests on a solver
        digits = Decimal(significant(near, figures))
    return f"{digits:f}" if 1e-4 <= size < 1e7 else f"{digits:e}"


def rounding_for(formula: Term, value: Real) -> Rounding:
    """The fewest figures that will do. Where none do, as for a zero that comes of cancelling, the usual."""
    least = figures_shown()
    printed = decimal(value, least)
    for figures in range(least, MOST_FIGURES + 1 if printed != "0" else least + 1):
        with suppress(GeomkitError):  # a rounded divisor may be zero
            again = evaluated(formula, Rounding(figures).value)
            # A result on the edge between two roundings would depend on the calculator.
            if all(decimal(again * (1 + nudge), least) == printed for nudge in (_NUDGE, -_NUDGE)):
                return Rounding(figures)
            if again is value or (figures > 12 and decimal(again, least) == printed):
                return Rounding(figures)
    return Rounding(least)


_WIDE, _NUDGE = Context(prec=2 * MOST_FIGURES), number(Decimal("1e-10"))
