"""Finds what is left in English on a figure's plate and sheets, drawn in Ukrainian.

    python -m tests.languages.leaks brake-shoe/fig-08 [text] [style=paper] [preset=NAME] [INPUT=VALUE]

`text` also prints every line, for reading. A method's name stands for all its figures.
"""

import re
import sys

import geomkit
from geomkit.api.wording import worded_quietly
from geomkit.drawing.page import Lettering
from geomkit.methods.targets import Target
from geomkit.publish.comparison import comparison
from geomkit.text.symbols import as_plain

# Ukrainian mathematics writes these in Latin letters too.
FUNCTIONS = r"(?<![a-z])(?:(?:arc)?(?:sin|cos|c?tg)|min|max|exp|ln|sgn|const|d[a-z])(?![a-z])"
SHORT = r"\b(?:[Aa][nst]|[Bb][ey]|[Ii][fnst]|[Oo][fnr]|[NnTt]o|[Ww]e|[mckμµ]m|kg)\b|_(?!xy)[a-z]{2}\b"
UNIT = r"(?<![\w′])[\d,]*[\d⁰¹²³⁴⁵⁶⁷⁸⁹][ \xa0][kMGμ]?(?:N|m|Pa|s|h|J|W)(?![\w′])(?! ?[=(])"
UNIT += r"|\b[kMG](?:N|Pa)(?![\w′])"


def leaks_in(line):
    """Words, Latin units and decimal points. It shares no rule with the code that translates.

    Any other two letters are symbols side by side, such as the segment ab.
    """
    return re.findall(rf"[A-Za-z][a-z]{{2,}}|{SHORT}|{UNIT}|\d\.\d+", re.sub(FUNCTIONS, " ", line))


def letters_of(span):
    """A formula's factors stand apart, or they would read as a word."""

    def leaves(box):
        if box.kind == "scripts":
            return leaves(box.parts[0]) + "_" + " ".join(map(leaves, box.parts[1:]))
        return " · ".join([box.text, *map(leaves, box.parts)]).removeprefix(" · ")

    return leaves(span.box) if span.box else "" if span.kind == "tex" else as_plain((span,))


def lines_of(page):
    items = (item for group in page.groups for item in group.items if isinstance(item, Lettering))
    return [page.title, *("".join(map(letters_of, item.text)) for item in items)]


def drawn(figure, *, style=None, preset=None, as_printed=None, moves=False, **inputs):
    """The lines of each page by its name, and the texts that the catalogues lacked."""
    target, options = Target.of(figure, inputs, preset, as_printed=as_printed), {"lang": "uk", "style": style}
    artwork, _ = target.as_far_as_it_goes()
    with worded_quietly(artwork, options) as slips:
        layout = artwork.layout(options)
        plate = comparison(target, artwork, options) if as_printed else layout.plate()
        pages = {"plate": plate, **layout.sheets(), **(layout.move_sheets() if moves else {})}
        return {name: lines_of(page) for name, page in pages.items()}, list(slips.untranslated)


def faults(pages, untranslated):
    found = {
        f"{leaks} in {line!r}": name for name in pages for line in pages[name] if (leaks := leaks_in(line))
    }
    return [
        *(f"untranslated: {key}" for key in untranslated),
        *(f"{at}: {leak}" for leak, at in found.items()),
    ]


if __name__ == "__main__":
    name, *words = sys.argv[1:]
    figures = [name] if "/" in name else [f"{name}/{figure.name}" for figure in geomkit.method(name).figures]
    for figure in figures:
        pages, untranslated = drawn(figure, **dict(word.split("=") for word in words if "=" in word))
        print("==", figure, *faults(pages, untranslated), sep="\n")
        seen = set()
        for page, lines in pages.items() if "text" in words else ():
            print("--", page, *(line for line in lines if len(line) > 8 and line not in seen), sep="\n")
            seen.update(lines)
