"""The wheel's reaction on a seated shoe: its line, its size and its moment."""

from dataclasses import dataclass
from typing import NamedTuple

from constructions.brake_shoe.shoe import DOWN, LEFT, Brake, Pose
from geomkit import Point, Ray, Real, Sketch, Vector, collinear


class Direction(NamedTuple):
    """`sense` is 1 where the wheel turns anticlockwise."""

    name: str
    sense: int
    prime: str
    dash: str


FORWARD = Direction("forward", -1, "", "solid")
DIRECTIONS = FORWARD, Direction("reverse", 1, "'", "dashed")


@dataclass(frozen=True)
class Reaction:
    """F's line runs from K through H to φ. `arm` is its distance from the middle of the face, at `foot`."""

    direction: Direction
    suffix: str  # of results: forward, reverse_2
    tag: str  # of symbols: 1, '2
    line: Ray
    H: Point
    foot: Point
    arm: Real


def find_reaction(
    s: Sketch,
    brake: Brake,
    pose: Pose,
    state: int,
    direction: Direction,
    K: Point,
    moments: tuple[Real, Real],
) -> Reaction:
    """Step 8, for one direction."""
    E, (about_pin, about_hinge) = brake.E, moments
    suffix = direction.name + "_2" * (state == 2)
    tag = f"{direction.prime}{state}"
    case = f"in {direction.name} running{' of state 2' * (state == 2)}"
    s.require(about_pin != about_hinge, f"{case}, F's line is parallel to the hanger, so the shoe locks")
    share = about_pin / (about_pin - about_hinge)
    phi = s.point(f"phi{tag}", E + (pose.D - E) * share)
    with s.styled(visible=False):
        line = s.ray(K, phi)
    size = reaction_size(s, E, pose, line)
    s.require(size > 0, f"{case}, F comes out as {{}} N, not positive: the shoe locks", size)
    H = s.meet(f"H{'2' * (state == 2)}_{direction.name}", line, brake.wheel)
    s.require(
        (H - pose.A).cross(pose.B - pose.A) >= 0, f"{case}, the centre of wear H falls outside the face"
    )
    with s.styled(visible=False):
        foot = s.foot(None, pose.C, line)
    drawn = s.segment(K, phi)
    if state == 2:  # in the main view it would merge with the first state's line
        s.style(drawn, view="details", dash=direction.dash)
        s.style(phi, visible=False)
    else:
        s.style(drawn, colour="red", weight="thick", dash=direction.dash, legend=f"F, {direction.name}")
        s.claim(f"E, D{state} and φ{tag} are in line", collinear(E, pose.D, phi))
        s.result(f"t_{suffix}", share)
    return Reaction(direction, suffix, tag, line, H, foot, _arm(pose, line))


def close_polygon(s: Sketch, E: Point, pose: Pose, reaction: Reaction) -> tuple[Real, Real]:
    """Step 9: the sizes of F and T, from P + G + T + F = 0."""
    with s.styled(visible=False):
        P, G = s.force(None, pose.D, s["push"], LEFT), s.force(None, pose.S, s["weight"], DOWN)
    s.style(P, label="P")
    s.style(G, label="G")
    unknown: dict[str, tuple[Point, Vector | Ray]] = {
        f"T{reaction.tag}": (pose.D, E - pose.D),
        f"F{reaction.tag}": (reaction.H, reaction.line),
    }
    # The hinge's friction adds the couple M_fr, which went into finding φ.
    title = f"Force polygon, {reaction.direction.name}"
    T, F = s.force_polygon(P, G, find=unknown, title=title, moments=False)
    s.style(T, F, visible=False)
    return F.size, T.size


def moment_for(s: Sketch, E: Point, pose: Pose, reaction: Reaction, K: Point) -> Real:
    """M if the reaction passed through another unique point. φ doesn't depend on the friction."""
    with s.styled(visible=False):
        line = s.ray(K, reaction.line.end)
    return reaction_size(s, E, pose, line) * _arm(pose, line)


def reaction_size(s: Sketch, E: Point, pose: Pose, line: Ray) -> Real:
    """F, from the balance of forces across the hanger."""
    hanger = pose.D - E
    return hanger.cross(LEFT * s["push"] + DOWN * s["weight"]) / line.direction.unit().cross(hanger)


def _arm(pose: Pose, line: Ray) -> Real:
    return (pose.C - line.start).cross(line.direction.unit())
