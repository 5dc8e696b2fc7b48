"""From the expression graph to formulas in text, for the formats that keep a construction live."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from flint import fmpq, fmpz

from geomkit import exact
from geomkit.exact import Real, walk

SUM, PRODUCT, NEGATION, ATOM = range(4)  # how tightly a formula binds
_INFIX = {"add": ("+", SUM), "sub": ("-", SUM), "mul": ("*", PRODUCT), "div": ("/", PRODUCT)}
_LONGEST_PART = 90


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
        self.known[exact.serial(value)] = Text(reference)
        self.placed.add(exact.serial(value))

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
        uses = Counter(
            exact.serial(each) for each in (*roots, *(arg for node in order for arg in exact.arguments(node)))
        )
        wanted = {exact.serial(each) for each in roots}
        for node in order:
            text = self._written(node)
            length = len(text.text)
            is_part = exact.serial(node) not in wanted and length > _LONGEST_PART
            if exact.arguments(node) and (
                is_part or (length > 24 and (uses[exact.serial(node)] > 1 or length > 300))
            ):
                text = Text(self.define(text.text))
            self.known[exact.serial(node)] = text

    def __call__(self, value: Real) -> Text:
        if exact.serial(value) not in self.known:
            self.prepare([value])
        return self.known[exact.serial(value)]

    def _written(self, node: Real) -> Text:
        args = [self.known[exact.serial(each)] for each in exact.arguments(node)]
        if exact.is_fraction(node):
            return rational_text(exact.payload(node))
        if exact.kind(node) == "neg":
            return Text("-" + args[0].within(ATOM), NEGATION)
        if exact.kind(node) not in _INFIX:
            return self.function(node, args)
        symbol, binding = _INFIX[exact.kind(node)]
        right = args[1].within(ATOM if args[1].text.startswith("-") else binding + 1)
        return Text(f"{args[0].within(binding)} {symbol} {right}", binding)


def rational_text(value: fmpq) -> Text:
    """A decimal where that is exact and short, and otherwise a fraction."""
    places = next((n for n in range(21) if fmpz(10) ** n % value.q == 0), None)
    if places is None:
        return Text(f"{value.p}/{value.q}", PRODUCT)
    digits = str(abs(value.p) * fmpz(10) ** places // value.q).rjust(places + 1, "0")
    text = f"{digits[:-places]}.{digits[-places:]}" if places else digits
    return Text("-" + text, NEGATION) if value < 0 else Text(text)
