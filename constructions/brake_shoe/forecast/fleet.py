"""The forecasts of all the shoes in one file."""

from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from constructions.brake_shoe.forecast.curves import Curves
from constructions.brake_shoe.forecast.fitting import ShoeForecast, forecast_shoe
from constructions.brake_shoe.forecast.model import Shoe
from constructions.brake_shoe.forecast.readings import Readings
from geomkit import InputError, Inputs
from geomkit.publish.written import Progress


@dataclass(frozen=True)
class Fleet:
    """`forecasts` has the first one due first. `refused` gives the reason for each shoe that has none."""

    curves: Curves
    forecasts: list[ShoeForecast]
    refused: dict[str | None, str]

    def warnings(self) -> list[str]:
        return [
            *(f"{_called(name)}no forecast, since {reason}" for name, reason in self.refused.items()),
            *(_called(made.readings.name) + warning for made in self.forecasts for warning in made.warnings),
        ]

    def chosen(self, name: str | None) -> ShoeForecast:
        """That of the shoe of this name, or else the first one due."""
        named = {made.readings.name: made for made in self.forecasts}
        if name is None or name in named:
            return self.forecasts[0] if name is None else named[name]
        if name in self.refused:
            raise InputError(f"{_called(name)}{self.refused[name]}")
        close = get_close_matches(str(name), list(filter(None, named)), n=1)
        hint = f" Did you mean {close[0]!r}?" if close else ""
        raise InputError(f"The file has no shoe {name!r}.{hint}")


def fit_fleet(path: Path, shoes: list[Readings], inputs: Inputs, limit: float, progress: Progress) -> Fleet:
    fleet = Fleet(Curves(Shoe(inputs)), [], {})
    progress(0, len(shoes), "")
    for done, readings in enumerate(shoes, 1):
        try:
            fleet.forecasts.append(forecast_shoe(readings, fleet.curves, limit))
        except InputError as error:
            fleet.refused[readings.name] = str(error)
        progress(done, len(shoes), readings.name or "")
    if not fleet.forecasts:
        name, reason = next(iter(fleet.refused.items()))
        others = " No other shoe has a forecast either." if len(shoes) > 1 else ""
        raise InputError(f"{path}: {_called(name)}{reason}{others}")
    fleet.forecasts.sort(key=lambda made: made.remaining_km)
    return fleet


def _called(name: str | None) -> str:
    return "" if name is None else f"shoe {name!r}: "
