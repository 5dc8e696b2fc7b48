import math

import numpy as np
import pytest

from geomkit import (
    ConstructionError,
    GeomkitError,
    Input,
    InputError,
    Method,
    Sketch,
    atan2,
    cbrt,
    cos,
    distance,
    minimum,
    perpendicular,
    sign,
    sin,
    sqrt,
    where,
)
from geomkit.exact import real_roots
from geomkit.methods.report import report

pytestmark = pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")


def two_circles():
    s = Sketch()
    a, b = s.param("a", 2, unit="mm", range=(0, 10)), s.param("b", 2, unit="mm")
    O, P = s.point("O", 0, 0), s.point("P", s.param("d", 3), 0)
    with s.step("Meet"):
        X = s.meet("X", s.circle(O, radius=a), s.circle(P, radius=b), left_of=(O, P))
    s.result("height", X.y)
    s.result("both", [X.x, distance(O, X)])
    return s


def assert_rows_equal_replays(sketch, **inputs):
    table = sketch.sweep(**inputs)
    for row in np.ndindex(table["status"].shape):
        values = {name: table[name][row].item() for name in inputs}
        try:
            expected = report(sketch.at(**values))["results"]
        except GeomkitError:
            assert table["status"][row] != "ok", values
            assert all(np.isnan(table[name][row]).all() for name in sketch.results)
            continue
        assert table["status"][row] == "ok", values
        for name, value in expected.items():
            wanted = np.array(value, dtype=float)
            np.testing.assert_allclose(table[name][row], wanted, rtol=1e-9, atol=1e-9, err_msg=str(values))
    return table


def test_a_grid_through_tangency_and_coincidence_equals_replays():
    tenths = np.arange(-1, 5) / 10
    table = assert_rows_equal_replays(
        two_circles(), a=tenths[:, None, None], b=tenths[:, None], d=[0, 0.1, 0.3, 0.7]
    )
    assert table["height"].shape == (6, 6, 4)
    assert table["both"].shape == (6, 6, 4, 2)


def test_a_tangency_that_floats_miss_is_decided_exactly():
    assert 0.1 + 0.7 < 0.8
    table = two_circles().sweep(a=0.1, b=0.7, d=[np.nextafter(0.8, 0), 0.8, np.nextafter(0.8, 1)])
    assert list(table["status"]) == ["ok", "ok", "Step 1: the circle about O misses the circle about P"]
    assert table["height"][0] > 0 == table["height"][1]


def test_reasons_name_the_range_the_limit_and_the_guard():
    s = Sketch()
    x = s.param("x", 2, unit="mm", range=(0, 9))
    s.require(x < 5, "x is {} mm, which is too long", x)
    s.result("y", 2 * x if x > 1 else x)
    status = s.sweep(x=[-1, 6, 0.5, 3])["status"]
    assert list(status[[0, 1, 3]]) == ["x must be from 0 to 9 mm", "x is 6 mm, which is too long", "ok"]
    assert "test_arrays.py" in status[2]


def test_every_operation_equals_its_exact_value():
    s = Sketch()
    x, turn = s.param("x", 2), s.param("turn", 30, unit="deg")
    s.result("cancelled", (x + 10**20) - 10**20)
    s.result("pole", 1 / (x * 3 - 0.3))
    s.result("chosen", where(x > 0, sqrt(x), cbrt(x)))
    s.result("side", sign(sin(turn)))
    s.result("direction", atan2(x * sin(turn), x * cos(turn)))
    s.result("tiny", sign(x * x * x))
    assert_rows_equal_replays(s, x=np.c_[[-8, 0, 0.1, 1e-200, 1e200]], turn=[0, 90, 180, -180, 200])


def test_roots_of_a_polynomial_through_a_double_root():
    s = Sketch()
    s.result("roots", real_roots([s.param("c", 0.5), -3, 0, 1]))
    assert_rows_equal_replays(s, c=np.linspace(-3, 3, 13))


@pytest.mark.parametrize("start", [6, 1])
def test_a_conic_that_gains_or_loses_common_points(start):
    s = Sketch()
    h = s.param("h", start)
    ellipse, line = s.ellipse(s.point("O", 0, 0), 5, 4), s.line(s.point("A", -9, h), s.point("B", 9, h))
    s.result("xs", [point.x for point in s.intersections(ellipse, line)])
    status = assert_rows_equal_replays(s, h=[0, 3, 4, 5, 7])["status"]
    assert (status[0] == "ok") != (status[-1] == "ok")


def test_a_point_that_does_not_exist_fails_the_row_though_no_result_uses_it():
    s = Sketch()
    x = s.param("x", 4)
    s.point("Q", sqrt(x), 1 / (x - 1))
    s.result("y", x)
    assert list(assert_rows_equal_replays(s, x=[-1, 1, 2])["status"]) == ["Q is undefined"] * 2 + ["ok"]


