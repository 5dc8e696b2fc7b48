"""A command that is told to stop, or is killed, leaves no worker. One that is told leaves no draft."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from geomkit.cli.stopping import Stopped, stoppable
from tests.cli.drawing_support import TANGENT, script

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")

STALLING = """
import multiprocessing, os, pathlib, time

def stall(r):
    if multiprocessing.parent_process():
        pathlib.Path(f"worker-{os.getpid()}").touch()
        time.sleep(600)
    return r

s.result("slow", s.numerical(stall, R))
float(s["slow"])
"""
LAUNCHER = """
import signal, sys
from geomkit.cli import main
from geomkit.sweep import pool as parallel

signal.signal(signal.SIGINT, signal.default_int_handler)
signal.signal(signal.SIGHUP, signal.SIG_DFL)
parallel.cores = lambda: 2
parallel._WORTH_SHARING, parallel._forks = -1, lambda: sys.argv[1] == "fork"
sys.exit(main(sys.argv[2:]))
"""
COMMANDS = {"figures": "figures a.py b.py --out out", "sweep": "sweep a.py --vary R=1:9:64 --out out/a.csv"}


def soon(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def cases():
    for command in COMMANDS:
        yield command, "fork", "SIGTERM"
        for name in ("SIGTERM to all", "SIGINT to all", "SIGHUP to all", "SIGKILL"):
            yield pytest.param(command, "fork", name, marks=pytest.mark.slow)
    yield pytest.param("figures", "spawn", "SIGKILL", marks=pytest.mark.slow)
    yield pytest.param("sweep", "spawn", "SIGINT to all", marks=pytest.mark.slow)


@pytest.mark.parametrize(("command", "start", "name"), list(cases()))
def test_nothing_stays(tmp_path, command, start, name):
    for each in "ab":
        script(tmp_path, TANGENT + STALLING, each)
    (out := tmp_path / "out").mkdir()
    (out / "a.csv").write_text("earlier")
    number = signal.Signals[name.split()[0]]
    with subprocess.Popen(
        [sys.executable, "-c", LAUNCHER, start, *COMMANDS[command].split()],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        start_new_session=True,
    ) as process:
        try:
            soon(lambda: len(list(tmp_path.glob("worker-*"))) == 2 or process.poll() is not None)
            (os.killpg if name.endswith("all") else os.kill)(process.pid, number)
            said = process.communicate(timeout=90)[1].decode()
            workers = [each.name.partition("-")[2] for each in tmp_path.glob("worker-*")]
            soon(lambda: not any(map(is_running, workers)))
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    assert (out / "a.csv").read_text() == "earlier"
    assert "Traceback" not in said
    if name != "SIGKILL":
        assert (process.returncode, said.splitlines()[-1]) == (128 + number, "geomkit: interrupted")
        assert [each.name for each in out.iterdir()] == ["a.csv"]


def test_a_second_signal_does_not_cut_the_tidying_short():
    tidied = False
    with pytest.raises(Stopped), stoppable():
        try:
            signal.raise_signal(signal.SIGTERM)
        finally:
            signal.raise_signal(signal.SIGTERM)
            tidied = True
    assert tidied
    assert signal.getsignal(signal.SIGTERM) == signal.SIG_DFL


def test_an_ignored_signal_stays_ignored():
    before = signal.signal(signal.SIGHUP, signal.SIG_IGN)
    try:
        with stoppable():
            assert signal.getsignal(signal.SIGHUP) == signal.SIG_IGN
    finally:
        signal.signal(signal.SIGHUP, before)
