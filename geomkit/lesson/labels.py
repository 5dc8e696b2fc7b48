"""Labels as outlines from one table of glyphs, with room for a number that the page writes."""

from dataclasses import replace

from geomkit.drawing.canvas.ink import Tag
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.canvas.texts import tag_text, with_value
from geomkit.drawing.page import Lettering
from geomkit.drawing.type.glyphs import Glyph, glyph
from geomkit.drawing.type.lettering import measure, outline
from geomkit.lesson.nodes import Json, Nodes
from geomkit.text.numbers import decimal_sign, with_unit
from geomkit.text.spans import Text, plain
from geomkit.text.symbols import as_plain

_CAPITAL = 100
_FIGURES = "0123456789−+e—"


class Glyphs:
    def __init__(self) -> None:
        self._places: dict[Glyph, int] = {}

    def figures(self) -> Json:
        shapes = {char: glyph(char) for char in _FIGURES + decimal_sign()}
        return {char: [self._place(s), round(s.advance * _CAPITAL, 1)] for char, s in shapes.items()}

    def outlines(self) -> list[str]:
        def points(segment: tuple[tuple[float, float], ...]) -> str:
            return " ".join(f"{round(x * _CAPITAL, 1):g} {round(-y * _CAPITAL, 1):g}" for x, y in segment)

        return [
            "".join(
                f"M{points(first)}" + "".join("LQ"[len(part) - 1] + points(part) for part in rest) + "Z"
                for first, *rest in shape.loops
            )
            for shape in self._places
        ]

    def label(self, tag: Tag, scene: Scene, nodes: Nodes) -> Json:
        words = tag_text(replace(tag, value=None), scene)
        width = measure(tag_text(tag, scene), _CAPITAL).width
        if tag.value is None:
            return {"width": round(width, 1), "parts": [self._part(words, self._stamps(words), width)]}
        # A zero stands in for the number, to find where that starts and where the unit does.
        before = with_value(words, tag.sign)
        *leading, zero = self._stamps((*before, *plain("0")))
        after = plain(with_unit("0", tag.unit)[1:])
        first, *trailing = self._stamps((*plain("0"), *after))
        end = first[1] + glyph("0").advance * _CAPITAL
        trailing = [[place, round(x - end, 1), *rest] for place, x, *rest in trailing]
        unit_width = measure((*plain("0"), *after), _CAPITAL).width - end
        lead, tail = self._part(before, leading, zero[1]), self._part(after, trailing, unit_width)
        return {"width": round(width, 1), "parts": [lead, nodes(tag.value), tail]}

    def _part(self, text: Text, stamps: list[list[float]], advance: float) -> Json:
        return {"plain": as_plain(text), "stamps": stamps, "advance": round(advance, 1)}

    def _stamps(self, text: Text) -> list[list[float]]:
        return [
            [self._place(shape), round(x, 1), round(y, 1), round(scale / _CAPITAL, 3)]
            for shape, (x, y), scale in outline(Lettering(text, (0, 0), _CAPITAL))
        ]

    def _place(self, shape: Glyph) -> int:
        return self._places.setdefault(shape, len(self._places))
