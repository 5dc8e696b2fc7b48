"""Every kind of mark is whole: it has a method and a stencil, and gets to every output."""

import json
import subprocess
import sys
from gettext import NullTranslations

import pytest

from geomkit import InputError, Plate, Point, Sketch, Vector, load
from geomkit.drawing.marks.stencil import STENCILS
from geomkit.record.marking import Marking
from geomkit.record.marks import MARK_KINDS
from geomkit.text.phrase import translating
from tests.drawing.measure import labels


def every_mark():

    s = Sketch()
    m, width = s.mark, s.param("width", 80)
    with s.step("Mark it."):
        A, B, C = s.point("A", 0, 0), s.point("B", width, 0), s.point("C", width, 50)
        marks = [
            m.dimension(A, B, "a"),
            m.radius(s.circle(C, radius=9), "r", toward=Vector(1, 1)),
            m.diameter(s.circle(B, radius=width / 10)),
            m.centre(s.arc(C, C + Vector(12, 0), C + Vector(0, 12))),
            m.angle(B, A, C, "alpha"),
            m.right_angle(A, B, C),
            m.equal((A, B), (B, C), strokes=2),
            m.leader(Point(30, 8), "1"),
            m.text(Point(10, 40), "note"),
            m.pin(B),
            m.link(A, C),
            m.support(A),
            m.ground(Point(20, -20), Point(width, -20)),
            m.arrow(Point(0, 45), C, "v"),
            m.load([(Point(x, 60), Vector(0, -6)) for x in (0, 10, 20)], "q"),
            m.rotation(A, 1, "omega"),
            m.detail(C, C + Vector(0.5, 0), ratio=20, title="corner"),
            m.remark("Not to scale."),
            m.roller(Point(20, 25)),
            m.clamp(Point(0, 25)),
            m.slider(Point(60, 8)),
            m.slot(Point(width / 2, 25), along=C - A),
            m.axis(Point(0, -30), Point(width, -30), "x"),
            m.pointer(C, (1, 1), "P", divisor=0),
            m.table(["side", "length"], [("AB", width)]),
        ]
    return s, marks


def test_every_kind_has_a_method_and_a_stencil():
    methods = {name.replace("_", " ") for name in vars(Marking) if not name.startswith("_")}
    assert methods == set(MARK_KINDS) == {mark.kind for mark in every_mark()[1]}
    assert set(MARK_KINDS.values()) <= set(STENCILS)


def test_every_kind_is_replayed_saved_and_drawn_live(tmp_path):
    s, marks = every_mark()
    s.save(tmp_path / "marks.json")
    wider = load(tmp_path / "marks.json").at(width=90)
    assert wider._repr_svg_() == s.at(width=90)._repr_svg_() != s._repr_svg_()
    wider.save(tmp_path / "marks.html")
    data = (tmp_path / "marks.html").read_text("utf-8").partition('id="data">')[2].partition("</script>")[0]
    (scene,) = json.loads(data)["scenes"]
    items = [
        item for item in scene["views"][0]["items"] if scene["objects"][item["object"]]["noun"] == "mark"
    ]
    assert len({item["object"] for item in items}) == len(marks) - 3  # but the detail, remark and table
    assert all(item["pins"] for item in items)


@pytest.mark.parametrize(
    ("kind", "count", "message"),
    [
        ("pin", 2, "'pin' can't have 2 points"),
        ("link", 1, "'link' can't have 1 point\\."),
        ("equal", 3, "'equal' can't have 3 points"),
        ("load", 0, "'load' can't have 0 points"),
        ("star", 1, "kind must be 'dimension' or 'radius' or .*'remark'.*, not 'star'"),
    ],
)
def test_a_saved_mark_of_the_wrong_form_is_refused(kind, count, message, tmp_path):
    s, path = Sketch(), tmp_path / "pin.json"
    s.mark.pin(s.point("A", 0, 0))
    s.save(path)
    saved = json.loads(path.read_text("utf-8"))
    saved["items"][-1]["with"] |= {"kind": {"text": kind}, "points": ["A"] * count}
    path.write_text(json.dumps(saved), "utf-8")
    with pytest.raises(InputError, match=message):
        load(path)


@pytest.mark.parametrize("field", ["value", "unit", "size"])
def test_a_saved_mark_that_lacks_a_field_is_drawn_or_else_refused_when_loaded(field, tmp_path):
    path = tmp_path / "marks.json"
    every_mark()[0].save(path)
    saved = json.loads(path.read_text("utf-8"))
    marks = {item["with"]["kind"]["text"]: item for item in saved["items"] if item.get("make") == "mark"}
    for item in marks.values():
        item["with"].pop(field, None)
    for kind in {"value": ["rotation", "axis", "pointer"], "unit": ["angle"], "size": []}[field]:
        path.write_text(json.dumps(saved), "utf-8")
        with pytest.raises(InputError, match=f"Item \\d+: A mark of the kind '{kind}' needs its '{field}'"):
            load(path)
        saved["items"].remove(marks[kind])
    path.write_text(json.dumps(saved), "utf-8")
    load(path).save(tmp_path / "marks.html")


def test_a_rotation_whose_sense_is_zero_is_loaded(tmp_path):
    s = Sketch()
    s.mark.rotation(s.point("A", 0, 0), 0, name="still")
    s.save(tmp_path / "still.json")
    assert float(load(tmp_path / "still.json")["still"].value) == 0


def test_a_fresh_process_loads_marks_with_no_drawing_library(tmp_path):
    every_mark()[0].save(tmp_path / "marks.json")
    code = (
        "import sys, geomkit; geomkit.load(sys.argv[1]); assert not {'numpy', 'shapely'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code, tmp_path / "marks.json"], check=True)


def test_a_sheet_is_worded_from_the_catalogue_and_then_from_the_style(tmp_path):
    class Catalogue(NullTranslations):
        def gettext(self, template):
            return {"Step {number}/{count}. {caption}": "{caption} Крок {number} з {count}"}.get(
                template, template
            )

    s = Sketch()
    with s.step("Level it."):
        s.approximation("It is level", s.point("A", 0, 2).y, unit="mm")
    style = tmp_path / "style.toml"
    style.write_text('[phrases]\n"Крок" = "Етап"\n"off by" = "похибка"', "utf-8")
    with translating(Catalogue()):
        (sheet,) = Plate(s).save_steps(tmp_path / "steps", style=style)
    texts = {text for text, _ in labels(sheet.read_bytes())}
    assert {"Level it. Етап 1 з 1", "Assumed: It is level (похибка 2 mm)."} <= texts
