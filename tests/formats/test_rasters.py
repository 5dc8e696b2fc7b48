"""TIFF, and the choices of text and resolution on their way from each command to its files."""

from dataclasses import replace
from io import BytesIO

import pytest
from PIL import Image

from geomkit import InputError, Sketch
from geomkit.drawing.page import Finish, Page
from geomkit.formats.registry import render
from tests.cli.drawing_support import geomkit, script
from tests.formats.samples import shapes


def opened(suffix, **finish):
    return Image.open(BytesIO(render(Page(127, 76.2, shapes(), finish=Finish(**finish)), suffix)))


@pytest.mark.parametrize(("is_grey", "mode"), [(False, "RGB"), (True, "L")])
def test_a_tiff_is_as_journals_ask(is_grey, mode):
    tiff = opened(".tif", dpi=100, is_grey=is_grey)
    assert (tiff.format, tiff.mode, tiff.size) == ("TIFF", mode, (500, 300))
    assert (tiff.info["compression"], tiff.info["dpi"]) == ("tiff_lzw", (100, 100))
    assert tiff.tobytes() == opened(".png", dpi=100).convert(mode).tobytes()


def test_a_tiff_may_have_more_pixels_than_pillow_opens(monkeypatch):
    monkeypatch.setattr(Image, "MAX_IMAGE_PIXELS", 100)
    assert render(Page(10, 10, ()), ".tiff").startswith((b"II*", b"MM"))


@pytest.mark.parametrize("suffix", [".png", ".tiff"])
def test_too_many_pixels_are_refused_with_a_resolution_that_would_do(suffix):
    page = replace(Page(254, 254, ()), finish=Finish(dpi=2400))
    with pytest.raises(InputError, match=r"576 million pixels.*--dpi 1581 or less"):
        render(page, suffix)


def test_an_option_for_another_format_changes_nothing(tmp_path):
    s = Sketch()
    s.segment(s.point("A", 0, 0), s.point("B", 9, 1))
    for name, option in (("a.svg", {"dpi": 600}), ("a.pdf", {"dpi": 600, "text": "live"})):
        s.save(tmp_path / name)
        usual = (tmp_path / name).read_bytes()
        s.save(tmp_path / name, **option)
        assert (tmp_path / name).read_bytes() == usual


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [
        "export {script} --out out/a.{format}",
        "figures {script} --out out --format {format}",
        "steps {script} --out out --moves --format {format}",
        "sweep {script} --vary R=1,2 --out a.csv --plot out/a.{format}",
        "forecast wear.csv --out out --format {format}",
        "export band-brake --as-printed {erratum} --out out/a.{format}",
    ],
)
def test_every_command_that_draws_takes_the_choices(tmp_path, monkeypatch, arguments):
    from constructions.band_brake import METHOD

    monkeypatch.chdir(tmp_path)
    (tmp_path / "wear.csv").write_text("distance,top,bottom\n0,65,65\n20000,59,62\n40000,53,59\n")
    fields = {"script": script(tmp_path), "erratum": METHOD.errata[0].id}
    for suffix in ("tiff", "svg"):
        command = [word.format(format=suffix, **fields) for word in arguments.split()]
        geomkit(*command, "--text", "live", "--dpi", "50", "--mono")
    tiffs, svgs = (list((tmp_path / "out").rglob(f"*.{suffix}")) for suffix in ("tiff", "svg"))
    assert svgs and all(b"<text " in svg.read_bytes() for svg in svgs)
    assert tiffs
    for path in tiffs:
        with Image.open(path) as tiff:
            assert (tiff.mode, tiff.info["dpi"]) == ("L", (50, 50))
