"""GeoGebra's colours and line styles, as the nearest of ours."""

import colorsys
from typing import Any

from geomkit.importers.geogebra.document import Element

_DASH_OF = {"10": "dashed", "15": "dashed", "20": "dotted", "30": "chain"}
_HUES = ((25, "red"), (65, "orange"), (175, "green"), (260, "blue"), (335, "purple"), (361, "red"))


def is_shown(element: Element) -> bool:
    return element.says("show", "object") or not element.tag.child("show").name


def style_of(element: Element) -> dict[str, Any]:
    """Options for `Sketch.style`. What the file hides is left off the plate, but the steps show it."""
    tag = element.tag
    style: dict[str, Any] = {"visible": is_shown(element) or "steps", "colour": colour_of(element)}
    if element.says("show", "label", "false"):
        style["label"] = ""
    elif element.says("labelMode", value="3") and (caption := tag.child("caption")["val"]):
        style["label"] = caption.replace("%n", element.label)[:200]
    if element.type == "point":
        return style | {"colour": None} if style["colour"] == "blue" else style  # blue only means free
    style["dash"] = _DASH_OF.get(tag.child("lineStyle")["type"])
    usual = "thin" if element.type in ("line", "ray") else "medium"
    weight = "thick" if _number(tag.child("lineStyle")["thickness"]) > 6 else usual
    # A polygon's sides are objects of their own.
    style |= {"role": "outline", "weight": "none" if element.type == "polygon" else weight}
    if element.type == "conic":
        style["extent"] = "whole"
    if element.type in ("polygon", "conic", "conicpart") and _number(tag.child("objColor")["alpha"]) > 0:
        style["fill"] = style["colour"] or "grey"
    return style


def colour_of(element: Element) -> str | None:
    """The nearest of our colours by hue. Black and greys leave the choice to the drawing."""
    red, green, blue = (_number(element.tag.child("objColor")[channel]) / 255 for channel in "rgb")
    hue, saturation, brightness = colorsys.rgb_to_hsv(red, green, blue)
    if saturation < 0.3 or brightness < 0.25:
        return None
    return next(name for end, name in _HUES if hue * 360 < end)


def _number(text: str) -> float:
    try:
        return min(255.0, max(0.0, float(text)))
    except ValueError:
        return 0
