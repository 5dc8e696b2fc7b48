"""The formats that hold a construction itself, and not a drawing of it. Each loads when first needed."""

from geomkit.record.record import Record

SUFFIXES = (".json", ".ggb")


def contents(record: Record, suffix: str) -> bytes:
    if suffix.lower() == ".ggb":
        from geomkit.formats.geogebra.exporting import to_ggb

        return to_ggb(record)
    from geomkit.formats.saved.writing import to_json

    return to_json(record)
