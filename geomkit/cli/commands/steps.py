"""geomkit steps"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from geomkit.cli.options import TARGET_HELP, add_drawing_options, add_input_options, drawing_options
from geomkit.cli.terminal import say
from geomkit.errors import ConstructionError
from geomkit.methods.method import Command
from geomkit.methods.targets import Target


def _configure(parser: ArgumentParser) -> None:
    parser.add_argument("target", metavar="TARGET", help=TARGET_HELP)
    parser.add_argument("--out", type=Path, default=Path("steps"), metavar="DIR", help="default: steps")
    parser.add_argument(
        "--format", default="svg", metavar="svg,pdf,png,tikz,dxf", help="pdf is one file of slides, steps.pdf"
    )
    add_input_options(parser)
    add_drawing_options(parser)


def _run(options: Namespace) -> int:
    from geomkit.publish.folders import (
        check_all,
        failure_wording,
        index_in,
        report,
        save_failure,
        save_steps,
        suffixes,
    )
    from geomkit.publish.jobs import check_style
    from geomkit.publish.rendering import Job, render

    target, drawing, formats = (
        Target.of(options.target, options),
        drawing_options(options),
        suffixes(options.format),
    )
    check_style(drawing, [target.method] if target.method else [])
    check_all([index_in(options.out)])
    done = render(Job(target, target.text, drawing, steps=formats))
    if done.error:
        raise ConstructionError(failure_wording(done, save_failure(options.out, done)))
    index = save_steps(options.out, done.steps)
    status = report([done])
    say(f"Wrote {done.step_count or 1} step{'s' * (done.step_count > 1)}. Open {index}")
    return status


COMMAND = Command("steps", help="a sheet for each step, and the lesson", configure=_configure, run=_run)
