"""Rendering targets in memory, on all cores, so that nothing is written until all are done."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import cache

from geomkit.api.artwork import Artwork
from geomkit.api.lesson import lesson_contents
from geomkit.api.options import SaveOptions, parts_in
from geomkit.api.output import MOVES, move_files, page_contents, step_files
from geomkit.api.wording import Slips, worded_quietly
from geomkit.drawing.layout.plate import Layout
from geomkit.drawing.layout.sheet_words import Slide
from geomkit.drawing.page import Page, without_caption
from geomkit.errors import GeomkitError, InputError
from geomkit.formats.registry import page_format
from geomkit.methods.targets import Target
from geomkit.publish.comparison import comparison
from geomkit.publish.pages import COMPARISON, INDEX, STEPS, Place, failure_page, size_in_pixels, steps_page
from geomkit.publish.written import Progress, refuted_in, warnings_of
from geomkit.sweep.pool import as_finished
from geomkit.text.language import translated
from geomkit.text.markup import Link
from geomkit.text.sentences.publish import SHEETS_LINK

_SLIDE_VIEW = 140.0  # mm. A slide enlarges its picture, and so the lettering


@dataclass(frozen=True, eq=False)
class Job:
    """One figure to render, with the suffixes of the formats for its plate and for its steps."""

    target: Target
    name: str
    options: SaveOptions
    plate_suffixes: Sequence[str] = ()
    step_suffixes: Sequence[str] = (".svg",)
    has_moves: bool = False
    has_report: bool = False
    is_one_of_many: bool = False  # so a name to drop or keep may be meant for another
    place: Place | None = None  # in a gallery, to which its pages then link


@dataclass
class Rendered:
    """`plates` are by suffix, and `steps` by file name. With an `error`, any steps lead up to it."""

    plates: dict[str, bytes] = field(default_factory=dict)
    steps: dict[str, bytes] = field(default_factory=dict)
    step_count: int = 0
    preview: bytes = b""  # the SVG for a gallery
    size: tuple[int, ...] = ()  # the preview's, in pixels
    is_bare: bool = False  # the preview has no caption
    report: bytes = b""  # as a web page
    title: str = ""
    caption: str = ""
    names: list[str] = field(default_factory=list)  # of its objects and results
    parts: list[str] = field(default_factory=list)  # its panels and details, if any are to be dropped or kept
    found_parts: set[str] = field(default_factory=set)  # those of the names to drop or keep that it has
    warnings: tuple[str, ...] = ()
    refuted: dict[str, tuple[str, ...]] = field(default_factory=dict)
    slips: Slips = field(default_factory=Slips)
    error: str = ""
    is_refused: bool = False  # the error is in the input, and not in the construction


def render(job: Job) -> Rendered:
    """Raises for input that can't be used, unless there is a failed construction to show."""
    artwork, error = job.target.as_far_as_it_goes()
    if job.is_one_of_many and (named := parts_in(job.options)):
        artwork = artwork.copy()
        artwork.composition.optional_parts = frozenset(named)
    with worded_quietly(artwork, job.options) as slips:
        done = _render(job, artwork, error)
    done.slips = slips
    if not error:  # for the terminal, and so in English
        done.warnings = warnings_of(job.target.sketches)
    return done


def _render(job: Job, artwork: Artwork, error: str) -> Rendered:
    layout = artwork.layout(job.options)
    sheets = layout.sheets()
    done = Rendered(step_count=len(sheets), names=artwork.object_names, error=error)
    if named := parts_in(job.options):
        done.parts, done.found_parts = layout.parts.listed, set(filter(layout.parts.called, named))
    page = None
    if job.target.as_printed:
        page = comparison(job.target, artwork, job.options)
    elif job.plate_suffixes or not sheets:
        page = layout.plate()
    if page:
        done.plates = {suffix: page_contents(page, suffix) for suffix in job.plate_suffixes}
        done.title, done.caption = page.title, layout.composition.caption
    if page and job.place:
        preview = without_caption(page)
        done.preview, done.size = page_contents(preview, ".svg"), size_in_pixels(preview)
        done.is_bare = bool(page.caption_height) or layout.look.bare
    if sheets or error or not job.plate_suffixes:
        suffixes = [*job.step_suffixes, ".svg"] if error else job.step_suffixes  # a failure's page shows SVG
        # A construction without steps is its own single step.
        done.steps = _step_files(job, artwork, layout, {1: page} if page and not sheets else sheets, suffixes)
        if page and job.target.as_printed:
            done.steps[COMPARISON] = page_contents(page, ".svg")
        if error:
            done.steps[INDEX] = failure_page(layout.composition.title, translated(error), done.steps)
        else:
            links = []
            if job.place:
                title, is_live = done.title or job.name, any(sketch.steps for sketch in artwork.sketches)
                done.steps[STEPS] = steps_page(title, done.names, sheets, job.place, is_live=is_live)
                links = [job.place.way_back, Link(SHEETS_LINK(), STEPS)]
            done.steps[INDEX] = lesson_contents(artwork, job.options, layout, links)
    if not error:
        sketches = job.target.sketches
        if job.has_report and job.place:
            from geomkit.publish.report.writing import web_report

            done.report = web_report(job.target, job.options, layout, job.place.way_back_from_report)
        done.names += [name for sketch in sketches for name in sketch.results]
        done.refuted = refuted_in(job.name, sketches)
    return done


def _step_files(
    job: Job, artwork: Artwork, layout: Layout, sheets: dict[int, Page], suffixes: Sequence[str]
) -> dict[str, bytes]:
    """With those of the moves, if the job asks for them."""
    files: dict[str, bytes] = {}
    title, move_sheets = layout.composition.title, cache(layout.move_sheets)
    for suffix in dict.fromkeys(suffixes):
        if (chosen := page_format(suffix)).slides_writer:
            narrow = artwork.layout(SaveOptions(width=_SLIDE_VIEW) | job.options)
            slides = list(narrow.slides())
            whole = (Slide((), page) for page in sheets.values())
            files[f"steps{suffix}"] = chosen.slides(slides or whole, title)
            if job.has_moves and slides:
                files[f"{MOVES}{suffix}"] = chosen.slides(narrow.slides(of_moves=True), title)
        else:
            files |= step_files(sheets, suffix)
            if job.has_moves and move_sheets():
                files |= move_files(move_sheets(), suffix)
    return files


def render_all(jobs: Sequence[Job], progress: Progress, *, picklable: bool) -> dict[Job, Rendered]:
    """In the jobs' order. One that fails has its `error`, and doesn't stop the rest."""
    found: dict[Job, Rendered] = {}
    progress(0, len(jobs), "")
    with closing(as_finished(_attempt, jobs, picklable=picklable)) as answers:
        for index, answer in answers:
            found[job := jobs[index]] = answer
            progress(len(found), len(jobs), f"{job.name} failed" if answer.error else job.name)
    return {job: found[job] for job in jobs}


def _attempt(job: Job) -> Rendered:
    try:
        return render(job)
    except GeomkitError as error:
        return Rendered(error=str(error) or type(error).__name__, is_refused=isinstance(error, InputError))
    except (ArithmeticError, ValueError) as error:  # from a method's own floats, such as math.sqrt(-1)
        return Rendered(error=f"Its calculation fails for these inputs, with {type(error).__name__}: {error}")
