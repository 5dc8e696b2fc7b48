"""Forces in linkages: worked answers, replays, options and refusals."""

import math
import pickle

import numpy as np
import pytest
from PIL import Image
from scipy.optimize import brentq

from geomkit import ConstructionError, InputError, Point, Sketch, load, sqrt
from geomkit.mechanics import Mass, Pin, Slider, Slot, kinetostatics, linkage
from geomkit.mechanics.present import present_sign

TORQUE = "kinetostatics.torque"


def upright(unit="mm", scale=1, omega=10):
    """A slider-crank whose crank, rod and stroke make a 3-4-5 triangle."""
    s = Sketch(unit=unit)
    O, A, B = s.point("O", 0, 0), s.point("A", 0, 30 * scale), s.point("B", 40 * scale, 0)
    return s, O, A, B, linkage(s, [(O, A), (A, B)], [Slider(B, (1, 0)), Pin(O)], (O, A), omega)


def turning(rod_mass=0, mu=0):
    s = Sketch()
    O = s.point("O", 0, 0)
    A = s.polar("A", O, 40, s.param("theta", 50, unit="deg"))
    B = s.meet("B", s.compass(A, radius=120), s.parallel(O, (1, 0)), index=1)
    motion = linkage(s, [(O, A), (A, B)], [Pin(O), Slider(B, (1, 0))], (O, A), s.param("w", 10, unit="rad/s"))
    push, friction = s.force("P", B, s.param("push", 500, unit="N"), (1, 0)), s.param("mu", mu)
    options = {"pin_friction": (friction, 12), "slider_friction": friction} if mu else {}
    kinetostatics(s, motion, [push], masses=[Mass((A, B), rod_mass)] * bool(rod_mass), **options)
    return s


def torque_by_hand(degrees, push, omega, rod_mass, mu):
    """From the moments on the rod, with one unknown: the guide's normal force."""
    A = 40 * complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))
    rod = complex(math.sqrt(120**2 - A.imag**2), -A.imag)
    swing = -omega * A.real / rod.real
    gain = (omega**2 * A.imag + swing**2 * rod.imag) / rod.real
    inertia = -rod_mass * (-(omega**2) * A + complex(-(swing**2), gain) * rod / 2) / 1000
    slide, turn, turn_on_crank = np.sign(
        np.round([-omega * A.imag - swing * rod.imag, swing, swing - omega], 9)
    )
    rho = 12 * math.sin(math.atan(mu))

    def at_slider(normal):
        return complex(push - slide * mu * abs(normal), normal)

    def moment(normal):
        force = at_slider(normal)
        friction = rho * (turn * abs(force) + turn_on_crank * abs(force + inertia))
        return (rod.conjugate() * (force + inertia / 2)).imag - friction

    force = at_slider(brentq(moment, -1e5, 1e5, xtol=1e-13)) + inertia
    return -(A.conjugate() * force).imag + rho * abs(force) * (np.sign(omega) - turn_on_crank)


def test_a_slider_crank_worked_by_hand():
    s, _, A, B, motion = upright()
    slider = motion.chain.supports[0]
    forces = kinetostatics(s, motion, (load for load in [s.force("P", B, 100, (1, 0))]))
    assert forces.torque == s[TORQUE] == 3000
    assert [tuple(force.vector) for force in forces.reactions] == [(0, -75), (-100, 75)]
    assert tuple(forces.reaction(B, (A, B)).vector) == (100, -75)
    assert tuple(forces.reaction(B, slider).vector) == (-100, 75)
    assert [s[f"kinetostatics.{name}"] for name in ("R_01", "R_12", "R_23", "N_03")] == [125, 125, 125, 75]


@pytest.mark.parametrize(("rod_mass", "mu"), [(0, 0), (30, 0), (0, 0.25), (30, 0.25)])
def test_a_sweep_through_a_whole_turn_and_through_zero_load_and_speed(rod_mass, mu):
    grid = np.meshgrid(np.arange(0, 360, 15), [-300, 0, 500], [-5, 0, 10])
    rows = turning(rod_mass, mu).sweep(theta=grid[0], push=grid[1], w=grid[2])
    assert set(rows["status"].flat) == {"ok"}
    expected = np.vectorize(torque_by_hand, otypes=[float])(*grid, rod_mass, mu)
    assert rows[TORQUE] == pytest.approx(expected, rel=1e-9, abs=1e-7)


