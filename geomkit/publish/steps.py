"""A folder of one construction's steps: a sheet for each, and the lesson."""

from collections.abc import Mapping, Sequence
from typing import Unpack

from geomkit.api.artwork import SaveOptions, StrPath
from geomkit.errors import ConstructionError
from geomkit.formats.files import check_writable, checked_path, protecting
from geomkit.formats.registry import page_suffixes
from geomkit.methods.targets import Target, TargetLike
from geomkit.publish.folders import failure_wording, index_in, save_failure, save_steps
from geomkit.publish.options import check_options
from geomkit.publish.rendering import Job, render
from geomkit.publish.written import Written
from geomkit.text.sentences.publish import STEP_COUNT


def write_steps(
    target: TargetLike,
    out: StrPath = "steps",
    *,
    format: str | Sequence[str] = "svg",
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    problem: str | None = None,
    as_printed: str | None = None,
    **options: Unpack[SaveOptions],
) -> Written:
    """Writes a sheet for each step, and the live lesson, into a folder, as `geomkit steps` does.

    `format` is one or more of "svg", "png" and so on; "pdf" gives one file of slides. The target and the
    other keywords are as in `export`. A construction that fails is drawn up to its failure, clear of any
    earlier output, and then a `ConstructionError` says where.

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
    with protecting([*chosen.sources, options.get("style")]):
        check_writable(index_in(folder))
        done = render(Job(chosen, chosen.text, options, step_suffixes=suffixes))
        if done.error:
            raise ConstructionError(failure_wording(done.error, save_failure(folder, done.steps)))
        files = save_steps(folder, done.steps)
    return Written(
        path=files[-1],
        files=tuple(files),
        summary=f"Wrote {STEP_COUNT(count=done.step_count or 1)}. Open {files[-1]}",
        warnings=tuple(dict.fromkeys(done.warnings)),
        refuted=done.refuted,
    )
