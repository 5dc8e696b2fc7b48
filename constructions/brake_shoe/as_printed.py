"""The steps as the paper prints them, where that differs. printed.py lists these errata by the same names."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar, cast

from constructions.brake_shoe import steps
from constructions.brake_shoe.shoe import Brake, Direction, Loads, Reaction, UniquePoints, Worn
from geomkit import Circle, Point, Real, Sketch, cos, distance, tan

Step = TypeVar("Step", bound=Callable[..., Any])


def _arctangent(s: Sketch, brake: Brake, mu: Real) -> Circle:
    return steps.step_2(s, brake, tan(tan(mu)))


def _circle_twice_the_size(s: Sketch, brake: Brake, friction_circle: Circle) -> UniquePoints:
    too_large = s.circle(s.midpoint(None, brake.O, brake.C), radius=s["wheel_radius"])
    s.meet(None, friction_circle, too_large, left_of=(brake.O, brake.C))
    return steps.step_3(s, brake, friction_circle)


def _arcs_of_half_the_radius(s: Sketch, worn: Worn, R: Real) -> None:
    steps.step_4(s, worn, R / 2)


def _arc_of_radius_AB(s: Sketch, worn: Worn, R: Real) -> None:
    A, B = worn.face.A, worn.face.B
    worn.B_ = steps.worn_top(s, f"B'{worn.i}", A, B, worn.wear)
    about_A, about_B_ = s.compass(A, radius=R), s.compass(worn.B_, radius=distance(A, worn.B_))
    worn.O_ = s.meet(f"O'{worn.i}", about_A, about_B_, left_of=(A, worn.B_))


def _path_about_O(s: Sketch, brake: Brake) -> Circle:
    return steps.hinge_path(s, replace(brake, E=brake.O))


def _whole_chord(s: Sketch, brake: Brake, worn: Worn, friction_circle: Circle) -> None:
    steps.step_7(s, replace(brake, C=brake.B), worn, friction_circle)


def _new_shoes_K(s: Sketch, brake: Brake, worn: Worn, direction: Direction, _: Point) -> Reaction:
    return steps.step_8(s, brake, worn, direction, s[f"K{direction.prime}"])


def _other_sign_of_M_fr(s: Sketch, brake: Brake, worn: Worn, direction: Direction, K: Point) -> Reaction:
    opposite = direction._replace(sense=-direction.sense)
    return replace(steps.step_8(s, brake, worn, opposite, K), direction=direction)


def _radial_push(s: Sketch, brake: Brake, reaction: Reaction) -> Loads:
    return steps.step_9(s, brake, reaction)._replace(F=s["push"] * cos(s["drop_angle"]))


# For each erratum: the step that it changes, and that step as printed.
_VARIANTS: dict[str | None, tuple[Callable[..., Any], Callable[..., Any]]] = {
    "friction-angle": (steps.step_2, _arctangent),
    "unique-circle": (steps.step_3, _circle_twice_the_size),
    "step-4": (steps.step_4, _arcs_of_half_the_radius),
    "arc-about-b": (steps.step_4, _arc_of_radius_AB),
    "hinge-path": (steps.hinge_path, _path_about_O),
    "step-7": (steps.step_7, _whole_chord),
    "step-8": (steps.step_8, _new_shoes_K),
    "hinge-moment": (steps.step_8, _other_sign_of_M_fr),
    "radial-push": (steps.step_9, _radial_push),
}


def under(erratum: str | None, step: Step) -> Step:
    """The step as printed if the erratum is about it, and otherwise the step itself."""
    changed, printed = _VARIANTS.get(erratum, (None, None))
    return cast(Step, printed) if changed is step else step
