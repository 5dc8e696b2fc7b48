"""Figs. 1 and 2: how dual wear comes about, and what it leaves."""

from dataclasses import replace

from constructions.brake_shoe import dual_wear, equations
from constructions.brake_shoe.figures.setting import brake_showing, corners
from constructions.brake_shoe.shoe import Brake, DualWear, Motion
from constructions.brake_shoe.styles import draw_dual_wear, draw_hanger, draw_rotation, draw_shoe, unseen
from constructions.common import ACROSS, DOWN
from geomkit import (
    Inputs,
    Plate,
    Point,
    Real,
    Sketch,
    View,
    angle,
    cos,
    degrees,
    distance,
    maximum,
    minimum,
)

_MOST_EXAGGERATION = 5
_DEEPEST_DRAWN = 0.45  # of the thickness


def released_and_braking(inputs: Inputs) -> Plate:
    """Fig. 1."""
    caption = (
        "1: the hanger. 2: the shoe. Q is the seat of wear. "
        "We read the paper's eccentricity, in (a), as the offset of the centre of weight from the hinge."
    )
    return Plate(_released(inputs), _braking(inputs), caption=caption)


def _released(inputs: Inputs) -> View:
    s = inputs.sketch("The released shoe")
    brake = _braking_position(s)
    hinge = _swing_back(s, brake)
    motion = _tip(s, brake, hinge)
    _weight(s, brake, hinge, motion)
    return _view(s, brake, "Released")


def _braking_position(s: Sketch) -> Brake:
    with s.step(
        "Draw the wheel and the pin E. Braking, the hinge would stand at D and the shoe's top at B.",
        why="The braking position gives the lengths that release can't change: the hanger ED, "
        "and DB on the shoe.",
        cites="Fig. 1a; the dimensions are ours",
    ):
        brake = brake_showing(s, "E")
        s.style("O", "A", "B", "C", "D", "S", visible="steps")
        _draw_wheel(s, brake)
    return brake


def _swing_back(s: Sketch, brake: Brake) -> Point:
    O, D, E = brake.O, brake.D, brake.E
    with s.step(
        "Release the brake: the hinge swings back about E to D_r, farther from the wheel by the clearance c.",
        why="The hanger slants, so without the push the shoe's weight swings it away from the wheel.",
        cites="ours; the swing is in the text before (1)",
    ):
        released = minimum(distance(O, D) + s["clearance"], s["wheel_radius"] + distance(D, brake.B))
        with s.styled(visible="steps"):
            arcs = s.compass(E, through=D), s.compass(O, radius=released)
        hinge = s.meet("D_r", *reversed(arcs), right_of=(O, E))
        draw_hanger(s, brake, hinge)
    return hinge


def _tip(s: Sketch, brake: Brake, hinge: Point) -> Motion:
    with s.step(
        "Tip the shoe about D_r until its top edge meets the wheel, at the seat of wear Q.",
        why="The shoe is rigid, so its top edge stays at the distance DB from the hinge.",
        cites="ours; Q is in Fig. 1a",
    ):
        with s.styled(visible="steps"):
            reach = s.compass(hinge, radius=(brake.D, brake.B))
        Q = s.meet("Q", brake.wheel, reach, left_of=(brake.O, hinge))
        motion = (brake.D, brake.B), (hinge, Q)
        draw_shoe(s, brake, motion=motion)
    return motion


def _weight(s: Sketch, brake: Brake, hinge: Point, motion: Motion) -> None:
    O = brake.O
    with s.step(
        "Mark the weight G at S_r, offset by Cd from the hinge, and the gap at the lower end A_r.",
        why="G acts on the wheel's side of the hinge, so its moment holds the top edge against the wheel. "
        "There the shoe rubs all the while that the wagon runs.",
        cites="the text after (1); our reading of Cd",
    ):
        S, A = s.move("S_r", brake.S, *motion), s.move("A_r", brake.A, *motion)
        s.style(s.force("G", S, s["weight"], DOWN), colour="red")
        s.style(s.mark.dimension(S, hinge, "Cd", offset=-30), side="below right")
        s.mark.dimension(O + (A - O).unit() * s["wheel_radius"], A, "gap", offset=-7)


