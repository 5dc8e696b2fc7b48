"""How the figures look: line styles, labels, drafting marks, and what is drawn only as a picture."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from typing import Unpack

from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from constructions.brake_shoe.shoe import FORWARD, Brake, DualWear, Motion, Reaction, UniquePoints, Worn
from constructions.common import UP
from geomkit import Arc, Circle, Point, Real, Shape, Sketch, StyleOptions, where

WHEEL: StyleOptions = {"role": "outline", "extent": "cropped", "label": ""}


def unseen(s: Sketch, label: str | None = None) -> AbstractContextManager[None]:
    """For working objects. A force's `label` is still written on its side of the force polygon."""
    return s.styled(visible=False, label=label)


def colour_of(s: Sketch, worn: Worn) -> AbstractContextManager[None]:
    return s.styled(colour="blue" if worn.i == 1 else "green")


def back(s: Sketch, brake: Brake) -> tuple[Arc, Shape]:
    """The arc of the new shoe's back, and the holder that joins it to the hinge. Neither is drawn."""
    O, D, radius, half = brake.O, brake.D, s["wheel_radius"] + s["thickness"], s["wrap_angle"] / 2
    boss = (brake.C - O).turned() * (s["wrap_angle"] / 22)
    with unseen(s):
        arc = s.arc(O, brake.at(s, radius, -half), brake.at(s, radius, half))
        seat = s.arc(O, brake.at(s, radius, -half * 3 / 5), brake.at(s, radius, half * 3 / 5))
        return arc, s.region(seat, s.arc(D, D - boss, D + boss))


def draw_shoe(
    s: Sketch,
    brake: Brake,
    face: Sequence[tuple[Point, Point, Point]] = (),
    motion: Motion | None = None,
    **style: Unpack[StyleOptions],
) -> list[Shape]:
    """The holder and lining, where a `motion` takes them. An arc of a worn `face` is centre, start, end."""
    arc, holder = back(s, brake)
    with unseen(s):
        lining = s.region(*(s.arc(*facet) for facet in face or [(brake.O, brake.A, brake.B)]), arc)
        parts = [s.move(None, part, *motion) if motion else part for part in (holder, lining)]
    s.style(*parts, visible=True)
    s.style(parts[0], view="main")
    s.style(parts[1], weight="thick")
    s.style(parts[1], **(style or {"fill": "grey"}))
    return parts


def draw_dual_wear(s: Sketch, brake: Brake, worn: DualWear, **style: Unpack[StyleOptions]) -> None:
    def if_rubbed(point: Point, otherwise: Point) -> Point:
        return Point(*(where(s["rub_depth"] > 0, *pair) for pair in zip(point, otherwise, strict=True)))

    # With nothing rubbed off, the two facets are the halves of the new face.
    N, centre = if_rubbed(worn.N, brake.C), if_rubbed(worn.rubbing.centre, brake.O)
    draw_shoe(s, brake, [(brake.O, brake.A, N), (centre, N, worn.top)], **style)


def draw_hanger(s: Sketch, brake: Brake, hinge: Point) -> list[Shape]:
    with s.styled(view="main"):
        return [s.mark.link(brake.E, hinge), s.mark.support(brake.E, toward=UP), s.mark.pin(hinge)]


def draw_rotation(s: Sketch, brake: Brake) -> Shape:
    """The arrow of forward running, inside the rim."""
    at = brake.at(s, s["wheel_radius"] * 0.9, s["wrap_angle"] / 2 + 0.16)
    with s.styled(view="main"):
        return s.mark.rotation(brake.O, -1, "forward", at=at)


# Fig. 8, in the order of its steps


def new_brake(s: Sketch, brake: Brake) -> None:
    draw_shoe(s, brake, hatch=True, legend="new shoe")
    draw_hanger(s, brake, brake.D)
    draw_rotation(s, brake)
    s.style(s.segment(brake.O, brake.D), role="centre")


def friction_circle(s: Sketch, circle: Circle) -> None:
    s.style(circle, weight="medium", extent="whole", label="", legend="friction circle")


def unique_points(s: Sketch, brake: Brake, unique: UniquePoints) -> None:
    O, C, K = brake.O, brake.C, unique.K
    s.style(unique.circle, dash="dashed", label="", legend="circle of unique points")
    s.style("O1", side="below")
    with s.styled(visible="step", view="main"):
        s.segment(O, K)
        s.segment(K, C)
        s.mark.right_angle(O, K, C)


def worn_face(s: Sketch, worn: Worn) -> None:
    s.style(s.arc(worn.O_, worn.face.A, worn.B_), visible="step", weight="medium")


def seated_shoe(s: Sketch, worn: Worn, new_back: Arc) -> None:
    s.style(worn.S, visible="steps" if worn.i == 1 else False)
    with s.styled(dash="dashed" if worn.i == 1 else "phantom"):
        arc = s.move(None, new_back, *worn.motion)
        s.style(s.segment(worn.A, arc.start), legend=f"worn state {worn.i}")
        s.segment(worn.B, arc.end)


def worn_unique_points(s: Sketch, worn: Worn) -> None:
    s.style(worn.unique.circle, visible="step", dash="dashed")


def line_of_action(s: Sketch, reaction: Reaction) -> None:
    line = s.segment(reaction.K, reaction.phi)
    s.style(line, dash="solid" if reaction.direction == FORWARD else "dashed")
    if reaction.worn.i == 1:
        s.style(line, colour="red", weight="thick", legend=f"F, {reaction.direction.name}")
    else:  # in the main view it would merge with the first state's line
        s.style(line, view="details")
        s.style(reaction.phi, visible=False)


def hanger_line(s: Sketch, brake: Brake, worn: Worn) -> None:
    with colour_of(s, worn), s.styled(role="centre", view="details"):
        s.line(brake.E, worn.D)


def arm(s: Sketch, reaction: Reaction, delta: Real) -> None:
    symbol, forward = f"δ{reaction.direction.prime}", reaction.direction == FORWARD
    with s.styled(view="details", colour="red"):
        s.mark.dimension(reaction.worn.C, reaction.foot, symbol, value=False, offset=11 if forward else -13)
    s.mark.remark(f"In state 1: {symbol}" if forward else symbol, value=delta, unit="mm")


def other_friction(s: Sketch, brake: Brake, unique: UniquePoints, mu: float, circle: Circle) -> None:
    """The friction circle of a printed μ, with the new shoe's K on it."""
    O, C = brake.O, brake.C
    with s.styled(view="main"):
        s.meet(f"K({mu})", circle, unique.circle, left_of=(O, C))
    s.style(circle, view="main", extent="cropped")
    if mu == max(PRINTED_FRICTIONS):  # whole, it would run off the plate
        reach = (C - O) * (circle.radius / s["wheel_radius"])
        s.style(s.arc(O, O + reach.turned(-1.6), O + reach.turned(1.6)), role="construction", view="main")
        s.style(circle, visible="step", extent="marks")


def details(s: Sketch, states: Sequence[Worn]) -> list[Shape]:
    """Asks for the detail views. Returns those that a brake with well spread points can do without."""

    def points(*names: str) -> list[Point]:
        numbered = (name.format(i=worn.i) for name in names for worn in states)
        return [s[name] for name in dict.fromkeys(numbered)]

    s.mark.detail(*points("C", "C{i}", "H_forward", "H_reverse"), ratio=2)
    crowds = ("B", "B{i}", "B'{i}"), ("D", "D{i}"), ("D1", "phi1", "phi'1")
    return [s.mark.detail(*points(*names)) for names in crowds]
