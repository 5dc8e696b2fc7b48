"""Ties the symbols and the words of a line of the calculation to the objects that they stand for."""

from geomkit.lesson.mathml import with_maths
from geomkit.lesson.nodes import Json
from geomkit.lesson.words import Words
from geomkit.record.moves import Notation
from geomkit.record.working import Line, Quantity, remark_on, symbol_of
from geomkit.text.markup import as_elements, joined
from geomkit.text.spans import Span, Text
from geomkit.text.symbols import as_plain


class LineNames:
    def __init__(self, line: Line, notation: Notation, words: Words) -> None:
        self._line, self._notation, self._words = line, notation, words
        terms = (line.formula, *(() if isinstance(line.equation, str) else line.equation))
        self._symbols: dict[str, list[int]] = {}
        for quantity in (quantity for term in terms if term for quantity in term.quantities):
            symbol, objects = as_plain(symbol_of(quantity, notation)), self._objects(quantity)
            self._symbols[symbol] = objects if self._symbols.get(symbol, objects) == objects else []

    def symbol(self, parts: list[Json]) -> list[Json]:
        return _named(parts, self._objects(self._line.quantity) or self._measured())

    def formula(self, text: Text) -> list[Json]:
        """A measured line has its length or its angle there."""
        parts = with_maths(text, self._symbols)
        return parts if self._line.formula else _named(parts, self._measured())

    def equation(self, text: Text) -> list[Json]:
        if isinstance(self._line.equation, str):
            return list(self._words.rich(text))
        return with_maths(text, self._symbols)

    def remark(self) -> list[Json]:
        """What it means may name objects. The letters in the citation after that are its source's."""
        remark = remark_on(self._line, self._notation)
        about = self._words.text(self._notation.reworded(self._line.about))
        if not as_plain(about):
            return list(as_elements(remark))
        # The last span of the one may run on in the other.
        last, rest = remark[len(about) - 1], remark[len(about) :]
        after = (Span(last.text.removeprefix(about[-1].text)), *rest)
        return list(joined([*self._words.rich(about), *as_elements(after)]))

    def _objects(self, quantity: Quantity) -> list[int]:
        return self._words.objects_of(symbol_of(quantity, self._notation), quantity.value, quantity.points)

    def _measured(self) -> list[int]:
        line = self._line
        return self._words.objects_of((), line.quantity.value, line.points) if line.points else []


def _named(parts: list[Json], objects: list[int]) -> list[Json]:
    return [{"objects": objects, "parts": parts}] if parts and objects else parts
