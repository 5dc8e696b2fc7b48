"""Precomputed states, for the values that only a numerical solver can find."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import TypeAlias

import numpy as np

from geomkit import exact
from geomkit.errors import GeomkitError
from geomkit.exact import Real, Substitution, live_parts, number
from geomkit.exact.arrays import evaluate
from geomkit.lesson.inputs import round_step, tidy
from geomkit.lesson.nodes import Json, Nodes, constant, finite
from geomkit.record.parameters import Parameter

# Each state runs the solvers once, which may take a tenth of a second.
STATES, PRESET_STATES = 64, 12
_MOST_STOPS, _FAVOURED = 36, 6

Settable: TypeAlias = Mapping[str, Sequence[Parameter]]  # an input's parameter in each sketch of the plate


def choose_stops(nodes: Nodes, inputs: Sequence[Json], drawn: Sequence[Real], states: int) -> None:
    """Gives `stops` to the inputs that are no use without a solver.

    An input that moves the drawing without a solver stays continuous, at the price of the solver's results.
    """
    reaches = [nodes.inputs_under(outputs[:1]) for outputs in nodes.calls.values()]
    in_drawing = nodes.inputs_under(_at_work(drawn))
    stepped = set().union(*reaches) - (nodes.inputs_under(drawn) - in_drawing)
    controls = {control["name"]: control for control in inputs if control["name"] in stepped}
    shares = _shared(states, sorted(controls, key=lambda name: -sum(name in reach for reach in reaches)))
    for name, control in controls.items():
        control["stops"] = sorted({*_stops(control["slider"], shares[name]), control["start"]})


def solver_tables(
    nodes: Nodes,
    order: Sequence[str],
    parameters: Settable,
    stops: Mapping[str, Sequence[float]],
    starts: Mapping[str, float],
) -> list[Json]:
    """Each call's outputs. `starts` are the lesson's starting values, where they aren't the sketch's own."""
    calls = list(nodes.calls.values())
    reaches = [nodes.inputs_under(outputs[:1]) for outputs in calls]
    tables: list[Json] = []
    for outputs, reach in zip(calls, reaches, strict=True):
        is_moved = not reach.isdisjoint(starts)
        start = _states(outputs, parameters, [starts])[0] if is_moved else list(map(constant, outputs))
        inputs = [place for place, name in enumerate(order) if name in reach]
        solver = exact.payload(outputs[0])[0]
        tolerance = 0 if solver.polish else solver.tolerance  # Python has no doubt of a polished answer
        tables.append({"inputs": inputs, "tolerance": tolerance, "start": start, "states": []})
    for place, name in enumerate(order):
        moved = [at for at, reach in enumerate(reaches) if name in reach] if stops.get(name) else []
        if not moved:
            continue
        roots = [output for at in moved for output in calls[at]]
        rows = _states(roots, parameters, [{**starts, name: stop} for stop in stops[name]])
        for stop, row in zip(stops[name], map(iter, rows), strict=True):
            for at in moved:
                tables[at]["states"].append([place, stop, list(islice(row, len(calls[at])))])
    return tables


def never_solved(tables: Sequence[Json], inputs: Sequence[Json]) -> list[Json]:
    """The inputs with no answer at any of their stops, as in a saved sketch, which holds no solver."""
    states = [state for table in tables for state in table["states"]]
    solved = {place for place, _, outputs in states if any(value is not None for value in outputs)}
    return [inputs[place] for place in {place for place, _, _ in states} - solved]


def substitution(parameters: Settable, values: Mapping[str, float]) -> Substitution:
    substitute = Substitution()
    for name, value in values.items():
        for parameter in parameters.get(name, ()):
            substitute.replace(parameter.node, number(value))
    return substitute


def _states(
    outputs: Sequence[Real], parameters: Settable, settings: Sequence[Mapping[str, float]]
) -> list[list[float | None]]:
    """The page calls None impossible, so a row that floats gave up on is computed exactly."""
    nodes, columns = {}, {}
    for name in settings[0]:
        for parameter in parameters.get(name, ()):
            key = str(exact.serial(parameter.node))
            nodes[key], columns[key] = parameter.node, np.array([row[name] for row in settings], float)
    rows = [list(map(finite, row)) for row in np.transpose(evaluate(outputs, nodes, columns)).tolist()]
    for row, values in zip(rows, settings, strict=True):
        if all(value is None for value in row):
            substitute = substitution(parameters, values)
            for at, output in enumerate(outputs):
                with suppress(GeomkitError):
                    row[at] = constant(substitute(output))
    return rows


def _at_work(values: Sequence[Real]) -> list[Real]:
    """The solvers' outputs that these numbers rest on now, and not only in a branch that isn't taken."""
    seen: dict[int, Real] = {}
    waiting = list(values)
    for node in waiting:
        if exact.serial(node) not in seen and not exact.is_constant(node):
            seen[exact.serial(node)] = node
            with suppress(GeomkitError):
                waiting += (*exact.arguments(node)[:1], *live_parts(node))
    return [node for node in seen.values() if exact.kind(node) == "solved"]


def _shared(states: int, names: Sequence[str]) -> dict[str, int]:
    """Two for each input, as far as they go, and the rest for the first few."""
    shares = {name: 2 * (place < states // 2) for place, name in enumerate(names)}
    spare, favoured = states - sum(shares.values()), names[:_FAVOURED]
    return shares | {name: min(shares[name] + spare // len(favoured), _MOST_STOPS) for name in favoured}


def _stops(slider: Sequence[float], count: int) -> list[float]:
    """The slider's ends, and round values between them. Two alone stand at its quarters."""
    low, high, step = slider
    grid = max(step, round_step((high - low) / max(2 * count, 8))) if high > low else step
    shares = [0.25, 0.75][:count] if count <= 2 else np.linspace(0, 1, count)[1:-1].tolist()
    between = [tidy(round((low + (high - low) * share) / grid) * grid) for share in shares]
    return between if count <= 2 else [low, *between, high]
