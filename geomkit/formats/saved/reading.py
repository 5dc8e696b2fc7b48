"""From a saved sketch to a record. Every operation is carried out again, and no verdict is taken on trust."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from typing import Any, get_type_hints

from geomkit import exact
from geomkit.constraints import simultaneous, solution  # noqa: F401  # a file may name their operations
from geomkit.errors import GeomkitError, InputError, UndefinedError, UnknownNameError
from geomkit.exact import SIGNS, Comparison, Real
from geomkit.formats import limits
from geomkit.formats.limits import excerpt
from geomkit.formats.saved import ADDED_IN
from geomkit.formats.saved.document import Fields, plain, read_document
from geomkit.formats.saved.notation import IDENTIFIER, SHAPES, evaluate
from geomkit.formats.saved.versions import newest_feature
from geomkit.geometry import conditions
from geomkit.geometry.conditions import CONDITIONS, Condition
from geomkit.geometry.needs import is_true
from geomkit.geometry.operation import OPERATIONS, as_kind
from geomkit.geometry.shapes import Shape, find_all
from geomkit.record import marking  # noqa: F401  # and the operation of marks
from geomkit.record.constructing import calculate
from geomkit.record.items import Approximation, Diagram, Guard, tests_of
from geomkit.record.parameters import Declaration, checked_bounds
from geomkit.record.record import Record
from geomkit.record.style import Style, checked_symbol, checked_text
from geomkit.text.sentences import record as sentences

_FORMULAS = {
    "value", "range", "slider", "with", "be", "of", "miss", "require", "expect", "guard", "values", "solves",
    "residual", "restyle", "when",
}  # fmt: skip


def from_json(data: bytes) -> Record:
    document, version = read_document(data)
    items = document.take("items", list)
    limits.check_count(len(items))
    _screen(items)
    record = Record(document.text("title", ""), document.text("unit", "mm"))
    for listed in document.take("diagrams", list, []):
        diagram = _diagram(_within_version(Fields(listed, "A diagram"), version))
        record.diagrams[diagram.name] = diagram
    notices = _texts(document, "notices")
    record.frozen_numbers.confirm(*_texts(document, "frozen"))
    record.finished = document.take("finished", bool, False)
    document.finish()
    reader = _Reader(record, version)
    for place, item in enumerate(items, 1):
        try:
            reader.read(Fields(item, "It"))
        except GeomkitError as error:
            error.args = (f"Item {place}: {error}",)
            raise
    record.step, record.diagram = 0, ""
    for claim in record.claims:  # the saved notice gives the true reason
        ending = sentences.CLAIM_LEFT_OUT(reason="", claim=claim.text)
        if not tests_of(claim) and any(ending in notice for notice in notices):
            record.notices = [notice for notice in record.notices if not notice.endswith(ending)]
    record.notices = [*notices, *(notice for notice in record.notices if notice not in notices)]
    return record


def _texts(document: Fields, key: str) -> list[str]:
    texts: list[str] = document.take(key, list, [])
    if not all(isinstance(text, str) for text in texts):
        raise InputError(f'"{key}" must be a list of texts.')
    return texts


def _screen(items: list[object]) -> None:
    waiting = [item[key] for item in items if isinstance(item, dict) for key in item if key in _FORMULAS]
    while waiting:
        if isinstance(value := waiting.pop(), str):
            if len(value) > 6:
                limits.screen(value)
        elif isinstance(value, list):
            waiting += value
        elif isinstance(value, dict) and "text" not in value and "math" not in value:
            waiting += value.values()


def _within_version(item: Fields, version: int) -> Fields:
    for key, since in ADDED_IN.items():
        if key in item.left and version < since:
            raise InputError(f'"{key}" needs format version {since}, but the file says {version}.')
    return item


def _options(item: Fields) -> dict[str, object]:
    return {key: plain(option) for key, option in item.take("style", dict, {}).items()}


def _diagram(given: Fields) -> Diagram:
    name, unit, title = given.text("name"), given.text("unit"), given.text("title", "")
    scale, scale_bar = given.take("scale", float, None), given.take("scale_bar", bool, True)
    given.finish()
    if scale is not None and scale <= 0:
        raise InputError(f"A diagram's scale must be positive, not {scale}.")
    return Diagram(name, unit, title, scale, scale_bar)


@dataclass(frozen=True)
class _Solution:
    """Stands in for a numerical solver, and knows its values for one set of inputs."""

    inputs: Sequence[float] | None
    values: Sequence[float | None]

    def __call__(self, *inputs: float) -> list[float]:
        if self.inputs is None or list(inputs) != self.inputs:
            raise UndefinedError(sentences.SOLVER_NOT_SAVED())
        return [math.nan if value is None else value for value in self.values]


class _Reader:
    def __init__(self, record: Record, version: int) -> None:
        self.record, self.version = record, version
        self.known: dict[str, object] = {}
        self.kinds: dict[str, Callable[[Fields], None]] = {
            "parameter": self.parameter,
            "begin": self.begin,
            "make": self.make,
            "restyle": self.restyle,
            "let": self.let,
            "numerical": self.numerical,
            "claim": self.claim,
            "approximation": self.approximation,
            "result": self.result,
            "calculate": self.line,
            "require": self.limit,
            "expect": self.limit,
            "guard": self.guard,
        }

    def read(self, item: Fields) -> None:
        kinds = [key for key in item.left if key in self.kinds]
        if len(kinds) != 1:
            raise InputError(f"It must have exactly one of the fields {', '.join(self.kinds)}.")
        _within_version(item, self.version)
        self.record.step = item.take("step", int, 0)
        if not 0 <= self.record.step <= len(self.record.steps):
            raise InputError(f"Step {self.record.step} has not begun.")
        self.kinds[kinds[0]](item)
        item.finish()

    def parameter(self, item: Fields) -> None:
        name, value, unit = item.text("parameter"), self.number(item.take("value")), item.text("unit", "")
        bounds, slider = (
            checked_bounds(name, [None if end is None else self.number(end) for end in ends])
            for ends in (item.take(key, list, [None, None]) for key in ("range", "slider"))
        )
        exclusive, about = item.take("exclusive", bool, False), item.text("about", "")
        symbol = checked_symbol(item.text("symbol", ""))
        declared = Declaration(name, unit, bounds, exclusive, slider, about, symbol)
        if exact.is_constant(value):
            declared.check_range(value)
        made = self.record.add_parameter(declared, value)
        self.define(item.text("id", name), made.node)

    def begin(self, item: Fields) -> None:
        tool = item.text("tool", None)
        formula, why, cites = (item.text(key, "") for key in ("formula", "why", "cites"))
        self.record.add_step(item.text("begin"), tool, formula, why, cites)

    def make(self, item: Fields) -> None:
        record = self.record
        if (operation := item.text("make")) not in OPERATIONS:
            raise UnknownNameError.among("operation", operation, OPERATIONS)
        if (diagram := item.text("diagram", "")) not in record.diagrams:
            raise UnknownNameError.among("diagram", diagram, record.diagrams)
        record.diagram = diagram
        name = item.text("name", None)
        arguments = {key: self.value(given) for key, given in item.take("with", dict).items()}
        style = Style().changed(_options(item))
        made = record.make(OPERATIONS[operation], name, arguments, style)
        since, feature = newest_feature(record.entries[-1], record)
        if self.version < since:
            raise InputError(f'"{feature}" needs format version {since}, but the file says {self.version}.')
        for number in find_all(Real, made):
            limits.check_value(number)
        if (key := item.text("id", name)) is not None:
            self.define(key, made)

    def restyle(self, item: Fields) -> None:
        if not (entry := self.record.entry_of(self.value(item.take("restyle", str)))):
            raise InputError('"restyle" must name an object that an earlier item has made.')
        self.record.add_style_case(entry, self.test(item.take("when", list)), _options(item))

    def let(self, item: Fields) -> None:
        self.define(item.text("let"), limits.check_value(self.number(item.take("be"))))

    def numerical(self, item: Fields) -> None:
        inputs = [self.number(given) for given in item.take("of", list)]
        at, values = item.take("at", list, None), item.take("values", list)
        tolerance = item.take("tolerance", float)
        limits.check_count(len(values))
        if not 0 < tolerance < 1 or not all(value is None or type(value) in (int, float) for value in values):
            raise InputError('"values" must be numbers, and "tolerance" between 0 and 1.')
        if at is not None and (
            len(at) != len(inputs) or not all(type(value) in (int, float) for value in at)
        ):
            raise InputError('"at" must have a number for each formula in "of".')
        solver = exact.Solver(_Solution(at, values), tolerance)
        self.define(item.text("numerical"), exact.solved(solver, inputs, len(values)))

    def claim(self, item: Fields) -> None:
        text = item.text("claim")
        condition = _condition(item.text("that"), self.value(item.take("of", list)))
        left_out = sentences.SAVED_AS_LEFT_OUT() if item.take("left_out", bool, False) else ""
        self.record.add_claim(text, condition, left_out)

    def approximation(self, item: Fields) -> None:
        text, miss = item.text("approximation"), self.number(item.take("miss"))
        self.record.add(Approximation(text, miss, item.text("unit", ""), self.record.step))

    def result(self, item: Fields) -> None:
        given = item.take("value")
        value = tuple(map(self.number, given)) if isinstance(given, list) else self.number(given)
        self.record.add_result(item.text("result"), value, item.text("unit", ""))

    def line(self, item: Fields) -> None:
        name, value = item.text("calculate"), self.number(item.take("value"))
        words = {key: item.text(key, "") for key in ("unit", "symbol", "about", "cites")}
        given, residual = (item.take(key, object, None) for key in ("solves", "residual"))
        solves = given if isinstance(given, list) else self.value(given)
        if not isinstance(solves, Real | str | None):
            raise InputError('"solves" must be a formula that should be zero, or words as {"text": "…"}.')
        equation = Comparison(solves, "==") if isinstance(solves, Real) else solves
        miss = None if residual is None else self.number(residual)
        calculate(self.record, name, value, equation, miss, words, item.take("measured", bool, False))

    def limit(self, item: Fields) -> None:
        fatal = "require" in item.left
        test, message = self.test(item.take("require" if fatal else "expect", list)), item.text("message")
        values = tuple(map(self.number, item.take("values", list, [])))
        self.record.add_limit(test, message, values, fatal)

    def guard(self, item: Fields) -> None:
        guard = Guard(self.test(item.take("guard", list)), item.text("source"), self.record.step)
        if not is_true(guard.test):
            raise self.record.failure(sentences.COMPARISON_CHANGED(source=guard.source))
        self.record.add(guard)

    def define(self, key: str, value: object) -> None:
        if key in self.known or key == "pi":
            raise InputError(f"{excerpt(key)} is defined twice.")
        if IDENTIFIER.fullmatch(key):
            self.known[key] = value

    def test(self, parts: list[Any]) -> Comparison:
        if len(parts) != 3 or parts[1] not in list(SIGNS):
            raise InputError(f'A comparison is a list such as ["R", ">", "0"], not {excerpt(parts)}.')
        return Comparison(self.number(parts[0]) - self.number(parts[2]), parts[1])

    def number(self, data: object) -> Real:
        value = self.value(data)
        if not isinstance(value, Real) and type(value) not in (int, float):
            raise InputError(f"{excerpt(data)} is not a number.")
        return exact.number(value)

    def value(self, data: object) -> Any:
        if isinstance(data, str):
            return evaluate(data, self.known, self.version)
        if isinstance(data, list):
            return tuple(map(self.value, data))
        if not isinstance(data, dict):
            return data
        if data.keys() == {"shape", "with"}:
            return self.shape(Fields(data, "A shape"))
        text = data["text"] if data.keys() == {"text"} else plain(data)
        if not isinstance(text, str):
            raise InputError(f"{excerpt(data)} is neither a text nor a shape.")
        return checked_text("text", text)

    def shape(self, given: Fields) -> Shape:
        if (name := given.text("shape")) not in SHAPES:
            raise UnknownNameError.among("shape", name, SHAPES)
        kind, parts = SHAPES[name], Fields(given.take("with"), '"with"')
        hints = get_type_hints(kind)
        values = {part.name: self.value(parts.take(part.name)) for part in fields(kind)}
        parts.finish()
        try:
            return kind(**{key: as_kind(value, hints[key]) for key, value in values.items()})
        except TypeError:
            raise InputError(f"A part of this {kind.noun} is of the wrong kind.") from None


def _condition(kind: str, subjects: tuple[Any, ...]) -> Condition:
    """The function that an author would call checks the subjects. Where there is none, annotations do."""
    if kind not in CONDITIONS:
        raise UnknownNameError.among("condition", kind, CONDITIONS)
    try:
        if kind != "compared" and hasattr(conditions, kind):
            made: Condition = getattr(conditions, kind)(*subjects)
            return made
        hints = [hint for key, hint in get_type_hints(CONDITIONS[kind]).items() if key != "return"]
        if len(hints) == len(subjects):
            return Condition(kind, tuple(map(as_kind, subjects, hints)))
    except TypeError:
        pass
    raise InputError(f"{kind} can't be said of these {len(subjects)} subjects.")
