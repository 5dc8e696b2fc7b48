"""The forecast of wear that the paper promises. The model is ours, and no field data has validated it."""

import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Unpack

from constructions.brake_shoe.forecast.figure import fitted, thickness_limit
from geomkit import GeomkitWarning, InputError, SaveOptions
from geomkit.api.artwork import artwork_of
from geomkit.api.options import StrPath, check_option_names, files_in
from geomkit.formats.files import checked_path, protecting
from geomkit.formats.registry import page_format_names
from geomkit.methods.method import adopt
from geomkit.methods.targets import Target

__all__ = ["Forecast", "forecast"]

_TABLE = "forecast.csv"


@dataclass(frozen=True)
class Forecast:
    """`data` is what `geomkit forecast --json` prints, and `text` what it prints otherwise.

    `data` has the figures of the first shoe due, those of all the "shoes", and their "warnings".
    `files` are those that were written.
    """

    data: dict[str, Any]
    text: str = field(repr=False)
    files: tuple[Path, ...]


class UnreadColumnsWarning(GeomkitWarning):
    """A table has columns that the forecast doesn't use."""


def forecast(
    file: StrPath,
    out: StrPath | None = None,
    *,
    format: str | Sequence[str] = "svg",
    shoe: str | None = None,
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    progress: Callable[[int, int, str], object] | None = None,
    **options: Unpack[SaveOptions],
) -> Forecast:
    """Fits the wear model to measured thicknesses, and finds the distance left, as `geomkit forecast` does.

    `file` is a CSV or .xlsx table with the columns distance (km), top and bottom (mm), and perhaps middle and
    shoe. Given a folder `out`, it writes forecast.csv there, and draws `shoe` (by default the first one due)
    as fig-07 in each `format`. The other keywords are as in `geomkit.write_figures`.
    A shoe that can't be fitted is listed with the reason. If none can, it raises `InputError`.

    >>> from constructions.brake_shoe.forecast import forecast
    >>> from geomkit import write_table
    >>> write_table("wear.csv", {"distance": [0, 20000, 40000], "top": [65, 59, 53], "bottom": [65, 62, 59]})
    >>> round(forecast("wear.csv").data["line_limit_km"])
    183333
    """
    from constructions.brake_shoe.forecast import report
    from constructions.brake_shoe.forecast.fleet import fit_fleet
    from constructions.brake_shoe.forecast.readings import read_shoes
    from geomkit import write_table
    from geomkit.publish.written import checked_progress

    check_option_names(options)
    target = Target.of("brake-shoe", inputs, preset, params)
    method, values = target.method, target.values
    assert method is not None and values is not None
    path, folder, formats = checked_path(file), None if out is None else checked_path(out), _formats(format)
    if folder and (folder / _TABLE).resolve() == path.resolve():
        raise InputError(f"The forecast would overwrite {path}. Choose another folder for --out.")
    limit = thickness_limit(values)
    shoes, ignored = read_shoes(path)
    if ignored:
        message = f"Columns not read: {', '.join(map(repr, ignored))}."
        warnings.warn(message, UnreadColumnsWarning, stacklevel=2)
    fleet = fit_fleet(path, shoes, values, limit, checked_progress(progress))
    drawn, files = fleet.chosen(shoe), []
    if folder:
        files = [folder / _TABLE, *(folder / f"fig-07.{name}" for name in formats)]
        plate = fitted(drawn, fleet.curves, limit)
        adopt(artwork_of(plate), method)
        with protecting([path, params, *files_in(options)]):
            for figure in files[1:]:
                plate.save(figure, **options)
            write_table(files[0], report.columns(fleet))
    return Forecast(report.document(fleet, values), report.text(fleet, limit), tuple(files))


def _formats(asked: str | Sequence[str]) -> list[str]:
    listed = asked if isinstance(asked, list | tuple | set) else str(asked).split(",")
    names = [str(name).strip().lower() for name in listed]
    for name in names:
        if name not in page_format_names():
            raise InputError(f"Unknown format {name!r}. There are: {', '.join(page_format_names())}.")
    return list(dict.fromkeys(names))
