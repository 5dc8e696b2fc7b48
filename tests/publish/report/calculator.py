"""A reader with a calculator, who knows nothing of geomkit: it takes a web page, or the saved notation."""

import math
import re
from decimal import Decimal
from fractions import Fraction
from xml.etree import ElementTree

import mpmath

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_NUMERAL = r"\d+\.?\d*(?:e[-+]?\d+)?"
_CONTEXT = mpmath.mp.clone()
_CONTEXT.dps = 60
_FUNCTIONS = {
    **{name: getattr(_CONTEXT, name) for name in ("sin", "cos", "tan", "sqrt", "atan2", "sign", "pi", "exp")},
    "cbrt": lambda x: _CONTEXT.sign(x) * _CONTEXT.cbrt(abs(x)),
    "if_positive": lambda test, then, otherwise: then if test > 0 else otherwise,
    "arctan": _CONTEXT.atan,
    "arcsin": _CONTEXT.asin,
    "arccos": _CONTEXT.acos,
    "pow": pow,
    "sgn": _CONTEXT.sign,
    "abs": abs,
    "min": min,
    "max": max,
}


def worked(formula, values=()):
    """A formula in the saved notation, to 60 digits."""

    def operand(found):
        word = found[0]
        if word in values:
            return f"number('{values[word]!r}')"
        return f"number('{word}')" if word[0].isdigit() else word

    python = re.sub(rf"{_NUMERAL}|[^\W\d][\w']*", operand, formula)
    return eval(python, {"__builtins__": {}, "number": _CONTEXT.mpf, **_FUNCTIONS})


def agrees(value, printed):
    """Whether the value rounds to the numeral, which has four figures or more, less its final zeros."""
    shown = Decimal(printed)
    if not shown:
        return abs(value) < 1e-30
    last = min(shown.as_tuple().exponent, shown.adjusted() - 3)
    return abs(Fraction(_CONTEXT.nstr(value, 45)) - Fraction(shown)) <= Fraction(10) ** last / 2


def equations(page):
    """Of each line that has numbers: these in the saved notation, the result's numeral, and its unit."""
    for found in re.findall(r'<div class="line">.*?</div>', page):
        sides = [side[1] for side in ElementTree.fromstring(found.replace("<wbr>", ""))[1]]
        if len(sides) == 3:
            result = "".join(sides[2].itertext())
            digits, power, unit = re.fullmatch(r"(−?[\d.]+)(?:×10([⁻⁰¹²³⁴-⁹]+))?\s?(.*)", result).groups()
            numeral = f"{digits}e{power}".translate(_RAISED) if power else digits.translate(_RAISED)
            yield "".join(map(_typed, sides[1])), numeral, unit


def gives(numbers, numeral, unit):
    """An angle that the numbers give as such, with ° or an inverse function, is read off in degrees."""
    value = worked(numbers)
    is_angle = unit == "°" and re.search(r"\(pi/180\)|arc|atan2", numbers)
    return agrees(value, numeral) or bool(is_angle and agrees(value * 180 / _CONTEXT.pi, numeral))


def _typed(element):
    """As it would be keyed in."""
    parts, text = [_typed(child) for child in element], element.text or ""
    match element.tag:
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msqrt" | "mroot":
            return f"{'sqrt' if element.tag == 'msqrt' else 'cbrt'}({parts[0]})"
        case "msup":
            return (
                f"{parts[0]}^{parts[1]}"
                if parts[0] in _FUNCTIONS.keys() - {"pi"}
                else f"({parts[0]})**({parts[1]})"
            )
        case "mrow" | "math":
            return f"(abs({''.join(parts[1:-1])}))" if parts[:1] == ["|"] else _row(parts)
    return {"×": "*", "·": "*", "π": "pi"}.get(text, text.replace("−", "-"))


def _row(parts):
    """A degree sign binds first, and then a function, with or without brackets."""
    terms = []
    for part in filter(None, parts):
        terms.append(f"({terms.pop()}*(pi/180))" if part == "°" else part)
    for place in reversed(range(len(terms))):
        name, _, power = terms[place].partition("^")
        if name in _FUNCTIONS and name != "pi":
            argument = terms.pop(place + 1)
            call = name + (argument if name in ("atan2", "min", "max") else f"({argument})")
            terms[place] = f"({call})**{power}" if power else call
    return "".join(terms)


def is_close(value, wanted, formula, values):
    """Within what the floats of `values` allow, which is more where terms nearly cancel."""
    nudged = (worked(formula, values | {key: math.nextafter(values[key], math.inf)}) for key in values)
    return abs(value - wanted) <= 1e-12 * abs(wanted) + 8 * sum(abs(other - value) for other in nudged)
