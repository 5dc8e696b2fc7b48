"""Words that remember what they stand for, as Rich that follows the inputs. See web/words.d.ts."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from geomkit import exact
from geomkit.exact import SIGNS, Comparison, Real, Relation
from geomkit.lesson.names import Names, Setting
from geomkit.lesson.nodes import Json, Nodes
from geomkit.lesson.prose_names import Link
from geomkit.record.moves import Amount, Choice, Mention, NumberName, UntellableError
from geomkit.text.markup import as_elements, joined
from geomkit.text.phrase import inflected
from geomkit.text.spans import Composed, Text, printable
from geomkit.text.symbols import as_plain

Arms = tuple[Comparison, ...]  # the tests that lead to one wording among several
_elements = lru_cache(maxsize=4096)(as_elements)  # the same words recur in every preset and course


class LiveText:
    """`rich` has every wording that the page can change to. Words that have no other need a test."""

    def __init__(self, text: Text, nodes: Nodes, names: Names | None, setting: Setting) -> None:
        self._nodes, self._names, self._setting = nodes, names, setting
        self._needs: list[tuple[Real, Relation | None, Arms]] = []
        self.rich = self._rich(text, ())

    def holds(self) -> list[Json]:
        tests: dict[tuple[int, Relation | None], None] = {}
        for value, relation, arms in self._needs:
            met, counted = next(iter(SIGNS[relation])) if relation else 0, value
            for arm in reversed(arms):  # a wording that isn't shown needs nothing
                counted = exact.where(arm, counted, met)
            tests[self._nodes(counted), relation] = None
        return list(map(list, tests))

    def _rich(self, text: Text, arms: Arms) -> list[Json]:
        return joined(self._parts(text, arms))

    def _parts(self, text: Text, arms: Arms) -> Iterator[Json]:
        if not isinstance(text, Composed):
            yield from _elements(text)
        elif isinstance(text.means, Amount):
            value = text.means.value()
            if not exact.is_constant(value) and exact.kind(value) != "parameter":
                self._needs.append((value, None, arms))
            yield {"ref": self._nodes(value), "unit": printable(text.means.unit)}
        elif isinstance(text.means, Choice):
            yield from self._chosen(text, text.means, arms)
        else:
            parts = (inner for part in text.parts for inner in self._parts(part, arms))
            objects = self._objects(text)
            yield from [{"objects": objects, "parts": joined(parts)}] if objects else parts

    def _objects(self, text: Composed) -> list[int]:
        match text.means:
            case Link(objects):
                return objects
            case Mention(entries) if self._names:
                return self._names.of_entries(entries, self._setting)
            case NumberName(value) if self._names:
                return self._names.of_number(as_plain(text), value, self._setting)
        return []

    def _chosen(self, text: Composed, choice: Choice, arms: Arms) -> list[Json]:
        (words,), test = text.parts, choice.test()
        if exact.is_constant(test.value):
            return self._rich(words, arms)
        # Only the graph knows a solver's tolerance, and so whether a number that it gave is zero.
        if choice.otherwise and not (test.relation == "==" and self._nodes.rest_on_solver(test.value)):
            with suppress(UntellableError):
                other = inflected(choice.otherwise(), text.case) if text.case else choice.otherwise()
                parts, otherwise = self._rich(words, (*arms, test)), self._rich(other, (*arms, ~test))
                return [{"test": self._nodes.test(test), "parts": parts, "otherwise": otherwise}]
        self._needs.append((test.value, test.relation, arms))
        return self._rich(words, arms)
