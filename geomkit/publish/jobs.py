"""From the command line's targets to one job for each figure."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from geomkit.api.plate import SaveOptions
from geomkit.api.styles import read_style
from geomkit.cli.options import drawing_options
from geomkit.errors import InputError, UnknownNameError
from geomkit.methods.method import Method
from geomkit.methods.targets import Target, installed_methods
from geomkit.publish.pages import INDEX
from geomkit.publish.rendering import Job


def figure_jobs(options: Namespace, plates: Sequence[str]) -> list[Job]:
    """Among several methods, an input, preset, erratum or shipped style goes to those that have it."""
    texts = options.targets or [each.name for each in installed_methods()]
    if not texts:
        raise InputError("No method is installed. Name a file to draw.")
    targets = [Target.of(text, options) for text in dict.fromkeys(texts)]
    methods = list({found.name: found for each in targets if (found := each.method)}.values())
    drawing = drawing_options(options)
    check_style(drawing, methods)
    jobs: dict[str, Job] = {}
    for target in targets:
        if (method := target.method) is None:
            name = Path(target.text).stem
            if not name.strip(".") or _as_filed(name) == INDEX:
                raise InputError(f"A figure's folder can't be called {name!r}. Rename {target.text}.")
            if _as_filed(name) in map(_as_filed, [*jobs, *(each.name for each in methods)]):
                raise InputError(f"Two targets would both be written as {name!r}. Rename {target.text}.")
            jobs[name] = Job(target, name, _own_style(drawing, None, methods), plates)
            continue
        if (
            target.as_printed
            and not _has_erratum(method, target)
            and any(_has_erratum(m, target) for m in methods)
        ):
            continue
        target = _own_inputs(target, method, methods)
        assert target.values is not None  # which checks them, before any work starts
        names = [
            each.name for each in method.figures if not target.as_printed or each.name == method.main_figure
        ]
        for figure in [target.figure] if target.figure else names:
            method._figure(figure)
            text = f"{method.name}/{figure}"
            name = text + (f"-as-printed-{target.as_printed}" if target.as_printed else "")
            jobs[name] = Job(replace(target, text=text), name, _own_style(drawing, method, methods), plates)
    # Main figures lead: they take longest, and explain a failure best.
    mains = {f"{each.name}/{each.main_figure}" for each in methods}
    return sorted(jobs.values(), key=lambda job: job.target.text not in mains)


def _as_filed(name: str) -> str:
    """Windows and macOS take names that differ only in case for one."""
    return name.casefold() if sys.platform in ("win32", "darwin") else name


def check_style(drawing: SaveOptions, methods: Sequence[Method]) -> None:
    """Refuses a section for a figure that no method has: a plate alone can't tell that from another's."""
    shipped = {name: path for each in methods for name, path in each.styles.items()}
    if not (style := drawing.get("style")) or str(style) in shipped:
        return
    sections = [each for each in read_style(Path(style), shipped) if each.figure]
    everything = installed_methods() if sections else []
    plates = [f"{method.name}/{figure.name}" for method in everything for figure in method.figures]
    for section in sections:
        if not any(map(section.covers, plates)):
            known = dict.fromkeys(part for name in plates for part in (*name.split("/"), name))
            raise InputError(
                f"Style {section.source}: {UnknownNameError.among('figure', section.figure, known)}"
            )


def _has_erratum(method: Method, target: Target) -> bool:
    return any(each.id == target.as_printed and each.runnable for each in method.errata)


def _own_inputs(target: Target, method: Method, methods: Sequence[Method]) -> Target:
    """What no method has is left in, to be refused by name."""
    foreign = {each.name for other in methods for each in other.inputs} - {
        each.name for each in method.inputs
    }
    presets = {name for other in methods for name in other.presets} - set(method.presets)
    return replace(
        target,
        inputs={name: value for name, value in target.inputs.items() if name not in foreign},
        preset=None if target.preset in presets else target.preset,
    )


def _own_style(drawing: SaveOptions, method: Method | None, methods: Sequence[Method]) -> SaveOptions:
    foreign = {name for other in methods for name in other.styles} - set(method.styles if method else ())
    return drawing | SaveOptions(style=None) if drawing.get("style") in foreign else drawing
