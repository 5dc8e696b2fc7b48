"""A platform with no wheel of a format's library loses that format alone."""

import sys

import pytest

from geomkit import InputError, Sketch
from tests.cli.drawing_support import contents, geomkit, script


@pytest.mark.parametrize(
    "arguments",
    [
        "export --out out/a.PNG",
        "figures --out out --format svg,tiff",
        "sweep --vary R=1,2 --out out/a.csv --plot out/a.png",
        "steps --out out --format pdf",
        "worksheet --out out/a.pdf",
        "report --out out/a.pdf",
    ],
)
def test_a_command_names_the_package_and_writes_nothing(tmp_path, monkeypatch, capsys, arguments):
    monkeypatch.setitem(sys.modules, "typst", None)
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    monkeypatch.chdir(tmp_path)
    command, *options = arguments.split()
    assert geomkit(command, script(tmp_path), *options) == 2
    package = "typst" if arguments.endswith("pdf") else "resvg-py"
    assert (
        f"{arguments[-4:].strip(' .').upper()} output needs the package {package}" in capsys.readouterr().err
    )
    assert not (tmp_path / "out").exists()


def test_the_other_formats_work(tmp_path, monkeypatch):
    lost, kept = "png", "pdf"
    for module in ("typst", "resvg_py"):
        monkeypatch.setitem(sys.modules, module, None)
    s = Sketch()
    s.segment(s.point("A", 0, 0), s.point("B", 9, 1))
    with pytest.raises(InputError, match=f"{lost.upper()} output needs"):
        s.save(tmp_path / f"a.{lost}")
    for suffix in (kept, "svg"):
        s.save(tmp_path / f"a.{suffix}")
    assert set(contents(tmp_path)) == {f"a.{kept}", "a.svg"}
