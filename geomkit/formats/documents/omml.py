"""Mathematics as Word's own equations, in Office Math Markup. Boxes and TeX both reach it through MathML."""

import re
from collections.abc import Iterator
from html import escape
from itertools import groupby
from xml.etree.ElementTree import Element, fromstring

from geomkit.drawing.type.glyphs import formula
from geomkit.text.maths import as_mathml
from geomkit.text.spans import Span, Text, printable

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_UPRIGHT, _WORDS = '<m:rPr><m:sty m:val="p"/></m:rPr>', "<m:rPr><m:nor/></m:rPr>"
# LibreOffice reads a run as its own formula language, unless it is marked as words. These signs are safe.
_OPERATORS = frozenset("+−×·⋅/=<>≤≥≠≈±∓")
_ACCENTS = dict(
    zip("^ˆ~˜→˙¨ˇ˘´`", "\u0302\u0302\u0303\u0303\u20d7\u0307\u0308\u030c\u0306\u0301\u0300", strict=True)
)


def as_omml(text: Text) -> str:
    """What stands inside an <m:oMath>. Each span is of kind "maths" or "tex"."""
    return _row([element for span in text for element in _flat(_mathml(span))])


def _mathml(span: Span) -> Element:
    from ziamath.tex import tex2mml

    if span.box:
        return fromstring(printable(as_mathml(span.box)))
    formula(span.text)  # refuses what a plate would
    return fromstring(tex2mml(printable(span.text), inline=True) if span.text.strip() else "<mrow/>")


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _is_fenced(element: Element) -> bool:
    if _tag(element) != "mrow" or len(element) < 3:
        return False
    ends = element[0], element[-1]
    return all(end.get("fence") or (len(element) == 3 and end.get("stretchy")) for end in ends)


def _flat(element: Element) -> list[Element]:
    if _tag(element) in ("math", "mrow", "mstyle", "mpadded", "mtd") and not _is_fenced(element):
        return [inner for child in element for inner in _flat(child)]
    return [element]


def _row(elements: list[Element]) -> str:
    """LibreOffice refuses an operator that lacks an operand, or an empty row, so each gets an unseen one."""
    blank = _run("\u200b", _WORDS)
    parts: list[str] = []
    wants_operand = True
    for element in _whole_numbers(elements):
        is_operator = _is_operator(element)
        is_unary = element.text in ("−", "+", "±") and not parts
        parts += [blank] * (is_operator and wants_operand and not is_unary) + [_element(element)]
        wants_operand = is_operator
    return "".join(parts) + (blank if wants_operand else "")


def _whole_numbers(elements: list[Element]) -> Iterator[Element]:
    """A number in a name comes digit by digit, and LibreOffice would space them."""
    for is_number, several in groupby(elements, lambda token: _tag(token) == "mn" or token.text == "."):
        if is_number:
            number = Element("mn")
            number.text = "".join(digits.text or "" for digits in several)
            yield number
        else:
            yield from several


def _is_operator(element: Element) -> bool:
    return _tag(element) in ("mo", "mi") and element.text in _OPERATORS


def _run(text: str, style: str = "") -> str:
    return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _built(tag: str, settings: dict[str, str], **arguments: list[Element]) -> str:
    """The schema fixes the order of the settings and of the arguments."""
    properties = "".join(f'<m:{name} m:val="{escape(value)}"/>' for name, value in settings.items())
    inner = "".join(f"<m:{name}>{_row(part)}</m:{name}>" for name, part in arguments.items())
    return f"<m:{tag}><m:{tag}Pr>{properties}</m:{tag}Pr>{inner}</m:{tag}>"


def _element(element: Element) -> str:
    parts = list(map(_flat, element))
    match tag := _tag(element):
        case "mi" | "mn" | "mo" | "mtext":
            return _token(element)
        case "mspace":
            return _run("\u2009", _WORDS)
        case "mrow":
            fences = {"begChr": element[0].text or "", "endChr": element[-1].text or ""}
            return _built("d", fences, e=[inner for part in parts[1:-1] for inner in part])
        case "mfrac":
            bar = {"type": "noBar"} if element.get("linethickness") == "0" else {}
            return _built("f", bar, num=parts[0], den=parts[1])
        case "msqrt":
            radicand = _row([inner for part in parts for inner in part])
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{radicand}</m:e></m:rad>'
        case "mroot":
            return _built("rad", {}, deg=parts[1], e=parts[0])
        case "msub" | "msup" | "msubsup" | "munderover":
            below = parts[1] if tag != "msup" else []
            return _scripted(parts[0], below, parts[-1] if tag != "msub" else [])
        case "mover" | "munder":
            return _stacked(parts[0], element[1], is_over=tag == "mover")
        case "mtable":
            rows = ("".join(f"<m:e>{_row(_flat(cell))}</m:e>" for cell in row) for row in element)
            return f"<m:m>{''.join(f'<m:mr>{row}</m:mr>' for row in rows)}</m:m>"
        case "mphantom":
            return _run("\u2003", _WORDS)
    return _row([inner for part in parts for inner in part])


def _token(element: Element) -> str:
    text = element.text or ""
    if _is_operator(element) or (text.isascii() and text.replace(".", "", 1).isdigit()):
        return _run(text, _UPRIGHT)
    if _tag(element) == "mi" and len(text) == 1 and text.isalpha() and element.get("mathvariant") != "normal":
        return _run(text)
    # In LibreOffice's words, a straight quote, a brace and a last backslash are markup.
    text = re.sub(r"\\(?![^{}])", "\\\\\u200b", text.replace('"', "”")) + (
        "\u2009" if _tag(element) == "mo" and text in (",", ";") else ""
    )
    parts = filter(None, re.split("([{}])", text or "\u200b"))
    return "".join(_run(part, _UPRIGHT if part in "{}" else _WORDS) for part in parts)


def _scripted(base: list[Element], below: list[Element], above: list[Element]) -> str:
    """A prime is raised already, and joins the base. As a script it would be too small to see."""
    if above and re.fullmatch("[′″‴]+", above[0].text or ""):
        base, above = [*base, above[0]], above[1:]
    scripts = {name: script for name, script in (("sub", below), ("sup", above)) if script}
    return _built("s" + "".join(map(str.title, scripts)), {}, e=base, **scripts) if scripts else _row(base)


def _stacked(base: list[Element], mark: Element, *, is_over: bool) -> str:
    sign = mark.text or ""
    if sign in ("―", "¯", "‾", "_"):
        return _built("bar", {"pos": "top" if is_over else "bot"}, e=base)
    if is_over and len(sign) == 1 and (sign in _ACCENTS or "\u0300" <= sign <= "\u036f"):
        return _built("acc", {"chr": _ACCENTS.get(sign, sign)}, e=base)
    return _built("limUpp" if is_over else "limLow", {}, e=base, lim=_flat(mark))
