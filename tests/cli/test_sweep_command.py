import csv
import json
import os
import pickle

import numpy as np
import pytest

from geomkit import GeomkitError, method
from geomkit.exact import nearest_float
from geomkit.methods.inputs import declaration_of
from geomkit.methods.registry import method_names
from geomkit.methods.targets import Target
from geomkit.publish.sweeping.table import Table
from geomkit.sweep import pool as parallel
from geomkit.sweep.vary import checked_vary
from tests.cli.drawing_support import TANGENT, geomkit, script

pytestmark = pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")


def sweep(tmp_path, target, *varied, options=()):
    arguments = [word for each in varied for word in ("--vary", each)]
    assert geomkit("sweep", target, *arguments, "--out", tmp_path / "out.csv", *options) == 0
    with (tmp_path / "out.csv").open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def assert_equal_to_runs(name, rows, varied):
    for row in rows:
        try:
            results = method(name).sketch(**{each: row[each] for each in varied}).results
        except GeomkitError:
            assert row["status"] != "ok"
            continue
        assert row["status"] == "ok"
        for result, value in results.items():
            found = json.loads(row.get(f"{result} (result)", row[result]) or "NaN")
            try:
                wanted = [nearest_float(each) for each in (value if isinstance(value, tuple) else [value])]
            except ArithmeticError:
                wanted = np.nan
            np.testing.assert_allclose(found, wanted, rtol=1e-9, atol=1e-9, err_msg=result)


@pytest.mark.slow
def test_brake_shoe_rows_equal_runs_from_no_wear_to_too_much(tmp_path, capsys):
    rows = sweep(tmp_path, "brake-shoe", "wedge_wear=0,65,70", "friction=0:0.4:2")
    assert [each["status"] == "ok" for each in rows] == [True] * 4 + [False] * 2
    assert (
        "6 rows to" in (said := capsys.readouterr().err) and "2 rows, such as: Step 1: uniform_wear" in said
    )
    assert_equal_to_runs("brake-shoe", rows, ["wedge_wear", "friction"])


