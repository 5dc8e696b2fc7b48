import cmath
import math

import pytest

import geomkit
from geomkit import GeomkitError, GeomkitWarning, distance, equal
from geomkit.record.marks import Mark
from geomkit.record.record import record_of
from tests.constructions.brake_shoe.by_hand import seeded, solve, solve_new_shoe

METHOD = geomkit.method("brake-shoe")
POINTS = {
    "B'1": (483.333776, 98.795393), "O'1": (14.641217, 21.644340), "D1": (571.051738, -100.516763),
    "A1": (397.112219, -260.627867), "C1": (466.621818, -88.820485), "K1": (35.027856, 86.318793),
    "H_forward": (470.440439, -65.656633), "H_reverse": (464.700705, -98.378123),
    "N": (474.437985, 23.099750),
}  # fmt: skip
RESULTS = {
    "F_forward": 16736.603127, "F_reverse": 16929.000598, "T_forward": 5790.733227, "T_reverse": 348.300815,
    "arm_forward": 23.128341, "arm_reverse": -9.578679, "M_forward": 387.089870, "M_reverse": -162.157466,
    "t_forward": 1.000815, "t_reverse": 0.996804, "delta_M": 224.932404, "symmetric_shift": 2.433315,
    "continuum_F_forward": 16712.131917, "continuum_F_reverse": 16977.325521, "effective_wrap": 35.287454,
    "continuum_M_forward": 393.711762, "continuum_M_reverse": -170.056352,
    "M_forward_0": 303.854143, "M_reverse_0": -294.445326,
}  # fmt: skip


@pytest.fixture(scope="module")
def shoe():
    return METHOD.sketch()


def test_reference_values_to_all_their_digits(shoe):
    assert {name: tuple(round(float(value), 6) for value in shoe[name]) for name in POINTS} == POINTS
    assert {name: round(float(shoe[name]), 6) for name in RESULTS} == RESULTS


def test_eleven_steps_with_reasons_and_every_claim_proved(shoe):
    assert [step.cites.split(";")[0].split(".")[0] for step in shoe.steps] == [
        f"step {n}" for n in range(1, 12)
    ]
    assert all(step.why for step in shoe.steps)
    assert {claim.verdict for claim in shoe.claims} == {"proved"}
    assert {claim.step for claim in shoe.claims} >= {2, 3, 4, 5, 6, 7, 9}


def test_step_8_gives_all_that_places_phi(shoe):
    h_x, h_e, h_s, q = (float(shoe[name]) for name in ("h_x", "h_e", "h_s", "q_forward"))
    assert (h_x, h_e, h_s, q) == pytest.approx((293.507, 101.726, 39.646, -1227.31), abs=2e-3)
    assert q == pytest.approx((17000 * h_x - 150 * h_e) / (150 * h_s - 10_000))
    assert float(shoe["l1_forward"]) == pytest.approx(q * 300 / (1 + q))
    assert float(distance(shoe["E"], shoe["phi1"])) == pytest.approx(float(shoe["l1_forward"]))


def test_six_unique_points(shoe):
    for mu in (0.05, 0.2, 0.4):
        for prime, side in (("", 1), ("'", -1)):
            expected = 475 * mu * complex(mu, side) / (1 + mu**2) * cmath.rect(1, math.radians(-10))
            assert complex(*map(float, shoe[f"K{prime}({mu})"])) == pytest.approx(expected)


def test_the_schematic_is_the_papers_own_drawing():
    s = METHOD.sketch(preset="schematic")
    moments = {
        way: [round(float(s[f"M_{way}{state}"]), 4) for state in ("_0", "", "_2")]
        for way in ("forward", "reverse")
    }
    assert moments == {"forward": [19.0345, 24.8867, 29.4126], "reverse": [-6.7542, 2.5778, 11.7707]}
    assert s["E"].x == s["D"].x and s["phi1"] == s["phi'1"] and 0 < float(s["t_forward"]) < 1
    assert {claim.verdict for claim in s.claims} == {"proved"}
    check_against_floats(s, METHOD.presets["schematic"])


