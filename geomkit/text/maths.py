"""Mathematics as it is laid out: fractions, roots and scripts. Each format has its own way to write this."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from html import escape
from itertools import groupby, pairwise
from unicodedata import decomposition, normalize

from geomkit.text.numbers import subscript, superscript
from geomkit.text.spans import Box, Span, Text
from geomkit.text.symbols import Atom, atoms

NOTHING = Box("row")
_SPACED = "+−=<>≤≥≠≈×"


def row(*parts: Box) -> Box:
    flat = tuple(inner for part in parts for inner in (part.parts if part.kind == "row" else (part,)))
    return flat[0] if len(flat) == 1 else Box("row", parts=flat)


def sign(text: str) -> Box:
    return Box("sign", text)


def bracketed(inner: Box, pair: str = "()") -> Box:
    return Box("brackets", pair, (inner,))


def raised(base: Box, exponent: Box) -> Box:
    """A subscript stays under the exponent. A base that has a prime or a power is bracketed."""
    if base.kind == "scripts" and base.parts[2] == NOTHING:
        return replace(base, parts=(*base.parts[:2], exponent))
    is_single = base.kind in ("letter", "word", "number", "brackets")
    return Box(
        "scripts", parts=(base if is_single else bracketed(base), NOTHING, exponent), symbol=base.symbol
    )


def boxed(text: Text) -> Box:
    """A symbol, or a run of them such as O′₁D."""
    return _of_atoms(atom for span in text for atom in atoms(span))


def standing_for(box: Box, symbol: str) -> Box:
    """A run such as O′₁D dissolves in any row that it joins, so each of its parts is told."""
    return row(*(replace(part, symbol=symbol) for part in (box.parts if box.kind == "row" else (box,))))


def _of_atoms(several: Iterable[Atom]) -> Box:
    parts: list[Box] = []
    for atom in several:
        if parts and atom.text and all(decomposition(letter).startswith("<sub>") for letter in atom.text):
            below = Box("letter", normalize("NFKC", atom.text))  # the ₙ of (U₁)ₙ, which the font lacks
            parts.append(Box("scripts", parts=(parts.pop(), below, NOTHING)))
        elif atom.face == "italic":
            parts += [Box("letter", letter) for letter in atom.text]
        elif atom.text:
            parts.append(Box("number" if atom.text.isdigit() else "word", atom.text))
        if atom.primes or atom.below or atom.above:
            above = row(*[sign("′" * atom.primes)] * bool(atom.primes), _of_atoms(atom.above))
            parts.append(
                Box("scripts", parts=(parts.pop() if parts else NOTHING, _of_atoms(atom.below), above))
            )
    return row(*parts)


def maths(box: Box) -> Text:
    """As a span, whose own text says the same on one line."""
    return (Span(in_line(box), "maths", box),)


def in_line(box: Box) -> str:
    """Rμ/√(1 + μ²)."""
    parts = list(map(in_line, box.parts))
    match box.kind:
        case "row":
            is_negated = box.parts[:1] == (sign("−"),)
            return ("−" if is_negated else "") + "".join(parts[is_negated:])
        case "sign":
            return f" {box.text} " if box.text in _SPACED else box.text + " " * (box.text in (",", ";"))
        case "space":
            return " "
        case "fraction":
            return f"{_enclosed(box.parts[0], parts[0], _SPACED[:2])}/{_enclosed(box.parts[1], parts[1])}"
        case "root":
            return box.text + _enclosed(box.parts[0], parts[0])
        case "brackets":
            return box.text[0] + parts[0] + box.text[1]
        case "scripts":
            below = subscript(parts[1]) if parts[1].isdigit() else parts[1] and f"_{parts[1]}"
            primes, power = "′" * parts[2].count("′"), parts[2].replace("′", "")
            if not set(power) <= set("0123456789−"):
                return f"{parts[0]}{primes}{below}^{_enclosed(box.parts[2], parts[2])}"
            return parts[0] + primes + below + superscript(power)
    return box.text


def _enclosed(box: Box, text: str, signs: str = "") -> str:
    """Its text, in brackets if it is a fraction, or a row with one of these `signs`, or by default any."""
    is_loose = box.kind == "row" and (
        not signs
        or any(p.kind == "sign" and p.text in signs for p in box.parts)
        or any(p.kind == "space" and "word" in _kinds(before) for before, p in pairwise(box.parts))
    )
    return f"({text})" if is_loose or box.kind == "fraction" else text


def _kinds(box: Box) -> tuple[str, ...]:
    """Its own and its base's, so that tan² is known for a function's name."""
    return (box.kind, *(base.kind for base in box.parts[:1]))


def as_mathml(box: Box, attributes: Mapping[str, str] | None = None) -> str:
    """One element, to stand inside <math>. A symbol that has `attributes` gets them on a row of its own."""
    if attributes and box.symbol in attributes:
        return f"<mrow {attributes[box.symbol]}>{as_mathml(box)}</mrow>"
    inner = _by_symbol(box.parts, attributes) if attributes and box.kind == "row" else box.parts
    parts, text = [as_mathml(part, attributes) for part in inner], escape(box.text)
    match box.kind:
        case "letter":
            return f"<mi>{text}</mi>"
        case "word":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "number":
            return f"<mn>{text}</mn>"
        case "sign":
            return f'<mo lspace="0.08em" rspace="0.08em">{text}</mo>' if text == "·" else f"<mo>{text}</mo>"
        case "space":
            return '<mspace width="0.17em"/>'
        case "fraction":
            return f"<mfrac>{''.join(parts)}</mfrac>"
        case "root":
            return f"<msqrt>{parts[0]}</msqrt>" if text == "√" else f"<mroot>{parts[0]}<mn>3</mn></mroot>"
        case "brackets":
            is_tall = "<mfrac>" in parts[0] or "<msqrt>" in parts[0]
            left, right = (f'<mo stretchy="{str(is_tall).lower()}">{fence}</mo>' for fence in text)
            return f"<mrow>{left}{parts[0]}{right}</mrow>"
        case "scripts":
            below, above = (part != NOTHING for part in box.parts[1:])
            tag = "m" + "sub" * below + "sup" * above
            return f"<{tag}>{parts[0]}{parts[1] * below}{parts[2] * above}</{tag}>"
    return f"<mrow>{''.join(parts)}</mrow>"


def _by_symbol(parts: Iterable[Box], symbols: Mapping[str, str]) -> Iterator[Box]:
    """With the parts of each of these symbols as one row again."""
    for symbol, run in groupby(parts, lambda part: part.symbol):
        members = tuple(run)
        yield from [Box("row", parts=members, symbol=symbol)] if symbol in symbols else members
