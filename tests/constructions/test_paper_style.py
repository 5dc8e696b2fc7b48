"""With `--style paper`, no plate or sheet of any paper keeps a symbol that the style renames."""

import re

import pytest

import geomkit
from geomkit.api.artwork import artwork_of
from geomkit.drawing.page import Lettering
from geomkit.methods.registry import method_names
from geomkit.text.maths import boxed, in_line
from geomkit.text.spans import Box, symbol

_FIGURES = [(name, figure.name) for name in method_names() for figure in geomkit.method(name).figures]


def symbols_in(box: Box):
    """Each letter with its primes and subscripts, and without its power."""
    if box.kind == "scripts":
        base, below, above = map(in_line, box.parts)
        yield base, "′" * above.count("′"), re.sub("[{}_,]", "", below)
        yield from symbols_in(box.parts[0]) if box.parts[0].parts else ()
    elif box.kind in ("letter", "word"):
        yield box.text, "", ""
    else:
        yield from (found for part in box.parts for found in symbols_in(part))


def symbols_of(name):
    return list(symbols_in(boxed(symbol(name))))


@pytest.mark.slow
@pytest.mark.parametrize(("method", "figure"), _FIGURES)
def test_one_notation(method, figure):
    layout = artwork_of(geomkit.method(method).figure(figure)).layout({"style": "paper"})
    labels = layout.composition.edits.labels
    # K(0.2) is renamed, but K isn't. And an old symbol may be the new one of something else.
    old = {found[0] for name in labels if len(found := symbols_of(name)) == 1 and "(" not in name}
    old -= {found for label in labels.values() for found in symbols_of(label)}
    assert old
    left = {}
    for number, page in {0: layout.plate(), **layout.sheets()}.items():
        lines = (item for group in page.groups for item in group.items if isinstance(item, Lettering))
        for span in (span for line in lines for span in line.text):
            if span.kind in ("name", "maths"):
                found = symbols_in(span.box or boxed((span,)))
            else:  # where a symbol wasn't even known for one
                words = re.findall(r"\w*[α-ω_][\w'′]*", span.text)
                found = (
                    found for word in words for found in symbols_of(word) if word[0] != "μ" or not word[1:]
                )
            left |= dict.fromkeys(old.intersection(found), number)
    assert not left
