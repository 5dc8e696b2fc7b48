"""Opening a saved or imported construction."""

import warnings
from pathlib import Path

from geomkit.api.plate import StrPath
from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitError, GeomkitWarning, InputError
from geomkit.formats import records
from geomkit.sketch.mixed_units import trust_units


def load(path: StrPath, *, problem: str | None = None) -> Sketch:
    """Opens a saved sketch (.json), a GeoGebra file (.ggb) or a JGEX file. No code in it is ever run.

    `problem` names one of a JGEX file's problems.
    What can't be rebuilt is listed by name in the sketch's `warnings`.
    """
    try:
        file = Path(path)
    except TypeError:
        raise InputError(f"load takes the path of a file, not {path!r}.") from None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", GeomkitWarning)
            record = records.read(file, problem)
            found = record.warnings()
    except GeomkitError as error:
        error.args = (f"Can't open {path}. {error}",)
        raise
    if found:
        more = f" See the sketch's warnings for {len(found) - 5} more." if len(found) > 5 else ""
        warnings.warn(f"{file.name}: {' '.join(found[:5])}{more}", GeomkitWarning, stacklevel=2)
    trust_units(record)
    return Sketch._of(record)
