"""Reads the page's lines as a person with a calculator would: from the mathematics that is shown."""

import re

import mpmath

from geomkit.lesson.nodes import constant
from geomkit.record.working import lines_of

# Each part of a line that is shown, on one line. A fraction and a root hold their parts as brackets do.
LINES = """(selector) => {
  const typed = (node) => {
    const parts = [...node.childNodes].map(typed);
    if (node instanceof Text) return node.data;
    if (node.localName === "mfrac") return `{{${parts[0]}}/{${parts[1]}}}`;
    if (node.localName === "msqrt") return `sqrt{${parts.join("")}}`;
    if (node.localName === "mroot") return `cbrt{${parts[0]}}`;
    if (node.localName === "msup") return `${parts[0]}^{${parts[1]}}`;
    return node.localName === "mspace" ? " " : parts.join("");
  };
  const names = "symbol formula numbers result lack remark equation residual caution".split(" ");
  return [...document.querySelectorAll(selector)].map((line) => Object.fromEntries([
    ["name", line.dataset.name],
    ...names.map((name) => {
      const part = line.querySelector(`.${name}`);
      return [name, part.hidden ? "" : typed(part).replace(/^=/, "").replaceAll("\\u00a0", " ").trim()];
    }),
  ]));
}"""
_RESULT = re.compile(r"(−?\d+(?:\.(\d+))?)(?:×10\^\{(−?\d+)\})?")
_CLOSING = {"(": ")", "{": "}", "|": "|"}
_FUNCTIONS = {
    "min": min,
    "max": max,
    "sgn": mpmath.sign,
    "cbrt": lambda x: mpmath.sign(x) * mpmath.cbrt(abs(x)),
}


def worked_out(typed):
    """To 60 digits. It refuses a minus that follows another sign, as in 2 × −3."""
    tokens = ["", *reversed(re.findall(r"[\d.]+|atan2|[a-z]+|\S", typed))]

    def skip(*wanted):
        return tokens[-1] in wanted and tokens.pop()

    def total():
        value = -product() if skip("−") else product()
        while sign := skip("+", "−"):
            value += product() * (1 if sign == "+" else -1)
        return value

    def product():
        value = power()
        while sign := skip("×", "/"):
            value = value * power() if sign == "×" else value / power()
        return value

    def power():
        value = operand()
        value = value ** operand() if skip("^") else value
        return mpmath.radians(value) if skip("°") else value

    def enclosed(fence):
        values = [total()]
        while skip(","):
            values.append(total())
        assert tokens.pop() == _CLOSING[fence], typed
        return values

    def operand():
        if fence := skip(*_CLOSING):
            (value,) = enclosed(fence)
            return abs(value) if fence == "|" else value
        token = tokens.pop()
        if token == "π" or token[0].isdigit():
            return +mpmath.pi if token == "π" else mpmath.mpf(token)
        assert token.isalnum(), typed
        exponent = operand() if skip("^") else 1
        arguments = enclosed(fence) if (fence := skip("(", "{")) else [power()]
        return (_FUNCTIONS.get(token) or getattr(mpmath, token.replace("arc", "a")))(*arguments) ** exponent

    with mpmath.workdps(60):
        value = total()
    assert tokens == [""], typed
    return value


def is_rounded_from(value, shown, slack=1e-9):
    """Whether a shown result is this value to four figures, or to its whole digits."""
    digits, _, exponent = _RESULT.match(shown).groups()
    printed = float(f"{digits}e{exponent or 0}".replace("−", "-"))
    if not printed:
        return abs(value) < 1e-9
    last_digit = 10.0 ** (int(mpmath.floor(mpmath.log10(abs(printed)) + 1e-12)) - 3)
    return abs(value - printed) <= (last_digit if exponent else min(last_digit, 1)) / 2 + slack * abs(printed)


def check_lines(shown, records):
    """Each line's numbers give its result, and that is Python's. Counts the lines that were worked again."""
    known = [line for record in records for line in lines_of(record)]
    count = 0
    for line in (line for line in shown if line["result"]):
        values = (own.quantity.value for own in known if (own.result and own.result.name) == line["name"])
        floats = (value for value in map(constant, values) if value is not None)
        assert any(is_rounded_from(value, line["result"], 1e-6) for value in floats), line
        # At the starting values, a zero that comes of cancelling has its numbers to the usual figures.
        if line["numbers"] and float(_RESULT.match(line["result"])[1].replace("−", "-")):
            again = worked_out(line["numbers"])
            readings = [again, mpmath.degrees(again)] if line["result"].endswith("°") else [again]
            assert any(is_rounded_from(value, line["result"]) for value in readings), (line, again)
            count += 1
    return count
