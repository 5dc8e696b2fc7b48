"""The bearing's life and its warnings, as live numbers of a sketch."""

import math
from functools import partial

from constructions.lobed_bearing.bearing import Bearing, Counts
from geomkit import Inputs, Real, Sketch

PROFILE_SAMPLES = 144
_UNREACHED = {
    "no wear": "the friction stress is then nowhere above the wear thresholds, so the life is infinite",
    "revolutions": "the search stops at max_revolutions",
    "shaft": "by then the shaft has lost a tenth of its radius",
    "blocks": "the pressure hovers at the wear threshold, and the search stops at its limit of blocks",
}


def _wear_out(counts: Counts, *numbers: float) -> list[float]:
    import numpy as np

    from constructions.lobed_bearing.wear import history

    bearing = Bearing.of(numbers, counts)
    found = history(bearing)
    states, last = found.states, found.states[-1]
    lobe = bearing.contours.shaft_out_of_round
    at_life = 1 if found.ending == "limit" else math.nan
    places = np.arange(PROFILE_SAMPLES) / PROFILE_SAMPLES
    return [
        found.life,
        at_life * last.shaft.max(),
        at_life * last.peak,
        last.revolutions,
        last.bush.max(),
        last.shaft.max() / lobe if lobe else 0,
        math.degrees(max(each.widest for each in states)),
        math.degrees(min(each.narrowest for each in states)),
        math.degrees(max(each.overlap for each in states)),
        *(found.ending == each for each in _UNREACHED),
        *np.interp(places, np.arange(len(last.bush)) / len(last.bush), last.bush, period=1),
    ]


def add_life(s: Sketch, inputs: Inputs) -> list[Real]:
    """Declares the results and warnings of the wear. Returns the bush's last wear at evenly spread θ."""
    count = 9 + len(_UNREACHED) + PROFILE_SAMPLES
    life, shaft_wear, peak, revolutions, bush, blunting, widest, narrowest, overlap, *rest = s.numerical(
        partial(_wear_out, Counts.of(inputs)), *Bearing.numbers(s), count=count, tolerance=1e-4
    )
    s.result("life", life, unit="rev")
    s.result("hours", life / (60 * s["rpm"]), unit="h")
    s.result("shaft_wear", shaft_wear, unit="mm")
    s.result("final_pressure", peak, unit="MPa")

    for ended, reason in zip(rest, _UNREACHED.values(), strict=False):
        unreached = f"Wear limit not reached: the bush has lost {{}} mm after {{}} revolutions, and {reason}."
        s.warn_if(ended > 0.5, unreached, bush, revolutions)
    s.warn_if(
        widest > 20,
        "A contact's half-angle reaches {}°. Above 20°, (6) to (12) understate the peak by 4 % or more.",
        widest,
    )
    s.warn_if(widest > 89.9, "The contours conform so closely that a half-angle is capped at 90°.")
    s.warn_if(overlap > 0, "Two contact areas overlap by up to {}°, but are treated as separate.", overlap)
    s.warn_if(
        blunting > 0.2,
        "The shaft wears by {} mm, over a fifth of its {} mm out-of-roundness. The model keeps the unworn "
        "contours, so this life is no design value.",
        blunting * s["shaft_out_of_round"],
        s["shaft_out_of_round"],
    )
    s.warn_if(
        narrowest < 3 * 360 / inputs["intervals"],
        "A contact's half-angle falls to {}°, under three intervals. Raise intervals to resolve it.",
        narrowest,
    )
    return rest[-PROFILE_SAMPLES:]
