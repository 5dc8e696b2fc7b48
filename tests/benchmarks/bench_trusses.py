"""CPU milliseconds to state and solve a Warren truss with free joints, beside anaStruct."""

import gc
import time
from dataclasses import replace

from anastruct import SystemElements

from tests.mechanics.truss_cases import warren


def by_anastruct(case):
    system = SystemElements()
    for a, b in case.bars:
        system.add_truss_element([case.joints[a], case.joints[b]])
    pin, roller = (system.find_node_id(case.joints[name]) for name, _ in case.supports)
    system.add_support_hinged(pin)
    system.add_support_roll(roller)
    for name, size, _ in case.loads:
        system.point_load(system.find_node_id(case.joints[name]), Fy=-size)
    system.solve()
    yield


def by_geomkit(case):
    """It pauses when the truss is built, when every claim has its verdict, and when each has its scope."""
    s, _ = case.build()
    yield
    assert all(claim.verdict == "proved" for claim in s.claims)
    yield
    assert all(claim.scope for claim in s.claims)
    yield


def best(solve, case, runs):
    """The least time up to each pause."""
    times = []
    for _ in range(runs):
        gc.collect()
        began = time.process_time()
        times.append([1000 * (time.process_time() - began) for _ in solve(case)])
    return [min(column) for column in zip(*times, strict=True)]


def main():
    for title, most in (
        ("One load", 1),
        ("Eight loads: the reactions are drawn", 8),
        ("A load on each top joint: they are calculated", None),
    ):
        print(title)
        print(f"{'bars':>5} {'anaStruct':>10} {'built':>8} {'judged':>8} {'with scopes':>12} {'ratio':>6}")
        judged_in = {}
        for bars, runs in ((41, 9), (401, 2)):
            case = replace(whole := warren(bars), loads=whole.loads[:most])
            (peer,), (built, judged, scoped) = (
                best(solve, case, runs) for solve in (by_anastruct, by_geomkit)
            )
            print(f"{bars:5} {peer:10.1f} {built:8.1f} {judged:8.1f} {scoped:12.1f} {judged / peer:6.1f}")
            judged_in[bars] = judged
        print(f"401 bars cost {judged_in[401] / judged_in[41]:.1f} times 41")


if __name__ == "__main__":
    main()
