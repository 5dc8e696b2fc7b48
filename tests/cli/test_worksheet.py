import re

import numpy as np
import pypdf
import pytest

from geomkit.formats import handouts
from tests.cli.drawing_support import TANGENT, geomkit, script
from tests.formats.pdf_text import letters_of, text_of
from tests.formats.samples import ink, run

MM = 72 / 25.4


def worksheet(folder, *arguments, target=None):
    assert geomkit("worksheet", target or script(folder), "--out", folder / "w.pdf", *arguments) == 0
    return pypdf.PdfReader(folder / "w.pdf").pages


def test_the_exercise_has_the_givens_and_the_key_the_answers(tmp_path):
    exercise, key = worksheet(tmp_path)
    assert (exercise.mediabox.width / MM, exercise.mediabox.height / MM) == pytest.approx((210, 297))
    for wanted in ("Scale 1:1", "30 mm", "It cuts the wheel"):
        assert wanted in text_of(exercise)
    assert "95." not in text_of(exercise)
    assert re.search(r"PT ?95\.39 ?± 0\.\d\d ?mm ?step 2", text_of(key))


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


@pytest.mark.slow
@pytest.mark.parametrize("lettering", [2.5, 4])
def test_in_print_the_check_bar_is_100_mm(tmp_path, lettering):
    worksheet(tmp_path, "--lettering", lettering)
    run("pdftoppm", "-r", "254", "-png", "-l", "1", "w.pdf", "page", folder=tmp_path)
    head = ink(next(tmp_path.glob("page-*.png")).read_bytes())[:500]
    longest = max(np.diff(np.flatnonzero(~row)).max() - 1 for row in head)
    assert longest / 10 == pytest.approx(100, abs=0.3)


def test_variants_come_before_their_keys_and_the_teachers_table(tmp_path):
    pages = list(map(text_of, worksheet(tmp_path, "--variants", 3, "--seed", 7, "--set", "P.x=80")))
    assert [re.search(r"(\w+), page 1 of 1", each)[1] for each in pages] == [*"123123", "answers"]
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
    exercise = letters_of(worksheet(tmp_path, target=script(tmp_path, TANGENT + more))[0])
    assert "radius=R3" in exercise  # R over 3
    assert "√(1+μ2)" in exercise


LINES = """
with s.step("Find the torque"):
    F = s.param("F", 40, unit="N")
    arm = s.calculate("arm", distance(P, T) + 7, unit="mm", symbol="a", about="the lever")
    s.calculate("torque", F * arm, unit="N·mm", symbol="Q", cites="(5)")
"""


def test_the_exercise_has_each_formula_and_the_key_works_it(tmp_path):
    exercise, *key = worksheet(tmp_path, target=script(tmp_path, TANGENT + LINES))
    assert "a=PT+7theleverQ=Fa(5)" in letters_of(exercise)
    assert not re.search(r"95\.39|102\.4|4096", letters_of(exercise))
    assert re.search(r"a=PT\+7=95\.39\d*\+7=102\.4mmtheleverQ=Fa=40×102\.\d+=4096N·mm", letters_of(*key))


def test_a_line_on_the_way_to_another_is_not_asked_for(tmp_path):
    exercise = worksheet(tmp_path, target=script(tmp_path, TANGENT + LINES))[0]
    asked = letters_of(exercise).partition("findvalueunit")[2].replace(".", "")
    assert asked.startswith("PTmmQN·mmExercise")


def test_the_exercises_drawing_has_the_givens_alone(tmp_path, monkeypatch):
    drawings, as_data = [], handouts.picture_data
    monkeypatch.setattr(handouts, "picture_data", lambda page: drawings.append(page) or as_data(page))
    worksheet(tmp_path)
    exercise, key = ({group.name for group in drawing.groups} for drawing in drawings)
    assert key - exercise >= {"M", "T"}
    assert exercise >= {"O", "P"}


@pytest.mark.parametrize(
    ("closing", "answer"), [("calculate", r"work ?667\.8 ?±"), ("result", r"PT ?95\.39 ?±")]
)
def test_a_number_after_the_last_step_leaves_an_answer_and_its_inputs(tmp_path, closing, answer):
    source = TANGENT.replace("s.result", "length = s.calculate")
    source += f's.{closing}("work", length * s.param("F", 7, unit="kN"), unit="J")'
    exercise, key = worksheet(tmp_path, target=script(tmp_path, source))
    assert re.search(answer, text_of(key))
    assert ("7 kN" in text_of(exercise)) == (closing == "calculate")


def test_markup_stays_text_and_a_long_title_leaves_the_drawing_its_page(tmp_path):
    title = "#panic() *so* $$ " * 12
    source = TANGENT.replace("Tangent from a point", title).replace("It cuts", "#pagebreak() <!> cuts")
    exercise, _ = worksheet(tmp_path, target=script(tmp_path, source))
    assert title.replace(" ", "") in letters_of(exercise)
    assert "#pagebreak() <!> cuts" in text_of(exercise)


@pytest.mark.slow
def test_many_variants_keep_their_order_and_their_own_page_numbers(tmp_path):
    pages = worksheet(tmp_path, "--variants", 25)
    feet = [
        re.search(r"(Exercise|Key), variant (\d+), page 1 of 1", text_of(page)).groups()
        for page in pages[:50]
    ]
    assert feet == [(name, str(number)) for name in ("Exercise", "Key") for number in range(1, 26)]
    assert len(pypdf.PdfReader(tmp_path / "w.pdf").outline) == 51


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
    pages = " ".join(map(text_of, worksheet(tmp_path, "--set", "balls=7", target="ball-ramp-brake")))
    assert re.search(r"\bi ?7 ", pages)
