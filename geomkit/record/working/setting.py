"""A line set as mathematics: symbol = formula = numbers = result."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from geomkit.errors import UndefinedError
from geomkit.exact import ONE, Real, decide, rests_on_solver
from geomkit.record.items import Entry
from geomkit.record.moves import Notation
from geomkit.record.working.lines import Line
from geomkit.record.working.notation import numeral_of
from geomkit.record.working.rounding import Rounding, decimal, rounding_for
from geomkit.record.working.terms import INVERSES, Quantity, Term, is_leaf, modes
from geomkit.text.lists import SEMICOLON, chained_texts
from geomkit.text.maths import boxed, bracketed, maths, raised, row, sign, standing_for
from geomkit.text.numbers import figures_shown, separator, true_minus, with_powers, with_unit
from geomkit.text.renaming import is_expression
from geomkit.text.sentences import moves as say
from geomkit.text.sentences.drawing import FUNCTION_NAMES
from geomkit.text.sentences.record import UNDEFINED_NUMBER
from geomkit.text.spans import Box, Text, phrased, plain
from geomkit.text.symbols import as_plain, as_text, name_in_prose

_SUM, _PRODUCT, _FUNCTION, _ATOM = range(4)  # how tightly a part binds
_SPACE = Box("space")
_PLACES = {"rational": -1, "sin": 1, "cos": 1, "tan": 1}  # in a product: 2R cos α


class Sides(NamedTuple):
    """What stands between a line's equals signs. A side that would add nothing is empty."""

    symbol: Text
    formula: Text
    numbers: Text
    result: Text
    rounding: Rounding | None = None

    @property
    def shown(self) -> tuple[Text, ...]:
        return tuple(filter(None, (self.symbol, self.formula, self.numbers, self.result)))

    @property
    def text(self) -> Text:
        """A long line may break before any of its equals signs."""
        first, *rest = self.shown
        return sum(((*plain(" =\N{NO-BREAK SPACE}"), *side) for side in rest), first)

    @property
    def brief(self) -> Text:
        """Without the formula, and with the numbers on one line."""
        return self._replace(formula=(), numbers=plain(as_plain(self.numbers)) if self.numbers else ()).text


def set_line(line: Line, notation: Notation) -> Sides:
    """A measured line has the length or the angle in place of a formula."""
    symbol, formula, value = symbol_of(line.quantity, notation), line.formula, line.quantity.value
    written = _measure(line.points, notation) if line.result else ()
    written = maths(_in_symbols(formula, notation)) if formula else written
    is_plain = as_plain(written) == as_plain(symbol) or (formula and formula.kind == "rational")
    written = () if is_plain else written
    try:
        result = plain(amount(value, line.quantity.unit))
    except UndefinedError:
        return Sides(symbol, written, (), plain(UNDEFINED_NUMBER()))
    if not formula or is_leaf(formula) or not formula.quantities:
        return Sides(symbol, written, (), result)
    rounding = rounding_for(formula, value)
    numbers = _Setter(partial(_numeral, rounding), is_numeric=True)
    return Sides(symbol, written, maths(numbers(formula, False, _SUM)), result, rounding)


def with_blanks(formula: Term, blank: Callable[[Term], Box]) -> Box:
    """The numbers' side, with a `blank` for each numeral. Whoever fills one in gives it its brackets."""
    numbers = _Setter(lambda leaf: (blank(leaf), _ATOM), is_numeric=True)
    return numbers(formula, False, _SUM)


def remark_on(line: Line, notation: Notation) -> Text:
    """What it means, how it was had if by no formula, and where the source has it."""
    how = _how_solved(line) if line.how == "solved" else say.MEASURED() if line.how == "measured" else ""
    about = as_text(notation.reworded(line.about), notation.record.letters)
    parts = [part for part in (about, plain(how), as_text(notation.reworded(line.cites))) if as_plain(part)]
    return chained_texts(parts, SEMICOLON)


def _how_solved(line: Line) -> str:
    """Only a residual that is proved zero makes it exact. A polynomial's root needs none."""
    with suppress(UndefinedError):
        if any(rests_on_solver(x) for x in (line.quantity.value, line.residual) if x is not None):
            return say.SOLVED()
        if line.residual is None:
            return "" if line.equation else say.SOLVED_EXACTLY()
        if (left := decide(line.residual)).sign:
            return say.NOT_EXACT()
        return say.SOLVED_EXACTLY() if left.certain else ""
    return say.SOLVED()


