"""The text of labels and sentences about a record."""

from collections.abc import Collection

from geomkit.drawing.canvas.ink import Tag
from geomkit.drawing.canvas.scene import Scene
from geomkit.exact import Real
from geomkit.record.style import Math
from geomkit.text.numbers import printed_quantity
from geomkit.text.spans import Span, Text, plain, symbol
from geomkit.text.symbols import prose


def sentence(words: str, scene: Scene | None, symbols: Collection[str] = ()) -> Text:
    if isinstance(words, Math):
        return (Span(words, "tex"),)
    named = scene.record.named if scene else {}
    return prose(words, {*named, *symbols} if symbols else named)


def tag_text(tag: Tag, scene: Scene) -> Text:
    is_one_name = not isinstance(tag.words, Math) and not any(each.isspace() for each in tag.words)
    words = (symbol(tag.words) if is_one_name else sentence(tag.words, scene)) if tag.words else ()
    if tag.value is None:
        return words
    return (*words, *plain(" = " * bool(words) + amount(tag.value, tag.unit, scene)))


def amount(value: Real, unit: str, scene: Scene) -> str:
    number = scene.number(value)
    return "undefined" if number is None else printed_quantity(number, unit)
