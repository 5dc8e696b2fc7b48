from geomkit import Plate, Sketch
from geomkit.api.artwork import artwork_of
from tests.drawing.measure import labels


def test_a_detail_within_another_states_its_true_scale_on_plate_and_sheet(tmp_path):
    s = Sketch()
    with s.step("Mark the points."):
        for name, x in {"A": 0, "B": 100, "C": 101, "D": 101.01}.items():
            s.point(name, x, 0)
    (panel,) = artwork_of(Plate(s)).layout({}).panels()
    outer, inner = panel.details
    assert list(outer.details) == [inner.detail]
    for svg in (s._repr_svg_().encode(), s.save_steps(tmp_path)[0].read_bytes()):
        texts = [text for text, _ in labels(svg)]
        for view in (outer, inner):
            drawn = abs(view.window(s["D"]) - view.window(s["C"]))
            assert f"{view.detail.numeral} ({drawn / 0.01:g}:1)" in texts
