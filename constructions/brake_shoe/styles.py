"""How the figures look: line styles, labels, drafting marks, and what is drawn only as a picture."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from typing import Literal, Unpack

from constructions.brake_shoe.shoe import (
    FORWARD,
    Brake,
    Construction,
    Direction,
    DualWear,
    Motion,
    Position,
    Reaction,
    UniquePoints,
    Worn,
)
from constructions.common import ACROSS, DOWN, LEFT, UP
from geomkit import Arc, Circle, Point, Real, Shape, Sketch, StyleOptions, where

WHEEL: StyleOptions = {"role": "outline", "extent": "cropped", "label": ""}


def unseen(s: Sketch, label: str | None = None) -> AbstractContextManager[None]:
    """For working objects. A force's `label` is still written on its side of the force polygon."""
    return s.styled(visible=False, label=label)


def working(s: Sketch) -> AbstractContextManager[None]:
    return s.styled(visible="step")


def colour_of(s: Sketch, shoe: Position) -> AbstractContextManager[None]:
    return s.styled(colour=("black", "blue", "green")[shoe.i])


def dash_of(direction: Direction) -> Literal["solid", "dashed"]:
    return "solid" if direction == FORWARD else "dashed"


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
    O, A, B, C, D, E, R = brake.O, brake.A, brake.B, brake.C, brake.D, brake.E, s["wheel_radius"]
    s.style(brake.wheel, visible="steps")  # the plate has only its `tread`
    holder, _ = draw_shoe(s, brake, fill="grey", legend="new shoe")
    s.style(holder, weight="thin", colour="grey")
    with s.styled(view="main"):
        s.mark.support(E, toward=UP)
        with working(s):
            s.style(s.segment(O, O + ACROSS * (R * 0.8), name="horizontal"), role="construction", label="")
    draw_rotation(s, brake)
    s.style(s.segment(E, D, name="hanger"), weight="thick", label="")
    s.style(s.segment(O, D), role="centre")
    with working(s), s.styled(view="main"):
        s.mark.angle(C, O, O + ACROSS * R, "α", value=False, radius=42)
        s.mark.angle(O, D, E, "β", value=False, radius=9)
        s.style(s.segment(O, A), s.segment(O, B), role="construction")
        s.mark.angle(A, O, B, "g", value=False, radius=28)
    draw_loads(s, brake)


def draw_loads(s: Sketch, shoe: Brake | Position) -> None:
    with working(s), s.styled(colour="red", view="main"):
        s.style(s.force(None, shoe.D, s["push"], LEFT), label="P", push=True)
        s.style(s.force(None, shoe.S, s["weight"], DOWN), label="G")


def friction_circle(s: Sketch, brake: Brake, circle: Circle) -> None:
    s.style(circle, weight="medium", extent="whole", label="")
    with working(s), s.styled(view="main"):
        s.mark.angle(s["U"], brake.B, brake.O, "ψ", value=False, radius=22)
        s.mark.right_angle(brake.O, s["Z"], brake.B)


def unique_points(s: Sketch, brake: Brake, unique: UniquePoints) -> None:
    O, C, K = brake.O, brake.C, unique.K
    s.style(unique.circle, dash="dashed", label="")
    s.style("O1", side="below")
    with working(s), s.styled(view="main"):
        s.segment(O, K)
        s.segment(K, C)


def worn_face(s: Sketch, worn: Worn) -> None:
    with colour_of(s, worn):
        face = s.arc(worn.O_, worn.face.A, worn.B_, name=f"worn face of state {worn.i}")
        s.style(face, visible="step", weight="medium", label="")


def swung_hanger(s: Sketch, brake: Brake, worn: Worn) -> None:
    """The hanger's new position, and for state 1 the two lengths that step 5 makes equal."""
    hanger = s.segment(brake.E, worn.D, name=f"hanger of state {worn.i}")
    s.style(hanger, weight="thick", label="", legend=f"worn state {worn.i}")
    if worn.i == 1:
        with working(s), s.styled(weight="thin", view="main"):
            s.segment(worn.O_, brake.D)
            s.segment(brake.O, worn.D)
            s.mark.equal((worn.O_, brake.D), (brake.O, worn.D))


def seated_shoe(s: Sketch, worn: Worn, new_back: Arc) -> None:
    s.style(worn.S, visible="steps")
    with s.styled(dash="phantom", weight="thin"):
        arc = s.move(f"back of the shoe in state {worn.i}", new_back, *worn.motion)
        s.style(arc, label="")
        s.segment(worn.A, arc.start)
        s.segment(worn.B, arc.end)


def load_arms(s: Sketch, brake: Brake, shoe: Position) -> None:
    draw_loads(s, shoe)
    with working(s), s.styled(view="main"):
        s.mark.dimension(shoe.D, brake.E, "h_x", axis="y", offset=-4)
        s.mark.dimension(shoe.S, brake.E, "h_e", axis="x", offset=-32)
        s.mark.dimension(shoe.S, shoe.D, "h_s", axis="x", offset=-24)


def line_of_action(s: Sketch, reaction: Reaction) -> None:
    s.style(reaction.line, role="outline", weight="medium", dash=dash_of(reaction.direction))


def _perpendicular(s: Sketch, point: Point, reaction: Reaction, label: str) -> None:
    with unseen(s):
        foot = s.foot(None, point, reaction.line)
    s.style(s.segment(point, foot), label=label)


def reaction_arms(s: Sketch, brake: Brake, reaction: Reaction) -> None:
    with working(s), colour_of(s, reaction.shoe):
        _perpendicular(s, brake.E, reaction, "a")
        _perpendicular(s, reaction.shoe.D, reaction, "b")


def arm(s: Sketch, reaction: Reaction) -> None:
    with colour_of(s, reaction.shoe), s.styled(view="details"):
        _perpendicular(s, reaction.shoe.C, reaction, f"δ{reaction.tag}")


def magnify_arms(s: Sketch, positions: Sequence[Position]) -> None:
    centres_of_wear = (reaction.H for shoe in positions for reaction in shoe.reactions)
    s.mark.detail(*(shoe.C for shoe in positions), *centres_of_wear, ratio=2)


def line_of_k(s: Sketch, brake: Brake, worn: Worn) -> None:
    """The line on which step 10 measures."""
    with working(s):
        s.parallel(worn.C, (brake.E, worn.D), name="line of k")


def end_of_k(s: Sketch, brake: Brake, reaction: Reaction, k: Real, mu: float) -> Point:
    end = reaction.shoe.C + (brake.E - reaction.shoe.D).unit() * k
    s.style(s.mark.leader(end, f"k{reaction.direction.prime}({mu})"), view="details")
    return end


def magnify_k(s: Sketch, worn: Worn, ends: Sequence[Point]) -> None:
    with working(s):
        s.mark.detail(Point(*worn.C), *ends)  # with C itself, the detail would stand in for the whole fan


def finish(s: Sketch, found: Construction) -> None:
    """What only the plate needs: the part of the wheel that matters, and the circles' names."""
    brake, R, half = found.brake, s["wheel_radius"], s["wrap_angle"] / 2
    s.arc(brake.O, brake.at(s, R, -half - 0.45), brake.at(s, R, half + 0.45))
    middle = found.unique.circle.centre
    with s.styled(view="main"):
        s.mark.leader(brake.at(s, R, half + 0.17), "tread")
        s.mark.leader(brake.at(s, s["friction_radius"], -0.38), "friction circle")
        s.style(s.mark.leader(middle + DOWN.turned(-0.55) * (R / 2), "circle of unique points"), side=250)
