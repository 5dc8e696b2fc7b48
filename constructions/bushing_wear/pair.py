"""The shaft and bushing as plain floats, for the numerical part of the model."""

from collections.abc import Mapping
from dataclasses import dataclass, fields

from constructions.bushing_wear.as_printed import CORRECT, Variant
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
    variant: Variant = CORRECT

    @staticmethod
    def of(inputs: Mapping[str, Real | float], variant: Variant = CORRECT) -> "Pair":
        return Pair(**{name: float(value) for name, value in inputs.items()}, variant=variant)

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


def pair_inputs(s: Sketch) -> dict[str, Real]:
    """The inputs that make a `Pair`, by name."""
    return {field.name: s[field.name] for field in fields(Pair) if field.type is float}
