"""Opening a saved or imported construction."""

import pkgutil
import re
import warnings
from pathlib import Path
from typing import NamedTuple, cast

from geomkit.api.options import StrPath
from geomkit.api.sketch import Sketch, sketch_of
from geomkit.errors import GeomkitError, GeomkitWarning, InputError
from geomkit.formats import limits
from geomkit.record.record import Record
from geomkit.record.units import trust_units


class _Reader(NamedTuple):
    """`function` is loaded when first needed. It takes the file's bytes, and then the options in `takes`.

    `start` matches the first bytes. A reader with no suffix is tried last, and gives None for another format.
    """

    noun: str
    suffix: str | None
    start: bytes | None
    function: str
    takes: tuple[str, ...] = ()


_ARCHIVE = rb"""PK|\s*["']?(data:[^,]{0,200};base64,)?UEsD"""  # a zip archive, or base64 text of one
_READERS = (
    _Reader("a saved sketch", ".json", rb"\s*\{", "geomkit.formats.saved.reading:from_json"),
    _Reader("a GeoGebra file", ".ggb", _ARCHIVE, "geomkit.importers.geogebra.importing:from_ggb", ("title",)),
    _Reader("a JGEX file", None, None, "geomkit.importers.jgex.building:from_jgex", ("problem",)),
)


def load(path: StrPath, *, problem: str | None = None) -> Sketch:
    """Opens a saved sketch (.json), a GeoGebra file (.ggb) or a JGEX file. No code in it is ever run.

    `problem` names one of a JGEX file's problems. What can't be rebuilt is listed by name in the sketch's
    `warnings`. A file that is missing, damaged or past a limit raises `InputError`.

    >>> from geomkit import Sketch, load
    >>> s = Sketch("A midpoint")
    >>> M = s.midpoint("M", s.point("A", 0, 0), s.point("B", 4, 2))
    >>> s.save("midpoint.json")
    >>> float(load("midpoint.json").at(B=(6, 6))["M"].x)
    3.0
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


def is_geogebra(file: Path) -> bool:
    """Whether `load`, which has opened the file, read it as GeoGebra's."""
    start = limits.read_bytes(file) if file.is_file() else b""  # a pipe can't be read twice
    return file.suffix.lower() == ".ggb" or bool(re.match(_ARCHIVE, start))


def _read(file: Path, problem: str | None) -> Record:
    """The contents tell the format, and the suffix only what a damaged file was meant to be."""
    data = limits.read_bytes(file)
    readers = [reader for reader in _READERS if reader.start and re.match(reader.start, data)]
    readers = readers or [reader for reader in _READERS if reader.suffix in (file.suffix.lower(), None)]
    options = {"title": file.stem, "problem": problem}
    for reader in readers:
        if problem is not None and "problem" not in reader.takes:
            raise InputError("Only a JGEX file has problems to choose from.")
        read = pkgutil.resolve_name(reader.function)
        try:
            if (record := read(data, *(options[name] for name in reader.takes))) is not None:
                return cast(Record, record)
        except RecursionError:
            raise limits.LimitError("Its definitions are nested too deeply to follow.") from None
    kinds = " nor ".join(f"{reader.noun} ({reader.suffix})" for reader in _READERS if reader.suffix)
    raise InputError(f"It is neither {kinds}, and holds no JGEX problem.")
