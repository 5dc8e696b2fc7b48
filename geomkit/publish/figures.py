"""A folder of figures: each plate, its steps, each method's report, and the gallery."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Unpack

from geomkit.api.options import SaveOptions, StrPath, files_in, parts_in
from geomkit.api.wording import warn_of
from geomkit.drawing.layout.parts import unknown_part
from geomkit.errors import ConstructionError, GeomkitError, InputError
from geomkit.formats.files import check_writable, checked_path, protecting, write_atomically
from geomkit.formats.registry import page_suffixes
from geomkit.methods.shelf import shelved
from geomkit.methods.targets import Target, TargetLike, one_or_many
from geomkit.publish.exhibits import exhibits_of, failed_exhibit, in_language_of, preview_file, report_file
from geomkit.publish.gallery import gallery, listed_in
from geomkit.publish.jobs import figure_jobs, with_shelf
from geomkit.publish.pages import Place
from geomkit.publish.rendering import Job, Rendered, render_all
from geomkit.publish.steps import failure_wording, index_in, one_folder, save_failure, save_steps
from geomkit.publish.written import Progress, Written, checked_progress
from geomkit.text.language import noting_untranslated
from geomkit.text.sentences import publish as words

_OF_ONE_FIGURE = ("style", "height", "drop", "keep")


def write_figures(
    targets: TargetLike | Iterable[TargetLike] | None = None,
    out: StrPath = "figures",
    *,
    format: str | Sequence[str] = "svg",
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    problem: str | None = None,
    as_printed: str | None = None,
    progress: Progress | None = None,
    **options: Unpack[SaveOptions],
) -> Written:
    """Writes each figure with its steps and lesson, and a gallery of them all, as `geomkit figures` does.

    `targets` is one target or several, and by default every installed method and "mechanics", the worked
    problems. A method stands for all its figures and its report, and a sketch or a plate is named after its
    title. `format` is one or more of "svg", "pdf" and so on. `progress(done, total, name)` is called at the
    start, and as each figure is finished. The other keywords are as in `export`. Among several methods, each
    goes to those that have it.

    A figure that can't be drawn doesn't stop the rest: they are written, and then a `ConstructionError` names
    it, or an `InputError` if only the input is at fault. The error's note is the summary of the rest.

    >>> from geomkit import Sketch, write_figures
    >>> s = Sketch("A chord")
    >>> chord = s.segment(s.point("A", 0, 0), s.point("B", 40, 10))
    >>> written = write_figures(s, "figures", width="85mm")
    >>> [file.name for file in written.files]
    ['a-chord.svg', 'preview.svg', 'step-01.svg', 'steps.html', 'index.html', 'index.html']
    """
    folder, suffixes, progress = checked_path(out), page_suffixes(format), checked_progress(progress)
    if not (asked := one_or_many(targets)):
        if targets is None:
            raise InputError("No method is installed. Name a file to draw.")
        raise InputError("The list of targets is empty. For every method, leave it out.")
    # What is meant for a paper's figures would be refused by the worked problems.
    is_for_papers = any((inputs, preset, params, problem, as_printed, *map(options.get, _OF_ONE_FIGURE)))
    asked = with_shelf([*asked, *shelved()] if targets is None and not is_for_papers else asked)
    chosen = [Target.of(target, inputs, preset, params, problem, as_printed) for target in asked]
    jobs = [
        replace(job, place=Place(job.name, index_in(folder).name, index_in(folder / job.name).name))
        for job in figure_jobs(chosen, options, suffixes)
    ]
    with protecting([*(path for target in chosen for path in target.sources), *files_in(options)]):
        check_writable(index_in(folder))
        picklable = targets is None or all(target.given is None for target in chosen)
        rendered = render_all(jobs, progress, picklable=picklable)
        _check_parts(parts_in(options), rendered.values())
        return _write(folder, rendered)


def _check_parts(names: Sequence[str], figures: Collection[Rendered]) -> None:
    """A name to drop or keep goes to the figures that have it, and one of them must."""
    for name in () if any(figure.error for figure in figures) else names:
        if not any(name in figure.found_parts for figure in figures):
            raise unknown_part(name, list(dict.fromkeys(part for one in figures for part in one.parts)))


def _write(folder: Path, rendered: Mapping[Job, Rendered]) -> Written:
    drawn = {job: figure for job, figure in rendered.items() if not figure.error}
    failed = {job: figure for job, figure in rendered.items() if figure.error}
    plates = {
        folder / (job.name + suffix): data
        for job, figure in drawn.items()
        for suffix, data in figure.plates.items()
    }
    plates |= {folder / preview_file(job): figure.preview for job, figure in drawn.items()}
    plates |= {folder / report_file(job): figure.report for job, figure in drawn.items() if figure.report}
    for path in [*plates, *(folder / job.name / name for job in rendered for name in rendered[job].steps)]:
        check_writable(path)
    pages = {
        job: save_failure(folder / job.name, figure.steps) for job, figure in failed.items() if figure.steps
    }
    if not drawn:
        raise _failure(failed, pages, len(rendered))

    index, files = index_in(folder), list(plates)
    earlier = listed_in(index)
    links = {job: page.relative_to(folder).as_posix() for job, page in pages.items()}
    exhibits = list(earlier)
    for job, figure in failed.items():
        with in_language_of(job, list(rendered)):
            exhibits.append(failed_exhibit(job, figure.error, earlier, links.get(job, "")))
    for path, data in plates.items():
        write_atomically(path, data)
    for job, figure in drawn.items():
        steps = save_steps(folder / job.name, figure.steps) if figure.steps else []
        with in_language_of(job, list(rendered)), noting_untranslated(figure.slips.untranslated):
            exhibits += exhibits_of(job, figure, f"{job.name}/{steps[-1].name}" if steps else "")
        files += steps
    with in_language_of(next(iter(drawn)), list(rendered)):
        write_atomically(index, gallery(exhibits))

    step_count = words.STEP_COUNT(count=sum(figure.step_count for figure in drawn.values()))
    contents = f"{words.FIGURE_COUNT(count=len(drawn))} and {step_count}"
    written = one_folder([*files, index], contents, drawn.values())
    if failed:
        error = _failure(failed, pages, len(rendered))
        error.add_note(written.summary)
        raise error
    warn_of([figure.slips for figure in drawn.values()])
    return written


def _failure(failed: Mapping[Job, Rendered], pages: Mapping[Job, Path], total: int) -> GeomkitError:
    """Each cause once, with the figures that it stopped."""
    causes: dict[str, list[Job]] = {}
    for job, figure in failed.items():
        causes.setdefault(figure.error, []).append(job)
    lines = [f"{len(failed)} of {total} figures can't be drawn."] if total > 1 else []
    for error, jobs in causes.items():
        wording = failure_wording(error, next((pages[job] for job in jobs if job in pages), None))
        lines.append(wording if len(jobs) == total else f"{', '.join(job.name for job in jobs)}: {wording}")
    is_refused = all(figure.is_refused for figure in failed.values())
    return (InputError if is_refused else ConstructionError)("\n".join(lines))
