"""A step's reason and citation reach `run` and the worksheet's key, and so does what is no finding."""

from pathlib import Path

import geomkit
from geomkit import Sketch, distance, equal, on
from geomkit.cli import main
from tests.formats.pdf_text import pages_of, text_of

HALVING = Path(__file__).parents[1] / "formats/saved/version-2.json"
WHY = "Each crossing is as far from A as from B."


def test_run_lists_them(capsys):
    first = {"number": 1, "caption": "Strike equal arcs about A and B.", "why": WHY, "cites": "Euclid I.10"}
    assert geomkit.run(HALVING)["steps"][0] == first
    main(["run", str(HALVING)])
    assert f"Why: {WHY}\n     Source: Euclid I.10\n  2. Join" in capsys.readouterr().out


def test_only_the_teacher_gets_them_and_once(tmp_path):
    written = geomkit.write_worksheet(HALVING, tmp_path / "class.pdf", variants=2)
    pages = list(map(text_of, pages_of(written.path)))
    [page] = [text for text in pages if "Each crossing" in text]
    assert "Key, variant 1" in page
    assert "[Euclid I.10]" in page


def hexagons_side():
    s = Sketch()
    O, A = s.point("O", 0, 0, fixed=True), s.point("A", s.param("R", 40, unit="mm"), 0)
    with s.step("Step the radius off on the circle."):
        rim = s.circle(O, through=A)
        B = s.meet("B", rim, s.compass(A, through=O), left_of=(O, A))
        s.claim("B is on the rim", on(B, rim))
        s.claim("B is as high as a hexagon's side", equal(B.y * B.y, 3 * distance(O, A) ** 2 / 4))
    return s


def test_run_tells_findings_from_what_holds_by_construction(tmp_path, capsys):
    assert [claim["by_construction"] for claim in geomkit.run(hexagons_side())["claims"]] == [True, False]
    hexagons_side().save(tmp_path / "side.json")
    main(["run", str(tmp_path / "side.json")])
    text = capsys.readouterr().out
    assert ["by construction" in line for line in text.splitlines() if "B is" in line] == [True, False]
    assert "Findings: 1." in text


def test_so_does_the_key_which_gives_a_findings_values(tmp_path):
    written = geomkit.write_worksheet(hexagons_side(), tmp_path / "side.pdf")
    exercise, key = map(text_of, pages_of(written.path))
    assert "on the rim" not in exercise
    assert "B is on the rim by construction" in key
    assert key.count("1200") == 2
