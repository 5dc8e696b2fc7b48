"""An axis with ticks and their numbers, inside a diagram."""

import math
from collections.abc import Iterator

from geomkit.drawing.canvas.ink import Ink, Tag, arrowhead, grown, rectangle, run, unit, xy
from geomkit.drawing.look import WHITE
from geomkit.drawing.marks.pins import Pin, at_ends
from geomkit.drawing.marks.stencil import Stencil
from geomkit.drawing.page import Box, Group, Lettering, Path
from geomkit.drawing.type.lettering import measure
from geomkit.record.marking import AXIS
from geomkit.text.language import translated
from geomkit.text.numbers import even_ticks, unit_sign
from geomkit.text.sentences.drawing import AXIS_TITLE
from geomkit.text.spans import plain

_TICK, _TIP = 0.8, 5.0  # mm: half a tick's length, and how far the arrow runs past the last value
_CLOSEST = 2.4  # heights of a capital between two ticks
_MOST_TICKS = 200


class Axis(Stencil, draws=[AXIS]):
    """Its numbers stand below it, or to its left. One that an outline or a point would cover is left out."""

    anchored = slice(2)

    def ink(self) -> Ink:
        start, end, _ = self.spots
        way = unit(end - start)
        tip, outward = end + way * _TIP, self._outward
        line = Path((run(start, tip - way),), self.thin), arrowhead(tip, way, self.colour)
        ticks = dict(self._ticks(way, outward))
        strokes = Path(tuple(run(at - outward * _TICK, at + outward * _TICK) for at in ticks), self.thin)
        boxes = {words: self._box(words, at, outward) for at, words in ticks.items()}
        boxes = {words: box for words, box in boxes.items() if not self.around.is_inked(grown(box, 0.3))}
        grounds = Path(tuple(rectangle(grown(box, 0.25)) for box in boxes.values()), None, WHITE)
        size = self.window.look.lettering
        numbers = (Lettering(plain(words), box[:2], size, self.colour) for words, box in boxes.items())
        groups = [Group((grounds, *numbers), "text"), Group((strokes,), "dimension")] if ticks else []
        label, sign = translated(self.thing.label), unit_sign(self.mark.unit)
        title = AXIS_TITLE(quantity=label, unit=sign) if label and sign else label or sign
        tag = Tag(title, (tip, tip - way * 2), clearance=1.0, prefer=-outward if abs(way.real) < 0.5 else way)
        return Ink([*groups, Group(line, "dimension")], tag, list(boxes.values()))

    @property
    def is_crossed(self) -> bool:
        """Whether something runs through the place of its zero's number."""
        return self.around.is_inked(self._box("0", self.spots[2], self._outward))

    @property
    def _outward(self) -> complex:
        way = unit(self.spots[1] - self.spots[0])
        return min(way * 1j, way * -1j, key=lambda side: side.real + 1.01 * side.imag)

    def pins(self, ink: Ink) -> list[Pin]:
        start, end, _ = self.mark.points
        return at_ends(start, end)

    def _ticks(self, way: complex, outward: complex) -> Iterator[tuple[complex, str]]:
        """At the closest round values whose numbers stand apart."""
        assert self.mark.value is not None
        start, end, zero = self.spots
        per_mm, size = (
            (self.window.scene.number(self.mark.value) or 0) / self.window.scale,
            self.window.look.lettering,
        )
        if not 1e-200 < abs(per_mm) < 1e200 or abs(end - start) < 1e-6:
            return
        first, last = (((at - zero) / way).real * per_mm for at in (start, end))
        low, high = sorted((first, last))
        least = max(_CLOSEST * size * abs(per_mm), (high - low) / _MOST_TICKS)
        decade = 10.0 ** math.floor(math.log10(least) + 1e-9)
        for step in (
            lead * decade for lead in (1, 2, 5, 10, 20, 50, 100) if lead * decade >= least * (1 - 1e-9)
        ):
            values = [
                n * step for n in range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)
            ]
            numbers = even_ticks(values) if values else []
            widest = max((measure(plain(words), size).width for words in numbers), default=0.0)
            if step / abs(per_mm) >= (widest + 1.5 * size) * abs(outward.imag):
                yield from zip(
                    (start + way * (value - first) / per_mm for value in values), numbers, strict=True
                )
                return

    def _box(self, words: str, at: complex, outward: complex) -> Box:
        size = self.window.look.lettering
        half = complex(measure(plain(words), size).width, size) / 2
        middle = at + outward * (_TICK + 0.9 + abs(outward.real) * half.real + abs(outward.imag) * half.imag)
        return (*xy(middle - half), *xy(middle + half))
