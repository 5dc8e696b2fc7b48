"""The paper's ruler-and-compass method (Fig. 8), one function to a step."""

from dataclasses import dataclass, field
from typing import Any

from constructions.brake_shoe.checks import declare_checks, declare_dual_wear, face_pressure
from constructions.brake_shoe.forces import (
    DIRECTIONS,
    Direction,
    Reaction,
    close_polygon,
    find_reaction,
    moment_for,
)
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from constructions.brake_shoe.pressure import Pressure
from constructions.brake_shoe.shoe import (
    MM_PER_M,
    Brake,
    Pose,
    back,
    draw_hanger,
    draw_rotation,
    draw_shoe,
    load_moments,
    new_brake,
    tipped_end,
)
from geomkit import (
    Circle,
    Inputs,
    Point,
    Real,
    Sketch,
    cos,
    distance,
    equal,
    on,
    perpendicular,
    tan,
    tangent,
)


@dataclass
class State:
    """One worn state, filled in step by step."""

    number: int
    wear: Real
    style: dict[str, Any]
    top: Point = field(init=False)  # B′
    centre: Point = field(init=False)  # O′
    hinge: Point = field(init=False)
    carried: tuple[Point, Point, Point] = field(init=False)  # A, B and S, reseated
    pose: Pose = field(init=False)
    unique: tuple[Point, Point] = field(init=False)
    reactions: list[Reaction] = field(default_factory=list)
    forces: list[tuple[Real, Real]] = field(default_factory=list)  # F and T of each direction

    @property
    def moments(self) -> list[Real]:
        return [F * each.arm / MM_PER_M for each, (F, _) in zip(self.reactions, self.forces, strict=True)]


def construct(inputs: Inputs) -> Sketch:
    return complete(inputs).s


def complete(inputs: Inputs) -> "Construction":
    """The whole method, with its checks and every result."""
    method = Construction(inputs, "Centres of wear of a hanging brake shoe")
    method.find_reactions()
    method.close_polygons()
    method.repeat()
    method.ask_for_details()
    declare_checks(method.s, method.checks)
    declare_dual_wear(method.s, method.brake)
    return method


