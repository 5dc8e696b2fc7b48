"""What Python reads from a number, other than by comparing it, makes a replay warn."""

import copy
import math
import pickle

import pytest

import geomkit
from geomkit import (
    ConstructionError,
    Flowchart,
    GeomkitWarning,
    Plate,
    Plot,
    Point,
    Sketch,
    collinear,
    equal,
    load,
    number,
    sqrt,
)


@pytest.mark.parametrize(
    "choose",
    [lambda x: x in {1, 2}, lambda x: {1: True}.get(x), lambda x: Point(x, 0) in {Point(1, 0)}],
)
def test_a_look_into_a_set_warns_on_a_replay_and_in_a_sweep(choose):
    s = Sketch()
    s.result("y", 10 if choose(s.param("x", 5)) else 20)
    assert s.warnings == ()
    for again in (lambda: s.at(x=1), lambda: s.sweep(x=[1])):
        with pytest.warns(GeomkitWarning, match=r"hashed for a set or a dict \(test_frozen.py"):
            again()


@pytest.mark.parametrize(
    "write",
    ["{:.1f}".format, "Ø{:.0f}".format, str, lambda x: x.digits(3).replace(".", ","), lambda x: x.latex()],
)
def test_a_number_in_the_words_of_a_claim_warns_on_a_replay(write):
    s = Sketch()
    x = s.param("x", 5)
    s.claim(f"the side is {write(2 * x)} long", equal(2 * x, x + x))
    with pytest.warns(GeomkitWarning, match="“the side is .* seems to quote a number"):
        s.at(x=1)


def test_a_number_that_was_only_printed_or_hashed_at_the_end_does_not_warn():
    s = Sketch()
    x = s.param("x", 5)
    assert f"{x:.0f}" == "5"
    with s.step("Lay off 15, and then 5.5"):
        s.result("y", x + 15)
    assert len({s["y"], x}) == 2
    assert s.at(x=1).warnings == ()


def test_a_copy_of_a_plate_or_a_chart_is_its_own():
    plot, chart = Plot(), Flowchart()
    plate = Plate(plot, title="First")
    copy.copy(plot).curve([0, 1], [0, 1])
    copy.copy(chart).box("Start")
    copy.copy(plate).title = "Second"
    assert (plot._data.series, chart._nodes, plate.title) == ((), (), "First")


def test_a_bare_number_pickles_only_if_it_is_a_fraction():
    assert pickle.loads(pickle.dumps(Point(number(1) / 3, 2))) == Point(number(1) / 3, 2)
    with pytest.raises(TypeError, match="Pickle the number's sketch"):
        pickle.dumps(sqrt(2))


@pytest.mark.parametrize(
    "is_same",
    [
        lambda x, y: (x > 0) == (y > 0),
        lambda x, y: not ((x > 0) != (y > 0)),  # noqa: SIM202
        lambda x, y: (x > 0) in (True,),
        lambda x, y: (y > 0) == collinear(Point(0, 0), Point(1, 2), Point(x, y)),
    ],
)
def test_outcomes_compare_as_bools_do_and_are_recorded(is_same):
    s = Sketch()
    s.result("same", 1 if is_same(s.param("x", 1), s.param("y", 2)) else 0)
    assert s.at(x=2, y=4)["same"] == 1
    with pytest.raises(ConstructionError, match="comes out the other way"):
        s.at(x=-1)


def test_a_script_beside_the_package_is_the_users_own():
    s = Sketch()
    script = compile("s.result('y', float(s.param('x', 5)))", f"{geomkit.__path__[0]}_demo.py", "exec")
    exec(script, {"s": s})
    with pytest.warns(GeomkitWarning, match=r"turned into a float \(geomkit_demo.py, line 1"):
        s.at(x=1)


def test_a_look_into_a_set_warns_though_it_led_to_nothing():
    s = Sketch()
    x = s.param("x", 5)
    if x in {1, 2}:
        s.point("P", x, 0)
    with pytest.warns(GeomkitWarning, match="hashed for a set or a dict"):
        s.at(x=1)


@pytest.mark.parametrize(
    "write",
    [
        lambda s, words: s.style("A", label=words),
        lambda s, words: s.styled(legend=words).__enter__(),
        lambda s, words: s.diagram("aside", title=words).__enter__(),
    ],
)
@pytest.mark.parametrize("copied", [lambda s: s, copy.copy])
def test_a_number_in_a_label_or_a_title_warns_on_a_replay(write, copied):
    s = Sketch()
    words = f"x = {s.point('A', 2.5, 0).x:.1f}"
    write(s := copied(s), words)
    with pytest.warns(GeomkitWarning, match="“x = 2.5” seems to quote a number"):
        s.at(A=(1, 0))


@pytest.mark.parametrize(
    "use", [lambda a, k: a * k, lambda a, k: a * math.fabs(k), lambda a, k: 6 if k > 1 else 0]
)
def test_a_solver_that_reads_a_number_it_was_not_given_warns(use):
    s = Sketch()
    k = s.param("k", 2)
    s.result("y", s.numerical(lambda a: use(a, k), s.param("a", 3)))
    for read in (lambda: s, lambda: s.at(k=5)):
        with pytest.warns(GeomkitWarning, match="solver reads a number of the sketch that it wasn't given"):
            assert float(read()["y"]) == 6


def test_a_solver_may_read_a_sketch_of_its_own():
    inner, s = Sketch(), Sketch()
    inner.result("double", 2 * inner.param("a", 1))
    s.result("y", s.numerical(lambda a: inner.at(a=a)["double"], s.param("a", 3)))
    again = s.at(a=4)
    assert (float(again["y"]), again.warnings, s.warnings, inner.warnings) == (8, (), (), ())


@pytest.mark.parametrize("option", [{"index": 0}, {"other_than": Point(4, 3)}])
def test_a_failure_that_was_caught_warns_where_the_step_would_succeed(option, tmp_path):
    s = Sketch()
    O, rail = s.point("O", 0, 0), s.line(Point(0, 3), Point(1, 3))
    try:
        s.meet("P", s.circle(O, radius=s.param("r", 1)), rail, **option)
    except ConstructionError:
        s.foot("P", O, rail)
    s.save(tmp_path / "caught.json")
    for sketch in (s, copy.copy(s), load(tmp_path / "caught.json")):
        assert sketch.at(r=2).warnings == ()
        with pytest.warns(
            GeomkitWarning, match=r"A step failed \(test_frozen.py, line \d+\) and the code went"
        ):
            assert sketch.at(r=5)["P"] == Point(0, 3)


def test_a_caught_failure_does_not_stop_a_replay_where_its_reason_is_undefined():
    s = Sketch()
    rail = s.line(Point(0, 3), Point(1, 3 + s.param("slope", 1)))
    with pytest.raises(ConstructionError, match="beyond the end"):
        s.meet("P", s.segment(Point(0, 0), Point(1, 0)), rail)
    with pytest.warns(GeomkitWarning, match="A step failed"):
        assert "P" not in s.at(slope=0)


def test_a_citation_quotes_no_number_of_the_sketch():
    s = Sketch()
    x = s.param("x", 15)
    assert f"{x:.0f}" == "15"
    with s.step("Double it.", cites="(15)"):
        s.calculate("y", 2 * x, cites="(15)")
    assert not s.at(x=1).warnings


def test_the_number_of_a_figure_or_a_step_is_not_the_sketchs():
    s = Sketch()
    x = s.param("x", 5)
    assert f"{x:.0f}" == "5"
    s.calculate("y", 2 * x, about="from the arms of Fig. 5, as in step 5")
    assert not s.at(x=1).warnings