def set_equation(line: Line, notation: Notation) -> Text:
    """How a solved line was found, and by how much it misses. Nothing for any other line."""
    if isinstance(line.equation, str):
        equation = as_text(notation.reworded(line.equation), notation.record.letters)
    else:
        left, right = (_in_symbols(side, notation) for side in line.equation)
        equation = (*maths(left), *plain(" =\N{NO-BREAK SPACE}"), *maths(right))
    if not equation or line.residual is None:
        return phrased(say.SOLVES, equation=equation) if equation else ()
    try:
        residual = amount(line.residual, "", 2)
    except UndefinedError:
        residual = UNDEFINED_NUMBER()
    return phrased(say.SOLVES_WITHIN, equation=equation, residual=residual)


def amount(value: Real, unit: str, figures: int | None = None) -> str:
    return with_unit(true_minus(with_powers(decimal(value, figures or figures_shown()))), unit)


def symbol_of(quantity: Quantity, notation: Notation) -> Text:
    if quantity.points[1:]:
        return _measure(quantity.points, notation)
    if quantity.points:
        return notation.words(f"{quantity.name[0]}_{{{notation.label(quantity.points[0])}}}")
    point, _, axis = quantity.name.rpartition(".")
    if quantity.kind == "input" and point in notation.record.named:
        return notation.words(f"{axis}_{{{notation.label(notation.record.named[point]) or point}}}")
    typed = notation.symbol(quantity.name) if quantity.kind == "input" else notation.reworded(quantity.name)
    if len(typed) == 2 and typed.islower() and all(letter in notation.record.letters for letter in typed):
        return tuple(span for letter in typed for span in notation.words(letter))  # a length, and no word
    return notation.words(name_in_prose(typed) if typed.isidentifier() else typed)


def _measure(points: Sequence[Entry], notation: Notation) -> Text:
    labels = (span for point in points for span in notation.words(notation.label(point)))
    return (*(plain("∠") if len(points) == 3 else ()), *labels)


def _in_symbols(term: Term, notation: Notation) -> Box:
    def leaf(term: Term) -> tuple[Box, int]:
        (quantity,) = term.quantities
        symbol = symbol_of(quantity, notation)
        typed = as_plain(symbol)
        box = standing_for(boxed(symbol), typed)
        return box, _SUM if is_expression(typed) or " " in re.sub(r"\(.*\)", "", typed) else _ATOM

    return _Setter(leaf, is_numeric=False)(term, False, _SUM)


def _function(name: str) -> Box:
    return Box("word", next((known() for known in FUNCTION_NAMES if known.singular == name), name))


def _numeral(rounding: Rounding, leaf: Term) -> tuple[Box, int]:
    box, binding = _number(rounding.numeral(leaf))
    return _in_degrees(box, binding) if leaf.parts else (box, binding)


def _in_degrees(box: Box, binding: int) -> tuple[Box, int]:
    return row(box, Box("word", "°")), binding


def _number(numeral: str) -> tuple[Box, int]:
    parts = re.fullmatch(r"(-?)([\d.]+)(?:/(\d+))?(?:e\+?(-?)0*(\d+))?", numeral)
    assert parts
    minus, digits, divisor, exponent_sign, exponent = parts.groups()
    box, binding = Box("number", true_minus(digits)), _ATOM
    if divisor:
        box = Box("fraction", parts=(box, Box("number", divisor)))
    elif exponent:
        power = raised(Box("number", "10"), Box("number", true_minus(exponent_sign) + exponent))
        box, binding = (power, _FUNCTION) if digits == "1" else (row(box, sign("×"), power), _PRODUCT)
    return (row(sign("−"), box), _SUM) if minus else (box, binding)


