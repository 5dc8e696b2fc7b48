import re

import numpy as np
import pypdf
import pytest

from tests.cli.drawing_support import TANGENT, geomkit, script
from tests.formats.samples import ink, run

MM = 72 / 25.4


def worksheet(folder, *arguments, target=None):
    assert geomkit("worksheet", target or script(folder), "--out", folder / "w.pdf", *arguments) == 0
    return pypdf.PdfReader(folder / "w.pdf").pages


def text(page):
    return " ".join(page.extract_text().split())


def test_the_exercise_has_the_givens_and_the_key_the_answers(tmp_path):
    exercise, key = worksheet(tmp_path)
    assert (exercise.mediabox.width / MM, exercise.mediabox.height / MM) == pytest.approx((210, 297))
    for wanted in ("Scale 1:1", "30 mm", "It cuts the wheel"):
        assert wanted in text(exercise)
    assert "95." not in text(exercise)
    assert not re.search(r"\b[MT]\b", text(exercise))
    assert re.search(r"PT ?95\.39 ?± 0\.\d\d ?mm ?step 2", text(key))


@pytest.mark.slow
@pytest.mark.parametrize(("scale", "diameter"), [("1:1", 60), ("1:2", 30)])
def test_in_print_the_scale_is_true_and_the_key_covers_the_exercise(tmp_path, scale, diameter):
    worksheet(tmp_path, "--scale", scale, "--mono")
    run("pdftoppm", "-r", "254", "-png", "w.pdf", "page", folder=tmp_path)
    exercise, key = (ink((tmp_path / f"page-{n}.png").read_bytes())[450:] for n in (1, 2))
    # Between the registration crosses, the tallest ink is the wheel.
    rows = np.flatnonzero(exercise[:, 200:1900].any(1))
    wheel = max(np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1), key=len)
    assert len(wheel) / 10 == pytest.approx(diameter + 0.35, abs=0.2)
    assert (exercise[wheel] & ~key[wheel]).sum() < 0.01 * exercise[wheel].sum()


def test_variants_come_before_their_keys_and_the_teachers_table(tmp_path):
    pages = list(map(text, worksheet(tmp_path, "--variants", 3, "--seed", 7, "--set", "P.x=80")))
    assert [re.search(r"(\w[\w ,]+), page", each)[1].split()[-1] for each in pages] == [*"123123", "answers"]
    for exercise, key in zip(pages[:3], pages[3:6], strict=True):
        radius = float(re.search(r"R ?([\d.]+) mm", exercise)[1])
        answer = f"{(80**2 - radius**2) ** 0.5:.2f}"
        assert answer in key
        assert answer in pages[6]


def test_a_calculated_step_prints_its_formula(tmp_path):
    more = """
with s.step("Draw the two small circles"):
    s.circle(P, radius=R / 3)
    s.friction_circle(wheel, 0.2)
"""
    exercise = text(worksheet(tmp_path, target=script(tmp_path, TANGENT + more))[0])
    assert r"radius = \frac{R}{3}" in exercise
    assert "√(1 + μ²)" in exercise


@pytest.mark.slow
def test_the_brake_shoe_is_set_in_its_classroom_size(tmp_path):
    pages = " ".join(map(text, worksheet(tmp_path, target="brake-shoe")))
    for wanted in ("Scale 1:1", "120 mm", "on A3", "Force polygon"):
        assert wanted in pages


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--scale", "10:1"], "doesn't fit"),
        (["--scale", "1:0"], "a ratio"),
        (["--variants", "0"], "from 1 to 200"),
        (["--variants", "2", "--set", "R=30", "--set", "P.x=90"], "an input to vary"),
        (["--out", "w.svg"], "must end in .pdf"),
    ],
)
def test_what_cant_be_set_is_refused(tmp_path, capsys, arguments, message):
    assert geomkit("worksheet", script(tmp_path), "--out", tmp_path / "w.pdf", *arguments) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "w.pdf").exists()


@pytest.mark.slow
def test_a_methods_counts_are_given_too(tmp_path):
    pages = " ".join(map(text, worksheet(tmp_path, "--set", "balls=7", target="ball-ramp-brake")))
    assert re.search(r"\bi ?7 ", pages)
