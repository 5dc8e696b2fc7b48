"""Files that hold a construction itself, and not a drawing of it."""

import warnings
from pathlib import Path

from geomkit.api.plate import StrPath
from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitError, GeomkitWarning, InputError
from geomkit.sketch.record import Record


def load(path: StrPath) -> Sketch:
    """Opens a saved sketch (.json) or a GeoGebra file (.ggb). No code in the file is ever run.

    What can't be rebuilt is listed by name in the sketch's `warnings`.
    """
    try:
        file = Path(path)
    except TypeError:
        raise InputError(f"load takes the path of a file, not {path!r}.") from None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", GeomkitWarning)
            record = _read(file)
            found = record.warnings()
    except GeomkitError as error:
        error.args = (f"Can't open {path}. {error}",)
        raise
    if found:
        more = f" See the sketch's warnings for {len(found) - 5} more." if len(found) > 5 else ""
        warnings.warn(f"{file.name}: {' '.join(found[:5])}{more}", GeomkitWarning, stacklevel=2)
    return Sketch._of(record)


def _read(file: Path) -> Record:
    from geomkit.formats import limits

    data, suffix = limits.read_bytes(file), file.suffix.lower()
    try:
        if data.startswith(b"PK") or (suffix == ".ggb" and not data.startswith(b"{")):
            from geomkit.formats.geogebra.importing import from_ggb

            return from_ggb(data, file.stem)
        if suffix == ".json" or data.lstrip().startswith(b"{"):
            from geomkit.formats.saved.reading import from_json

            return from_json(data)
    except RecursionError:
        raise limits.LimitError("Its definitions are nested too deeply to follow.") from None
    raise InputError("It is neither a saved sketch (.json) nor a GeoGebra file (.ggb).")
