"""Rendering targets in memory, on all cores, so that nothing is written until all are done."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field

from geomkit.api.lesson import lesson_contents
from geomkit.api.output import page_contents, step_files
from geomkit.api.plate import Plate, SaveOptions
from geomkit.cli.terminal import progress
from geomkit.drawing.layout import Layout
from geomkit.drawing.page import Page
from geomkit.errors import GeomkitError
from geomkit.methods.targets import Target
from geomkit.publish.comparison import comparison
from geomkit.publish.failures import failed_plate
from geomkit.publish.pages import COMPARISON, INDEX, sheets_page
from geomkit.record.record import StepFailedError
from geomkit.sweep.pool import as_finished, cores

_SLIDE_VIEW = 140.0  # mm, for the left half of a slide


@dataclass(frozen=True)
class Job:
    """One figure to render: its plate in `plates`, and its steps in `steps`. Both are lists of suffixes."""

    target: Target
    name: str
    options: SaveOptions
    plates: Sequence[str] = ()
    steps: Sequence[str] = (".svg",)


@dataclass
class Rendered:
    """`plates` are by suffix, and `steps` by file name. With an `error`, any steps lead up to it."""

    job: Job
    plates: dict[str, bytes] = field(default_factory=dict)
    steps: dict[str, bytes] = field(default_factory=dict)
    step_count: int = 0
    title: str = ""
    caption: str = ""
    names: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    refuted: list[str] = field(default_factory=list)
    error: str = ""


def render(job: Job) -> Rendered:
    """Raises for input that can't be used, unless there is a failed construction to show."""
    done = Rendered(job)
    try:
        plate = job.target.plate
    except StepFailedError as error:
        if (partial := failed_plate(job.target, error)) is None:
            raise
        plate, done.error = partial, str(error)
    layout = plate._layout(job.options)
    sheets = layout.sheets()
    page = None
    if job.target.as_printed:
        page = comparison(job.target, plate, job.options)
    elif job.plates or not sheets:
        page = layout.plate()
    if page:
        done.plates = {suffix: page_contents(page, suffix) for suffix in job.plates}
        done.title, done.caption = page.title, layout.composition.caption
    done.step_count, done.names = len(sheets), plate._names()
    done.names += [name for sketch in plate.sketches for name in sketch.results]
    if sheets or done.error or not job.plates:
        done.steps = _steps(job, plate, layout, sheets, page, done.error)
    if not done.error:
        done.warnings = [each for sketch in plate.sketches for each in sketch.warnings]
        claims = (claim for sketch in plate.sketches for claim in sketch.claims)
        done.refuted = [claim.text for claim in claims if claim.verdict == "refuted"]
    return done


def _steps(
    job: Job, plate: Plate, layout: Layout, sheets: dict[int, Page], page: Page | None, error: str
) -> dict[str, bytes]:
    """A construction without steps is its own single step."""
    if not sheets and page:
        sheets = {1: page}
    files: dict[str, bytes] = {}
    for suffix in dict.fromkeys([*job.steps, *[".svg"] * bool(error)]):
        if suffix == ".pdf":
            from geomkit.formats.slides import to_slides

            slides = plate._layout(SaveOptions(width=_SLIDE_VIEW) | job.options).sheets(wide=True) or sheets
            files["steps.pdf"] = to_slides(list(slides.values()), plate.title)
        else:
            files |= step_files(sheets, suffix)
    if page and job.target.as_printed:
        files[COMPARISON] = page_contents(page, ".svg")
    files[INDEX] = (
        sheets_page(plate.title, error, files) if error else lesson_contents(plate, job.options, layout)
    )
    return files


def render_all(jobs: Sequence[Job]) -> list[Rendered]:
    """In the jobs' order. One that fails has its `error`, and doesn't stop the rest."""
    found: dict[int, Rendered] = {}
    answers = (
        as_finished(_attempt, jobs)
        if min(len(jobs), cores()) > 1
        else ((index, _attempt(job)) for index, job in enumerate(jobs))
    )
    with progress("Drawing", len(jobs)) as advance, closing(answers):
        for index, answer in answers:
            if isinstance(answer, Exception):
                raise answer
            found[index] = answer
            advance(jobs[index].name + " failed" * bool(answer.error))
    return [found[index] for index in range(len(jobs))]


def _attempt(job: Job) -> Rendered:
    try:
        return render(job)
    except GeomkitError as error:
        return Rendered(job, error=str(error) or type(error).__name__)
