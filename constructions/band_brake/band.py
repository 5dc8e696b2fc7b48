"""One band, by the equations: its layout from the inputs, its limits and its results."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from constructions.band_brake import model, spacing
from geomkit import (
    Inputs,
    Real,
    Sketch,
    Vector,
    atan2,
    cos,
    degrees,
    maximum,
    minimum,
    number,
    pi,
    sin,
    where,
)

MM_PER_M = 1000


@dataclass(frozen=True)
class Band:
    """`cotangents` and `pitches` are of chords 1 … n, and `chords` and `tensions` of 0 … n.

    Its numbers mean something only once `require_unlocked` and `require_wrap` have passed.
    """

    cotangents: Sequence[Real]
    pitches: Sequence[Real]
    chords: Sequence[Vector]
    tensions: Sequence[Real]
    loads: Sequence[Real]
    locking_ratio: Real

    @property
    def wrap(self) -> Real:
        return sum(self.pitches[:-1], number(0))

    @property
    def drag(self) -> Real:
        """The sum of the friction forces."""
        return self.tensions[-1] * self.chords[-1].x - self.tensions[0] * self.chords[0].x

    def require_unlocked(self, s: Sketch) -> None:
        _require_unlocked(s, self.cotangents[-1], self.locking_ratio, self.locking_ratio)

    def require_wrap(self, s: Sketch) -> None:
        s.require(
            self.wrap < 2 * pi,
            "the linings wrap {}° of the drum, and the limit is 360°. "
            "Use fewer linings or a smaller last pitch",
            degrees(self.wrap),
        )


def _require_unlocked(s: Sketch, end: Real, least: Real | int, locking_ratio: Real) -> None:
    """That uₙ, here `end`, exceeds `least` times the friction."""
    friction = s["friction"]
    s.require(
        end > friction * least,
        "the brake self-locks at chord 1, where half the pitch and the friction angle reach 90°. "
        "At a last pitch of {}° the friction must be below {}, and at friction {} the last pitch below {}°",
        degrees(spacing.pitch(end)),
        end / locking_ratio,
        friction,
        degrees(spacing.pitch(friction * locking_ratio)),
    )


def last_pitch(s: Sketch, inputs: Inputs) -> Real:
    """The given one, or the one that gives the total wrap."""
    if "total_wrap" not in s:
        given: Real = s["last_pitch"]
        return given
    count = inputs["linings"]
    return pitch_for_total(s, s["total_wrap"], [1] * (count - 1) + [0], inputs["spacing"])


def pitch_for_total(s: Sketch, total: Real, weights: Sequence[int], grading: str) -> Real:
    """The last pitch at which the pitches, each counted by its weight, add up to `total`."""
    count, friction = len(weights), s["friction"]
    reach = spacing.locking_total(friction, weights, grading)
    s.require(
        total < reach,
        f"the brake self-locks: at friction {{}}, {count} linings in {grading} spacing lock at a wrap of "
        "{}°, so {}° is out of reach. Use more linings or a smaller wrap",
        friction,
        degrees(reach),
        degrees(total),
    )
    mean = total / sum(weights)
    if grading == "uniform":
        return mean
    solve = partial(spacing.last_pitch_share, weights=weights, spacing=grading)
    return mean * s.numerical(solve, total, friction, tolerance=1e-12)


def lay_out(
    s: Sketch, last: Real, count: int, grading: str, *, entry: Real | None = None, erratum: str | None = None
) -> Band:
    """The band for a last pitch. `entry` stands in for the input `entry_pitch`."""
    friction, entry = s["friction"], s["entry_pitch"] if entry is None else entry
    end, ratio = cos(last / 2) / sin(last / 2), spacing.locking_ratio(count, grading)
    s.require(entry < pi, "entry_pitch must be below 180°")
    _require_unlocked(s, end, 1, ratio)  # if even the last chord locks, there is nothing to construct
    cotangents = spacing.cotangents(end, friction, count, grading)
    if erratum == "eq-11" and grading != "uniform":
        for j in reversed(range(count - 2)):
            cotangents[j] = spacing.earlier(cotangents[j + 2], cotangents[j + 1], friction)  # exchanged
            s.require(cotangents[j] > friction, f"as printed, the brake self-locks at chord {j + 1}")
    tight = Vector.polar(1, last / 2)
    pitches = [last if u is end else spacing.pitch(u) for u in cotangents]
    chords = [Vector.polar(1, entry / 2), *(tight if u is end else model.half_pitch(u) for u in cotangents)]
    tensions = model.tensions(chords, friction, s["slack_tension"])
    if erratum == "eq-13":
        for j, u in enumerate(cotangents):
            tensions[j + 1] = tensions[j] * (u + friction) / (u - friction)
    loads = model.normal_loads(chords, tensions)
    if erratum == "eq-2":
        loads = [load - 2 * T * chord.y for load, T, chord in zip(loads, tensions, chords, strict=False)]
    return Band(cotangents, pitches, chords, tensions, loads, ratio)


def add_results(s: Sketch, inputs: Inputs, band: Band) -> None:
    T0, torque = s["slack_tension"], s["drum_radius"] * band.drag / MM_PER_M
    s.result("pitches", [degrees(each) for each in band.pitches], unit="deg")
    s.result("tensions", list(band.tensions), unit="N")
    s.result("normal_loads", list(band.loads), unit="N")
    s.result("wrap", degrees(band.wrap), unit="deg")
    s.result("tension_ratio", band.tensions[-1] / T0)
    s.result("torque", torque, unit="N·m")
    _add_stop(s, band, inputs.as_printed)
    _add_marking_out(s, band, graded=inputs["spacing"] != "uniform")
    _add_margins(s, band)
    if "required_torque" in s:
        s.require(s["friction"] > 0, "with no friction, no tension gives the required torque")
        s.result("required_slack_tension", T0 * s["required_torque"] / torque, unit="N")


def _add_stop(s: Sketch, band: Band, erratum: str | None) -> None:
    T0, friction = s["slack_tension"], s["friction"]
    stop = model.Stop(band.chords[0].x, band.chords[-1].x, s["stiffness_ratio"], s["frequency_ratio"])
    # As f·ΣN, the drag is plainly zero with no friction, in floats too.
    drag = friction * sum(model.normal_loads(band.chords, band.tensions))
    stretching, sliding = stop.durations(drag / T0)
    start = s["stiffness_ratio"] if erratum == "start-time" else stop.start_time
    s.result("peak_tension", minimum(stop.free_peak * T0, band.tensions[-1]), unit="N")
    s.result("stop_time", start + stretching + (-sliding if erratum == "eq-18" else sliding))
    s.result("sliding_linings", sum(where(stop.free_peak * T0 >= T, 1, 0) for T in band.tensions[1:]))
    s.warn_if(friction <= 0, "With no friction the drum never stops, so there is no stop time.")


def _add_marking_out(s: Sketch, band: Band, *, graded: bool) -> None:
    R, friction, positions = s["drum_radius"], s["friction"], [number(0)]
    for each in band.pitches[:-1]:
        positions.append(positions[-1] + each)
    s.result("lining_angles", [degrees(each) for each in positions], unit="deg")
    s.result("chord_lengths", [2 * R * chord.y for chord in band.chords[1:-1]], unit="mm")
    if graded:
        entry = spacing.earlier(band.cotangents[0], band.cotangents[1], friction)
        s.result("equal_load_entry_pitch", degrees(spacing.pitch(entry)), unit="deg")
        s.warn_if(entry <= 0, "No entry pitch below 180° gives lining 1 the same load as the rest.")
    room = R * minimum(band.pitches[-2], 2 * pi - band.wrap)
    s.warn_if(
        s["lining_length"] > room,
        "The linings overlap: they are {} mm long, and the closest two are {} mm apart.",
        s["lining_length"],
        room,
    )


def _add_margins(s: Sketch, band: Band) -> None:
    friction, drift, locking = s["friction"], s["friction_drift"], band.cotangents[0]
    pressure = maximum(*band.loads) / (s["lining_length"] * s["lining_width"])
    s.result("lining_pressure", pressure, unit="MPa")
    s.warn_if(
        pressure > s["pressure_limit"],
        "The most loaded lining has a mean pressure of {} MPa, over the limit of {} MPa.",
        pressure,
        s["pressure_limit"],
    )
    s.result("locking_friction", locking)
    s.result("locking_margin", degrees(atan2(locking, 1) - atan2(friction, 1)), unit="deg")
    s.result("design_friction_limit", band.cotangents[-1] / band.locking_ratio)
    s.warn_if(
        friction * (1 + drift) >= locking,
        "Chord 1 self-locks at friction {}, which is within the drift of {} %.",
        locking,
        100 * drift,
    )
    for name, share in (("", 1), ("_low_friction", 1 - drift), ("_high_friction", 1 + drift)):
        s.result(f"load_spread{name}", 100 * model.load_spread(band.chords, friction * share), unit="%")
    s.result("load_spread_reversed", 100 * model.load_spread(band.chords, friction, reverse=True), unit="%")
