"""From a target to its worksheet's file."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Unpack

from geomkit.api.artwork import Artwork
from geomkit.api.options import SaveOptions, StrPath, check_option_names, files_in
from geomkit.api.sketch import Sketch
from geomkit.api.wording import worded
from geomkit.drawing.canvas.scene import Scene
from geomkit.errors import InputError
from geomkit.exact import rough_float
from geomkit.formats.files import check_writable, checked_path, protecting, write_atomically
from geomkit.formats.handouts import to_handouts
from geomkit.formats.registry import page_format
from geomkit.methods.method import adopt, build, find_figure
from geomkit.methods.targets import Target, TargetLike
from geomkit.publish.worksheet.booklet import Booklet, Exercise
from geomkit.publish.worksheet.drawings import closest_points, takes_directions
from geomkit.publish.worksheet.instructions import symbols_of
from geomkit.publish.worksheet.layout import PAPERS, Layout
from geomkit.publish.worksheet.variants import variants as varied
from geomkit.publish.written import Progress, Written, checked_progress, one_file
from geomkit.record.record import record_of
from geomkit.text.sentences.views import UNTITLED
from geomkit.text.typed_numbers import read_quantity

_MOST_VARIANTS = 200
_TOO_CLOSE, _ROOMY = 1.0, 3.0  # mm between two points on the paper
_PRESETS = ("worksheet", "classroom")  # by convention, the first that a method has is the default


def write_worksheet(
    target: TargetLike,
    out: StrPath,
    *,
    paper: str | None = None,
    scale: str | None = None,
    variants: int | None = None,
    seed: int = 1,
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    problem: str | None = None,
    as_printed: str | None = None,
    progress: Progress | None = None,
    **options: Unpack[SaveOptions],
) -> Written:
    """Writes an exercise and its key as a PDF at true scale, as `geomkit worksheet` does.

    `paper` is "A4" or "A3", and `scale` a ratio such as "1:2". By default it is on A4, at the largest
    standard scale that fits.
    `variants` is a number of students, up to 200, who each get other values of all that `inputs` doesn't
    fix. The same `seed` gives the same variants, and `progress(done, total, name)` is told of each.
    The target and the other keywords are as in `export`, but there is no `width` or `bare`, and the
    default `preset` is the method's "worksheet" or else its "classroom", unless the figure has its own.

    >>> from geomkit import Sketch, write_worksheet
    >>> s = Sketch("Halving")
    >>> A, B = s.point("A", 0, 0), s.point("B", 120, 30)
    >>> with s.step("Halve AB"):
    ...     M = s.midpoint("M", A, B)
    >>> write_worksheet(s, "halving.pdf", scale="1:1").summary
    'Wrote halving.pdf: 2 pages of A4, scale 1:1. Print it at actual size.'
    """
    path, reduction, progress = checked_path(out), _reduction(scale), checked_progress(progress)
    if path.suffix.lower() != ".pdf":
        raise InputError(f"A worksheet is a PDF, so --out must end in .pdf, not {path.name!r}.")
    _check_choices(paper, variants, seed, options)
    page_format(".pdf").check_installed(for_slides=True)  # Typst sets both
    chosen = Target.of(target, inputs, preset, params, problem, as_printed)
    with protecting([*chosen.sources, *files_in(options)]):
        check_writable(path)
    if chosen.method and not chosen.preset_in_use:
        chosen = replace(chosen, preset=next(filter(chosen.method.presets.__contains__, _PRESETS), None))
    sketch = _sketch(chosen)
    with worded(artwork := _artwork(chosen, sketch), options):
        booklet, record = _booklet(chosen, artwork, options), record_of(sketch)
        reduction = reduction and reduction * _per_millimetre(record.diagrams[""].unit)
        booklet.layout.choose(Scene(record), paper and paper.upper(), reduction)
        own = booklet.exercise(sketch)
        assert own is not None
        exercises = [own] if variants is None else []
        if variants is not None:
            progress(0, variants, "")
            free = [given for given in own.questions.parameters if given.name not in (inputs or {})]
            # A variant may be a little more crowded than the original, or few would be found.
            lay_out = partial(booklet.exercise, least_gap=min(_ROOMY, 0.6 * closest_points(own.views)[0]))
            for exercise in varied(sketch, variants, seed, free, lay_out):
                exercises.append(exercise)
                progress(len(exercises), variants, f"variant {len(exercises)}")
        handouts = booklet.handouts(exercises, None if variants is None else seed)
        contents, pages = to_handouts(handouts, booklet.layout.stationery)
    write_atomically(path, contents)
    sheets = f"{pages} pages of {booklet.layout.paper}, scale {own.views[0].window.ratio}"
    summary = [
        f"Wrote {path}: {sheets}. Print it at actual size.",
        *_drawbacks(own, booklet.layout, reduction),
    ]
    return one_file(path, "\n".join(summary), chosen.text, [sketch])


def _drawbacks(exercise: Exercise, layout: Layout, reduction: float | None) -> Iterator[str]:
    """What a teacher should know before setting it."""
    gap, first, second = closest_points(exercise.views)
    if gap < _TOO_CLOSE:
        larger = Layout(layout.title, layout.look, layout.edits)
        larger.choose(exercise.scene, "A3", reduction)
        a3_helps = closest_points(larger.views(exercise.scene) or ())[0] >= _TOO_CLOSE
        yield (
            f"note: {first} and {second} are {gap:.2g} mm apart on the paper, which is too close to mark. "
            f"Try other inputs{', or --paper A3' if a3_helps else ''}."
        )
    for name in list(layout.scales)[1:]:
        if name not in layout.near and takes_directions(exercise.scene, name):
            yield "note: A diagram takes directions from another page, so the students need a protractor."
            return


def _check_choices(paper: object, variants: object, seed: object, options: SaveOptions) -> None:
    if paper is not None and str(paper).upper() not in PAPERS:
        raise InputError(f"The paper is {' or '.join(PAPERS)}, not {paper!r}.")
    if variants is not None and not (isinstance(variants, int) and 1 <= variants <= _MOST_VARIANTS):
        raise InputError(f"--variants must be from 1 to {_MOST_VARIANTS}, not {variants!r}.")
    if not isinstance(seed, int):
        raise InputError(f"The seed is a whole number, not {seed!r}.")
    check_option_names(options)
    if "width" in options or options.get("bare"):
        raise InputError("A worksheet is as wide as its paper and has no caption: drop width and bare.")
    if unused := [name for name in ("height", "drop", "keep") if options.get(name)]:
        raise InputError(f"A worksheet is laid out for its paper, so it takes no {unused[0]}.")


def _sketch(target: Target) -> Sketch:
    """A method's exercise stands for its main construction, unless that is to be followed as printed."""
    method, values = target.method, target.values
    if not method or values is None or not method.exercise or target.as_printed:
        return target.sketch
    main, figure = (find_figure(method, name or method.main_figure) for name in (None, target.figure))
    return (
        build(replace(method, construct=method.exercise), values)
        if figure.draw is main.draw
        else target.sketch
    )