def _braking(inputs: Inputs) -> View:
    s = inputs.sketch("Braking with dual wear")
    brake = _dual_worn_shoe(s)
    _angles(s, brake)
    _loads(s, brake)
    return _view(s, brake, "Braking with dual wear")


def _dual_worn_shoe(s: Sketch) -> Brake:
    with s.step(
        "Draw the hanger 1 and the shoe 2, whose top has been rubbed away.",
        why="The rubbed facet no longer reaches the wheel, so less of the face brakes, "
        "under a greater pressure.",
        cites="Fig. 1b; conclusion 4. The facet's size is ours, from Fig. 2",
    ):
        brake = brake_showing(s, "A", "C", "D", "E", "S")
        s.style(brake.O, visible="steps")
        worn = dual_wear.unseen_dual_wear(s, brake)
        s.style(s.mark.leader(_middle_of_facet(s, worn), "rubbed"), side="left")
        draw_dual_wear(s, brake, worn)
        draw_hanger(s, brake, brake.D)
        _draw_wheel(s, brake)
        in_lining = brake.at(s, s["wheel_radius"] + s["thickness"] * 0.8, -s["wrap_angle"] * 0.42)
        with s.styled(side="right"):
            s.mark.leader(brake.E + (brake.D - brake.E) * 0.4, "1")
            s.mark.leader(in_lining, "2")
    return brake


def _angles(s: Sketch, brake: Brake) -> None:
    O, D = brake.O, brake.D
    with s.step(
        "Draw the radius through the middle C. It dips α below the horizontal, and makes β with the hanger.",
        why="These two angles set how the shoe hangs: α turns the push away from the radius, "
        "and β lets the shoe swing clear on release.",
        cites="Fig. 1b; the text at (1). The arms of β are our reading",
    ):
        level = brake.C - ACROSS * (s["wheel_radius"] / 3.6)
        with s.styled(role="centre", label=""):
            s.segment(O, D)
            s.segment(level, level + ACROSS * (s["wheel_radius"] / 3.7), name="horizontal")
        s.mark.angle(O, brake.C, level, "α", value=False, radius=22)
        s.mark.angle(O, D, brake.E, "β", value=False, radius=13)


def _loads(s: Sketch, brake: Brake) -> None:
    D, length, share = brake.D, s["wheel_radius"] / 4, cos(s["drop_angle"])
    with s.step(
        "Add the weight G and the push P, and resolve P along the radius.",
        why="P is horizontal, so only its part K along the radius presses the shoe on the wheel.",
        cites="Fig. 1b; (1)",
    ):
        tail, radial = D + ACROSS * length, D + (D - brake.O).unit() * (length * share)
        with s.styled(colour="red"):
            s.force("G", brake.S, s["weight"], DOWN)
            s.style(s.mark.arrow(tail, D, "P"), side="above")
            s.style(s.mark.arrow(radial, D, "K"), side="below")
        s.style(s.segment(tail, radial, name="perpendicular from P to the radius"), role="hidden", label="")
        s.mark.remark("K = P cos α", value=equations.radial_push(s), unit="N")


def _draw_wheel(s: Sketch, brake: Brake) -> None:
    draw_rotation(s, brake)
    s.mark.text(brake.at(s, s["wheel_radius"] * 0.82, -s["wrap_angle"] / 4), "wheel")


def _view(s: Sketch, brake: Brake, title: str) -> View:
    reach = ACROSS * (s["wheel_radius"] / 4)
    frame = [*corners(s, brake), brake.E, brake.B - reach, brake.D + reach]
    return View(s, title=title, frame=frame, details=False, max_height=125)


def section(inputs: Inputs) -> Plate:
    """Fig. 2."""
    s = inputs.sketch("A shoe with dual wear")
    brake = _new_face(s)
    worn = _facets(s, brake)
    _exaggerated_section(s, brake, worn)
    caption = "1: the facet rubbed while running. 2: the facet that brakes. 3: the dividing line."
    return Plate(View(s, details=False), caption=caption)


def _new_face(s: Sketch) -> Brake:
    with s.step(
        "Draw the wheel, and the face AB of a new shoe with its hinge D.",
        why="Wear is measured on the shoe, so hold the shoe still and let the wheel move against it.",
        cites="ours; the result is Fig. 2",
    ):
        brake = brake_showing(s, "A", "B", "D")
        s.style("C", visible="steps")
        s.style("C_b", visible="step")
        s.style(brake.wheel, weight="thin")
    return brake


