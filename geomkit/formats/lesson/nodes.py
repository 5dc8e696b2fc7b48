"""The part of the expression graph that a page needs, as a flat list with arguments first."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

from geomkit.errors import GeomkitError
from geomkit.exact import Comparison, Real, nearest_float, walk
from geomkit.exact.graph import fold
from geomkit.exact.roots import isolation

Json: TypeAlias = Any


class Nodes:
    """Gives each number its place in the list. `inputs` names the nodes that the reader may set, by serial.

    A solver can't run in the page, so its outputs are leaves. `calls` groups them by call.
    With `after`, the list carries on from that one, so a formula that both have keeps its place.
    """

    def __init__(self, inputs: Mapping[int, str], after: "Nodes | None" = None) -> None:
        self.inputs = inputs
        self.listed: list[Json] = list(after.listed) if after else []
        self.calls: dict[tuple[object, ...], list[Real]] = {}
        self._places: dict[int, int] = {}
        self._shared: dict[object, int] = dict(after._shared) if after else {}
        self._solved: set[int] = set(after._solved) if after else set()

    def __call__(self, value: Real) -> int:
        return fold(value, self._parts, self._add, self._places)

    def place(self, pair: Iterable[Real]) -> list[int]:
        return [self(each) for each in pair]

    def test(self, comparison: Comparison) -> Json:
        return [self(comparison.value), comparison.relation]

    def rest_on_solver(self, *values: Real) -> bool:
        return any(self(each) in self._solved for each in values)

    def is_listed_as_solved(self, value: Real) -> bool:
        return self._places.get(value._serial) in self._solved

    def inputs_under(self, values: Iterable[Real]) -> set[str]:
        return {self.inputs[node._serial] for node in walk(values) if node._serial in self.inputs}

    def _parts(self, node: Real) -> Sequence[Real]:
        if node._op == "solved" and node._owner is not None:
            return [each for each in walk(node._args) if each._serial in self.inputs]
        return () if node._owner is None or node._op == "parameter" else node._args

    def _add(self, node: Real, parts: list[int]) -> int:
        made: Json
        if node._serial in self.inputs:
            made = ("input", self.inputs[node._serial], *parts[:1])
        elif node._owner is None or node._op == "parameter":
            made = constant(node)
        elif node._op == "solved":
            key = (node._payload[0], *(each._serial for each in node._args))
            outputs = self.calls.setdefault(key, [])
            made = ("solved", list(self.calls).index(key), len(outputs))
            outputs.append(node)
        elif node._op == "root":
            made = ("root", node._payload, len(isolation(node).roots), *parts)
        else:
            made = (node._op, *parts)
        if made not in self._shared:
            self._shared[made] = len(self.listed)
            if node._op == "solved" or not self._solved.isdisjoint(parts):
                self._solved.add(len(self.listed))
            self.listed.append(made)
        return self._shared[made]

    def finished(self, order: Sequence[str]) -> list[Json]:
        """The list, with each input known by its place in `order`."""
        places = {name: place for place, name in enumerate(order)}
        return [
            ("input", places[each[1]], *each[2:]) if isinstance(each, tuple) and each[0] == "input" else each
            for each in self.listed
        ]

    def used_inputs(self) -> dict[str, int]:
        return {
            each[1]: place
            for place, each in enumerate(self.listed)
            if isinstance(each, tuple) and each[0] == "input"
        }


def constant(value: Real) -> float | None:
    """The nearest float, or None for a number that doesn't exist or is beyond floats."""
    try:
        return finite(nearest_float(value))
    except GeomkitError:
        return None


def finite(value: float) -> float | None:
    if not math.isfinite(value):
        return None
    return int(value) if value.is_integer() and abs(value) < 1e15 else value
