"""What the caption of a method's figure says of its inputs, and of an erratum."""

import re
from collections.abc import Collection, Mapping

from geomkit.api.artwork import artwork_of
from geomkit.api.plate import Plate
from geomkit.exact import Real, rough_float
from geomkit.methods.errata import wording_of
from geomkit.methods.inputs import Inputs
from geomkit.methods.printed import Erratum
from geomkit.record.record import record_of
from geomkit.text.lists import COMMA, chained
from geomkit.text.numbers import printed_quantity
from geomkit.text.sentences import inputs as says

_STANDINGS = {
    "given": says.GIVEN,
    "chosen": says.CHOSEN,
    "assumed": says.ASSUMED,
    "inferred": says.INFERRED,
    "printed": says.FROM_THE_PAPER,
}


def erratum_note(erratum: Erratum | None, values: Inputs) -> str:
    if erratum is None:
        return ""
    wording = wording_of(erratum)
    return (wording.followed if values._reads.of_erratum else wording.unused)(erratum=erratum.id)


def standings(
    values: Inputs, plate: Plate, used: Collection[str] | None, chosen: Collection[str]
) -> dict[str, str]:
    """A sentence each for the inputs that were given, `chosen`, assumed, inferred and printed.

    It states those that are `used`, and any count, choice or flag that was given. By default the used ones
    are the counts that were read and the parameters that the drawings depend on, or all if there is a chart.
    """
    if used is None and not artwork_of(plate).has_charts:
        counts = {name for name in values._reads.names if values._declared[name].whole}
        used = counts.union(*(record_of(sketch).first_uses() for sketch in plate.sketches))
    groups: dict[str, list[str]] = {}
    for name, declared in values._declared.items():
        value, is_given = values._values[name], name in values._given
        if value is None and declared.follows and used and name in used:
            value = next((sketch.inputs[name] for sketch in plate.sketches if name in sketch.inputs), None)
        if value is not None and (used is None or name in used or (is_given and not isinstance(value, Real))):
            stated = f"{declared.symbol or name.replace('_', ' ')} = {_shown(value, declared.unit)}"
            group = "chosen" if name in chosen else "given" if is_given else declared.standing
            groups.setdefault(group, []).append(stated)
    return {key: say(values=chained(groups[key], COMMA)) for key, say in _STANDINGS.items() if key in groups}


def in_short(sentences: Mapping[str, str]) -> list[str]:
    """What stands for those `standings` on a plate that is short of height. What was given stays."""
    if sentences.keys().isdisjoint(("chosen", "assumed", "inferred")):
        return list(sentences.values())
    return [sentences.get("given", ""), says.INPUTS_ELSEWHERE()]


def caption_paragraphs(caption: str) -> list[str]:
    """The caption, and then each of its lists of inputs."""
    openings = (phrase.template().partition("{")[0] for phrase in _STANDINGS.values())
    return re.split(rf"\s(?={'|'.join(map(re.escape, openings))})", caption)


def _shown(value: object, unit: str) -> str:
    return printed_quantity(rough_float(value), unit, 6) if isinstance(value, Real) else in_words(value)


def in_words(value: object) -> str:
    """A flag, a choice or a count."""
    if isinstance(value, bool):
        return says.TRUE() if value else says.FALSE()
    return str(value).lower()