def _facets(s: Sketch, brake: Brake) -> DualWear:
    """At true scale, so only the sheets show more of it than N."""
    with (
        s.step(
            "Rub the top away by the depth s, from B to B_s.",
            why="Released, the shoe touches the wheel with its top edge alone. "
            "We measure that wear as the paper does Δl: on the arc about A.",
            cites="ours; the rub is in Fig. 1a, and the arc in step 4 of Fig. 8",
        ),
        s.styled(visible="steps"),
    ):
        B_s = dual_wear.step_1(s, brake)
    with (
        s.step(
            "Find O_r, the wheel's centre as the released shoe sees it.",
            why="The hinge has drawn back by the clearance c, so that centre is OD + c from D. "
            "B_s still touches the wheel, so it is R from B_s.",
            cites="ours",
        ),
        s.styled(visible="steps"),
    ):
        O_r = dual_wear.step_2(s, brake, B_s)
    with s.step(
        "Draw the wheel about O_r. It crosses the face at N, the dividing line.",
        why="The wheel cuts one arc about O_r while the wagon runs, and another about O while it brakes. "
        "The shoe keeps only what neither reaches, so its face has a kink where they cross.",
        cites="ours; the dividing line is item 3 of Fig. 2",
    ):
        with s.styled(visible="steps"):
            worn = dual_wear.step_3(s, brake, B_s, O_r)
        s.style(worn.N, visible=True)
        kink, about = degrees(angle(brake.O, worn.N, O_r)), "the angle between the two facets"
        s.calculate("kink", kink, unit="deg", about=about, cites="ours")
    return worn


def _exaggerated_section(s: Sketch, brake: Brake, worn: DualWear) -> None:
    O, A, N = brake.O, brake.A, worn.N
    with s.step(
        "Draw what is left of the shoe, with the kink at N exaggerated: facet 1 is rubbed, "
        "and facet 2 brakes.",
        why="Only AN still touches the wheel in braking, so the angle of wrap shrinks from ∠AOB to ∠AON.",
        cites="Fig. 2; conclusions 1 and 4. The exaggeration is ours",
    ):
        times = _exaggeration(s)
        drawn = _turned_about_N(s, worn, angle(O, N, worn.rubbing.centre, signed=True) * (times - 1))
        draw_dual_wear(s, brake, drawn, hatch=True)
        s.mark.pin(brake.D)
        s.style(s.segment(O, A), s.segment(O, N), role="construction")
        s.mark.angle(A, O, N, "effective wrap", radius=45)
        s.mark.dimension(brake.B, drawn.top, "s", value=s["rub_depth"], offset=6)
        with s.styled(side="left"):
            s.mark.leader(_middle_of_facet(s, drawn), "1")
            s.mark.leader(O + (A - O).turned(worn.effective_wrap / 2), "2")
            s.style(s.mark.leader(N, "3"), side=215)
        s.mark.remark("The kink at N is exaggerated, and s with it: drawn angle / true angle", value=times)
        s.mark.remark("True kink", value=s["kink"], unit="deg")
        wrap, about = degrees(worn.effective_wrap), "the effective wrap"
        s.calculate("effective_wrap", wrap, symbol="g_N", unit="deg", about=about, cites="ours")


def _middle_of_facet(s: Sketch, worn: DualWear) -> Point:
    centre, R = worn.rubbing.centre, s.get("wheel_radius", Real)
    return centre + ((worn.N - centre) + (worn.top - centre)).unit() * R


def _exaggeration(s: Sketch) -> Real:
    """Less for a deep rub, so that the drawn facet stays within the shoe."""
    deepest = _DEEPEST_DRAWN * s["thickness"]
    return maximum(1, deepest / maximum(s["rub_depth"], deepest / _MOST_EXAGGERATION))


def _turned_about_N(s: Sketch, worn: DualWear, turn: Real) -> DualWear:
    with unseen(s):
        top, rubbing = (
            s.rotate(None, worn.top, turn, about=worn.N),
            s.rotate(None, worn.rubbing, turn, about=worn.N),
        )
    return replace(worn, top=top, rubbing=rubbing)
