"""Fig. 6: where the wheel's reaction crosses the face, for even wear and for wedge wear."""

from collections.abc import Callable

from constructions.brake_shoe import equations
from constructions.brake_shoe.construction import steps_1_to_8
from constructions.brake_shoe.figures.setting import (
    brake_showing,
    corners,
    draw_lining,
    draw_seated,
    shown_as,
)
from constructions.brake_shoe.pressure import line_load, worn_pressure
from constructions.brake_shoe.shoe import FORWARD, Brake, Reaction, Worn
from constructions.brake_shoe.steps import arm
from constructions.brake_shoe.styles import draw_rotation, unseen
from constructions.common import DOWN, LEFT, MM_PER_M
from geomkit import (
    Inputs,
    Plate,
    Point,
    Real,
    Shape,
    Sketch,
    UndefinedError,
    Vector,
    View,
    atan2,
    cos,
    distance,
    maximum,
)

_ARROWS = 11
_NO_PRESSURE = (
    "in forward running, no pressure on the face can balance the loads about both the pin and the hinge, "
    "so the shoe would not stay seated. The hinge's friction alone puts {} N across the hanger"
)


def plate(inputs: Inputs) -> Plate:
    caption = "(a) is an ideal case, which the hinge as we assume it would not balance, so none is drawn."
    return Plate(_even_wear(inputs), _wedge_wear(inputs), caption=caption)


def _even_wear(inputs: Inputs) -> View:
    s = inputs.sketch("Even wear")
    brake = _symmetric_pressure(s)
    _small_shift(s, brake)
    return View(s, title="Even wear", frame=_frame(s, brake), max_height=115)


def _symmetric_pressure(s: Sketch) -> Brake:
    with s.step(
        "Draw the shoe on the wheel, with a pressure p that is symmetric about its middle C.",
        why="Wear follows pressure, so the two ends wear alike only if they are pressed alike.",
        cites="Fig. 6a; drawing the pressure is ours",
    ):
        brake = brake_showing(s, "A", "B", "C")
        s.style(brake.O, visible="steps")
        draw_lining(s, brake)
        draw_rotation(s, brake)
        _draw_radius(s, brake.O, brake.C)
        _draw_pressure(s, brake.O, brake.C, cos)
    return brake


def _small_shift(s: Sketch, brake: Brake) -> None:
    O, C, mu = brake.O, brake.C, s["friction"]
    with s.step(
        "The resultant F crosses the radius at X, h beyond C. It leans by ψ, and so cuts the face at H, "
        "only Δ from C.",
        why="Friction acts all along the arc, so its resultant acts a little outside it. "
        "The shift Δ that this leaves is small, and the paper neglects it.",
        cites="Fig. 6a; the formula for Δ, before (15)",
        tool="calculation",
    ):
        equations.friction_angle(s)
        h, shift = equations.symmetric_shift(s, "h")
        with s.styled(visible="steps"):
            X = s.lay_off("X", C, (O, C), h)
        with unseen(s):
            inward = s.ray(X, O)
        line = s.rotate(None, inward, -atan2(mu, 1), about=X)
        s.style(line, role="hidden", colour="red", legend="line of F")
        H = s.meet("H", line, brake.wheel, near=C)
        _draw_reaction(s, H, -line.direction)
        s.style(s.mark.dimension(C, H, "Δ ≈ CH", offset=3), view="details")
        s.approximation("CH = μh", abs(distance(C, H) - shift))
        s.mark.detail(C, H, ratio=20)


def _wedge_wear(inputs: Inputs) -> View:
    s = inputs.sketch("Wedge wear")
    brake, _, (worn,) = steps_1_to_8(s, inputs.replace(states=1))
    first_step = len(s.steps) + 1
    drawn = [*_uneven_pressure(s, brake, worn), *_moment(s, brake, worn.reactions[0])]
    steps = range(first_step, len(s.steps) + 1)
    return View(s, title="Wedge wear", only=drawn, frame=_frame(s, brake), max_height=115, steps=steps)