@pytest.mark.parametrize(("rod_mass", "mu"), [(30, 0), (0, 0.25), (30, 0.25)])
def test_replays_keep_their_checks(rod_mass, mu):
    s = turning(rod_mass, mu)
    for theta, push, omega in [(0, 500, 10), (90, 0, 10), (215, -3, -5), (300, 70, 0), (180, 0, 0)]:
        again = s.at(theta=theta, push=push, w=omega)
        expected = torque_by_hand(theta, push, omega, rod_mass, mu)
        assert float(again[TORQUE]) == pytest.approx(expected, rel=1e-9, abs=1e-7)
        assert {c.verdict for c in again.claims} <= ({"proved", "agrees"} if rod_mass and mu else {"proved"})
        assert not again.warnings


def test_friction_takes_power_whichever_way_the_crank_turns():
    rows = turning(0, 0.25).sweep(w=[-5, 0, 10])
    lost = rows["kinetostatics.friction_torque"]
    assert np.sign(lost).tolist() == [-1, 0, 1]
    assert rows[TORQUE] - lost == pytest.approx([torque_by_hand(50, 500, 10, 0, 0)] * 3)
    assert rows["kinetostatics.power_lost"] == pytest.approx(lost * rows["w"] / 1000)


def test_only_friction_with_no_closed_construction_is_numerical(tmp_path):
    closed, iterated = turning(0, 0.25), turning(30, 0.25)
    assert [sum(step.tool == "numerical" for step in s.steps) for s in (closed, iterated)] == [0, 1]
    closed.save(tmp_path / "closed.json")
    for copy, mass in ((load(tmp_path / "closed.json"), 0), (pickle.loads(pickle.dumps(iterated)), 30)):
        assert float(copy.at(theta=200)[TORQUE]) == pytest.approx(torque_by_hand(200, 500, 10, mass, 0.25))


def test_a_four_bar_with_both_links_loaded_is_proved():
    s, motion = four_bar()
    O, A, B, C = (s[name] for name in "OABC")
    masses = [Mass(link, 2, inertia=3000) for link in ((O, A), (A, B), (C, B))]
    kinetostatics(s, motion, [s.couple("M", C, 9000)], masses=masses, gravity=True)
    assert {claim.verdict for claim in s.claims} == {"proved"}


@pytest.mark.parametrize(("unit", "scale"), [("mm", 1), ("m", 0.001)])
@pytest.mark.parametrize(("force", "newtons"), [("N", 1), ("kN", 1000)])
def test_masses_are_converted_to_the_loads_unit(unit, scale, force, newtons):
    s, O, A, B, motion = upright(unit, scale)
    idle = s.force("P", B, s.param("push", 0, unit=force), (1, 0))
    rod = Mass((A, B), 0, inertia=s.param("J", 0.002, unit="kg·m²"))
    masses = [Mass(B, s.param("m", 2000, unit="g")), rod, Mass((O, A), 5, centre=Point(10 * scale, 0))]
    forces = kinetostatics(s, motion, [idle], masses=masses, gravity=True)
    # The slider gains 2.25 m/s² and moves 30 mm a radian; the crank's weight has an arm of 10 mm.
    assert float(forces.torque) * newtons / scale == pytest.approx(-2 * 2.25 * 30 + 5 * 9.81 * 10)
    assert float(s["kinetostatics.M^i_2"]) * newtons / scale == pytest.approx(-0.002 * 75 * 1000)
    assert not s.warnings


def test_the_link_that_takes_a_load_at_a_pin():
    s, O, A, B, motion = upright()
    push = s.force("P", A, 100, (1, 0))
    on_crank, on_rod = (kinetostatics(s, motion, [given]) for given in (push, (push, (A, B))))
    assert on_crank.torque == on_rod.torque == s["kinetostatics2.torque"] == 3000
    assert (on_crank.reaction(A, (A, B)).size, on_rod.reaction(A, (A, B)).size) == (0, 100)
    assert kinetostatics(s, motion, [(s.couple("M", A, 70), (O, A))]).torque == -70
    assert kinetostatics(s, motion, []).torque == 0


