"""The reactions of bodies and of three-hinged arches, against the equations of equilibrium."""

import runpy
from pathlib import Path
from random import Random

import numpy as np
import pytest

from geomkit import ConstructionError, Couple, InputError, Point, Sketch, Trace, Vector
from geomkit.mechanics import Clamp, Pin, Roller, Slider, Spread, reactions
from geomkit.record.record import record_of
from geomkit.text.wordless import has_words
from tests.drawing.measure import labels
from tests.mechanics.statics_by_numpy import (
    WAYS,
    expected,
    is_held,
    made,
    pair,
    scaled,
    solved,
    sums,
    unknowns,
)

EXAMPLE = Path(__file__).parents[2] / "docs" / "examples" / "three_hinged_arch.py"
DOWN = (0, -1)


@pytest.fixture
def s():
    return Sketch(unit="m")


@pytest.fixture
def corners(s):
    return s.point("A", 0, 0), s.point("B", 8, 0), s.point("C", 4, 2)


def assert_sound(sketch):
    assert {claim.verdict for claim in sketch.claims} == {"proved"}
    assert not sketch.warnings


def captions(sketch):
    return " ".join(step.caption for step in sketch.steps)


def vectors(found):
    return [reaction.vector for reaction in found]


def test_one_inclined_load_takes_three_forces_through_a_point(s, corners):
    A, B, C = corners
    found = reactions(s, [s.force("F", C, 10, (4, -3))], [Roller(B), Pin(A)])
    assert vectors(found) == [Vector(0, 5), Vector(-8, 1)]
    assert "triangle of forces" in captions(s) and "funicular" not in captions(s)
    assert {claim.scope for claim in s.claims} == {"generic"}


def test_three_rollers_take_culmanns_line(s, corners):
    A, B, C = corners
    found = reactions(s, [s.force("F", C, 10, (4, -3))], [Roller(A), Roller(B), Roller(C, (1, 0))])
    assert vectors(found) == [Vector(0, 3), Vector(0, 3), Vector(-8, 0)]
    assert any("Culmann" in step.why for step in s.steps)


def test_loads_that_cancel_to_a_couple(s, corners):
    A, B, C = corners
    force, couple = reactions(s, [s.force("F", B, 5, DOWN), s.force("G", C, -5, DOWN)], [Clamp(A)])
    assert (force.vector, couple.moment) == (Vector(0, 0), 20)
    assert_sound(s)


@pytest.mark.parametrize("more", [0, 1], ids=["three forces", "polygon"])
@pytest.mark.parametrize("at", [(4, 2), (8, 3), (0, 0)], ids=["between", "over the roller", "at the pin"])
def test_a_load_turns_through_a_whole_circle(s, corners, at, more):
    A, B, _ = corners
    way = Vector.polar(1, s.param("turn", -30, unit="deg"))
    loads = [s.force("F", Point(*at), s.param("size", 10), way), *[s.force("G", Point(2, 0), 8, DOWN)] * more]
    reactions(s, loads, [Pin(A), Roller(B)])
    turns = np.arange(0, 361, 15)
    rows, force = s.sweep(turn=turns), 10 * np.exp(1j * np.radians(turns))
    assert set(rows["status"]) == {"ok"}
    assert rows["reactions.R_B"] == pytest.approx((at[1] * force.real - at[0] * force.imag) / 8 + 2 * more)
    for inputs in ({"turn": 90}, {"turn": 90, "size": 0}):
        assert_sound(s.at(**inputs))


def test_a_far_point_of_concurrence_leaves_the_drawing_its_scale(s, corners, tmp_path):
    A, B, C = corners
    reactions(
        s, [s.force("F", C, 10, Vector.polar(1, s.param("turn", -30, unit="deg")))], [Pin(A), Roller(B)]
    )
    for turn in (-90.001, -90):
        s.at(turn=turn).save(tmp_path / "far.svg", text="live")
        assert ">1 m" in (tmp_path / "far.svg").read_text(encoding="utf-8").replace("\N{NO-BREAK SPACE}", " ")


def test_an_arch_under_a_spread_load_that_crosses_its_hinge(s, corners):
    A, B, C = corners
    found = reactions(s, [Spread(Point(0, 3), Point(8, 3), 3)], [Pin(A), Pin(B)], hinge=C)
    assert vectors(found) == [Vector(12, 12), Vector(-12, 12)]
    assert (s["reactions.R_Cx"], s["reactions.R_Cy"]) == (-12, 0)
    assert_sound(s)


