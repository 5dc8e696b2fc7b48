"""The formulas of a saved sketch, such as `sqrt(R * R - T.x) / 2`. They are parsed here, never run."""

import re
from collections.abc import Callable, Mapping
from dataclasses import fields
from functools import partial
from typing import Any

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import ARITHMETIC, KINDS, MAX_DEGREE, Comparison, Real
from geomkit.formats import limits
from geomkit.formats.formulas import BINDINGS, SUM
from geomkit.formats.saved import FUNCTIONS_ADDED_IN, VERSION
from geomkit.geometry.loads import Couple, Force
from geomkit.geometry.shapes import Arc, Circle, Conic, Line, Point, Polygon, Ray, Segment, Shape, Vector

IDENTIFIER = re.compile(r"[^\W\d][\w']*")
# The shapes that a file may give by their parts, where no operation made them.
SHAPES: dict[str, type[Shape]] = {
    shape.__name__: shape
    for shape in (Point, Vector, Line, Ray, Segment, Circle, Arc, Polygon, Conic, Force, Couple)
}
_TOKEN = re.compile(rf"{limits.NUMERAL}|\.?{IDENTIFIER.pattern}|\S")
_OPERATORS = {kind.symbol: name for name, kind in KINDS.items() if kind.symbol}


def _root(place: Real, *coefficients: Real) -> Real:
    if not exact.is_fraction(place) or (index := exact.payload(place)).q != 1 or not 0 <= index < MAX_DEGREE:
        raise InputError(f"root takes a place from 0 to {MAX_DEGREE - 1}, and then the coefficients.")
    return exact.apply("root", *coefficients, payload=int(index.p))


def _if_positive(test: Real, then: Real, otherwise: Real) -> Real:
    return exact.where(Comparison(test, ">"), then, otherwise)


def _power(base: Real, exponent: Real) -> Real:
    """A few characters can make it vast, so its size is checked at once."""
    return limits.check_value(exact.apply("pow", base, exponent))


# Each with the least and the most arguments that it takes.
_FUNCTIONS: dict[str, tuple[Callable[..., Real | Shape], int, int]] = {
    **{
        kind.saved or name: (partial(exact.apply, name), kind.arity, kind.arity)
        for name, kind in KINDS.items()
        if kind.arity and name not in ARITHMETIC
    },
    KINDS["where"].saved: (_if_positive, 3, 3),  # which makes the choice at once if the test is a fraction
    "pow": (_power, 2, 2),
    "root": (_root, 2, MAX_DEGREE + 2),
    "Point": (Point, 2, 2),
    "Vector": (Vector, 2, 2),
}


def call_text(value: Real, arguments: list[str]) -> str:
    """A node that isn't arithmetic, a parameter or a solver's output, as `evaluate` reads it."""
    if exact.kind(value) == "root":
        arguments = [str(exact.payload(value)), *arguments]
    name = KINDS[exact.kind(value)].saved or exact.kind(value)
    return f"{name}({', '.join(arguments)})" if arguments else name


def evaluate(formula: str, known: Mapping[str, object], version: int = VERSION) -> Any:
    """The number or object that a formula stands for."""
    limits.check_count(len(formula), "characters in one formula", limits.MAX_FORMULA)
    parser = _Parser(formula, known, version)
    value = parser.expression(SUM, 0)
    parser.expect("")
    return value


class _Parser:
    def __init__(self, formula: str, known: Mapping[str, object], version: int) -> None:
        self.formula, self.known, self.version = formula, known, version
        self.tokens = ["", "", *reversed(_TOKEN.findall(formula))]

    def expression(self, binding: int, depth: int) -> Any:
        value = self.operand(depth)
        while self.tokens[-1] in _OPERATORS and BINDINGS[self.tokens[-1]] >= binding:
            symbol = self.tokens.pop()
            right = self.number(self.expression(BINDINGS[symbol] + 1, depth))
            value = limits.check_digits(exact.apply(_OPERATORS[symbol], self.number(value), right))
        return value

    def operand(self, depth: int) -> Any:
        limits.check_nesting(depth)
        token = self.tokens.pop()
        if token == "-":
            return -self.number(self.operand(depth + 1))
        if token == "(":
            value = self.expression(SUM, depth + 1)
            self.expect(")")
            return value
        if re.match(r"\.?[0-9]", token):
            return limits.numeral(token)
        if not IDENTIFIER.fullmatch(token):
            raise self.error(f"a number or a name is missing before {limits.excerpt(token or 'the end')}")
        if not self.skip("("):
            return self.reference(token)
        args = [self.number(self.expression(SUM, depth + 1))]
        while self.skip(","):
            args.append(self.number(self.expression(SUM, depth + 1)))
        self.expect(")")
        if token not in _FUNCTIONS or not _FUNCTIONS[token][1] <= len(args) <= _FUNCTIONS[token][2]:
            raise self.error(f"there is no function {limits.excerpt(token)} of {len(args)} arguments")
        if self.version < (since := FUNCTIONS_ADDED_IN.get(token, 1)):
            raise self.error(f"{token} needs format version {since}, but the file says {self.version}")
        return _FUNCTIONS[token][0](*args)

    def reference(self, name: str) -> Any:
        if name != "pi" and name not in self.known:
            raise self.error(f"{limits.excerpt(name)} has not been defined")
        value = exact.pi if name == "pi" else self.known[name]
        while self.tokens[-1][:1] in (".", "["):
            token = self.tokens.pop()
            if token == "[":
                place = self.tokens.pop()
                is_index = re.fullmatch("[0-9]{1,9}", place)
                if not (isinstance(value, tuple) and is_index and int(place) < len(value)):
                    raise self.error(f"{name} has no member {limits.excerpt(place)}")
                value = value[int(place)]
                self.expect("]")
            elif isinstance(value, Shape) and any(field.name == token[1:] for field in fields(value)):
                value = getattr(value, token[1:])
            else:
                raise self.error(f"{name} has no part {limits.excerpt(token[1:])}")
        return value

    def number(self, value: object) -> Real:
        if not isinstance(value, Real):
            raise self.error("arithmetic takes numbers")
        return value

    def skip(self, token: str) -> bool:
        return self.tokens[-1] == token and bool(self.tokens.pop())

    def expect(self, token: str) -> None:
        if (found := self.tokens.pop()) != token:
            raise self.error(f"{limits.excerpt(found)} is out of place" if found else f"{token!r} is missing")

    def error(self, reason: str) -> InputError:
        return InputError(f"In the formula {limits.excerpt(self.formula)}, {reason}.")
