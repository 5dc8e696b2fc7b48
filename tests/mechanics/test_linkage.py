"""Linkages as a user states them: answers, replays, units, words and files."""

import math
import runpy
from pathlib import Path

import numpy as np
import pytest

import geomkit
from geomkit import InputError, Point, Sketch, Vector, mechanics, pi
from geomkit.mechanics import Pin, Slider, Slot
from geomkit.mechanics.linkages import accelerations
from geomkit.record.moves import Notation, moves_of
from geomkit.record.record import record_of
from geomkit.record.working.lines import lines_of
from tests.mechanics import turning_linkages as known
from tests.mechanics.turning_linkages import built

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
QUICK = [known.slider_crank, known.shaper]
TURNING = [each if each in QUICK else pytest.param(each, marks=pytest.mark.slow) for each in known.ALL]


def crank(s, omega, alpha=0):
    O, A = s.point("O", 0, 0), s.point("A", 30, 0)
    return mechanics.linkage(s, [(O, A)], [Pin(O)], drive=(O, A), omega=omega, alpha=alpha)


def assert_proved(s):
    assert {claim.verdict for claim in s.claims} == {"proved"}
    assert not s.warnings and not any(claim.by_construction for claim in s.claims)


def test_the_slider_of_a_crank_along_its_stroke():
    s, motion = built(known.slider_crank, theta=0, alpha=0)
    A, B = s["A"], s["B"]
    assert motion.velocity(B) == Vector(0, 0) and motion.acceleration(B) == Vector(-4125, 0)
    assert motion.omega(A, B) == motion.omega(B, A) == -3.75 and motion.alpha(A, B) == 0
    assert s["linkage.a_slider_B"] == s["linkage.ax_B"] == -4125 and s["linkage.a_B"] == 4125
    assert s.at(theta=180)["linkage.a_slider_B"] == 1875
    assert_proved(s)


@pytest.mark.parametrize("linkage", TURNING)
def test_a_whole_turn_agrees_with_the_differences_of_the_positions(linkage):
    s, motion = built(linkage, theta=0, omega=-7, alpha=25)
    names = [joint.name for joint in motion.chain.joints if joint not in motion.chain.frame.joints]
    for name in names:
        s.result(name + " at", list(s[name]))
    table, step = s.sweep(theta=np.arange(3600) / 10), math.radians(0.1)
    assert set(table["status"]) == {"ok"}
    for name in names:
        now = table[name + " at"] @ [1, 1j]
        before, after = np.roll(now, 1), np.roll(now, -1)
        slope, bend = (after - before) / (2 * step), (after - 2 * now + before) / step**2
        for letter, expected in (("v", -7 * slope), ("a", 49 * bend + 25 * slope)):
            found = table[f"linkage.{letter}x_{name}"] + 1j * table[f"linkage.{letter}y_{name}"]
            assert abs(found - expected).max() < 1e-3 * abs(expected).max()
            assert table[f"linkage.{letter}_{name}"] == pytest.approx(abs(found), abs=1e-6)
    for theta in (90, 180, 210, 270):  # the shaper's lever stops at 210°
        assert_proved(replay := s.at(theta=theta))
        for name in (name for name in s.results if name.startswith("linkage.")):
            assert float(replay[name]) == pytest.approx(table[name][10 * theta], abs=1e-6)


@pytest.mark.parametrize("start", [0, 10])
def test_the_drive_may_stop_and_reverse(start):
    s, _ = built(known.shaper, omega=start, alpha=0)
    table = s.sweep(omega=[-4, 0, 4], alpha=[[0], [4]])
    assert set(table["status"].flat) == {"ok"}
    v, a = table["linkage.v_slider_C"], table["linkage.a_slider_C"]
    assert v[0, 0] == -v[0, 2] != 0 and a[0, 0] == a[0, 2] != 0 and v[0, 1] == a[0, 1] == 0
    assert a[1, 1] == pytest.approx(v[0, 2])  # from rest, the two polygons are alike
    assert_proved(s.at(omega=0))


def test_a_coupler_point_may_pass_through_the_line_of_its_pins():
    s = Sketch()
    O, A, B, Q, C = map(s.point, "OABQC", (0, 0, 80, 60, 40), (0, 30, 30, 0, 30))
    mechanics.linkage(s, [(O, A), (A, B, C), (Q, B)], [Pin(O), Pin(Q)], (O, A), 8)
    assert s["linkage.omega_ABC"] == 2
    assert s.sweep(**{"C.y": [10, 30, 50]})["linkage.vx_C"].tolist() == [-200, -240, -280]


def test_the_checks_catch_a_wrong_construction(monkeypatch):
    monkeypatch.setattr(accelerations._Accelerations, "_coriolis", lambda self, loop, leg, start: start)
    s, _ = built(known.swivel)
    assert next(claim.text for claim in s.claims if claim.verdict == "refuted").endswith("alpha_2")


def test_each_kind_of_dyad_is_recognised():
    kinds = {dyad.kind for linkage in known.ALL for dyad in built(linkage)[1].chain.dyads}
    assert kinds == {"RRR", "RRP", "RPR", "PRP", "RPP"}


