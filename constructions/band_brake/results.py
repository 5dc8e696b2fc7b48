"""The results that are lists or have no short formula, and the warnings."""

from itertools import accumulate

from constructions.band_brake import model
from constructions.band_brake.band import Band
from geomkit import Sketch, degrees, number, where


def add_results(s: Sketch, band: Band) -> None:
    s.result("pitches", [degrees(beta) for beta in band.beta.values()], unit="deg")
    s.result("tensions", band.T, unit="N")
    s.result("normal_loads", list(band.N.values()), unit="N")
    s.result("sliding_linings", sum(where(s["free_peak_tension"] >= T, 1, 0) for T in band.T[1:]))
    s.warn_if(band.f <= 0, "With no friction the drum never stops, so there is no stop time.")
    _add_marking_out(s, band)
    _add_margins(s, band)


def _add_marking_out(s: Sketch, band: Band) -> None:
    R, length = s["drum_radius"], s["lining_length"]
    positions = accumulate(band.inner_pitches, initial=number(0))
    s.result("lining_angles", [degrees(position) for position in positions], unit="deg")
    s.result("chord_lengths", [2 * R * chord.y for chord in band.chords[1:-1]], unit="mm")
    overlap = "The linings overlap: they are {} mm long, and the closest two are {} mm apart."
    s.warn_if(length > R * band.closest, overlap, length, R * band.closest)


def _add_margins(s: Sketch, band: Band) -> None:
    f, drift, locking = band.f, s["friction_drift"], band.u[1]
    pressure = s["lining_pressure"]
    overloaded = "The most loaded lining has a mean pressure of {} MPa, over the limit of {} MPa."
    s.warn_if(pressure > s["pressure_limit"], overloaded, pressure, s["pressure_limit"])
    may_lock = "Chord 1 self-locks at friction {}, which is within the drift of {} %."
    s.warn_if(f * (1 + drift) >= locking, may_lock, locking, 100 * drift)
    for suffix, friction, about in (
        ("", f, "how far the least load falls short of the greatest, lining 1 apart"),
        ("_low_friction", f * (1 - drift), "the same, with f at the low end of its drift"),
        ("_high_friction", f * (1 + drift), "the same, with f at the high end of its drift"),
        ("_reversed", f, "the same, with the drum turning the other way"),
    ):
        spread = model.load_spread(band.chords, friction, reverse=suffix == "_reversed")
        s.calculate(f"load_spread{suffix}", 100 * spread, unit="%", about=about, cites="ours")
