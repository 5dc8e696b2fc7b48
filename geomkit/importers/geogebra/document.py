"""What a GeoGebra file says: its definitions in order, its macros, and what it stored of each object."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import Real, number
from geomkit.formats import limits
from geomkit.importers.geogebra.archive import Tag, read_archive
from geomkit.importers.geogebra.syntax import Tree, parse
from geomkit.importers.geogebra.values import SkippedError
from geomkit.text.sentences import geogebra as says

_NUMBERS = {"coords": "xyz", "matrix": ("A0", "A1", "A2", "A3", "A4", "A5"), "value": ("val",)}
_NOT_NUMBERS = ("NaN", "Infinity", "-Infinity", "true", "false", "")
_SECOND_VIEW = "16"  # GeoGebra's id for Graphics 2


class Element:
    """An object as GeoGebra stored it: its type, its look, and the numbers that it had."""

    def __init__(self, tag: Tag) -> None:
        self.tag, self.label, self.type = tag, tag["label"], tag["type"].lower()
        self.name = tag["geomkitName"] or self.label
        part = next((child for child in tag.children if child.name in _NUMBERS), None)
        self.texts = [part[key].strip() for key in _NUMBERS[part.name]] if part else []
        self.floats = [_float(text) for text in self.texts]

    @property
    def exists(self) -> bool:
        """False where GeoGebra itself has the object as undefined, or a point at infinity."""
        if self.type not in ("point", "line", "ray", "segment", "vector", "conic", "numeric", "angle"):
            return True
        at_infinity = self.type == "point" and self.floats[2:] == [0]
        return all(map(math.isfinite, self.floats)) and not at_infinity

    @cached_property
    def position(self) -> complex | None:
        if self.type != "point" or len(self.floats) != 3 or not self.exists:
            return None
        x, y, z = self.floats
        return complex(x / z, y / z) if math.isfinite(math.hypot(x / z, y / z)) else None

    @property
    def truth(self) -> bool | None:
        """What a boolean stored. Some versions write 1 and 0."""
        word = self.tag.child("value")["val"] if self.type == "boolean" else ""
        return {"true": True, "1": True, "1.0": True, "false": False, "0": False, "0.0": False}.get(word)

    @property
    def axes(self) -> tuple[complex, complex] | None:
        """A conic's own x and y axes."""
        tag = self.tag.child("eigenvectors")
        first, second = (complex(_float(tag[f"x{i}"]), _float(tag[f"y{i}"])) for i in "01")
        return (first, second) if all(0 < math.hypot(v.real, v.imag) < 2 for v in (first, second)) else None

    @property
    def angle_style(self) -> str:
        """0 is anticlockwise, 1 never reflex, 2 always reflex and 3 unbounded."""
        if self.says("allowReflexAngle", value="false"):
            return "1"
        return "2" if self.says("forceReflexAngle") else self.tag.child("angleStyle")["val"] or "0"

    @property
    def views(self) -> tuple[bool, bool]:
        """Whether it is in the first Graphics view, and in the second. A set bit 0 means not in the first."""
        flags = self.tag.child("show")["ev"]
        bits = int(flags) if flags.isdecimal() and len(flags) < 9 else 0
        return not bits & 1, bool(bits & 2)

    def numbers(self, count: int) -> list[Real]:
        if len(self.texts) != count:
            raise SkippedError(says.NO_VALUE())
        return [meant(limits.numeral(text)) for text in self.texts]

    def blank(self) -> "Element":
        """One of the same type, with no name and no numbers."""
        return Element(Tag("element", {"type": self.type}))

    def says(self, child: str, attribute: str = "val", value: str = "true") -> bool:
        return self.tag.child(child)[attribute] == value


def meant(value: Real) -> Real:
    """The small fraction that a float was rounded from, if any: 0.6666666666666666 is 2/3."""
    if not exact.is_fraction(value) or not 10**10 < exact.payload(value).q < 10**22:
        return value
    shown = Fraction(int(exact.payload(value).p), int(exact.payload(value).q))
    simple = shown.limit_denominator(10_000)
    return number(simple) if abs(simple - shown) <= abs(shown) / 2**51 and abs(shown) < 10_000 else value