def test_a_rod_in_two_fixed_guides_only_slides():
    s = Sketch()
    O, A, B, C, D, E = map(s.point, "OABCDE", (0, 0, 40, 60, 80, 100), (0, 30, 0, 0, 0, 0))
    supports = [Pin(O), Pin(C), Pin(D), Slot(C, (B, E)), Slot(D, (B, E))]
    motion = mechanics.linkage(s, [(O, A), (A, B), (B, E)], supports, (O, A), 10)
    assert motion.velocity(E) == Vector(-300, 0) and motion.acceleration(E) == Vector(2250, 0)
    assert motion.omega(B, E) == 0
    assert_proved(s)


def test_a_rod_that_slides_in_two_slots_of_a_lever_turns_with_it():
    def stated(with_rod):
        s = Sketch()
        O, A, Q, B, R = map(s.point, "OAQBR", (0, 20, 0, 50, 30), (0, 10, -50, 100, 40))
        links, supports = [(O, A), (Q, B)], [Pin(O), Pin(Q), Slot(A, (Q, B))]
        if with_rod:
            links, supports = [*links, (A, R)], [*supports, Slot(R, (Q, B))]
        return s, mechanics.linkage(s, links, supports, (O, A), 10, 3)

    (s, motion), (plain, _) = stated(True), stated(False)
    A, R, omega, alpha = (
        s["A"],
        s["R"],
        plain["linkage.omega_QB"].digits(20),
        plain["linkage.alpha_QB"].digits(20),
    )
    assert (motion.omega(A, R).digits(20), motion.alpha(A, R).digits(20)) == (omega, alpha)
    arm, spin = R - A, motion.omega(A, R)
    assert (
        motion.acceleration(R) == motion.acceleration(A) + arm.turned() * motion.alpha(A, R) - arm * spin**2
    )
    assert_proved(s)


def test_a_block_may_pass_over_a_point_of_a_yoke_that_slides_on_the_crank():
    s = Sketch()
    O, A, D, E, C = map(s.point, "OADEC", (0, 30, 50, 50, 50), (0, 0, 0, 40, 20))
    F = s.point("F", 70, 0)
    supports = [Pin(O), Pin(C), Slot(C, (D, E)), Slot(D, (O, A)), Slot(F, (O, A))]
    mechanics.linkage(s, [(O, A), (D, E, F)], supports, (O, A), 2, 1)
    table = s.sweep(**{"C.y": [39, 40, 41]})
    assert table["linkage.vx_D"].tolist() == [78, 80, 82]
    assert_proved(s)
    assert_proved(s.at(C=(50, 40)))
    assert ", go " not in said(s)


def test_plain_points_generators_and_no_unit(tmp_path):
    s, places = Sketch(unit=""), [(0, 0), (0, 0.3), (0.4, 0)]
    links = ([Point(*place) for place in ends] for ends in (places[:2], places[1:]))
    supports = iter([Pin(Point(0, 0)), Slider(Point(0.4, 0), (1, 0))])
    motion = mechanics.linkage(s, links, supports, [Point(0, 0.3), Point(0, 0)], np.float64(10))
    assert motion.velocity(Point(0.4, 0)) == Vector(-3, 0)
    assert {claim.verdict for claim in s.claims} == {"proved"}
    assert "Through b, rule a line square to BC." in said(s)
    s.save(tmp_path / "plate.svg")


def test_points_in_floats_may_miss_their_slot_by_rounding():
    s, theta = Sketch(), 0.7
    x, y = 30 * math.cos(theta), 30 * math.sin(theta) + 60
    O, A, Q, B = map(s.point, "OAQB", (0, x, 0, x * 1.7), (60, y, 0, y * 1.7))
    motion = mechanics.linkage(s, [(O, A), (Q, B)], [Pin(O), Pin(Q), Slot(A, (Q, B))], (O, A), 1)
    assert float(motion.omega(Q, B)) == pytest.approx(30 * (30 + 60 * math.sin(theta)) / (x * x + y * y))


def test_a_point_that_is_passing_over_a_fixed_pin_is_not_pinned_there():
    s = Sketch()
    O, A, B, Q, C = map(s.point, "OABQC", (0, 0, 80, 60, 60), (0, 30, 30, 0, 0))
    motion = mechanics.linkage(s, [(O, A), (A, B, C), (Q, B)], [Pin(O), Pin(Q)], (O, A), 8)
    assert motion.velocity(C) == Vector(-180, 120) and motion.velocity(Q) == Vector(0, 0)


def test_two_linkages_share_a_sketch():
    s = Sketch()
    crank(s, 10)
    mechanics.linkage(s, [(s["O"], s["A"])], [Pin(s["A"])], (s["O"], s["A"]), 2)
    assert (s["linkage.vy_A"], s["linkage2.vy_O"]) == (300, -60)