def four_bar():
    s = Sketch()
    O, C = s.point("O", 0, 0), s.point("C", 120, 0)
    A = s.polar("A", O, 40, s.param("theta", 50, unit="deg"))
    B = s.meet("B", s.compass(A, radius=120), s.compass(C, radius=90), left_of=(A, C))
    return s, linkage(s, [(O, A), (A, B), (C, B)], [Pin(O), Pin(C)], (O, A), 10)


def shaper():
    s = Sketch()
    O, C = s.point("O", 0, 0), s.point("C", 0, -300)
    A = s.polar("A", O, 110, s.param("theta", 35, unit="deg"))
    B = s.lay_off("B", C, (C, A), 520)
    D = s.meet("D", s.compass(B, radius=170), s.parallel(Point(0, 240), (1, 0)), index=0)
    supports = [Pin(O), Pin(C), Slot(A, (C, B)), Slider(D, (1, 0))]
    return s, linkage(s, [(O, A), (C, B), (B, D)], supports, (O, A), 10)


@pytest.mark.parametrize("made", [four_bar, shaper])
@pytest.mark.parametrize(("at", "link"), [("C", "CB"), ("B", "CB"), ("A", "OA")])
def test_a_couple_at_a_pin_acts_on_the_crank_or_the_rocker(made, at, link):
    s, motion = made()
    torque = kinetostatics(s, motion, [s.couple("M", s[at], 900)]).torque
    assert float(torque) == pytest.approx(-90 * float(motion.omega(s[link[0]], s[link[1]])))


def test_a_couple_at_a_pin_of_a_block_acts_on_the_rod_and_the_plate_says_so(tmp_path):
    s = Sketch()
    O, A, B = s.point("O", 0, 0), s.point("A", 30, 0), s.point("B", 90, 0)
    motion = linkage(s, [(O, A), (A, B)], [Pin(O), Slider(B, (1, 0))], (O, A), 1)
    assert kinetostatics(s, motion, [s.couple("M", B, 70)]).torque == 35
    s.save(tmp_path / "plate.json")
    assert "the couple M acts on the link AB" in (tmp_path / "plate.json").read_text("utf-8")


def test_a_couple_between_two_couplers_needs_its_link():
    s = Sketch()
    O, A, B, C = s.point("O", 0, 0), s.point("A", 0, 30), s.point("B", 80, 60), s.point("C", 90, 0)
    D, E = s.point("D", 30, 70), s.point("E", 90, 100)
    motion = linkage(s, [(O, A), (A, B, D), (C, B), (D, E)], [Pin(O), Pin(C), Slider(E, (1, 0))], (O, A), 1)
    with pytest.raises(InputError, match="M is at a pin that the link ABD and the link DE share"):
        kinetostatics(s, motion, [s.couple("M", D, 1)])


def test_a_load_on_a_bar_needs_no_listed_point():
    s, _, A, B, motion = upright()
    assert kinetostatics(s, motion, [s.force("F", s.midpoint("S", A, B), 100, (1, 0))]).torque == 3000
    with pytest.raises(InputError, match="isn't at a point of any moving link"):
        kinetostatics(s, motion, [s.force("G", B + (B - A), 100, (1, 0))])


@pytest.mark.slow
@pytest.mark.parametrize("made", [four_bar, shaper])
def test_loads_at_every_pin_balance_in_power_through_a_turn_of_a_saved_file(made, tmp_path):
    s, motion = made()
    size = s.param("size", 200, unit="N")
    forces = [s.force(None, point, size, (i, -2)) for i, point in enumerate(s.points.values())]
    kinetostatics(s, motion, [*forces, s.couple("M", s["B"], 900)])
    power = sum(force.vector.dot(motion.velocity(force.point)) for force in forces)
    s.result("wanted", -(power + 900 * motion.omega(s["C"], s["B"])) / 10)
    s.save(tmp_path / "saved.json")
    copy = load(tmp_path / "saved.json")
    theta, size = np.meshgrid(np.arange(0, 360, 15), [-50, 0, 200])
    rows = copy.sweep(theta=theta, size=size)
    assert set(rows["status"].flat) == {"ok"}
    assert rows[TORQUE] == pytest.approx(rows["wanted"], abs=1e-6)
    for again in (s, *(copy.at(theta=theta) for theta in (0, 90, 200, 270))):
        assert {claim.verdict for claim in again.claims} == {"proved"}
        assert not again.warnings


