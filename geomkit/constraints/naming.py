"""A dimension in words that stay true when its parameters change."""

from geomkit import exact
from geomkit.exact import Real, degrees, radians, rough_float
from geomkit.geometry.needs import is_zero
from geomkit.record.record import Record
from geomkit.text.numbers import quantity, rounded
from geomkit.text.sentences import constraints as sentences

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
            for name, parameter in list(self._record.parameters.items())[len(self._names) :]:
                node = radians(parameter.node) if parameter.unit == "deg" else parameter.node
                self._names[id(node)] = name, node
        if exact.is_constant(value):
            return _constant(value, unit), ""
        if formula := self._formula(value, unit, _DEPTH):
            return formula, formula
        return sentences.GIVEN_ANGLE() if unit == "deg" else sentences.GIVEN_LENGTH(), ""

    def in_definition(self, value: Real, unit: str) -> str:
        """A number in the words for an object with no name, such as "the point (w, 0)"."""
        return _constant(value, unit) if exact.is_constant(value) else self(value, unit)[1] or "…"

    def is_rounded(self, value: Real, unit: str) -> bool:
        """Whether the words for a value leave out some digits of a constant."""
        if exact.is_constant(value):
            return _is_rounded(value, unit)
        if id(value) in self._names or self._formula(value, unit, _DEPTH) is None:
            return False
        return any(self.is_rounded(*part) for part in _parts(value, unit))

    def _formula(self, value: Real, unit: str, depth: int) -> str | None:
        if id(value) in self._names:
            return self._names[id(value)][0]
        if exact.is_constant(value):
            return _constant(value, unit)
        if exact.kind(value) not in _SIGNS or not depth:
            return None
        kind, parts = exact.kind(value), []
        for is_second, (part, part_unit) in enumerate(_parts(value, unit)):
            if (words := self._formula(part, part_unit, depth - 1)) is None:
                return None
            is_compound = not exact.is_constant(part) and id(part) not in self._names
            binds_sums = kind in ("mul", "div") or (is_second and kind == "sub")
            is_loose = (is_second and kind == "div") or (binds_sums and _is_sum(part))
            parts.append(f"({words})" if is_compound and is_loose else words)
        return _SIGNS[kind].join(parts)


def _is_sum(value: Real) -> bool:
    return exact.kind(value) in ("add", "sub")


def _parts(value: Real, unit: str) -> list[tuple[Real, str]]:
    """Its two arguments, with their units. A constant factor has none."""
    return [(part, unit if _is_sum(value) or exact.owner(part) else "") for part in exact.arguments(value)]


def _constant(value: Real, unit: str) -> str:
    return quantity(rough_float(degrees(value) if unit == "deg" else value), unit, figures=FIGURES)


def _is_rounded(value: Real, unit: str) -> bool:
    stated = degrees(value) if unit == "deg" else value
    return not is_zero(stated - rounded(rough_float(stated), FIGURES))
