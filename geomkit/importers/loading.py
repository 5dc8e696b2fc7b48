"""Opening a saved or imported construction."""

import warnings
from pathlib import Path

from geomkit.api.plate import StrPath
from geomkit.api.sketch import Sketch, sketch_of
from geomkit.errors import GeomkitError, GeomkitWarning, InputError
from geomkit.formats import limits
from geomkit.formats.records import SUFFIXES
from geomkit.record.mixed_units import trust_units
from geomkit.record.record import Record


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
            record = _read(file, problem)
            found = record.warnings()
    except GeomkitError as error:
        error.args = (f"Can't open {path}. {error}",)
        raise
    if found:
        more = f" See the sketch's warnings for {len(found) - 5} more." if len(found) > 5 else ""
        warnings.warn(f"{file.name}: {' '.join(found[:5])}{more}", GeomkitWarning, stacklevel=2)
    trust_units(record)
    return sketch_of(record)


def _read(file: Path, problem: str | None) -> Record:
    """The contents tell the format, and the suffix only what a damaged file was meant to be."""
    data, suffix = limits.read_bytes(file), file.suffix.lower()
    is_json = data.lstrip().startswith(b"{")
    if not is_json and not data.startswith(b"PK") and suffix not in SUFFIXES:
        from geomkit.importers.jgex import building, syntax

        if problem is not None or syntax.is_jgex(data):
            return building.build(syntax.chosen(syntax.problems(data), problem))
    if problem is not None:
        raise InputError("Only a JGEX file has problems to choose from.")
    try:
        if data.startswith(b"PK") or (suffix == ".ggb" and not is_json):
            from geomkit.importers.geogebra.importing import from_ggb

            return from_ggb(data, file.stem)
        if is_json or suffix == ".json":
            from geomkit.formats.saved.reading import from_json

            return from_json(data)
    except RecursionError:
        raise limits.LimitError("Its definitions are nested too deeply to follow.") from None
    raise InputError(
        "It is neither a saved sketch (.json) nor a GeoGebra file (.ggb), and holds no JGEX problem."
    )
