import json
from itertools import combinations

import pytest

from geomkit import GeomkitError, angle, degrees, distance, load
from geomkit.api.sketch import sketch_of
from geomkit.cli import main
from geomkit.importers.jgex.building import build
from geomkit.importers.jgex.syntax import Problem, problems

TRIANGLE = "a b c = triangle a b c; "
EULER = (
    f"{TRIANGLE}o = circle o a b c; h = orthocenter h a b c; x y z g = centroid x y z g a b c ? coll o g h"
)
SIMSON = f"{TRIANGLE}p = on_circum p a b c; x = foot x p b c; y = foot y p c a; z = foot z p a b ? coll x y z"
FALSE = f"{TRIANGLE}m = midpoint m b c ? perp a m b c"


def sketch(statement, seed=0):
    return sketch_of(build(Problem("test", 1, statement), seed=seed))


@pytest.mark.parametrize(
    "statement",
    [
        EULER,
        SIMSON,
        f"{TRIANGLE}d = angle_bisector d b a c, on_line d b c ? eqratio d b d c a b a c",
        f"{TRIANGLE}d = on_circum d a b c ? eqangle c a c b d a d b",
        f"{TRIANGLE}x y z n = ninepoints x y z n a b c; f = foot f a b c ? cyclic x y z f",
        f"{TRIANGLE}x = midpoint b c; y = midpoint c a; z = midpoint a b ? simtri a b c x y z",
        f"{TRIANGLE}d = parallelogram a b c d ? contri a b c c d a",
        f"{TRIANGLE}d = parallelogram a b c; m = intersection_ll a c b d ? midp m a c",
        "a b = segment a b; c = s_angle b a c 60, on_circle c a b ? cong a b b c",
        "a b = segment; c = s_angle b a 7.7; d = s_angle c a 7.7 ? eqangle a b a c a c a d",
    ],
)
def test_theorems_are_proved(statement):
    assert sketch(statement).claims[0].verdict == "proved"


def test_a_proof_with_the_positions_as_symbols_is_generic():
    assert sketch(EULER).claims[0].scope == "generic"


@pytest.mark.parametrize("seed", range(6))
def test_the_branch_on_which_the_goal_holds_is_found(seed):
    """The two apexes must lie on opposite sides of their triangle's sides, out of four ways."""
    s = sketch(f"{TRIANGLE}d = eq_triangle d a b; e = eq_triangle e a c ? cong c d b e", seed)
    assert s.claims[0].verdict == "proved"


@pytest.mark.parametrize("seed", range(2))
def test_a_goal_that_holds_only_where_points_coincide_is_refuted(seed):
    both = "o a = segment o a; b = free b; x = on_line o b, on_circle o a; y = on_line o b, on_circle o a"
    s = sketch(f"{both} ? cong b x b y", seed)
    assert s.claims[0].verdict == "refuted"
    assert all(distance(p, q) > 0 for p, q in combinations(s.points.values(), 2))


def test_a_false_goal_is_refuted_with_its_miss():
    [claim] = sketch(FALSE).claims
    assert claim.verdict == "refuted"
    assert claim.miss > 0


def test_the_figure_is_an_ordinary_sketch():
    s = sketch(SIMSON)
    assert s.steps[2].caption == "X is the foot of the perpendicular from P to BC."
    assert s.at(A=(3, -7), **{"P.t": 2}).claims[0].verdict == "proved"
    assert sketch(SIMSON)["P"] == s["P"] != sketch(SIMSON, seed=1)["P"]


def test_given_positions_are_kept():
    s = sketch(
        "a@0_0 b@4_0 = segment a b; c@2_-3 = on_circle c a b, on_circle c b a; d@1.5_9 = on_line d a b"
    )
    assert [tuple(map(float, s[name])) for name in "BD"] == [(4, 0), (1.5, 0)]
    assert s["C"].y < 0


def test_a_set_angle_is_anticlockwise():
    s = sketch("a b = segment a b; c = s_angle a b c 40")
    assert degrees(angle(s["A"], s["B"], s["C"], signed=True)) == 40


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("a b = segmnet a b", "Did you mean 'segment'"),
        (f"{TRIANGLE}d = foot d a b c c", "should read 'foot x a b c'"),
        (f"{TRIANGLE}d = foot d a b e", "'e', which is not defined"),
        (f"{TRIANGLE}a = free a", "defined twice"),
        (f"{TRIANGLE}d = foot e a b c", "makes e, but its clause names d"),
        (f"{TRIANGLE}d = midpoint d a b, on_line d a c", "can't be combined"),
        (f"{TRIANGLE}x y z i = 2l1c x y z i a b c a", "2l1c is not supported"),
        (f"{TRIANGLE}m = midpoint m a b; n = midpoint n b a", "apart from the other points"),
        (f"{TRIANGLE}m = midpoint m a b; o = circle o a m b", "circle o a m b"),
        (f"{TRIANGLE}d = s_angle a b d __import__('os')", "is not a number"),
        (f"{TRIANGLE} ? cong a b c", "takes 4 points, not 3"),
        (f"{TRIANGLE} ? coll a b b", "at least 3 different"),
        (f"{TRIANGLE} ? para a a b c", "joins a to itself"),
        (f"{TRIANGLE} ? nice a b c", "Unknown goal"),
        ("a@1e99_0 = free a", "past the limit"),
        ("; ".join(f"p{i} = free p{i}" for i in range(201)), "limit of 200"),
    ],
)
def test_a_bad_problem_names_its_fault(statement, message):
    with pytest.raises(GeomkitError, match=message):
        sketch(statement)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_files_are_read_as_people_save_them(encoding):
    wrapped = SIMSON.replace("; ", ";\r\n\t").replace(" ?", "\r\n?")
    text = f"# mine\r\n\r\nthéorème  \r\n{EULER}\r\n\r\nSimson\r\n{wrapped}\r\n{FALSE}"
    found = [(each.name, each.statement) for each in problems(text.encode(encoding))]
    assert found == [("théorème", EULER), ("Simson", SIMSON), ("line 13", FALSE)]


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "problems.txt"
    path.write_text(f"book/euler.gex\n{EULER}\nsimson\n{SIMSON}\n")
    return path


def test_prove_gives_a_verdict_for_each_problem_and_an_exit_status(file, capsys):
    assert main(["prove", str(file)]) == 0
    assert "book/euler.gex: proved for all positions" in capsys.readouterr().out
    file.write_text(f"{file.read_text()}false\n{FALSE}\n")
    assert main(["prove", str(file)]) == 1
    assert capsys.readouterr().out.endswith("in this figure\n")
    file.write_text(f"{file.read_text()}broken\na = nothing a ? coll a a a\n")
    assert main(["prove", str(file), "--json"]) == 2
    rows = json.loads(capsys.readouterr().out)["problems"]
    assert [row["verdict"] for row in rows] == ["proved", "proved", "refuted", "error"]
    assert rows[2]["miss"] > 0
    assert rows[3]["message"].startswith("line 8: Unknown construction")


def test_one_problem_is_loaded_and_drawn(file, tmp_path, capsys):
    assert load(file, problem="euler").title == "book/euler.gex"
    assert main(["steps", str(file), "--out", str(tmp_path / "out")]) == 2
    assert "holds 2 problems" in capsys.readouterr().err
    assert main(["steps", str(file), "--problem", "simson", "--out", str(tmp_path / "out")]) == 0
    assert len(list((tmp_path / "out").glob("step-*.svg"))) == 6
    assert main(["run", "brake-shoe", "--problem", "simson"]) == 2
