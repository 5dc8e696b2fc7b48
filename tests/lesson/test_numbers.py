"""The page's floats against the engine's exact numbers."""

import math
import random
import re
from fractions import Fraction

import pytest

import geomkit
from geomkit import Sketch
from geomkit.exact import nearest_float
from tests.lesson import sketches


def worst_miss(reader, sketch):
    """The greatest distance between a point of the page and the engine's, as a share of the figure's size."""
    page = reader.points()
    exact = {name: [nearest_float(each) for each in sketch.points[name]] for name in page}
    size = max(math.dist(a, b) for a in exact.values() for b in exact.values())
    misses = [math.dist(page[name], exact[name]) / size for name in page]
    assert all(map(math.isfinite, misses))
    return max(misses)


def compare_on_random_inputs(reader, sketch, count, spread=1.0):
    """`spread` is the share of each slider, about its starting value, from which inputs are drawn."""
    chance, possible = random.Random(5), 0
    starts, sliders = sketch.inputs, reader.sliders()
    while possible < count:
        inputs = {
            name: f"{(1 - spread) * nearest_float(starts[name]) + spread * chance.uniform(*ends):.6g}"
            for name, ends in sliders.items()
        }
        reader.follow_link(**inputs)
        try:
            replayed = sketch.at(**inputs)
        except geomkit.ConstructionError as error:
            step = re.match(r"Step \d+", str(error))
            assert reader.text("#alerts").startswith(f"{step[0]} is impossible" if step else "Impossible"), (
                inputs
            )
        else:
            assert reader.text("#alerts") == "", inputs
            assert worst_miss(reader, replayed) < 1e-9, inputs
            possible += 1


def test_every_kind_of_node(read):
    sketch = sketches.every_operation()
    compare_on_random_inputs(read(sketch), sketch, 4)


@pytest.mark.slow
def test_the_brake_shoe_on_100_seeded_inputs(read):
    method = geomkit.method("brake-shoe")
    compare_on_random_inputs(read(method.figure("fig-08")), method.sketch(), 100, spread=0.7)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
def test_the_brake_shoe_where_its_circles_collapse(read):
    plate = geomkit.method("brake-shoe").figure("fig-08")
    reader = read(plate)
    for inputs in (
        {"wedge_wear": 0},
        {"friction": 0},
        {"wedge_wear": "1e-7"},
        {"wedge_wear": 65, "weight": 0},
    ):
        reader.follow_link(**inputs)
        assert reader.text("#alerts") == "", inputs
        assert worst_miss(reader, plate.sketches[0].at(**inputs)) < 1e-6, inputs


def test_circles_that_touch_meet_and_a_hair_apart_do_not(read):
    s = Sketch()
    a, b, turn = s.param("a", 2), s.param("b", 2), s.param("turn", 20, unit="deg")
    A = s.point("A", 0.1, 0.7, fixed=True)
    B = s.polar("B", A, 3.3, turn)
    s.meet("C", s.circle(A, radius=a), s.circle(B, radius=b), left_of=(A, B))
    reader, chance = read(s), random.Random(1)
    for excess in (0, 0, 0, 0, 0, 0, 0, 0, Fraction(1, 10**15), Fraction(1, 10**13), Fraction(1, 10**10)):
        first = Fraction(chance.randrange(300, 3000), 1000)
        inputs = {"a": first, "b": Fraction(33, 10) - first + excess, "turn": chance.randrange(360)}
        reader.type(**inputs)
        assert reader.text("#alerts") == ""
        assert worst_miss(reader, s.at(**inputs)) < 1e-6
    reader.type(a=1.3, b="1.9999999999")
    assert "by 1e−10 mm" in reader.text("#alerts")


@pytest.mark.slow
def test_a_long_chain_is_not_mistaken_for_rounding_error(read):
    s = Sketch()
    r = s.param("r", 10)
    a, b = s.point("A", 0, 0, fixed=True), s.point("B", 9, 1, fixed=True)
    with s.styled(visible=False):
        for _ in range(60):
            a, b = b, s.meet(None, s.circle(a, radius=r), s.circle(b, radius=r + 1), left_of=(a, b))
    s.point("Z", b)
    reader = read(s)
    reader.type(r=11)
    assert worst_miss(reader, s.at(r=11)) < 1e-9


