"""A folder of one construction's steps, written without harm to anyone else's files."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Unpack

from geomkit.api.options import SaveOptions, StrPath, files_in
from geomkit.api.output import MOVES, is_ours, write_sheets
from geomkit.api.wording import warn_of
from geomkit.errors import ConstructionError
from geomkit.formats.files import check_writable, checked_path, protecting
from geomkit.formats.registry import page_suffixes
from geomkit.methods.targets import Target, TargetLike
from geomkit.publish.options import check_options
from geomkit.publish.pages import COMPARISON, INDEX, is_our_page
from geomkit.publish.rendering import Job, Rendered, render
from geomkit.publish.written import Written
from geomkit.text.sentences.publish import STEP_COUNT

_FAILED = "failed"


def write_steps(
    target: TargetLike,
    out: StrPath = "steps",
    *,
    format: str | Sequence[str] = "svg",
    moves: bool = False,
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    problem: str | None = None,
    as_printed: str | None = None,
    **options: Unpack[SaveOptions],
) -> Written:
    """Writes a sheet for each step, and the live lesson, into a folder, as `geomkit steps` does.

    `format` is one or more of "svg", "png" and so on; "pdf" gives one file of slides. With `moves`, each
    stroke gets a sheet too: moves/05-02.svg is step 5, move 2. The target and the other keywords are as in
    `export`. A construction that fails is drawn up to its failure, clear of any earlier output, and then a
    `ConstructionError` says where.

    >>> from geomkit import Sketch, write_steps
    >>> s = Sketch("Halving")
    >>> A, B = s.point("A", 0, 0), s.point("B", 40, 10)
    >>> with s.step("Halve AB"):
    ...     M = s.midpoint("M", A, B)
    >>> [file.name for file in write_steps(s, "halving").files]
    ['step-01.svg', 'index.html']
    """
    chosen = Target.of(target, inputs, preset, params, problem, as_printed)
    folder, suffixes = checked_path(out), page_suffixes(format)
    check_options(options, [chosen.method])
    with protecting([*chosen.sources, *files_in(options)]):
        check_writable(index_in(folder))
        done = render(Job(chosen, chosen.text, options, step_suffixes=suffixes, has_moves=bool(moves)))
        if done.error:
            raise ConstructionError(failure_wording(done.error, save_failure(folder, done.steps)))
        files = save_steps(folder, done.steps)
    warn_of([done.slips])
    return one_folder(files, STEP_COUNT(count=done.step_count or 1), [done])


def one_folder(files: Sequence[Path], contents: str, figures: Collection[Rendered]) -> Written:
    """The last file is the web page, which the summary names last."""
    warnings = tuple(dict.fromkeys(warning for figure in figures for warning in figure.warnings))
    refuted = {name: claims for figure in figures for name, claims in figure.refuted.items()}
    lines = [f"warning: {warning}" for warning in warnings]
    lines += [f"refuted in {name}: {claim}" for name, claims in refuted.items() for claim in claims]
    summary = "\n".join([*lines, f"Wrote {contents}. Open {files[-1]}"])
    return Written(path=files[-1], files=tuple(files), summary=summary, warnings=warnings, refuted=refuted)


def index_in(folder: Path) -> Path:
    """Where the folder's web page goes: beside an index.html that isn't ours, never over it."""
    usual = folder / INDEX
    return usual if is_our_page(usual) or not usual.exists() else folder / "index-geomkit.html"


def save_steps(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    """Gives the paths, with the web page last. What an earlier failure left is out of date, and goes."""
    index = index_in(folder)
    for name in files:
        check_writable(folder / name)
    sheets = {name: data for name, data in files.items() if name != INDEX}
    paths = write_sheets(folder, sheets | {index.name: files[INDEX]})
    outdated = [] if COMPARISON in files else [folder / COMPARISON]
    for path in [*outdated, *(folder / _FAILED).glob("*"), *(folder / _FAILED / MOVES).glob("*")]:
        if is_ours(path) or (path.name == INDEX and is_our_page(path)):
            with suppress(OSError):
                path.unlink()
    for emptied in (folder / _FAILED / MOVES, folder / _FAILED):
        with suppress(OSError):
            emptied.rmdir()
    return paths


def save_failure(folder: Path, files: Mapping[str, bytes]) -> Path:
    """Writes the steps that lead up to a failure, clear of earlier output, and gives their web page."""
    if any(folder.glob("step*")) or (folder / INDEX).exists():
        folder /= _FAILED
    return save_steps(folder, files)[-1]


def failure_wording(error: str, page: Path | None) -> str:
    return f"{error}\nThe steps up to the failure are drawn in {page}" if page else error
