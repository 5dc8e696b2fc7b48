"""A step's reason and citation reach `run` and the worksheet's key."""

from pathlib import Path

from pypdf import PdfReader

import geomkit
from geomkit.cli import main

HALVING = Path(__file__).parents[1] / "formats/saved/version-2.json"
WHY = "Each crossing is as far from A as from B."


def test_run_lists_them(capsys):
    first = {"number": 1, "caption": "Strike equal arcs about A and B.", "why": WHY, "cites": "Euclid I.10"}
    assert geomkit.run(HALVING)["steps"][0] == first
    main(["run", str(HALVING)])
    assert f"Why: {WHY}\n     Source: Euclid I.10\n  2. Join" in capsys.readouterr().out


def test_only_the_teacher_gets_them_and_once(tmp_path):
    written = geomkit.write_worksheet(HALVING, tmp_path / "class.pdf", variants=2)
    pages = [page.extract_text() for page in PdfReader(written.path).pages]
    [page] = [text for text in pages if "Each crossing" in text]
    assert "Key, variant 1" in page
    assert "[Euclid I.10]" in page
