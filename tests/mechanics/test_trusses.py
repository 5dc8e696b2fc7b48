"""Trusses: their forces against NumPy's and anaStruct's, the means that each takes, and their replays."""

import re
import runpy
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import geomkit
from geomkit import ConstructionError, Point, Segment, Sketch, mechanics, sqrt
from geomkit.mechanics import Pin, Roller
from geomkit.mechanics.trusses.diagram import Diagram
from geomkit.record.moves import Notation, moves_of
from geomkit.record.record import record_of
from tests.mechanics.truss_cases import CASES, PIN, UP, at_random, warren
from tests.mechanics.truss_families import FAMILIES, from_a_file, gerber, jib, tower

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
slow = pytest.mark.slow


def value(number):
    return float(number.digits(15))


def tensions(s, case):
    link = "–" if "1" in case.joints else ""
    return [value(s[f"truss.N_{a}{link}{b}"]) for a, b in case.bars]


def assert_solved(case, **options):
    s, truss = case.build(**options)
    bars, reactions = case.solution()
    assert [value(truss.tension(s[b], s[a])) for a, b in case.bars] == pytest.approx(bars, abs=1e-7)
    assert tensions(s, case) == pytest.approx(bars, abs=1e-7)
    assert np.allclose([list(map(value, force.vector)) for force in truss.reactions], reactions, atol=1e-7)
    assert {claim.verdict for claim in s.claims} == {"proved"}
    assert {f"The forces at joint {name} balance" for name in case.joints} <= {c.text for c in s.claims}
    assert not s.warnings
    return s


def example(name):
    return runpy.run_path(str(EXAMPLES / f"{name}_truss.py"))


def test_the_warren_truss_has_its_known_forces():
    s, truss = map(example("warren").get, ("s", "truss"))
    found = [truss.tension(s[a], s[b]) * sqrt(3) for a, b in ("AC", "CE", "BD")]
    assert found == [25, 35, -30]


@pytest.mark.parametrize("name", CASES)
def test_each_kind_of_truss_is_solved(name):
    assert_solved(CASES[name])


@pytest.mark.parametrize("seeds", [range(10), pytest.param(range(10, 200), marks=slow)], ids=str)
def test_random_trusses_agree_with_numpy(seeds):
    for seed in seeds:
        assert_solved(at_random(seed))


@slow
def test_random_trusses_agree_with_anastruct():
    anastruct = pytest.importorskip("anastruct")
    cases = [c for c in map(at_random, range(100)) if all(way in (PIN, UP) for _, way in c.supports)]
    cases = [
        case for case in cases if any(case.solution()[0].round(6))
    ]  # it refuses one with nothing to bear
    assert len(cases) > 20
    for case in cases:
        system = anastruct.SystemElements()
        bars = [system.add_truss_element([case.joints[a], case.joints[b]]) for a, b in case.bars]
        node = {name: system.find_node_id(place) for name, place in case.joints.items()}
        for name, way in case.supports:
            (system.add_support_roll if way else system.add_support_hinged)(node[name])
        for name, (x, y) in zip(case.joints, case.matrix()[1].reshape(-1, 2), strict=True):
            system.point_load(node[name], Fx=x, Fy=y)
        system.solve()
        theirs = [system.get_element_results(bar)["Nmax"] for bar in bars]
        assert tensions(case.build()[0], case) == pytest.approx(theirs, rel=1e-3, abs=1e-2)


@pytest.mark.parametrize(
    ("name", "means"),
    [
        ("pratt", set()),
        ("k truss", set()),
        ("cantilever", set()),
        ("three hinges", set()),
        ("fink", {"Take a section"}),
        ("nested", {"Take a section"}),
        ("hexagon", {"Try a false value"}),
        ("two trials", {"Calculate N"}),
        ("gerber", {"Take by itself"}),
        ("suspended span", {"Calculate the reactions"}),
    ],
)
def test_the_steps_say_what_the_joints_alone_could_not_find(name, means):
    captions = [step.caption for step in CASES[name].build()[0].steps]
    known = "Take a section", "Try a false value", "Calculate N", "Take by itself", "Calculate the reactions"
    assert {words for words in known if any(caption.startswith(words) for caption in captions)} == means


def test_a_joints_claim_fails_for_a_wrong_force(monkeypatch):
    learn = Diagram.learn
    monkeypatch.setattr(
        Diagram, "learn", lambda self, bar, size: learn(self, bar, size + int(bar.name == "GD"))
    )
    s, _ = CASES["pratt"].build()
    assert "The forces at joint G balance" in {c.text for c in s.claims if c.verdict == "refuted"}


def test_the_joints_of_a_long_truss_are_proved_for_all_values_but_for_the_closing_ones():
    s, _ = warren(41).build()
    assert [claim.scope for claim in s.claims[:-2]] == ["generic"] * 20


def table_of(s):
    (table,) = (entry.value for entry in record_of(s).entries if hasattr(entry.value, "rows"))
    return table.rows


