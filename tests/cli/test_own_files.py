"""Commands on a user's own files."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from geomkit.cli import main

SKETCH = """
from geomkit import Sketch
sketch = s = Sketch("Mine")
R = s.param("R", 3)
A, B = s.point("A", 0, 0), s.point("B", 5, 0)
s.meet("C", s.circle(A, radius=R), s.circle(B, radius=R), left_of=(A, B))
"""


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("mine.py").write_text(SKETCH)


def test_no_output_replaces_an_input(capsys):
    Path("inputs.json").write_text('{"R": 4}')
    (os.link if os.name == "nt" else os.symlink)("inputs.json", "link.json")  # Windows restricts the latter
    assert main(["export", "mine.py", "--out", "mine.ggb"]) == 0
    before = {each: each.read_bytes() for each in Path().iterdir() if each.is_file()}
    assert main(["export", "mine.py", "--params", "inputs.json", "--out", "link.json"]) == 2
    assert main(["export", "mine.ggb", "--set", "R=4", "--out", "./mine.ggb"]) == 2
    assert capsys.readouterr().err.count("which is an input") == 2
    assert {each: each.read_bytes() for each in before} == before
    assert main(["export", "mine.py", "--out", "inputs.json"]) == 0


def test_a_script_that_changes_folder_or_reads_arguments_does_not_disturb_the_command():
    Path("elsewhere").mkdir()
    extra = "import argparse, os; argparse.ArgumentParser().parse_args(); os.chdir('elsewhere')"
    Path("Mine.PY").write_text(SKETCH + extra)
    assert main(["export", "Mine.PY", "--out", "a.svg"]) == 0
    assert Path("a.svg").is_file()
    assert Path("elsewhere").is_dir()


def test_a_frozen_value_is_reported_when_an_input_is_set(capsys):
    Path("mine.py").write_text(SKETCH + "s.result('twice', 2 * float(R))")
    assert main(["run", "mine.py", "--json", "--set", "R=4"]) == 0
    [warning] = json.loads(capsys.readouterr().out)["warnings"]
    assert "turned into a float (mine.py, line 7)" in warning
    assert main(["sweep", "mine.py", "--vary", "R=3,4", "--out", "a.csv"]) == 0
    assert capsys.readouterr().err.count(warning) == 1


def test_a_failure_at_the_file_s_own_values_says_so(capsys):
    Path("mine.py").write_text(SKETCH.replace('"R", 3', '"R", 1'))
    assert main(["run", "mine.py", "--set", "R=4"]) == 2
    assert "must work with its own values" in capsys.readouterr().err


def test_a_path_with_no_suffix_is_not_taken_for_a_method(capsys):
    Path("folder").mkdir()
    assert main(["run", "folder/missing"]) == 2
    assert "There is no file folder/missing" in capsys.readouterr().err


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_under_standard_output_gives_no_traceback():
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "geomkit", "run", "mine.py", "--json"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert done.returncode == 2
    assert done.stderr == "geomkit: Can't use the output: no space left on device.\n"


def test_a_read_only_file_is_not_replaced(monkeypatch, capsys):
    (kept := Path("a.svg")).write_text("final")
    kept.chmod(0o444)
    # The superuser may write anything, so the file's mode stands in for the system's answer.
    monkeypatch.setattr(os, "access", lambda path, mode: bool(Path(path).stat().st_mode & 0o200))
    assert main(["export", "mine.py", "--out", "a.svg"]) == 2
    assert "permission denied" in capsys.readouterr().err
    assert kept.read_text() == "final"


SOLVED = """
import math
s.result("log", s.numerical(lambda r: print("chatter") or math.log(r - 2.9), R))
s.result("root", s.numerical(lambda r: (r - 2.9) ** 0.5, R))
"""


def test_a_solver_with_no_answer_gives_null_and_its_prints_stay_out_of_the_json(capsys):
    Path("mine.py").write_text(SKETCH + SOLVED)
    assert main(["run", "mine.py", "--json", "--set", "R=2.6"]) == 0
    document = json.loads(capsys.readouterr().out)
    assert document["results"] == {"log": None, "root": None}
    assert "finds no value (ValueError" in document["warnings"][0]
    assert main(["export", "mine.py", "--out", "lesson.html"]) == 0
    assert main(["sweep", "mine.py", "--vary", "R=2.6,3.9", "--out", "a.csv"]) == 0
    rows = [line.split(",") for line in Path("a.csv").read_text(encoding="utf-8-sig").splitlines()]
    assert (rows[1][2], float(rows[2][2])) == ("", pytest.approx(1))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("lambda r: r + missing, R", "failed with NameError"),
        ("lambda r: None, R", "must give a number, not None"),
        ("lambda r: [r], R, count=2", "must give 2 numbers"),
    ],
)
def test_a_faulty_solver_is_named(call, message, capsys):
    Path("mine.py").write_text(SKETCH + f"s.result('x', s.numerical({call}))")
    assert main(["run", "mine.py"]) == 2
    assert message in capsys.readouterr().err


def test_a_method_s_caption_is_not_left_stale(capsys):
    Path("mine.py").write_text("import geomkit\nplate = geomkit.method('brake-shoe').figure('fig-04')")
    assert main(["export", "mine.py", "--set", "friction=0.3", "--out", "a.svg"]) == 2
    assert "Give them to figure()" in capsys.readouterr().err


def test_a_sketch_made_only_under_main_gets_a_hint(capsys):
    Path("mine.py").write_text("if __name__ == '__main__':\n    sketch = None")
    assert main(["run", "mine.py"]) == 2
    assert '"__main__" is not run' in capsys.readouterr().err


def test_a_figure_stays_inside_its_folder():
    Path("...py").write_text(SKETCH)
    assert main(["figures", "...py", "--out", "out"]) == 2
    assert not Path("index.html").exists()
