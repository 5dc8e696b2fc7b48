"""A DXF as LibreCAD prints it. Each test alters one thing in the file, and looks for that in the picture."""

from io import StringIO

import ezdxf
import numpy as np
import pytest
from PIL import Image

from geomkit import Point, Sketch
from geomkit.drawing.page import Bow, Contour, Group, Page, Path
from geomkit.formats.dxf import to_dxf
from tests.formats.samples import ink, printed, run

pytestmark = pytest.mark.slow

SIGNS = "−φ′ЖїØ"
NO_SUCH_SIGN = "中"
READINGS = {"length": "600", "rise": "300,5", "bore": "Ø120", "radius": "R40", "corner": "26,6°", "near": "4"}
PIXELS = 6  # to a millimetre of the print


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    s = Sketch()
    O, A, B, m = Point(0, 0), Point(600, 0), Point(600, 300.5), s.mark
    bore, boss = s.circle(Point(460, 100), radius=60), s.circle(Point(100, 230), radius=40)
    s.style(s.region(O, A, B, holes=[bore]), hatch=120, colour="blue")
    m.dimension(O, A, name="length")
    m.dimension(A, B, name="rise")
    m.diameter(bore, name="bore")
    m.radius(boss, toward=Point(200, 330), name="radius")
    m.angle(A, O, B, radius=30, name="corner")
    m.remark(" ".join(SIGNS))
    with s.diagram("small"):
        m.dimension(O, Point(4, 0), name="near")
    path = tmp_path_factory.mktemp("librecad") / "part.dxf"
    s.save(path, dimensions="iso", lang="uk", bare=True)
    return path.read_text("utf-8")


@pytest.fixture
def prints(saved, tmp_path, monkeypatch):
    """Prints the file as it is after each of these changes to its model space, all in one frame."""
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))

    def pictures(*changes):
        for number, change in enumerate(changes):
            document = ezdxf.read(StringIO(saved))
            space = document.modelspace()
            (left, bottom, _), (right, top, _) = space.dxf.extmin, space.dxf.extmax
            space.add_lwpolyline(
                [(left - 50, top + 50), (left - 50, bottom - 50), (right + 200, bottom - 50)]
            )
            change(space)
            document.saveas(tmp_path / f"{number}.dxf")
        names = [f"{number}.dxf" for number in range(len(changes))]
        run("librecad", "dxf2pdf", "--fit", "--paper", "210x297", *names, folder=tmp_path)
        found = []
        for name in names:
            printed((tmp_path / name).with_suffix(".pdf"), round(25.4 * PIXELS))
            found.append(np.array(Image.open(tmp_path / "printed.png").convert("RGB"), int))
        return found

    return pictures


def unchanged(space):
    pass


def named(space, name):
    return next(each for each in space.query("DIMENSION") if each.get_xdata("GEOMKIT")[0].value == name)


def reading(texts):
    return lambda space: [named(space, name).dxf.set("text", text) for name, text in texts.items()]


def difference(one, other):
    return abs(one - other).max(2) > 60


def test_the_hatch_is_there_at_its_angle(prints):
    def unhatched(space):
        for hatch in space.query("HATCH[layer=='HATCH']"):
            space.delete_entity(hatch)

    hatch = difference(*prints(unchanged, unhatched))
    assert hatch.sum() > 10_000
    slopes = np.radians(np.arange(0, 180, 5))
    steps = [(round(-20 * np.sin(slope)), round(20 * np.cos(slope))) for slope in slopes]
    rows, columns = np.nonzero(hatch)
    # Only along the lines does ink follow ink at every distance.
    likeness = [
        sum(hatch[rows + k * dy // 4, columns + k * dx // 4].sum() for k in range(1, 5)) for dy, dx in steps
    ]
    assert np.degrees(slopes[np.argmax(likeness)]) == pytest.approx(120)


def test_every_dimension_reads_its_true_value_at_a_legible_size(prints):
    as_saved, typed, *blanked = prints(unchanged, reading(READINGS), *(reading({n: " "}) for n in READINGS))
    assert not difference(as_saved, typed).any()
    for name, blank in zip(READINGS, blanked, strict=True):
        rows, columns = np.nonzero(difference(as_saved, blank))
        assert len(rows) > 20 and min(np.ptp(rows), np.ptp(columns)) > PIXELS, name


def test_a_dimension_follows_an_edit(prints):
    def shortened(space):
        named(space, "length").dxf.defpoint3 = (450, 0)

    edited, typed = prints(shortened, lambda space: (shortened(space), reading({"length": "450"})(space)))
    assert not difference(edited, typed).any()


def test_no_sign_is_drawn_as_a_missing_one(prints):
    def without(sign):
        def change(space):
            for text in space.query("TEXT"):
                text.dxf.text = text.dxf.text.replace(sign, NO_SUCH_SIGN)

        return change

    as_saved, *others = prints(unchanged, *map(without, SIGNS))
    assert [
        sign for sign, other in zip(SIGNS, others, strict=True) if not difference(as_saved, other).any()
    ] == []


def test_a_region_whose_arcs_miss_by_a_rounding_error_is_filled(tmp_path, monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    arcs = Bow((0, 0), 50, 0, np.pi), Bow((0, -50), 50 * 2**0.5 + 1e-7, 0.75 * np.pi, -np.pi / 2)
    crescent = Path((Contour(arcs, True),), None, "#707070")
    (tmp_path / "crescent.dxf").write_bytes(to_dxf(Page(100, 50, (Group((crescent,)),))))
    run("librecad", "dxf2pdf", "--fit", "crescent.dxf", folder=tmp_path)
    filled = ink(printed(tmp_path / "crescent.pdf", 50))
    width = np.ptp(np.flatnonzero(filled.any(0)))
    assert filled.sum() / width**2 == pytest.approx(0.25, rel=0.05)  # Hippocrates' lune