def test_the_spaces_are_lettered_clockwise_from_the_left_support():
    sides = {name: side for name, side, _ in table_of(example("warren")["s"])}
    assert sides == {
        "AB": "a–e",
        "AC": "e–d",
        "BC": "f–e",
        "BD": "b–f",
        "CD": "f–g",
        "CE": "g–d",
        "DE": "c–g",
    }


def looks(s):
    bars = (entry for entry in record_of(s).entries if entry.cases and entry.plain_style.legend == "no force")
    return [(bar.style.legend, bar.style.weight, bar.style.dash) for bar in bars]


def test_a_bars_look_follows_its_sign():
    s, _ = CASES["triangle"].build()
    pulled, pushed = ("tension", "medium", "solid"), ("compression", "thick", "solid")
    assert looks(s) == [pulled, pushed, pushed]
    assert looks(s.at(load1=-1)) == [pushed, pulled, pulled]
    assert looks(s.at(load1=0)) == [("no force", "thin", "dashed")] * 3


def test_the_truss_is_given_plain_and_a_sign_shows_from_the_step_that_finds_it():
    s = example("warren")["s"]
    lines = [e for e in record_of(s).entries if isinstance(e.value, Segment) and not e.diagram]
    assert [bool(line.cases) for line in lines if not line.step] == [False] * 7
    assert [s.steps[line.step - 1].caption[:7] for line in lines if line.cases] == [
        f"Joint {j}" for j in "AABBCCD"
    ]


def test_a_joints_arrows_point_away_from_it_along_a_tie_and_toward_it_along_a_strut():
    s, _ = CASES["triangle"].build()
    for load, outward in ((12, [True, False]), (-12, [False, True])):
        marks = (e.value for e in record_of(s.at(load1=load)).entries if e.until == e.step and not e.diagram)
        arrows = [mark.points for mark in marks if getattr(mark, "kind", "") == "arrow"][:2]
        assert [value(tip.x - tail.x) > 0 for tail, tip in arrows] == outward


@pytest.mark.parametrize("supports", [[("A", PIN), ("B", UP)], [("B", PIN), ("A", UP)]])
def test_the_load_line_names_the_reaction_that_it_sets_off(supports):
    s, _ = replace(CASES["triangle"], supports=supports).build()
    (step,) = (step for step in s.steps if step.caption.startswith("Lay off the load line"))
    moves = " ".join(move.text for move in moves_of(Notation(record_of(s)), step.number))
    assert "Shift" not in moves and f"{supports[1][0]} = 6 kN upward" in moves


@pytest.mark.parametrize("family", [pytest.param(f, marks=() if f is tower else slow) for f in FAMILIES])
def test_the_classic_families_are_solved_from_noisy_coordinates(family):
    assert_solved(from_a_file(family(8), 304.8, flipped=True))
    assert_solved(from_a_file(family(4), 1 / 0.3048, windy=True))


def test_noise_is_shown_as_no_force_and_stays_in_the_result():
    s, _ = from_a_file(jib(3)).build()
    idle = [name for name, _, force in table_of(s) if force == 0]
    assert len(idle) == looks(s).count(("no force", "thin", "dashed")) == 4
    assert all(0 < abs(value(s[f"truss.N_{name}"])) < 1e-9 for name in idle)


def test_a_truss_that_only_noise_keeps_from_moving_warns():
    s, _ = CASES["two bars"].moved(C=(3, 1e-13)).build()
    assert ["nearly a mechanism" in warning for warning in s.warnings] == [True]
    assert not s.at(C=(3, 0.01)).warnings


def some_quick(*quick):
    loaded = (name for name, case in CASES.items() if case.loads and name != "many spaces")
    return [name if name in quick else pytest.param(name, marks=slow) for name in loaded]


@pytest.mark.parametrize("name", some_quick("cantilever", "hung inside"))
def test_a_load_may_change_its_sign(name):
    case, sizes = CASES[name], [-7, 0, 5]
    s, _ = case.build()
    swept = s.sweep(load1=sizes)
    assert set(swept["status"]) == {"ok"}
    for row, size in enumerate(sizes):
        (joint, _, way), *others = case.loads
        expected = pytest.approx(replace(case, loads=[(joint, size, way), *others]).solution()[0], abs=1e-7)
        assert [swept[f"truss.N_{a}{b}"][row] for a, b in case.bars] == expected
        assert tensions(again := s.at(load1=size), case) == expected
        assert {claim.verdict for claim in again.claims} == {"proved"}
        assert not again.warnings
    assert not any(tensions(s.at(**{f"load{i + 1}": 0 for i in range(len(case.loads))}), case))


@pytest.mark.parametrize("name", some_quick("crossed"))
def test_a_replay_may_move_the_joints_across_each_other(name):
    case, chance = CASES[name], np.random.default_rng(1)
    places = {joint: tuple(chance.integers(-99, 99, 2).tolist()) for joint in case.joints}
    again = case.build()[0].at(**places)
    assert tensions(again, case) == pytest.approx(case.moved(**places).solution()[0], rel=1e-6, abs=1e-6)
    assert {claim.verdict for claim in again.claims} == {"proved"}