class Construction:
    """Steps 1 to 7 are taken at once, and the later ones on request."""

    def __init__(self, inputs: Inputs, title: str) -> None:
        self.s = s = inputs.sketch(title)
        self.inputs, self.erratum = inputs, inputs.as_printed
        self.states = [
            State(1, s["wedge_wear"], {"colour": "blue"}),
            State(2, s["wedge_wear_2"], {"colour": "green"}),
        ][: inputs["states"]]
        self.brake = self._draw_brake()
        self.friction_circle = self._draw_friction_circle()
        self.unique_circle, self.unique = self._find_unique_points()
        self._find_worn_centres()
        self._find_hinges()
        self._reseat()
        self._find_middles()

    def _each(self, name: str) -> str:
        """A point of each state, in words: "D1 and D2"."""
        return " and ".join(name.format(state.number) for state in self.states)

    def _draw_brake(self) -> Brake:
        s, w, L = self.s, self.s["uniform_wear"], self.s["thickness"]
        with s.step(
            "Draw the wheel, the new shoe with its face ACB and centre of weight S, and the hanger ED."
        ):
            for state, name in zip(self.states, ("wedge_wear", "wedge_wear_2"), strict=False):
                too_deep = f"uniform_wear + {name} is {{}} mm, more than the shoe's thickness of {{}} mm"
                s.require(w + state.wear <= L, too_deep, w + state.wear, L)
            brake = new_brake(s)
            draw_shoe(s, brake, hatch=True, legend="new shoe")
            draw_hanger(s, brake, brake.D)
            draw_rotation(s, brake)
            s.style(s.segment(brake.O, brake.D), role="centre")
            inward = (brake.C - brake.O) * (w / s["wheel_radius"])
            self.face = ("A_w", "B_w") if w > 0 else ("A", "B")  # what the words call the worn face's ends
            with s.styled(label=None if self.face[0] == "A_w" else ""):
                self.lower, self.upper = s.point("A_w", brake.A + inward), s.point("B_w", brake.B + inward)
        return brake

    def _draw_friction_circle(self) -> Circle:
        s, friction = self.s, self.s["friction"]
        if self.erratum == "friction-angle":
            friction = tan(tan(friction))
        with s.step("Draw the friction circle about O.", formula="r = Rμ/√(1 + μ²)"):
            circle = s.friction_circle(self.brake.wheel, friction, name="friction circle")
            s.style(circle, weight="medium", extent="whole", label="", legend="friction circle")
            s.result("friction_radius", circle.radius, unit="mm")
        return circle

    def _find_unique_points(self) -> tuple[Circle, tuple[Point, Point]]:
        s, O, C, friction_circle = self.s, self.brake.O, self.brake.C, self.friction_circle
        with s.step("The circle on OC as diameter cuts the friction circle at the unique points K and K'."):
            if self.erratum == "unique-circle":
                too_large = s.circle(s.midpoint(None, O, C), radius=s["wheel_radius"])
                s.meet(None, friction_circle, too_large, left_of=(O, C))
            circle, K, K_ = s.unique_points(("K", "K'"), friction_circle, C, name="circle of unique points")
            s.style(circle, dash="dashed", label="", legend="circle of unique points")
            s.style(s.centre("O1", circle), side="below")
            with s.styled(visible="step", view="main"):
                for side in ((O, K), (K, C)):
                    s.segment(*side)
                s.mark.right_angle(O, K, C)
            s.claim("CK touches the friction circle", tangent((C, K), friction_circle))
            s.claim("∠OKC is right", perpendicular((K, O), (K, C)))
            miss = friction_circle.radius * (1 - cos(s["wrap_angle"] / 2))
            s.approximation("The tangents from A and B, and so the resultant F, pass through K", miss)
        return circle, (K, K_)

    def _find_worn_centres(self) -> None:
        s, R, (a, b) = self.s, self.s["wheel_radius"], self.face
        tops, centres = self._each("B'{}"), self._each("O'{}")
        each_top = "each worn top" if self.states[1:] else tops
        with s.step(
            f"On the arc about {a} through {b}, step off the wear Δl to {tops}; "
            f"arcs of radius R about {a} and {each_top} meet at {centres}."
        ):
            for state, name in zip(self.states, ("wedge_wear", "wedge_wear_2"), strict=False):
                i, A = state.number, self.lower
                with s.styled(**state.style):
                    top = state.top = tipped_end(s, f"B'{i}", A, self.upper, state.wear, name)
                    radius = R / 2 if self.erratum == "step-4" else R
                    about_top = distance(A, top) if self.erratum == "arc-about-b" else radius
                    arcs = s.compass(A, radius=radius), s.compass(top, radius=about_top)
                    centre = state.centre = s.meet(f"O'{i}", *arcs, left_of=(A, top))
                    s.style(s.arc(centre, A, top), visible="step", weight="medium")
                s.claim(f"O'{i}{a} = R", equal(distance(centre, A), R))
                s.claim(f"O'{i}B'{i} = R", equal(distance(centre, top), R))

    def _find_hinges(self) -> None:
        s, O, D, E = self.s, self.brake.O, self.brake.D, self.brake.E
        radii, hinges = self._each("O'{}D"), self._each("D{}")
        radius = "radii" if self.states[1:] else "radius"
        with s.step(f"About O, strike the {radius} {radii}, to cut the hinge's path about E at {hinges}."):
            pivot = O if self.erratum == "hinge-path" else E
            path = s.compass(pivot, radius=s["hanger_length"], name="the hinge's path")
            s.style(path, label="")
            for state in self.states:
                with s.styled(**state.style):
                    reach = s.compass(O, radius=(state.centre, D))
                    state.hinge = s.meet(f"D{state.number}", reach, path, right_of=(O, E))
                s.claim(f"ED{state.number} = l", equal(distance(E, state.hinge), s["hanger_length"]))

    def _reseat(self) -> None:
        s, brake = self.s, self.brake
        O, D, (worn_back, _) = brake.O, brake.D, back(s, brake)
        hinges, ends, a = self._each("D{}"), self._each("A{}"), self.face[0]
        with s.step(
            f"About {hinges}, strike the radius {a}D, to cut the wheel at {ends}; "
            "then draw the worn shoe, seated on the wheel."
        ):
            for state in self.states:
                i, hinge = state.number, state.hinge
                s.require(
                    (self.lower - state.centre).cross(D - state.centre) > 0,
                    f"the wedge of state {i} is so deep that the hinge stands below the face, "
                    "and the centre of wear falls outside it",
                )
                motion = (state.centre, D), (O, hinge)
                with s.styled(**state.style):
                    reach = s.compass(hinge, radius=(self.lower, D))
                    A = s.meet(f"A{i}", brake.wheel, reach, right_of=(O, hinge))
                    B, S = s.move(f"B{i}", state.top, *motion), s.move(f"S{i}", brake.S, *motion)
                    s.style(S, visible="steps" if i == 1 else False)
                    with s.styled(visible=False):
                        seated = s.move(None, self.lower, *motion)
                    with s.styled(dash="dashed" if i == 1 else "phantom"):
                        arc = s.move(None, worn_back, *motion)
                        s.style(s.segment(A, arc.start), legend=f"worn state {i}")
                        s.segment(B, arc.end)
                state.carried = A, B, S
                s.claim(f"The motion of O'{i}D to OD{i} takes {a} to A{i}", equal(seated, A))
                s.claim(f"B{i} is on the wheel", on(B, brake.wheel))
                s.claim(f"D{i}B{i} = DB'{i}", equal(distance(hinge, B), distance(D, state.top)))

    def _find_middles(self) -> None:
        s, brake = self.s, self.brake
        chord = (brake.A, brake.B if self.erratum == "step-7" else brake.C)
        ends, middles = self._each("A{}"), self._each("C{}")
        with s.step(
            f"From {ends}, strike the chord AC on the wheel, to find {middles}; "
            f"then repeat step 3 for the unique points {self._each('K{}')}, and those for reverse."
        ):
            for state in self.states:
                i, (A, B, S) = state.number, state.carried
                with s.styled(**state.style):
                    C = s.meet(f"C{i}", brake.wheel, s.compass(A, radius=chord), left_of=(brake.O, A))
                    circle, K, K_ = s.unique_points((f"K{i}", f"K'{i}"), self.friction_circle, C)
                s.style(circle, visible="step", dash="dashed")
                state.pose, state.unique = Pose(A, B, C, state.hinge, S), (K, K_)
                s.claim(f"A{i}C{i} = C{i}B{i}", equal(distance(A, C), distance(C, B)))
                s.claim(f"C{i}K{i} touches the friction circle", tangent((C, K), self.friction_circle))

    def find_reactions(self) -> None:
        s, fixed = self.s, self.inputs["fixed_unique_point"] or self.erratum == "step-8"
        with s.step(
            "Mark φ and φ' on the hanger's line; the lines from the unique points through them "
            "cut the face at the centres of wear H.",
            tool="calculation",
            formula="t = Eφ/l = m_E/(m_E − m_D). Anticlockwise, m_E is the moment of P and G about E, "
            "and m_D that of G about the hinge, less M_fr forward and plus M_fr in reverse.",
        ):
            for state in self.states:
                for direction, K in zip(DIRECTIONS, self.unique if fixed else state.unique, strict=True):
                    sense = -direction.sense if self.erratum == "hinge-moment" else direction.sense
                    moments = load_moments(s, self.brake.E, state.pose, sense)
                    with s.styled(**state.style):
                        found = find_reaction(s, self.brake, state.pose, state.number, direction, K, moments)
                    state.reactions.append(found)
            first = self.states[0]
            with s.styled(role="centre", view="details", **first.style):
                s.line(self.brake.E, first.hinge)

    def close_polygons(self) -> None:
        s, first = self.s, self.states[0]
        self.checks = [self.pressure(each.direction) for each in first.reactions]
        with s.step("Close each force polygon for F, and measure the arm δ from C1 to F's line: M = F·δ."):
            with s.styled(visible="steps"):
                self._close(first)
            self._declare_forces(first)
            for reaction, M, check in zip(first.reactions, first.moments, self.checks, strict=True):
                with s.styled(view="details", colour="red"):
                    arm, aside = f"δ{reaction.direction.prime}", 11 if reaction.direction.sense < 0 else -13
                    s.mark.dimension(first.pose.C, reaction.foot, arm, value=False, offset=aside)
                s.mark.remark(
                    "In state 1: " * (reaction is first.reactions[0]) + arm, value=reaction.arm, unit="mm"
                )
                miss = abs(M - check.moment / MM_PER_M)
                s.approximation(f"M_{reaction.suffix} equals the moment of the pressure", miss, unit="N·m")

    def pressure(self, direction: Direction) -> Pressure:
        """On the face of the first worn state."""
        pose, half = self.states[0].pose, self.s["wrap_angle"] / 2
        return face_pressure(self.s, self.brake.E, pose, (-half, half), direction.sense)

    def _close(self, state: State) -> None:
        s = self.s
        for reaction in state.reactions:
            F, T = close_polygon(s, self.brake.E, state.pose, reaction)
            state.forces.append((s["push"] * cos(s["drop_angle"]) if self.erratum == "radial-push" else F, T))

    def _declare_forces(self, state: State) -> None:
        for reaction, (F, T), M in zip(state.reactions, state.forces, state.moments, strict=True):
            found = (("M", M, "N·m"), ("F", F, "N"), ("T", T, "N"), ("arm", reaction.arm, "mm"))
            for name, value, unit in found:
                self.s.result(f"{name}_{reaction.suffix}", value, unit=unit)

    def repeat(self) -> None:
        s, brake, (first, *others) = self.s, self.brake, self.states
        also = "the second state, and for " * len(others)
        with s.step(
            f"Repeat for {also}each coefficient of friction. The excess moment ΔM deepens the wedge.",
            formula="ΔM = M_forward + M_reverse",
        ):
            s.result("delta_M", sum(first.moments), unit="N·m")
            s.mark.remark("ΔM", value=s["delta_M"], unit="N·m")
            for state in others:
                with s.styled(visible=False):
                    self._close(state)
                s.result("delta_M_2", sum(state.moments), unit="N·m")
            for friction in PRINTED_FRICTIONS:
                with s.styled(view="main"):
                    circle = s.friction_circle(brake.wheel, friction)
                    s.meet(f"K({friction})", circle, self.unique_circle, left_of=(brake.O, brake.C))
                s.style(circle, extent="cropped")
                if friction == max(PRINTED_FRICTIONS):  # whole, it would run off the plate
                    reach = (brake.C - brake.O) * (circle.radius / s["wheel_radius"])
                    ends = (brake.O + reach.turned(turn) for turn in (-1.6, 1.6))
                    s.style(s.arc(brake.O, *ends), role="construction", view="main")
                    s.style(circle, visible="step", extent="marks")
                with s.styled(visible=False):
                    _, *unique = s.unique_points((None, None), circle, first.pose.C)
                pairs = zip(first.reactions, unique, strict=True)
                excess = sum(moment_for(s, brake.E, first.pose, *each) for each in pairs)
                s.result(f"delta_M({friction})", excess / MM_PER_M, unit="N·m")
        for state in others:
            self._declare_forces(state)

    def ask_for_details(self) -> None:
        s = self.s

        def points(*names: str) -> list[Point]:
            numbered = (name.format(state.number) for name in names for state in self.states)
            return [s[name] for name in dict.fromkeys(numbered)]

        s.mark.detail(*points("C", "C{}", "H_forward", "H_reverse"), ratio=2)
        crowds = ("B", "B{}", "B'{}"), ("D", "D{}"), ("D1", "phi1", "phi'1")
        self.close_ups = [s.mark.detail(*points(*names)) for names in crowds]
