"""The text of labels and sentences about a record."""

from collections.abc import Collection

from geomkit.drawing.canvas.ink import Tag
from geomkit.drawing.canvas.scene import Scene
from geomkit.exact import Real
from geomkit.text.numbers import printed_quantity
from geomkit.text.sentences.record import UNDEFINED_NUMBER
from geomkit.text.spans import Text, plain
from geomkit.text.symbols import as_label, as_text


def sentence(words: str, scene: Scene | None, symbols: Collection[str] = ()) -> Text:
    named = scene.record.letters if scene else ()
    return as_text(words, {*named, *symbols} if symbols else named)


def tag_text(tag: Tag, scene: Scene) -> Text:
    words = as_label(tag.words, scene.record.letters)
    return words if tag.value is None else with_value(words, tag.sign + amount(tag.value, tag.unit, scene))


def with_value(words: Text, value: str) -> Text:
    return (*words, *plain(f" = {value}" if words else value))


def amount(value: Real, unit: str, scene: Scene) -> str:
    number = scene.number(value)
    return UNDEFINED_NUMBER() if number is None else printed_quantity(number, unit)
