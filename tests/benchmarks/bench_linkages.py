"""A four-bar swept over 3,600 positions, beside the `mechanism` package. Each time includes stating it.

Run as `python -m tests.benchmarks.bench_linkages`.
"""

import mechanism
import numpy as np

from geomkit import Sketch, mechanics
from geomkit.mechanics import Pin
from tests.benchmarks.bench_sweep import best_of

CRANK, COUPLER, ROCKER, FRAME, OMEGA, ALPHA = 40, 75, 70, 90, 10, 40
ANGLES = np.arange(3600) / 10


def ours():
    s = Sketch()
    O, Q = s.point("O", 0, 0), s.point("Q", FRAME, 0)
    A = s.polar("A", O, CRANK, s.param("theta", 70, unit="deg"))
    B = s.meet("B", s.compass(A, radius=COUPLER), s.compass(Q, radius=ROCKER), left_of=(A, Q))
    mechanics.linkage(s, [(O, A), (A, B), (Q, B)], [Pin(O), Pin(Q)], (O, A), OMEGA, ALPHA)
    assert all(claim.verdict == "proved" for claim in s.claims)
    table = s.sweep(theta=ANGLES)
    return [table[f"linkage.{part}_B"] for part in ("vx", "vy", "ax", "ay")]


def theirs():
    O, A, B, Q = mechanism.get_joints("O A B Q")
    crank, coupler = mechanism.Vector((O, A), r=CRANK), mechanism.Vector((A, B), r=COUPLER)
    frame, rocker = mechanism.Vector((O, Q), r=FRAME, theta=0), mechanism.Vector((Q, B), r=ROCKER)
    mechanism.Mechanism(
        vectors=(crank, coupler, frame, rocker),
        origin=O,
        loops=lambda unknown, given: crank(given) + coupler(unknown[0]) - frame() - rocker(unknown[1]),
        pos=np.radians(ANGLES),
        vel=np.full(ANGLES.shape, OMEGA),
        acc=np.full(ANGLES.shape, ALPHA),
        guess=(np.array([1.1, 1.8]), np.ones(2), np.ones(2)),
    ).iterate()
    return [B.x_velocities, B.y_velocities, B.x_accelerations, B.y_accelerations]


if __name__ == "__main__":
    (own, found), (other, expected) = best_of(3, ours), best_of(3, theirs)
    np.testing.assert_allclose(found, expected, rtol=1e-5, atol=1e-2)
    print(f"geomkit {own:.3f} s, mechanism {other:.3f} s: {other / own:.1f} times as fast")
