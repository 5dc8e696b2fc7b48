"""The band's statics and the drum's stop. Chord 0 is the slack end, and lining i follows chord i − 1."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from geomkit import Real, Vector, atan2, maximum, minimum, number, pi, sqrt


def half_pitch(cotangent: Real) -> Vector:
    """(c, s), the cosine and sine of half the pitch."""
    return Vector(cotangent, 1).unit()


def tensions(chords: Sequence[Vector], friction: Real, slack: Real) -> list[Real]:
    """Equation (4): T₀ … Tₙ while every lining slides. Each chord is given by its (c, s)."""
    found = [slack]
    for before, after in pairwise(chords):
        found.append(found[-1] * (before.x + friction * before.y) / (after.x - friction * after.y))
    return found


def normal_loads(chords: Sequence[Vector], pulls: Sequence[Real]) -> list[Real]:
    """Equation (2): N₁ … Nₙ."""
    return [a + b for a, b in pairwise(pull * chord.y for pull, chord in zip(pulls, chords, strict=True))]


def load_spread(chords: Sequence[Vector], friction: Real, *, reverse: bool = False) -> Real:
    """How far the least of N₂ … Nₙ falls short of the greatest, as a share of it.

    It is worked from the tight end, so that a chord that locks leaves those after it slack, not negative.
    """
    from_tight = list(chords[1:] if reverse else chords[:0:-1])
    pulls = [number(1)]
    for tight, slack in pairwise(from_tight):
        pulls.append(pulls[-1] * maximum(tight.x - friction * tight.y, 0) / (slack.x + friction * slack.y))
    loads = normal_loads(from_tight, pulls)
    return 1 - minimum(*loads) / maximum(*loads)


@dataclass(frozen=True)
class Stop:
    """Equations (15) to (18), with tensions in units of T₀ and times in units of 1/ω₀.

    The tight end is a spring that the drum stretches, until the drum stops or the whole band slides.
    """

    entry: Real  # c₀
    exit: Real  # cₙ
    stiffness: Real  # λ
    frequency: Real  # w₀

    @property
    def start_tension(self) -> Real:
        return self.entry / self.exit

    @property
    def start_time(self) -> Real:
        return self.start_tension / self.stiffness

    @property
    def swing(self) -> Real:
        """The angular frequency of the drum on the spring."""
        return self.frequency * sqrt(self.exit)

    @property
    def free_peak(self) -> Real:
        """The peak tension if the last lining never slid."""
        return self.start_tension + self.stiffness / self.swing

    @property
    def quarter_period(self) -> Real:
        return pi / 2 / self.swing

    def threshold(self, tension: Real) -> Real:
        """The w₀ at which the peak just reaches this tension."""
        return self.stiffness / ((tension - self.start_tension) * sqrt(self.exit))

    def durations(self, torque: Real) -> tuple[Real, Real]:
        """How long the spring stretches, and how long the band then slides at its full `torque`/(T₀R)."""
        sine = minimum(1, torque / self.exit * self.swing / self.stiffness)
        speed = sqrt(1 - sine * sine)
        return atan2(sine, speed) / self.swing, speed * self.stiffness / (self.frequency**2 * torque)