def _artwork(target: Target, sketch: Sketch) -> Artwork:
    if not sketch.steps or not record_of(sketch).visible_entries:
        raise InputError(f"{target.text} draws nothing in steps, so there is no exercise to set.")
    artwork = Artwork.of(sketch)
    if target.method:
        adopt(artwork, target.method)
        artwork.name = target.method.name
        artwork.composition.method_symbols = symbols_of(target.values)
        artwork.notation_of = target.figure_name
    return artwork


def _booklet(target: Target, artwork: Artwork, options: SaveOptions) -> Booklet:
    styled, method = artwork.layout(options), target.method
    layout = Layout(styled.composition.title or UNTITLED(), styled.look, styled.composition.edits)
    return Booklet(layout, target.values, (method.exercise_results or method.key_results) if method else ())


def _per_millimetre(unit: str) -> float:
    """A unit that is no known length counts as a millimetre."""
    try:
        return rough_float(read_quantity("1 mm", unit))
    except InputError:
        return 1.0


def _reduction(scale: str | None) -> float | None:
    """Millimetres of the model to one of paper."""
    if scale is None:
        return None
    ratio = re.fullmatch(r"\s*(\d{1,9}(?:\.\d{1,9})?)\s*:\s*(\d{1,9}(?:\.\d{1,9})?)\s*", str(scale))
    if not ratio or not float(ratio[1]) * float(ratio[2]):
        raise InputError(f"--scale takes a ratio such as 1:2 or 5:1, not {scale!r}.")
    return float(ratio[2]) / float(ratio[1])
