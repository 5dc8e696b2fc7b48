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
    Path("link.json").symlink_to("inputs.json")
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
