"""Which parameters the reader may set, and each one's slider."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

from geomkit.exact import Real, rough_float
from geomkit.lesson.nodes import Json, constant
from geomkit.lesson.origin import Origin, as_typed
from geomkit.lesson.words import Words, symbol
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record
from geomkit.text.language import translated
from geomkit.text.numbers import quantity, rounded, several
from geomkit.text.phrase import ENGLISH, translating
from geomkit.text.sentences import lesson as says
from geomkit.text.spans import printable
from geomkit.text.symbols import with_units_tied

_NOTCHES = 100  # a slider has at least this many


def sort_parameters(
    records: Sequence[Record], origin: Origin | None
) -> tuple[dict[str, list[Parameter]], list[Json]]:
    """The parameters of each name that `--set` would change, and the inputs that stay fixed, with the reason.

    A figure may build a sketch for values of its own, such as a new shoe beside a worn one. Those stay as is.
    """
    namesakes: dict[str, list[Parameter]] = {}
    for record in records:
        for name, parameter in record.parameters.items():
            namesakes.setdefault(name, []).append(parameter)
    values = origin.values if origin else None
    live, fixed = {}, []
    for name, parameters in namesakes.items():
        if values is not None and name not in values:
            continue
        starts = list(dict.fromkeys(constant(parameter.node) for parameter in parameters))
        follows = {parameter.follows for parameter in parameters}
        if values is None:
            settable = len(starts) == len(follows) == 1
        elif values[name] is None:
            settable = len(starts) == 1 and follows == {True}
        else:
            settable = starts == [_number(values[name])] and follows == {False}
        if settable:
            live[name] = parameters
        else:
            shown = several(dict.fromkeys(map(_as_fixed, parameters)))
            fixed.append(_fixed(name, shown, says.OWN_VALUE(), None))
    for name, value in (values or {}).items():
        if value is not None and name not in namesakes:
            fixed.append(_fixed(name, translated(as_typed(value)), says.BUILT_ANEW(), as_typed(value)))
    return live, fixed


def in_order(names: Sequence[str], coordinates: Collection[str], origin: Origin | None) -> list[str]:
    """A method's key inputs come first, and the free points' coordinates last."""
    keys = [name for name in (origin.key_inputs if origin else ()) if name in names]
    return list(dict.fromkeys([*keys, *sorted(names, key=coordinates.__contains__)]))


def described(
    namesakes: Sequence[Parameter], reach: tuple[float, float] | None, origin: Origin | None, words: Words
) -> Json:
    """`reach` is how far the view extends along a free point's coordinate."""
    parameter = _narrowest(namesakes)
    with translating(ENGLISH):
        limits = parameter.range_wording()
    letter = (origin and origin.symbols.get(parameter.name)) or parameter.symbol
    return {
        "name": parameter.name,
        "symbol": symbol(words.reworded(letter or parameter.name)),
        "about": words.sentence(parameter.about or (parameter.name.replace("_", " ") if letter else "")),
        "unit": printable(parameter.unit),
        "start": constant(parameter.node) or 0,
        "follows": parameter.follows,
        "range": list(map(_number, parameter.range)),
        "exclusive": parameter.exclusive,
        "rangeWords": with_units_tied(printable(translated(limits))),
        "slider": slider(parameter, reach),
        "leads": bool(origin and parameter.name in origin.key_inputs),
        "stops": None,
        "fixed": None,
    }


def slider(parameter: Parameter, reach: tuple[float, float] | None = None) -> tuple[float, float, float]:
    """The least, the greatest and the step: round numbers within the range, about the starting value."""
    start = rough_float(parameter.node)
    least, most = map(_number, parameter.range)
    if least is not None and most is not None:
        reach = least, most
    elif reach is None:
        size = abs(start) or 1.0
        reach = (0, 2 * start) if start > 0 else (-2 * size, 0 if start else 2 * size)
        if parameter.unit == "deg" and abs(start) <= 360:
            reach = (0, 360) if start >= 0 else (-180, 180) if start >= -180 else (-360, 0)
        elif least == 0 and parameter.exclusive:  # a length: next to zero there is no figure left
            reach = (start / 2, 2 * start)
    chosen = zip(map(_number, parameter.slider), reach, strict=True)
    low, high = (usual if end is None else end for end, usual in chosen)
    low, high = min(low, start), max(high, start)
    step = round_step((high - low) / _NOTCHES) if high > low else 1.0
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    inside = 1e-9 if parameter.exclusive else -1e-9
    if least is not None:
        first = max(first, math.ceil(least / step + inside))
    if most is not None:
        last = min(last, math.floor(most / step - inside))
    return (tidy(first * step), tidy(last * step), step) if first < last else (start, start, step)


def round_step(most: float) -> float:
    """The greatest of 1, 2 and 5 times a power of ten that is no more than `most`."""
    power = 10.0 ** math.floor(math.log10(most))
    return tidy(power * next((lead for lead in (5, 2) if lead * power <= most * (1 + 1e-9)), 1))


def tidy(value: float) -> float:
    """Without the rounding errors in its last digits."""
    return rounded(value, 12)


def _number(value: object) -> float | None:
    return constant(value) if isinstance(value, Real) else None


def _as_fixed(parameter: Parameter) -> str:
    """The number of one that follows others would go stale as they move."""
    return (
        says.COMPUTED() if parameter.follows else quantity(constant(parameter.node) or 0, parameter.unit, 6)
    )


def _narrowest(parameters: Sequence[Parameter]) -> Parameter:
    """The first, with the range that they all allow."""
    lows, highs = ([p for p in parameters if p.range[end] is not None] for end in (0, 1))
    low = max(lows, key=lambda p: (_number(p.range[0]), p.exclusive), default=parameters[0])
    high = min(highs, key=lambda p: (_number(p.range[1]), not p.exclusive), default=low)
    exclusive = high.exclusive or (bool(lows) and low.exclusive)
    return replace(parameters[0], bounds=(low.range[0], high.range[1]), exclusive=exclusive)


def _fixed(name: str, value: str, why: str, typed: str | None) -> Json:
    return {"name": printable(name), "value": with_units_tied(printable(value)), "why": why, "typed": typed}
