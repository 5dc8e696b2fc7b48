"""How numbers respond to small changes of some of their nodes, to first order and in floats."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from geomkit.errors import GeomkitError
from geomkit.exact.evaluate.rounding import rough_float
from geomkit.exact.graph import fold, rebuild
from geomkit.exact.real import Real, number
from geomkit.exact.signs import decide

_STEP = 1e-6  # relative, for an operation whose derivative isn't written out


def slopes(roots: Sequence[Real], nudges: Mapping[int, Any], count: int) -> list[Any]:
    """Each root's change for each of `count` causes. `nudges` says, by serial, what each adds to a node.

    Choices stay as they are now. A change that has no finite rate, as at a tangency, is NaN.
    """
    known: dict[int, Any] = {}

    def parts(node: Real) -> Sequence[Real]:
        if node._owner is None or node._op in ("parameter", "sign"):
            return ()
        if node._op == "where":
            return (node._args[1 if decide(node._args[0]).sign > 0 else 2],)
        return node._args

    def combine(node: Real, changes: list[Any]) -> Any:
        moved = [(place, change) for place, change in enumerate(changes) if change is not None]
        terms = [np.where(change, _rate(node, place) * change, 0.0) for place, change in moved]
        terms += [nudges[node._serial]] if node._serial in nudges else []
        return sum(terms) if terms else None

    found = [fold(root, parts, combine, known) for root in roots]
    return [np.zeros(count) if each is None else each for each in found]


def _rate(node: Real, place: int) -> float:
    """The node's derivative by one of its arguments."""
    op = node._op
    if op in ("add", "where", "sub", "neg"):
        return -1.0 if op == "neg" or (op == "sub" and place) else 1.0
    try:
        values = [rough_float(arg) for arg in node._args]
        if op == "mul":
            return values[1 - place]
        if op == "div":
            return (-values[0] / values[1] if place else 1) / values[1]
        if op == "sqrt":
            return 0.5 / rough_float(node)
        if op == "atan2":
            return (-values[0] if place else values[1]) / (values[0] ** 2 + values[1] ** 2)
        step = _STEP * (1.0 if op in ("sin", "cos") else abs(values[place]) or 1.0)
        ahead, behind = (
            rough_float(rebuild(node, [number(v + way * step * (i == place)) for i, v in enumerate(values)]))
            for way in (1, -1)
        )
        return (ahead - behind) / (2 * step)
    except (GeomkitError, ArithmeticError):
        return np.nan
