"""The worked problems, as a user gets them."""

import re
from pathlib import Path

import pytest

import geomkit
from geomkit import InputError
from geomkit.methods.shelf import shelved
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
        "zigzag", "bushing-wear", "bushing-wear/fig-01", "mechanics", "mechanics/ladder", "mechanics/mohr-circle",
    ]  # fmt: skip
    assert "Worked problems in graphical mechanics</h2>" in page
    assert str(ROOT) not in (tmp_path / "mechanics/ladder/index.html").read_text("utf-8")


@pytest.mark.slow
@pytest.mark.parametrize("name", shelved())
def test_no_english_is_left_in_ukrainian(name):
    assert faults(*drawn(name)) == []