def test_the_influence_line_of_an_arch_passes_its_hinge(s, corners):
    A, B, C = corners
    reactions(s, [s.force("F", Point(s.param("x", 1), 3), 4, DOWN)], [Pin(A), Pin(B)], hinge=C)
    rows = s.sweep(x=(x := np.arange(9)))
    assert rows["reactions.R_Ax"] == pytest.approx(4 - abs(x - 4))
    assert rows["reactions.R_Cy"] == pytest.approx(np.where(x <= 4, x / 2, x / 2 - 4))


def test_the_line_of_thrust_of_two_overlapping_spread_loads_is_a_parabola(s, corners):
    A, B, C = corners
    deck = [Spread(Point(0, 3), Point(8, 3), 3), Spread(Point(8, 3), Point(0, 3), s.param("q", 1))]
    reactions(s, deck, [Pin(B), Pin(A)], hinge=C)
    curves = [
        entry.value for entry in record_of(s.at(q=-7)).visible_entries if isinstance(entry.value, Trace)
    ]
    samples = [sample for curve in curves for sample in curve.samples]
    assert all(y == x * (8 - x) / 8 for x, y in samples)
    assert any(sample == Point(4, 2) for sample in samples)


def test_a_couple_at_the_hinge_must_be_told_its_part(s, corners):
    A, B, C = corners
    problem = s, [couple := s.couple("M", C, 8)], [Pin(A), Pin(B)]
    with pytest.raises(InputError, match="M could act on either side of the hinge C"):
        reactions(*problem, hinge=C)
    with pytest.raises(InputError, match="one of the two pins"):
        reactions(*problem, hinge=C, halves={couple: C})
    assert not s.steps
    assert vectors(reactions(*problem, hinge=C, halves={couple: A})) == [Vector(-2, 1), Vector(2, -1)]
    assert vectors(reactions(*problem, hinge=C, halves={couple: B})) == [Vector(2, 1), Vector(-2, -1)]


def test_a_hinge_straight_above_a_pin(s, corners):
    A, B, _ = corners
    loads = [s.force("W", Point(0, 2), 6, (1, 0)), s.force("F", Point(4, 4), 8, DOWN)]
    found = reactions(s, loads, [Pin(A), Pin(B)], hinge=Point(0, 4))
    assert vectors(found) == [Vector(-3, 2.5), Vector(-3, 5.5)]
    assert_sound(s)


@pytest.mark.parametrize(
    ("supports", "is_hinged", "words"),
    [
        (lambda A, B, C: [], False, "no supports"),
        (lambda A, B, C: [Pin(A)], False, "turn about A"),
        (lambda A, B, C: [Clamp(A), Roller(B)], False, "the clamp at A and the roller at B.*1 too many"),
        (lambda A, B, C: [Pin(A), Pin(B)], False, "hinge"),
        (lambda A, B, C: [Roller(A), Roller(B), Roller(C)], False, "slide horizontally.*parallel"),
        (lambda A, B, C: [Roller(A, (1, 1)), Roller(B, (-1, 1)), Roller(C)], False, r"\(4, 4\).*concurrent"),
        (lambda A, B, C: [Pin(A), Roller(B)], True, "fold at the hinge"),
        (lambda A, B, C: [Pin(A), Pin(Point(8, 4))], True, "on one line"),
    ],
)
def test_what_statics_cant_solve_is_refused(s, corners, supports, is_hinged, words):
    with pytest.raises(ConstructionError, match=words):
        reactions(s, [], supports(*corners), hinge=corners[2] if is_hinged else None)
    assert not s.steps and not s.results


def test_wrong_arguments_are_refused(s, corners):
    A, B, _ = corners
    for loads, supports in [
        ([3], [Clamp(A)]),
        ([], [Slider(A, (1, 0))]),
        ([], [Pin(A), Roller(B, (0, 0))]),
        ([Sketch().force("F", Point(1, 1), 1, DOWN)], [Clamp(A)]),
    ]:
        with pytest.raises(InputError):
            reactions(s, loads, supports)
    assert not s.steps


def test_a_replay_in_which_the_body_can_move_is_refused(s, corners):
    reactions(s, [], [Pin(corners[0]), Roller(corners[1])])
    with pytest.raises(ConstructionError, match="the body can move"):
        s.at(B=(0, 5))


def seeds(count):
    return [*range(10), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(10, count))]


def point(place):
    return Point(*pair(place))


