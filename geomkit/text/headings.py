"""The heading of a table's column: a quantity, and its unit in the form that the language uses."""

import re
from collections.abc import Callable, Collection

from geomkit.text.numbers import unit_sign
from geomkit.text.sentences.drawing import AXIS_TITLE
from geomkit.text.spans import Text, phrased, plain
from geomkit.text.symbols import UNITS, as_label

_WITH_UNIT = re.compile(r"(?P<quantity>.+?)(?:, (?P<after>[^\s()]+)| \((?P<within>[^\s()]+)\))")


def heading(typed: str, reworded: Callable[[str], str], names: Collection[str]) -> Text:
    """Of "F, N" or "F (N)", the N is a unit and no symbol."""
    parts = _WITH_UNIT.fullmatch(typed) if type(typed) is str else None
    if not parts or not UNITS.fullmatch(unit := parts["after"] or parts["within"]):
        return as_label(reworded(typed), names)
    return phrased(
        AXIS_TITLE, quantity=as_label(reworded(parts["quantity"]), names), unit=plain(unit_sign(unit))
    )
