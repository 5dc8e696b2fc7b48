from io import StringIO

import ezdxf
import pytest
from ezdxf import bbox

from geomkit.drawing.page import Dimension, Group, Page, Run
from geomkit.formats.dxf import to_dxf
from geomkit.text.spans import plain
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
    assert (circle.dxf.center, circle.dxf.radius, circle.dxf.linetype) == ((40, 80), 30, "CHAIN")
    assert (arc.dxf.center, arc.dxf.start_angle, arc.dxf.end_angle) == ((100, 60), 0, 90)
    assert (point.dxf.location, point.get_xdata("GEOMKIT")[0].value) == ((40, 80), "O'1")


def test_dimensions_measure_the_model(space):
    dimensions = space.query("DIMENSION")
    assert [each.get_measurement() for each in dimensions] == pytest.approx([200, 30, 90])
    assert [each.dxf.text for each in dimensions] == ["200", "R30", "90°"]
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
    nothing = Dimension("linear", ((1, 1), (1, 1)), (1, 5), "0")
    [line] = read(Page(9, 9, (Group((stroke(Run(((1, 1), (1, 5)))),), meaning=nothing),)))
    assert line.dxftype() == "LINE"