@pytest.mark.slow
def test_a_solver_in_a_branch_not_taken_leaves_the_slider_continuous(read):
    s = Sketch()
    a = s.param("a", 2, range=(0, 9))
    s.segment(
        s.point("O", 0, 0, fixed=True), s.point("P", a, geomkit.where(a > 5, s.numerical(math.exp, a), 1))
    )
    reader = read(s)
    reader.type(a=3.21)
    assert reader.points()["P"] == [3.21, 1]
    reader.type(a=6)
    assert "needs the solver" in reader.text("#warnings") and not reader.drawn("P").is_visible()


def test_a_solver_offers_precomputed_states_one_input_at_a_time(read):
    sketch = sketches.kepler()
    reader = read(sketch, "#step=1")
    reader.type(e=0.8)
    assert worst_miss(reader, sketch.at(e=0.8)) < 1e-9
    assert reader.results() == {"log": "3.68888"}
    reader.type(mean=3, a=33.3)
    assert reader.page.input_value("[type=text][name=e]") == "0.5"
    assert worst_miss(reader, sketch.at(mean=3, a=33.3)) < 1e-9
    assert reader.results() == {"log": "needs the solver"}
    assert "proved" not in reader.text("#claims")
    reader.page.fill("[type=text][name=e]", "0.123")
    reader.press("Enter")
    assert "Precomputed only for 0, " in reader.text("#controls")


def roughly_solved():
    """The root comes out too large by a third of the solver's tolerance."""
    s = Sketch()
    x = s.param("x", 4, range=(1, 9))
    return s, x, s.numerical(lambda value: math.sqrt(value) * (1 + 3e-7), x, tolerance=1e-6)


def test_a_miss_within_a_solvers_tolerance_is_no_failure(read):
    s, x, root = roughly_solved()
    O, Q = s.point("O", 0, 0, fixed=True), s.point("Q", root + 1, 0)
    s.meet("P", s.circle(O, radius=geomkit.sqrt(x)), s.circle(Q, radius=1))
    excess = root * root - x
    s.require(excess <= 0, "too large")
    s.warn_if(excess > 0, "large")
    s.result("signs", (geomkit.where(excess > 0, 1, 0), geomkit.sign(excess), geomkit.sqrt(-excess)))
    reader = read(s)
    for value in (4, 9):
        reader.type(x=value)
        assert (reader.text("#alerts"), reader.text("#warnings")) == ("", "")
        assert reader.points()["P"] == pytest.approx([math.sqrt(value), 0], abs=1e-5)
        assert reader.results() == {"signs": "0, 0, 0"}


def test_a_claim_agrees_only_within_its_solvers_tolerance(read):
    s, x, root = roughly_solved()
    with s.step("Solve"):
        s.point("P", x, root)
        s.claim("it is the root", geomkit.equal(root * root, x))
        s.claim("it is half", geomkit.equal(root, x / 2))
    reader = read(s, "#set.x=9")
    assert reader.text("#claims") == "Claims: 1 agrees numerically 1 fails "
    reader.press("Home")
    verdicts = reader.page.locator("#claims .verdict").all_text_contents()
    assert verdicts == ["numerical; off by 5.4e−6", "fails in floats, by 1.5"]


@pytest.mark.slow
def test_a_long_chain_on_constraints_that_need_a_solver(read):
    s = Sketch()
    c, side = s.constraints(), s.param("side", 40, range=(38, 42))
    posts = [c.point(f"G{i}", *at, fixed=True) for i, at in enumerate(((0, 0), (100, 0), (50, 90)))]
    corners = [c.point(f"P{i}", *at) for i, at in enumerate(((38, 12), (72, 33), (37, 52)))]
    for i, (post, length) in enumerate(zip(posts, (40, 43, 40), strict=True)):
        c.length(c.segment(post, corners[i]), length)
        c.length(c.segment(corners[i - 1], corners[i]), side)
    c.solve()
    a, b = s["P0"], s["P1"]
    with s.styled(visible=False):
        for _ in range(25):
            a, b = b, s.meet(None, s.circle(a, radius=50), s.circle(b, radius=51), left_of=(a, b))
    s.point("Z", b)
    reader = read(s)
    assert reader.page.locator(".stepped").count() == 1
    for value in (38, 42):
        reader.type(side=value)
        assert reader.text("#alerts") == "" and "fail" not in reader.text("#claims")
        assert worst_miss(reader, s.at(side=value)) < 1e-9
