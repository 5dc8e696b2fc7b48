"""What is loaded to start, and how a method's own commands are found."""

import subprocess
import sys
from pathlib import Path

import pytest

from constructions import GEOMKIT_COMMANDS
from geomkit.cli import main
from geomkit.methods.targets import installed_methods

HEAVY = {"numpy", "scipy", "sympy", "matplotlib", "shapely", "pint", "ezdxf", "multiprocessing", "tornado"}
PLUGIN = """
from geomkit import Command, Input, Method

def run(options):
    print("reach", options.inputs["reach"])
    return 0

COMMANDS = [
    Command(name, help=f"{name}s it", configure=lambda parser: None, run=run, takes_inputs=True)
    for name in ("climb", "run")
]
METHOD = Method(
    "ladder", title="", source="", inputs=[Input("reach", 1)], construct=None, figures=[], main_figure="",
    commands=COMMANDS,
)
"""


def loaded_by(code):
    program = f"import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr)); {code}"
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=Path(__file__).parents[2], capture_output=True, check=True
    )
    return set(done.stderr.decode().split())


def under(modules, *packages):
    return {name for name in modules if any(f"{name}.".startswith(f"{package}.") for package in packages)}


def test_importing_loads_only_the_errors():
    assert under(loaded_by("import geomkit"), "geomkit", "flint", *HEAVY) == {"geomkit", "geomkit.errors"}


def test_help_loads_no_paper_and_no_mathematics():
    modules = loaded_by("from geomkit.cli import main; main(['--help'])")
    assert under(modules, "constructions") == {"constructions"}
    assert not under(modules, "flint", "rich", "geomkit.exact", "geomkit.api", "geomkit.publish", *HEAVY)


def test_run_loads_one_paper_and_nothing_that_draws():
    modules = loaded_by("from geomkit.cli import main; main(['run', 'brake-shoe'])")
    assert under(modules, "constructions") - under(modules, "constructions.brake_shoe") == {
        "constructions",
        "constructions.common",
    }
    unneeded = (
        "constraints.system",
        "importers",
        "publish",
        "drawing.layout",
        "drawing.views",
        "lesson.writer",
    )
    assert not under(modules, *(f"geomkit.{name}" for name in unneeded), *HEAVY)


def test_a_method_s_command_loads_only_its_own_paper():
    modules = loaded_by("from geomkit.cli import main; main(['forecast', '--help'])")
    assert under(modules, "constructions") - under(modules, "constructions.brake_shoe") == {
        "constructions",
        "constructions.common",
    }
    assert not under(modules, "geomkit.publish", *HEAVY)


def test_the_papers_announce_the_commands_that_they_have():
    own = [
        method for method in installed_methods() if method.construct.__module__.startswith("constructions.")
    ]
    brought = {
        method.name: {command.name: command.help for command in method.commands}
        for method in own
        if method.commands
    }
    assert brought == GEOMKIT_COMMANDS


def test_another_package_s_command_is_listed_and_run(tmp_path, monkeypatch, capsys):
    (tmp_path / "plugin.py").write_text(PLUGIN)
    (metadata := tmp_path / "plugin-1.0.dist-info").mkdir()
    (metadata / "METADATA").write_text("Metadata-Version: 2.1\nName: plugin\nVersion: 1.0\n")
    (metadata / "entry_points.txt").write_text(
        "[geomkit.methods]\nladder = plugin:METHOD\nlost = absent:METHOD\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    try:
        with pytest.raises(SystemExit):
            main(["--help"])
        listed, said = capsys.readouterr()
        assert "climbs it" in listed and "forecast" in listed and "runs it" not in listed
        assert said.startswith("warning: The method 'lost' can't be loaded")
        assert main(["climb", "--set", "reach=3"]) == 0
        assert capsys.readouterr().out == "reach 3\n"
    finally:
        sys.modules.pop("plugin", None)