def random_loads(s, rng, place):
    """The loads, and each as (point, force, couple) for a size of 1. A spread one is level."""
    loads, units = [], []
    for i in range(rng.randint(0, 4)):
        size, at, way = s.param(f"p{i}", rng.randint(-5, 20)), place(), rng.choice(WAYS)
        match rng.choice("fffcs"):
            case "f":
                loads.append(s.force(None, point(at), size, pair(way)))
                units.append((at, way / abs(way), 0))
            case "c":
                loads.append(s.couple(None, point(at), size))
                units.append((at, 0, 1))
            case _:
                loads.append(Spread(point(at - 0.25), point(at + 0.25), size))
                units.append((at, -0.5j, 0))
    return loads, units


def versions(s, rng, found, count):
    """As built, with signs changed, and with no load: the sizes and the reactions of each."""
    s.result("parts", [part for r in found for part in ([r.moment] if isinstance(r, Couple) else r.vector)])
    built = [float(s[f"p{i}"]) for i in range(count)]
    for sizes in (built, [rng.choice([0, -size, -size]) for size in built], [0] * count):
        assert_sound(replay := s.at(**{f"p{i}": size for i, size in enumerate(sizes)}))
        yield sizes, list(map(float, replay["parts"]))


@pytest.mark.parametrize("seed", seeds(100))
def test_a_random_body_agrees_with_numpy(s, seed):
    rng = Random(seed)

    def place():
        return complex(rng.randint(0, 5), rng.randint(0, 3))

    kinds = rng.choice([[Pin, Roller], [Roller, Pin], [Clamp], [Roller] * 3])
    while not is_held(supports := [(kind, place(), -rng.choice(WAYS)) for kind in kinds]):
        pass
    loads, units = random_loads(s, rng, place)
    found = reactions(s, iter(loads), made(supports, point))
    for sizes, parts in versions(s, rng, found, len(loads)):
        assert parts == pytest.approx(expected(solved(scaled(units, sizes), supports), supports), abs=1e-9)


@pytest.mark.parametrize("seed", seeds(60))
def test_a_random_arch_agrees_with_numpy(s, seed):
    rng = Random(seed)
    hinge = complex(rng.randint(2, 7) + 0.5, rng.choice([-3, 3, 5]))
    supports = rng.sample([(Pin, 0j, None), (Pin, complex(10, rng.randint(-2, 2)), None)], 2)
    loads, units = random_loads(s, rng, lambda: complex(rng.randint(0, 10), rng.randint(0, 5)))
    found = reactions(s, loads, made(supports, point), hinge=point(hinge))

    def equations(actions):
        return [*sums(actions), sums([action for action in actions if action[0].real < hinge.real], hinge)[2]]

    matrix = np.transpose([equations([column]) for column in unknowns(supports)])
    for sizes, parts in versions(s, rng, found, len(loads)):
        assert parts == pytest.approx(-np.linalg.solve(matrix, equations(scaled(units, sizes))), abs=1e-9)


def test_the_example_draws_its_line_of_thrust_while_there_is_one(tmp_path):
    example = runpy.run_path(str(EXAMPLE))["sketch"]
    assert (example["reactions.R_Ax"], example["reactions.R_Ay"]) == (58, 103.75)
    for sketch, is_lost in ((example, False), (example.at(F_1=0, F_2=0, F_3=0), True)):
        sketch.save(tmp_path / "arch.svg", text="live")
        assert ("or there is none" in (tmp_path / "arch.svg").read_text(encoding="utf-8")) == is_lost


def test_a_components_symbol_is_not_taken_for_a_word_to_translate():
    assert not has_words("R_By") and has_words("By R")


def test_loads_in_seven_directions_are_proved(s, corners):
    A, B, _ = corners
    loads = [s.force(f"F_{i}", Point(i + 0.5, 0), 10 + i, (i - 2.5, -3 - i % 2)) for i in range(7)]
    _, at_B = reactions(s, loads, [Pin(A), Roller(B)])
    lifts = [(10 + i) * (3 + i % 2) / np.hypot(i - 2.5, 3 + i % 2) * (i + 0.5) / 8 for i in range(7)]
    assert float(at_B.size) == pytest.approx(sum(lifts))
    assert_sound(s)


def test_the_check_of_moments_can_be_followed_by_hand(s, corners, tmp_path):
    A, B, C = corners
    loads = [s.force("F", C, s.param("load", 10, unit="kN"), (4, -3)), s.force("W", Point(6, 0), 5, DOWN)]
    reactions(s, loads, [Pin(A), Roller(B)])
    assert (s["reactions.d_1"], s["reactions.d_2"], s["reactions.load_moment_A"]) == (-4, -6, -70)
    words = " ".join(text for text, _ in labels(s.save_steps(tmp_path)[-1].read_text("utf-8")))
    assert "[−70 kN·m = −70 kN·m]" in " ".join(words.split())
