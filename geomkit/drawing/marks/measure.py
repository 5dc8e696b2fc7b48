"""What every kind of dimension has: a thin line with arrowheads, and a text in the plate's notation."""

from collections.abc import Sequence
from dataclasses import replace

from geomkit.drawing.canvas.ink import Ink, Seats, Tag, pen_of
from geomkit.drawing.canvas.texts import amount, tag_text
from geomkit.drawing.marks.pins import Pin, between
from geomkit.drawing.marks.stencil import Stencil
from geomkit.drawing.page import Dimension, Group, Path, Pen
from geomkit.drawing.type.lettering import measure

STUB = 3.6  # mm that a line runs on, to carry an arrow that is outside
EXTENSION_GAP, OVERSHOOT = 0.9, 1.3  # mm: from its point, and past the dimension line
LABEL_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)  # of the line's length, best first

# A label that is one of ISO 129's signs stands directly before the number.
_SIGNS = {"Ø": "Ø", "⌀": "Ø", "∅": "Ø", "SØ": "SØ", "□": "□"}
_RADIAL_SIGNS = _SIGNS | {"R": "R", "SR": "SR"}  # elsewhere R is a name


class Measure(Stencil):
    """A CAD format writes it as a dimension of its own."""

    def label_pin(self, pins: Sequence[Pin], anchor: complex) -> Pin:
        return between(pins[0], pins[1], anchor, self.window)

    @property
    def sign(self) -> str:
        """What stands before its number."""
        return ""

    @property
    def is_iso(self) -> bool:
        return self.window.look.dimensions == "iso"

    @property
    def pen(self) -> Pen:
        return pen_of(self.thing, self.window.look, "thin") or self.thin

    @property
    def text_width(self) -> float:
        return measure(tag_text(self.tag((), None), self.window.scene), self.window.look.lettering).width

    def tag(
        self,
        anchors: tuple[complex, ...],
        prefer: complex | None,
        along: complex = 0j,
        seats: Seats | None = None,
    ) -> Tag:
        words, sign, signs = self.thing.label, self.sign, _RADIAL_SIGNS if self.sign == "R" else _SIGNS
        if words in signs and self.mark.value is not None:
            words, sign = "", signs[words]
        unit = "" if self._unit_left_out else self._unit
        return Tag(words, anchors, self.mark.value, unit, 0.7, prefer, along=along, seats=seats, sign=sign)

    def inked(self, paths: tuple[Path, ...], tag: Tag, meaning: Dimension) -> Ink:
        scene = self.window.scene
        meaning = replace(meaning, text=tag_text(tag, scene), unit_left_out=self._unit_left_out)
        if tag.value is not None:
            meaning = replace(meaning, value=scene.number(tag.value), figure=amount(tag.value, "", scene))
        return Ink([Group(paths, "dimension", meaning=meaning)], tag)

    @property
    def _unit(self) -> str:
        return self.mark.unit or self.window.diagram.unit

    @property
    def _unit_left_out(self) -> str:
        """The plate's own unit, which it states once. Any other is written after its number."""
        is_usual = self._unit == self.window.scene.plate_unit and self._unit != "deg"
        return self._unit.strip() if self.is_iso and is_usual and self.mark.value is not None else ""


def meaning_of(ink: Ink) -> Dimension:
    meaning = ink.groups[0].meaning
    assert isinstance(meaning, Dimension)
    return meaning
