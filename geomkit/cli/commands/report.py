"""geomkit report"""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import redirect_stdout
from pathlib import Path

import geomkit
from geomkit.cli.options import add_drawing_options, add_input_options, add_target, keywords
from geomkit.cli.terminal import print_json, say
from geomkit.formats.registry import document_suffixes


def configure(parser: ArgumentParser) -> None:
    add_target(parser)
    help = f"ends in {', '.join(document_suffixes())}"
    parser.add_argument("--out", type=Path, metavar="FILE", help=help)
    parser.add_argument("--json", action="store_true", help="print the data instead, and write no file")
    add_input_options(parser)
    add_drawing_options(parser)
    parser.set_defaults(run=_run)


def _run(options: Namespace) -> int:
    given = {name: value for name, value in keywords(options).items() if name not in ("json", "out")}
    if not options.json:
        if options.out is None:
            raise geomkit.InputError("Give --out FILE for the report, or --json for its data.")
        written = geomkit.write_report(out=options.out, **given)
        say(written.summary)
        return int(bool(written.refuted))
    with redirect_stdout(sys.stderr):  # a user's solver may print
        document = geomkit.report(**given)
    print_json(document)
    if options.out:
        say(f"With --json, {options.out} is not written.")
    return int(any(claim["verdict"] == "refuted" for step in document["steps"] for claim in step["claims"]))