@pytest.mark.slow
@pytest.mark.parametrize("name", method_names())
def test_each_methods_rows_equal_runs(tmp_path, name):
    numbers = [each for each in method(name).inputs if declaration_of(each).is_continuous and each.default]
    for each in numbers[:: len(numbers) // 4]:
        values = ",".join(repr(float(each.default) * factor) for factor in (0, 0.6, 1.7))
        assert_equal_to_runs(name, sweep(tmp_path, name, f"{each.name}={values}"), [each.name])


def test_a_row_whose_shoe_lifts_off_equals_its_run(tmp_path):
    rows = sweep(tmp_path, "brake-shoe", "friction=0.35", "wrap_angle=25")
    assert float(rows[0]["pressure_bottom_forward"]) == 0
    assert_equal_to_runs("brake-shoe", rows, ["friction", "wrap_angle"])


def test_a_count_brings_results_of_its_own(tmp_path):
    one, two = sweep(tmp_path, "brake-shoe", "states=1:2:2")
    assert (one["M_forward_2"], one["M_forward"]) == ("", two["M_forward"])
    assert float(two["M_forward_2"]) > float(two["M_forward"])


def test_steps_are_exact_decimals_and_take_units(tmp_path):
    rows = sweep(tmp_path, script(tmp_path), "R=0:0.1 cm:11", "P.x=1,2")
    assert list(rows[0]) == ["R", "P.x", "PT", "status"]
    assert [(each["R"], each["P.x"]) for each in rows[5:8]] == [("0.2", "2"), ("0.3", "1"), ("0.3", "2")]


def test_rows_may_be_possible_where_the_fixed_inputs_alone_are_not(tmp_path):
    rows = sweep(tmp_path, script(tmp_path), "P.x=100,250", options=["--set", "R=150"])
    assert [(each["PT"], each["status"] == "ok") for each in rows] == [("", False), ("200", True)]


def test_text_stays_text_and_warnings_are_counted(tmp_path, capsys):
    source = TANGENT + 's.result("=1+1", -R)\ns.require(R < 50, "=2+2")\ns.warn_if(R > 15, "R is {} mm", R)\n'
    rows = sweep(tmp_path, script(tmp_path, source), "R=10,20,40,60")
    assert (rows[0]["'=1+1"], rows[3]["status"]) == ("-10", "'=2+2")
    assert "warning, for 2 rows: R is … mm" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("varied", "words"), [(["R=10:110:6"], "PT"), (["R=1:9:5", "P.x=10:20:4"], "PT (mm)")]
)
def test_a_plot_has_curves_or_contours(tmp_path, varied, words):
    sweep(tmp_path, script(tmp_path), *varied, options=["--plot", tmp_path / "plot.svg"])
    drawn = (tmp_path / "plot.svg").read_text("utf-8")
    assert f'aria-label="{words}' in drawn and 'aria-label="R (mm)"' in drawn


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--vary push=1:2", "NAME=START:STOP:COUNT"),
        ("--vary push=1:2:0.5", "whole number"),
        ("--vary push=1:2:3 --vary push=1,2", "twice"),
        ("--vary psh=1:2:3", "Did you mean 'push'"),
        ("--vary push=1mm:2mm:3", "mm is a length"),
        ("--vary push=11:17kN:3", "give 11 its unit too"),
        ("--vary push=1:2:4000 --vary weight=1:2:4000", "at most 10,000,000 rows"),
        ("--vary push=1:2:1e400", "at most 10,000,000 rows"),
        ("--vary fixed_unique_point=0:1:2", "List its values"),
        ("--vary push=1,2 --set friction=-1", "friction must be at least 0"),
        ("--vary push=1,2 --plot p.gif", "--plot must end in"),
        ("--vary push=1,2 --plot p.svg --result M_forwrd", "Did you mean 'M_forward'"),
        ("--vary push=1,2 --vary weight=1,2 --vary friction=0,1 --plot p.svg", "one or two inputs"),
    ],
)
def test_a_refusal_comes_before_any_file(tmp_path, monkeypatch, capsys, arguments, message):
    monkeypatch.chdir(tmp_path)
    assert geomkit("sweep", "brake-shoe", "--out", "out.csv", *arguments.split()) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_an_interrupt_leaves_the_earlier_file_whole(tmp_path, monkeypatch):
    target, out = script(tmp_path), tmp_path / "out" / "out.csv"
    out.parent.mkdir()
    out.write_text("earlier")
    run = Table.stretch

    def interrupted(self, names, plotted, rows):
        if rows.start:
            raise KeyboardInterrupt
        return run(self, names, plotted, rows)

    monkeypatch.setattr(Table, "stretch", interrupted)
    assert geomkit("sweep", target, "--vary", "R=1:2:20000", "--out", out) == 130
    assert [each.read_text() for each in out.parent.iterdir()] == ["earlier"]


def test_a_table_can_go_to_a_fresh_process(tmp_path):
    table = Table(Target(str(script(tmp_path))), checked_vary({"R": "60,80"}))
    assert table.stretch(["PT"], np.arange(0), range(2)).text == b"60,80,ok\n80,60,ok\n"
    copied = pickle.loads(pickle.dumps(table))
    assert copied.stretch(["PT"], np.arange(0), range(2)).text == b"60,80,ok\n80,60,ok\n"


@pytest.fixture
def eager_to_share(monkeypatch):
    if not hasattr(os, "fork") or parallel.sys.platform != "linux":
        pytest.skip("only Linux forks")
    monkeypatch.setattr(parallel, "_WORTH_SHARING", -1)
    monkeypatch.setattr(parallel, "cores", lambda: 2)
    monkeypatch.setattr(parallel.threading, "active_count", lambda: 1)


def test_a_solver_runs_on_all_cores_and_rows_keep_their_order(tmp_path, eager_to_share):
    source = TANGENT + "import os\ns.result('process', s.numerical(lambda r: os.getpid(), R))\n"
    rows = sweep(tmp_path, script(tmp_path, source), "R=1:64:64")
    assert [each["R"] for each in rows] == [str(each) for each in range(1, 65)]
    assert len({each["process"] for each in rows} - {str(os.getpid())}) == 2


def test_a_workers_error_and_its_death_reach_the_caller(eager_to_share):
    with pytest.raises(ZeroDivisionError):
        list(parallel.in_order(lambda x: 1 / x, [3, 2, 1, 0]))
    with pytest.raises(GeomkitError, match="ended early"):
        list(parallel.in_order(lambda x: x or os._exit(1), [3, 2, 1, 0]))
