"""The shaft and bushing as plain floats, for the numerical part of the model."""

from dataclasses import dataclass, fields

from geomkit import Real, Sketch


@dataclass(frozen=True)
class Pair:
    """The inputs of the same names, in mm, N, MPa and radians."""

    shaft_radius: float
    diametral_clearance: float
    length: float
    load: float
    stable_pressure: float
    wear_limit: float
    start_angle: float
    bush_wear_at_zero: float
    bush_wear_at_stable: float
    bush_exponent: float
    shaft_wear_at_zero: float
    shaft_wear_at_stable: float
    shaft_exponent: float
    as_printed: str | None = None

    @staticmethod
    def numbers(sketch: Sketch) -> list[Real]:
        """The sketch's live numbers for these fields, in order."""
        return [sketch[each.name] for each in fields(Pair)[:-1]]

    @staticmethod
    def of(numbers: "list[Real] | tuple[float, ...]", as_printed: str | None = None) -> "Pair":
        values = dict(zip((each.name for each in fields(Pair)[:-1]), map(float, numbers), strict=True))
        return Pair(**values, as_printed=as_printed)

    @property
    def clearance(self) -> float:
        """ε, the radial clearance."""
        return self.diametral_clearance / 2

    @property
    def line_load(self) -> float:
        return self.load / self.length

    @property
    def bush_rise(self) -> float:
        """B1·pg^ν1. The laws are written in p/pg, which keeps their powers in range."""
        return self.bush_wear_at_stable - self.bush_wear_at_zero

    @property
    def shaft_rise(self) -> float:
        return self.shaft_wear_at_stable - self.shaft_wear_at_zero