def test_friction_at_chosen_joints():
    s, O, _, B, motion = upright()
    push = s.force("P", B, 100, (1, 0))
    bearing = kinetostatics(s, motion, [push], pin_friction=[(O, 0.75, s.param("r", 1, unit="cm"))])
    assert bearing.torque == 3000 + 6 * 125
    assert bearing.reactions[1].moment_about(O) == -6 * 125
    guide = kinetostatics(s, motion, [push], slider_friction=[(B, 0.5)])
    assert guide.torque == 30 * 160
    assert guide.reactions[0].size == 120 * sqrt(1.25)


@pytest.mark.parametrize("masses", [0, 1])
def test_a_jam_is_refused_before_anything_is_drawn(masses):
    s, _, A, B, motion = upright()
    push, before = s.force("P", B, 100, (1, 0)), (len(s.steps), len(s.results))
    heavy = [Mass((A, B), 1)] * masses
    with pytest.raises(ConstructionError, match=r"links 2 and 3, so friction may lock.*Lower the friction"):
        kinetostatics(s, motion, [push], masses=heavy, pin_friction=(0.1, 1), slider_friction=1.4)
    assert (len(s.steps), len(s.results)) == before


@pytest.mark.parametrize("rod_mass", [0, 30])
def test_a_jam_fails_only_its_own_row(rod_mass):
    rows = turning(rod_mass, 0.25).sweep(theta=90, mu=[0.25, 5])
    assert rows["status"][0] == "ok"
    assert "links 2 and 3, so friction may lock" in rows["status"][1]


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (
            lambda s, A, B: {"loads": [s.force("F", Point(7, 7), 1, (1, 0))]},
            "F isn't at a point of any moving",
        ),
        (lambda s, A, B: {"loads": s.force("F", B, 1, (1, 0))}, "must be a list"),
        (lambda s, A, B: {"loads": [3]}, "can't include 3"),
        (lambda s, A, B: {"loads": [(s.couple("M", A, 1), (s["O"], B))]}, "The links are OA and AB"),
        (lambda s, A, B: {"masses": [Mass(Slot(B, (A, B)), 1)]}, "Slot isn't one of"),
        (lambda s, A, B: {"masses": [Mass(B, s.param("m", 1, unit="N"))]}, "A mass is in N"),
        (lambda s, A, B: {"masses": [Mass(B, -1)]}, "is negative"),
        (lambda s, A, B: {"pin_friction": 0.1}, r"takes \(mu, radius\)"),
        (lambda s, A, B: {"pin_friction": (-0.1, 5)}, "is negative"),
        (lambda s, A, B: {"slider_friction": [(A, 0.1)]}, "no slider or slot there"),
        (lambda s, A, B: {"gravity": "yes"}, "gravity must be a number"),
        (lambda s, A, B: {"motion": upright()[-1]}, "the same sketch"),
    ],
)
def test_what_is_wrongly_stated_is_refused(given, words):
    s, _, A, B, motion = upright()
    steps = len(s.steps)
    with pytest.raises((InputError, ConstructionError), match=words):
        kinetostatics(s, **{"motion": motion, "loads": []} | given(s, A, B))
    assert len(s.steps) == steps


def test_a_reaction_is_asked_for_at_a_pin_of_the_link():
    s, O, A, B, motion = upright()
    with pytest.raises(InputError, match="O isn't a pin that joins AB"):
        kinetostatics(s, motion, []).reaction(O, (A, B))


def test_a_friction_circle_lies_over_its_block(tmp_path):
    s = Sketch()
    B = s.point("B", 0, 0)
    s.segment(B, Point(200, 0))
    s.style(s.circle(B, radius=2.5), colour="blue", extent="whole")
    s.mark.slider(B)
    s.save(tmp_path / "block.png", bare=True, dpi=150)
    red, _, blue = np.asarray(Image.open(tmp_path / "block.png").convert("RGB"), int).T
    assert (blue - red > 60).sum() > 40


def test_the_sign_of_a_solvers_zero_can_be_looked_at():
    s = Sketch()
    root = s.numerical(math.sqrt, s.param("x", 4))
    assert [present_sign(root - n) for n in (1, 2, 3)] == [1, 0, -1]