class _Setter:
    """Puts in just the brackets that are needed. Among numbers, every product has its sign."""

    def __init__(self, leaf: Callable[[Term], tuple[Box, int]], *, is_numeric: bool) -> None:
        self._leaf, self._is_numeric = leaf, is_numeric

    def __call__(self, term: Term, in_degrees: bool, least: int) -> Box:
        box, binding = self._bound(term, in_degrees)
        return box if binding >= least else bracketed(box)

    def _bound(self, term: Term, in_degrees: bool) -> tuple[Box, int]:
        if self._is_numeric and not in_degrees and (term.kind in INVERSES or (is_leaf(term) and term.parts)):
            per_degree = Box("fraction", parts=(Box("letter", "π"), _in_degrees(*_number("180"))[0]))
            return row(
                self(term, True, _PRODUCT if term.kind == "radians" else _ATOM), sign("×"), per_degree
            ), _PRODUCT
        if is_leaf(term):
            return self._leaf(term)
        if term.constant is not None:
            return _number(numeral_of(term.constant))
        parts = list(modes(term, in_degrees))
        match term.kind:
            case "pi":
                is_half_turn = in_degrees and self._is_numeric
                return _in_degrees(*_number("180")) if is_half_turn else (Box("letter", "π"), _ATOM)
            case "add" | "sub":
                first, second = self(*parts[0], _SUM), self(*parts[1], _PRODUCT)
                return row(first, sign("+" if term.kind == "add" else "−"), second), _SUM
            case "neg":
                return row(sign("−"), self(*parts[0], _PRODUCT)), _SUM
            case "mul":
                parts.sort(key=lambda part: _PLACES.get(part[0].kind, 0))
                share = parts[0][0].constant
                if in_degrees and share is not None and parts[1][0].kind == "pi" and abs(share) < 2:
                    return _in_degrees(*_number(numeral_of(180 * share)))
                return self._product(parts)
            case "div":
                return Box("fraction", parts=tuple(self(*part, _SUM) for part in parts)), _FUNCTION
            case "power":
                return self._power(parts[0], self(*parts[1], _SUM))
            case "sqrt" | "cbrt":
                return Box("root", "√" if term.kind == "sqrt" else "∛", (self(*parts[0], _SUM),)), _FUNCTION
            case "abs":
                return bracketed(self(*parts[0], _SUM), "||"), _ATOM
            case "radians" | "degrees":
                return self._converted(term.kind, parts[0], in_degrees)
            case "atan2" if parts[1][0].constant is ONE:
                return self._call(_function("arctan"), parts[:1])
        return self._call(_function("sgn" if term.kind == "sign" else term.kind), parts)

    def _product(self, factors: list[tuple[Term, bool]]) -> tuple[Box, int]:
        first, binding = self._bound(*factors[0])
        is_signed = factors[0][0].kind in ("neg", "rational", "mul") or (
            self._is_numeric and is_leaf(factors[0][0])
        )
        is_negative = binding == _SUM and is_signed
        first = first if binding >= _PRODUCT or is_negative else bracketed(first)
        second = self(*factors[1], _PRODUCT)
        last, following = (
            box.parts[end] if box.kind == "row" else box for box, end in ((first, -1), (second, 0))
        )
        has_call = first.kind == "row" and _SPACE in first.parts
        is_run = any(
            box.kind == "row" and is_leaf(f[0]) for box, f in zip((first, second), factors, strict=True)
        )
        if self._is_numeric or following.kind == "number" or "fraction" in (last.kind, following.kind):
            between = [sign("×" if self._is_numeric else "·")]
        elif has_call or is_run or last.kind == "word":
            between = [sign("·")]
        else:
            is_word = (following.parts[0] if following.kind == "scripts" else following).kind == "word"
            between = [_SPACE] if is_word or last.kind == "scripts" else []
        return row(first, *between, second), _SUM if is_negative else _PRODUCT

    def _power(self, base: tuple[Term, bool], exponent: Box) -> tuple[Box, int]:
        term, in_degrees = base
        if term.kind in ("sin", "cos", "tan") and exponent.kind == "number":
            return self._call(raised(_function(term.kind), exponent), list(modes(term, in_degrees)))
        box = self(*base, _ATOM)
        is_run = box.kind == "row" and is_leaf(term) and not self._is_numeric  # AB², as geometers write it
        return (
            row(*box.parts[:-1], raised(box.parts[-1], exponent)) if is_run else raised(box, exponent)
        ), _FUNCTION

    def _converted(self, kind: str, part: tuple[Term, bool], in_degrees: bool) -> tuple[Box, int]:
        if part[1]:  # it is worked in degrees throughout
            return self._bound(*part)
        if kind == "radians" and in_degrees:
            return _in_degrees(*self._bound(*part))
        factor = Box("letter", "π"), Box("number", "180")
        ratio = Box("fraction", parts=factor if kind == "radians" else factor[::-1])
        return row(self(*part, _PRODUCT), sign("×" if self._is_numeric else "·"), ratio), _PRODUCT

    def _call(self, name: Box, arguments: list[tuple[Term, bool]]) -> tuple[Box, int]:
        box, binding = self._bound(*arguments[0])
        for argument in arguments[1:]:
            box, binding = row(box, sign(separator()), self(*argument, _SUM)), _SUM
        is_bare = binding == _ATOM and box.kind != "brackets"
        return (row(name, _SPACE, box) if is_bare else row(name, bracketed(box))), _FUNCTION
