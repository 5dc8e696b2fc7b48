"""A beam's reactions, shear and bending moment, against the equations of equilibrium."""

import re
import runpy
from pathlib import Path
from random import Random

import numpy as np
import pytest

from geomkit import ConstructionError, InputError, Point, Sketch, Vector, load, sqrt
from geomkit.mechanics import Clamp, Pin, Roller, Spread, beam
from tests.mechanics.statics_by_numpy import RandomBeam, expected

EXAMPLE = Path(__file__).parents[2] / "docs" / "examples" / "overhanging_beam.py"
DOWN = (0, -1)


@pytest.fixture
def s():
    return Sketch(unit="m")


@pytest.fixture
def ends(s):
    return s.point("A", 0, 0), s.point("B", 10, 0)


def simple(s, ends, loads):
    return beam(s, *ends, loads, [Pin(ends[0]), Roller(ends[1])])


def assert_sound(sketch):
    assert {claim.verdict for claim in sketch.claims} == {"proved"}
    assert not sketch.warnings


def test_a_point_load(s, ends):
    found = simple(s, ends, [s.force("F", s.point("C", 3, 0), 100, DOWN)])
    assert [reaction.vector for reaction in found.reactions] == [Vector(0, 70), Vector(0, 30)]
    assert (found.greatest_moment, found.greatest_at, s["beam.M_C"]) == (210, 3, 210)
    assert s["beam.M_C"] == s["beam.H"] * s["beam.y_C"]
    assert [found.shear(x) for x in (0, 3, 10)] == [70, -30, -30]
    assert (found.shear(3, side="before"), found.shear(10, side="after")) == (70, 0)
    assert_sound(s)


def test_the_greatest_moment_under_a_partial_spread_load(s, ends):
    found = simple(s, ends, [Spread(Point(4, 0), ends[0], 5)])
    assert (found.greatest_moment, found.greatest_at) == (25.6, 3.2)
    assert_sound(s)


def test_a_couple_makes_the_moment_jump(s, ends):
    found = simple(s, ends, [s.couple("M", s.point("C", 4, 0), 50)])
    assert (found.moment(4, side="before"), found.moment(4), found.greatest_moment) == (20, -30, -30)
    assert (s["beam.M_C"], s["beam.M_C'"]) == (20, -30)


@pytest.mark.parametrize(("wall", "couple"), [(0, 60), (1, -60)])
def test_a_cantilever_hogs_at_either_end(s, ends, wall, couple):
    found = beam(s, *ends, [s.force("F", ends[1 - wall], 6, DOWN)], [Clamp(ends[wall])])
    assert (found.reactions[0].vector, found.reactions[1].moment) == (Vector(0, 6), couple)
    assert (found.moment(10 * wall), found.greatest_moment) == (-60, -60)
    assert_sound(s)


def test_sagging_is_positive_from_right_to_left_too(s, ends):
    found = simple(s, ends[::-1], [s.force("F", Point(3, 0), 100, DOWN)])
    assert (found.moment(7), found.shear(1)) == (210, 30)


def test_a_sloping_beam_takes_points_that_are_given_as_floats(s):
    A, B = s.point("A", 0, 0), s.point("B", 3**0.5 * 3, 3)
    found = beam(s, A, B, [s.force("F", Point(3**0.5, 1), 9, DOWN)], [Pin(A), Roller(B)])
    assert float(found.greatest_moment) == pytest.approx(float(6 * sqrt(3)))
    assert_sound(s)


def test_an_influence_line_runs_over_supports_and_other_loads(s, ends):
    x, at = s.param("x", 3), np.linspace(0, 10, 21)
    loads = [s.force("F", Point(x, 0), 6, DOWN), s.force("G", Point(5, 0), 4, DOWN)]
    found = beam(s, *ends, loads, [Pin(Point(2, 0)), Roller(Point(8, 0))])
    s.result("middle", found.moment(5))
    s.result("under", found.moment(x))
    rows = s.sweep(x=at)
    assert set(rows["status"]) == {"ok"}
    assert rows["middle"] == pytest.approx(6 + 3 * (3 - abs(at - 5)))
    assert rows["under"][[0, 10, 20]] == pytest.approx([0, 15, 0])


def test_two_beams_share_a_sketch(s, ends):
    simple(s, ends, [Spread(*ends, 2)])
    simple(s, ends, [Spread(*ends, 4)])
    assert (s["beam.M_max"], s["beam2.M_max"]) == (25, 50)


@pytest.mark.parametrize(
    ("problem", "error", "words"),
    [
        (lambda A, B: (A, B, [], [Pin(A), Pin(B)]), ConstructionError, "indeterminate.*1 too many"),
        (lambda A, B: (A, B, [], [Roller(A), Roller(B)]), ConstructionError, "slide horizontally"),
        (lambda A, B: (A, B, [], [Pin(A), Roller(B, (1, 0))]), ConstructionError, "turn about A"),
        (lambda A, B: (A, B, [Spread(A, Point(11, 0), 1)], [Clamp(A)]), InputError, r"\(11, 0\) is not on"),
        (lambda A, B: (A, B, [], [Clamp(Point(3, 1))]), InputError, "not on the beam AB"),
        (lambda A, B: (A, A, [], [Clamp(A)]), InputError, "must be apart"),
        (lambda A, B: (A, 10, [], [Clamp(A)]), InputError, "must be points"),
    ],
)
def test_a_refusal_says_why_and_records_nothing(s, ends, problem, error, words):
    with pytest.raises(error, match=words):
        beam(s, *problem(*ends))
    assert not s.steps and not s.results


