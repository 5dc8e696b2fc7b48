"""How the page writes numbers, units and names. See Notation in web/types.d.ts."""

from collections.abc import Iterable, Iterator

from geomkit.lesson.nodes import Json
from geomkit.text.language import shown_name
from geomkit.text.numbers import decimal_sign, figures_asked_for, separator
from geomkit.text.sentences.drawing import UNIT_NAMES


def notation(scenes: Iterable[Json]) -> Json:
    """Links and commands need the names and units as they are typed, so a scene keeps those."""
    names = dict.fromkeys(name for scene in scenes for name in _names_in(scene))
    return {
        "decimal": decimal_sign(),
        "separator": separator(),
        "digits": figures_asked_for(),
        "units": [(unit.singular, unit()) for unit in UNIT_NAMES if unit() != unit.singular],
        "names": [(name, shown) for name in names if (shown := shown_name(name)) != name],
    }


def _names_in(scene: Json) -> Iterator[str]:
    points = (thing for thing in scene["objects"] if "at" in thing and thing["name"])
    yield scene["name"]
    yield from (named["name"] for named in (*scene["inputs"], *scene["fixed"], *scene["results"], *points))
