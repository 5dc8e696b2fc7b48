"""Right angles, fills and the second Graphics view."""

import math

import pytest

import geomkit
from geomkit.api.artwork import Artwork
from geomkit.drawing.page import Path
from geomkit.record.marks import Mark
from geomkit.record.record import record_of
from tests.formats.geogebra.support import command, document, element, loaded, packed, point, quietly, tree

A, B, C = point("A", 0, 0), point("B", 4, 0), point("C", 0, 3)
SHOWN = '<show object="true" label="true"/>'


def angle(inner="", turn=math.pi / 2, points="BAC"):
    return command("α", "Angle", *points) + element("α", "angle", f'{SHOWN}{inner}<value val="{turn}"/>')


def marks(sketch):
    return [entry.value.kind for entry in record_of(sketch).entries if isinstance(entry.value, Mark)]


def test_a_right_angle_is_a_square_that_keeps_its_label_and_warns_when_it_is_no_longer_right(tmp_path):
    s = loaded(tmp_path, A, B, C, angle())
    assert marks(s) == ["right angle"]
    assert 'aria-label="α"' in s._repr_svg_()
    assert not quietly(lambda: s.at(**{"C.y": 7})).warnings
    assert "no longer a right angle" in quietly(lambda: s.at(**{"C.x": 1})).warnings[0]


@pytest.mark.parametrize(
    "part",
    [
        angle(turn=math.atan2(3, 4), points="CBA"),
        angle(turn=1.5 * math.pi, points="CAB"),
        angle('<emphasizeRightAngle val="false"/>'),
    ],
    ids=["acute", "reflex", "not emphasised"],
)
def test_other_angles_are_arcs(tmp_path, part):
    assert marks(loaded(tmp_path, A, B, C, part)) == ["angle"]


def test_no_fill_covers_a_line(tmp_path):
    def filled(label, kind, name, *inputs):
        look = '<objColor r="255" g="0" b="0" alpha="0.25"/>'
        return command(label, name, *inputs) + element(label.partition(",")[0], kind, look)

    shapes = [
        command("s", "Segment", "B", "C"),
        filled("c", "conic", "Circle", "A", "B"),
        filled("e", "conic", "Ellipse", "A", "B", "C"),
        filled("k", "conicpart", "CircleSector", "A", "B", "C"),
        filled("p,f,g,h", "polygon", "Polygon", "A", "B", "C"),
    ]
    s = loaded(tmp_path, A, B, C, *shapes)
    layout = Artwork.of(s).layout({})
    for page in (layout.plate(), layout.sheets()[5]):
        inked = (group for group in page.groups if any(isinstance(item, Path) for item in group.items))
        layers = [group.layer for group in inked if group.layer in ("hatch", "outline")]
        assert layers == ["hatch"] * 4 + ["outline"] * 8
    s.save(tmp_path / "again.ggb")
    assert [each.get("type") for each in tree(tmp_path / "again.ggb").iter("element")].count("conic") == 4


def in_views(flags):
    return f'<show object="true" label="true" ev="{flags}"/>'


TWO_VIEWS = (
    point("A", 0, 0, in_views(2)),
    point("B", 4, 0, in_views(4)),
    point("P", 100, 70, in_views(3)),
    command("f", "Segment", "A", "P") + element("f", "segment", in_views(7)),
)


def panels(sketch):
    found = {}
    for entry in record_of(sketch).entries:
        if entry.style.visible is True:
            found.setdefault(entry.diagram, []).append(entry.label)
    return found


def test_the_second_view_is_a_panel_of_its_own(tmp_path):
    s = loaded(tmp_path, *TWO_VIEWS)
    moved = s.at(**{"A.x": 1})
    moved.save(tmp_path / "saved.json")
    for sketch in (s, moved, geomkit.load(tmp_path / "saved.json")):
        assert panels(sketch) == {"": ["A", "B"], "Graphics 2": ["A", "P", "f"]}
    assert [float(e.value.x) for e in record_of(moved).entries if e.label == "A"] == [1, 1]
    s.save(tmp_path / "again.ggb")
    assert not geomkit.load(tmp_path / "again.ggb").at(**{"P.x": 50}).warnings
    assert "(b) Graphics 2" in s._repr_svg_()


def test_a_closed_second_view_gets_only_what_is_nowhere_else(tmp_path):
    views = '<views><view id="1" visible="true"/><view id="16" visible="false"/></views>'
    gui = f"<gui><perspectives><perspective>{views}</perspective></perspectives></gui>"
    text = document(*TWO_VIEWS).replace("<construction", gui + "<construction")
    assert panels(geomkit.load(packed(tmp_path / "a.ggb", text))) == {
        "": ["A", "B"],
        "Graphics 2": ["P", "f"],
    }
