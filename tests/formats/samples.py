"""A page with one of everything, and the programs that read the files back."""

import math
import os
import shutil
import subprocess
from io import BytesIO

import numpy as np
import pytest
from PIL import Image, ImageFilter

from geomkit.drawing.look import DASHES
from geomkit.drawing.page import (
    Bow,
    Contour,
    Dimension,
    Dot,
    Group,
    Hatch,
    Lettering,
    Page,
    Path,
    Pen,
    Placement,
    Run,
)
from geomkit.text.spans import Span, plain, symbol
from geomkit.text.symbols import prose

AWKWARD = r"a<b & 5% \input{x} $y$ #1 _ ~"
BLACK, PEN = "#000000", Pen("#000000", 0.35)
TEX_FILES = {
    "tikz.sty": "pgf", "xcolor.sty": "xcolor", "geometry.sty": "geometry", "amsmath.sty": "amsmath",
    "amssymb.sty": "amsfonts", "lmodern.sty": "lm", "t2aenc.def": "cyrillic", "sfrm1000.pfb": "cm-super",
    "fikparm.mf": "lh", "booktabs.sty": "booktabs", "longtable.sty": "tools",
}  # fmt: skip


def stroke(*pieces, pen=PEN, closed=False, fill=None):
    return Path((Contour(pieces, closed),), pen, fill)


def text_page(*texts):
    lines = [Lettering(text, (5, 6 * (len(texts) - row)), 2.5) for row, text in enumerate(texts)]
    return Page(170, 6 * len(texts) + 6, (Group(tuple(lines), "text"),))


def shapes():
    ring = (
        Contour((Bow((95, 50), 12, 0, math.tau),), True),
        Contour((Bow((95, 50), 6, 0, -math.tau),), True),
    )
    dot = stroke(Bow((30, 50), 0.5, 0, math.tau), pen=None, closed=True, fill=BLACK)
    return (
        Group((stroke(Run(((10, 10), (110, 10)))),), "outline", "base", 1),
        Group((stroke(Bow((30, 50), 15, 0, math.tau), pen=Pen("#0072b2", 0.6, DASHES["chain"])),), "centre"),
        Group(
            (stroke(Bow((60, 40), 10, math.pi / 2, -math.pi / 2), Run(((60, 40),)), closed=True),), "outline"
        ),
        Group((stroke(Bow((60, -1980), 2000, math.pi / 2 - 0.02, 0.04)),)),
        Group((Path(ring, None, "#d55e00"),), "force"),
        Group((dot,), "point", "O'1", 2, Dot((30, 50))),
    )


def stating(value, sign="", unit=""):
    """A dimension's text, value and figure."""
    return plain(f"{sign}{value}{unit}"), value, str(value)


def sample():
    sector = (Contour((Bow((60, 40), 10, math.pi / 2, -math.pi / 2), Run(((60, 40),))), True),)
    length = (stroke(Run(((10, 5), (110, 5)))), Lettering(plain("200"), (57, 6), 2.5))
    caption = (Span("Шаг 1. ", "bold"), *prose("Arcs about B''12 give ∠OKC ≈ 3° and M_в = φ·H_forward"))
    groups = (
        *shapes(),
        Group((stroke(Run(((60, 40), (67, 47)))),), "hatch", meaning=Hatch(sector, math.pi / 4, 1.5)),
        Group(
            length, "dimension", meaning=Dimension("linear", ((10, 10), (110, 10)), (60, 5), *stating(200))
        ),
        Group(
            (), "dimension", meaning=Dimension("radial", ((30, 50), (39, 62)), (39, 62), *stating(30, "R"))
        ),
        Group(
            (),
            "dimension",
            meaning=Dimension("angular", ((60, 40), (70, 40), (60, 50)), (70, 50), *stating(90, "", "°")),
        ),
        Group((Lettering(symbol("O'1"), (31, 51), 2.5), Lettering(caption, (5, 74), 2.5)), "text"),
        Group((Lettering(plain(AWKWARD), (5, 26), 2.5),), "text", AWKWARD),
        Group((Lettering((Span(r"\frac{a^2}{\sqrt b}", "tex"),), (115, 25), 2.5, angle=1.2),), "text"),
    )
    return Page(120, 80, groups, AWKWARD, "Описание", Placement((10, 10), 0.5))


def lacking(reason):
    """Only CI is obliged to have every independent reader."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def need_tex(files=TEX_FILES):
    if not (shutil.which("pdflatex") and shutil.which("kpsewhich")):
        lacking("pdflatex isn't installed")
    found = subprocess.run(["kpsewhich", *files], capture_output=True).stdout.decode(errors="replace")
    if absent := [f"{file} (of {package})" for file, package in files.items() if file not in found]:
        lacking(f"TeX lacks {', '.join(absent)}")


def run(program, *arguments, folder):
    """The output of an independent reader."""
    if not shutil.which(program):
        lacking(f"{program} isn't installed")
    done = subprocess.run([program, *arguments], cwd=folder, capture_output=True, timeout=120)
    output = done.stdout.decode(errors="replace")
    assert done.returncode == 0, output[-1500:] + done.stderr.decode(errors="replace")[-500:]
    return output


def printed(pdf, dpi):
    """A PDF's first page as a PNG, by Poppler."""
    run("pdftoppm", "-r", str(dpi), "-png", "-singlefile", pdf.name, "printed", folder=pdf.parent)
    return (pdf.parent / "printed.png").read_bytes()


def in_chromium(svg):
    """The file as a PNG at 192 dpi."""
    quiet = "gpu quic background-networking sync component-update"
    flags = ["--headless", "--no-first-run", *(f"--disable-{each}" for each in quiet.split())]
    flags += ["--hide-scrollbars", "--force-device-scale-factor=2", "--window-size=700,1800"]
    flags += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    files = [
        f"--user-data-dir={svg.parent / 'profile'}",
        "--screenshot=shot.png",
        svg.as_uri(),
    ]
    run("chromium", *flags, *files, folder=svg.parent)
    return (svg.parent / "shot.png").read_bytes()


def ink(png, *, darker_than=128, spread=1):
    grey = Image.open(BytesIO(png)).convert("L")
    return np.array(grey.filter(ImageFilter.MinFilter(spread)) if spread > 1 else grey) < darker_than


def stray_pixels(one, other):
    """How many dark pixels of either picture have no ink within a pixel of them in the other."""
    count = 0
    for first, second in ((one, other), (other, one)):
        dark, near = ink(first), ink(second, darker_than=220, spread=3)
        rows, columns = np.minimum(dark.shape, near.shape)
        assert dark.sum() > 1000
        count += (dark[:rows, :columns] & ~near[:rows, :columns]).sum()
    return count