def test_the_plotted_curves_are_the_moments_of_other_wedges():
    s = METHOD.sketch(uniform_wear=5, friction=0.3)
    curves = [entry for entry in record_of(s).entries if entry.style.label in ("M_forward", "M_reverse")]
    assert len(curves) == 2
    marks = [entry.value for entry in record_of(s).entries if entry.diagram == "moments"]
    ticks = [mark for mark in marks if isinstance(mark, Mark) and mark.value is not None]
    right, top = (max(ticks, key=lambda tick: float(getattr(tick.points[0], axis))) for axis in "xy")
    per_x, per_y = float(right.value / right.points[0].x), float(top.value / top.points[0].y)
    for curve in curves:
        plotted = [(float(x) * per_x, float(y) * per_y) for x, y in curve.value.samples]
        assert (plotted[0][0], plotted[-1][0]) == pytest.approx((0, 60))
        for wear, moment in plotted:
            expected = solve(uniform_wear=5, friction=0.3, wedge_wear=wear)[1][curve.style.label]
            assert moment == pytest.approx(expected)


ONLY_THE_NEW_SHOE_FAILS = [
    ({"hanger_angle": 15, "friction": 0.4, "push": 300}, "forward", "the shoe locks"),
    (
        {"wrap_angle": 8, "weight_offset": -100, "friction": 0.4, "push": 1000, "wedge_wear": 5},
        "reverse",
        "outside the face",
    ),
    (
        {
            "hanger_angle": 80,
            "push": 50,
            "weight": 350,
            "hinge_moment": 15,
            "wrap_angle": 90,
            "wedge_wear": 30,
        },
        "forward",
        "parallel to the hanger",
    ),
]


@pytest.mark.filterwarnings("ignore:.*released shoe")
@pytest.mark.parametrize(("inputs", "direction", "cause"), ONLY_THE_NEW_SHOE_FAILS)
def test_an_impossible_new_shoe_has_no_results_and_stops_nothing(shoe, inputs, direction, cause):
    inputs = inputs | {"wedge_wear_2": 5 if inputs.get("wedge_wear") == 5 else 40}
    lacking = {f"{name}_{direction}_0" for name in ("M", "F", "T", "arm")} | {"delta_M_0"}
    expected = solve(**inputs)[1]["M_forward"]
    for sketch in (METHOD.sketch(**inputs), shoe.at(**inputs)):
        found = geomkit.run(sketch)
        assert {name for name, value in found["results"].items() if value is None and "_0" in name} == lacking
        assert found["results"]["M_forward"] == pytest.approx(expected)
        assert cause in found["warnings"][0] and f"new shoe in {direction} running" in found["warnings"][0]
    with pytest.warns(GeomkitWarning, match=cause):
        row = shoe.sweep(**{name: [value] for name, value in inputs.items()})
    assert row["status"][0] == "ok" and row["M_forward"][0] == pytest.approx(expected)
    assert all(math.isnan(row[name][0]) for name in lacking)


@pytest.mark.slow
@pytest.mark.parametrize(("inputs", "direction", "cause"), ONLY_THE_NEW_SHOE_FAILS)
def test_the_figure_of_an_impossible_new_shoe_says_so(tmp_path, inputs, direction, cause):
    plate = METHOD.figure("fig-08", states=1, **inputs)
    assert cause in plate.caption and direction in plate.caption
    plate.save(tmp_path / "plate.svg")
    assert len(plate.save_steps(tmp_path)) == 11


def check_against_floats(sketch, inputs):
    (points, results), new = solve(**inputs), solve_new_shoe(**inputs)
    points, results = points | new[0], results | new[1]
    for name, expected in points.items():
        assert complex(*map(float, sketch[name])) == pytest.approx(expected, abs=1e-7)
    assert {name: float(sketch[name]) for name in results} == pytest.approx(results, abs=1e-6)
    assert "refuted" not in {claim.verdict for claim in sketch.claims}


@pytest.mark.parametrize("seed", range(4))
def test_other_brakes_built_and_replayed(shoe, seed):
    check_against_floats(METHOD.sketch(**seeded(seed)), seeded(seed))
    check_against_floats(shoe.at(**seeded(seed)), seeded(seed))


@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
@pytest.mark.parametrize(
    "inputs",
    [
        {"wedge_wear": 0},
        {"friction": 0},
        {"wedge_wear": 65},
        {"uniform_wear": 65, "wedge_wear": 0},
        {"weight": 0, "hinge_moment": 0},
        {"drop_angle": 0, "friction": 0, "wedge_wear": 0, "weight": 0, "hinge_moment": 0},
        {"wrap_angle": 8, "wedge_wear": 1, "friction": 0.1},
        {"wrap_angle": 170},
    ],
    ids=str,
)
def test_edges_of_the_valid_range(inputs):
    check_against_floats(METHOD.sketch(**inputs), inputs)


