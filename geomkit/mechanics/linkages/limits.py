"""What the positions must meet, now and on a replay."""

from collections.abc import Iterator
from dataclasses import dataclass

from geomkit import Comparison, ConstructionError, Point, Real, Vector, where
from geomkit.mechanics.linkages.chain import Chain, Dyad, Joint, Sliding
from geomkit.mechanics.linkages.loops import Swing, loop_of
from geomkit.mechanics.linkages.stating import Joints, squared
from geomkit.mechanics.present import present_sign, present_value
from geomkit.mechanics.supports import Slider, Slot
from geomkit.text.phrase import Phrase

_PARTED = Phrase("{point} and the point that was given in its place have parted")
_OFF_GUIDE = Phrase("the slider at {point} is off its guide")
_OFF_SLOT = Phrase("{point} is off the line of its slot")
_ASKEW = Phrase("the guides at {first} and {second} are no longer parallel")
_IN_LINE = Phrase("the linkage is at a dead point: {first} and {second} lie in one line")
_SQUARE = Phrase("the linkage is at a dead point: {span} is square to the guide at {point}")
_PARALLEL = Phrase("the linkage is at a dead point: the two guides that hold {point} are parallel")

_MOVE_ON = "There the drive doesn't decide the motion. Take another position, or drive another link."
# No answer rests on the distance from a guide, only on its direction. So points may be placed in floats.
_MARGIN = 10**9


@dataclass(frozen=True)
class Limit:
    test: Comparison | bool
    message: str
    remedy: str = ""

    def check(self) -> None:
        """Refuses the present values, and records nothing."""
        if not present_sign(where(self.test, 1, 0)):
            raise ConstructionError(f"{self.message[0].upper()}{self.message[1:]}. {self.remedy}")


def limits_of(chain: Chain, joints: Joints) -> Iterator[Limit]:
    for joint, twin in joints.twins:
        yield Limit(squared(joint.point - twin) == 0, _PARTED(point=joint.name))
    for pair in chain.slides:
        for joint, support in zip(pair.joints, pair.supports, strict=True):
            if _guide(support)[0] is not support.point:
                yield _on_guide(joint, support, chain)
        if pair.joints[1:]:
            yield _parallel(pair)
    yield from map(_alive, chain.dyads)


def _guide(support: Slider | Slot) -> tuple[Point, Vector]:
    if isinstance(support, Slider):
        return support.through, support.direction
    return support.line[0], support.line[1] - support.line[0]


def _on_guide(joint: Joint, support: Slider | Slot, chain: Chain) -> Limit:
    through, way = _guide(support)
    arm = joint.point - through
    off, size = way.cross(arm), squared(arm) + squared(chain.crank_pin.point - chain.pivot.point)
    test = off * off * _MARGIN**2 < squared(way) * size
    miss = f"It misses by {_distance(off, way):.4g}."
    if isinstance(support, Slider):
        remedy = f"{miss} Place it on the guide, with s.meet or s.foot, or give only the guide's direction."
        return Limit(test, _OFF_GUIDE(point=joint.name), remedy)
    remedy = f"{miss} Place the slot's two points in line with it, with s.lay_off for example."
    return Limit(test, _OFF_SLOT(point=joint.name), remedy)


def _distance(off: Real, way: Vector) -> float:
    return abs(present_value(off / way.length))


def _parallel(pair: Sliding) -> Limit:
    first, second = (_guide(support)[1] for support in pair.supports)
    return Limit(first.cross(second) == 0, _ASKEW(first=pair.joints[0].name, second=pair.joints[1].name))


def _alive(dyad: Dyad) -> Limit:
    loop = loop_of(dyad)
    spans = [leg.base.name + loop.joint.name for leg in loop.legs if isinstance(leg, Swing)]
    slides = [leg.pair.joints[0].name for leg in loop.legs if not isinstance(leg, Swing)]
    if not slides:
        message = _IN_LINE(first=spans[0], second=spans[1])
    else:
        message = _SQUARE(span=spans[0], point=slides[0]) if spans else _PARALLEL(point=loop.joint.name)
    return Limit(loop.slant != 0, message, _MOVE_ON)
