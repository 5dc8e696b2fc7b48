"""The way to sympy and back. A closed form is the shortest of a few ways to write a number, or definitions.

Importing this module loads sympy.
"""

import math
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import cache, partial, reduce
from typing import Any

import sympy
from flint import fmpq, fmpq_mpoly

from geomkit.errors import GeomkitError, InputError, UndefinedError
from geomkit.exact import functions, real
from geomkit.exact.evaluate.rounding import nearest_float
from geomkit.exact.graph import chosen, fold
from geomkit.exact.kinds import KINDS
from geomkit.exact.parameters import is_settable, present_value
from geomkit.exact.prove.algebra import Algebra
from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.prove.rationals import Rationals
from geomkit.exact.prove.tower import Element, Tower
from geomkit.exact.real import Real, facts, number
from geomkit.exact.relations import Decision
from geomkit.exact.signs import decide

MAX_NODES = 20_000

_LONGEST = 400  # the symbols and operations in one expression
_LONGEST_DEFINITION, _LONGEST_REPEATED = 60, 6  # of a part, before it gets a name
_LONGEST_DISPLAYED, _LONGEST_DENESTED = 60, 30
_WORK = 150_000


def from_sympy(expression: Any) -> Real:
    """The exact number that a sympy number stands for."""
    if getattr(expression, "is_Rational", False):
        return number(Fraction(int(expression.p), int(expression.q)))
    if getattr(expression, "is_Float", False):
        return number(Decimal(str(expression)))
    if expression is sympy.pi:
        return real.pi
    builder = _FROM_SYMPY.get(type(expression))
    if builder is None:
        raise InputError(f"{expression} is not a real number made of roots, π and trigonometry.")
    value: Real = builder(*map(from_sympy, expression.args))
    return value


def _power(base: Real, exponent: Real) -> Real:
    result = functions.power(base, exponent)
    if exponent._op == "rational" and exponent._payload.q > 1 and decide(base).sign < 0:
        raise InputError("In sympy a root of a negative number is not real. Use sympy.real_root.")
    return result


_FROM_SYMPY: dict[type, Any] = {
    sympy.Add: lambda *terms: reduce(real.add, terms),
    sympy.Mul: lambda *factors: reduce(real.multiply, factors),
    sympy.Pow: _power,
    sympy.Abs: abs,
    sympy.tan: functions.tan,
    sympy.atan: lambda x: functions.atan2(x, 1),
    sympy.asin: lambda x: functions.atan2(x, functions.sqrt(1 - x * x)),
    sympy.acos: lambda x: functions.atan2(functions.sqrt(1 - x * x), x),
} | {
    getattr(sympy, name): partial(functions.apply, name)
    for name, kind in KINDS.items()
    if kind.ball and isinstance(getattr(sympy, name, None), sympy.FunctionClass)
}


def closed_form(value: Real, *, symbolic: bool) -> sympy.Expr | list[sympy.Eq]:
    nearest_float(value)  # raises if it doesn't exist
    writer = _Writer(symbolic=symbolic)
    form = writer.shortest(value)
    return writer.definitions(value) if form is None else form


def for_sympy(value: Real) -> sympy.Expr:
    """A constant's closed form. A refusal makes sympy's operators hand over to those of the number."""
    if value._owner is None:
        with suppress(InputError):
            if not isinstance(form := closed_form(value, symbolic=False), list):
                return form
    raise sympy.SympifyError(f"{value}: use geomkit's own functions on it, or its .sympy()")


def as_latex(form: sympy.Expr | list[sympy.Eq]) -> str:
    try:
        if not isinstance(form, list):
            return str(sympy.latex(form))
        lines = [f"{sympy.latex(definition.lhs)} &= {sympy.latex(definition.rhs)}" for definition in form]
    except ValueError:  # Python's limit on the digits of an integer
        raise InputError("This number has too many digits to write in LaTeX.") from None
    return "\\begin{aligned}\n" + " \\\\\n".join(lines) + "\n\\end{aligned}"


