"""What the gallery lists for a figure that was drawn, or that failed."""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace

from geomkit.api.languages import catalogue_for
from geomkit.methods.method import Method, figure_number, figure_title, find_figure
from geomkit.methods.shelf import SHELF, shelved
from geomkit.publish.gallery import Exhibit, label_for
from geomkit.publish.pages import STEPS
from geomkit.publish.rendering import Job, Rendered
from geomkit.text.language import present_language, translated
from geomkit.text.phrase import present_catalogue, translating
from geomkit.text.sentences import publish as words


def in_language_of(job: Job, jobs: Sequence[Job]) -> AbstractContextManager[None]:
    """Its own method's catalogue outranks those of the other jobs, which serve if it has none."""
    if (lang := job.options.get("lang")) is None:
        return translating(present_catalogue())
    methods = dict.fromkeys(
        other.target.method for other in jobs if other.target.method is not job.target.method
    )
    offers = [method.languages for method in (*methods, job.target.method) if method]
    return translating(catalogue_for(lang, offers))


def exhibits_of(job: Job, figure: Rendered, lesson: str) -> Iterator[Exhibit]:
    """The figure, and those of its method that can never be drawn."""
    method, leading = job.target.method, _leading_figures(job.target.method)
    refuted = [words.REFUTED(claim=translated(claim)) for claim in figure.refuted.get(job.name, ())]
    yield replace(
        _exhibit(job.name, figure.title, figure.caption, method),
        picture=preview_file(job),
        size=figure.size,
        is_bare=figure.is_bare,
        files=[job.name + suffix for suffix in job.plate_suffixes],
        lesson=lesson,
        steps=f"{job.name}/{STEPS}" if lesson else "",
        step_count=figure.step_count,
        symbols=[name for name in figure.names if len(name) < 4],
        problems=[*refuted, *map(translated, figure.warnings)],
        leads=job.target.figure in leading and not job.target.as_printed,
        is_main=job.has_report,
        report=report_file(job) if figure.report else "",
    )
    if method:
        for name, reason in method.missing.items():
            title = words.FIGURE_NOT_DRAWN(number=translated(figure_number(name)))
            yield _exhibit(f"{method.name}/{name}", title, translated(reason), method)


def undrawn_exhibits(job: Job, size: tuple[int, int]) -> Iterator[Exhibit]:
    """As `exhibits_of`, for a method's figure whose picture and lesson are made on request."""
    assert job.target.method and job.target.figure
    title = translated(figure_title(find_figure(job.target.method, job.target.figure)))
    exhibit, *missing = exhibits_of(job, Rendered(title=title, size=size, is_bare=True), f"{job.name}/")
    yield from (replace(exhibit, steps=""), *missing)


def failed_exhibit(job: Job, error: str, earlier: Sequence[Exhibit], page: str) -> Exhibit:
    """An earlier drawing stays, and says that it is one. `page` shows the steps up to the failure."""
    error = translated(error)
    for exhibit in earlier:
        if exhibit.name == job.name and exhibit.picture:
            return replace(exhibit, failure=words.EARLIER_DRAWING(error=error), failure_page=page, report="")
    exhibit = _exhibit(job.name, words.NOT_DRAWN(name=job.name), "", job.target.method)
    return replace(exhibit, failure=error, failure_page=page)


def _exhibit(name: str, title: str, caption: str, method: Method | None) -> Exhibit:
    shelf = list(shelved()) if not method and name.startswith(f"{SHELF}/") else []
    return Exhibit(
        name,
        title,
        caption,
        heading=translated(method.title) if method else words.SHELF_HEADING() if shelf else "",
        source=translated(method.source) if method else words.SHELF_SOURCE() if shelf else "",
        shelf_place=shelf.index(name) + 1 if shelf else 0,
        is_featured=bool(_leading_figures(method)),
        label=label_for(name, title),
        language=present_language(),
    )


def _leading_figures(method: Method | None) -> list[str]:
    """A variant of the main figure that has its own preset was made to be seen first."""
    if method is None:
        return []
    variants = (figure for figure in method.figures if figure.name.startswith(f"{method.main_figure}-"))
    return [figure.name for figure in variants if figure.preset]


def report_file(job: Job) -> str:
    """A method's report is made with its main figure, whose layout it shares."""
    return f"{job.name.rpartition('/')[0]}/report.html"


def preview_file(job: Job) -> str:
    return f"{job.name}/preview.svg"