def _uneven_pressure(s: Sketch, brake: Brake, worn: Worn) -> list[Shape]:
    p = worn_pressure(s, brake, worn, FORWARD)
    with s.step(
        "Draw the worn shoe on the wheel, with the pressure p that balances it on its hinge D.",
        why="The shoe turns on its hinge until the moments balance, "
        "and that loads one end more than the other.",
        cites="Fig. 6b; the pressure is our model, and the shoe is seated as in Fig. 8",
    ):
        s.require(_is_defined(p.total), _NO_PRESSURE, MM_PER_M * s["hinge_moment"] / s["hanger_length"])
        return [
            *shown_as(s, A=worn.A, B=worn.B, C=worn.C, D=worn.D),
            *draw_seated(s, brake, worn),
            s.mark.pin(worn.D),
            _draw_radius(s, brake.O, worn.C),
            _draw_pressure(s, brake.O, worn.C, lambda at: maximum(0, line_load(p.a, p.b, at))),
        ]


def _is_defined(value: Real) -> bool:
    """By its digits, since a comparison would be recorded as a choice that a replay must keep."""
    try:
        return bool(value.digits(1))
    except UndefinedError:
        return False


def _moment(s: Sketch, brake: Brake, reaction: Reaction) -> list[Shape]:
    worn, thickness = reaction.shoe, s["thickness"]
    with s.step(
        "F cuts the face at H, off the middle. Drop its arm δ from C, for the moment M.",
        why="F at H does what F at C would do, together with a couple M. "
        "The couple presses one end harder, and wears the shoe to a wedge.",
        cites="Fig. 6b; (15). F's line is that of Fig. 5",
    ):
        delta = arm(worn, reaction.line)
        line = s.parallel(reaction.H, reaction.line.direction, name="line of F")
        s.style(line, role="hidden", weight="thin", dash="dashed", colour="red", label="", legend="line of F")
        F, foot = _draw_reaction(s, reaction.H, reaction.line.direction), s.foot(None, worn.C, line)
        perpendicular = s.segment(worn.C, foot)
        s.style(perpendicular, weight="thin")
        with s.styled(colour="red", view="main"):
            inside = worn.C + (worn.A - worn.C) * 0.35 + (worn.C - brake.O).unit() * (thickness * 0.45)
            M = s.mark.rotation(inside, -reaction.F * delta, "M", at=inside + DOWN * (thickness / 4))
        with s.styled(view="details"):
            marks = (
                s.mark.dimension(worn.C, foot, "δ", value=delta, offset=10),
                s.mark.right_angle(worn.C, foot, reaction.K),
            )
        detail = s.mark.detail(worn.C, reaction.H, foot, ratio=2)
        equations.moment_by_arms(s, brake.E, reaction, delta)
        value = s.mark.remark("M = F·δ", value=s["M_forward"], unit="N·m")
    return [*shown_as(s, H=reaction.H), line, F, perpendicular, M, *marks, detail, value]


def _draw_radius(s: Sketch, O: Point, C: Point) -> Shape:
    with s.styled(role="centre"):
        return s.segment(O + (C - O) / 2, C + (C - O) * (s["thickness"] / s["wheel_radius"]))


def _draw_pressure(s: Sketch, O: Point, C: Point, load: Callable[[Real], Real]) -> Shape:
    """A line load by its angle from OC. Its arrows are in proportion to one another."""
    angles = [s["wrap_angle"] * i / (_ARROWS - 1) - s["wrap_angle"] / 2 for i in range(_ARROWS)]
    radii, loads = [(C - O).turned(turn) for turn in angles], list(map(load, angles))
    scale = 1 / (7 * maximum(*loads))
    with s.styled(colour="blue", view="main"):
        return s.mark.load([(O + r, r * (p * scale)) for r, p in zip(radii, loads, strict=True)], "p")


def _draw_reaction(s: Sketch, H: Point, way: Vector) -> Shape:
    with s.styled(colour="red", weight="thick", view="main"):
        return s.mark.arrow(H - way.unit() * (s["wheel_radius"] / 3.6), H, "F")


def _frame(s: Sketch, brake: Brake) -> list[Point]:
    R = s["wheel_radius"]
    return [*corners(s, brake), brake.A + LEFT * (R / 7), brake.B + Vector(-R / 4, R / 12), brake.D]
