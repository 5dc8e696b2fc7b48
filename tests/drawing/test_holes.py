import io

import ezdxf
import numpy as np
import pytest
import shapely
from ezdxf import path as dxf_path
from PIL import Image

from geomkit import Plate, Point, Sketch, View
from geomkit.api.artwork import artwork_of
from geomkit.drawing.page import Bow
from geomkit.formats.registry import render

# Circles as (x, y, radius), and rectangles as (left, bottom, right, top), in a plate of 100 × 60.
HOLES = {
    "apart": [(25, 30, 12), (70, 30, 12)],
    "overlapping": [(44, 30, 12), (56, 30, 12)],
    "three at once": [(44, 26, 12), (56, 26, 12), (50, 36, 12)],
    "nested": [(50, 30, 20), (52, 30, 8)],
    "twice": [(50, 30, 12), (50, 30, 12)],
    "sticking out": [(95, 30, 15), (-20, 30, 5)],
    "a notch": [(40, 40, 60, 60)],
    "cut in two": [(45, -5, 55, 65), (20, 30, 8), (80, 30, 8)],
    "an island": [(20, 10, 80, 20), (20, 40, 80, 50), (20, 10, 30, 50), (70, 10, 80, 50)],
    "nothing left": [(50, 30, 70)],
}


def rectangle(s, left, bottom, right, top):
    return s.polygon(Point(left, bottom), Point(right, bottom), Point(right, top), Point(left, top))


def page_of(holes, frame=(), **style):
    s = Sketch()
    with s.styled(visible=False):
        outer = rectangle(s, 0, 0, 100, 60)
        cuts = [s.circle(Point(*h[:2]), radius=h[2]) if len(h) == 3 else rectangle(s, *h) for h in holes]
    s.style(s.region(outer, holes=cuts, name="plate"), label="", **style)
    return (
        artwork_of(Plate(View(s, frame=frame, scale_bar=False))).layout({"bare": True, "width": 70}).plate()
    )


def material(holes):
    cuts = [shapely.Point(h[:2]).buffer(h[2], 64) if len(h) == 3 else shapely.box(*h) for h in holes]
    return shapely.box(0, 0, 100, 60).difference(shapely.union_all(cuts))


def inked(page):
    """The model's points that aren't white in a PNG."""
    pixels = np.array(Image.open(io.BytesIO(render(page, ".png"))).convert("L").reduce(8))
    rows, columns = np.nonzero(pixels < 250)
    step = page.width / pixels.shape[1]
    on_page = np.column_stack([(columns + 0.5) * step, page.height - (rows + 0.5) * step])
    return shapely.multipoints((on_page - page.model.origin) / page.model.scale)


@pytest.mark.parametrize(
    "style", [{"hatch": True}, pytest.param({"fill": "blue"}, marks=pytest.mark.slow)], ids=["hatch", "fill"]
)
@pytest.mark.parametrize("case", HOLES)
def test_ink_covers_what_the_holes_leave_and_nothing_else(case, style):
    left, ink = material(HOLES[case]), inked(page_of(HOLES[case], **style))
    assert ink.difference(left.buffer(2.2)).is_empty
    probes = shapely.points([(x, y) for x in range(2, 100, 6) for y in range(2, 60, 6)])
    assert shapely.dwithin(probes[shapely.contains(left, probes)], ink, 3).all()


def test_a_cropped_view_has_the_same_holes():
    holes = HOLES["overlapping"]
    ink = inked(page_of(holes, frame=[Point(30, 15), Point(55, 45)], hatch=True))
    assert not ink.is_empty and ink.difference(material(holes).buffer(1.5)).is_empty


@pytest.mark.parametrize("case", ["overlapping", "nested", "sticking out", "cut in two"])
def test_a_dxf_hatch_has_the_true_area(case):
    document = ezdxf.read(io.StringIO(render(page_of(HOLES[case], hatch=True), ".dxf").decode()))
    (hatch,) = document.modelspace().query("HATCH")
    area = shapely.Polygon()
    for loop in dxf_path.from_hatch(hatch):
        area ^= shapely.Polygon([each.vec2 for each in loop.flattening(0.01)]).buffer(0)
    assert (area ^ material(HOLES[case])).area < 3


def test_the_outline_of_merged_holes_is_still_arcs():
    page = page_of(HOLES["overlapping"], hatch=True)
    (outline,) = (group for group in page.groups if group.layer == "outline")
    bows = [p for each in outline.items[0].contours for p in each.pieces if isinstance(p, Bow)]
    assert sum(abs(each.sweep) for each in bows) == pytest.approx(2 * np.radians(240), abs=0.02)
