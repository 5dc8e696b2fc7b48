"""geomkit export"""

import warnings
from argparse import ArgumentParser, Namespace
from pathlib import Path

from geomkit.api.plate import SAVED_SUFFIXES, check_suffix
from geomkit.cli.options import TARGET_HELP, add_drawing_options, add_input_options, drawing_options
from geomkit.cli.terminal import say
from geomkit.errors import ConstructionError, GeomkitWarning
from geomkit.formats import records
from geomkit.formats.files import check_writable, write_atomically
from geomkit.formats.writers import SUFFIXES
from geomkit.methods.method import Command
from geomkit.methods.targets import Target
from geomkit.record.record import StepFailedError


def _configure(parser: ArgumentParser) -> None:
    parser.add_argument("target", metavar="TARGET", help=TARGET_HELP)
    parser.add_argument(
        "--out", type=Path, required=True, metavar="FILE", help=f"ends in {', '.join(SAVED_SUFFIXES)}"
    )
    add_input_options(parser)
    add_drawing_options(parser)


def _run(options: Namespace) -> int:
    from geomkit.publish.jobs import check_style

    path: Path = options.out
    target, drawing, suffix = (
        Target.of(options.target, options),
        drawing_options(options),
        path.suffix.lower(),
    )
    check_suffix(path)
    check_writable(path)
    check_style(drawing, [target.method] if target.method else [])
    if target.as_printed and suffix in SUFFIXES:
        _compare(target, path, options)
    elif suffix in records.SUFFIXES:
        sketch = target.sketch
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", GeomkitWarning)
            sketch.save(path)
        for warning in caught:
            say(f"warning: {warning.message}")
    else:
        target.plate.save(path, **drawing)
    say(f"Wrote {path}")
    return target.status()


def _compare(target: Target, path: Path, options: Namespace) -> None:
    """A printed construction that fails is still shown, but never over an earlier file."""
    from geomkit.api.output import page_contents
    from geomkit.publish.comparison import comparison
    from geomkit.publish.failures import failed_plate

    try:
        plate, failure = target.plate, None
    except StepFailedError as error:
        if (partial := failed_plate(target, error)) is None:
            raise
        plate, failure = partial, error
        path = path.with_stem(f"{path.stem}-failed") if path.exists() else path
    write_atomically(path, page_contents(comparison(target, plate, drawing_options(options)), path.suffix))
    if failure:
        raise ConstructionError(f"{failure}\nIt is drawn up to the failure in {path}")


COMMAND = Command("export", help="one file, in the format of its suffix", configure=_configure, run=_run)
