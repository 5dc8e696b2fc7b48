"""The classic families of trusses at any size, and as a drawing program's file would give them."""

import math
import random
from itertools import pairwise

from tests.mechanics.truss_cases import PIN, UP, Case


def drawn(chains, supports, loads):
    """From chains of places, which are rounded only to tell which are one joint."""
    joints = {}

    def name(place):
        return joints.setdefault(tuple(round(x, 6) for x in place), (str(len(joints) + 1), place))[0]

    pairs = (tuple(sorted(map(name, pair))) for chain in chains for pair in pairwise(chain))
    bars = [pair for pair in dict.fromkeys(pairs) if pair[0] != pair[1]]
    held = [(name(place), way) for place, way in supports]
    return Case(dict(joints.values()), bars, held, [(name(place), *rest) for place, *rest in loads])


def span(chains, low, loaded):
    return drawn(chains, [(low[0], PIN), (low[-1], UP)], [(place, 10, (0, -1)) for place in loaded])


def pratt(n, height=lambda t: 3.2, rising=False):
    low = [(3 * i, 0) for i in range(n + 1)]
    top = [low[0], *((3 * i, height(i / n)) for i in range(1, n)), low[-1]]
    slants = [
        (top[i], low[i + 1]) if (2 * i < n) != rising else (low[i], top[i + 1]) for i in range(1, n - 1)
    ]
    return span([low, top, *zip(low, top, strict=True), *slants], low, top[1:-1] if rising else low[1:-1])


def howe(n):
    return pratt(n, lambda t: 1.5 * n * min(t, 1 - t), rising=True)


def bowstring(n):
    return pratt(n, lambda t: 2.4 * n * t * (1 - t))


def parker(n):
    return pratt(n, lambda t: 2 + 2.5 * math.sin(math.pi * t))


def k_truss(n):
    low, mid, top = ([(3 * i, y) for i in range(n + 1)] for y in (0, 2, 4))
    chains = [low, [low[0], *top[1:-1], low[-1]], (low[n // 2], top[n // 2])]
    for i, j in ((i, i + (1 if 2 * i < n else -1)) for i in range(1, n) if 2 * i != n):
        chains += [(low[i], mid[i], top[i]), (low[j], mid[i], top[j])]
    return span(chains, low, low[1:-1])


def baltimore(n):
    low, top = [(2 * i, 0) for i in range(2 * n + 1)], [(4 * i, 4) for i in range(1, n)]
    chains = [low, top, *((place, (place[0], 0)) for place in top)]
    for i in range(n):
        x, side = 4 * i + 2, 2 * (1 if (2 * i < n) == (0 < i < n - 1) else -1)
        chains += [((x - side, 4), (x, 2), (x + side, 0)), ((x, 0), (x, 2), (x - side, 0))]
    return span(chains, low, low[1:-1])


def roof(half, rafter, tie=()):
    """The left half, mirrored about the ridge."""
    chains = [rafter, *half]
    mirrored = [[(2 * rafter[-1][0] - x, y) for x, y in chain] for chain in chains]
    ties = [(place, (2 * rafter[-1][0] - place[0], place[1])) for place in tie]
    return span(chains + mirrored + ties, [rafter[0], mirrored[0][0]], rafter[1:] + mirrored[0][1:-1])


def fink(_):
    r, a, b, m = [(2 * i, i) for i in range(5)], (2.5, 0), (5, 0), (6.5, 2)
    return roof([(r[0], a, b, m, r[4]), (r[1], a, r[2], b), (r[2], m, r[3])], r, [b])


def fan(n):
    r, foot = [(6 * i / n, 3.5 * i / n) for i in range(n + 1)], (4, 0)
    return roof([(place, foot) for place in r], r, [foot])


def scissors(_):
    r, cross = [(0, 0), (3, 2.5), (6, 5)], (6, 5 / 3)
    return roof([(r[0], cross, r[1]), (cross, r[2])], r)


def ladder(left, right):
    return [left, right, [place for pair in zip(left, right, strict=True) for place in pair][1:]]


def tower(n):
    left, right = ([(side * (2 - 1.4 * i / n), 2.5 * i) for i in range(n + 1)] for side in (-1, 1))
    wind = [(place, 2 + i, (1, 0)) for i, place in enumerate(left[1:])]
    return drawn(ladder(left, right), [(left[0], PIN), (right[0], PIN)], [*wind, (right[-1], 20, (0, -1))])


def jib(n):
    top, low = ([(10 * i / n, y + (6 - y) * i / n) for i in range(n + 1)] for y in (2.5, 0))
    chains = [*ladder(top[:-1], low[:-1]), (top[-2], top[-1], low[-2])]
    return drawn(chains, [(top[0], PIN), (low[0], PIN)], [(top[-1], 30, (0, -1))])


def arch(n):
    turns = [math.pi * i / (2 * n) for i in range(2 * n + 1)]
    low = [(-8 * math.cos(t), 6 * math.sin(t)) for t in turns]
    top = [(-9.8 * math.cos((a + b) / 2), 7.8 * math.sin((a + b) / 2)) for a, b in pairwise(turns)]
    web = [*(place for pair in zip(low, top, strict=False) for place in pair), low[-1]]
    return drawn(
        [low, web, top[:n], top[n:]], [(low[0], PIN), (low[-1], PIN)], [(p, 10, (0, -1)) for p in top]
    )


def gerber(n):
    web = [(2 * i, 2.5 * (i % 2)) for i in range(4 * n + 1)]
    low, top = web[::2], web[1::2]
    held = [(low[0], PIN), (low[n], UP), (low[-1], UP)]
    return drawn([web, low, top[: n + 1], top[n + 1 :]], held, [(p, 10, (0, -1)) for p in top])


def crossed(n):
    """Each panel has both its diagonals, and only the first has a post."""
    low, top = ([(3 * i, y + (y and 0.3 * i * (n - i) / n)) for i in range(n + 1)] for y in (0, 3))
    slants = [*zip(low, top[1:], strict=False), *zip(top, low[1:], strict=False)]
    return span([low, top, (low[0], top[0]), *slants], low, top)


FAMILIES = (
    pratt,
    howe,
    bowstring,
    parker,
    k_truss,
    baltimore,
    fink,
    fan,
    scissors,
    tower,
    jib,
    arch,
    gerber,
    crossed,
)


def from_a_file(case, scale=1.0, *, flipped=False, windy=False):
    """Far from the origin, with noise in the last digits. A wind adds a load of its own way to each joint."""
    chance, up = random.Random(0), -1 if flipped else 1

    def noisy(x):
        return x * (1 + chance.uniform(-4e-16, 4e-16))

    joints = {
        name: (noisy(scale * (x + 17.3)), noisy(scale * (up * y + 41.7)))
        for name, (x, y) in case.joints.items()
    }
    gusts = [(name, chance.uniform(1, 5), (1, chance.uniform(-1, 0))) for name in list(joints)[::2] if windy]
    return Case(joints, case.bars, case.supports, case.loads + gusts)
