"""Precomputed states, for the values that only a numerical solver can find."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

import numpy as np

from geomkit.errors import GeomkitError
from geomkit.exact import Real
from geomkit.exact.batch import evaluate
from geomkit.exact.present import live_parts
from geomkit.formats.lesson.inputs import round_step, tidy
from geomkit.formats.lesson.nodes import Json, Nodes, constant, finite
from geomkit.sketch.parameters import Parameter

# Each state runs the solvers once, which may take a tenth of a second.
STATES, PRESET_STATES = 64, 12
_MOST_STOPS, _FAVOURED = 36, 6


def solver_tables(
    nodes: Nodes,
    inputs: Sequence[Json],
    parameters: Mapping[str, Sequence[Parameter]],
    drawn: Sequence[Real],
    states: int,
) -> list[Json]:
    """Each call's outputs, and `stops` for the inputs that are no use without them.

    An input that moves the drawing without a solver stays continuous, at the price of the solver's results.
    """
    calls = list(nodes.calls.values())
    reaches = [nodes.inputs_under(outputs[:1]) for outputs in calls]
    in_drawing = nodes.inputs_under(_at_work(drawn))
    stepped = set().union(*reaches) - (nodes.inputs_under(drawn) - in_drawing)
    tables: list[Json] = [
        {
            "inputs": [place for place, each in enumerate(inputs) if each["name"] in reach],
            "start": [constant(each) for each in outputs],
            "states": [],
        }
        for outputs, reach in zip(calls, reaches, strict=True)
    ]
    names = [each["name"] for each in inputs if each["name"] in stepped]
    shares = _shared(states, sorted(names, key=lambda name: -sum(name in reach for reach in reaches)))
    for place, control in enumerate(inputs):
        if (name := control["name"]) not in stepped:
            continue
        stops = [each for each in _stops(control["slider"], shares[name]) if each != control["start"]]
        control["stops"] = sorted([*stops, control["start"]])
        if not stops:
            continue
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


def _at_work(values: Sequence[Real]) -> list[Real]:
    """The solvers' outputs that these numbers rest on now, and not only in a branch that isn't taken."""
    found, seen, waiting = [], set(), list(values)
    while waiting:
        node = waiting.pop()
        if node._serial not in seen and node._owner is not None:
            seen.add(node._serial)
            found += [node] * (node._op == "solved")
            with suppress(GeomkitError):
                waiting += (*node._args[:1], *live_parts(node))
    return found


def _shared(states: int, names: Sequence[str]) -> dict[str, int]:
    """Two for each input, as far as they go, and the rest for the first few."""
    shares = {name: 2 * (place < states // 2) for place, name in enumerate(names)}
    spare, favoured = states - sum(shares.values()), names[:_FAVOURED]
    return shares | {name: min(shares[name] + spare // len(favoured), _MOST_STOPS) for name in favoured}


def _stops(slider: Sequence[float], count: int) -> list[float]:
    """The slider's ends, and round values between them. Two alone stand at its quarters."""
    low, high, step = slider
    shares = [(each + 0.5) / 2 for each in range(count)] if count <= 2 else np.linspace(0, 1, count).tolist()
    grid = max(step, round_step((high - low) / max(2 * count, 8))) if high > low else step
    rounded = (tidy(round((low + (high - low) * share) / grid) * grid) for share in shares)
    return sorted(
        {
            low if share == 0 else high if share == 1 else each
            for share, each in zip(shares, rounded, strict=True)
        }
    )
