"""What the solvers of `seating` and `wear` find, as numbers of a sketch, which follow a change of inputs."""

import math
from functools import partial
from typing import Any

from constructions.lobed_bearing.bearing import bearing_from, bearing_inputs, contour_inputs, settings
from geomkit import Inputs, Point, Real, Sketch

_ROOM_CORNERS = 60
_PROFILE_SAMPLES = 144
_UNREACHED = {  # by the ending of the history
    "no wear": "the friction stress is then nowhere above the wear thresholds, so the life is infinite",
    "revolutions": "the search stops at max_revolutions",
    "shaft": "by then the shaft has lost a tenth of its radius",
    "blocks": "the pressure hovers at the wear threshold, and the search stops at its limit of blocks",
}


def seat(s: Sketch, inputs: Inputs, alpha2: Real) -> dict[str, Real]:
    """The normals `theta1` and `theta2`, and `bridges`, which is positive for two areas.

    With one area, both normals are 0.
    """
    from constructions.lobed_bearing.seating import seat_at

    solve, given = partial(seat_at, **settings(inputs)), {"shaft_angle": alpha2, **contour_inputs(s)}
    return s.numerical(solve, given=given, find=["theta1", "theta2", "bridges"], tolerance=1e-10)


def room_edge(s: Sketch, inputs: Inputs) -> list[Point]:
    """Points round the region where the shaft's centre fits, with the bore's centre as the origin."""
    from constructions.lobed_bearing.seating import room_corners

    names = [f"corner {i}" for i in range(_ROOM_CORNERS)]
    solve = partial(room_corners, names, **settings(inputs))
    given = {"shaft_angle": s["shaft_angle"], **contour_inputs(s)}
    corners = s.numerical(solve, given=given, find=[(name, 2) for name in names], tolerance=1e-5)
    return [Point(across, -down) for across, down in corners.values()]


def _wear_out(**values: Any) -> dict[str, object]:
    import numpy as np

    from constructions.lobed_bearing.wear import history

    bearing = bearing_from(values)
    found, delta2 = history(bearing), bearing.contours.shaft_out_of_round
    last, at_life = found.states[-1], 1 if found.ending == "limit" else math.nan
    places, nodes = (np.arange(count) / count for count in (_PROFILE_SAMPLES, len(last.bush)))
    return {
        "life": found.life,
        "shaft_wear": at_life * last.shaft.max(),
        "final_pressure": at_life * last.peak,
        "searched": last.revolutions,
        "bush_wear": last.bush.max(),
        "blunting": last.shaft.max() / delta2 if delta2 else 0,
        "widest": math.degrees(max(state.widest for state in found.states)),
        "narrowest": math.degrees(min(state.narrowest for state in found.states)),
        "overlap": math.degrees(max(state.overlap for state in found.states)),
        **{ending: found.ending == ending for ending in _UNREACHED},
        "profile": np.interp(places, nodes, last.bush, period=1),
    }


def add_life(s: Sketch, inputs: Inputs) -> list[Real]:
    """Declares the results and warnings of the wear. Returns the bush's last wear at evenly spread θ."""
    results = "life", "shaft_wear", "final_pressure"
    checks = "searched", "bush_wear", "blunting", "widest", "narrowest", "overlap", *_UNREACHED
    found = s.numerical(
        partial(_wear_out, **settings(inputs)),
        given=bearing_inputs(s),
        find=[*results, *checks, ("profile", _PROFILE_SAMPLES)],
        tolerance=1e-4,
    )
    s.result("life", found["life"], unit="rev")
    s.result("hours", found["life"] / (60 * s["rpm"]), unit="h")
    s.result("shaft_wear", found["shaft_wear"], unit="mm")
    s.result("final_pressure", found["final_pressure"], unit="MPa")

    for ending, reason in _UNREACHED.items():
        unreached = f"Wear limit not reached: the bush has lost {{}} mm after {{}} revolutions, and {reason}."
        s.warn_if(found[ending] > 0.5, unreached, found["bush_wear"], found["searched"])
    wide = "A contact's half-angle reaches {}°. Above 20°, (6) to (12) understate the peak by 4 % or more."
    s.warn_if(found["widest"] > 20, wide, found["widest"])
    s.warn_if(found["widest"] > 89.9, "The contours conform so closely that a half-angle is capped at 90°.")
    overlapping = "Two contact areas overlap by up to {}°, but are treated as separate."
    s.warn_if(found["overlap"] > 0, overlapping, found["overlap"])
    blunt = (
        "The shaft wears by {} mm, over a fifth of its {} mm out-of-roundness. The model keeps the unworn "
        "contours, so this life is no design value."
    )
    delta2 = s["shaft_out_of_round"]
    s.warn_if(found["blunting"] > 0.2, blunt, found["blunting"] * delta2, delta2)
    narrow = "A contact's half-angle falls to {}°, under three intervals. Raise intervals to resolve it."
    s.warn_if(found["narrowest"] < 3 * 360 / inputs["intervals"], narrow, found["narrowest"])
    return list(found["profile"])
