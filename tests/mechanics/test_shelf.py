"""The worked problems, as a user gets them."""

import re
import runpy
from io import StringIO
from pathlib import Path

import pytest
from babel.messages.pofile import read_po

import geomkit
from geomkit import InputError, mechanics
from geomkit.mechanics import Pin, Roller
from geomkit.methods.shelf import shelved
from geomkit.record.givens import given_steps, is_given
from geomkit.record.record import record_of
from tests.languages.leaks import drawn, faults

ROOT = Path(__file__).parents[2]


def test_the_manual_lists_each_one():
    page = (ROOT / "docs/mechanics/index.md").read_text("utf-8")
    assert re.findall(r"^\| `(mechanics/[a-z-]+)`", page, re.MULTILINE) == list(shelved())
    assert all(script.is_file() for script in shelved().values())


def test_a_command_takes_one_by_its_name():
    report = geomkit.run("mechanics/mohr-circle", inputs={"sigma_x": 3, "sigma_y": -3, "tau_xy": 4})
    assert report["results"]["mohr.s1"] == 5
    with pytest.raises(InputError, match=r"not one of the worked problems.*mechanics/ladder"):
        geomkit.run("mechanics/ladders")


@pytest.mark.slow
def test_they_stand_last_in_the_gallery_under_their_own_heading(tmp_path):
    own = geomkit.Sketch("Zigzag")
    own.segment(own.point("A", 0, 0), own.point("B", 9, 4))
    asked = ["mechanics/mohr-circle", "mechanics/ladder", "bushing-wear/fig-01", own]
    page = geomkit.write_figures(asked, tmp_path).path.read_text("utf-8")
    assert re.findall(r'<(?:article|h2) id="([^"]+)"', page) == [
        "zigzag", "bushing-wear", "bushing-wear/fig-01", "mechanics", "mechanics/ladder",
        "mechanics/mohr-circle",
    ]  # fmt: skip
    assert "Worked problems in graphical mechanics</h2>" in page
    assert str(ROOT) not in (tmp_path / "mechanics/ladder/index.html").read_text("utf-8")


@pytest.mark.slow
@pytest.mark.parametrize("name", shelved())
def test_no_english_is_left_in_ukrainian(name):
    assert faults(*drawn(name)) == []


@pytest.mark.parametrize(
    "name", [pytest.param(n, marks=[] if "mohr" in n else pytest.mark.slow) for n in shelved()]
)
def test_its_catalogue_is_whole(name):
    assert [
        entry.id for entry in read_po(StringIO(geomkit.strings(name, lang="uk"))) if not entry.string
    ] == []


@pytest.mark.slow
def test_a_users_truss_needs_no_catalogue(tmp_path):
    s = geomkit.Sketch("Ферма", unit="m")
    A, B, C = s.point("A", 0, 0), s.point("B", 8, 0), s.point("C", 4, 3)
    mechanics.truss(s, [(A, B), (B, C), (C, A)], [s.force("F", C, 12, (0, -1))], [Pin(A), Roller(B)])
    assert geomkit.export(s, tmp_path / "lesson.html", lang="uk").warnings == ()
    assert geomkit.write_report(s, tmp_path / "report.html", lang="uk").warnings == ()
    assert "truss.N_AB" in (tmp_path / "lesson.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("overhanging-beam", {"support", "roller", "load"}),
        ("three-hinged-arch", {"support", "pin"}),
        ("warren-truss", {"support", "roller"}),
        ("quick-return", {"support", "slider", "slot", "rotation"}),
    ],
)
def test_an_exercise_is_given_its_supports(name, kinds):
    record = record_of(runpy.run_path(str(shelved()[f"mechanics/{name}"]))["sketch"])
    printed = (
        entry.value for entry in record.visible_entries if is_given(record, entry, given_steps(record))
    )
    assert kinds <= {mark.kind for mark in printed if isinstance(mark, geomkit.Mark)}
