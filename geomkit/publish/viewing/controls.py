"""Makes every input of a scene live. See Input and Setting in lesson/web/live.d.ts."""

from collections.abc import Mapping, Sequence

from geomkit.drawing.edits import Edits
from geomkit.exact import Real
from geomkit.lesson.inputs import described, slider
from geomkit.lesson.nodes import Json, Nodes
from geomkit.lesson.origin import Origin, as_typed
from geomkit.lesson.words import Words, symbol
from geomkit.record.parameters import Declaration, Parameter
from geomkit.text.language import shown_name
from geomkit.text.sentences.lesson import NO_ROOM
from geomkit.text.spans import printable


def free_inputs(scene: Json, home: Mapping[str, Sequence[Parameter]]) -> None:
    """What a saved lesson lists as fixed is left to Python. Sliders keep their ends from `home`."""
    words, places = Words(Nodes({}), (), Edits()), {}
    for place, control in enumerate(scene["inputs"]):
        name = control["name"]
        start = described(home[name], None, None, words) if name in home else control
        control["home"] = {"start": start["start"], "follows": start["follows"]}
        control["remote"] = bool(control["fixed"]) and control["fixed"]["why"] != NO_ROOM()
        if control["remote"] or not control["fixed"]:
            control["fixed"], control["stops"], places[name] = None, None, place
        if not name.endswith((".x", ".y")):  # a free point's sliders span the view
            control["slider"] = start["slider"]
    for thing in scene["objects"]:
        pair = [places.get(f"{thing['name']}.{axis}") for axis in "xy"]
        if "at" in thing and None not in pair:
            thing["free"] = pair


def setting(declared: Declaration, start: object, origin: Origin | None, edits: Edits) -> Json:
    """An input that is no parameter of the scene, such as a count, a choice or a flag."""
    words = Words(Nodes({}), (), edits)
    ends: Sequence[float | None] | None = None
    if declared.kind == "whole":
        ends = [*(None if end is None else float(end) for end in declared.range), 1]
    elif isinstance(start, Real):
        ends = slider(declared.as_parameter(start, start))
    about = declared.about or (declared.name.replace("_", " ") if declared.symbol else "")
    return {
        "name": declared.name,
        "symbol": symbol(words.reworded(declared.symbol)) if declared.symbol else [shown_name(declared.name)],
        "about": words.sentence(about),
        "unit": printable(declared.unit),
        "kind": declared.kind,
        "leads": bool(origin and declared.name in origin.key_inputs),
        "choices": [(choice, shown_name(choice)) for choice in declared.choices],
        "start": ""
        if start is None
        else f"{float(start):.12g}"
        if isinstance(start, Real)
        else as_typed(start),
        "ends": ends,
    }
