"""The part of the expression graph that a page needs, as a flat list with arguments first."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

from geomkit import exact
from geomkit.errors import GeomkitError
from geomkit.exact import Comparison, Real, fold, isolation, nearest_float, serial, walk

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
        return [self(value) for value in pair]

    def test(self, comparison: Comparison) -> Json:
        return [self(comparison.value), comparison.relation]

    def rest_on_solver(self, *values: Real) -> bool:
        return any(self(value) in self._solved for value in values)

    def is_listed_as_solved(self, value: Real) -> bool:
        return self._places.get(serial(value)) in self._solved

    def inputs_under(self, values: Iterable[Real]) -> set[str]:
        return {self.inputs[serial(node)] for node in walk(values) if serial(node) in self.inputs}

    def _parts(self, node: Real) -> Sequence[Real]:
        if exact.kind(node) == "solved" and not exact.is_constant(node):
            return [part for part in walk(exact.arguments(node)) if serial(part) in self.inputs]
        return () if exact.is_constant(node) or exact.kind(node) == "parameter" else exact.arguments(node)

    def _add(self, node: Real, parts: list[int]) -> int:
        made: Json
        if serial(node) in self.inputs:
            made = ("input", self.inputs[serial(node)], *parts[:1])
        elif exact.is_constant(node) or exact.kind(node) == "parameter":
            made = constant(node)
        elif exact.kind(node) == "solved":
            key = (exact.payload(node)[0], *(serial(arg) for arg in exact.arguments(node)))
            outputs = self.calls.setdefault(key, [])
            made = ("solved", list(self.calls).index(key), len(outputs))
            outputs.append(node)
        elif exact.kind(node) == "root":
            made = ("root", exact.payload(node), len(isolation(node).roots), *parts)
        else:
            made = (exact.kind(node), *parts)
        if made not in self._shared:
            self._shared[made] = len(self.listed)
            if exact.kind(node) == "solved" or not self._solved.isdisjoint(parts):
                self._solved.add(len(self.listed))
            self.listed.append(made)
        return self._shared[made]

    def finished(self, order: Sequence[str]) -> list[Json]:
        """The list, with each input known by its place in `order`."""
        places = {name: place for place, name in enumerate(order)}
        return [("input", places[row[1]], *row[2:]) if _is_input(row) else row for row in self.listed]

    def used_inputs(self) -> dict[str, int]:
        return {row[1]: place for place, row in enumerate(self.listed) if _is_input(row)}


def _is_input(row: Json) -> bool:
    return isinstance(row, tuple) and row[0] == "input"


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
