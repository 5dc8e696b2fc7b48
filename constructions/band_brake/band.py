"""One band for the given inputs: its pitches and forces by the equations, its limits, and its drum."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from constructions.band_brake import model
from constructions.band_brake.as_printed import CORRECT, Variant
from constructions.common import LEFT
from geomkit import Circle, Point, Real, Sketch, Vector, degrees, minimum, number, pi


@dataclass(frozen=True)
class Band:
    """Every index is the paper's: `chords` and T run from 0 to n, and u, β and N from 1 to n.

    The numbers mean something only once `require_unlocked` and `require_wrap` have passed.
    """

    n: int
    f: Real
    spacing: str
    u: dict[int, Real]
    beta: dict[int, Real]
    chords: list[Vector]  # (c, s)
    T: list[Real]
    N: dict[int, Real]
    stop: model.Stop
    loads_under: Callable[[list[Vector], list[Real]], list[Real]]  # equation (2)

    @property
    def is_graded(self) -> bool:
        return self.spacing != "uniform"

    @property
    def inner_pitches(self) -> list[Real]:
        """β₁ … βₙ₋₁, the angles between the linings."""
        return [self.beta[i] for i in range(1, self.n)]

    @property
    def wrap(self) -> Real:
        """α, the angle from the first lining to the last."""
        return sum(self.inner_pitches, number(0))

    @property
    def closest(self) -> Real:
        """The angle between the closest two linings: the last two, or the last and the first."""
        return minimum(self.beta[self.n - 1], 2 * pi - self.wrap)

    @property
    def drag(self) -> Real:
        """Tₙcₙ − T₀c₀, the sum of the friction forces (1)."""
        return self.T[self.n] * self.chords[self.n].x - self.T[0] * self.chords[0].x

    def require_unlocked(self, s: Sketch) -> None:
        ratio = model.locking_ratio(self.n, self.spacing)
        _require_unlocked(s, self.u[self.n], ratio, ratio)

    def require_wrap(self, s: Sketch) -> None:
        message = (
            "the linings wrap {}° of the drum, and the limit is 360°. "
            "Use fewer linings or a smaller last pitch"
        )
        s.require(self.wrap < 2 * pi, message, degrees(self.wrap))


def _require_unlocked(s: Sketch, u_n: Real, least: Real | int, locking_ratio: Real) -> None:
    """Refuses a band unless uₙ/f exceeds `least`."""
    f = s["friction"]
    s.require(
        u_n > f * least,
        "the brake self-locks at chord 1, where half the pitch and the friction angle reach 90°. "
        "At a last pitch of {}° the friction must be below {}, and at friction {} the last pitch below {}°",
        degrees(model.pitch(u_n)),
        u_n / locking_ratio,
        f,
        degrees(model.pitch(f * locking_ratio)),
    )


def last_pitch(s: Sketch, n: int, spacing: str) -> Real:
    """βₙ: the given one, or the one that gives the total wrap."""
    if "total_wrap" in s:
        return last_pitch_for_total(s, s["total_wrap"], [1] * (n - 1) + [0], spacing)
    return number(s["last_pitch"])


def last_pitch_for_total(s: Sketch, total: Real, weights: Sequence[int], spacing: str) -> Real:
    """The βₙ at which Σ weightⱼ·βⱼ is `total`."""
    n, f = len(weights), s["friction"]
    reach = model.locking_total(f, weights, spacing)
    message = (
        f"the brake self-locks: at friction {{}}, {n} linings in {spacing} spacing lock at a wrap of "
        "{}°, so {}° is out of reach. Use more linings or a smaller wrap"
    )
    s.require(total < reach, message, f, degrees(reach), degrees(total))
    mean = total / sum(weights)
    if spacing == "uniform":
        return mean
    solve = partial(model.last_pitch_share, weights=weights, spacing=spacing)
    return mean * s.numerical(solve, given={"total": total, "f": f}, tolerance=1e-12)


def lay_out(s: Sketch, n: int, spacing: str, beta_0: Real, beta_n: Real, variant: Variant = CORRECT) -> Band:
    """The pitches back from the tight end by (11), the tensions forward by (4), and the loads by (2)."""
    f, u_n = s["friction"], model.cotangent(beta_n)
    s.require(beta_0 < pi, "entry_pitch must be below 180°")
    # If even the last chord locks, there is nothing to construct. Otherwise a step shows where it locks.
    _require_unlocked(s, u_n, 1, model.locking_ratio(n, spacing))
    cotangents = model.cotangents(u_n, f, n, spacing)
    if spacing != "uniform":
        cotangents = variant.cotangents(s, cotangents, f)
    u = dict(enumerate(cotangents, 1))
    beta = {j: beta_n if u[j] is u_n else model.pitch(u[j]) for j in u}
    chords = [Vector.polar(1, beta_0 / 2)]
    chords += [Vector.polar(1, beta_n / 2) if u[j] is u_n else model.half_pitch(u[j]) for j in u]
    T = variant.tensions(chords, cotangents, f, s["slack_tension"])
    N = dict(enumerate(variant.normal_loads(chords, T), 1))
    stop = model.Stop(chords[0].x, chords[n].x, s["stiffness_ratio"], s["frequency_ratio"])
    return Band(n, f, spacing, u, beta, chords, T, N, stop, variant.normal_loads)


@dataclass(frozen=True)
class Drum:
    """The linings P₁ … Pₙ, and unit vectors along chords 0 … n, which point toward the tight end."""

    O: Point
    R: Real
    P: dict[int, Point]
    along: list[Vector]

    def outward(self, i: int) -> Vector:
        return (self.P[i] - self.O) / self.R

    def along_rim(self, i: int) -> Vector:
        """The tangent at lining i, toward the tight end."""
        return -self.outward(i).turned()


def step_off(s: Sketch, band: Band, rim: Circle, letter: str = "P") -> Drum:
    """Places the linings clockwise from the left of the rim."""
    O, R = rim.centre, rim.radius
    P = {1: s.lay_off(f"{letter}1", O, LEFT, R)}
    for i in range(1, band.n):
        P[i + 1] = s.rotate(f"{letter}{i + 1}", P[i], -band.beta[i], about=O)
    along = [Vector(-band.chords[0].y, band.chords[0].x)]
    for i, (cosine, sine) in enumerate(band.chords[1:], 1):
        outward = (P[i] - O) / R
        along.append(-outward.turned() * cosine - outward * sine)
    return Drum(O, R, P, along)