def test_no_wear_moves_nothing_exactly():
    s = METHOD.sketch(wedge_wear=0)
    for worn, new in (("O'1", "O"), ("D1", "D"), ("B'1", "B"), ("C1", "C")):
        assert s.claim(f"{worn} = {new}", equal(s[worn], s[new])).verdict == "proved"


def test_no_friction_leaves_out_the_claims_about_the_tangent():
    with pytest.warns(GeomkitWarning, match="left out"):
        s = METHOD.sketch(friction=0)
    assert s["K"] == s["K'"] == s["O"]
    assert not any("touches" in claim.text for claim in s.claims)


def test_a_wedge_feeds_itself(shoe):
    excess = [float(shoe.at(wedge_wear=wear)["delta_M"]) for wear in (0, 40, 65)]
    assert excess == pytest.approx([9.4, 430, 673], abs=0.5)
    assert float(shoe["delta_M_2"]) == pytest.approx(excess[1])
    assert float(shoe["delta_M(0.4)"]) == pytest.approx(float(shoe.at(friction=0.4)["delta_M"]))


def test_the_second_state_follows_the_first_until_it_is_set(shoe):
    assert shoe.at(wedge_wear=50).inputs["wedge_wear_2"] == 65
    assert shoe.at(wedge_wear=50, wedge_wear_2=5).inputs["wedge_wear_2"] == 5
    assert "D2" not in shoe.at(states=1)


def test_classroom_points_can_be_told_apart():
    s = METHOD.sketch(preset="classroom")
    names = [
        "O",
        "O'1",
        "B",
        "B'1",
        "D",
        "D1",
        "A",
        "A1",
        "C",
        "C1",
        "H_forward",
        "H_reverse",
        "phi1",
        "phi'1",
    ]
    spots = [tuple(map(float, s[name])) for name in names]
    assert min(math.dist(a, b) for i, a in enumerate(spots) for b in spots[:i]) > 6


@pytest.mark.parametrize(
    ("inputs", "name", "value"),
    [
        ({"fixed_unique_point": True}, "M_forward", 387.258),
        ({"as_printed": "step-8"}, "M_forward", 387.258),
        ({"as_printed": "hinge-moment"}, "M_forward", 403.36),
        ({"as_printed": "radial-push"}, "F_forward", 17000 * math.cos(math.radians(10))),
        ({"as_printed": "friction-angle"}, "friction_radius", 475 * math.sin(math.tan(0.2))),
    ],
)
def test_following_the_print(inputs, name, value):
    assert float(METHOD.sketch(**inputs)[name]) == pytest.approx(value, rel=1e-4)


def test_the_whole_chord_gives_a_large_negative_moment():
    s = METHOD.sketch(as_printed="step-7")
    assert float(s["M_forward"]) < -2000
    assert "refuted" in {claim.verdict for claim in s.claims}


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"hanger_length": 5}, r"Step 5: the arc about O \(radius 579.8 mm\) misses the hinge's path by"),
        ({"wedge_wear": 70}, "more than the shoe's thickness of 65 mm"),
        ({"uniform_wear": 50}, "more than the shoe's thickness"),
        ({"wrap_angle": 2}, "less than the chord AB"),
        ({"wrap_angle": 180}, "wrap_angle must be above 0 and below 180"),
        ({"friction": -0.1}, "friction must be at least 0"),
        ({"friction": "high"}, "not a number"),
        ({"fricton": 0.3}, "Did you mean 'friction'"),
        ({"push": 0, "weight": 0, "hinge_moment": 0}, "parallel to the hanger"),
        ({"hanger_angle": 20, "friction": 0.6, "wedge_wear": 0}, "the shoe locks"),
        ({"wrap_angle": 4, "wedge_wear": 0, "rub_depth": 1, "friction": 0.4}, "outside the face"),
        ({"as_printed": "step-4"}, "Step 5: .* misses"),
        ({"as_printed": "unique-circle"}, "Step 3: .* misses"),
    ],
    ids=str,
)
def test_impossible_input_names_its_cause(inputs, cause):
    with pytest.raises(GeomkitError, match=cause):
        METHOD.sketch(**inputs)
