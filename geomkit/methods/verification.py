"""Every printed number of some methods against its recomputed value, as plain data."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

from geomkit.errors import InputError
from geomkit.methods.method import Method, method
from geomkit.methods.printed import Cell
from geomkit.methods.targets import one_or_many

_COUNTS = ("cells", "agrees", "independent", "calibrated", "echo", "misprint", "unexplained", "undocumented")


def verify(methods: str | Method | Iterable[str | Method] | None = None) -> dict[str, Any]:
    """Checks every number that the papers print against its recomputed value, as `geomkit verify` does.

    `methods` is a `Method` or its name, or a list of them, and by default all that are installed.
    It returns what the command prints with --json: "cells", "errata", counts for each of the "methods", and
    their "summary". An erratum's "kind" is "misprint", "approximation" or "reading".
    The check has failed if any outcome is "undocumented".

    >>> from geomkit import verify
    >>> verify("brake-shoe")["summary"]["undocumented"]
    0
    """
    asked = one_or_many(methods)
    if not all(isinstance(paper, str | Method) for paper in asked) or (not asked and methods is not None):
        raise InputError(f"verify takes one or more methods, or their names, not {methods!r}.")
    papers = [method(paper) if isinstance(paper, str) else paper for paper in asked]
    cells = {paper.name: list(paper.printed()) for paper in papers}
    return {
        "cells": [cell_report(name, cell) for name, found in cells.items() for cell in found],
        "errata": [{"method": paper.name, **asdict(erratum)} for paper in papers for erratum in paper.errata],
        "methods": [
            {
                "name": paper.name,
                "source": paper.source,
                "about_printed": paper.about_printed,
                "tables": _counts([cell for cell in cells[paper.name] if cell.table != "text"]),
                "text": _counts([cell for cell in cells[paper.name] if cell.table == "text"]),
            }
            for paper in papers
        ],
        "summary": _counts([cell for found in cells.values() for cell in found]),
    }


def cell_report(method_name: str, cell: Cell) -> dict[str, Any]:
    return {
        "method": method_name,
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
