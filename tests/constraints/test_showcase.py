import math

import pytest

from geomkit import ConstructionError, distance, equal, load, method, sqrt
from tests.constraints import sketches
from tests.drawing.measure import problems


def floats(point):
    return pytest.approx([float(point.x), float(point.y)], abs=1e-9)


@pytest.mark.parametrize("build", [sketches.slotted_plate, sketches.four_bar, sketches.belt])
def test_it_is_exact_with_every_constraint_proved_and_a_clean_plate(build, tmp_path):
    s = build()
    [solution] = s.solutions
    assert (solution.freedom, solution.numerical, solution.redundant) == (0, (), {})
    assert sorted(claim.text for claim in s.claims) == sorted(solution.constraints)
    assert {(claim.verdict, claim.scope) for claim in s.claims} == {("proved", "generic")}
    assert all(step.caption.endswith(".") and step.tool is None for step in s.steps)
    s.save(tmp_path / "plate.svg")
    assert not problems((tmp_path / "plate.svg").read_bytes())


@pytest.mark.parametrize("centred", [False, True])
def test_the_plate_keeps_its_shape_at_ten_times_the_size(centred):
    s = sketches.slotted_plate(centred).at(W=1200, H=700, r=120, L=500, alpha=30)
    assert tuple(s["S2"] - s["O"]) == (600, 230)
    assert tuple(s["T4"] - s["O"]) == (-480, -350)
    assert tuple(s["E"] - s["O"]) == (125 * sqrt(3) - 4, 125 + 4 * sqrt(3))
    assert {claim.verdict for claim in s.claims} == {"proved"}


def test_fillets_that_overlap_are_refused():
    with pytest.raises(ConstructionError, match="no length left"):
        sketches.slotted_plate().at(r=36)


def test_the_four_bar_turns_a_full_circle_on_its_branch():
    s = sketches.four_bar()
    table = s.sweep(theta=range(0, 360, 15))
    assert set(table["status"]) == {"ok"}
    for row, theta in enumerate(range(0, 360, 15)):
        B = 30 * complex(math.cos(math.radians(theta)), math.sin(math.radians(theta)))
        reach = abs(100 - B)
        opening = math.acos((90**2 + reach**2 - 70**2) / (2 * 90 * reach))
        C = B + (100 - B) / reach * 90 * complex(math.cos(opening), math.sin(opening))
        assert complex(table["C.x"][row], table["C.y"][row]) == pytest.approx(C)
    with pytest.raises(ConstructionError, match=r"Step 3: .* misses .* by 40 mm"):
        s.at(theta=0, c=200)


def test_the_belt_runs_outside_its_pulleys():
    s = sketches.belt()
    assert distance(s["T1"], s["T2"]) == sqrt(200**2 - 15**2)
    assert distance(s["T5"], s["T6"]) == sqrt(170**2 - 30**2)
    assert s["T1"].y < 0


def test_the_reseated_shoe_is_the_papers():
    s = sketches.reseat(method("brake-shoe").sketch(states=1))
    assert s.claim("the same hinge", equal(s["D_r"], s["D1"])).verdict == "proved"
    assert [each.digits(9) for each in s["D_r"]] == ["571.051738", "-100.516763"]
    assert {claim.verdict for claim in s.claims} == {"proved"}
    assert s.solutions[0].numerical == ()
    deeper = s.at(wedge_wear=45)
    for ours, papers in (("A_r", "A1"), ("B_r", "B1"), ("D_r", "D1")):
        assert floats(deeper[ours]) == [float(each) for each in deeper[papers]]


@pytest.mark.parametrize("build", [sketches.slotted_plate, sketches.four_bar, sketches.belt, sketches.triad])
def test_it_survives_saving(build, tmp_path):
    s = build()
    s.save(tmp_path / "sketch.json")
    again = load(tmp_path / "sketch.json")
    assert again.solutions[0].constraints == s.solutions[0].constraints
    assert repr(again.solutions) == repr(s.solutions)
    assert [(c.text, c.verdict) for c in again.claims] == [(c.text, c.verdict) for c in s.claims]
    assert again._repr_svg_() == s._repr_svg_()
    name, value = next(iter(s.inputs.items()))
    moved = [each.at(**{name: float(value) + 2}).points for each in (s, again)]
    assert [(p.x + 1000).digits(60) for p in moved[0].values()] == [
        (p.x + 1000).digits(60) for p in moved[1].values()
    ]
