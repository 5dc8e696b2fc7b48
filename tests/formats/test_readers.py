"""What the public API saves, as other programs read it."""

import xml.etree.ElementTree as ET

import ezdxf
import numpy as np
import pypdf
import pytest
import resvg_py
from ezdxf import recover

import geomkit
from geomkit import Flowchart, Plate, Plot, Sketch, View
from tests.drawing.measure import labels, problems
from tests.formats.samples import AWKWARD, in_chromium, ink, printed, run, stray_pixels
from tests.formats.test_print import compiled


def drafted(text="Plate"):
    s = Sketch(text)
    A, B, C = s.point("A", 0, 0), s.point("B", 100, 0), s.point(text, 30, 40)
    with s.step(text):
        s.style(s.polygon(A, B, C), hatch=True, legend=text)
        s.circle(C, radius=12.5)
        s.mark.dimension(A, B)
        s.claim(text, A.x < B.x)
    return s


def hostile():
    s = drafted(AWKWARD)
    plot = Plot(AWKWARD, x=(AWKWARD, "%")).curve([0, 1], [0, 1], legend=AWKWARD)
    return Plate(s, plot, Flowchart.of(s), caption=AWKWARD, columns=1)


def test_100_mm_measure_100_mm_in_the_pdf(tmp_path):
    s = Sketch()
    s.segment(s.point(None, 0, 0), s.point(None, 100, 0))
    Plate(View(s, scale=1, scale_bar=False)).save(tmp_path / "line.pdf", bare=True)
    columns = np.flatnonzero(ink(printed(tmp_path / "line.pdf", 508)).any(0)) / 20
    assert np.ptp(columns) == pytest.approx(100 + 0.35, abs=0.11)  # with its round ends


def test_the_dxf_has_the_models_coordinates_and_true_entities(tmp_path):
    drafted().save(tmp_path / "plate.dxf")
    model = ezdxf.readfile(tmp_path / "plate.dxf").modelspace()
    circle = max(model.query("CIRCLE"), key=lambda each: each.dxf.radius)
    assert (*circle.dxf.center.vec2, circle.dxf.radius) == pytest.approx((30, 40, 12.5), abs=1e-9)
    assert model.query("DIMENSION").first.get_measurement() == pytest.approx(100, abs=1e-9)
    assert any(not each.dxf.solid_fill for each in model.query("HATCH"))


def test_hostile_text_stays_text_in_svg_pdf_and_dxf(tmp_path):
    for suffix in ("svg", "pdf", "png", "dxf"):
        hostile().save(tmp_path / f"plate.{suffix}")
    svg = (tmp_path / "plate.svg").read_bytes()
    assert {each.tag.partition("}")[2] for each in ET.fromstring(svg).iter()} == {
        "svg",
        "title",
        "desc",
        "g",
        "path",
    }
    assert sum("a<b & 5% \\input{x} $y$" in text for text, _ in labels(svg)) >= 7
    assert problems(svg) == []
    assert pypdf.PdfReader(tmp_path / "plate.pdf").metadata.title == AWKWARD
    document, auditor = recover.readfile(tmp_path / "plate.dxf")
    assert not auditor.errors + auditor.fixes
    texts = [each.plain_text() for each in document.modelspace().query("TEXT MTEXT")]
    assert sum("a<b & 5% \\input{x} $y$" in each for each in texts) >= 7


@pytest.mark.slow
def test_hostile_text_stays_text_in_tikz(tmp_path):
    hostile().save(tmp_path / "plate.tikz")
    compiled(tmp_path, (tmp_path / "plate.tikz").read_bytes())
    text = run("pdftotext", "plate.pdf", "-", folder=tmp_path).replace(" ", "")
    assert text.count("a<b&5%\\input{x}$y$") >= 7


@pytest.mark.slow
@pytest.mark.parametrize("figure", [each.name for each in geomkit.method("brake-shoe").figures])
def test_every_reader_accepts_a_papers_figure(tmp_path, figure):
    plate = geomkit.method("brake-shoe").figure(figure)
    for suffix in ("dxf", "tikz"):
        plate.save(tmp_path / f"figure.{suffix}")
    auditor = recover.readfile(tmp_path / "figure.dxf")[1]
    assert not auditor.errors + auditor.fixes
    assert len(pypdf.PdfReader(compiled(tmp_path, (tmp_path / "figure.tikz").read_bytes())).pages) == 1


@pytest.mark.slow
@pytest.mark.parametrize("plate", [hostile, lambda: geomkit.method("brake-shoe").figure("fig-08")])
def test_chromium_and_resvg_draw_the_same_picture(tmp_path, plate):
    plate().save(tmp_path / "plate.svg")
    ours = resvg_py.svg_to_bytes(svg_path=str(tmp_path / "plate.svg"), dpi=192, skip_system_fonts=True)
    assert stray_pixels(in_chromium(tmp_path / "plate.svg"), bytes(ours)) == 0
