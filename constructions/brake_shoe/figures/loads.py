"""Fig. 5: the loads on a seated shoe, and the two points that fix the line of the wheel's reaction."""

from dataclasses import dataclass, field
from typing import Any

from constructions.brake_shoe import equations
from constructions.brake_shoe.as_printed import VARIANTS, Variant
from constructions.brake_shoe.construction import balances, steps_1_to_7
from constructions.brake_shoe.figures.setting import corners, draw_seated, name_circle, name_tread, shown_as
from constructions.brake_shoe.inputs import INPUTS, SCHEMATIC
from constructions.brake_shoe.shoe import FORWARD, Brake, Reaction, Worn
from constructions.brake_shoe.styles import draw_hanger
from constructions.common import DOWN, LEFT
from geomkit import Circle, Inputs, Plate, Point, Real, Shape, Sketch, View, equal, number, radians

_SCHEMATIC: dict[str, Any] = {declared.name: declared.default for declared in INPUTS} | SCHEMATIC
_SCHEMATIC |= {"wedge_wear": 0, "states": 1}
_HELD = ". Here P = {push} N, G = {weight} N, M_fr = {hinge_moment} and l = {hanger_length} mm".format(
    **_SCHEMATIC
)
_UNITS = {declared.name: declared.unit for declared in INPUTS}


class _Schematic(Sketch):
    """Its inputs are constants. As parameters they would contradict those of the first panel, and a lesson
    gives no slider to an input that has two values."""

    def __getitem__(self, name: str) -> Any:
        if name not in _SCHEMATIC:
            return super().__getitem__(name)
        return radians(_SCHEMATIC[name]) if _UNITS[name] == "deg" else number(_SCHEMATIC[name])


@dataclass
class _FreeBody:
    """The view shows only what is `drawn`, and not the steps of Fig. 8 that seat the shoe."""

    brake: Brake
    shoe: Worn
    drawn: list[Shape] = field(default_factory=list)


def plate(inputs: Inputs) -> Plate:
    real = _view(inputs.sketch("Loads on the shoe and its hanger"), inputs, "A worn shoe, at true scale", 80)
    schematic = _view(
        _Schematic("Loads on a schematic shoe and its hanger"),
        inputs.replace(**_SCHEMATIC),
        "Schematic: a new shoe at the inputs of that preset, which is no real brake",
        104,
    )
    caption = (
        "Real loads put φ almost on D, or beyond it, where b and l2 are negative. "
        "In (b) the shoe is heavy and M_fr = 0; the inputs are those of (a)."
    )
    return Plate(real, schematic, columns=1, caption=caption)


def _view(s: Sketch, inputs: Inputs, title: str, height: int) -> View:
    brake, _, _, (shoe,) = steps_1_to_7(s, inputs.replace(states=1))
    body, first_step = _FreeBody(brake, shoe), len(s.steps) + 1
    _loads(s, body)
    unique, c = _first_point(s, body, inputs["fixed_unique_point"] or inputs.as_printed == "step-8")
    _arms_of_loads(s, body)
    reaction = _second_point(s, body, c, inputs.as_printed)
    _arms_of_reaction(s, body, reaction, VARIANTS[inputs.as_printed])
    frame = [
        unique,
        *corners(s, brake),
        brake.E,
        brake.D - LEFT * (s["wheel_radius"] / 5),
    ]
    steps = range(first_step, len(s.steps) + 1)
    return View(s, title=title, only=body.drawn, frame=frame, max_height=height, steps=steps)


def _loads(s: Sketch, body: _FreeBody) -> None:
    brake, shoe, R = body.brake, body.shoe, s["wheel_radius"]
    E, D = brake.E, shoe.D
    with s.step(
        "Draw the shoe on the wheel, with the push P, its weight G, "
        "the hanger's pull T and the hinge's friction M_fr.",
        why="With the wheel's reaction F, these are all the loads, so they must balance. "
        "A link pinned at both ends pulls along itself, but for the friction in its hinge.",
        cites="Fig. 5; (8). The shoe is seated as in Fig. 8",
        formula="F + G + P + T = 0",
    ):
        body.drawn += shown_as(s, A=shoe.A, B=shoe.B, D=D, E=E, S=shoe.S)
        body.drawn += [*draw_seated(s, brake, shoe), *draw_hanger(s, brake, D)]
        body.drawn.append(name_tread(s, brake))
        with s.styled(colour="red", view="main"):
            P = s.mark.arrow(D - LEFT * (R / 5), D, "P")
            T = s.mark.arrow(D + (E - D) * 0.4, D + (E - D) * 0.7, "T")
            friction = s.mark.rotation(D, -s["hinge_moment"], "M_fr", at=D + DOWN.turned(0.5) * (R / 16))
            body.drawn += [P, s.force("G", shoe.S, s["weight"], DOWN), T, friction]
        s.style(P, side="above")
        cross_force = equations.cross_force(s)
        s.approximation("T acts along the hanger, with no cross force M_fr/l", cross_force, unit="N")


