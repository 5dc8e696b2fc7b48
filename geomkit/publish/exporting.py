"""One file for one target, in any format."""

import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Unpack

from geomkit.api import output
from geomkit.api.options import SaveOptions, StrPath, files_in
from geomkit.api.sketch import Sketch
from geomkit.api.wording import worded
from geomkit.errors import ConstructionError, GeomkitWarning, RunWarning
from geomkit.formats.files import check_writable, checked_path, protecting, write_atomically
from geomkit.formats.registry import format_of
from geomkit.methods.targets import Target, TargetLike
from geomkit.publish.options import check_options
from geomkit.publish.written import Written, one_file


def export(
    target: TargetLike,
    out: StrPath,
    *,
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    problem: str | None = None,
    as_printed: str | None = None,
    **options: Unpack[SaveOptions],
) -> Written:
    """Writes one file, in the format that its suffix names, as `geomkit export` does.

    The target is a `Sketch`, a `Plate` or a `Method`, or else what the command takes: a method's name,
    "METHOD/FIGURE", a Python file that leaves a `sketch`, or a file that `load` opens. It isn't changed.

    `inputs` are values by name, as numbers or as text such as "17 kN". They outrank those in the file
    `params`, which outrank the method's `preset`. `problem` chooses one of a JGEX file's problems.
    `as_printed` is the id of an erratum to follow: a drawing then shows it beside our figure.
    The other keywords are those of `SaveOptions`. A .json or .ggb file holds the target's first sketch.
    No file that was read is ever overwritten.

    >>> from geomkit import Sketch, export
    >>> s = Sketch("Wheel")
    >>> wheel = s.circle(s.point("O", 0, 0), radius=s.param("R", 30, unit="mm"))
    >>> export(s, "wheel.svg", inputs={"R": "4 cm"}, mono=True).summary
    'Wrote wheel.svg'
    """
    chosen, path = Target.of(target, inputs, preset, params, problem, as_printed), checked_path(out)
    holds = format_of(path).holds
    with protecting([*chosen.sources, *files_in(options)]):
        check_writable(path)
        check_options(options, [chosen.method])
        if holds == "page" and as_printed:
            _save_comparison(chosen, path, options)
        elif holds == "record":
            _save_record(chosen.sketch, path)
        else:
            output.save(chosen.artwork, path, options)
    return one_file(path, f"Wrote {path}", chosen.text, chosen.sketches)


def _save_comparison(target: Target, path: Path, options: SaveOptions) -> None:
    """A printed construction that fails is still shown, but never over an earlier file."""
    from geomkit.publish.comparison import comparison

    artwork, error = target.as_far_as_it_goes()
    if error and path.exists():
        path = path.with_stem(f"{path.stem}-failed")
    with worded(artwork, options):
        write_atomically(path, output.page_contents(comparison(target, artwork, options), path.suffix))
    if error:
        raise ConstructionError(f"{error}\nIt is drawn up to the failure in {path}")


def _save_record(sketch: Sketch, path: Path) -> None:
    """What the format can't hold isn't among the sketch's own warnings."""
    with warnings.catch_warnings(record=True, action="always", category=GeomkitWarning) as caught:
        sketch.save(path)
    for warning in caught:
        warnings.warn(str(warning.message), RunWarning, stacklevel=3)
