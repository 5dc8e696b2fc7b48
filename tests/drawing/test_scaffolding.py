"""What stays on the sheets for a stage."""

import geomkit
from geomkit import Sketch
from geomkit.record.record import record_of


def staged():
    s = Sketch()
    s.segment(s.point("A", 0, 0), s.point("B", 60, 0))
    for x, (name, visible) in enumerate([("K", "stage"), ("L", "stage"), ("C", True), ("M", "stage")], 1):
        with s.step("Go on."), s.styled(visible=visible):
            s.segment(s["A"], s.point(name, 10 * x, 20))
    return s


def test_a_stage_lasts_until_a_step_adds_nothing_to_it(tmp_path):
    sheets = [path.read_text() for path in staged().save_steps(tmp_path, text="live")]
    assert [">K<" in sheet for sheet in sheets] == [True, True, False, False]
    assert [">C<" in sheet for sheet in sheets] == [False, False, True, True]
    staged().save(path := tmp_path / "plate.svg", text="live")
    assert ">M<" not in path.read_text()


def test_a_stage_is_replayed_and_saved(tmp_path):
    staged().save(path := tmp_path / "staged.json")
    for s in (staged().at(B=(70, 0)), geomkit.load(path)):
        assert [record_of(s).named[name].until for name in "KLM"] == [2, 2, 4]
