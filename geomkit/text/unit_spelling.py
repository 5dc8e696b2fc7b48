"""From a unit as people write it to words that Pint knows, each with its power."""

import re
from collections import Counter
from collections.abc import Callable, Collection
from typing import NamedTuple, TypeAlias

from geomkit.errors import InputError

_SYMBOLS = str.maketrans("·⋅∙×µº˚−", "****μ°°-") | dict.fromkeys(map(ord, '"″'), " in")
_SUPERSCRIPTS = str.maketrans("⁻¹²³⁴", "-1234")
_FACTOR = re.compile(r"([*/])(?:([^\W\d]+|[°%])|\(([^()]+)\))(?:\^(-?[1-4]))?")
# Pint's spelling, then others. Pint would take Nm for a yarn count.
_SPELLINGS = (
    "nm нм", "μm мкм", "mm мм", "cm см", "dm дм", "m м", "km км", "inch in дюйм", "kg кг",
    "mN мН", "N Н", "daN даН", "kN кН", "MN МН", "kgf кгс", "tf тс",
    "mN*m mNm мНм", "N*m Nm Нм", "kN*m kNm кНм", "MN*m MNm МНм", "N*mm Nmm Нмм",
    "mPa мПа", "Pa Па", "kPa кПа", "MPa МПа", "GPa ГПа", "bar бар",
    "ms мс", "s с", "min мин хв", "h ч", "deg ° degree degrees град", "rad рад", "turn rev об", "rpm",
    "percent %",
)  # fmt: skip
_NAMES = {word: row.split()[0] for row in _SPELLINGS for word in row.split() if "*" not in word}
_CASED_PREFIXES = ("milli", "mega", "pico", "peta")


class Factor(NamedTuple):
    """In /Nm² the stroke is `outer`, and holds for N and m. The square is the metre's `own`."""

    word: str
    own: int
    outer: int


Words: TypeAlias = dict[str, int]  # each with its power


def groupings(unit: str) -> list[tuple[Factor, ...]]:
    """The words as written. There are two readings of a/b·c, and none of text that has no unit's form."""
    text = re.sub("[⁻¹²³⁴]+", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), unit.translate(_SYMBOLS))
    text = re.sub(r"(?<=[^\W\d]|\))(-?[1-4])\b", r"^\1", text.replace("**", "^").strip(" ."))
    text = re.sub(r" ?([*/^]) ?|(\() | (\))", r"\1\2\3", text)
    text = re.sub(r"°(?=[^\W\d])", "deg", "dimensionless" if text == "1" else text)
    text = re.sub(r"[ .]|-(?=[^\W\d])", "*", text)
    return list(dict.fromkeys(filter(None, (_factors(text, greedy) for greedy in (False, True)))))


def _factors(text: str, greedy: bool) -> tuple[Factor, ...]:
    """A `greedy` stroke divides by all that follows it."""
    text = text.removeprefix("1") if text.startswith(("/", "1/")) else "*" + text
    if _FACTOR.sub("", text):
        return ()
    found, sign = [], 1
    for operator, word, bracketed, power in _FACTOR.findall(text):
        sign = -1 if operator == "/" else sign if greedy else 1
        if word:
            found.append(Factor(word, int(power or 1), sign))
        elif inner := _factors(bracketed, greedy):
            found += [Factor(part, own, outer * sign * int(power or 1)) for part, own, outer in inner]
        else:
            return ()
    return tuple(found)


def powers(factors: Collection[Factor]) -> Words:
    found = Counter[str]()
    for word, own, outer in factors:
        if word in ("Mm", "Мм"):  # far likelier a capital by accident than a length in megametres
            raise InputError(f"{word} may be millimetres or megametres. Write mm, or megameter.")
        *first, last = _NAMES.get(word, word).split("*")
        found.update(dict.fromkeys(first, outer))
        found[last] += own * outer
    return {word: power for word, power in found.items() if power}


def recased(
    factors: Collection[Factor], expected: Collection[str], full_name: Callable[[str], str]
) -> tuple[Factor, ...]:
    """With careless letter case put right, unless that would mean guessing a prefix.

    `expected` has the words of the wanted unit. `full_name` gives "millipascal" for mPa, and "" for no unit.
    """

    def meant(word: str) -> str:
        if word == "нм" and "N" in "".join(expected):  # nanometres didn't fit
            return "Нм"
        alike = [known for known in (*expected, *_NAMES) if known.lower() == word.lower()]
        is_deliberate = word[0].islower() and not word.islower() and full_name(word)  # as pA is
        if not alike or word in alike or is_deliberate or word in ("Mm", "Мм"):
            return word
        if word in ("MM", "ММ"):
            return "mm"
        kept = next((known for known in alike if known[0] == word[0]), None)
        if not any(map(has_cased_prefix, alike)):
            return kept or alike[0]
        if kept:
            latin = _NAMES.get(kept, kept).partition("*")[0]
            contested = any(wanted.lower() == latin.lower() for wanted in expected)
            if latin in expected or (len(factors) == 1 and word[0].isupper() and not contested):
                return kept
        small, large = (case(alike[0][0]) + alike[0][1:] for case in (str.lower, str.upper))
        raise InputError(f"{word} may be {small} or {large}: the case of a prefix matters.")

    def has_cased_prefix(word: str) -> bool:
        name = full_name(_NAMES.get(word, word).partition("*")[0])
        return name.startswith(_CASED_PREFIXES) and not word.lower().startswith(_CASED_PREFIXES)

    return tuple(Factor(meant(word), own, outer) for word, own, outer in factors)
