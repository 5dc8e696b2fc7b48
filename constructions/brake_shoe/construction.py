"""Fig. 8's steps, taken in order.

Read steps.py beside the paper: it has each step's geometry and reason. Under the same numbers, words.py has
the captions, styles.py the ink and claims.py the checks. as_printed.py has the steps that the errata change.
"""

from collections.abc import Sequence
from contextlib import AbstractContextManager

from constructions.brake_shoe import claims, steps, styles, words
from constructions.brake_shoe.as_printed import under
from constructions.brake_shoe.checks import declare_checks, declare_dual_wear, worn_pressure
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from constructions.brake_shoe.shoe import DIRECTIONS, Face, Loads, Reaction, Worn
from geomkit import Inputs, Sketch


def construct(inputs: Inputs) -> Sketch:
    return complete(inputs).s


def complete(inputs: Inputs) -> "Construction":
    method = Construction(inputs, "Centres of wear of a hanging brake shoe")
    method.finish()
    return method


class Construction:
    """Steps 1 to 8, which several figures share, and on request the rest."""

    def __init__(self, inputs: Inputs, title: str) -> None:
        self.s, self._erratum = inputs.sketch(title), inputs.as_printed
        self._wears = ("wedge_wear", "wedge_wear_2")[: inputs["states"]]
        self._face: Face | None = None
        self._new_shoe()
        self._worn_shoes()
        self._lines_of_action(inputs["fixed_unique_point"])

    def _step(self, number: int) -> AbstractContextManager[object]:
        return self.s.step(
            words.caption(number, len(self._wears), self._face),
            formula=words.FORMULAS.get(number, ""),
            tool="calculation" if number == 8 else None,
        )

    def _new_shoe(self) -> None:
        s, erratum = self.s, self._erratum
        with self._step(1):
            for wear in self._wears:
                depth, L0 = s["uniform_wear"] + s[wear], s["thickness"]
                s.require(depth <= L0, words.FAILURES["too deep"].format(wear=wear), depth, L0)
            self.brake = brake = steps.step_1(s)
            styles.step_1(s, brake)
            self._face = steps.even_wear(s, brake)
            self.states = [Worn(i, wear, self._face) for i, wear in enumerate(self._wears, 1)]
        with self._step(2):
            self.friction_circle = under(erratum, steps.step_2)(s, brake, s["friction"])
            styles.step_2(s, self.friction_circle)
            s.result("friction_radius", self.friction_circle.radius, unit="mm")
        with self._step(3):
            self.unique = under(erratum, steps.step_3)(s, brake, self.friction_circle)
            styles.step_3(s, brake, self.unique)
            claims.step_3(s, brake, self.friction_circle, self.unique)

    def _worn_shoes(self) -> None:
        s, brake, erratum = self.s, self.brake, self._erratum
        with self._step(4):
            for worn in self.states:
                with styles.colour_of(s, worn):
                    under(erratum, steps.step_4)(s, worn, s["wheel_radius"])
                    styles.step_4(s, worn)
                    claims.step_4(s, worn)
        with self._step(5):
            path = under(erratum, steps.hinge_path)(s, brake)
            for worn in self.states:
                with styles.colour_of(s, worn):
                    steps.step_5(s, brake, worn, path)
                    claims.step_5(s, brake, worn)
        new_back, _ = styles.back(s, brake)
        with self._step(6):
            for worn in self.states:
                with styles.colour_of(s, worn):
                    steps.step_6(s, brake, worn)
                    moved_A = claims.moved_lower_end(s, worn)
                    styles.step_6(s, worn, new_back)
                    claims.step_6(s, brake, worn, moved_A)
        with self._step(7):
            for worn in self.states:
                with styles.colour_of(s, worn):
                    under(erratum, steps.step_7)(s, brake, worn, self.friction_circle)
                    styles.step_7(s, worn)
                    claims.step_7(s, worn, self.friction_circle)

    def _lines_of_action(self, fixed_unique_point: bool) -> None:
        s, brake = self.s, self.brake
        self.reactions: dict[Worn, list[Reaction]] = {worn: [] for worn in self.states}
        with self._step(8):
            for worn in self.states:
                for direction in DIRECTIONS:
                    K = (self.unique if fixed_unique_point else worn.unique).K[direction]
                    with styles.colour_of(s, worn):
                        reaction = under(self._erratum, steps.step_8)(s, brake, worn, direction, K)
                        styles.step_8(s, reaction)
                    self.reactions[worn].append(reaction)
                    if worn.i == 1:
                        claims.step_8(s, brake, reaction)
                        s.result(f"t_{reaction.suffix}", reaction.t)
            styles.hanger_line(s, brake, self.states[0])

    def finish(self) -> None:
        """Steps 9 and 10, the detail views, and the results that aren't the paper's."""
        s, brake, (first, *others) = self.s, self.brake, self.states
        pressures = [worn_pressure(s, brake, first, direction) for direction in DIRECTIONS]
        with self._step(9):
            with s.styled(visible="steps"):
                loads = self._close_polygons(first)
            self._declare(first, loads)
            for reaction, load, pressure in zip(self.reactions[first], loads, pressures, strict=True):
                styles.step_9(s, reaction, load.arm)
                claims.step_9(s, reaction, load.M, pressure.moment)
        with self._step(10):
            s.result("delta_M", sum(load.M for load in loads), unit="N·m")
            s.mark.remark("ΔM", value=s["delta_M"], unit="N·m")
            with styles.unseen(s):
                later = {worn: self._close_polygons(worn) for worn in others}
            for worn, loads in later.items():
                s.result(f"delta_M_{worn.i}", sum(load.M for load in loads), unit="N·m")
            for mu in PRINTED_FRICTIONS:
                circle = s.friction_circle(brake.wheel, mu)
                styles.step_10(s, brake, self.unique, mu, circle)
                s.result(f"delta_M({mu})", steps.step_10(s, brake, self.reactions[first], circle), unit="N·m")
        for worn, loads in later.items():
            self._declare(worn, loads)
        self.close_ups = styles.details(s, self.states)
        declare_checks(s, pressures)
        declare_dual_wear(s, brake)

    def _close_polygons(self, worn: Worn) -> list[Loads]:
        step_9 = under(self._erratum, steps.step_9)
        return [step_9(self.s, self.brake, reaction) for reaction in self.reactions[worn]]

    def _declare(self, worn: Worn, loads: Sequence[Loads]) -> None:
        for reaction, load in zip(self.reactions[worn], loads, strict=True):
            self.s.result(f"M_{reaction.suffix}", load.M, unit="N·m")
            self.s.result(f"F_{reaction.suffix}", load.F, unit="N")
            self.s.result(f"T_{reaction.suffix}", load.T, unit="N")
            self.s.result(f"arm_{reaction.suffix}", load.arm, unit="mm")
