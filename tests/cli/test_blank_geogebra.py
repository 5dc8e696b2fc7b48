import pytest

from geomkit.cli.main import main
from tests.formats.geogebra.support import document, expression, packed, point, slider

GRAPH = (expression("f", "f(x) = x^2", "function"),)
NUMBERS = (slider("r", 1, 0, 2), expression("twice", "2r", "numeric"))
HIDDEN = (point("A", 1, 1, '<show object="false"/>'),)


@pytest.mark.parametrize("parts", [(), GRAPH, NUMBERS, HIDDEN])
@pytest.mark.parametrize(("command", "out"), [("export", "plate.svg"), ("steps", "steps")])
def test_a_file_with_nothing_to_draw_is_refused(command, out, parts, tmp_path, capsys):
    path = packed(tmp_path / "blank.ggb", document(*parts))
    assert main([command, str(path), "--out", str(tmp_path / out)]) == 2
    assert "shows nothing that geomkit can draw" in capsys.readouterr().err
    assert not (tmp_path / out).exists()


def test_it_is_refused_under_any_name(tmp_path, capsys):
    path = packed(tmp_path / "blank.zip", document(*HIDDEN))
    assert main(["export", str(path), "--out", str(tmp_path / "plate.svg")]) == 2
    assert "shows nothing that geomkit can draw" in capsys.readouterr().err


@pytest.mark.parametrize(("parts", "status", "said"), [(NUMBERS, 0, "twice"), (GRAPH, 2, "f is skipped")])
def test_it_runs_if_it_has_results(parts, status, said, tmp_path, capsys):
    assert main(["run", str(packed(tmp_path / "blank.ggb", document(*parts)))]) == status
    assert said in "".join(capsys.readouterr())