def _float(text: str) -> float:
    if text in _NOT_NUMBERS:
        return math.nan
    if len(text) > 24 or "e" in text.lower():
        limits.numeral(text)
    try:
        return float(text)
    except ValueError:
        raise InputError(f"It has {limits.excerpt(text)} where a number belongs.") from None


@dataclass(frozen=True)
class Definition:
    """`tree` is None for a free object. `labels` are the outputs, blank where one has no name."""

    labels: list[str]
    tree: Tree | None
    source: str = ""


class Construction:
    def __init__(self, tag: Tag) -> None:
        self.elements: dict[str, Element] = {}
        for child in tag.children:
            if child.name == "element":
                self.elements.setdefault(child["label"], Element(child))
        self.definitions: list[Definition] = []
        defined: set[str] = set()
        for child in tag.children:
            if definition := self._definition(child, defined):
                defined.update(definition.labels)
                self.definitions.append(definition)

    def _definition(self, tag: Tag, defined: set[str]) -> Definition | None:
        if tag.name == "command":
            inputs = tag.child("input").numbered()
            call = Tree("call", tag["name"], tuple(map(self._tree, inputs)))
            return Definition(tag.child("output").numbered(), call, f"{call.head}({', '.join(inputs)})")
        if tag.name == "expression":
            return Definition([tag["label"]], self._tree(tag["exp"]), tag["exp"])
        if tag.name == "cascell":
            return Definition([tag["caslabel"] or "A CAS cell"], Tree("unreadable", says.CAS()))
        is_free = tag.name == "element" and tag["label"] not in defined
        return Definition([tag["label"]], None) if is_free else None

    def _tree(self, text: str) -> Tree:
        return Tree("name", text) if text in self.elements else parse(text)  # a label may hold anything

    def element(self, label: str) -> Element:
        return self.elements.get(label) or Element(Tag("element", {"label": label}))

    def size(self, macros: dict[str, "Macro"]) -> int:
        """The number of objects, with every macro spelled out."""
        trees = [definition.tree for definition in self.definitions if definition.tree]
        called = (part.head for tree in trees for part in tree.walk() if part.kind == "call")
        total = sum(len(definition.labels) or 1 for definition in self.definitions)
        total += sum(macros[name].size for name in called if name in macros)
        limits.check_count(total)
        return total


@dataclass(frozen=True)
class Macro:
    """A user's own tool. It may use those of an earlier `place`, and so never itself."""

    inputs: list[str]
    outputs: list[str]
    body: Construction
    place: int
    size: int


class Document:
    def __init__(self, data: bytes) -> None:
        root, macro_tags, self.has_script = read_archive(data)
        self.macros: dict[str, Macro] = {}
        for tag in macro_tags:
            body = Construction(tag.child("construction"))
            inputs, outputs = (tag.child(side).numbered() for side in ("macroInput", "macroOutput"))
            macro = Macro(inputs, outputs, body, len(self.macros), body.size(self.macros))
            self.macros.setdefault(tag["cmdName"], macro)
        if not (tag := root.child("construction")).name:
            raise InputError("It holds no construction.")
        self.title, self.construction = tag["title"], Construction(tag)
        self.construction.size(self.macros)  # refuses one that is too large
        unit, kernel = root.child("euclidianView").child("axis")["unitLabel"], root.child("kernel")
        self.unit = unit if unit.isalpha() else "cm"
        views = root.child("gui").child("perspectives").child("perspective").child("views").children
        self.hides_second_view = any(
            view["id"] == _SECOND_VIEW and view["visible"] == "false" for view in views
        )
        self.squares_right_angles = root.child("euclidianView").child("evSettings")["rightAngleStyle"] != "0"
        self.is_continuous = kernel.child("continuous")["val"] == "true"  # objects keep near their last place
        # Whether a point keeps its parameter when its path moves.
        self.keeps_shares = kernel.child("usePathAndRegionParameters")["val"] != "false"
