"""A dimension in words that stay true when its parameters change."""

from decimal import Decimal

from geomkit import exact
from geomkit.exact import Real, degrees, radians, rough_float
from geomkit.geometry.needs import is_zero
from geomkit.record.record import Record
from geomkit.text.numbers import quantity

_SIGNS = {"add": " + ", "sub": " − ", "mul": "·", "div": "/"}
_DEPTH = 3
FIGURES = 12  # of a constant in words


class Naming:
    def __init__(self, record: Record) -> None:
        self._record = record
        self._names: dict[int, tuple[str, Real]] = {}

    def __call__(self, value: Real, unit: str) -> tuple[str, str]:
        """The words for a sentence, and the label for the plate."""
        if len(self._names) != len(self._record.parameters):
            for name, each in list(self._record.parameters.items())[len(self._names) :]:
                node = radians(each.node) if each.unit == "deg" else each.node
                self._names[id(node)] = name, node
        if exact.is_constant(value):
            return _constant(value, unit), ""
        if formula := self._formula(value, unit, _DEPTH):
            return formula, formula
        return f"the given {'angle' if unit == 'deg' else 'length'}", ""

    def in_definition(self, value: Real, unit: str) -> str:
        """A number in the words for an object with no name, such as "the point (w, 0)"."""
        if exact.is_constant(value):
            return _constant(value, unit)
        return self(value, unit)[1] or "…"

    def is_rounded(self, value: Real, unit: str) -> bool:
        """Whether the words for a value leave out some digits of a constant."""
        if exact.is_constant(value):
            return _is_rounded(value, unit)
        if id(value) in self._names or self._formula(value, unit, _DEPTH) is None:
            return False
        is_sum = exact.kind(value) in ("add", "sub")
        return any(
            self.is_rounded(each, unit if is_sum or exact.owner(each) else "")
            for each in exact.arguments(value)
        )

    def _formula(self, value: Real, unit: str, depth: int) -> str | None:
        if id(value) in self._names:
            return self._names[id(value)][0]
        if exact.is_constant(value):
            return _constant(value, unit)
        if exact.kind(value) not in _SIGNS or not depth:
            return None
        is_sum = exact.kind(value) in ("add", "sub")
        parts = []
        for place, each in enumerate(exact.arguments(value)):
            if (words := self._formula(each, unit if is_sum or exact.owner(each) else "", depth - 1)) is None:
                return None
            compound = not exact.is_constant(each) and id(each) not in self._names
            loose = exact.kind(each) in ("add", "sub")
            bracketed = compound and (
                (loose and not is_sum)
                or (place and (exact.kind(value) == "div" or (loose and exact.kind(value) == "sub")))
            )
            parts.append(f"({words})" if bracketed else words)
        return _SIGNS[exact.kind(value)].join(parts)


def _constant(value: Real, unit: str) -> str:
    return quantity(rough_float(degrees(value) if unit == "deg" else value), unit, figures=FIGURES)


def _is_rounded(value: Real, unit: str) -> bool:
    stated = degrees(value) if unit == "deg" else value
    return not is_zero(stated - Decimal(quantity(rough_float(stated), figures=FIGURES)))
