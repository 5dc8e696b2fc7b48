"""What Windows and macOS do differently, acted out on any system."""

import io
import sys
from pathlib import Path

import pytest

from geomkit import InputError
from geomkit.cli.terminal import prepare_streams
from geomkit.formats import files
from geomkit.sweep import pool as parallel
from tests.cli.drawing_support import TANGENT, contents, geomkit, script


@pytest.mark.slow
def test_spawned_workers_write_what_one_process_does(tmp_path, monkeypatch, capfd):
    source = TANGENT + "s.result('x', s.numerical(lambda r: r + 1, R))\nfloat(R)\n"
    first, second = script(tmp_path, source), script(tmp_path, name="другий")
    monkeypatch.setattr(parallel, "_WORTH_SHARING", -1)
    written = []
    for count in (1, 2):
        monkeypatch.setattr(parallel, "cores", lambda count=count: count)
        monkeypatch.setattr(parallel, "_forks", lambda: False)
        out = tmp_path / str(count)
        assert geomkit("figures", first, second, "--out", out, "--format", "svg,pdf") == 0
        assert geomkit("sweep", first, "--vary", "R=1:120:64", "--out", out / "a.csv") == 0
        written.append(contents(out))
    assert written[0] == written[1]
    assert "GeomkitWarning" not in capfd.readouterr().err


def test_redirected_output_is_utf_8_on_windows(monkeypatch):
    stream = io.TextIOWrapper(io.BytesIO(), "cp1252")
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    with monkeypatch.context() as windows:
        for name, value in {"platform": "win32", "stdout": stream, "stderr": stream}.items():
            windows.setattr(sys, name, value)
        prepare_streams()
    print("φ′", end="", file=stream, flush=True)
    assert stream.buffer.getvalue() == "φ′".encode()


@pytest.mark.parametrize("refusals", [2, 9])
def test_a_file_that_is_held_open_is_waited_for_and_then_named(tmp_path, monkeypatch, refusals):
    replace, attempts = Path.replace, []

    def held(self, target):
        attempts.append(target)
        if len(attempts) <= refusals:
            raise PermissionError(13, "Access is denied")
        return replace(self, target)

    (tmp_path / "a.csv").write_bytes(b"old")
    monkeypatch.setattr(files, "_OPEN_FILES_ARE_LOCKED", True)
    monkeypatch.setattr(files, "_PAUSES", (0, 0, 0))
    monkeypatch.setattr(Path, "replace", held)
    if refusals > 3:
        with pytest.raises(InputError, match="open in another program"):
            files.write_atomically(tmp_path / "a.csv", b"new")
    else:
        files.write_atomically(tmp_path / "a.csv", b"new")
    assert contents(tmp_path) == {"a.csv": b"old" if refusals > 3 else b"new"}


def test_names_that_differ_in_case_alone_collide_on_a_mac(tmp_path, monkeypatch, capsys):
    (tmp_path / "other").mkdir()
    both = script(tmp_path, name="gear"), script(tmp_path / "other", name="Gear")
    monkeypatch.setattr("geomkit.publish.jobs.sys", type("sys", (), {"platform": "darwin"}))
    assert geomkit("figures", *both, "--out", tmp_path / "out") == 2
    assert "would both be written" in capsys.readouterr().err
