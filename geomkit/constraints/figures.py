"""A dimension in words that stay true when its parameters change."""

from decimal import Decimal

from geomkit.exact import Real, degrees, radians, rough_float
from geomkit.geometry.needs import is_zero
from geomkit.sketch.record import Record
from geomkit.sketch.wording import quantity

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
        if value._owner is None:
            return _constant(value, unit), ""
        if formula := self._formula(value, unit, _DEPTH):
            return formula, formula
        return f"the given {'angle' if unit == 'deg' else 'length'}", ""

    def in_definition(self, value: Real, unit: str) -> str:
        """A number in the words for an object with no name, such as "the point (w, 0)"."""
        if value._owner is None:
            return _constant(value, unit)
        return self(value, unit)[1] or "…"

    def is_rounded(self, value: Real, unit: str) -> bool:
        """Whether the words for a value leave out some digits of a constant."""
        if value._owner is None:
            return _is_rounded(value, unit)
        if id(value) in self._names or self._formula(value, unit, _DEPTH) is None:
            return False
        is_sum = value._op in ("add", "sub")
        return any(self.is_rounded(each, unit if is_sum or each._owner else "") for each in value._args)

    def _formula(self, value: Real, unit: str, depth: int) -> str | None:
        if id(value) in self._names:
            return self._names[id(value)][0]
        if value._owner is None:
            return _constant(value, unit)
        if value._op not in _SIGNS or not depth:
            return None
        is_sum = value._op in ("add", "sub")
        parts = []
        for place, each in enumerate(value._args):
            if (words := self._formula(each, unit if is_sum or each._owner else "", depth - 1)) is None:
                return None
            compound = each._owner is not None and id(each) not in self._names
            loose = each._op in ("add", "sub")
            bracketed = compound and (
                (loose and not is_sum) or (place and (value._op == "div" or (loose and value._op == "sub")))
            )
            parts.append(f"({words})" if bracketed else words)
        return _SIGNS[value._op].join(parts)


def _constant(value: Real, unit: str) -> str:
    return quantity(rough_float(degrees(value) if unit == "deg" else value), unit, figures=FIGURES)


def _is_rounded(value: Real, unit: str) -> bool:
    stated = degrees(value) if unit == "deg" else value
    return not is_zero(stated - Decimal(quantity(rough_float(stated), figures=FIGURES)))