def _first_point(s: Sketch, body: _FreeBody, is_fixed: bool) -> tuple[Circle, Point]:
    """With the unique point fixed, as the paper has it, C is the middle of the new shoe's face."""
    O, C = body.brake.O, body.brake.C if is_fixed else body.shoe.C
    with s.step(
        "The circle of unique points, on OC as diameter, cuts the friction circle at c: "
        "the first point of F's line.",
        why="The forces on the face nearly meet at c, as Figs. 3 and 4 show, "
        "so their resultant passes through it.",
        cites="Fig. 5; (4)",
    ):
        friction_circle = s.circle(O, radius=s["friction_radius"])
        centre = s.midpoint("O_c", O, C)
        unique = s.circle(centre, through=C)
        c = s.meet("c", friction_circle, unique, left_of=(O, C))
        s.style(friction_circle, role="construction", extent="whole", view="main", legend="friction circle")
        s.style(unique, weight="thin", dash="dashed", extent="whole", view="main")
        body.drawn.append(name_circle(s, unique, "circle of unique points", 265, "below"))
        s.style(centre, label="O1", visible="steps")
        body.drawn += [*shown_as(s, C=C), friction_circle, centre, unique, c]

    return unique, c


def _arms_of_loads(s: Sketch, body: _FreeBody) -> None:
    E, D, S = body.brake.E, body.shoe.D, body.shoe.S
    with s.step(
        "Measure the arms of P and G about the pin E, and that of G about the hinge D.",
        why="T passes through both E and D, so it has no moment about either. "
        "That leaves F the only unknown.",
        cites="Fig. 5; (9), (10)",
    ):
        with s.styled(view="main"):
            body.drawn += [
                s.mark.dimension(D, E, "h_x", value=False, axis="y", offset=-17),
                s.mark.dimension(S, E, "h_e", value=False, axis="x", offset=8),
                s.mark.dimension(S, D, "h_s", value=False, axis="x", offset=-20),
            ]
        equations.load_arms(s, body.brake.E, body.shoe)


def _second_point(s: Sketch, body: _FreeBody, c: Point, as_printed: str | None) -> Reaction:
    E, D, variant = body.brake.E, body.shoe.D, VARIANTS[as_printed]
    with s.step(
        "Set off l1 from E along the hanger, to φ: the second point. "
        "F's line cφ cuts the face at the centre of wear H.",
        why="The balances of moments about E and about D fix the ratio q of F's arms about them, "
        "whatever F's size. "
        "Every line with that ratio crosses the hanger at one point, which divides it in the same ratio.",
        cites="(9) to (14); H is defined after (14)",
        tool="calculation",
        formula="(9) F·a = P·h_x − G·h_e; (10) F·b = G·h_s − M_fr"
        + (_HELD if isinstance(s, _Schematic) else ""),
    ):
        hanger = s.line(E, D)
        moments = balances(s, E, body.shoe, FORWARD, variant)
        to_phi = equations.second_point(s, body.shoe, FORWARD, *moments, name="l1")
        reaction = variant.step_8(s, body.brake, body.shoe, FORWARD, c, to_phi)
        s.style(hanger, role="centre", view="details")
        s.style(reaction.line, role="result", weight="medium", colour="red")
        with s.styled(colour="red", weight="thick", view="main", push=True):
            F = s.force("F", reaction.H, reaction.F, reaction.line)
        l1 = s.mark.dimension(reaction.phi, E, "l1", value=False, offset=-8)
        l2 = s.mark.dimension(D, reaction.phi, "l2", value=False, offset=7)
        s.style(l1, view="main")
        s.style(l2, view="details")
        body.drawn += [*shown_as(s, phi=reaction.phi, H=reaction.H), hanger, reaction.line, F, l1, l2]
        _state(s, body, "l1", to_phi)
        _state(s, body, "l2", equations.rest_of_hanger(s, FORWARD, to_phi, name="l2"))
    return reaction


def _arms_of_reaction(s: Sketch, body: _FreeBody, reaction: Reaction, variant: Variant) -> None:
    E, D = body.brake.E, body.shoe.D
    with s.step(
        "Check the line: drop F's arms onto it, a from E and b from D.",
        why="The two right triangles at φ are similar, so the arms have the ratio of l1 to l2, "
        "which is the q that the balances ask for.",
        cites="Fig. 5; (12), (13)",
    ):
        for name, joint in (("a", E), ("b", D)):
            foot = s.foot(None, joint, reaction.line)
            arm = s.segment(joint, foot)
            s.style(arm, weight="thin", colour="blue")
            with s.styled(colour="blue", view="main" if joint is E else "details"):
                words = s.mark.text(joint + (foot - joint) * 0.4, name)
                s.style(words, side="left")
                body.drawn += [arm, words, s.mark.right_angle(joint, foot, reaction.K)]
        body.drawn.append(s.mark.detail(D, reaction.phi, foot))
        a, b = equations.reaction_arms(s, E, reaction, bare=True)
        _state(s, body, "a", a)
        _state(s, body, "b", b)
        s.claim("a·l2 = b·l1", equal(a * s["l2"], b * s["l1"]))
        moments = balances(s, E, body.shoe, FORWARD, variant)
        equations.claim_ratio(s, variant.hinge_sense(FORWARD), a, b, *moments)


def _state(s: Sketch, body: _FreeBody, symbol: str, length: Real) -> None:
    """The drawing has room only for the symbol, so the value stands under it."""
    body.drawn.append(s.mark.remark(symbol, value=length, unit="mm"))
