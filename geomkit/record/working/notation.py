"""A formula in the notation of a saved sketch, with every unit factor written out and angles in radians."""

from collections.abc import Callable
from decimal import MAX_PREC, Context

from geomkit import exact
from geomkit.record.working.terms import Term
from geomkit.text.numbers import in_full

_SUM, _PRODUCT, _ATOM = range(3)
_MOST_FACTORS = 9  # of a power that is written as a product
_SIGNS = {"add": ("+", _SUM), "sub": ("-", _SUM), "mul": ("*", _PRODUCT), "div": ("/", _PRODUCT)}
_FORMS = {
    "tan": ("sin({0}) / cos({0})", _PRODUCT),
    "abs": ("if_positive({0}, {0}, -({0}))", _ATOM),
    "min": ("if_positive(({0}) - ({1}), {1}, {0})", _ATOM),
    "max": ("if_positive(({0}) - ({1}), {0}, {1})", _ATOM),
    "arcsin": ("atan2({0}, sqrt(1 - ({0}) * ({0})))", _ATOM),
    "arccos": ("atan2(sqrt(1 - ({0}) * ({0})), {0})", _ATOM),
    "power": ("pow({0}, {1})", _ATOM),
    "pi": ("pi", _ATOM),
}


def in_notation(term: Term, leaf: Callable[[Term], str]) -> str:
    """`leaf` gives a quantity's name or numeral."""

    def written(term: Term, least: int) -> str:
        text, binding = bound(term)
        return text if binding >= least else f"({text})"

    def bound(term: Term) -> tuple[str, int]:
        parts = term.parts
        if term.quantity or term.constant is not None:
            text = leaf(term) if term.constant is None else numeral_of(term.constant)
            return text, _SUM if text.startswith("-") else _PRODUCT if "/" in text else _ATOM
        if term.kind in _SIGNS:
            sign, binding = _SIGNS[term.kind]
            return f"{written(parts[0], binding)} {sign} {written(parts[1], binding + 1)}", binding
        if term.kind == "neg":
            return "-" + written(parts[0], _ATOM), _SUM
        if (
            term.kind == "power"
            and parts[1].kind == "rational"
            and (times := written(parts[1], _SUM)).isdigit()
        ):
            base, (half, odd) = written(parts[0], _ATOM), divmod(int(times), 2)
            if int(times) > _MOST_FACTORS:  # pow takes no negative base
                return f"pow({base} * {base}, {half})" + f" * {base}" * odd, _PRODUCT
            return " * ".join([base] * int(times)), _PRODUCT
        if term.kind in ("radians", "degrees"):
            factor = " * pi / 180" if term.kind == "radians" else " * 180 / pi"
            return written(parts[0], _PRODUCT) + factor, _PRODUCT
        if parts[2:] and term.kind in ("min", "max"):  # in halves, since each is written twice
            halves = parts[: len(parts) // 2], parts[len(parts) // 2 :]
            parts = tuple(Term(term.kind, half) if half[1:] else half[0] for half in halves)
        texts = [written(part, _SUM) for part in parts]
        form, binding = _FORMS.get(term.kind, ("", _ATOM))
        return (form.format(*texts) if form else f"{term.kind}({', '.join(texts)})"), binding

    return written(term, _SUM)


def most_copies(term: Term) -> int:
    """A bound on how often the notation writes one part, which grows fast where its forms are nested."""
    own = _FORMS.get(term.kind, ("{0}",))[0].count("{0}")
    if term.kind in ("min", "max"):
        own **= (len(term.parts) - 1).bit_length()
    elif term.kind == "power":
        own = _MOST_FACTORS if term.parts[1].constant is not None else 1
    return max(own, 1) * max(map(most_copies, term.parts), default=1)


def numeral_of(constant: exact.Real) -> str:
    """A decimal where that is exact, and otherwise a fraction."""
    value = exact.payload(constant)
    if (exactly := in_full(int(value.p), int(value.q), 40)) is None:
        return f"{value.p}/{value.q}"
    shortest = exactly.normalize(Context(prec=MAX_PREC))
    return f"{shortest:f}" if not exactly or 1e-4 <= abs(exactly) < 1e7 else f"{shortest:e}"
