"""A report's inputs, and where each comes from."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypeAlias

from geomkit import exact
from geomkit.exact import Real
from geomkit.geometry.shapes import find_all
from geomkit.methods.inputs import Input, declared_inputs
from geomkit.methods.method import find_figure, own_preset, values_for
from geomkit.publish.report.solution import Part, Solution
from geomkit.record.items import Claim, Entry, Guard, Limit, tests_of
from geomkit.record.parameters import Parameter, Value
from geomkit.record.record import Record

Standing: TypeAlias = Literal[
    "given", "preset", "figure", "printed", "inferred", "assumed", "option", "follows", "sketch"
]


@dataclass(frozen=True, eq=False)
class Given:
    """`place` is the preset or the file that gave it. It `is_used` if anything in a sketch depends on it."""

    name: str
    symbol: str
    value: Value
    unit: str
    about: str
    standing: Standing
    place: str = ""
    is_used: bool = True
    parts: tuple[Part, ...] = ()  # those that have it as a parameter, with this value
    is_assumed: bool = False


def givens_of(solution: Solution) -> list[Given]:
    """A method's inputs in its order, and then the sketches' other parameters."""
    target, method = solution.target, solution.target.method
    declared: dict[str, Input] = {}
    values: dict[str, Value] = {}
    if method and target.values is not None:
        inputs = values_for(find_figure(method, target.figure or method.main_figure), target.values)
        declared, values = dict(declared_inputs(inputs)), dict(inputs)
    used = {part: _used_parameters(part.record) for part in solution.parts}
    found = []
    for name in dict.fromkeys([*declared, *(name for part in used for name in part.record.parameters)]):
        source, groups = declared.get(name), list(_by_value(name, solution))
        if source and not groups:
            is_used = values[name] is not None
            found.append(_given(solution, source, values[name], values[name], is_used=is_used))
        for parameter, parts in groups:
            is_used = any(name in used[part] for part in parts)
            found.append(_given(solution, source or parameter, parameter, values.get(name), parts, is_used))
    return found


def _given(
    solution: Solution,
    source: Input | Parameter,
    held: Parameter | Value,
    asked: Value,
    parts: tuple[Part, ...] = (),
    is_used: bool = True,
) -> Given:
    """`held` is what the sketch has, and `asked` what the method was given."""
    target, name = solution.target, source.name
    value = held.given if isinstance(held, Parameter) else held
    preset = target.preset_in_use if target.method else None
    standing: Standing
    place = ""
    if isinstance(held, Parameter) and held.follows:
        standing = "follows"
    elif isinstance(source, Input) and value is not asked and not _is_equal(value, asked):
        standing = "figure"
    elif name in target.inputs or (not target.method and name.rpartition(".")[0] in target.inputs):
        standing, place = "given", Path(target.params).name if target.params and name in target.places else ""
    elif target.method and preset and name in target.method.presets[preset]:
        standing, place = "figure" if own_preset(target.method, target.figure) else "preset", preset
    else:
        standing = source.standing if isinstance(source, Input) else "sketch"
    is_default = isinstance(source, Input) and standing in ("follows", "assumed")
    is_assumed = is_default and isinstance(source, Input) and source.standing == "assumed"
    symbol = source.symbol if isinstance(source, Input) else solution.layout.composition.symbols.get(name, "")
    return Given(name, symbol, value, source.unit, source.about, standing, place, is_used, parts, is_assumed)


def _is_equal(first: Value, second: Value) -> bool:
    if isinstance(first, Real) and isinstance(second, Real):
        return exact.nearest_float(first) == exact.nearest_float(second)
    return False


def _by_value(name: str, solution: Solution) -> Iterator[tuple[Parameter, tuple[Part, ...]]]:
    """The sketches of one figure may each have their own value of a parameter."""
    groups: dict[float, list[Part]] = {}
    for part in solution.parts:
        if parameter := part.record.parameters.get(name):
            groups.setdefault(exact.nearest_float(parameter.given), []).append(part)
    return ((parts[0].record.parameters[name], tuple(parts)) for parts in groups.values())


def _used_parameters(record: Record) -> set[str]:
    roots: list[object] = []
    for item in record.log:
        if isinstance(item, Guard | Limit):
            roots.append(item.test.value)
        elif isinstance(item, Claim):
            roots += [test.value for test in tests.comparisons] if (tests := tests_of(item)) else []
        elif not isinstance(item, Parameter):
            roots.append(item.value if isinstance(item, Entry) else tuple(vars(item).values()))
    reached = set(map(exact.serial, exact.walk(find_all(Real, tuple(roots)))))
    return {name for name, given in record.parameters.items() if exact.serial(given.node) in reached}