def test_a_section_or_a_moved_load_must_be_on_the_beam(s, ends):
    found = simple(s, ends, [s.force("F", s.point("C", 3, 0), 100, DOWN)])
    for wrong in ({"x": 10.5}, {"x": -1}, {"x": ends[0]}, {"x": 1, "side": "left"}):
        with pytest.raises(InputError):
            found.moment(**wrong)
    with pytest.raises(ConstructionError, match="C has left the beam AB"):
        s.at(C=(12, 0))


def check(problem, sketch, inputs):
    def close(values):
        return pytest.approx(values, rel=1e-6, abs=1e-5)

    reactions, hair = problem.reactions(inputs), 1e-9
    assert list(map(float, sketch["reactions"])) == close(expected(reactions, problem.supports))
    inside = [x - hair if x == problem.length else x + hair for x in problem.sections]
    shears, moments = zip(*(problem.effects(inputs, reactions, x) for x in inside), strict=True)
    assert list(map(float, sketch["shears"])) == close(shears)
    assert list(map(float, sketch["moments"])) == close(moments)
    greatest, place = float(sketch["beam.M_max"]), float(sketch["beam.x_max"])
    assert any(
        problem.effects(inputs, reactions, place + side)[1] == close(greatest) for side in (-hair, hair)
    )
    grid = np.arange(4 * problem.length + 1) / 4
    assert all(
        abs(problem.effects(inputs, reactions, x)[1]) < abs(greatest) + 1e-5
        for x in [*grid - hair, *grid + hair]
    )
    assert_sound(sketch)


@pytest.mark.parametrize(
    "seed", [*range(6), *(pytest.param(n, marks=pytest.mark.slow) for n in range(6, 200))]
)
def test_a_random_beam_agrees_with_numpy_and_so_does_its_replay(seed):
    problem, rng = RandomBeam.seeded(seed), Random(-seed)
    check(problem, sketch := problem.sketch(), problem.inputs)
    changed = {
        name: rng.choice([0, -value, -value, 7]) if name[0] == "p" else rng.randint(0, 2 * problem.length) / 2
        for name, value in problem.inputs.items()
    }
    check(problem, sketch.at(**changed), changed)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(10))
def test_a_beam_agrees_with_anastruct(s, seed):
    frame, rng = pytest.importorskip("anastruct").SystemElements(mesh=11), Random(seed)
    nodes = sorted(rng.sample(range(12), 6))
    points = [Point(x, 0) for x in nodes]
    pin, roller = rng.sample(range(6), 2)
    loads = []
    for i in range(5):
        frame.add_element([[nodes[i], 0], [nodes[i + 1], 0]])
    for i in range(5):
        force, spread = rng.randint(1, 20), rng.randint(1, 6)
        frame.point_load(i + 1, Fy=-force)
        frame.q_load(-spread, i + 1)
        loads += [s.force(None, points[i], force, DOWN), Spread(points[i], points[i + 1], spread)]
    frame.add_support_hinged(pin + 1)
    frame.add_support_roll(roller + 1)
    frame.solve()
    found = beam(s, points[0], points[-1], loads, [Pin(points[pin]), Roller(points[roller])])
    theirs = [-frame.get_node_results_system(node + 1)["Fy"] for node in (pin, roller)]
    assert [float(reaction.vector.y) for reaction in found.reactions] == pytest.approx(
        theirs, rel=1e-4, abs=1e-3
    )
    for i in range(5):
        ours = [float(found.moment(x - nodes[0])) for x in np.linspace(nodes[i], nodes[i + 1], 11)]
        assert ours == pytest.approx(-frame.get_element_results(i + 1, verbose=True)["M"], rel=1e-3, abs=1e-2)


def test_the_example_is_drawn_and_saved_with_its_loads_out_of_order(tmp_path):
    example = runpy.run_path(str(EXAMPLE))["sketch"]
    assert (example["beam.R_A"], example["beam.R_B"], 6 * example["beam.M_max"]) == (25, 75, 365)
    example.at(x=9).save(tmp_path / "beam.svg", text="live")
    assert "no longer in the order" in (tmp_path / "beam.svg").read_text(encoding="utf-8")
    example.save(tmp_path / "beam.json")
    assert load(tmp_path / "beam.json").at(x=9)["beam.M_max"] == -60


def test_the_force_diagram_stands_beside_the_beam_on_the_plate_and_on_the_sheets(s, ends, tmp_path):
    simple(s, ends, [s.force("F", Point(3, 0), 100, DOWN)])
    s.save(tmp_path / "beam.svg")
    height = re.search(r'height="([\d.]+)mm"', (tmp_path / "beam.svg").read_text(encoding="utf-8"))
    assert 140 < float(height[1]) < 185
    strings = s.save_steps(tmp_path, text="live")[2]
    assert "Force diagram" in strings.read_text(encoding="utf-8")
