"""What the solvers of `seating` and `wear` find, as numbers of a sketch, which follow a change of inputs."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from constructions.lobed_bearing.bearing import bearing_from, bearing_inputs, contour_inputs, settings
from geomkit import Inputs, Point, Real, Sketch

FITS = "d = 0 (in mm, where d is how deep the shaft cuts into the bore elsewhere, if it touches here)"
_ROOM_CORNERS = 60
_PROFILE_SAMPLES = 144
# Of the area with the last revolution's highest peak. Forces are shares of N and depths are shares of ε,
# since a sketch's tolerance is absolute for a small number.
_HARDEST = "shaft_angle", "normal", "force", "other_push", "h1", "h2"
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


def trespass(s: Sketch, inputs: Inputs, alpha2: Real, theta: Real) -> Real:
    """How far the shaft would cut into the bore elsewhere, if it touched with the normal θ."""
    from constructions.lobed_bearing import seating

    given = {"shaft_angle": alpha2, "normal": theta, **contour_inputs(s)}
    return s.numerical(partial(seating.trespass, **settings(inputs)), given=given)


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

    from constructions.lobed_bearing.seating import first_greatest
    from constructions.lobed_bearing.wear import Turn, history

    bearing = bearing_from(values)
    found, delta2 = history(bearing), bearing.contours.shaft_out_of_round
    last, at_life = found.states[-1], 1 if found.ending == "limit" else math.nan
    places, nodes = (np.arange(count) / count for count in (_PROFILE_SAMPLES, len(last.bush)))
    turn = Turn(bearing)
    area = turn.hardest_pressed(wear := turn.wear_of(last))
    others = (turn.position == turn.position[area]) & (np.arange(len(turn.position)) != area)
    hardest = (
        turn.position[area] * turn.pitch,
        turn.normal[area],
        turn.force[area] / bearing.line_load,
        turn.force[others] @ np.cos(turn.normal[others]) / bearing.line_load,
        *(depths[area] / bearing.contours.radial_clearance for depths in turn.depths(wear)),
    )
    return {
        **{name: at_life * value for name, value in zip(_HARDEST, hardest, strict=True)},
        "turns": at_life * turn.turns_over(int(first_greatest(last.bush))),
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


def _summed_again(**values: Any) -> dict[str, float]:
    from constructions.lobed_bearing.wear import Turn, history

    bearing = bearing_from(values)
    turn, found = Turn(bearing), history(bearing)
    wear, area = turn.summed_again(found.states), turn.hardest_pressed(turn.wear_of(found.states[-1]))
    h1, h2 = (depths[area] for depths in turn.depths(wear))
    sums = {"bush_wear": wear[: turn.nodes].max(), "shaft_wear": wear[turn.nodes :].max(), "h1": h1, "h2": h2}
    return sums if found.ending == "limit" else dict.fromkeys(sums, math.nan)


class Life(NamedTuple):
    """What the solver `found`, and its depths of wear summed `again` by another rule, for the residuals."""

    found: Mapping[str, Real]
    again: Mapping[str, Real]
    profile: Sequence[Real]  # the bush's last wear, at evenly spread θ


def life(s: Sketch, inputs: Inputs) -> Life:
    """Follows the wear to its end, and warns of what it runs into."""
    results = "life", "shaft_wear", "final_pressure", "turns", *_HARDEST
    checks = "searched", "bush_wear", "blunting", "widest", "narrowest", "overlap", *_UNREACHED
    given, fixed, profile = bearing_inputs(s), settings(inputs), ("profile", _PROFILE_SAMPLES)
    found = s.numerical(
        partial(_wear_out, **fixed), given=given, find=[*results, *checks, profile], tolerance=1e-4
    )
    sums = "bush_wear", "shaft_wear", "h1", "h2"
    again = s.numerical(partial(_summed_again, **fixed), given=given, find=sums, tolerance=1e-4)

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
    return Life(found, again, found["profile"])