def test_a_replay_of_trial_forces_into_a_mechanism_is_refused():
    case = CASES["two trials"]
    with pytest.raises(ConstructionError, match="no single solution in this shape"):
        case.build()[0].at(D=(9, -3))  # the three bars of joint B come into line
    with pytest.raises(ConstructionError, match="mechanism: joint B can move"):
        case.moved(D=(9, -3)).build()


def test_a_replay_into_a_critical_shape_is_refused():
    s, _ = CASES["triangle"].build()
    with pytest.raises(ConstructionError, match="forces at joint A have come into one line"):
        s.at(C=(4, 0))
    assert [status == "ok" for status in s.sweep(**{"C.y": [-1, 0, 1]})["status"]] == [True, False, True]
    on_a_conic = {"A": (-3, -4), "B": (3, -4), "C": (5, 0), "D": (4, 3), "E": (0, 5), "G": (-5, 0)}
    with pytest.raises(ConstructionError, match="no single solution in this shape"):
        CASES["hexagon"].build()[0].at(**on_a_conic)


@slow
@pytest.mark.parametrize("case", [warren(29), gerber(2)], ids=["one body", "two"])
@pytest.mark.parametrize("directions", [3, 4, 7])
def test_loads_in_many_directions_are_still_proved(case, directions):
    loads = [
        (joint, 5 + i, (0.1 + i % directions / 7, -0.9)) for i, joint in enumerate(list(case.joints)[1:9])
    ]
    assert_solved(replace(case, loads=loads))


def test_plain_points_floats_generators_and_repeated_bars_will_do():
    s = Sketch()
    a, b, c = (0.1, 0.2), (8.1, 0.2), (4.1, 3.2)
    bars = ((Point(*p), Point(*q)) for p, q in [(a, b), (b, c), (c, a), (b, a)])
    load = s.force(None, Point(*c), 12, (0, -1))
    truss = mechanics.truss(s, bars, (load,), iter([Pin(Point(*a)), Roller(Point(*b))]))
    assert truss.tension(Point(*a), Point(*b)) == s["truss.N_AB"] == 8


def test_two_trusses_share_a_sketch_and_take_no_name():
    s, first = CASES["triangle"].build()
    A, B, C = s.points.values()
    wind = s.force("a", C, s.param("N_AB", 6, unit="kN"), (1, 0))
    second = mechanics.truss(s, [s.segment(A, C), (B, C)], [wind], [Pin(A), Pin(B)])
    assert (first.tension(A, C), second.tension(A, C), s["truss2.N_BC"]) == (-10, 3.75, -3.75)


@slow
@pytest.mark.parametrize("name", ["warren", "polonceau"])
def test_an_example_is_written_in_every_format(name, tmp_path):
    s = example(name)["s"]
    for suffix in ("svg", "pdf", "html", "json", "ggb", "dxf"):
        s.save(path := tmp_path / f"truss.{suffix}")
        assert path.stat().st_size > 1000
    loaded = geomkit.load(tmp_path / "truss.json")
    assert list(map(value, loaded.results.values())) == list(map(value, s.results.values()))
    assert len(s.save_steps(tmp_path / "steps", mono=True, width=85)) == len(s.steps)


@slow
def test_a_joints_sheet_has_a_small_truss_beside_its_diagram(tmp_path):
    sheets = example("warren")["s"].save_steps(tmp_path)
    heights = [float(re.search(r'height="([\d.]+)mm', sheet.read_text())[1]) for sheet in sheets[7:12]]
    assert max(heights) < 150


@slow
def test_a_worksheet_gives_loads_that_are_plain_numbers(tmp_path):
    s = Sketch(unit="m")
    A, B, C = s.point("A", 0, 0), s.point("B", 8, 0), s.point("C", 4, 3)
    mechanics.truss(s, [(A, B), (B, C), (C, A)], [s.force("W", C, 12.75, (0, -1))], [Pin(A), Roller(B)])
    geomkit.write_worksheet(s, path := tmp_path / "roof.pdf")
    pages = (
        " ".join(page.extract_text().split()) for page in pytest.importorskip("pypdf").PdfReader(path).pages
    )
    assert any("12.75 N" in page and "Exercise, page" in page for page in pages)


def test_coinciding_points_get_no_detail_views(tmp_path):
    s, _ = CASES["pratt"].build()
    s.save(path := tmp_path / "pratt.svg", text="live")
    assert path.read_text().count("1 mm = ") == 1


@slow
def test_the_sheet_of_the_strings_shows_the_rays_that_they_follow(tmp_path):
    sheet = runpy.run_path(EXAMPLES / "warren_truss.py")["s"].save_steps(tmp_path)[2].read_text("utf-8")
    assert "parallel to its ray" in sheet and "Force diagram" in sheet
