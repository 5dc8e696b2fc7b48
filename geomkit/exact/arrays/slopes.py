"""How numbers respond to small changes of some of their nodes, to first order and in floats."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from geomkit.errors import GeomkitError
from geomkit.exact.evaluate.rounding import rough_float
from geomkit.exact.graph import fold, live_parts, rebuild
from geomkit.exact.kinds import KINDS
from geomkit.exact.real import Real, number

_STEP = 1e-6  # relative, for an operation whose derivative isn't written out


def slopes(roots: Sequence[Real], nudges: Mapping[int, Any], count: int) -> list[Any]:
    """Each root's change for each of `count` causes. `nudges` says, by serial, what each adds to a node.

    Choices stay as they are now. A change that has no finite rate, as at a tangency, is NaN.
    """
    known: dict[int, Any] = {}

    def parts(node: Real) -> Sequence[Real]:
        return () if node._owner is None or node._op in ("parameter", "sign") else live_parts(node)

    def combine(node: Real, changes: list[Any]) -> Any:
        moved = [(place, change) for place, change in enumerate(changes) if change is not None]
        terms = [np.where(change, _rate(node, place) * change, 0.0) for place, change in moved]
        terms += [nudges[node._serial]] if node._serial in nudges else []
        return sum(terms) if terms else None

    found = [fold(root, parts, combine, known) for root in roots]
    return [np.zeros(count) if change is None else change for change in found]


def _rate(node: Real, place: int) -> float:
    """The node's derivative by one of its arguments."""
    derivative = KINDS[node._op].derivative
    if isinstance(derivative, tuple):
        return derivative[place]
    try:
        values = [rough_float(arg) for arg in node._args]
        if derivative:
            return derivative(place, *values)
        step = _STEP * (abs(values[place]) or 1.0)
        ahead, behind = (
            rough_float(rebuild(node, [number(v + way * step * (i == place)) for i, v in enumerate(values)]))
            for way in (1, -1)
        )
        return (ahead - behind) / (2 * step)
    except (GeomkitError, ArithmeticError, ValueError):
        return np.nan