@pytest.mark.parametrize(
    ("unit", "factor"),
    [("rad/s", 1), ("1/s", 1), ("", 1), ("rpm", pi / 30), ("deg/s", pi / 180), ("rev/s", 2 * pi)],
)
def test_the_speed_is_converted(unit, factor):
    s = Sketch()
    crank(s, -2 * s.param("n", 45, unit=unit), s.param("gain", 90, unit="deg/s²"))
    assert s["linkage.omega_OA"] == -90 * factor and s["linkage.alpha_OA"] == pi / 2
    assert not s.warnings


def test_a_speed_that_the_user_converted_is_left_alone():
    s = Sketch()
    crank(s, s.param("n", 60, unit="rpm") * pi / 30)
    assert s["linkage.omega_OA"] == 2 * pi


@pytest.mark.parametrize("unit", ["Hz", "1/min", "mm/s", "deg", "rad/s²"])
def test_a_speed_in_a_doubtful_unit_is_refused(unit):
    s = Sketch()
    with pytest.raises(InputError, match="Give it in rad/s, rpm"):
        crank(s, s.param("n", 60, unit=unit))


def test_a_geared_speed_is_not_taken_for_a_converted_one():
    s = Sketch()
    with pytest.raises(InputError, match="made from n, which is in rpm"):
        crank(s, s.param("n", 600, unit="rpm") / 10)
    geared = s.calculate("w", s["n"] / 10, unit="rpm")
    mechanics.linkage(s, [ends := (s["O"], s["A"])], [Pin(s["O"])], ends, geared)
    assert s["linkage.omega_OA"] == 2 * pi


def said(s):
    notation = Notation(record_of(s))
    return " ".join(move.text for step in s.steps[1:] for move in moves_of(notation, step.number))


@pytest.mark.parametrize("linkage", TURNING)
def test_no_move_or_line_falls_back_on_coordinates(linkage):
    s, _ = built(linkage)
    assert ", go " not in said(s)
    assert not [line for line in lines_of(record_of(s)) if line.quantity.name.startswith(("x_", "y_"))]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["four_bar_motion", "quick_return"])
def test_an_example_is_saved_and_loaded(name, tmp_path):
    s = runpy.run_path(str(EXAMPLES / f"{name}.py"))["sketch"]
    for suffix in ("svg", "pdf", "html", "json", "ggb", "dxf"):
        s.save(tmp_path / f"plate.{suffix}")
    loaded = geomkit.load(tmp_path / "plate.json").at(theta=200)
    assert_proved(loaded)
    assert loaded["linkage.a_C"].digits(20) == s.at(theta=200)["linkage.a_C"].digits(20)


def four_bar_points(s, **options):
    places = {"O": (0, 0), "A": (10, 30), "B": (70, 60), "C": (30, 70), "Q": (90, 0)}
    return [s.point(name, *place, **options) for name, place in places.items()]


def test_the_frame_may_be_listed_as_a_link():
    O, A, B, _, Q = four_bar_points(s := Sketch())
    motion = mechanics.linkage(s, [(O, A), (A, B), (B, Q), (Q, O)], [Pin(O), Pin(Q)], (O, A), 7)
    assert (motion.omega(A, B), motion.omega(O, Q), motion.velocity(B)) == (-2, 0, Vector(-150, -50))


def test_a_block_may_be_listed_and_a_guides_points_pinned():
    s = Sketch()
    O, A, B, Q = s.point("O", 0, 0), s.point("A", 0, 30), s.point("B", 40, 0), s.point("Q", 90, 0)
    motion = mechanics.linkage(s, [(O, A), (A, B), (B,)], [Pin(O), Pin(Q), Slider(B, (O, Q))], (O, A), 10)
    assert motion.acceleration(B) == Vector(2250, 0)


@pytest.mark.parametrize("omega", [0, 10])
def test_constant_points_give_short_formulas(omega):
    O, A, B, C, Q = four_bar_points(s := Sketch(), fixed=True)
    mechanics.linkage(s, [(O, A), (A, B, C), (B, Q)], [Pin(O), Pin(Q)], (O, A), omega, 5)
    lines = {line.quantity.name: line for line in lines_of(record_of(s))}
    assert lines["v_{B}"].how == "measured"
    assert [quantity.name for quantity in lines["ac"].formula.quantities] == ["ab", "AC", "AB"]
    assert max(len(line.formula.shape) for line in lines.values() if line.formula) <= 5


def test_a_number_that_was_printed_is_not_taken_for_a_links():
    O, A, B, _, Q = four_bar_points(s := Sketch())
    assert [f"{A.y / n:.0f}" for n in (30, 15, 10)] == ["1", "2", "3"]
    mechanics.linkage(s, [(O, A), (A, B), (B, Q)], [Pin(O), Pin(Q)], (O, A), s.param("w", 1))
    assert not s.at(w=7).warnings


def test_symbols_have_lowered_indices_and_results_plain_names():
    s = runpy.run_path(str(EXAMPLES / "quick_return.py"))["sketch"]
    symbols = {line.result.name: line.quantity.name for line in lines_of(record_of(s)) if line.result}
    assert symbols["linkage.v_slot_A"] == "v_{AA₃}" and symbols["linkage.an_A3Q"] == "a^n_{A₃Q}"
    assert symbols["linkage.v_slider_C"] == "v_5"
