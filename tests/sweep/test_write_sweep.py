"""`write_sweep`, as a notebook calls it."""

import csv
import re
import subprocess
import sys
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

from geomkit import Input, InputError, Method, Sketch
from geomkit.publish.sweeping.writing import write_sweep
from tests.cli.drawing_support import TANGENT, geomkit, script


def rows_of(written):
    with written.path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def _construct(inputs):
    s = inputs.sketch("")
    s.result("y", inputs["n"] * (2 * s["x"] if s["x"] > 1 else s["x"]))
    s.warn_if(s["x"] > 2, "x is long")
    return s


KINKED = Method(
    "kinked",
    title="",
    source="",
    inputs=[Input("x", 2, unit="mm"), Input("n", 1, whole=True)],
    construct=_construct,
    figures=(),
    main_figure="",
)


def test_it_writes_what_the_command_does_and_prints_nothing(tmp_path, capsys):
    target, ticks = script(tmp_path), []
    written = write_sweep(
        target, tmp_path / "a.csv", vary={"R": [20, 70, 120]}, progress=lambda *tick: ticks.append(tick)
    )
    assert capsys.readouterr() == ("", "")
    assert ticks == [(0, 1, ""), (1, 1, "3 rows")]
    first = written.path.read_bytes()
    assert geomkit("sweep", target, "--vary", "R=20:120:3", "--out", written.path) == 0
    assert written.path.read_bytes() == first
    assert capsys.readouterr().err.endswith(written.summary + "\n")


@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
@pytest.mark.parametrize("target", [KINKED, KINKED.sketch()], ids=["method", "its sketch"])
@pytest.mark.parametrize("xs", ["0.5:3:2", "0.5 mm, 0.3 cm", ["1/2", "3"], np.float32([0.5, 3])], ids=str)
def test_its_rows_are_those_of_a_sketchs_sweep(tmp_path, target, xs):
    written = write_sweep(target, tmp_path / "a.csv", vary={"x": xs, "n": range(1, 3)})
    arrays = KINKED.sketch().sweep(x=[[0.5], [3]], n=[1, 2])
    assert [float(row["y"]) for row in rows_of(written)] == arrays["y"].ravel().tolist() == [0.5, 1, 6, 12]
    assert written.warnings == ("x is long",)


def test_a_file_that_leaves_a_methods_sketch_is_swept_as_that_sketch_is(tmp_path):
    path, out = tmp_path / "own.py", tmp_path / "a.csv"
    path.write_text(f"from {__name__} import KINKED\nsketch = KINKED.sketch()\n")
    assert geomkit("sweep", path, "--vary", "x=0.5,2", "--vary", "n=1,2", "--out", out) == 0
    assert out.read_text().splitlines()[1:] == ["0.5,1,0.5,ok", "0.5,2,1,ok", "2,1,4,ok", "2,2,8,ok"]
    assert KINKED.sketch().sweep(x=[[0.5], [2]], n=[1, 2])["y"].tolist() == [[0.5, 1], [4, 8]]
    assert geomkit("sweep", path, "--vary", "x=0.5,2", "--set", "n=3", "--out", out) == 0
    assert out.read_text().splitlines()[1:] == ["0.5,1.5,ok", "2,12,ok"]


@pytest.mark.parametrize("power", [0, 20, -20])
def test_spaced_values_are_exact_decimals_at_any_size(tmp_path, power):
    s = Sketch()
    s.result("y", s.param("x", 1))
    written = write_sweep(s, tmp_path / "a.csv", vary={"x": f"0:1e{power}:11"})
    assert [float(row["x"]) for row in rows_of(written)] == [float(f"{n}e{power - 1}") for n in range(11)]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"vary": {}}, "one input or more"),
        ({"vary": {"x": []}}, "one input or more"),
        ({"vary": ["x=1,2"]}, "one input or more"),
        ({"vary": {"x": [1, np.nan]}}, "finite"),
        ({"vary": {"x": [1]}, "result": "y"}, "needs --plot"),
        ({"vary": {"x": [1]}, "result": None}, "result takes the name"),
        ({"vary": {"x": [1]}, "result": [3]}, "result takes the name"),
        ({"vary": {"x": [1]}, "progress": True}, "progress takes a function"),
        ({"vary": {"x": [1]}, "widht": 85}, "Did you mean 'width'"),
    ],
)
def test_a_refusal_comes_before_any_file(tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        write_sweep(KINKED, tmp_path / "a.csv", **options)
    assert not list(tmp_path.iterdir())


def test_a_plot_that_fails_still_reports_the_table(tmp_path, capsys):
    arguments = ["--vary", "R=200,300", "--out", tmp_path / "a.csv", "--plot", tmp_path / "a.svg"]
    assert geomkit("sweep", script(tmp_path), *arguments) == 2
    said = capsys.readouterr().err
    assert said.index("2 of them impossible") < said.index("nothing to plot")


@pytest.mark.slow
def test_spawned_workers_dont_run_the_calling_script_again(tmp_path):
    script(tmp_path, TANGENT + "s.result('x', s.numerical(lambda r: r + 1, R))\n", name="solved")
    (tmp_path / "calling.py").write_text(
        "from geomkit.publish.sweeping.writing import write_sweep\n"
        "from geomkit.sweep import pool\n"
        "pool._WORTH_SHARING, pool._forks, pool.cores = -1, lambda: False, lambda: 2\n"
        "print('started')\n"
        "write_sweep('solved.py', 'a.csv', vary={'R': '1:8:8'})\n"
    )
    done = subprocess.run(
        [sys.executable, "calling.py"], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert done.stdout == "started\n"


@pytest.mark.parametrize("values", ["1/3,1", [Fraction(1, 3), 1]])
def test_a_listed_value_is_read_exactly(tmp_path, values):
    s = Sketch()
    s.result("y", 1 / (3 * s.param("x", 2) - 1))
    write_sweep(s, tmp_path / "rows.csv", vary={"x": values}, plot=tmp_path / "rows.svg")
    rows = (tmp_path / "rows.csv").read_text(encoding="utf-8-sig").splitlines()
    assert rows[1:] == ["0.3333333333333333,,ok", "1,0.5,ok"]


def _chain(s):
    value = s["x"]
    for name in ("one", "two", "three", "four", "five"):
        value = s.calculate(name, value + 1, symbol="v")
    return s


def _plotted(target, folder):
    written = write_sweep(target, folder / "t.csv", vary={"x": [1, 2]}, plot=folder / "t.svg")
    return rows_of(written), set(
        re.findall(r"\b(?:one|two|three|four|five|total)\b", (folder / "t.svg").read_text())
    )


def test_lines_sweep_and_the_last_are_plotted(tmp_path):
    s = Sketch()
    s.param("x", 1)
    assert _chain(s).sweep(x=[1, 2])["three"].tolist() == [4, 5]
    rows, plotted = _plotted(s, tmp_path)
    assert list(rows[1].values()) == ["2", "3", "4", "5", "6", "7", "ok"]
    assert plotted == {"two", "three", "four", "five"}


@pytest.mark.parametrize(("keys", "leading"), [((), ["total"]), (("four",), ["four", "total"])])
def test_key_results_and_plain_ones_come_before_the_other_lines(tmp_path, keys, leading):
    def construct(inputs):
        s = _chain(inputs.sketch(""))
        s.result("total", 2 * s["five"])
        return s

    rows, plotted = _plotted(replace(KINKED, construct=construct, key_results=keys), tmp_path)
    assert list(rows[0])[: len(leading) + 2] == ["x", *leading, "one"]
    assert plotted == {leading[0]}
