import re

import pytest

import geomkit
from geomkit import Flowchart, InputError, Plate, Plot
from tests.cli import drawing_support
from tests.drawing.measure import labels


@pytest.fixture(scope="module")
def sketch():
    variables = {}
    exec(drawing_support.TANGENT, variables)
    return variables["sketch"]


def styled(plate, folder, style, encoding="utf-8"):
    (folder / "style.toml").write_text(style, encoding)
    plate.save(folder / "plate.svg", style=folder / "style.toml")
    return dict(labels((folder / "plate.svg").read_bytes()))


def test_edits_move_nothing_else_and_leave_the_plate_as_it_was(sketch, tmp_path):
    plate = Plate(sketch)
    before = styled(plate, tmp_path, "")
    after = styled(plate, tmp_path, 'hide = ["M"]\n[labels]\nT = "T_к"\n[sides]\nP = "below"')
    assert set(before) ^ set(after) == {"M", "T", "T_к"}
    assert (after["O"], after["P"] != before["P"]) == (before["O"], True)
    assert styled(plate, tmp_path, "") == before


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_translation_reaches_plates_steps_and_charts(sketch, tmp_path, encoding):
    style = """title = "Касательная"
    hide_steps = [1]
    [steps]
    2 = "Точка касания"
    [phrases]
    Time = "Время"
    Assumed = "Принято"
    """
    plate = Plate(sketch, Flowchart.of(sketch), Plot(x=("Time", "s")), caption="Assumed: R = 30 mm.")
    texts = " ".join(styled(plate, tmp_path, style, encoding))
    for wanted in ("Касательная", "Принято: R = 30 mm", "2. Точка касания", "Время (s)"):
        assert wanted in texts
    (sheet,) = plate.save_steps(tmp_path, style=tmp_path / "style.toml")
    assert "Точка касания" in sheet.read_text("utf-8")


def test_the_narrowest_section_wins_over_an_extended_style(tmp_path):
    style = """extends = "paper"
    [figures."brake-shoe/fig-08".labels]
    E = "E_own"
    [figures.fig-08.labels]
    E = "E_any"
    O = { tex = '\\Omega' }
    [figures."band-brake/fig-08"]
    hide = ["Z"]
    [labels]
    O = "Q"
    elsewhere = "x"
    """
    texts = styled(geomkit.method("brake-shoe").figure("fig-08"), tmp_path, style)
    assert {"E_own", r"\Omega", "H_в", "H_н"} <= set(texts)
    assert not re.search("μ|H_forward|E_any", " ".join(texts))


@pytest.mark.parametrize(
    ("style", "message"),
    [
        ('[labels]\nO\'1 = "x"', "line 2.*double quotes"),
        ('[label]\nT = "x"', "Did you mean 'labels'"),
        ('[labels]\nt = "x"', "Did you mean 'T'"),
        ("[labels]\nT = 3", "must be text"),
        ("[labels]\nT = { tex = '\\nosuch' }", "nosuch is unknown"),
        ('[sides]\nT = "up"', "Unknown side"),
        ("hide_steps = [3]", "no step 3"),
        ('[steps]\nfirst = "x"', "by its number"),
        ("[figures]\nfig-01 = 3", r"figures.fig-01\].*must be a table"),
        ('extends = "style.toml"', "extends itself"),
        ('extends = "absent"', "no style file"),
    ],
)
def test_a_mistake_is_named_with_its_file(sketch, tmp_path, style, message):
    with pytest.raises(InputError, match=f"style.toml.*{message}"):
        styled(Plate(sketch), tmp_path, style)


def test_the_command_line_refuses_a_section_for_no_figure(tmp_path, capsys):
    (tmp_path / "s.toml").write_text('[figures.fig-8]\ntitle = "x"')
    arguments = "export", "brake-shoe", "--style", tmp_path / "s.toml", "--out", tmp_path / "a.svg"
    assert drawing_support.geomkit(*arguments) == 2
    assert "Did you mean 'fig-08'" in capsys.readouterr().err
