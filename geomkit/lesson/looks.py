"""The looks that an object can take as the signs that its style follows change."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import TypeAlias

from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.exact import SIGNS, Comparison, Relation
from geomkit.record.items import Entry
from geomkit.record.style import Style

Tests: TypeAlias = tuple[Comparison, ...]
_RELATIONS: dict[int, Relation] = {-1: "<", 0: "==", 1: ">"}


def looks_of(thing: Thing, scene: Scene) -> dict[Thing, list[Tests]]:
    """Each visible look, which it has while all the tests of any one set hold. The present one is `thing`."""
    return {
        thing if style == thing.style else scene.styled(thing.entry, style): sets
        for style, sets in _styles(thing.entry).items()
    }


def dormant_things(scene: Scene) -> Iterator[Thing]:
    """The objects that only other values would show."""
    for entry in scene.record.entries:
        if entry.cases and not entry.is_drawn and (styles := _styles(entry)):
            yield scene.styled(entry, next(iter(styles)))


def _styles(entry: Entry) -> dict[Style, list[Tests]]:
    followed = {id(case.test.value): case.test.value for case in entry.cases}
    found = defaultdict(list)
    for signs in product(_RELATIONS, repeat=len(followed)):
        sign_of = dict(zip(followed, signs, strict=True))
        style = entry.style_with(
            c for c in entry.cases if sign_of[id(c.test.value)] in SIGNS[c.test.relation]
        )
        if entry.is_drawn_in(style):
            found[style].append(tuple(Comparison(followed[key], _RELATIONS[s]) for key, s in sign_of.items()))
    return found
