"""A dimension in words that stay true when its parameters change."""

from geomkit import exact
from geomkit.exact import Real, degrees, radians, rough_float
from geomkit.geometry.needs import is_zero
from geomkit.record.record import Record
from geomkit.text.numbers import quantity, rounded
from geomkit.text.sentences import constraints as sentences

_SIGNS = {"add": " + ", "sub": " − ", "mul": "·", "div": "/"}
_SUMS = ("add", "sub")
_DEPTH = 3
FIGURES = 12  # of a constant in words


class Naming:
    def __init__(self, record: Record) -> None:
        self._record = record
        self._names: dict[int, tuple[str, Real]] = {}

    def __call__(self, value: Real, unit: str) -> tuple[str, str, bool]:
        """The words for a sentence, the label for the plate, and whether they round a constant."""
        constants: list[Real] = []
        if (words := self._words(value, unit, constants)) is None:
            return sentences.GIVEN_ANGLE() if unit == "deg" else sentences.GIVEN_LENGTH(), "", False
        is_exact = all(is_zero(shown - rounded(rough_float(shown), FIGURES)) for shown in constants)
        return words, "" if exact.is_constant(value) else words, not is_exact

    def in_definition(self, value: Real, unit: str) -> str:
        """A number in the words for an object with no name, such as "the point (w, 0)"."""
        return self._words(value, unit, []) or "…"

    def _words(self, value: Real, unit: str, constants: list[Real]) -> str | None:
        """Adds each constant that it writes to `constants`, in the unit that it is written in."""
        if len(self._names) != len(self._record.parameters):
            for name, parameter in list(self._record.parameters.items())[len(self._names) :]:
                node = radians(parameter.node) if parameter.unit == "deg" else parameter.node
                self._names[id(node)] = name, node
        return self._formula(value, unit, _DEPTH, constants)

    def _formula(self, value: Real, unit: str | None, depth: int, constants: list[Real]) -> str | None:
        if id(value) in self._names:
            name = self._names[id(value)][0]
            return self._record.parameters[name].symbol or name
        if exact.is_constant(value):
            if unit is None:
                return None
            constants.append(degrees(value) if unit == "deg" else value)
            return quantity(rough_float(constants[-1]), unit, figures=FIGURES)
        if exact.kind(value) not in _SIGNS or not depth:
            return None
        kind, parts = exact.kind(value), []
        for is_second, part in enumerate(exact.arguments(value)):
            part_unit = self._unit_of_part(value, is_second, unit)
            if (words := self._formula(part, part_unit, depth - 1, constants)) is None:
                return None
            is_compound = not exact.is_constant(part) and id(part) not in self._names
            binds_sums = kind in ("mul", "div") or (is_second and kind == "sub")
            is_loose = (is_second and kind == "div") or (binds_sums and exact.kind(part) in _SUMS)
            parts.append(f"({words})" if is_compound and is_loose else words)
        return _SIGNS[kind].join(parts)

    def _unit_of_part(self, value: Real, place: int, unit: str | None) -> str | None:
        """From the unit of the whole, where that is known. The 1 in w/(n − 1) has that of n."""
        kind, parts = exact.kind(value), exact.arguments(value)
        part, other = parts[place], parts[1 - place]
        if kind in _SUMS:
            is_beside_input = unit is None and id(other) in self._names
            return self._record.parameters[self._names[id(other)][0]].unit if is_beside_input else unit
        if exact.is_constant(part):
            return ""
        return unit if exact.is_constant(other) and not (kind == "div" and place) else None
