"""Running a user's Python file, for the sketch or the plate that it leaves."""

import runpy
import sys
import traceback
from collections.abc import Iterator
from contextlib import chdir, contextmanager, redirect_stdout
from pathlib import Path

from geomkit.api.artwork import artwork_of
from geomkit.api.plate import Plate
from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitError, InputError
from geomkit.methods.shelf import languages_of
from geomkit.record.record import record_of


def run_script(path: Path) -> Plate:
    """An error in the file is raised as one of geomkit's, with its line."""
    try:
        with _isolated(path):
            variables = runpy.run_path(str(path), run_name="__geomkit__")
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [frame.lineno for frame in frames if frame.filename == str(path)]
        place = f"{path}, line {lines[-1]}" if lines else str(path)
        if isinstance(error, GeomkitError):
            error.args = (f"{error} ({place})",)
            raise
        raise InputError(f"{place}: {type(error).__name__}: {error}") from None
    sketch, plate = variables.get("sketch"), variables.get("plate")
    if not isinstance(plate, Plate):
        if not isinstance(sketch, Sketch):
            hint = ' Its block for "__main__" is not run.' if b"__main__" in path.read_bytes() else ""
            raise InputError(f"{path} must leave a Sketch in the variable `sketch`.{hint}")
        plate = Plate(sketch)
    for sketch in plate.sketches:
        record_of(sketch).finished = True
    if languages := languages_of(path):
        artwork_of(plate).languages = languages
    return plate


@contextmanager
def _isolated(path: Path) -> Iterator[None]:
    """The file sees no arguments, and can't change its caller's folder or write to standard output."""
    arguments, folder = sys.argv, str(path.resolve().parent)
    sys.argv = [str(path)]
    sys.path.insert(0, folder)
    try:
        with chdir("."), redirect_stdout(sys.stderr):
            yield
    finally:
        sys.argv = arguments
        sys.path.remove(folder)
