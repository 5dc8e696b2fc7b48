import json
import re
import runpy
import sys
import tomllib
from pathlib import Path

import pytest

from geomkit.cli import main

PAGE = (Path(__file__).parents[2] / "docs" / "adding-a-paper.md").read_text(encoding="utf-8")


def blocks(language):
    return "\n\n".join(re.findall(f"```{language}\n(.*?)```", PAGE, re.DOTALL))


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """The page's package, laid out as an installer leaves it."""
    (tmp_path / "ladder.py").write_text(blocks("python"), encoding="utf-8")
    [(name, target)] = tomllib.loads(blocks("toml"))["project"]["entry-points"]["geomkit.methods"].items()
    (metadata := tmp_path / "geomkit_ladder-1.0.dist-info").mkdir()
    (metadata / "METADATA").write_text("Metadata-Version: 2.1\nName: geomkit-ladder\nVersion: 1.0\n")
    (metadata / "entry_points.txt").write_text(f"[geomkit.methods]\n{name} = {target}\n")
    monkeypatch.syspath_prepend(tmp_path)
    yield tmp_path
    sys.modules.pop("ladder", None)


def test_the_pages_own_test_passes(installed):
    runpy.run_path(str(installed / "ladder.py"))["test_the_ladder"]()


def test_the_commands_find_the_new_method(installed, capsys):
    assert main(["verify", "ladder", "--json"]) == 0
    assert [cell["status"] for cell in json.loads(capsys.readouterr().out)["cells"]] == ["agrees", "misprint"]
    assert main(["export", "ladder", "--out", str(installed / "ladder.svg")]) == 0
    assert "Forces on the ladder" in (installed / "ladder.svg").read_text(encoding="utf-8")
    assert main(["run", "ladder", "--set", "slope=45"]) == 2
    assert "needs a friction of 0.5" in capsys.readouterr().err
