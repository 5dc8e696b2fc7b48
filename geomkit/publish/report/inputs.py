"""A report's inputs, and where each comes from."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from geomkit import exact
from geomkit.exact import Real
from geomkit.geometry.shapes import find_all
from geomkit.methods.inputs import declared_inputs
from geomkit.methods.method import find_figure, values_for
from geomkit.methods.targets import Target
from geomkit.publish.report.solution import Part, Solution, is_main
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
    """A method's inputs in its order but the key ones first, and then the sketches' other parameters."""
    declared = {given.name: given for given in _declared(solution)}
    keys = solution.target.method.key_inputs if solution.target.method and declared else ()
    used = {part: _used_parameters(part.record) for part in solution.parts}
    found = []
    for name in dict.fromkeys(
        [*keys, *declared, *(name for part in used for name in part.record.parameters)]
    ):
        groups = list(_by_value(name, solution))
        found += [] if groups else [declared[name]]
        for parameter, parts in groups:
            given = declared.get(name) or _of_a_sketch(parameter, solution)
            if parameter.follows:
                given = replace(given, standing="follows")
            elif not (
                isinstance(given.value, Real)
                and exact.nearest_float(given.value) == exact.nearest_float(parameter.given)
            ):
                given = replace(given, standing="figure", place="", is_assumed=False)
            is_used = any(name in used[part] for part in parts)
            found.append(replace(given, value=parameter.given, parts=parts, is_used=is_used))
    return found


def _declared(solution: Solution) -> Iterator[Given]:
    """A method's inputs, as it was given them."""
    target, method = solution.target, solution.target.method
    if method is None or target.values is None:
        return
    figure, preset = find_figure(method, target.figure or method.main_figure), target.preset_in_use
    values = values_for(figure, target.values)
    for name, source in declared_inputs(values).items():
        standing: Standing = source.standing
        place, value = "", values[name]
        if name in target.inputs:
            standing, place = "given", _file_of(name, target)
        elif preset and name in method.presets[preset]:
            standing, place = "figure" if figure.preset else "preset", preset
        # A caption's `uses` may leave out a choice, and nothing else tells whether a sketch rests on one.
        is_chosen = bool(solution.parts) and not isinstance(value, Real)
        is_stated = is_main(target) or figure.uses is None or name in figure.uses
        is_used = value is not None and (is_stated or is_chosen)
        words = source.unit, source.about, standing, place
        yield Given(name, source.symbol, value, *words, is_used, is_assumed=standing == "assumed")


def _of_a_sketch(parameter: Parameter, solution: Solution) -> Given:
    name, target = parameter.name, solution.target
    is_given = name in target.inputs or name.rpartition(".")[0] in target.inputs
    symbol = parameter.symbol or solution.layout.composition.method_symbols.get(name, "")
    standing: Standing = "given" if is_given else "sketch"
    return Given(
        name, symbol, parameter.given, parameter.unit, parameter.about, standing, _file_of(name, target)
    )


def _file_of(name: str, target: Target) -> str:
    return target.params.name if target.params and name in target.places else ""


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
