"""The formats that hold a construction itself, and not a drawing of it. Each loads when first needed."""

from pathlib import Path

from geomkit.errors import InputError
from geomkit.formats import limits
from geomkit.sketch.record import Record

SUFFIXES = (".json", ".ggb")


def contents(record: Record, suffix: str) -> bytes:
    if suffix.lower() == ".ggb":
        from geomkit.formats.geogebra.exporting import to_ggb

        return to_ggb(record)
    from geomkit.formats.saved.writing import to_json

    return to_json(record)


def read(file: Path, problem: str | None = None) -> Record:
    """The contents tell the format, and the suffix only what a damaged file was meant to be."""
    data, suffix = limits.read_bytes(file), file.suffix.lower()
    is_json = data.lstrip().startswith(b"{")
    if not is_json and not data.startswith(b"PK") and suffix not in SUFFIXES:
        from geomkit.formats.jgex import building, syntax

        if problem is not None or syntax.is_jgex(data):
            return building.build(syntax.chosen(syntax.problems(data), problem))
    if problem is not None:
        raise InputError("Only a JGEX file has problems to choose from.")
    try:
        if data.startswith(b"PK") or (suffix == ".ggb" and not is_json):
            from geomkit.formats.geogebra.importing import from_ggb

            return from_ggb(data, file.stem)
        if is_json or suffix == ".json":
            from geomkit.formats.saved.reading import from_json

            return from_json(data)
    except RecursionError:
        raise limits.LimitError("Its definitions are nested too deeply to follow.") from None
    raise InputError(
        "It is neither a saved sketch (.json) nor a GeoGebra file (.ggb), and holds no JGEX problem."
    )
