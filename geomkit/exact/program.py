"""The part of the graph that depends on some parameters, put in order for evaluation on many rows."""

from collections.abc import Mapping, Sequence

import numpy as np

from geomkit.errors import GeomkitError
from geomkit.exact.balls import FIRST_PRECISION, NUMERICAL, enclose
from geomkit.exact.estimates import UNIT, Estimate
from geomkit.exact.graph import fold, walk
from geomkit.exact.real import Real
from geomkit.exact.rounding import nearest_float
from geomkit.exact.signs import decide


class Program:
    """How to compute the `roots`, one after another, from columns of values for the `inputs`.

    Everything that the inputs don't reach is evaluated once, exactly. Dictionaries are keyed by serial.
    """

    def __init__(self, inputs: Mapping[str, Real], roots: Sequence[Real]) -> None:
        self.inputs, self.roots = dict(inputs), list(roots)
        self.constants: dict[int, Estimate] = {}
        self.numerical: set[int] = set()  # nodes that rest on a solver
        self.reach = self.reach_of(inputs, roots)
        self.zeros: dict[tuple[int, str, float], bool] = {}  # whether one input's value makes a node zero

        self.stages: list[list[tuple[Real, Sequence[Real]]]] = []  # what each root adds to those before it
        self.last_use: dict[int, Real | int] = {}  # a node, or the place of a root
        listed = {node._serial: None for node in inputs.values()}
        for place, root in enumerate(roots):
            self.stages.append([])
            fold(root, self._parts, self._list, listed)
            self.last_use[root._serial] = place

    @staticmethod
    def reach_of(inputs: Mapping[str, Real], roots: Sequence[Real]) -> dict[int, frozenset[str]]:
        """The inputs that each node depends on."""
        reach = {node._serial: frozenset([name]) for name, node in inputs.items()}
        for node in walk(roots, stop=set(reach)):
            reach[node._serial] = frozenset().union(*(reach[arg._serial] for arg in node._args))
        return reach

    @property
    def solves_row_by_row(self) -> bool:
        nodes = (node for stage in self.stages for node, _ in stage)
        return any(node._op == "solved" and not node._payload[0].vectorized for node in nodes)

    def _parts(self, node: Real) -> Sequence[Real]:
        if not self.reach[node._serial]:
            return ()
        if node._op == "where" and not self.reach[(test := node._args[0])._serial]:
            side = self._constant(test).value[0]
            return (test if np.isnan(side) else node._args[1 if side > 0 else 2],)
        return node._args

    def _list(self, node: Real, _: object) -> None:
        parts = self._parts(node)
        if not parts:
            self._constant(node)
            return
        self.stages[-1].append((node, parts))
        for part in parts:
            self.last_use[part._serial] = node
        if node._op == "solved" or any(part._serial in self.numerical for part in parts):
            self.numerical.add(node._serial)

    def _constant(self, node: Real) -> Estimate:
        if node._serial not in self.constants:
            try:
                self.constants[node._serial] = estimate(node)
            except GeomkitError:
                self.constants[node._serial] = Estimate(np.array([np.nan]), np.zeros(1))
            if node._taint & NUMERICAL:
                self.numerical.add(node._serial)
        return self.constants[node._serial]


def estimate(node: Real) -> Estimate:
    """A number as one row, with its exact sign. One too small for a float is a zero in doubt."""
    if enclose(node, FIRST_PRECISION).contains(0) and not decide(node).sign:
        return Estimate(np.zeros(1), np.zeros(1))
    value = nearest_float(node)
    error = float(abs(node._ball - value).upper()) / UNIT
    return Estimate(np.array([value]), np.array([error if abs(value) > 1e-290 else 1e-270]))