def displayed(value: Real) -> str | None:
    """For a notebook: a short closed form and its value. None leaves the number to its plain `repr`."""
    with suppress(GeomkitError):
        rounded, form = nearest_float(value), _Writer(symbolic=False).shortest(value)
        if form is not None and _length(form) <= _LONGEST_DISPLAYED:
            is_plain = form.is_Integer or not rounded or not math.isfinite(rounded)
            near = "" if is_plain else rf" \approx {sympy.latex(sympy.Float(rounded, 6))}"
            return f"${as_latex(form)}{near}$"
    return None


class _Writer:
    def __init__(self, *, symbolic: bool) -> None:
        self._symbolic = symbolic
        self._budget = Budget(_WORK)
        self._algebra = Algebra(self._budget, self._reads_as)
        self._rationals = Rationals(Budget(100 * _WORK))
        self._sizes: dict[int, int] = {}
        self._plain: dict[int, sympy.Expr] = {}
        self._symbol = cache(self._write_symbol)

    def _is_fixed(self, value: Real) -> bool:
        return not self._symbolic or value._owner is None

    def _reads_as(self, value: Real) -> Real | None:
        if is_settable(value) and not (self._symbolic and value._op == "parameter"):
            return present_value(value)
        if value._op in ("where", "sign") and (self._is_fixed(value._args[0]) or "is branch" in facts(value)):
            with suppress(UndefinedError):
                return chosen(value)
        return None

    def _parts(self, value: Real) -> Sequence[Real]:
        if value._op == "solved":
            raise InputError("This number comes from a numerical solver, and has no closed form.")
        if (other := self._reads_as(value)) is not None:
            return (other,)
        if value._depth == 0 and value._args and self._is_fixed(value):
            with suppress(OutOfBudget, ZeroDivisionError):
                return (number(self._rationals(value)),)
        return () if value._op == "parameter" else value._args

    def _write(self, value: Real, args: list[sympy.Expr]) -> sympy.Expr:
        if value._op == "rational":
            return _fraction(value._payload)
        if value._op == "parameter" and self._symbolic:
            return sympy.Symbol(value._payload.name, real=True)
        if self._parts(value) is not value._args:
            return args[0]
        write = KINDS[value._op].sympy
        return write(sympy, *args) if write else _root_of(value._payload, *args)

    def _size(self, value: Real) -> int:
        """The length of the number as it was built, with every shared part written again."""

        def parts(node: Real) -> Sequence[Real]:
            if len(self._sizes) > MAX_NODES:
                raise InputError(f"A closed form is written for up to {MAX_NODES:,} operations.")
            return self._parts(node)

        def combine(node: Real, sizes: list[int]) -> int:
            if node._op == "rational":
                return int(1 + node._payload.height_bits() // 16)
            parts(node)
            return min(sum(sizes) + 1, 10 * _LONGEST)

        return fold(value, parts, combine, self._sizes)

    def shortest(self, value: Real) -> sympy.Expr | None:
        size = self._size(value)
        if value._depth == 0 and self._is_fixed(value):
            with suppress(OutOfBudget):
                return _fraction(self._rationals(value))
        if self._is_fixed(value) and value._decision == Decision(0) and not value._taint:
            return sympy.Integer(0)
        forms = []
        if self._is_fixed(value) and value._precision:
            with suppress(OutOfBudget):
                forms.append(_from_tower(value))
        if not (forms and forms[0].is_Rational):
            with suppress(OutOfBudget):
                top, bottom = self._algebra.ratio(value)
                forms.append(_with_absolute_values(self._factored(top) / self._factored(bottom)))
            if size <= _LONGEST:
                forms.append(fold(value, self._parts, self._write, self._plain))
        best = min(forms, key=_length, default=None)
        if best is not None and _length(best) <= _LONGEST_DENESTED and best.is_number:
            best = min(sympy.sqrtdenest(best), best, key=_length)
        return best if best is not None and _length(best) <= 2 * _LONGEST else None

    def _factored(self, polynomial: fmpq_mpoly) -> sympy.Expr:
        if len(polynomial) > _LONGEST // 4:
            raise OutOfBudget
        constant, factors = polynomial.factor()
        powers = []
        for factor, power in factors:
            side = -1 if 2 * sum(coefficient < 0 for coefficient in factor.coeffs()) > len(factor) else 1
            constant *= side**power
            powers.append(self._expanded(side * factor) ** power)
        return sympy.Mul(_fraction(constant), *powers)

    def _expanded(self, polynomial: fmpq_mpoly) -> sympy.Expr:
        self._budget.spend(sum(200 + factor.height_bits() ** 2 // 10 for factor in polynomial.coeffs()))
        terms = [
            sympy.Mul(_fraction(factor), *(self._symbol(i) ** int(n) for i, n in enumerate(exponents) if n))
            for exponents, factor in polynomial.terms()
        ]
        return sympy.Add(*terms)

    def _write_symbol(self, index: int) -> sympy.Expr:
        symbol = self._algebra.symbols[index]
        if not isinstance(symbol.subject, Real):
            return (sympy.sqrt if symbol.kind == "root" else sympy.sign)(self._expanded(symbol.subject))
        self._budget.spend(_WORK // 100)
        args = [self.shortest(part) for part in self._parts(symbol.subject)]
        if any(arg is None for arg in args):
            raise OutOfBudget
        return self._write(symbol.subject, args)

    def definitions(self, value: Real) -> list[sympy.Eq]:
        uses: Counter[int] = Counter()
        taken = set()

        def counted(node: Real) -> Sequence[Real]:
            parts = self._parts(node)
            uses.update(part._serial for part in parts)
            if node._op == "parameter":
                taken.add(node._payload.name)
            return parts

        fold(value, counted, lambda *_: None, {})
        letter = "t"
        while any(name.startswith(letter) and name[len(letter) :].isdigit() for name in taken):
            letter += "t"
        found: list[sympy.Eq] = []

        def combine(node: Real, args: list[tuple[sympy.Expr, int]]) -> tuple[sympy.Expr, int]:
            form = self._write(node, [arg for arg, _ in args])
            size = 1 if form.is_Atom else 1 + sum(size for _, size in args)
            if node is value or size > (_LONGEST_REPEATED if uses[node._serial] > 1 else _LONGEST_DEFINITION):
                name = sympy.Symbol(f"{letter}{len(found) + 1}", real=True)
                found.append(sympy.Eq(name, form, evaluate=False))
                return name, 1
            return form, size

        fold(value, self._parts, combine, {})
        return found


def _from_tower(value: Real) -> sympy.Expr:
    """The number's one form in its field of square roots, in which roots are denested where they can be."""
    budget = Budget(_WORK // 3)
    tower = Tower(budget, 256, adopts=False)  # or the form would depend on what was proved before

    @cache
    def root(level: int) -> sympy.Expr:
        return sympy.sqrt(sympy.factor_terms(written(tower.radicands[level])))

    def written(element: Element) -> sympy.Expr:
        if type(element) is not tuple:
            budget.spend(300 + element.height_bits() ** 2 // 10)
            return _fraction(element)
        level, a, b = element
        return written(a) + sympy.Add(*(term * root(level) for term in sympy.Add.make_args(written(b))))

    return written(tower.element(value))


def _root_of(index: int, *coefficients: Any) -> sympy.Expr:
    if not all(coefficient.is_Rational for coefficient in coefficients):
        raise InputError("This number is a root of a polynomial, and has no closed form here.")
    return sympy.Poly(coefficients[::-1], sympy.Symbol("x")).sqf_part().real_roots()[index]


def _with_absolute_values(form: sympy.Expr) -> sympy.Expr:
    for sign in form.atoms(sympy.sign):
        form = form.subs(sign * sign.args[0], sympy.Abs(sign.args[0]))
    return form


def _fraction(value: fmpq) -> sympy.Expr:
    return sympy.Rational(int(value.p), int(value.q))


def _length(form: sympy.Expr) -> float:
    total = 0.0
    for part in sympy.preorder_traversal(form):
        total += 1 + (max(abs(part.p), part.q).bit_length() / 16 if part.is_Rational else 0)
        if total > 10 * _LONGEST:
            break
    return total
