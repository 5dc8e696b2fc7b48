"""geomkit worksheet"""

import re
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from geomkit.api.plate import Plate
from geomkit.cli.options import (
    TARGET_HELP,
    add_drawing_options,
    add_input_options,
    drawing_options,
    given_inputs,
)
from geomkit.cli.terminal import progress, say
from geomkit.errors import InputError
from geomkit.exact import rough_float
from geomkit.formats.files import check_writable, write_atomically
from geomkit.formats.writers import check_installed
from geomkit.methods.method import Command
from geomkit.methods.targets import Target
from geomkit.record.items import Entry
from geomkit.record.record import record_of
from geomkit.text.quantities import read_quantity

_MOST_VARIANTS = 200
_PRESET = "classroom"


def _configure(parser: ArgumentParser) -> None:
    parser.add_argument("target", metavar="TARGET", help=TARGET_HELP)
    parser.add_argument("--out", type=Path, required=True, metavar="FILE.pdf")
    parser.add_argument("--paper", type=str.upper, choices=("A4", "A3"), help="default: as the drawing needs")
    parser.add_argument("--scale", metavar="1:2", help="default: the largest round scale that fits")
    parser.add_argument("--variants", type=int, metavar="N", help="different inputs for each of N students")
    parser.add_argument(
        "--seed", type=int, default=1, metavar="S", help="the same seed gives the same variants"
    )
    add_input_options(parser)
    add_drawing_options(parser, plate=False)


def _run(options: Namespace) -> int:
    from geomkit.formats.pdf import to_pdf
    from geomkit.publish.worksheet.booklet import Booklet, Exercise
    from geomkit.publish.worksheet.variants import variants

    path, count, scale = options.out, options.variants, _scale(options.scale)
    if path.suffix.lower() != ".pdf":
        raise InputError(f"A worksheet is a PDF, so --out must end in .pdf, not {path.name!r}.")
    if count is not None and not 1 <= count <= _MOST_VARIANTS:
        raise InputError(f"--variants must be from 1 to {_MOST_VARIANTS}, not {count}.")
    check_installed(".pdf")
    check_writable(path)
    target = Target.of(options.target, options)
    if (method := target.method) and _PRESET in method.presets:
        target = replace(target, preset=target.preset or _PRESET)
    sketch = target.sketch
    if not sketch.steps or not any(each.style.visible for each in record_of(sketch).all(Entry)):
        raise InputError(f"{target.text} draws nothing in steps, so there is no exercise to set.")
    plate = Plate(sketch)
    plate._name, plate._styles = (method.name, method.styles) if method else ("", {})
    styled = plate._layout(drawing_options(options))
    booklet = Booklet(styled.composition.title, styled.look, styled.composition.edits, target.values)
    booklet.choose_scales(
        sketch, options.paper, scale and scale * _per_millimetre(record_of(sketch).diagrams[""].unit)
    )
    exercises: list[Exercise] = []
    if count is None:
        exercises += filter(None, [booklet.exercise(sketch)])
    else:
        with progress("Setting variants", count) as advance:
            for exercise in variants(sketch, count, options.seed, given_inputs(options), booklet.exercise):
                exercises.append(exercise)
                advance(f"variant {len(exercises)}")
    pages = list(booklet.pages(exercises, None if count is None else options.seed))
    write_atomically(path, to_pdf(pages, searchable=True))
    ratio = exercises[0].drawings[0].view.window.ratio
    say(f"Wrote {path}: {len(pages)} pages of {booklet.paper}, scale {ratio}. Print it at actual size.")
    return target.status([sketch])


def _per_millimetre(unit: str) -> float:
    """A unit that is no known length counts as a millimetre."""
    try:
        return rough_float(read_quantity("1 mm", unit))
    except InputError:
        return 1.0


def _scale(typed: str | None) -> float | None:
    """Millimetres of the model to one of paper."""
    if typed is None:
        return None
    ratio = re.fullmatch(r"\s*(\d{1,9}(?:\.\d{1,9})?)\s*:\s*(\d{1,9}(?:\.\d{1,9})?)\s*", typed)
    if not ratio or not float(ratio[1]) * float(ratio[2]):
        raise InputError(f"--scale takes a ratio such as 1:2 or 5:1, not {typed!r}.")
    return float(ratio[2]) / float(ratio[1])


COMMAND = Command("worksheet", help="an exercise and its key, at true scale", configure=_configure, run=_run)
