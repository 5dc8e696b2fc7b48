"""Each paper's report, in the programs that an editor would open it with."""

import re

import pytest

from geomkit import write_report
from tests.formats.documents.test_latex import compiled
from tests.formats.documents.test_word import converted, opened
from tests.formats.samples import run

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    "method", ["ball-ramp-brake", "band-brake", "brake-shoe", "bushing-wear", "lobed-bearing"]
)
def test_pdflatex_sets_every_character_within_the_margins(tmp_path, method):
    source = write_report(method, tmp_path / "report.tex").path.read_bytes()
    text = "".join(compiled(tmp_path, source))
    assert f"geomkit report {method}" in text
    assert not re.search(r"U\+[0-9A-F]{4}|Reduced to fit", text)


def test_libreoffice_sets_the_brake_shoes_equations(tmp_path):
    data = write_report("brake-shoe", tmp_path / "report.docx").path.read_bytes()
    assert len(opened(data).element.xpath("//m:f")) > 20
    text = run("pdftotext", converted(tmp_path, data, "pdf").name, "-", folder=tmp_path)
    assert "224.9N·m" in re.sub(r"\s", "", text)
    assert not re.search("[¿❑]", text)
