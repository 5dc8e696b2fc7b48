"""From the expression graph to formulas in text, for the formats that keep a construction live."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from flint import fmpq

from geomkit import exact
from geomkit.exact import KINDS, Real, arguments, serial, walk
from geomkit.text.numbers import in_full

SUM, PRODUCT, NEGATION, ATOM = range(4)  # how tightly a formula binds
BINDINGS = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT}
_LONGEST_REPEATED, _LONGEST_PART, _LONGEST_WANTED = 24, 90, 300  # characters, before it gets a name


class Text(NamedTuple):
    text: str
    binding: int = ATOM

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


class Formulas:
    """Writes numbers in terms of those already `known`. A part that is long, or used twice, gets a name."""

    def __init__(self) -> None:
        self.known: dict[int, Text] = {}
        self.placed: set[int] = set()

    def place(self, value: Real, reference: str) -> None:
        """From now on the number is written as this parameter, or this part of an object."""
        self.known[serial(value)] = Text(reference)
        self.placed.add(serial(value))

    def define(self, text: str) -> str:
        """Declares a part, and gives its name."""
        raise NotImplementedError

    def function(self, node: Real, args: list[Text]) -> Text:
        """Writes a node that isn't arithmetic."""
        raise NotImplementedError

    def prepare(self, values: Iterable[Real]) -> None:
        """Names the parts that these numbers share."""
        roots = list(values)
        order = walk(roots, stop=self.known)
        uses = Counter(map(serial, [*roots, *(arg for node in order for arg in arguments(node))]))
        wanted = set(map(serial, roots))
        for node in order:
            text = self._written(node)
            longest = _LONGEST_WANTED if serial(node) in wanted else _LONGEST_PART
            is_long = len(text.text) > (_LONGEST_REPEATED if uses[serial(node)] > 1 else longest)
            if is_long and arguments(node):
                text = Text(self.define(text.text))
            self.known[serial(node)] = text

    def __call__(self, value: Real) -> Text:
        if serial(value) not in self.known:
            self.prepare([value])
        return self.known[serial(value)]

    def _written(self, node: Real) -> Text:
        args = [self.known[serial(arg)] for arg in arguments(node)]
        if exact.is_fraction(node):
            return rational_text(exact.payload(node))
        if exact.kind(node) == "neg":
            return Text("-" + args[0].within(ATOM), NEGATION)
        if not (symbol := KINDS[exact.kind(node)].symbol):
            return self.function(node, args)
        binding = BINDINGS[symbol]
        right = args[1].within(ATOM if args[1].text.startswith("-") else binding + 1)
        return Text(f"{args[0].within(binding)} {symbol} {right}", binding)


def rational_text(value: fmpq) -> Text:
    """A decimal where that is exact and short, and otherwise a fraction."""
    if (digits := in_full(int(value.p), int(value.q), 20)) is None:
        return Text(f"{value.p}/{value.q}", PRODUCT)
    return Text(f"{digits:f}", NEGATION if value < 0 else ATOM)
