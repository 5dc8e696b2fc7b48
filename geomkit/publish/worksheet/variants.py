"""Different inputs for each student: round numbers near the exercise's own, for which it still works."""

import math
import random
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from typing import TypeVar

from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitError, InputError
from geomkit.exact import rough_float
from geomkit.record.parameters import Parameter
from geomkit.record.record import record_of

T = TypeVar("T")

_SPREAD = 0.15
_PATIENCE = 60  # tries in a row that fail


def variants(
    sketch: Sketch, count: int, seed: int, free: Iterable[Parameter], lay_out: Callable[[Sketch], T | None]
) -> Iterator[T]:
    """Each laid out. No two are alike, and none has a refuted claim or more warnings than the original."""
    choices = {
        parameter.name: near
        for parameter in free
        if not parameter.follows and len(near := _near(parameter)) > 1
    }
    if not choices:
        raise InputError("Variants need an input to vary: one that isn't zero, and isn't fixed by --set.")
    chance, seen, made, wasted, repeats = random.Random(seed), set(), 0, 0, 0
    while made < count:
        if wasted > _PATIENCE or repeats > _PATIENCE**2:
            raise InputError(
                f"Only {made} different valid variants were found, not {count}. "
                "Ask for fewer, fix fewer inputs with --set, or choose a smaller --scale."
            )
        # Where tries keep failing, fewer inputs move at once.
        share = max(0.2, 1 - wasted // 8 / 5)
        moved = chance.sample(list(choices), math.ceil(share * len(choices)))
        inputs = {name: chance.choice(choices[name]) for name in moved}
        key = tuple(float(inputs.get(name, sketch.inputs[name])) for name in choices)
        if key in seen:
            repeats += 1
            continue
        wasted, repeats = wasted + 1, 0
        seen.add(key)
        try:
            variant = sketch.at(**inputs)
            sound = all(claim.verdict != "refuted" for claim in variant.claims)
            usual = len({*sketch.warnings, *record_of(sketch).frozen()})
            if sound and len(variant.warnings) <= usual and (laid := lay_out(variant)):
                made, wasted = made + 1, 0
                yield laid
        except GeomkitError:
            continue


def _near(parameter: Parameter) -> list[Decimal]:
    """Ten or more round values within the spread, as far as the parameter's range allows."""
    value = rough_float(parameter.given)
    if not value:
        return []
    reach = _SPREAD * abs(value)
    power = Decimal(10) ** math.floor(math.log10(reach / 5))
    step = max(digit * power for digit in (1, 2, 5) if digit == 1 or float(digit * power) <= reach / 5)
    low, high = value - reach, value + reach
    least, most = (None if end is None else rough_float(end) for end in parameter.range)
    values = [step * n for n in range(math.ceil(low / float(step)), math.floor(high / float(step)) + 1)]
    return [v for v in values if (least is None or v > least) and (most is None or v < most)]
