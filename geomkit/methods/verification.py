"""Every printed number of some methods against its recomputed value, as plain data."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from geomkit.methods.method import Method
from geomkit.methods.printed import Cell

_COUNTS = ("cells", "agrees", "independent", "calibrated", "echo", "misprint", "unexplained", "undocumented")


def verification(methods: Sequence[Method]) -> dict[str, Any]:
    """The document that `geomkit verify --json` prints."""
    cells = {each.name: list(each.printed()) for each in methods}
    return {
        "cells": [_cell(name, cell) for name, found in cells.items() for cell in found],
        "errata": [{"method": each.name, **asdict(erratum)} for each in methods for erratum in each.errata],
        "methods": [
            {
                "name": each.name,
                "source": each.source,
                "tables": _counts([cell for cell in cells[each.name] if cell.table != "text"]),
                "text": _counts([cell for cell in cells[each.name] if cell.table == "text"]),
            }
            for each in methods
        ],
        "summary": _counts([cell for found in cells.values() for cell in found]),
    }


def _cell(method: str, cell: Cell) -> dict[str, Any]:
    return {
        "method": method,
        "table": cell.table,
        "row": cell.row,
        "column": cell.column,
        "printed": float(cell.printed.replace("−", "-")),
        "printed_text": cell.printed,
        "recomputed": _finite(cell.recomputed),
        "corrected": _finite(cell.corrected),
        "tolerance": _finite(cell.tolerance),
        "status": cell.status,
        "documented": cell.documented,
        "calibrated": cell.calibrated,
        "echo": cell.echo,
        "note": cell.note,
    }


def _finite(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def _counts(cells: Sequence[Cell]) -> dict[str, int]:
    """Those that agree are independent, calibrated or echoes. An undocumented outcome fails the check."""
    counts = Counter(cells=len(cells))
    for cell in cells:
        counts[cell.status] += 1
        counts["undocumented"] += cell.status != cell.documented
        if cell.status == "agrees":
            counts["calibrated" if cell.calibrated else "echo" if cell.echo else "independent"] += 1
    return {key: counts[key] for key in _COUNTS}
