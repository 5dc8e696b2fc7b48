"""GeoGebra's expressions, as trees."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from geomkit.formats import limits
from geomkit.importers.geogebra.values import SkippedError
from geomkit.text.sentences import geogebra as says

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789-")
_LETTER = rf"(?:[^\W\d_{_RAISED}]|\$)"
_TOKEN = re.compile(
    rf"""(?P<number>{limits.NUMERAL})
    |(?P<name>{_LETTER}(?:{_LETTER}|[0-9'\u0300-\u036f]|_\{{[^}}]{{0,200}}\}}|_\S)*)
    |(?P<text>"[^"]*")
    |(?P<raised>⁻?[{_RAISED[:-1]}]+)
    |(?P<symbol>==|!=|<=|>=|&&|\|\||\S)""",
    re.VERBOSE,
)
_SPELLINGS = {
    "≟": "==", "≠": "!=", "≤": "<=", "≥": ">=", "&&": "∧", "||": "∨", "!": "¬", "−": "-", "–": "-",
    "⋅": "*", "·": "*", "×": "*", "÷": "/", "⟂": "⊥",
}  # fmt: skip
COMPARING, _PRODUCT, _POWER = 4, 6, 7
BINDINGS = {
    "=": 1, "∨": 2, "∧": 3, **dict.fromkeys(("==", "!=", "<", "<=", ">", ">=", "∈", "∥", "⊥"), COMPARING),
    "+": 5, "-": 5, "*": _PRODUCT, "/": _PRODUCT, "⊗": _PRODUCT, "^": _POWER,
}  # fmt: skip
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
# After any other name, a space and a bracket mean a product.
_SPACED_CALLS = frozenset({"sin", "cos", "tan", "sqrt", "abs"})


@dataclass(frozen=True, slots=True)
class Tree:
    """`kind` says what `head` is.

    number, text, name    the value itself
    call                  the name of a command or function, applied to the parts
    chain                 the operators that stand between the parts, all of one binding
    prefix                "-" or "¬"
    group                 "pair", "polar" or "list"
    unreadable            why
    """

    kind: str
    head: Any
    parts: tuple["Tree", ...] = ()

    def walk(self) -> Iterator["Tree"]:
        waiting = [self]
        while waiting:
            yield (tree := waiting.pop())
            waiting.extend(tree.parts)


def parse(text: str) -> Tree:
    """Only a limit raises. Text that can't be read gives a tree that says so."""
    limits.check_count(len(text), "characters in one formula", limits.MAX_FORMULA)
    parser = _Parser(text)
    try:
        tree = parser.expression(0, 0)
        parser.expect("")
    except SkippedError:
        return Tree("unreadable", says.UNREADABLE(text=limits.excerpt(text)))
    return tree


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens: list[tuple[str, Any]] = []
        depth = 0
        for found in _TOKEN.finditer(text):
            kind, word = found.lastgroup or "", found[0]
            depth += (word in _CLOSERS) - (word in _CLOSERS.values())
            limits.check_nesting(depth)
            following = text[found.end() : found.end() + 2]
            is_called = following[:1] in ("(", "[") or (following == " (" and word in _SPACED_CALLS)
            if kind == "name" and is_called:
                kind = "call"
            if kind in ("number", "raised"):
                self.tokens.append((kind, limits.numeral(word.translate(_LOWERED))))
            else:
                self.tokens.append((_SPELLINGS.get(word, word) if kind == "symbol" else kind, word))
        self.tokens = [("", ""), ("", ""), *reversed(self.tokens)]

    def expression(self, binding: int, depth: int) -> Tree:
        tree = self.operand(depth)
        while (level := self.binding()) > binding:
            operators, parts = [], [tree]
            while self.binding() == level:
                operators.append(self.tokens.pop()[0] if self.tokens[-1][0] in BINDINGS else "*")
                is_power = level == _POWER  # which groups to the right
                parts.append(self.expression(level - is_power, depth + is_power))
            tree = Tree("chain", tuple(operators), tuple(parts))
        return tree

    def binding(self) -> int:
        """That of the next operator. Two operands side by side are a product."""
        kind = self.tokens[-1][0]
        return _PRODUCT if kind in ("number", "name", "call", "(") else BINDINGS.get(kind, 0)

    def operand(self, depth: int) -> Tree:
        limits.check_nesting(depth)
        kind, word = self.tokens.pop()
        if kind in ("-", "+", "¬"):
            inner = self.expression(_PRODUCT, depth + 1)
            return inner if kind == "+" else Tree("prefix", kind, (inner,))
        if kind in ("number", "name", "text"):
            tree = Tree(kind, word[1:-1] if kind == "text" else word)
        elif kind == "call" or kind in _CLOSERS:
            closer = _CLOSERS[self.tokens.pop()[0] if kind == "call" else kind]
            parts: list[Tree] = []
            separator = ""
            while self.tokens[-1][0] != closer:
                if parts:
                    separator = self.expect(",", ";", "|")
                parts.append(self.expression(0, depth + 1))
            self.tokens.pop()
            tree = _bracketed(kind, word, tuple(parts), separator)
        else:
            raise SkippedError
        while self.tokens[-1][0] in ("°", "raised"):
            limits.check_nesting(depth := depth + 1)
            kind, word = self.tokens.pop()
            is_degrees = kind == "°"
            other = Tree("name", "°") if is_degrees else Tree("number", word)
            tree = Tree("chain", ("*" if is_degrees else "^",), (tree, other))
        return tree

    def expect(self, *kinds: str) -> str:
        if (kind := self.tokens.pop()[0]) not in kinds:
            raise SkippedError
        return kind


def _bracketed(kind: str, word: str, parts: tuple[Tree, ...], separator: str) -> Tree:
    if kind == "call":
        return Tree("call", word, parts)
    if kind == "{":
        return Tree("group", "list", parts)
    if len(parts) == 1:
        return parts[0]
    if len(parts) == 2:
        return Tree("group", "polar" if separator == ";" else "pair", parts)
    return Tree("unreadable", says.SOLID() if len(parts) == 3 else says.BAD_BRACKETS())
