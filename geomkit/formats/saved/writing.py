"""From a record to a saved sketch."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import fields
from itertools import count
from typing import Any

from geomkit import exact
from geomkit.errors import GeomkitError, InputError
from geomkit.exact import ARITHMETIC, Comparison, Real, nearest_float
from geomkit.formats import limits
from geomkit.formats.formulas import Formulas, Text
from geomkit.formats.saved import ADDED_IN, FORMAT, FUNCTIONS_ADDED_IN
from geomkit.formats.saved.notation import IDENTIFIER, SHAPES, call_text
from geomkit.formats.saved.versions import newest_feature
from geomkit.geometry.shapes import Point, Shape, Vector, members
from geomkit.record import items
from geomkit.record.marks import Mark
from geomkit.record.parameters import Bounds, Parameter
from geomkit.record.record import Record
from geomkit.record.units import warn_of_mixed_units
from geomkit.text.spans import Math


def to_json(record: Record) -> bytes:
    """One line to an item, so that a change to the sketch is a small change to the file."""
    warn_of_mixed_units(record)
    writer = _Writer(record)
    written = writer.items
    limits.check_count(len(written))
    diagrams = [_changed_fields(diagram) for diagram in record.diagrams.values() if diagram.name]
    keys = (key for item in (*diagrams, *written) for key in item)
    head = {
        "format": FORMAT,
        "version": max([writer.version, *(ADDED_IN.get(key, 1) for key in keys)]),
        "title": _text(record.title),
        "unit": record.diagrams[""].unit,
        **_given(
            diagrams=diagrams,
            notices=record.notices,
            frozen=record.frozen(),
            finished=record.finished,
        ),
    }
    lines = [f'  "{key}": {_dumps(value)},' for key, value in head.items()]
    body = ",\n".join(f"    {_dumps(item)}" for item in written)
    # JSON's own escape for a lone surrogate is the one that `backslashreplace` writes.
    data = "\n".join(["{", *lines, '  "items": [', body, "  ]", "}\n"]).encode(errors="backslashreplace")
    limits.check_size(len(data))
    return data


def _dumps(value: object) -> str:
    try:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)
    except ValueError:
        raise InputError(f"It has a number that isn't finite, in {limits.excerpt(value)}.") from None


class _Writer(Formulas):
    def __init__(self, record: Record) -> None:
        super().__init__()
        self.items: list[dict[str, Any]] = []
        self.version = 1  # the oldest that has its objects, and its formulas' functions
        self.shapes: dict[int, str] = {}
        self.taken = {"pi", *record.named, *record.parameters}
        self.record = record
        self.serials = count(1)
        self.solutions: dict[tuple[int, ...], tuple[str, list[float | None]]] = {}
        for item in record.log:
            written = self.item(item)
            self.items.append(written | _given(step=getattr(item, "step", 0)))

    def item(self, item: items.Item) -> dict[str, Any]:
        match item:
            case Parameter():
                return self.parameter(item)
            case items.Step():
                words = {key: _text(getattr(item, key)) for key in ("formula", "why", "cites")}
                return {"begin": _text(item.caption), **_given(tool=item.tool, **words)}
            case items.Entry():
                return self.entry(item)
            case items.Claim():
                self.prepare(self.numbers(condition := items.condition_of(item)))
                return {
                    "claim": _text(item.text),
                    "that": condition.kind,
                    "of": self.value(condition.subjects),
                    **_given(left_out=items.tests_of(item) is None),
                }
            case items.Approximation():
                return {"approximation": _text(item.text), "miss": self.value(item.miss), "unit": item.unit}
            case items.Calculated():
                return self.line(item)
            case items.Result():
                self.prepare(self.numbers(item.value))
                return {"result": item.name, "value": self.value(item.value), **_given(unit=item.unit)}
            case items.Limit():
                return {
                    "require" if item.fatal else "expect": self.test(item.test),
                    "message": item.message,
                    **_given(values=self.value(item.values)),
                }
            case items.Guard():
                return {"guard": self.test(item.test), "source": item.source}
            case items.StyleCase():
                options = {key: _text(value) for key, value in item.options}
                return {"restyle": self.value(item.subject), "when": self.test(item.test), "style": options}
        raise InputError(f"It holds a {type(item).__name__}, which a saved sketch has no place for.")

    def line(self, item: items.Calculated) -> dict[str, Any]:
        self.prepare(self.numbers((item.value, item.solves, item.residual)))
        words = {key: _text(getattr(item, key)) for key in ("unit", "symbol", "about", "cites")}
        if isinstance(item.solves, Real):
            words["solves"] = self.value(item.solves)
        elif item.solves is not None:
            words |= {"solves": self.value(item.solves), "residual": self.value(item.residual)}
        return {
            "calculate": item.name,
            "value": self.value(item.value),
            **_given(**words, measured=item.measured),
        }

    def parameter(self, item: Parameter) -> dict[str, Any]:
        key = self.identifier(item.name)
        written = {
            "parameter": item.name,
            **_given(id=key != item.name and key),
            "value": self.value(item.given),
            **_given(
                unit=item.unit,
                range=self.bounds(item.range),
                exclusive=item.exclusive,
                slider=self.bounds(item.slider),
                about=_text(item.about),
                symbol=item.symbol,
            ),
        }
        self.place(item.node, key)
        return written

    def entry(self, entry: items.Entry) -> dict[str, Any]:
        self.prepare(self.numbers(entry.arguments))
        arguments = {key: self.value(given) for key, given in entry.arguments.items()}
        self.version = max(self.version, newest_feature(entry, self.record)[0])
        key = self.identifier(
            None if entry.name in self.record.parameters else entry.name, entry.operation.name
        )
        if isinstance(entry.value, Mark):  # nothing should seem to be built on a mark's numbers
            self.shapes[id(entry.value)] = key
        self.learn(entry.value, key)
        return {
            "make": entry.operation.name,
            **_given(name=entry.name and _text(entry.name), id=key != entry.name and key),
            "with": arguments,
            **_given(style=_changed_fields(entry.plain_style), diagram=entry.diagram),
        }

    def learn(self, value: object, path: str) -> None:
        """Later items refer to an object's parts by name, not by how this version works them out."""
        if isinstance(value, Real):
            kind, parts = exact.kind(value), exact.arguments(value)
            is_long = exact.payload(value).height_bits() > 256 if kind == "rational" else kind != "pi"
            is_plain = kind in ARITHMETIC and all(exact.serial(part) in self.placed for part in parts)
            if is_long and exact.serial(value) not in self.placed and not (is_plain and path.count(".") > 1):
                self.place(value, path)
        elif isinstance(value, tuple):
            for place, member in enumerate(value):
                self.learn(member, f"{path}[{place}]")
        elif isinstance(value, Shape) and id(value) not in self.shapes:
            self.shapes[id(value)] = path
            for part in fields(value):
                self.learn(getattr(value, part.name), f"{path}.{part.name}")

    def numbers(self, value: object) -> Iterator[Real]:
        if isinstance(value, Real):
            yield value
        elif id(value) not in self.shapes:
            for member in members(value):
                yield from self.numbers(member)

    def value(self, value: object) -> Any:
        if isinstance(value, Real):
            return self(value).text
        if id(value) in self.shapes:
            return self.shapes[id(value)]
        if isinstance(value, Point | Vector):
            return f"{type(value).__name__}({self(value.x).text}, {self(value.y).text})"
        if isinstance(value, Shape) and type(value) in SHAPES.values():
            parts = {part.name: self.value(getattr(value, part.name)) for part in fields(value)}
            return {"shape": type(value).__name__, "with": parts}
        if isinstance(value, tuple):
            return [self.value(member) for member in value]
        if isinstance(value, str):
            return {"math" if isinstance(value, Math) else "text": value}
        if isinstance(value, int | float | None):
            return value
        raise InputError(f"It holds a {type(value).__name__}, which a saved sketch has no place for.")

    def bounds(self, bounds: Bounds) -> list[str | None] | None:
        return None if all(end is None for end in bounds) else self.value(bounds)

    def test(self, test: Comparison) -> list[str]:
        return [self.value(test.value), test.relation, "0"]

    def identifier(self, name: str | None, stem: str = "") -> str:
        if name and name != "pi" and IDENTIFIER.fullmatch(name):
            return str(name)
        key = "".join(letter if letter.isalnum() else "_" for letter in (name or "")[:40])
        while not IDENTIFIER.fullmatch(key) or key in self.taken:
            key = f"{stem}_{next(self.serials)}"
        self.taken.add(key)
        return key

    def define(self, text: str) -> str:
        key = self.identifier(None)
        self.items.append({"let": key, "be": text})
        return key

    def _written(self, node: Real) -> Text:
        return super()._written(limits.check_digits(node))

    def function(self, node: Real, args: list[Text]) -> Text:
        texts = [arg.text for arg in args]
        if exact.kind(node) == "solved":
            return self.solution(node, texts)
        if exact.kind(node) == "parameter":
            raise InputError(f"It uses {exact.payload(node).name}, a parameter of another sketch.")
        self.version = max(self.version, FUNCTIONS_ADDED_IN.get(exact.kind(node), 1))
        return Text(call_text(node, texts))

    def solution(self, node: Real, inputs: list[str]) -> Text:
        """A file holds no code, so a solver's values are kept with the inputs that they belong to."""
        solver, place = exact.payload(node)
        key = (id(solver), *(exact.serial(part) for part in exact.arguments(node)))
        try:
            at = tuple(map(nearest_float, exact.arguments(node)))
        except GeomkitError:
            at = None
        if key not in self.solutions:
            name, values = self.solutions[key] = self.identifier(None, "solved"), []
            self.items.append(
                {"numerical": name, "of": inputs, "at": at, "values": values, "tolerance": solver.tolerance}
            )
        name, values = self.solutions[key]
        values.extend([None] * (place + 1 - len(values)))
        with suppress(GeomkitError, ArithmeticError, ValueError):  # as in an arm of `where` that isn't chosen
            values[place] = None if at is None else solver.output(at, place)
        return Text(f"{name}[{place}]")


def _given(**options: object) -> dict[str, object]:
    return {key: value for key, value in options.items() if value}


def _text(value: object) -> object:
    return {"math": value} if isinstance(value, Math) else value


def _changed_fields(data: Any) -> dict[str, object]:
    found = ((field, getattr(data, field.name)) for field in fields(data))
    return {field.name: _text(value) for field, value in found if value != field.default}
