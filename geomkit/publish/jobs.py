"""From the targets of `write_figures` to one job for each figure."""

import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from geomkit.api.options import SaveOptions
from geomkit.errors import InputError
from geomkit.methods.method import Method, declarations, find_erratum, find_figure
from geomkit.methods.shelf import SHELF, shelved
from geomkit.methods.targets import Target, TargetLike, one_or_many
from geomkit.publish.options import check_options
from geomkit.publish.pages import INDEX
from geomkit.publish.rendering import Job


def with_shelf(asked: Sequence[TargetLike]) -> list[TargetLike]:
    """With each of the worked problems in place of the name that stands for them all."""
    problems = shelved() if SHELF in asked else {}
    return one_or_many(
        [one for target in asked for one in (problems if problems and target == SHELF else [target])]
    )


def figure_jobs(targets: Sequence[Target], options: SaveOptions, suffixes: Sequence[str]) -> list[Job]:
    """Among several methods, an input, preset, erratum or shipped style goes to those that have it."""
    methods = list({target.method.name: target.method for target in targets if target.method}.values())
    check_options(options, methods)
    jobs: dict[str, Job] = {}
    for target in targets:
        method = target.method
        own_options = _own_style(options, method, methods)
        if method is None:
            name = _free_name(target, [*jobs, *(other.name for other in methods)])
            jobs[name] = Job(target, name, own_options, suffixes)
        elif target.erratum or not any(find_erratum(other, target.as_printed) for other in methods):
            for figure in _figures(_own_inputs(target, method, methods), method):
                name = f"{figure.text}-as-printed-{target.as_printed}" if target.as_printed else figure.text
                is_main = name == f"{method.name}/{method.main_figure}"
                # A figure that is named takes the inputs, even if it has its own preset.
                if target.figure or name not in jobs:
                    jobs[name] = Job(figure, name, own_options, suffixes, has_report=is_main)
    # Main figures lead: they take longest, and explain a failure best.
    mains = {f"{method.name}/{method.main_figure}" for method in methods}
    marked = (replace(job, is_one_of_many=len(jobs) > 1) for job in jobs.values())
    return sorted(marked, key=lambda job: job.target.text not in mains)


def _figures(target: Target, method: Method) -> list[Target]:
    """The one that the target names, or else all. An erratum is shown on the main figure alone."""
    _ = target.values  # checks the inputs, before any work starts
    if target.figure or target.as_printed:
        return [target.with_figure(find_figure(method, target.figure or method.main_figure).name)]
    return [target.with_figure(figure.name) for figure in method.figures]


def _free_name(target: Target, taken: Sequence[str]) -> str:
    name = target.text if target.text in shelved() else Path(target.text).stem
    remedy = f"Rename {target.text}." if target.given is None else "Give it another title."
    if not name.strip(".") or _as_filed(name) == INDEX:
        raise InputError(f"A figure's folder can't be called {name!r}. {remedy}")
    if _as_filed(name) in map(_as_filed, taken):
        raise InputError(f"Two targets would both be written as {name!r}. {remedy}")
    return name


def _as_filed(name: str) -> str:
    """Windows and macOS take names that differ only in case for one."""
    return name.casefold() if sys.platform in ("win32", "darwin") else name


def _own_inputs(target: Target, method: Method, methods: Sequence[Method]) -> Target:
    """What no method has is left in, to be refused by name."""
    foreign = {name for other in methods for name in declarations(other)} - set(declarations(method))
    presets = {name for other in methods for name in other.presets} - set(method.presets)
    return replace(target.without(foreign), preset=None if target.preset in presets else target.preset)


def _own_style(options: SaveOptions, method: Method | None, methods: Sequence[Method]) -> SaveOptions:
    foreign = {name for other in methods for name in other.styles} - set(method.styles if method else ())
    return options | SaveOptions(style=None) if options.get("style") in foreign else options
