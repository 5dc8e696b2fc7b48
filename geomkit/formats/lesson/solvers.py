"""Precomputed states, for the values that only a numerical solver can find."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from geomkit.exact import Real, walk
from geomkit.exact.batch import evaluate
from geomkit.formats.lesson.inputs import tidy
from geomkit.formats.lesson.nodes import Json, Nodes, constant, finite
from geomkit.sketch.parameters import Parameter

_STATES = 96  # shared among the inputs; each state runs the solvers once
_STOPS = (4, 36)


def solver_tables(
    nodes: Nodes, inputs: Sequence[Json], parameters: Mapping[str, Sequence[Parameter]], drawn: Sequence[Real]
) -> list[Json]:
    """Each call's outputs, and `stops` for the inputs that are no use without them.

    An input that moves the drawing without a solver stays continuous, at the price of the solver's results.
    """
    calls = list(nodes.calls.values())
    reaches = [nodes.inputs_under(outputs[:1]) for outputs in calls]
    in_drawing = nodes.inputs_under(each for each in walk(drawn) if each._op == "solved")
    stepped = set().union(*reaches) - (nodes.inputs_under(drawn) - in_drawing)
    tables: list[Json] = [
        {
            "inputs": [place for place, each in enumerate(inputs) if each["name"] in reach],
            "start": [constant(each) for each in outputs],
            "states": [],
        }
        for outputs, reach in zip(calls, reaches, strict=True)
    ]
    for place, control in enumerate(inputs):
        if (name := control["name"]) not in stepped:
            continue
        stops = _stops(control["slider"], min(max(_STATES // len(stepped), _STOPS[0]), _STOPS[1]))
        control["stops"] = sorted({*stops, control["start"]})
        moved = [
            (table, outputs) for table, outputs in zip(tables, calls, strict=True) if place in table["inputs"]
        ]
        namesakes = {str(index): each.node for index, each in enumerate(parameters[name])}
        roots = [each for _, outputs in moved for each in outputs]
        columns = iter(evaluate(roots, namesakes, dict.fromkeys(namesakes, np.array(stops))))
        for table, outputs in moved:
            rows = zip(stops, *(next(columns).tolist() for _ in outputs), strict=True)
            table["states"] += [[place, stop, list(map(finite, row))] for stop, *row in rows]
    return tables


def _stops(slider: Sequence[float], most: int) -> list[float]:
    """The slider's ends, and round values between them."""
    low, high, step = slider
    stride = next(
        step * each for each in (1, 2, 5, 10, 20, 25, 50, 100) if (high - low) / (step * each) <= most
    )
    between = range(math.ceil(low / stride + 0.25), math.floor(high / stride - 0.25) + 1)
    return sorted({low, high, *(tidy(each * stride) for each in between)})
