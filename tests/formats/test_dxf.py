from io import StringIO

import ezdxf
import pytest
from ezdxf import bbox

from geomkit import Point, Sketch
from geomkit.drawing.page import Dimension, Group, Page, Run
from geomkit.formats.dxf import to_dxf
from geomkit.text.spans import Span, plain, symbol
from tests.formats.samples import AWKWARD, sample, stroke, text_page


def read(page):
    document = ezdxf.read(StringIO(to_dxf(page).decode()))
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    return document.modelspace()


@pytest.fixture(scope="module")
def space():
    return read(sample())


def test_coordinates_read_back_in_model_millimetres(space):
    assert space.doc.header["$INSUNITS"] == 4
    line, circle, arc, point = (space.query(kind).first for kind in ("LINE", "CIRCLE", "ARC", "POINT"))
    assert (line.dxf.start, line.dxf.end, line.dxf.layer) == ((0, 0), (200, 0), "OUTLINE")
    assert (circle.dxf.center, circle.dxf.radius, circle.dxf.linetype) == ((40, 80), 30, "CENTER2")
    assert (arc.dxf.center, arc.dxf.start_angle, arc.dxf.end_angle) == ((100, 60), 0, 90)
    assert (point.dxf.location, point.get_xdata("GEOMKIT")[0].value) == ((40, 80), "O'1")


def test_dimensions_measure_the_model(space):
    dimensions = space.query("DIMENSION")
    assert [each.get_measurement() for each in dimensions] == pytest.approx([200, 30, 90])
    assert [each.dxf.text for each in dimensions] == ["<>", "R<>", "<>"]
    assert all(len(each.get_geometry_block()) for each in dimensions)


def test_a_hatch_is_one_entity_with_its_pattern(space):
    [hatch] = space.query("*[layer=='HATCH']")
    [line] = hatch.pattern.lines
    assert (line.angle, line.offset.magnitude) == pytest.approx((45, 3))
    box = bbox.extents([hatch])
    assert (*box.extmin.vec2, *box.extmax.vec2) == pytest.approx((100, 60, 120, 80), abs=0.01)


def test_text_stays_text(space):
    assert {AWKWARD, "O′₁"} <= {text.plain_text() for text in space.query("TEXT")}
    [coded] = read(text_page(plain(r"%%d ^J \U+0041")))
    assert coded.dxf.text == r"%%%%%%d ^ J \U+005CU+0041"


def test_a_dimension_of_nothing_is_drawn_as_it_looks():
    nothing = Dimension("linear", ((1, 1), (1, 1)), (1, 5), plain("0"))
    [line] = read(Page(9, 9, (Group((stroke(Run(((1, 1), (1, 5)))),), meaning=nothing),)))
    assert line.dxftype() == "LINE"


def dimensions_of(subject, path, **options):
    subject.save(path, **options)
    document = ezdxf.readfile(path)
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    return {each.get_xdata("GEOMKIT")[0].value: each for each in document.modelspace().query("DIMENSION")}


def test_a_dimension_measures_unless_the_drawing_would_measure_wrong(tmp_path):
    s = Sketch()
    O, A, B, m = Point(0, 0), Point(300, 0), Point(200, 112.345), s.mark
    hole = s.circle(Point(180, 40), radius=12.5)
    s.polygon(O, A, B)
    m.dimension(O, A, "l", name="named")
    m.dimension(A, B, axis="y", name="rise")
    m.diameter(hole, name="bore")
    m.angle(A, O, B, name="corner")
    m.angle(B, O, A, reflex=True, radius=5, name="reflex")
    m.dimension(O, B, value=0.25, name="exaggerated")
    m.dimension(O, A, unit="m", name="metres")
    with s.diagram("small"):
        m.dimension(O, Point(4, 0), name="elsewhere")
    found = dimensions_of(s, tmp_path / "s.dxf", dimensions="iso", lang="uk")
    texts = {name: each.dxf.text for name, each in found.items()}
    assert texts == {
        "named": "l = <>",
        "rise": "<>",
        "bore": "Ø<>",
        "corner": "<>",
        "reflex": " ",
        "exaggerated": "0,25",
        "metres": texts["metres"],
        "elsewhere": "4",
    }
    assert "330,7°" in {text.dxf.text for text in found["reflex"].doc.modelspace().query("TEXT")}
    assert texts["metres"].startswith("0,3 ")
    true = {"named": 300, "rise": 112.345, "bore": 25, "exaggerated": 0.25, "metres": 0.3, "elsewhere": 4}
    for name, value in true.items():
        assert found[name].get_measurement() * found[name].override()["dimlfac"] == pytest.approx(value)
    assert found["corner"].get_measurement() == pytest.approx(29.3241, abs=1e-4)
    assert (found["rise"].dxf.defpoint2, found["rise"].dxf.defpoint3) == ((300, 0), (200, 112.345))
    header = found["rise"].doc.header
    assert (header["$DIMDSEP"], header["$DIMDEC"], header["$DIMADEC"]) == (ord(","), 1, 2)


def test_a_letter_is_set_as_a_subscript_and_a_formula_as_outlines():
    stacked, *formula = read(text_page(symbol("M_в"), (Span(r"\frac{g}{2}", "tex"),)))
    assert stacked.text == r"M{\H0.7x;\S^ в;}"
    assert {each.dxftype() for each in formula} == {"HATCH"}


def test_a_sign_that_the_cad_font_lacks_has_a_stand_in():
    [text] = read(text_page(plain("5\u00a0N → ϕ")))
    assert text.dxf.text == "5 N -> φ"