def test_a_line_that_only_a_claim_needs_may_collapse():
    s = Sketch()
    O, A = s.point("O", 0, 0), s.point("A", s.param("x", 1), 0)
    s.claim("square", perpendicular(s.line(O, A), (O, s.point("B", 0, 1))))
    s.result("y", A.x + 1)
    assert list(s.sweep(x=[0, 0, 0, 1])["y"]) == [1, 1, 1, 2]


def test_a_degenerate_face_of_a_grid_is_settled_at_once(monkeypatch):
    from geomkit.exact.arrays import exact_rows

    s = Sketch()
    O, P = s.point("O", 0, 0), s.point("P", s.param("x", 3), s.param("y", 4))
    X = s.meet("X", s.circle(O, through=P), s.circle(P, radius=s.param("r", 1)), left_of=(O, P))
    s.result("moved", distance(X, P))
    calls, estimate = [], exact_rows.exact_and_shaken
    monkeypatch.setattr(exact_rows, "exact_and_shaken", lambda node: calls.append(node) or estimate(node))
    table = s.sweep(x=np.linspace(1, 2, 50)[:, None], y=np.linspace(1, 2, 50), r=0)
    assert (table["status"] == "ok").all() and np.abs(table["moved"]).max() < 1e-9
    assert len(calls) < 10


def test_a_solver_runs_only_on_possible_rows_and_its_refusal_is_the_status():
    def logarithm(x):
        if x > 100:
            raise ConstructionError("too large to solve")
        return math.log(x)

    s = Sketch()
    x = s.param("x", 2, range=(0, None), exclusive=True)
    s.result("log", s.numerical(logarithm, x))
    s.result("exp", s.numerical(np.exp, x, vectorized=True))
    table = assert_rows_equal_replays(s, x=[-1, 1, 2, 2, 101])
    assert table["status"][-1] == "too large to solve"


def test_a_solver_in_an_arm_runs_only_where_the_arm_is_chosen():
    s = Sketch()
    x = s.param("x", 2)
    s.result("log", where(x > 0, s.numerical(math.log, x), 0))
    assert list(s.sweep(x=[-1, 0, math.e])["log"]) == [0, 0, 1]


def test_a_coarse_solver_gets_the_very_inputs_of_a_replay():
    s = Sketch()
    s.result("y", s.numerical(lambda x: hash(x) % 1000 * 1e-8, s.param("x", 1) * 3 + 0.1, tolerance=1e-4))
    assert_rows_equal_replays(s, x=np.arange(20) / 10)


def test_an_identity_on_one_branch_does_not_reach_its_neighbour():
    s = Sketch()
    x, y = s.param("x", 1), s.param("y", 1)
    s.result("side", sign(y + minimum(2 * x, 0.7 - y) - 0.7))
    xs = [np.nextafter(0.3, 0)] * 3 + [0.3, 0.4, 0.5, 0.6]
    assert list(s.sweep(x=xs, y=0.1)["side"]) == [-1, -1, -1, 0, 0, 0, 0]


def test_an_input_follows_the_others_until_it_is_varied():
    s = Sketch()
    s.result("sum", s.param("a", 1) + s.param("b", 2 * s["a"]))
    assert list(s.sweep(a=[1, 2])["sum"]) == [3, 6]
    assert list(s.sweep(a=[1, 2], b=10)["sum"]) == [11, 12]


def test_a_method_is_built_anew_for_a_count():
    def construct(inputs):
        s = inputs.sketch("Multiples")
        s.result("multiples", [s["x"] * (k + 1) for k in range(inputs["n"])])
        s.result("extra", 0 if inputs["extra"] is None else s["extra"])
        return s

    inputs = [Input("x", 1), Input("n", 2, whole=True, range=(1, 3)), Input("extra", None)]
    method = Method("m", title="", source="", inputs=inputs, construct=construct, figures=[], main_figure="")
    table = method.sketch().sweep(n=[1, 3, 4, 3], x=[5, 2, 1, 3], extra=[1, 2, 3, 4])
    nan = np.nan
    np.testing.assert_array_equal(table["multiples"], [[5, nan, nan], [2, 4, 6], [nan] * 3, [3, 6, 9]])
    np.testing.assert_array_equal(table["extra (result)"], [1, 2, nan, 4])
    assert "n must be from 1 to 3" in table["status"][2]


def test_a_sketch_without_results_gives_its_points():
    s = Sketch()
    s.midpoint("M", s.point("A", 0, 0), s.point("B", 2, 2))
    assert list(s.sweep(**{"B.x": [4, 6]})["M.x"]) == [2, 3]


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({}, "one input or more"),
        ({"aa": [1]}, "Did you mean 'a'"),
        ({"a": [1, 2], "b": [1, 2, 3]}, "don't broadcast"),
        ({"a": [1, np.nan]}, "finite"),
        ({"a": ["one"]}, "not a number"),
        ({"a": np.zeros((4000, 1)), "b": np.zeros(4000)}, "at most 10,000,000 rows"),
    ],
)
def test_refusals(inputs, message):
    with pytest.raises(InputError, match=message):
        two_circles().sweep(**inputs)
