"""Where the code that built a sketch would take another course, so that its graph no longer describes it."""

import json
from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import TypeAlias

import numpy as np

from geomkit.errors import GeomkitError
from geomkit.exact import Comparison
from geomkit.geometry.needs import is_true
from geomkit.lesson.inputs import tidy
from geomkit.lesson.nodes import Json, Nodes
from geomkit.lesson.solvers import Settable, substitution
from geomkit.record.checks import Check

Trials: TypeAlias = dict[str, list[float]]  # values of inputs, each to be set alone

_SAMPLES = 13  # along a continuous slider


def trials(inputs: Iterable[Json]) -> Trials:
    """The values that stand for each slider: its stops, or a sample with its ends and zero."""
    found = {}
    for control in inputs:
        low, high, _ = control["slider"]
        sample = {*map(tidy, np.linspace(low, high, _SAMPLES)), min(max(0, low), high)}
        found[control["name"]] = sorted(set(control["stops"] or sample) - {control["start"]})
    return found


def departures(
    choices: Sequence[Check], tried: Trials, nodes: Nodes, parameters: Settable, starts: Mapping[str, float]
) -> Trials:
    """The trials at which a choice comes out the other way. `starts` are set in all of them."""
    reaches = [(choice, nodes.inputs_under([choice.value])) for choice in choices]
    found = {}
    for name, values in tried.items():
        moved = [choice for choice, reach in reaches if reach & {name, *starts}]
        found[name] = [at for at in values if moved and _departs(moved, parameters, {**starts, name: at})]
    return found


def pinned(
    choices: Sequence[Check], inputs: Sequence[Json], nodes: Nodes, parameters: Settable
) -> list[Json]:
    """The inputs that can't move at all, since a choice was made for their very values."""
    equalities = [choice for choice in choices if choice.relation == "=="]
    equalities = [choice for choice in equalities if not nodes.rest_on_solver(choice.value)]
    tried = {name: values[::4] for name, values in trials(inputs).items() if values and equalities}
    gone = departures(equalities, tried, nodes, parameters, {})
    names = {name for name in tried if gone[name] == tried[name]}
    return [control for control in inputs if control["name"] in names]


def _departs(choices: Sequence[Check], parameters: Settable, values: Mapping[str, float]) -> bool:
    """Exactly, since a choice is often made at a zero. If one is undefined, the construction failed."""
    substitute = substitution(parameters, values)
    tests = (Comparison(substitute(choice.value), choice.relation) for choice in choices if choice.relation)
    try:
        return not all(map(is_true, tests))
    except GeomkitError:
        return False


def changes(old: Json, new: Json) -> Json:
    """What turns one into the other: the new value in a list of one, or the changes of its members by key."""
    if isinstance(old, dict) and isinstance(new, dict) and old.keys() == new.keys():
        found = {key: changes(old[key], new[key]) for key in new if old[key] != new[key]}
    elif isinstance(old, list) and isinstance(new, list):
        pairs = enumerate(zip_longest(old[: len(new)], new, fillvalue=...))
        found = {at: changes(was, now) for at, (was, now) in pairs if was != now}
        found |= {"length": [len(new)]} if len(new) < len(old) else {}
    else:
        return [new]
    return min(found, [new], key=lambda option: len(json.dumps(option)))
