"""CPU time of a life in each wear method, beside plain Euler blocks on the same rates."""

import math
import time

import numpy as np

import geomkit
from constructions.bushing_wear import history as bushing
from constructions.bushing_wear.pair import Pair, pair_inputs
from constructions.bushing_wear.rates import revolution
from constructions.lobed_bearing import wear as lobed
from constructions.lobed_bearing.bearing import bearing_from, bearing_inputs, settings


def bushing_blocks(inputs):
    """Each block raises the drop by 1 %."""
    pair = Pair.of(pair_inputs(inputs.sketch("")))
    drop, thinned, n = pair.clearance * (1 / math.cos(pair.start_angle) - 1), 0, 0
    while drop < pair.wear_limit:
        now = revolution(pair, math.acos((pair.clearance + thinned) / (pair.clearance + drop)))
        block = min(0.01 * drop, 1.000001 * (pair.wear_limit - drop)) / now.sinking
        drop, thinned, n = drop + block * now.sinking, thinned + block * now.shaft_wear, n + block
    return n


def lobed_blocks(inputs):
    """500 blocks of equal wear of the bush."""
    turn = lobed.Turn(bearing_from(bearing_inputs(inputs.sketch("")) | settings(inputs)))
    wear, n, limit = np.zeros(turn.nodes + turn.period), 0, turn.bearing.wear_limit
    while (left := limit - wear[: turn.nodes].max()) > 1e-9:
        rates = turn.rates(n, wear)
        block = min(limit / 500, left) / rates[: turn.nodes].max()
        wear, n = wear + block * rates, n + block
    return n


def best_of_three(run):
    times = []
    for _ in range(3):
        bushing.history.cache_clear()
        lobed.history.cache_clear()
        lobed._seats_over_a_repeat.cache_clear()
        start = time.process_time()
        life = run()
        times.append(time.process_time() - start)
    return min(times), life


def compare(name, preset, blocks):
    method = geomkit.method(name)
    ours, life = best_of_three(lambda: float(method.sketch(preset=preset)["life"]))
    theirs, rough = best_of_three(lambda: blocks(method.values(preset=preset)))
    print(
        f"{name} {preset or 'default':<10} {ours:.2f} s with sketch, life {life:.6g}; "
        f"Euler blocks alone {theirs:.2f} s, off by {100 * (rough / life - 1):+.3f} %"
    )


if __name__ == "__main__":
    compare("bushing-wear", None, bushing_blocks)
    for preset in (None, *geomkit.method("lobed-bearing").presets):
        compare("lobed-bearing", preset, lobed_blocks)
