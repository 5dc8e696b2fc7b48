"""The results and warnings that are calculated from the band, and not measured on the drawing."""

from itertools import accumulate

from constructions.band_brake import model
from constructions.band_brake.as_printed import Variant
from constructions.band_brake.band import Band
from constructions.common import MM_PER_M
from geomkit import Sketch, atan2, degrees, maximum, minimum, number, where


def add_results(s: Sketch, band: Band, variant: Variant) -> None:
    T0, M = band.T[0], s["drum_radius"] * band.drag / MM_PER_M
    s.result("pitches", [degrees(beta) for beta in band.beta.values()], unit="deg")
    s.result("tensions", band.T, unit="N")
    s.result("normal_loads", list(band.N.values()), unit="N")
    s.result("wrap", degrees(band.wrap), unit="deg")
    s.result("tension_ratio", band.T[band.n] / T0)
    s.result("torque", M, unit="N·m")
    _add_stop(s, band, variant)
    _add_marking_out(s, band)
    _add_margins(s, band)
    if "required_torque" in s:
        s.require(band.f > 0, "with no friction, no tension gives the required torque")
        s.result("required_slack_tension", T0 * s["required_torque"] / M, unit="N")


def _add_stop(s: Sketch, band: Band, variant: Variant) -> None:
    T, peak = band.T, band.stop.free_peak * band.T[0]
    # As f·ΣN, the drag is plainly zero with no friction, in floats too.
    drag = band.f * sum(model.normal_loads(band.chords, T))
    stretching, sliding = band.stop.durations(drag / T[0])
    s.result("peak_tension", minimum(peak, T[band.n]), unit="N")
    s.result("stop_time", variant.start_time(band.stop) + stretching + variant.slip_time(sliding))
    s.result("sliding_linings", sum(where(peak >= T_i, 1, 0) for T_i in T[1:]))
    s.warn_if(band.f <= 0, "With no friction the drum never stops, so there is no stop time.")


def _add_marking_out(s: Sketch, band: Band) -> None:
    R, length = s["drum_radius"], s["lining_length"]
    positions = accumulate(band.inner_pitches, initial=number(0))
    s.result("lining_angles", [degrees(position) for position in positions], unit="deg")
    s.result("chord_lengths", [2 * R * chord.y for chord in band.chords[1:-1]], unit="mm")
    if band.is_graded:
        u_0 = model.earlier_cotangent(band.u[1], band.u[2], band.f)
        s.result("equal_load_entry_pitch", degrees(model.pitch(u_0)), unit="deg")
        s.warn_if(u_0 <= 0, "No entry pitch below 180° gives lining 1 the same load as the rest.")
    overlap = "The linings overlap: they are {} mm long, and the closest two are {} mm apart."
    s.warn_if(length > R * band.closest, overlap, length, R * band.closest)


def _add_margins(s: Sketch, band: Band) -> None:
    f, drift, locking = band.f, s["friction_drift"], band.u[1]
    pressure = maximum(*band.N.values()) / (s["lining_length"] * s["lining_width"])
    s.result("lining_pressure", pressure, unit="MPa")
    overloaded = "The most loaded lining has a mean pressure of {} MPa, over the limit of {} MPa."
    s.warn_if(pressure > s["pressure_limit"], overloaded, pressure, s["pressure_limit"])
    s.result("locking_friction", locking)
    s.result("locking_margin", degrees(atan2(locking, 1) - atan2(f, 1)), unit="deg")
    s.result("design_friction_limit", band.u[band.n] / model.locking_ratio(band.n, band.spacing))
    may_lock = "Chord 1 self-locks at friction {}, which is within the drift of {} %."
    s.warn_if(f * (1 + drift) >= locking, may_lock, locking, 100 * drift)
    for suffix, share in (("", 1), ("_low_friction", 1 - drift), ("_high_friction", 1 + drift)):
        s.result(f"load_spread{suffix}", 100 * model.load_spread(band.chords, f * share), unit="%")
    s.result("load_spread_reversed", 100 * model.load_spread(band.chords, f, reverse=True), unit="%")
