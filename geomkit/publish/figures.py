"""A folder of figures: each plate, its steps, and the gallery."""

from argparse import Namespace
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from geomkit.api.styles import read_style
from geomkit.cli.terminal import say
from geomkit.errors import GeomkitError
from geomkit.formats.files import write_atomically
from geomkit.publish.folders import (
    check_all,
    failure_wording,
    index_in,
    report,
    save_failure,
    save_steps,
    suffixes,
)
from geomkit.publish.gallery import Exhibit, gallery, listed_in
from geomkit.publish.jobs import figure_jobs
from geomkit.publish.pages import counted
from geomkit.publish.rendering import Rendered, render_all


def publish_figures(options: Namespace) -> int:
    folder: Path = options.out
    formats = suffixes(options.format)
    jobs = figure_jobs(options, list(dict.fromkeys([*formats, ".svg"])))
    check_all([index := index_in(folder)])
    rendered = render_all(jobs)
    drawn, failed = [each for each in rendered if not each.error], [each for each in rendered if each.error]
    plates = {
        folder / _file(each, suffix, formats): data for each in drawn for suffix, data in each.plates.items()
    }
    check_all([*plates, *(folder / each.job.name / name for each in rendered for name in each.steps)])
    pages = {each.job.name: save_failure(folder / each.job.name, each) for each in failed if each.steps}
    if drawn:
        earlier = listed_in(index)
        exhibits = [*earlier, *(_failed(each, earlier, pages.get(each.job.name), folder) for each in failed)]
        for path, data in plates.items():
            write_atomically(path, data)
        for each in drawn:
            lesson = save_steps(folder / each.job.name, each.steps).name if each.steps else ""
            exhibits += _exhibits(each, formats, lesson)
        write_atomically(index, gallery(exhibits))
    if not failed:
        _warn_of_unused_names(drawn)
    status = report(drawn)
    if drawn:
        steps = sum(each.step_count for each in drawn)
        say(f"Wrote {counted(len(drawn), 'figure')} and {counted(steps, 'step')}. Open {index}")
    if failed:
        raise GeomkitError(_failures(failed, pages, len(rendered)))
    return status


def _failures(failed: Sequence[Rendered], pages: Mapping[str, Path], total: int) -> str:
    """Each cause once, with the figures that it stopped."""
    causes: dict[str, list[Rendered]] = {}
    for each in failed:
        causes.setdefault(each.error, []).append(each)
    lines = [f"{len(failed)} of {total} figures can't be drawn."] if total > 1 else []
    for several in causes.values():
        names = [each.job.name for each in several]
        wording = failure_wording(several[0], next((pages[name] for name in names if name in pages), None))
        lines.append(wording if len(names) == total else f"{', '.join(names)}: {wording}")
    return "\n".join(lines)


def _failed(figure: Rendered, earlier: Sequence[Exhibit], page: Path | None, folder: Path) -> Exhibit:
    """An earlier drawing stays, and says that it is one."""
    name, method = figure.job.name, figure.job.target.method
    absent = Exhibit(name, f"{name} is not drawn", "")
    if method:
        absent = replace(absent, heading=method.title, source=method.source)
    shown = next((each for each in earlier if each.name == name and each.picture), absent)
    return replace(
        shown,
        failure="This is an earlier drawing. The last run failed. " * bool(shown.picture) + figure.error,
        failure_page=page.relative_to(folder).as_posix() if page else "",
    )


def _file(figure: Rendered, suffix: str, formats: Sequence[str]) -> str:
    """The gallery shows an SVG. One that wasn't asked for is kept out of the way."""
    return figure.job.name + (suffix if suffix in formats else "/preview.svg")


def _exhibits(figure: Rendered, formats: Sequence[str], lesson: str) -> Iterator[Exhibit]:
    name, method = figure.job.name, figure.job.target.method
    shown = Exhibit(
        name,
        figure.title,
        figure.caption,
        picture=_file(figure, ".svg", formats),
        files=[name + suffix for suffix in formats],
        lesson=lesson and f"{name}/{lesson}",
        step_count=figure.step_count,
        symbols=[each for each in figure.names if len(each) < 4],
        problems=[*(f"Refuted: {claim}" for claim in figure.refuted), *figure.warnings],
    )
    if method is None:
        yield shown
        return
    yield replace(shown, heading=method.title, source=method.source)
    for absent, reason in method.missing.items():
        title = f"Fig. {absent.removeprefix('fig-').lstrip('0')} is not drawn"
        yield Exhibit(f"{method.name}/{absent}", title, reason, method.title, method.source)


def _warn_of_unused_names(rendered: Sequence[Rendered]) -> None:
    """A section for several figures may name what one of them lacks. What all lack is probably a slip."""
    drawn = {name for each in rendered for name in each.names}
    methods = [method for each in rendered if (method := each.job.target.method)]
    drawn |= {each.symbol for method in methods for each in method.inputs}
    unused = {
        name: None
        for each in rendered
        if (style := each.job.options.get("style")) and (method := each.job.target.method)
        if str(style) not in method.styles and len(rendered) >= len(method.figures)
        for section in read_style(Path(style), method.styles)
        if section.source not in method.styles.values() and section.figure in ("", method.name)
        for name in section.names
        if name not in drawn
    }
    if unused:
        say(
            f"warning: the style names {', '.join(map(repr, unused))}, but no figure here has such an object."
        )
